#include "sim/cli/command.h"

#include <inttypes.h>

#include "models/query/built_ins.h"
#include "models/query/input.h"
#include "sim/cli/answer_printer.h"

struct script_run {
    struct outputs outputs;
    struct knowledge_base *base;
    struct script script;
    struct session session;
};

static bool run_statement(struct script_run *run, const struct statement *statement,
                          struct error *error)
{
    if (statement->kind != STATEMENT_JOIN && statement->kind != STATEMENT_SELECT &&
        statement->kind != STATEMENT_SOLVE) {
        return session_update(&run->session, &run->script, statement, error);
    }
    enum query_kind kind = statement->kind == STATEMENT_JOIN     ? QUERY_JOIN
                           : statement->kind == STATEMENT_SELECT ? QUERY_SELECT
                                                                 : QUERY_SOLVE;
    struct query query;
    bool ok =
        query_from_term(run->base, statement->operand, statement->variable_count, &query, error) &&
        session_check_query(run->base, kind, &query, error) &&
        print_query(&run->outputs, &query, error) &&
        session_answer(&run->session, kind, &query, answer_printer(&run->outputs, kind), error);
    VECTOR_FREE(query.goals);
    return ok;
}

static bool take_end(void *context, const struct statement *last, struct error *error)
{
    return print_transaction_end(&((struct script_run *)context)->outputs, last, error);
}

static bool take_selection(void *context, const struct query *query, const cell_vector *clauses,
                           struct error *error)
{
    struct script_run *run = context;
    struct answer_sink printer = answer_printer(&run->outputs, QUERY_SELECT);
    session_count(&run->session, 1, 0);
    bool ok = print_query(&run->outputs, query, error);
    for (size_t i = 0; ok && i < clauses->count; i += clauses->items[i].size) {
        session_count(&run->session, 0, 1);
        ok = !printer.take ||
             printer.take(printer.context, &(struct answer){.cells = &clauses->items[i]}, error);
    }
    return ok;
}

static bool run_statements(struct script_run *run, const struct engine *engine, struct error *error)
{
    const struct statement *statements = run->script.statements.items;
    bool ok =
        session_open(&run->session, outputs_session_setup(&run->outputs, engine, run->base), error);
    for (size_t i = 0; ok && i < run->script.statements.count;) {
        struct client_period period = {
            .script = &run->script, i, i, .context = run, take_end, take_selection};
        while (period.end < run->script.statements.count && statements[period.end].is_request) {
            period.end++;
        }
        if (period.end > i) {
            ok = session_serve_clients(&run->session, period, error);
            i = period.end;
        } else if (!run_statement(run, &statements[i++], error)) {
            error_add_place(error, "%s:%" PRIu32, run->script.name, statements[i - 1].line);
            ok = false;
        }
    }
    ok = ok && options_check_loaded_files(run->outputs.options, run->base, error);
    ok = outputs_report(&run->outputs, &run->session, ok, error);
    session_close(&run->session);
    return ok;
}

static const struct engine *choose_engine(const struct script *script,
                                          const struct options *options, struct error *error)
{
    const struct engine *engine = options->engine       ? engine_find(options->engine, error)
                                  : script->has_clients ? &clare_engine
                                                        : options->command->default_engine;
    if (engine && script->has_clients && !engine->serve_clients) {
        error_set(error, STATUS_BAD_INPUT,
                  "%s has clients, which only the clare engine serves; leave out --engine %s",
                  script->name, options->engine);
        return NULL;
    }
    return engine;
}

static bool check_files_to_load(const struct script_run *run, struct error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < run->script.statements.count; i++) {
        if (run->script.statements.items[i].kind == STATEMENT_LOAD) {
            char *path = load_path(run->base, &run->script, &run->script.statements.items[i]);
            ok = options_check_input(run->outputs.options, path, error);
            free(path);
        }
    }
    return ok;
}

bool run_command(const struct options *options, struct error *error)
{
    if (options->operands.count != 1) {
        return error_set(error, STATUS_BAD_INPUT, "run takes one script, or - for standard input");
    }
    struct script_run run = {.base = outputs_new_base(options)};
    outputs_begin(&run.outputs, options);
    built_ins_define(run.base);

    const struct engine *engine =
        script_read(&run.script, run.base, options->operands.items[0], error)
            ? choose_engine(&run.script, options, error)
            : NULL;
    bool ok = engine && check_files_to_load(&run, error) &&
              outputs_open(&run.outputs, engine, run.base, error) &&
              run_statements(&run, engine, error);

    ok = outputs_close(&run.outputs, error) && ok;
    script_free(&run.script);
    knowledge_base_free(run.base);
    return ok;
}
