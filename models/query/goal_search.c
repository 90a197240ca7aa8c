#include "models/query/goal_search.h"

#include "models/query/rule_node.h"
#include "models/query/tabled_goal.h"

static const struct goal_table *owner_of(const struct goal_search *search,
                                         const struct goal_list *list)
{
    return &search->tables.all.items[table_number_of(&search->tables, list->instance)];
}

static bool park(struct goal_search *search, const struct goal_list *list, struct error *error)
{
    search_begin_tuple(search, search->tables.consumer);
    VECTOR_PUSH(search->tuple, (struct cell){SYMBOL_NIL, 1});
    goal_list_write(list, 0, &search->tuple);
    if (!search_end_tuple(search, error)) {
        return false;
    }
    tables_park(&search->tables, table_number_of(&search->tables, list->instance),
                search->tuple.items);
    return goal_search_is_within_limits(search, error);
}

static bool file_list(void *context, struct goal_list *list, struct error *error)
{
    struct goal_search *search = context;
    if (search->tables.dormant > 0 && owner_of(search, list)->is_dormant) {
        return park(search, list, error);
    }
    if (list->goals.count == 0) {
        return search_add_answer(search, list->instance, error);
    }
    if (owner_of(search, list)->is_settled) {
        return true;
    }
    struct listed_goal first = list->goals.items[0];
    if (first.place != NO_PLACE &&
        tester_kind(&search->control.tester, first.term) == BUILT_IN_NOT) {
        search->control.tester.tests++;
        return search_add_consumer(search, NULL, list, error);
    }
    if (search_is_rule_node(search, first.term)) {
        return search_add_consumer(search, NULL, list, error);
    }
    struct procedure *procedure = program_require(search->program, first.term, error);
    if (!procedure) {
        error_add_place(error, "%s", symbol_text(search->symbols, first.place, NULL));
        return false;
    }
    if (procedure->is_tabled && !search_unfolds(search, procedure, first.term)) {
        return search_add_consumer(search, procedure, list, error);
    }
    /* A last goal makes its list no longer. */
    if (procedure->nests && list->goals.count > 1 &&
        !search_is_note(search, list->goals.items[1])) {
        return search_add_nesting_goal(search, procedure, list, error);
    }
    return search_add_to_frontier(search, procedure, list, 1, first.term, error);
}

/* Starts `search->list` with a body's goals. Returns whether any has been given the place. */
static bool list_body(struct goal_search *search, const struct cell *body, symbol_t place)
{
    bool is_placed = false;
    search->list.goals.count = 0;
    for (const struct cell *goal = body; body && goal < term_next(body);) {
        if (goal->symbol == SYMBOL_COMMA) {
            goal++;
            continue;
        }
        bool is_relation = program_find(search->program, goal);
        VECTOR_PUSH(search->list.goals, (struct listed_goal){goal, is_relation ? NO_PLACE : place});
        is_placed |= !is_relation;
        goal = term_next(goal);
    }
    return is_placed;
}

bool goal_search_advance(struct goal_search *search, const struct cell *clause,
                         struct procedure *procedure, uint32_t number,
                         const struct cell *attributes, struct error *error)
{
    const struct cell *body = clause && clause_is_rule(clause) ? term_next(clause + 1) : NULL;
    const struct cell *node = body ? search_rule_node(search, procedure, number, clause) : NULL;
    if (node) {
        search->list.goals.count = 0;
        VECTOR_PUSH(search->list.goals, (struct listed_goal){node, NO_PLACE});
    } else if (list_body(search, body, NO_PLACE)) {
        list_body(search, body, procedure_place(procedure, number, search->symbols));
    }
    goal_list_read(&search->list, attributes);
    return control_run(&search->control, &search->list, error);
}

static bool start_list(struct goal_search *search, struct listed_goal goals,
                       const struct cell *instance, struct error *error)
{
    list_body(search, search->is_drawing ? search_skeleton(search, goals.term) : goals.term,
              goals.place);
    search->list.instance = instance;
    return control_run(&search->control, &search->list, error);
}

static bool start_table(struct goal_search *search, uint32_t number, cell_vector *instance,
                        struct error *error)
{
    const struct goal_table *table = &search->tables.all.items[number];
    const struct cell *goal = search->tables.goals.terms.items[number];
    uint32_t arity = symbol_arity(search->symbols, table->functor);
    instance->count = 0;
    VECTOR_PUSH(*instance, (struct cell){table->functor, arity + 1});
    for (uint32_t i = 0; i < arity; i++) {
        VECTOR_PUSH(*instance, (struct cell){CELL_VARIABLE | i, 1});
    }
    if (table->is_negation) {
        return start_list(search, (struct listed_goal){goal + 1, table->place}, instance->items,
                          error);
    }
    if (search_is_rule_node(search, goal)) {
        struct listed_goal body = {term_next(goal + RULE_NODE_HEAD), goal[RULE_NODE_PLACE].symbol};
        return start_list(search, body, instance->items, error);
    }
    struct goal_list nothing_more = {.instance = instance->items};
    return search_add_to_frontier(search, program_find(search->program, goal), &nothing_more, 0,
                                  goal, error);
}

bool goal_search_catch_up(struct goal_search *search, struct error *error)
{
    cell_vector instance = {0};
    bool ok = true;
    while (ok && search->started < search->tables.all.count) {
        ok = start_table(search, (uint32_t)search->started++, &instance, error);
    }
    VECTOR_FREE(instance);
    return ok && search_enter_answers(search, error);
}

/* Whether the rule only asks for the table of its one goal, which can then serve as the query's. */
static bool is_one_table(struct goal_search *search, const struct cell *head,
                         const struct cell *body)
{
    const struct procedure *procedure = program_find(search->program, body);
    if (!procedure || !procedure->is_tabled || procedure->is_generalised ||
        search_unfolds(search, procedure, body)) {
        return false;
    }
    search_begin_tuple(search, head->symbol);
    search_copy_goal(search, body, &search->tuple);
    search->tuple.items[0].size = (uint32_t)search->tuple.count;
    return head->size == search->tuple.count &&
           memcmp(head, search->tuple.items, head->size * sizeof *head) == 0;
}

/* No goal is a variable, so this table is the query's alone. Returns its functor. */
static symbol_t find_own_root(struct goal_search *search, uint32_t arity)
{
    search->started +=
        tables_find(&search->tables, &(struct cell){CELL_VARIABLE, 1}, arity, &search->root);
    return search->tables.all.items[search->root].functor;
}

bool goal_search_draw(struct goal_search *search, const struct predicate *rules, symbol_t place,
                      struct error *error)
{
    search->is_drawing = search->tables.never_settle = true;
    const struct cell instance = {find_own_root(search, 0), 1};
    bool ok = true;
    for (uint32_t i = 0; ok && i < rules->clauses.count; i++) {
        const struct cell *body = term_next(clause_head(rules->clauses.items[i].term));
        ok = start_list(search, (struct listed_goal){body, place}, &instance, error);
    }
    return ok;
}

bool goal_search_add_rule(struct goal_search *search, const struct cell *rule, size_t count,
                          symbol_t place, struct error *error)
{
    const struct cell *head = clause_head(rule);
    const struct cell *body = term_next(head);
    uint32_t arity = symbol_arity(search->symbols, head->symbol);
    if (count == 1 && is_one_table(search, head, body)) {
        tables_find(&search->tables, search->goal.items, arity, &search->root);
        return true;
    }
    cell_vector instance = {0};
    cells_append(&instance, head, head->size);
    instance.items[0].symbol = find_own_root(search, arity);
    bool ok = start_list(search, (struct listed_goal){body, place}, instance.items, error);
    VECTOR_FREE(instance);
    return ok;
}

void goal_search_open(struct goal_search *search, struct program *program,
                      const struct solve_parameters *limits)
{
    struct symbols *symbols = knowledge_base_symbols(program->base);
    *search = (struct goal_search){
        program,
        limits,
        symbols,
        .control =
            control_new(program->base, symbol_numbered(symbols, "open", 0, 1), file_list, search),
        .tables = tables_new(symbols),
        .list = goal_list_new(symbols),
    };
}

void goal_search_close(struct goal_search *search)
{
    control_free(&search->control);
    frontier_free(&search->joining);
    frontier_free(&search->next);
    tables_free(&search->tables);
    digest_set_free(&search->seen);
    VECTOR_FREE(search->generalised);
    VECTOR_FREE(search->list.goals);
    VECTOR_FREE(search->answers);
    VECTOR_FREE(search->tuple);
    VECTOR_FREE(search->goal);
    VECTOR_FREE(search->node);
}
