/* How many clauses each of the five levels of matching passes in vain. The paper has no figures. */
#include <inttypes.h>

#include "firmware/microprogram.h"
#include "models/clare/deep_levels.h"
#include "models/query/input.h"
#include "models/support/figures.h"
#include "sim/clare/engine.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/workloads.h"

enum {
    CLAUSES = 500,
    QUERIES = 12,
    LEVELS = 5,
};

/* In a pattern, a digit stands for a term that deep at most. Leaves are constants or variables. */
struct workload {
    const char *name, *clause, *query;
    uint32_t clause_variable_percent, query_variable_percent;
};

static const struct workload workloads[] = {
    {"flat", "p(0,0,0,0)", "p(0,0,0,0)", 0, 70},
    {"structures", "p(1,1)", "p(1,1)", 15, 50},
    {"nested", "p(3,3)", "p(3,3)", 40, 50},
};

struct tally {
    uint64_t answers, passed[LEVELS];
};

static void expand_digit(uint64_t *state, char depth, uint32_t variable_percent, text_buffer *text)
{
    static const char *const constants[] = {"a", "b", "c", "[]"};
    static const char *const compounds[] = {"f(#,#)", "f(#,#)", "g(#)", "[#,#]"};
    if (depth > '0' && workload_draw(state, 100) < 80) {
        for (const char *at = compounds[workload_draw(state, COUNT_OF(compounds))]; *at; at++) {
            VECTOR_PUSH(*text, (char)(*at == '#' ? depth - 1 : *at));
        }
    } else if (workload_draw(state, 100) < variable_percent) {
        VECTOR_PUSH(*text, (char)('X' + workload_draw(state, 3)));
    } else {
        text_append_string(text, constants[workload_draw(state, COUNT_OF(constants))]);
    }
}

/* Each round replaces every digit, and leaves only smaller ones. */
static void append_instance(uint64_t *state, const char *pattern, uint32_t variable_percent,
                            text_buffer *text)
{
    text_buffer term = {0};
    text_append_string(&term, pattern);
    while (strpbrk(text_terminate(&term), "0123456789")) {
        text_buffer next = {0};
        for (const char *at = term.items; *at; at++) {
            if (*at >= '0' && *at <= '9') {
                expand_digit(state, *at, variable_percent, &next);
            } else {
                VECTOR_PUSH(next, *at);
            }
        }
        VECTOR_FREE(term);
        term = next;
    }
    text_format(text, "%s.\n", term.items);
    VECTOR_FREE(term);
}

static bool run_on_rtl(const struct reproduction_context *context, const char *program,
                       const char *query, struct tally *tally, struct error *error)
{
    struct parameters parameters = *context->parameters;
    struct reproduction_context stock = {.parameters = &parameters};
    struct experiment experiment = {&clare_engine, QUERY_SELECT, &parameters, program, query, NULL};
    parameters.clare.mode = SEARCH_FS2;
    parameters.disk.model = DISK_NONE;
    for (uint32_t level = 1; level <= STOCK_LEVELS; level++) {
        parameters.clare.level = level;
        stock.microcode = level == STOCK_LEVELS ? context->microcode : NULL;
        json_t *statistics = experiment_run(&experiment, &stock, error);
        if (!statistics) {
            return false;
        }
        tally->passed[level - 1] += statistics_get(statistics, "candidates");
        tally->answers += level == 1 ? statistics_get(statistics, "answers") : 0;
        json_decref(statistics);
    }
    return true;
}

static bool run_on_models(struct knowledge_base *base, const char *query, struct tally *tally,
                          struct error *error)
{
    query_vector queries = {0};
    bool ok = query_parse(base, query, &queries, error);
    const struct goal *goal = ok ? queries.items[0].goals.items : NULL;
    for (size_t i = 0; ok && i < goal->predicate->clauses.count; i++) {
        const struct cell *head = goal->predicate->clauses.items[i].term;
        tally->passed[3] += level4_passes(goal->term, head);
        tally->passed[4] += level5_passes(goal->term, head);
    }
    queries_free(&queries);
    return ok;
}

static bool run_workload(const struct reproduction_context *context,
                         const struct workload *workload, struct tally *tally, struct error *error)
{
    uint64_t state = 0;
    text_buffer program = {0};
    text_buffer query = {0};
    for (int i = 0; i < CLAUSES; i++) {
        append_instance(&state, workload->clause, workload->clause_variable_percent, &program);
    }
    struct knowledge_base *base = knowledge_base_new(stderr);
    bool ok = knowledge_base_load_text(base, workload->name, text_terminate(&program), error);
    for (int i = 0; ok && i < QUERIES; i++) {
        query.count = 0;
        append_instance(&state, workload->query, workload->query_variable_percent, &query);
        ok = run_on_rtl(context, program.items, text_terminate(&query), tally, error) &&
             run_on_models(base, query.items, tally, error);
    }
    knowledge_base_free(base);
    VECTOR_FREE(program);
    VECTOR_FREE(query);
    return ok;
}

static void print_tally(struct reproduction_context *context, const char *name,
                        const struct tally *tally)
{
    static const char *const meanings[LEVELS] = {
        "type (RTL)",
        "and content (RTL)",
        "and elements and bindings (RTL)",
        "whole terms, no bindings (C)",
        "whole terms and bindings (C)",
    };
    uint64_t pairs = (uint64_t)CLAUSES * QUERIES;
    json_t *levels = json_array();
    text_format(context->page, "\n%s: %s pairs, of which %s unify\n  %-36s%8s%13s%11s%16s\n", name,
                figure_count(pairs).text, figure_count(tally->answers).text, "level", "passed",
                "false drops", "of passed", "of non-answers");
    for (int i = 0; i < LEVELS; i++) {
        uint64_t false_drops = tally->passed[i] - tally->answers;
        text_format(context->page, "  %d %-34s%8s%13s%11s%16s\n", i + 1, meanings[i],
                    figure_count(tally->passed[i]).text, figure_count(false_drops).text,
                    figure_share(false_drops, tally->passed[i]).text,
                    figure_share(false_drops, pairs - tally->answers).text);
        json_array_append_new(levels, json_pack("{si sI sI}", "level", i + 1, "candidates",
                                                (json_int_t)tally->passed[i], "false_drops",
                                                (json_int_t)false_drops));
    }
    json_object_set_new(context->statistics, name,
                        json_pack("{sI sI so}", "pairs", (json_int_t)pairs, "answers",
                                  (json_int_t)tally->answers, "levels", levels));
}

bool reproduce_levels(struct reproduction_context *context, struct error *error)
{
    text_format(context->page,
                "Each workload is %d seeded queries on %d seeded facts. Level 3 is FS2's own, with "
                "cross-binding\nchecks, so it can beat level 4. Level 5 lacks only the occurs "
                "check.\n",
                QUERIES, CLAUSES);
    if (context->microcode) {
        text_format(context->page, "%s runs as level 3.\n", context->microcode);
    }
    text_append_string(&context->summary, "level 3's false drops:");
    for (size_t i = 0; i < COUNT_OF(workloads); i++) {
        struct tally tally = {0};
        if (!run_workload(context, &workloads[i], &tally, error)) {
            return false;
        }
        print_tally(context, workloads[i].name, &tally);
        text_format(&context->summary, "%s %s %s", i ? "," : "", workloads[i].name,
                    figure_share(tally.passed[2] - tally.answers, tally.passed[2]).text);
    }
    context->finding = FINDING_MEASURED;
    return true;
}
