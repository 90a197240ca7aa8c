/* The join with which Ohmori and Tanaka motivate their work: two predicates of a thousand rules
 * each, which lie on the disk. The paper gives no such rules, so these are shaped like its
 * Example 1. */
#include "models/support/figures.h"
#include "sim/clare/engine.h"
#include "sim/reproduce/claim.h"
#include "sim/reproduce/ohmori_definition.h"
#include "sim/reproduce/workloads.h"
#include "sim/software/engines.h"
#include "sim/ue/engine.h"

enum {
    RULES = 1000,
    FUNCTORS = 20,
    CONSTANTS = 100,
    /* Of five heads, one has a variable for its first argument, and one for its second. */
    HEAD_SHAPES = 5,
    /* The paper gives no figure for its hash join. One that spares less has missed its purpose. */
    LEAST_SAVING = 10,
};

static void write_rules(text_buffer *program, const char *head, const char *body, uint64_t seed)
{
    for (uint32_t rule = 0; rule < RULES; rule++) {
        text_format(program, "%s(f%u", head, workload_draw(&seed, FUNCTORS));
        uint32_t open = workload_draw(&seed, HEAD_SHAPES);
        for (uint32_t place = 0; place < 2; place++) {
            text_append_string(program, place ? "," : "(");
            if (place == open) {
                text_append_string(program, "X");
            } else {
                text_format(program, "c%u", workload_draw(&seed, CONSTANTS));
            }
        }
        text_format(program, ")) :- %s%u(X).\n", body, rule);
    }
}

static bool join_on(struct reproduction_context *context, const struct engine *engine,
                    const char *program, struct error *error)
{
    json_t *run = definition_experiment(engine, context->parameters, program,
                                        "m(A,B,C), (clause(r(A),B), clause(t(A),C))", error);
    static const char *const keys[] = {"answers", "unifications", "disk.sectors", "sim_time_ns"};
    json_t *row = json_object();
    json_object_set_new(context->statistics, engine->name, row);
    text_format(context->page, "%-8s", engine->name);
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        uint64_t figure = statistics_get(run, keys[i]);
        json_object_set_new(row, strchr(keys[i], '.') ? "sectors" : keys[i],
                            json_integer((json_int_t)figure));
        text_format(context->page, "%15s",
                    (i + 1 < COUNT_OF(keys) ? figure_count(figure) : figure_time(figure)).text);
    }
    text_append_string(context->page, "\n");
    json_decref(run);
    return run != NULL;
}

static void judge(struct reproduction_context *context)
{
    uint64_t naive = statistics_get(context->statistics, "nested.unifications");
    uint64_t hashed = statistics_get(context->statistics, "hash.unifications");
    text_append_string(context->page, "\n");
    judge_claim(context, (struct claim){.text = "A naive join tries a million pairs"},
                naive == (uint64_t)RULES * RULES, figure_count(naive).text);
    judge_claim(context, (struct claim){.text = "Hashing avoids them, here nine in ten at least"},
                hashed * LEAST_SAVING <= naive, figure_of(hashed, "pair").text);
    text_format(&context->summary, "hashing tries %s of %s, and is %.0f times as fast",
                figure_count(hashed).text, figure_of(naive, "pair").text,
                (double)statistics_get(context->statistics, "nested.sim_time_ns") /
                    (double)statistics_get(context->statistics, "hash.sim_time_ns"));
}

bool reproduce_rule_join(struct reproduction_context *context, struct error *error)
{
    const struct engine *const tried[] = {&nested_engine, &sort_engine, &hash_engine, &ue_engine,
                                          &clare_engine};
    text_buffer program = {0};
    write_rules(&program, "r", "p", 1);
    write_rules(&program, "t", "q", 2);
    text_format(context->page,
                "m(A,B,C) := clause(r(A),B), clause(t(A),C), on %s generated rules each of r and "
                "t.\nA rule is like r(f3(c17,X)) :- p5(X), with %d functors and %d constants. Two "
                "heads in %d hold\na variable.\n\n%-8s%15s%15s%15s%15s\n",
                figure_count(RULES).text, FUNCTORS, CONSTANTS, HEAD_SHAPES, "engine", "rules of m",
                "pairs unified", "sectors read", "time");
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(tried); i++) {
        ok = join_on(context, tried[i], text_terminate(&program), error);
    }
    if (ok) {
        judge(context);
    }
    VECTOR_FREE(program);
    return ok;
}
