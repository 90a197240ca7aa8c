#include "sim/cli/command.h"

#include "models/support/nearest_name.h"
#include "sim/cli/outputs.h"
#include "sim/reproduce/claim.h"
#include "sim/reproduce/reproduction_table.h"

typedef VECTOR(const struct reproduction *) reproduction_vector;

static const struct reproduction *find(const char *name, struct error *error)
{
    struct nearest_name nearest = {.typed = name};
    for (const struct reproduction *next = reproductions; next->name; next++) {
        nearest_consider(&nearest, next->name);
        if (strcmp(next->name, name) == 0) {
            return next;
        }
    }
    error_set(error, STATUS_BAD_INPUT, "there is no reproduction '%s'; these exist:", name);
    for (const struct reproduction *next = reproductions; next->name; next++) {
        error_add_note(error, "  %-14s%s", next->name, next->title);
    }
    nearest_suggest(&nearest, "", error);
    return NULL;
}

static bool choose(const struct options *options, reproduction_vector *chosen, struct error *error)
{
    bool ok = true;
    for (size_t i = 0; options->operands.count == 0 && reproductions[i].name; i++) {
        VECTOR_PUSH(*chosen, &reproductions[i]);
    }
    for (size_t i = 0; ok && i < options->operands.count; i++) {
        const struct reproduction *found = find(options->operands.items[i], error);
        VECTOR_PUSH(*chosen, found);
        ok = found != NULL;
    }
    if (ok && options->trace.path && (chosen->count != 1 || !chosen->items[0]->has_waveform)) {
        return error_set(error, STATUS_BAD_INPUT,
                         "--trace needs one reproduction that has a waveform, such as table1");
    }
    if (ok && options->log.path) {
        return error_set(error, STATUS_BAD_INPUT,
                         "reproduce has no events; use --log with join or select");
    }
    return ok;
}

struct findings {
    json_t *statistics, *by_name;
    text_buffer lines;
    size_t differing;
};

static bool is_what_if(const struct options *options)
{
    struct parameters standard = parameters_default();
    return options->microcode || memcmp(&standard, &options->parameters, sizeof standard) != 0;
}

static bool run_one(const struct reproduction *reproduction, struct outputs *outputs,
                    struct findings *findings, struct error *error)
{
    struct reproduction_context context = {
        .parameters = &outputs->options->parameters,
        .microcode = outputs->options->microcode,
        .supervisor = &outputs->supervisor,
        .is_what_if = is_what_if(outputs->options),
        .page = &outputs->text,
        .statistics = json_object(),
    };
    text_format(context.page, "== %s: %s\n\n", reproduction->name, reproduction->title);
    bool ok = reproduction->run(&context, error);
    text_append_string(context.page, "\n");
    json_object_set_new(findings->statistics, reproduction->name, context.statistics);
    const char *finding = finding_name(context.finding);
    text_format(&findings->lines, "%-14s%-14s%s\n", reproduction->name, finding,
                text_terminate(&context.summary));
    json_object_set_new(findings->by_name, reproduction->name,
                        json_pack("{ss ss ss ss ss*}", "title", reproduction->title, "finding",
                                  finding, "paper", reproduction->claim, "measured",
                                  context.summary.items, "reason",
                                  context.reasons.count ? text_terminate(&context.reasons) : NULL));
    findings->differing += context.finding == FINDING_DIFFERS;
    VECTOR_FREE(context.summary);
    VECTOR_FREE(context.reasons);
    return ok && outputs_print(outputs, error);
}

bool reproduce_command(const struct options *options, struct error *error)
{
    struct outputs outputs;
    outputs_begin(&outputs, options);
    reproduction_vector chosen = {0};
    struct findings findings = {.statistics = json_object(), .by_name = json_object()};
    statistics_add_config(findings.statistics, &options->parameters);
    json_object_set_new(findings.statistics, "findings", findings.by_name);

    bool ok = choose(options, &chosen, error) && outputs_open(&outputs, NULL, NULL, error);
    for (size_t i = 0; ok && i < chosen.count; i++) {
        ok = run_one(chosen.items[i], &outputs, &findings, error);
    }
    if (ok) {
        text_append_string(&outputs.text, text_terminate(&findings.lines));
        ok = outputs_print(&outputs, error) &&
             outputs_write_statistics(&outputs, json_incref(findings.statistics), error);
    }
    if (ok && findings.differing > 0 && !is_what_if(options)) {
        ok = error_set(
            error, STATUS_CHECK_FAILED,
            "a measurement disagrees with its paper, or with the figure that kbsim records");
    }
    json_decref(findings.statistics);
    VECTOR_FREE(findings.lines);
    VECTOR_FREE(chosen);
    return outputs_close(&outputs, error) && ok;
}
