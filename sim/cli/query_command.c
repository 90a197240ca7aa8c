#include "cli/query_command.h"

#include "algebra/built_ins.h"
#include "cli/answer_printer.h"

struct query_kind {
    const char *command;
    const char *default_engine;
    session_query *run;
};

struct query_run {
    const struct query_kind *kind;
    struct outputs outputs;
    struct knowledge_base *base;
    query_vector queries;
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
    bool solves = run->kind->run == session_solve;
    if (solves) {
        built_ins_define(run->base);
    }
    bool ok = true;
    for (size_t i = 0; ok && i < options->operands.count; i++) {
        ok = knowledge_base_load_file(run->base, options->operands.items[i], error);
    }
    ok = ok && (!solves || built_ins_check(run->base, error));
    ok = ok && (options->query
                    ? query_parse(run->base, options->query, &run->queries, error)
                    : queries_read_file(run->base, options->queries_file, &run->queries, error));
    for (size_t i = 0; ok && run->kind->run == session_select && i < run->queries.count; i++) {
        if (run->queries.items[i].goals.count != 1) {
            ok = error_set(error, STATUS_BAD_INPUT,
                           "query %zu has %zu goals, but %s takes one; use join", i + 1,
                           run->queries.items[i].goals.count, run->kind->command);
        }
    }
    return ok;
}

static bool run_queries(struct session *session, void *context, struct error *error)
{
    struct query_run *run = context;
    bool ok = true;
    for (size_t i = 0; ok && i < run->queries.count; i++) {
        ok = print_answers(&run->outputs, session, run->kind->run, &run->queries.items[i],
                           run->outputs.options->queries_file != NULL, error);
    }
    return ok;
}

static bool query_command(const struct query_kind *kind, const struct options *options,
                          struct error *error)
{
    struct query_run run = {.kind = kind, .base = knowledge_base_new(stderr)};
    const struct engine *engine =
        engine_find(options->engine ? options->engine : kind->default_engine, error);
    outputs_begin(&run.outputs, options);

    bool ok = engine && check_usage(options, kind->command, error) && load(&run, error) &&
              outputs_run_session(&run.outputs, engine, run.base, run_queries, &run, error);

    ok = outputs_close(&run.outputs, error) && ok;
    queries_free(&run.queries);
    knowledge_base_free(run.base);
    return ok;
}

bool join_command(const struct options *options, struct error *error)
{
    return query_command(&(struct query_kind){"join", "ue", session_join}, options, error);
}

bool select_command(const struct options *options, struct error *error)
{
    return query_command(&(struct query_kind){"select", "clare", session_select}, options, error);
}

bool solve_command(const struct options *options, struct error *error)
{
    return query_command(&(struct query_kind){"solve", "ue", session_solve}, options, error);
}
