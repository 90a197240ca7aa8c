#include "sim/reproduce/ohmori_definition.h"

#include "models/query/built_ins.h"
#include "models/query/input.h"
#include "models/syntax/writer.h"

bool definition_bench_open(struct definition_bench *bench, const struct engine *engine,
                           const struct parameters *parameters, const char *program,
                           struct error *error)
{
    *bench = (struct definition_bench){.base = knowledge_base_new(stderr)};
    bench->supervisor = supervisor_new(&bench->statistics);
    built_ins_define(bench->base);
    return knowledge_base_load_text(bench->base, "experiment", program, error) &&
           session_open(&bench->session,
                        (struct session_setup){engine, parameters, bench->base, &bench->supervisor,
                                               &bench->statistics, NULL, true},
                        error);
}

void definition_bench_close(struct definition_bench *bench)
{
    supervisor_clear_line(&bench->supervisor);
    session_close(&bench->session);
    knowledge_base_free(bench->base);
}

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

static void write_tuples(const struct symbols *symbols, struct predicate *relation,
                         text_buffer *text)
{
    if (relation->clauses.count > 1) {
        qsort(relation->clauses.items, relation->clauses.count, sizeof(struct clause),
              compare_tuples);
    }
    struct writer *writer = writer_new(symbols);
    for (size_t i = 0; i < relation->clauses.count; i++) {
        const struct cell *tuple = relation->clauses.items[i].term;
        text_append_string(text, i ? ", " : "");
        write_excerpt(writer, tuple, tuple->size, text);
    }
    writer_free(writer);
}

/* It is read as the two sides of an equation, so that the ordinary reader reads it. */
bool definition_bench_evaluate(struct definition_bench *bench, const char *definition,
                               text_buffer *tuples, struct error *error)
{
    char *equation = text_from("=(%s)", definition);
    query_vector queries = {0};
    struct derived_relation result = {0};
    bool ok = query_parse(bench->base, equation, &queries, error) &&
              session_evaluate(&bench->session, queries.items[0].goals.items[0].term,
                               queries.items[0].variable_count, &result, error);
    session_count(&bench->session, 1, result.predicate.clauses.count);
    if (tuples) {
        write_tuples(knowledge_base_symbols(bench->base), &result.predicate, tuples);
    }
    derived_relation_free(&result);
    queries_free(&queries);
    free(equation);
    return ok;
}

json_t *definition_experiment(const struct engine *engine, const struct parameters *parameters,
                              const char *program, const char *definition, struct error *error)
{
    struct definition_bench bench;
    bool ok = definition_bench_open(&bench, engine, parameters, program, error) &&
              definition_bench_evaluate(&bench, definition, NULL, error);
    json_t *statistics = ok ? session_collect(&bench.session) : NULL;
    definition_bench_close(&bench);
    return statistics;
}
