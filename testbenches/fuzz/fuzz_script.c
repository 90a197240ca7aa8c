/* Scripts. Their statements are also carried out, by a software engine on a small base and with a
 * budget of work. `load` is left out, as it would open any file that the fuzzer can name. */
#include "models/query/built_ins.h"
#include "models/query/definition.h"
#include "models/query/input.h"
#include "models/query/tested_join.h"
#include "models/query/update.h"
#include "models/software/executor.h"
#include "sim/session/parameters.h"
#include "testbenches/fuzz/fuzz.h"

enum {
    BUDGET = 20000 /* symbols */
};

static const char program[] = "parent(smith,clark). parent(clark,baker). parent(X,f(X)).\n"
                              "ancestor(A,B) :- parent(A,B).\n"
                              "ancestor(A,B) :- parent(A,C), ancestor(C,B).\n";

struct budgeted_engine {
    struct executor executor;
    uint64_t spent;
    struct answer_sink sink;
};

static bool spend_budget(void *context, uint64_t symbols, struct error *error)
{
    struct budgeted_engine *engine = context;
    engine->spent += symbols;
    return engine->spent < BUDGET || error_set(error, STATUS_LIMIT, "over the budget");
}

static bool poll_budget(void *context, struct error *error)
{
    return spend_budget(context, BUDGET / 4, error);
}

static bool pass_on(void *context, const struct answer *answer, struct error *error)
{
    struct budgeted_engine *engine = context;
    return spend_budget(engine, answer->cell_count, error) &&
           (!engine->sink.take || engine->sink.take(engine->sink.context, answer, error));
}

static bool join_on_budget(void *context, const struct query *query, struct answer_sink sink,
                           struct error *error)
{
    struct budgeted_engine *engine = context;
    engine->sink = sink;
    return executor_join(&engine->executor, query, (struct answer_sink){engine, .take = pass_on},
                         error);
}

static void forget(void *context, const struct predicate *predicate)
{
    executor_forget(&((struct budgeted_engine *)context)->executor, predicate);
}

static bool update(void *context, const struct change *change, struct error *error)
{
    (void)error;
    executor_update(&((struct budgeted_engine *)context)->executor, change);
    return true;
}

static bool ignore(void *context, const struct answer *answer, struct error *error)
{
    (void)context, (void)answer, (void)error;
    return true;
}

static bool define(const struct update *step, struct resolution *resolution, struct error *error)
{
    struct derived_relation result = {0};
    bool ok = update_may_define(step, error) &&
              definition_evaluate(resolution, step->statement->operand,
                                  step->statement->variable_count, &result, error);
    if (ok) {
        update_define(step, &result.predicate);
    }
    derived_relation_free(&result);
    return ok;
}

static bool ask(const struct statement *statement, struct resolution *resolution,
                struct error *error)
{
    const struct knowledge_base *base = resolution->program.base;
    struct answer_sink sink = {NULL, .take = ignore};
    struct query query;
    bool ok =
        query_from_term(base, statement->operand, statement->variable_count, &query, error) &&
        (statement->kind == STATEMENT_SOLVE
             ? resolve(resolution, &query, sink, error)
             : query_check_built_ins(base, &query, true, error) &&
                   tested_join(base, &resolution->joiner, &query, sink, &resolution->tests, error));
    VECTOR_FREE(query.goals);
    return ok;
}

static bool carry_out(const struct update *step, struct error *error)
{
    const struct statement *statement = step->statement;
    if (statement->kind == STATEMENT_LOAD || statement->kind >= STATEMENT_BEGIN) {
        return true;
    }
    if (statement->kind == STATEMENT_INSERT || statement->kind == STATEMENT_DELETE) {
        return update_apply(step, error);
    }
    struct resolution resolution = {
        {.base = step->base}, step->joiner, .limits = {BUDGET, BUDGET, 1}};
    bool ok = statement->kind == STATEMENT_DEFINE ? define(step, &resolution, error)
                                                  : ask(statement, &resolution, error);
    resolution_free(&resolution);
    return ok;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    struct knowledge_base *base = knowledge_base_new(nowhere());
    struct error error = {0};
    built_ins_define(base);
    require(knowledge_base_load_text(base, "base", program, &error), "no base", error.message);

    struct parameters parameters = parameters_default();
    struct budgeted_engine engine = {0};
    engine.executor.context =
        (struct index_context){&trie_method, &parameters.index, knowledge_base_symbols(base),
                               .poll_context = &engine, .poll = poll_budget};
    struct script script = {0};
    const char *path = file_of(bytes, length);
    bool ok = outcome(script_read(&script, base, path, &error), &error, path);
    for (size_t i = 0; ok && i < script.statements.count; i++) {
        struct update step = {
            base,
            (struct joiner){&engine, join_on_budget, join_on_budget, forget, update, spend_budget},
            &script, &script.statements.items[i]};
        ok = outcome(carry_out(&step, &error), &error, "");
    }
    executor_free(&engine.executor);
    script_free(&script);
    knowledge_base_free(base);
    return 0;
}
