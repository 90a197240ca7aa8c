#include "models/query/search_state.h"

#include <inttypes.h>

enum {
    /* What filing a goal list costs beyond its symbols, so that the limit on work follows time. */
    WORK_PER_LIST = 32,
    /* No goal list is smaller, so a search that could hold all its lists forgets none. */
    LEAST_LIST_SYMBOLS = 3,
    /* Answers are entered so many at a time, since each must wait for the computer's memory. */
    BATCH_SYMBOLS = 128,
};

bool advise_on_limit(struct error *error)
{
    error_add_note(error, "If the query has an end, raise the limit with --set, or declare with "
                          ":- table the predicates whose goals repeat. If it has none, bind more "
                          "of its arguments.");
    return false;
}

bool goal_search_is_within_limits(const struct goal_search *search, struct error *error)
{
    uint64_t held = (search->joining.arena.used + search->next.arena.used) / sizeof(struct cell) +
                    tables_symbols(&search->tables);
    if (held > search->limits->max_symbols) {
        error_set(error, STATUS_LIMIT,
                  "the search has not ended, and holds more than the limit of %" PRIu32
                  " symbols (solve.max_symbols)",
                  search->limits->max_symbols);
        return advise_on_limit(error);
    }
    if (search->work > solve_work_limit(search->limits)) {
        error_set(error, STATUS_LIMIT,
                  "the search has not ended after handling the limit of %" PRIu32
                  " million symbols (solve.max_work)",
                  search->limits->max_work);
        return advise_on_limit(error);
    }
    return true;
}

/* ---- Tuples */

void search_begin_tuple(struct goal_search *search, symbol_t functor)
{
    search->tuple.count = 0;
    VECTOR_PUSH(search->tuple, (struct cell){.symbol = functor});
}

bool search_end_tuple(struct goal_search *search, struct error *error)
{
    cell_vector *tuple = &search->tuple;
    tuple->items[0].size = (uint32_t)tuple->count;
    search->uncharged += tuple->count;
    return tuple->count <= MAX_TERM_SYMBOLS || refuse_large_result(error);
}

bool search_is_new_tuple(struct goal_search *search)
{
    search->work += WORK_PER_LIST;
    if (search->seen.count > search->limits->max_symbols / LEAST_LIST_SYMBOLS) {
        digest_set_free(&search->seen);
    }
    cells_number_variables(search->tuple.items, search->tuple.count);
    return digest_set_add(&search->seen, 0, search->tuple.items, search->tuple.count);
}

bool search_enter_answers(struct goal_search *search, struct error *error)
{
    bool ok = true;
    cell_vector *batch = &search->answers;
    for (size_t at = 0; ok && at < batch->count; at += batch->items[at].size) {
        struct cell *tuple = &batch->items[at];
        uint32_t table = table_number_of(&search->tables, tuple + 1);
        if (tables_add_answer(&search->tables, table, tuple)) {
            /* The query's answers never stop the round that finds them, which may be the last. */
            ok = table != search->root
                     ? goal_search_is_within_limits(search, error)
                     : !search->take || search->take(search->context, tuple + 1, error);
        }
    }
    batch->count = 0;
    return ok;
}

bool search_add_answer(struct goal_search *search, const struct cell *instance, struct error *error)
{
    cell_vector *batch = &search->answers;
    VECTOR_PUSH(*batch, (struct cell){search->tables.answer, instance->size + 1});
    cells_append(batch, instance, instance->size);
    term_set_prefetch(&search->tables.answers, &VECTOR_LAST(*batch) - instance->size);
    search->uncharged += instance->size + 1;
    return batch->count < BATCH_SYMBOLS || search_enter_answers(search, error);
}

bool search_add_to_frontier(struct goal_search *search, struct procedure *procedure,
                            const struct goal_list *list, size_t rest, const struct cell *goal,
                            struct error *error)
{
    search->tuple.count = 0;
    cells_append(&search->tuple, goal, goal->size);
    goal_list_write(list, rest, &search->tuple);
    if (!search_end_tuple(search, error)) {
        return false;
    }
    if (search_is_new_tuple(search)) {
        frontier_add(&search->next, search->symbols,
                     search->is_drawing ? procedure_rules(search->program, procedure)
                                        : procedure->predicate,
                     search->tuple.items);
    }
    return goal_search_is_within_limits(search, error);
}
