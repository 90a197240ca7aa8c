#include "models/query/tabled_goal.h"

#include <inttypes.h>
#include <xxhash.h>

#include "models/query/completion.h"
#include "models/query/rule_node.h"

enum {
    /* Goals that have outgrown their callers by this much are taken to grow for ever. */
    MAX_OUTGROWN_SYMBOLS = 50000,
};

void search_copy_goal(struct goal_search *search, const struct cell *goal, cell_vector *to)
{
    search->goal.count = 0;
    cells_append(&search->goal, goal, goal->size);
    cells_number_variables(search->goal.items, goal->size);
    for (uint32_t i = 0, found = 0; to && i < goal->size; i++) {
        if (search->goal.items[i].symbol == (CELL_VARIABLE | found)) {
            VECTOR_PUSH(*to, goal[i]);
            found++;
        }
    }
}

/* The same for the goal with no bindings, whose variables stand for the real goal's arguments. */
static void copy_general_goal(struct goal_search *search, const struct cell *goal, cell_vector *to)
{
    uint32_t arity = symbol_arity(search->symbols, goal->symbol);
    search->goal.count = 0;
    VECTOR_PUSH(search->goal, (struct cell){goal->symbol, arity + 1});
    for (uint32_t i = 0; i < arity; i++) {
        VECTOR_PUSH(search->goal, (struct cell){CELL_VARIABLE | i, 1});
    }
    cells_append(to, goal + 1, goal->size - 1);
}

/* Goals such as those of up(X) :- up(s(X)) never repeat, though the whole relation may be small. */
static void watch_growth(struct goal_search *search, struct procedure *procedure, uint32_t number)
{
    const struct cell *const *goals = search->tables.goals.terms.items;
    const struct cell *goal = goals[number];
    if (goal->size == symbol_arity(search->symbols, goal->symbol) + 1) {
        return;
    }
    do {
        number = search->tables.all.items[number].caller;
    } while (number != NO_ITEM && goals[number]->symbol != goal->symbol);
    if (number != NO_ITEM && goal->size > goals[number]->size) {
        search->outgrown += goal->size;
        if (search->outgrown > MAX_OUTGROWN_SYMBOLS && search->control.tester.tests == 0) {
            procedure->is_generalised = true;
            VECTOR_PUSH(search->generalised, procedure);
        }
    }
}

static enum consumer_kind consumer_kind_of(const struct goal_search *search, uint32_t owner,
                                           const struct goal_list *list)
{
    const struct goal_table *root = &search->tables.all.items[search->root];
    return owner == search->root && list->goals.count == 1 && list->instance->size > 1 &&
                   root->consumers[CONSUMERS_FEEDING].tuples.count == 0
               ? CONSUMERS_FINAL
               : CONSUMERS_FEEDING;
}

bool search_add_consumer(struct goal_search *search, struct procedure *procedure,
                         const struct goal_list *list, struct error *error)
{
    struct listed_goal first = list->goals.items[0];
    cell_vector *tuple = &search->tuple;
    search_begin_tuple(search, search->tables.consumer);
    VECTOR_PUSH(*tuple, (struct cell){0});
    bool is_negation = !procedure && !search_is_rule_node(search, first.term);
    uint32_t arity = 0;
    if (is_negation) {
        search_copy_goal(search, first.term, NULL);
    } else if (!procedure) {
        arity = search_copy_rule_node(search, first.term, tuple);
    } else {
        (procedure->is_generalised ? copy_general_goal : search_copy_goal)(search, first.term,
                                                                           tuple);
        arity = cells_variable_span(search->goal.items, search->goal.count);
    }
    uint32_t number = 0;
    bool is_new = tables_find(&search->tables, search->goal.items, arity, &number);
    struct goal_table *table = &search->tables.all.items[number];
    uint32_t owner = table_number_of(&search->tables, list->instance);
    if (is_new) {
        table->caller = owner;
        table->place = first.place;
        table->is_negation = is_negation;
    }
    if (is_new && procedure && search->may_generalise) {
        watch_growth(search, procedure, number);
    }
    search->uncharged += search->goal.count;
    tuple->items[1] = (struct cell){table->functor, (uint32_t)tuple->count - 1};
    goal_list_write(list, 1, tuple);
    if (!search_end_tuple(search, error)) {
        return false;
    }
    if (search_is_new_tuple(search)) {
        tables_note_call(&search->tables, owner, number);
        tables_add_consumer(&search->tables, number, consumer_kind_of(search, owner, list),
                            tuple->items);
    }
    return goal_search_is_within_limits(search, error);
}

/* ---- Goals that are open */

/* A false match only tables a predicate that did not need it. */
static symbol_t digest_of(struct goal_search *search, const struct cell *goal)
{
    search_copy_goal(search, goal, NULL);
    search->uncharged += goal->size;
    char text[sizeof "0123456789abcdef"];
    snprintf(text, sizeof text, "%016" PRIx64,
             (uint64_t)XXH3_64bits(search->goal.items, goal->size * sizeof *goal));
    return symbol_intern(search->symbols, SYMBOL_RESERVED, text, strlen(text), 0);
}

bool search_is_note(const struct goal_search *search, struct listed_goal goal)
{
    return goal.term->symbol == search->control.note;
}

bool search_add_nesting_goal(struct goal_search *search, struct procedure *procedure,
                             struct goal_list *list, struct error *error)
{
    const struct cell *goal = list->goals.items[0].term;
    const struct cell note[] = {{search->control.note, 2}, {digest_of(search, goal), 1}};
    for (size_t i = 1; i < list->goals.count; i++) {
        if (search_is_note(search, list->goals.items[i]) &&
            list->goals.items[i].term[1].symbol == note[1].symbol) {
            procedure->is_tabled = true;
            return search_add_consumer(search, procedure, list, error);
        }
    }
    list->goals.items[0] = (struct listed_goal){note, NO_PLACE};
    bool ok = search_add_to_frontier(search, procedure, list, 0, goal, error);
    list->goals.items[0].term = goal;
    return ok;
}
