/* The paper has its server choose among four search modes by the query and the knowledge base, and
 * gives no times. This runs each query in all four, and as `auto` chooses. */
#include "models/support/arithmetic.h"
#include "models/support/figures.h"
#include "sim/clare/engine.h"
#include "sim/reproduce/experiment.h"

enum {
    PAIRS = 8000,
    RECORDS = 4000,
    RULES = 2000,
};

static void make_few(text_buffer *program)
{
    for (int i = 0; i < 8; i++) {
        text_format(program, "few(k%d,%d).\n", i, i);
    }
}

static void make_pairs(text_buffer *program)
{
    uint64_t state = 0;
    for (int i = 0; i < PAIRS; i++) {
        text_format(program, "pair(%d,%u).\n", i, splitmix_below(&state, 50));
    }
}

/* A key, a class that is mostly `common`, and ten more fields. */
static void make_wide(text_buffer *program)
{
    uint64_t state = 0;
    for (int i = 0; i < RECORDS; i++) {
        text_format(program, "wide(%d,%s,[", i, splitmix_below(&state, 10) ? "common" : "rare");
        for (int field = 0; field < 10; field++) {
            text_format(program, "%s%u", field ? "," : "", splitmix_below(&state, 1000));
        }
        text_append_string(program, "]).\n");
    }
}

static void make_rules(text_buffer *program)
{
    uint64_t state = 0;
    for (int i = 0; i < RULES; i++) {
        text_format(program, "rule(f(g(k%d,d%u)),", i, splitmix_below(&state, 10));
        text_format(program, "c%u,", splitmix_below(&state, 10));
        text_format(program, "n%u,", splitmix_below(&state, 20));
        text_format(program, "n%u,X) :- a(X,Y), b(Y,Z), c(Z,W), d(W,[X,Y,Z]), e(X,W).\n",
                    splitmix_below(&state, 20));
    }
}

static const struct trial {
    const char *query, *meaning;
    void (*make)(text_buffer *program);
} trials[] = {
    {"few(k3,N)", "8 facts", make_few},
    {"pair(4321,C)", "8,000 short facts: a key", make_pairs},
    {"pair(K,7)", "one in 50", make_pairs},
    {"pair(X,X)", "a shared variable", make_pairs},
    {"pair(K,C)", "all of them", make_pairs},
    {"wide(1234,C,L)", "4,000 wide facts: a key", make_wide},
    {"wide(K,rare,L)", "a rare value", make_wide},
    {"wide(K,common,L)", "a common value", make_wide},
    {"rule(f(g(k99,D)),C,A,B,X)", "2,000 rules: a key too deep for FS2", make_rules},
    {"rule(K,c3,A,B,X)", "one in 10", make_rules},
    {"rule(K,c3,n4,n5,X)", "three constants", make_rules},
    {"rule(K,c3,A,A,X)", "a constant and a shared variable", make_rules},
    {"rule(f(g(K,d3)),C,A,A,X)", "a deep constant and a shared variable", make_rules},
    {"rule(K,C,A,A,X)", "a shared variable", make_rules},
};

struct timing {
    uint64_t ns[SEARCH_MODES], answers;
    enum search_mode chosen;
};

static enum search_mode mode_used(const json_t *statistics)
{
    enum search_mode mode = SEARCH_SOFTWARE;
    const json_t *selections = json_object_get(statistics, "selections");
    while (mode + 1 < SEARCH_MODES && !statistics_get(selections, search_mode_names[mode])) {
        mode++;
    }
    return mode;
}

static bool time_modes(const struct reproduction_context *context, const struct trial *trial,
                       struct timing *timing, struct error *error)
{
    text_buffer program = {0};
    trial->make(&program);
    struct parameters parameters = *context->parameters;
    struct experiment experiment = {
        &clare_engine, QUERY_SELECT, &parameters, text_terminate(&program), trial->query, NULL};
    bool ok = true;
    for (enum search_mode mode = SEARCH_AUTO; ok && mode < SEARCH_MODES; mode++) {
        parameters.clare.mode = mode;
        json_t *statistics = experiment_run(&experiment, context, error);
        ok = statistics != NULL;
        if (ok) {
            timing->ns[mode] = statistics_get(statistics, "sim_time_ns");
            timing->answers = statistics_get(statistics, "answers");
            timing->chosen = mode == SEARCH_AUTO ? mode_used(statistics) : timing->chosen;
        }
        json_decref(statistics);
    }
    VECTOR_FREE(program);
    return ok;
}

/* Returns auto's time over the best. */
static double add_row(struct reproduction_context *context, const struct trial *trial,
                      const struct timing *timing)
{
    json_t *times = json_pack("{sI}", "auto", (json_int_t)timing->ns[SEARCH_AUTO]);
    uint64_t best_ns = UINT64_MAX;
    text_format(context->page, "%-25s%7s", trial->query, figure_count(timing->answers).text);
    for (enum search_mode mode = SEARCH_SOFTWARE; mode < SEARCH_MODES; mode++) {
        best_ns = timing->ns[mode] < best_ns ? timing->ns[mode] : best_ns;
        text_format(context->page, "%9.1f", (double)timing->ns[mode] / 1e6);
        json_object_set_new(times, search_mode_names[mode],
                            json_integer((json_int_t)timing->ns[mode]));
    }
    double ratio = (double)timing->ns[SEARCH_AUTO] / (double)best_ns;
    text_format(context->page, "%9.1f  %-9s%5.2f  %s\n", (double)timing->ns[SEARCH_AUTO] / 1e6,
                search_mode_names[timing->chosen], ratio, trial->meaning);
    json_object_set_new(context->statistics, trial->query,
                        json_pack("{sI so ss sf}", "answers", (json_int_t)timing->answers,
                                  "time_ns", times, "chosen", search_mode_names[timing->chosen],
                                  "auto_over_best", ratio));
    return ratio;
}

bool reproduce_modes(struct reproduction_context *context, struct error *error)
{
    text_format(context->page,
                "Milliseconds for one selection on a fresh machine. The paper gives no times.\n\n"
                "%-25s%7s%9s%9s%9s%9s%9s  %-8s%6s\n",
                "query", "answers", "software", "fs1", "fs2", "both", "auto", "chose", "/ best");
    double worst = 0;
    for (size_t i = 0; i < COUNT_OF(trials); i++) {
        struct timing timing = {0};
        if (!time_modes(context, &trials[i], &timing, error)) {
            return false;
        }
        double ratio = add_row(context, &trials[i], &timing);
        worst = ratio > worst ? ratio : worst;
    }
    context->finding = FINDING_MEASURED;
    text_format(&context->summary, "on %zu queries, auto takes at most %.2f times the best mode",
                COUNT_OF(trials), worst);
    return true;
}
