#include "cli/query_command.h"

#include "cli/outputs.h"
#include "term/writer.h"

struct query_kind {
    const char *command;
    const char *default_engine;
    session_query *run;
    bool takes_one_goal; /* and so prints clauses without brackets */
};

struct query_run {
    const struct query_kind *kind;
    struct outputs outputs;
    struct knowledge_base *base;
    query_vector queries;
    struct writer *writer;
};

static bool check_usage(const struct options *options, const char *command, struct error *error)
{
    if (options->operands.count == 0) {
        return error_set(error, STATUS_BAD_INPUT, "%s needs a Prolog file, or - for standard input",
                         command);
    }
    if (!options->query == !options->queries_file) {
        return error_set(error, STATUS_BAD_INPUT, "%s needs either --query GOALS or --queries FILE",
                         command);
    }
    return true;
}

static bool load(struct query_run *run, struct error *error)
{
    const struct options *options = run->outputs.options;
    bool ok = true;
    for (size_t i = 0; ok && i < options->operands.count; i++) {
        ok = knowledge_base_load_file(run->base, options->operands.items[i], error);
    }
    ok = ok && (options->query
                    ? query_parse(run->base, options->query, &run->queries, error)
                    : queries_read_file(run->base, options->queries_file, &run->queries, error));
    for (size_t i = 0; ok && run->kind->takes_one_goal && i < run->queries.count; i++) {
        if (run->queries.items[i].goals.count != 1) {
            ok = error_set(error, STATUS_BAD_INPUT,
                           "query %zu has %zu goals, but %s takes one; use join", i + 1,
                           run->queries.items[i].goals.count, run->kind->command);
        }
    }
    return ok;
}

static bool print_answer(void *context, const struct answer *answer, struct error *error)
{
    struct query_run *run = context;
    run->outputs.statistics.answers++;
    if (run->outputs.options->count) {
        return true;
    }
    if (run->kind->takes_one_goal) {
        write_clause(run->writer, answer->cells, &run->outputs.text);
    } else {
        write_conjunction(run->writer, answer->cells, answer->cell_count, &run->outputs.text);
    }
    return outputs_print(&run->outputs, error);
}

static bool run_queries(struct session *session, void *context, struct error *error)
{
    struct query_run *run = context;
    const struct options *options = run->outputs.options;
    bool ok = true;
    for (size_t i = 0; ok && i < run->queries.count; i++) {
        if (options->queries_file && !options->count) {
            write_query(run->writer, &run->queries.items[i], &run->outputs.text);
        }
        run->outputs.statistics.queries++;
        ok = outputs_print(&run->outputs, error) &&
             run->kind->run(session, &run->queries.items[i],
                            (struct answer_sink){run, print_answer}, error);
    }
    return ok;
}

static bool query_command(const struct query_kind *kind, const struct options *options,
                          struct error *error)
{
    struct query_run run = {.kind = kind, .base = knowledge_base_new(stderr)};
    struct symbols *symbols = knowledge_base_symbols(run.base);
    const struct engine *engine =
        engine_find(options->engine ? options->engine : kind->default_engine, error);
    outputs_begin(&run.outputs, options);
    run.writer = writer_new(symbols);

    bool ok = engine && check_usage(options, kind->command, error) && load(&run, error) &&
              outputs_run_session(&run.outputs, engine, symbols, run_queries, &run, error);

    ok = outputs_close(&run.outputs, error) && ok;
    writer_free(run.writer);
    queries_free(&run.queries);
    knowledge_base_free(run.base);
    return ok;
}

bool join_command(const struct options *options, struct error *error)
{
    return query_command(&(struct query_kind){"join", "ue", session_join, false}, options, error);
}

bool select_command(const struct options *options, struct error *error)
{
    return query_command(&(struct query_kind){"select", "clare", session_select, true}, options,
                         error);
}
