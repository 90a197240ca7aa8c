#include "cli/run_command.h"

#include <inttypes.h>

#include "algebra/built_ins.h"
#include "algebra/update.h"
#include "clare/clare_engine.h"
#include "clare/clients.h"
#include "cli/answer_printer.h"

struct script_run {
    struct outputs outputs;
    struct knowledge_base *base;
    struct script script;
};

static bool run_statement(struct script_run *run, struct session *session,
                          const struct statement *statement, struct error *error)
{
    session_query *ask = statement->kind == STATEMENT_JOIN     ? session_join
                         : statement->kind == STATEMENT_SELECT ? session_select
                         : statement->kind == STATEMENT_SOLVE  ? session_solve
                                                               : NULL;
    if (!ask) {
        return update_apply(
            &(struct update){run->base, session_joiner(session), &run->script, statement}, error);
    }
    struct query query;
    bool ok =
        query_from_term(run->base, statement->operand, statement->variable_count, &query, error) &&
        print_answers(&run->outputs, session, ask, &query, true, error);
    VECTOR_FREE(query.goals);
    return ok;
}

static void write_selection(struct outputs *outputs, const struct request *request)
{
    const cell_vector *answers = &request->answers;
    write_query(outputs->writer, &request->query, &outputs->text);
    for (size_t i = 0; i < answers->count; i += answers->items[i].size) {
        write_clause(outputs->writer, &answers->items[i], &outputs->text);
    }
}

/* A comment, such as `% commit: ann`, and then what its selections saw. */
static void write_transaction(struct outputs *outputs, const struct transaction *transaction)
{
    const struct statement *last = transaction->requests[transaction->done - 1].statement;
    text_append_string(&outputs->text, last->kind == STATEMENT_ABORT ? "% abort: " : "% commit: ");
    write_excerpt(outputs->writer, &(struct cell){last->client, 1}, 1, &outputs->text);
    text_append_string(&outputs->text, "\n");
    for (size_t i = 0; i < transaction->done; i++) {
        if (transaction->requests[i].statement->kind == STATEMENT_SELECT) {
            write_selection(outputs, &transaction->requests[i]);
        }
    }
}

static bool deliver(void *context, const struct transaction *transaction, struct error *error)
{
    struct outputs *outputs = context;
    for (size_t i = 0; i < transaction->done; i++) {
        const struct request *request = &transaction->requests[i];
        if (request->statement->kind == STATEMENT_SELECT) {
            outputs->statistics.queries++;
            outputs->statistics.answers += request->record->clauses;
            outputs->statistics.checked +=
                outputs->options->no_check ? 0 : request->record->clauses;
        }
    }
    if (!outputs->options->count) {
        write_transaction(outputs, transaction);
    }
    return outputs_print(outputs, error);
}

static bool run_statements(struct session *session, void *context, struct error *error)
{
    struct script_run *run = context;
    const struct statement *statements = run->script.statements.items;
    bool ok = true;
    for (size_t i = 0; ok && i < run->script.statements.count;) {
        struct client_period period = {session, &run->script, i, i, deliver, &run->outputs};
        while (period.end < run->script.statements.count && statements[period.end].is_request) {
            period.end++;
        }
        if (period.end > i) {
            ok = clients_serve(&period, error);
            i = period.end;
        } else if (!run_statement(run, session, &statements[i++], error)) {
            error_add_place(error, "%s:%" PRIu32, run->script.name, statements[i - 1].line);
            ok = false;
        }
    }
    return ok && options_spare_base(run->outputs.options, run->base, error);
}

/* Only CLARE has a server for clients. */
static const struct engine *choose_engine(const struct script *script, const char *name,
                                          struct error *error)
{
    const struct engine *engine = engine_find(name                  ? name
                                              : script->has_clients ? clare_engine.name
                                                                    : "ue",
                                              error);
    if (engine && script->has_clients && engine != &clare_engine) {
        error_set(error, STATUS_BAD_INPUT,
                  "%s has clients, which only the clare engine serves; leave out --engine %s",
                  script->name, name);
        return NULL;
    }
    return engine;
}

static bool spares_loaded_files(const struct script_run *run, struct error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < run->script.statements.count; i++) {
        if (run->script.statements.items[i].kind == STATEMENT_LOAD) {
            char *path = load_path(run->base, &run->script, &run->script.statements.items[i]);
            ok = options_spare_file(run->outputs.options, path, error);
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
    struct script_run run = {.base = knowledge_base_new(stderr)};
    outputs_begin(&run.outputs, options);
    built_ins_define(run.base);

    const struct engine *engine =
        script_read(&run.script, run.base, options->operands.items[0], error)
            ? choose_engine(&run.script, options->engine, error)
            : NULL;
    bool ok = engine && spares_loaded_files(&run, error) &&
              outputs_run_session(&run.outputs, engine, run.base, run_statements, &run, error);

    ok = outputs_close(&run.outputs, error) && ok;
    script_free(&run.script);
    knowledge_base_free(run.base);
    return ok;
}
