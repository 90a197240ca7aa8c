/* The three sources of FS1's false drops that section 2.1 names, and FS1's rate. */
#include "models/clare/codeword.h"
#include "models/support/figures.h"
#include "sim/clare/engine.h"
#include "sim/reproduce/claim.h"
#include "sim/reproduce/experiment.h"

enum {
    FACTS = 2000,
    SAME_SURNAME_EVERY = 100,
    KEYS = 50,
    PAPER_BYTES_PER_S = 4500000,
};

struct tally {
    uint64_t candidates, answers, false_drops;
    double fs1_bytes_per_s;
};

/* From memory, since no verdict depends on the disk. */
static bool measure(const struct reproduction_context *context, struct parameters parameters,
                    enum search_mode mode, const char *program, const char *query,
                    struct tally *tally, struct error *error)
{
    parameters.clare.mode = mode;
    parameters.clare.join = JOIN_BY_SELECTIONS;
    parameters.disk.model = DISK_NONE;
    struct experiment experiment = {&clare_engine, QUERY_JOIN, &parameters, program, query, NULL};
    json_t *statistics = experiment_run(&experiment, context, error);
    if (!statistics) {
        return false;
    }
    uint64_t index_ns = statistics_get(statistics, "time.index_ns");
    *tally = (struct tally){
        statistics_get(statistics, "candidates"), statistics_get(statistics, "answers"),
        statistics_get(statistics, "false_drops"),
        index_ns ? 1e9 * (double)statistics_get(statistics, "units.fs1.bytes") / (double)index_ns
                 : 0};
    json_decref(statistics);
    return true;
}

/* Runs a query with FS1, FS2 and both. `tallies` is indexed by mode. */
static bool compare_filters(struct reproduction_context *context, const char *name,
                            const char *program, const char *query, struct tally *tallies,
                            struct error *error)
{
    json_t *row = json_pack("{si}", "clauses", FACTS);
    json_object_set_new(context->statistics, name, row);
    text_format(context->page, "  %-36s", query);
    for (enum search_mode mode = SEARCH_FS1; mode < SEARCH_MODES; mode++) {
        if (!measure(context, *context->parameters, mode, program, query, &tallies[mode], error)) {
            return false;
        }
        text_format(context->page, "%8s", figure_count(tallies[mode].candidates).text);
        json_object_set_new(row, search_mode_names[mode],
                            json_integer((json_int_t)tallies[mode].candidates));
    }
    text_format(context->page, "%9s\n", figure_count(tallies[SEARCH_BOTH].answers).text);
    json_object_set_new(row, "answers", json_integer((json_int_t)tallies[SEARCH_BOTH].answers));
    return true;
}

static void judge_source(struct reproduction_context *context, const char *claim,
                         const struct tally *tallies)
{
    const struct tally *fs1 = &tallies[SEARCH_FS1];
    judge_claim(context, (struct claim){.text = claim},
                fs1->candidates == FACTS && tallies[SEARCH_FS2].false_drops == 0,
                figure_of(fs1->false_drops, "false drop").text);
}

static void begin_table(const struct reproduction_context *context, const char *claim)
{
    text_format(context->page, "%s\n  passed, of %s facts%14s%8s%8s%8s%9s\n", claim,
                figure_count(FACTS).text, "", "FS1", "FS2", "both", "answers");
}

static bool shared_variables(struct reproduction_context *context, struct tally *tallies,
                             struct error *error)
{
    text_buffer program = {0};
    for (int i = 0; i < FACTS; i++) {
        text_format(&program, "married_couple(n%d,n%d).\n", i, i % SAME_SURNAME_EVERY ? i + 1 : i);
    }
    begin_table(context, "Shared variables. The paper: FS1 retrieves the entire predicate.");
    bool ok = compare_filters(context, "shared_variables", text_terminate(&program),
                              "married_couple(S,S)", tallies, error);
    VECTOR_FREE(program);
    return ok;
}

/* Facts of r in which no value occurs twice in a column. */
static void write_facts(text_buffer *program, uint32_t arity)
{
    for (int i = 0; i < FACTS; i++) {
        for (uint32_t n = 0; n < arity; n++) {
            text_format(program, "%s%d", n ? "," : "r(", i);
        }
        text_append_string(program, ").\n");
    }
}

static bool truncation(struct reproduction_context *context, struct tally *twelfth,
                       struct tally *thirteenth, struct error *error)
{
    text_buffer program = {0};
    write_facts(&program, CLARE_FS1_ARGUMENTS + 1);
    begin_table(context, "\nTruncation. The paper: only 12 arguments are encoded.");
    bool ok = compare_filters(context, "argument_12", text_terminate(&program),
                              "r(_,_,_,_,_,_,_,_,_,_,_,7,_)", twelfth, error) &&
              compare_filters(context, "argument_13", program.items, "r(_,_,_,_,_,_,_,_,_,_,_,_,7)",
                              thirteenth, error);
    VECTOR_FREE(program);
    return ok;
}

/* The join makes one selection for each key. */
static bool count_false_drops(const struct reproduction_context *context,
                              const struct parameters *parameters, uint32_t arity,
                              struct tally *tally, struct error *error)
{
    text_buffer program = {0};
    text_buffer query = {0};
    write_facts(&program, arity);
    for (int i = 0; i < KEYS; i++) {
        text_format(&program, "key(%d).\n", i * (FACTS / KEYS));
    }
    text_append_string(&query, "key(K), r(K");
    for (uint32_t n = 1; n < arity; n++) {
        text_append_string(&query, ",_");
    }
    text_append_string(&query, ")");
    bool ok = measure(context, *parameters, SEARCH_FS1, text_terminate(&program),
                      text_terminate(&query), tally, error);
    VECTOR_FREE(program);
    VECTOR_FREE(query);
    return ok;
}

/* `binary_rate` is that of the first row. */
static bool non_unique_encoding(struct reproduction_context *context, double *binary_rate,
                                struct error *error)
{
    /* A width of 0 stands for fs1.codeword_bits. */
    static const struct {
        uint32_t arity, width;
    } rows[] = {{2, 0}, {6, 0}, {12, 0}, {2, 16}, {2, 32}, {12, 128}};
    const uint64_t misses = (uint64_t)KEYS * (FACTS - 1);
    json_t *table = json_array();
    json_object_set_new(context->statistics, "non_unique_encoding", table);
    text_format(context->page,
                "\nNon-unique encoding. Of %s pairs of a clause and a query with one bound "
                "argument that do\nnot unify, the share that FS1 passes. The formula is "
                "(1 - e^(-nk/m))^k.\n  %11s%9s%11s%13s%10s%10s\n",
                figure_count(misses).text, "arguments n", "width m", "bits k", "false drops",
                "measured", "formula");
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct parameters parameters = *context->parameters;
        struct fs1_parameters *scheme = &parameters.fs1;
        struct tally tally;
        scheme->codeword_bits = rows[i].width ? rows[i].width : scheme->codeword_bits;
        if (!count_false_drops(context, &parameters, rows[i].arity, &tally, error)) {
            return false;
        }
        double rate = (double)tally.false_drops / (double)misses;
        double formula = codeword_false_drop_rate(scheme, rows[i].arity);
        *binary_rate = i == 0 ? rate : *binary_rate;
        text_format(context->page, "  %11u%9u%11u%13s%9.3f%%%9.3f%%\n", rows[i].arity,
                    scheme->codeword_bits, scheme->bits_per_value,
                    figure_count(tally.false_drops).text, 100 * rate, 100 * formula);
        json_array_append_new(table, json_pack("{si si sI sf sf}", "arguments", (int)rows[i].arity,
                                               "codeword_bits", (int)scheme->codeword_bits,
                                               "false_drops", (json_int_t)tally.false_drops,
                                               "measured", rate, "formula", formula));
    }
    return true;
}

bool reproduce_false_drops(struct reproduction_context *context, struct error *error)
{
    struct tally couples[SEARCH_MODES];
    struct tally twelfth[SEARCH_MODES];
    struct tally thirteenth[SEARCH_MODES];
    double binary_rate = 0;
    if (!shared_variables(context, couples, error) ||
        !truncation(context, twelfth, thirteenth, error) ||
        !non_unique_encoding(context, &binary_rate, error)) {
        return false;
    }
    double bytes_per_s = twelfth[SEARCH_FS1].fs1_bytes_per_s;
    text_format(context->page,
                "\nFrom memory FS1 scanned %.3f MB/s. The paper's %.1f MB/s is the default of "
                "fs1.kilobytes_per_s,\nso this checks the RTL's pacing and is no finding.\n\n",
                bytes_per_s / 1e6, PAPER_BYTES_PER_S / 1e6);
    json_object_set_new(context->statistics, "fs1_bytes_per_s",
                        json_integer((json_int_t)bytes_per_s));

    judge_source(context, "With a shared variable FS1 passes all, and FS2 only answers", couples);
    judge_source(context, "The same with only the 13th argument bound", thirteenth);
    judge_claim(context, (struct claim){.text = "With the 12th, FS1 filters, but not exactly"},
                twelfth[SEARCH_FS1].candidates < FACTS && twelfth[SEARCH_FS1].false_drops > 0,
                figure_of(twelfth[SEARCH_FS1].false_drops, "false drop").text);
    text_format(&context->summary,
                "married_couple(S,S): FS1 passes %s of %s, FS2 %s; one bound of two: %.3f%% false",
                figure_count(couples[SEARCH_FS1].candidates).text, figure_count(FACTS).text,
                figure_count(couples[SEARCH_FS2].candidates).text, 100 * binary_rate);
    return true;
}
