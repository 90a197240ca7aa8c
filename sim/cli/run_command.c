#include "cli/run_command.h"

#include <inttypes.h>

#include "algebra/built_ins.h"
#include "algebra/update.h"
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

static bool run_statements(struct session *session, void *context, struct error *error)
{
    struct script_run *run = context;
    for (size_t i = 0; i < run->script.statements.count; i++) {
        const struct statement *statement = &run->script.statements.items[i];
        if (!run_statement(run, session, statement, error)) {
            error_add_place(error, "%s:%" PRIu32, run->script.name, statement->line);
            return false;
        }
    }
    return true;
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
    const struct engine *engine = engine_find(options->engine ? options->engine : "ue", error);
    outputs_begin(&run.outputs, options);
    built_ins_define(run.base);

    bool ok = engine && script_read(&run.script, run.base, options->operands.items[0], error) &&
              spares_loaded_files(&run, error) &&
              outputs_run_session(&run.outputs, engine, run.base, run_statements, &run, error);

    ok = outputs_close(&run.outputs, error) && ok;
    script_free(&run.script);
    knowledge_base_free(run.base);
    return ok;
}
