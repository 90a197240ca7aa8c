/* join, select and solve. */
#include "sim/cli/answer_printer.h"
#include "sim/cli/query_input.h"

static bool answer_queries(struct outputs *outputs, const struct engine *engine,
                           struct knowledge_base *base, const query_vector *queries,
                           struct error *error)
{
    const struct options *options = outputs->options;
    enum query_kind kind = options->command->query_kind;
    struct session session;
    bool ok = session_open(&session, outputs_session_setup(outputs, engine, base), error);
    for (size_t i = 0; ok && i < queries->count; i++) {
        ok = (!options->queries_file || print_query(outputs, &queries->items[i], error)) &&
             session_answer(&session, kind, &queries->items[i], answer_printer(outputs, kind),
                            error);
    }
    ok = outputs_report(outputs, &session, ok, error);
    session_close(&session);
    return ok;
}

static bool check_queries(const struct knowledge_base *base, enum query_kind kind,
                          const query_vector *queries, struct error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < queries->count; i++) {
        ok = session_check_query(base, kind, &queries->items[i], error);
        if (!ok && queries->count > 1) {
            error_add_place(error, "query %zu", i + 1);
        }
    }
    return ok;
}

bool query_command(const struct options *options, struct error *error)
{
    struct knowledge_base *base = outputs_new_base(options);
    const struct engine *engine =
        options->engine ? engine_find(options->engine, error) : options->command->default_engine;
    query_vector queries = {0};
    struct outputs outputs;
    outputs_begin(&outputs, options);

    bool ok = engine && query_load(options, options->command, base, &queries, error) &&
              check_queries(base, options->command->query_kind, &queries, error) &&
              outputs_open(&outputs, engine, base, error) &&
              answer_queries(&outputs, engine, base, &queries, error);

    ok = outputs_close(&outputs, error) && ok;
    queries_free(&queries);
    knowledge_base_free(base);
    return ok;
}
