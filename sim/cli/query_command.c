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

bool query_load(const struct options *options, const char *command, struct knowledge_base *base,
                query_vector *queries, struct error *error)
{
    if (options->operands.count == 0) {
        return error_set(error, STATUS_BAD_INPUT, "%s needs a Prolog file, or - for standard input",
                         command);
    }
    if (!options->query == !options->queries_file) {
        return error_set(error, STATUS_BAD_INPUT, "%s needs either --query GOALS or --queries FILE",
                         command);
    }
    bool solves = strcmp(command, "solve") == 0;
    if (solves) {
        built_ins_define(base);
    }
    bool ok = true;
    for (size_t i = 0; ok && i < options->operands.count; i++) {
        ok = knowledge_base_load_file(base, options->operands.items[i], error);
    }
    ok =
        ok && options_spare_base(options, base, error) && (!solves || built_ins_check(base, error));
    ok = ok && (options->query ? query_parse(base, options->query, queries, error)
                               : queries_read_file(base, options->queries_file, queries, error));
    for (size_t i = 0; ok && strcmp(command, "select") == 0 && i < queries->count; i++) {
        if (queries->items[i].goals.count != 1) {
            ok = error_set(error, STATUS_BAD_INPUT,
                           "query %zu has %zu goals, but %s takes one; use join", i + 1,
                           queries->items[i].goals.count, command);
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

    bool ok = engine && query_load(options, kind->command, run.base, &run.queries, error) &&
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
