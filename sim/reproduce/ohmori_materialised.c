/* Ohmori and Tanaka keep temporary relations for common expressions alone, where the methods before
 * them keep one for every node. */
#include "models/support/figures.h"
#include "sim/reproduce/claim.h"
#include "sim/reproduce/ohmori_definition.h"
#include "sim/reproduce/workloads.h"
#include "sim/software/engines.h"

enum {
    FACTS = 1000
};

static const char rules[] = "parent(X,Y) :- e(X,Y).\n"
                            "up2(X,Z) :- parent(X,Y), e(Y,Z).\n"
                            "up3(X,Z) :- up2(X,Y), e(Y,Z).\n"
                            "up4(X,Z) :- up3(X,Y), e(Y,Z).\n"
                            "anc(X,Y) :- e(X,Y).\n"
                            "anc(X,Z) :- anc(X,Y), e(Y,Z).\n"
                            "above(X,Z) :- anc(X,Y), e(Y,Z).\n";

enum {
    UNSHARED,
    SHARED,
    RECURSIVE,
    BOUND,
    WORKLOADS
};

static const struct {
    const char *name, *goals;
} workloads[WORKLOADS] = {
    [UNSHARED] = {"nothing shared", "up4(X,Y)"},
    [SHARED] = {"up2 shared", "up4(X,Y) ; up2(X,Y)"},
    [RECURSIVE] = {"recursive", "above(X,Y)"},
    [BOUND] = {"shared, but bound", "e(999,X), up2(X,Z), up2(Z,Y)"},
};

static const char *const ways[] = {[MATERIALISE_COMMON] = "common", [MATERIALISE_ALL] = "all"};

static bool measure(struct reproduction_context *context, const char *program, size_t workload,
                    enum materialise way, json_t *row, struct error *error)
{
    struct parameters parameters = *context->parameters;
    parameters.solve.materialise = way;
    char *definition = text_from("r(X,Y), call((%s))", workloads[workload].goals);
    json_t *run = definition_experiment(&hash_engine, &parameters, program, definition, error);
    uint64_t tuples = statistics_get(run, "materialised");
    uint64_t time_ns = statistics_get(run, "sim_time_ns");
    text_format(context->page, "%9s%11s", figure_count(tuples).text, figure_time(time_ns).text);
    json_object_set_new(row, ways[way],
                        json_pack("{sI sI sI}", "answers",
                                  (json_int_t)statistics_get(run, "answers"), "materialised",
                                  (json_int_t)tuples, "sim_time_ns", (json_int_t)time_ns));
    json_decref(run);
    free(definition);
    return run != NULL;
}

static uint64_t tuples_of(const struct reproduction_context *context, size_t workload,
                          enum materialise way)
{
    json_t *row = json_object_get(context->statistics, workloads[workload].name);
    return statistics_get(json_object_get(row, ways[way]), "materialised");
}

/* The size of the one common expression is found by a query of its own. */
static bool judge(struct reproduction_context *context, const char *program, struct error *error)
{
    json_t *run = definition_experiment(&hash_engine, context->parameters, program,
                                        "r(X,Z), (e(X,Y), e(Y,Z))", error);
    uint64_t common = statistics_get(run, "answers");
    uint64_t unshared = tuples_of(context, UNSHARED, MATERIALISE_COMMON);
    uint64_t shared = tuples_of(context, SHARED, MATERIALISE_COMMON);
    char *measured =
        text_from("%s with none; %s with up2, which has %s", figure_of(unshared, "tuple").text,
                  figure_count(shared).text, figure_count(common).text);
    judge_claim(context, (struct claim){.text = "Only common expressions are materialised"},
                unshared == 0 && shared == common, measured);
    text_format(&context->summary, "%s instead of %s; but for a bound query, %s instead of %s",
                figure_of(shared, "tuple").text,
                figure_count(tuples_of(context, SHARED, MATERIALISE_ALL)).text,
                figure_count(tuples_of(context, BOUND, MATERIALISE_COMMON)).text,
                figure_count(tuples_of(context, BOUND, MATERIALISE_ALL)).text);
    free(measured);
    json_decref(run);
    return run != NULL;
}

bool reproduce_materialised(struct reproduction_context *context, struct error *error)
{
    text_buffer program = {0};
    text_append_string(&program, rules);
    workload_tree(&program, "e", FACTS);
    text_format(context->page,
                "call/1 on the hash engine, with these rules and %s facts of e, for each value of\n"
                "solve.materialise. The tuples are those kept in tables.\n\n%s\n%69s%20s\n"
                "%-19s%-30s%9s%11s%9s%11s\n",
                figure_count(FACTS).text, rules, "common", "all", "", "goals", "tuples", "time",
                "tuples", "time");
    bool ok = true;
    for (size_t i = 0; ok && i < WORKLOADS; i++) {
        json_t *row = json_object();
        json_object_set_new(context->statistics, workloads[i].name, row);
        text_format(context->page, "%-19s%-30s", workloads[i].name, workloads[i].goals);
        ok = measure(context, text_terminate(&program), i, MATERIALISE_COMMON, row, error) &&
             measure(context, program.items, i, MATERIALISE_ALL, row, error);
        text_append_string(context->page, "\n");
    }
    text_append_string(context->page,
                       "\nThe paper has no recursion, and anc needs its table either way. A common "
                       "expression is chosen\nbefore any fact is read, so the last query works out "
                       "all of up2 for a few of its tuples.\n\n");
    ok = ok && judge(context, program.items, error);
    VECTOR_FREE(program);
    return ok;
}
