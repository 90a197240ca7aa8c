/* The three operators of Ohmori and Tanaka on their Example 1, as definitions on the hash engine.
 */
#include "models/query/built_ins.h"
#include "models/query/input.h"
#include "models/syntax/writer.h"
#include "sim/reproduce/experiment.h"
#include "sim/session/session.h"
#include "sim/software/engines.h"

/* Each formula is kept as a fact, so that the ordinary reader reads it. */
static const char program[] = "r(f(a,X)) :- p1(X).  r(f(X,b)) :- p2(X).\n"
                              "t(h(X,a)) :- q1(g(X),c).  t(f(X,d)) :- q2(X).\n"
                              "p1(i1).  p1(i2).  :- dynamic p2/1.\n"
                              "defines(m(A,B,C), (clause(r(A),B), clause(t(A),C))).\n"
                              "defines(s(A,C), (clause(t(A),C), A = h(b,_))).\n"
                              "defines(i(A,B), (clause(r(A),B), call(B))).\n";

static const struct {
    const char *name, *result;
} operators[] = {
    {"join", "m(f(a,d),p1(d),q2(a))"},
    {"selection", "s(h(b,a),q1(g(b),c))"},
    {"I-operator", "i(f(a,i1),p1(i1)), i(f(a,i2),p1(i2))"},
};

/* A relation is a set; this puts it in the order in which its symbols were read. */
static int compare_tuples(const void *first, const void *second)
{
    const struct cell *a = ((const struct clause *)first)->term;
    const struct cell *b = ((const struct clause *)second)->term;
    for (uint32_t i = 0; i < a->size && i < b->size; i++) {
        if (a[i].symbol != b[i].symbol) {
            return a[i].symbol < b[i].symbol ? -1 : 1;
        }
    }
    return 0;
}

static bool apply_operator(struct reproduction_context *context, struct session *session,
                           size_t which, const struct clause *definition, struct error *error)
{
    struct derived_relation result = {0};
    bool ok =
        session_evaluate(session, definition->term, definition->variable_count, &result, error);
    if (result.predicate.clauses.count > 1) {
        qsort(result.predicate.clauses.items, result.predicate.clauses.count, sizeof(struct clause),
              compare_tuples);
    }
    struct writer *writer = writer_new(knowledge_base_symbols(session->setup.base));
    text_buffer text = {0};
    for (size_t i = 0; i < result.predicate.clauses.count; i++) {
        const struct cell *tuple = result.predicate.clauses.items[i].term;
        text_append_string(&text, i ? ", " : "");
        write_excerpt(writer, tuple, tuple->size, &text);
    }
    set_beside_paper(context, operators[which].name, operators[which].result,
                     text_terminate(&text));
    VECTOR_FREE(text);
    writer_free(writer);
    derived_relation_free(&result);
    return ok;
}

bool reproduce_operators(struct reproduction_context *context, struct error *error)
{
    struct knowledge_base *base = knowledge_base_new(stderr);

    struct run_statistics statistics = {0};
    struct session session = {0};
    query_vector queries = {0};
    built_ins_define(base);
    context->finding = FINDING_REPRODUCED;

    bool ok = knowledge_base_load_text(base, "operators", program, error) &&
              query_parse(base, "defines(_,_)", &queries, error) &&
              session_open(&session,
                           (struct session_setup){&hash_engine, context->parameters, base,
                                                  context->supervisor, &statistics, NULL, true},
                           error);
    for (size_t i = 0; ok && i < COUNT_OF(operators); i++) {
        const struct predicate *definitions = queries.items[0].goals.items[0].predicate;
        ok = apply_operator(context, &session, i, &definitions->clauses.items[i], error);
    }
    text_append_string(context->page,
                       "\nThe paper prints p2(i2) in the last tuple, though p2 has no answers.\n");
    if (context->finding == FINDING_REPRODUCED) {
        text_append_string(&context->summary, "all three, once a misprint is put right");
    }
    session_close(&session);
    queries_free(&queries);
    knowledge_base_free(base);
    return ok;
}
