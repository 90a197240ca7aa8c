#include "models/clare/transaction.h"

#include <inttypes.h>

static bool keep_answer(void *context, const struct answer *answer, struct error *error)
{
    (void)error;
    struct request *request = context;
    cells_append(&request->answers, answer->cells, answer->cell_count);
    request->record->clauses++;
    return true;
}

static void save_clauses(struct transaction *transaction, const struct predicate *predicate)
{
    for (size_t i = 0; i < transaction->before.count; i++) {
        if (transaction->before.items[i].functor == predicate->functor) {
            return;
        }
    }
    struct predicate copy = {.functor = predicate->functor, .has_rules = predicate->has_rules};
    for (size_t i = 0; i < predicate->clauses.count; i++) {
        VECTOR_PUSH(copy.clauses, predicate->clauses.items[i]);
    }
    VECTOR_PUSH(transaction->before, copy);
}

bool transaction_step(struct transaction *transaction, const struct client_period *period,
                      struct error *error)
{
    struct request *request = &transaction->requests[transaction->done++];
    enum statement_kind kind = request->statement->kind;
    request->record->clauses = 0;
    if (kind == STATEMENT_SELECT) {
        return period->joiner.select(period->joiner.context, &request->query,
                                     (struct answer_sink){request, .take = keep_answer}, error);
    }
    if (kind != STATEMENT_INSERT && kind != STATEMENT_DELETE) {
        return kind != STATEMENT_ABORT || transaction_roll_back(transaction, period, error);
    }
    const struct predicate *predicate = request->query.goals.items[0].predicate;
    size_t count = predicate->clauses.count;
    if (request != transaction->requests) { /* a lone request always commits */
        save_clauses(transaction, predicate);
    }
    struct update update = {period->base, period->joiner, period->script, request->statement};
    bool ok = update_apply(&update, error);
    request->record->clauses = kind == STATEMENT_INSERT ? 1 : count - predicate->clauses.count;
    return ok;
}

/* Leaves in `before` the clauses that are given up. */
static bool restore(struct predicate *before, const struct client_period *period,
                    struct error *error)
{
    struct predicate *predicate = knowledge_base_declare(period->base, before->functor);
    struct predicate changed = *predicate;
    predicate->clauses = before->clauses;
    predicate->has_rules = before->has_rules;
    before->clauses = changed.clauses;

    size_t same = 0;
    while (same < changed.clauses.count && same < predicate->clauses.count &&
           changed.clauses.items[same].term == predicate->clauses.items[same].term) {
        same++;
    }
    struct change change = {CHANGE_ROLL_BACK, predicate, changed.clauses.count, .unchanged = same};
    return period->joiner.update(period->joiner.context, &change, error);
}

bool transaction_roll_back(struct transaction *transaction, const struct client_period *period,
                           struct error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < transaction->before.count; i++) {
        ok = restore(&transaction->before.items[i], period, error);
    }
    return ok;
}

bool transaction_replay(const struct transaction *transaction, struct replay *replay,
                        const struct script *script, struct error *error)
{
    for (size_t i = 0; i < transaction->done; i++) {
        const struct request *request = &transaction->requests[i];
        const struct statement *statement = request->statement;
        if (statement->kind == STATEMENT_INSERT) {
            replay_insert(replay, (struct clause){statement->operand, statement->variable_count,
                                                  statement->line, script->name});
        } else if (statement->kind == STATEMENT_DELETE) {
            replay_delete(replay, &request->query);
        } else if (statement->kind == STATEMENT_SELECT &&
                   !replay_select(replay, &request->query, &request->answers, error)) {
            error_add_place(error, "%s:%" PRIu32, script->name, statement->line);
            return false;
        }
    }
    return true;
}

void transaction_clear(struct transaction *transaction)
{
    for (size_t i = 0; i < transaction->done; i++) {
        VECTOR_FREE(transaction->requests[i].answers);
    }
    for (size_t i = 0; i < transaction->before.count; i++) {
        VECTOR_FREE(transaction->before.items[i].clauses);
    }
    VECTOR_FREE(transaction->before);
    transaction->done = 0;
}
