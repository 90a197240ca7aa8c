/* The three operators of Ohmori and Tanaka on their Example 1, as definitions on the hash engine.
 */
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/ohmori_definition.h"
#include "sim/software/engines.h"

static const char program[] = "r(f(a,X)) :- p1(X).  r(f(X,b)) :- p2(X).\n"
                              "t(h(X,a)) :- q1(g(X),c).  t(f(X,d)) :- q2(X).\n"
                              "p1(i1).  p1(i2).  :- dynamic p2/1.\n";

static const struct {
    const char *name, *definition, *result;
} operators[] = {
    {"join", "m(A,B,C), (clause(r(A),B), clause(t(A),C))", "m(f(a,d),p1(d),q2(a))"},
    {"selection", "s(A,C), (clause(t(A),C), A = h(b,_))", "s(h(b,a),q1(g(b),c))"},
    {"I-operator", "i(A,B), (clause(r(A),B), call(B))", "i(f(a,i1),p1(i1)), i(f(a,i2),p1(i2))"},
};

bool reproduce_operators(struct reproduction_context *context, struct error *error)
{
    context->finding = FINDING_REPRODUCED;
    struct definition_bench bench;
    bool ok = definition_bench_open(&bench, &hash_engine, context->parameters, program, error);
    for (size_t i = 0; ok && i < COUNT_OF(operators); i++) {
        text_buffer tuples = {0};
        ok = definition_bench_evaluate(&bench, operators[i].definition, &tuples, error);
        set_beside_paper(context, operators[i].name, operators[i].result, text_terminate(&tuples));
        VECTOR_FREE(tuples);
    }
    text_append_string(context->page,
                       "\nThe paper prints p2(i2) in the last tuple, though p2 has no answers.\n");
    if (context->finding == FINDING_REPRODUCED) {
        text_append_string(&context->summary, "all three, once a misprint is put right");
    }
    definition_bench_close(&bench);
    return ok;
}
