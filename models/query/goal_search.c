#include "models/query/goal_search.h"

#include <inttypes.h>
#include <xxhash.h>

#include "models/query/completion.h"

enum {
    /* What filing a goal list costs beyond its symbols, so that the limit on work follows time. */
    WORK_PER_LIST = 32,
    /* No goal list is smaller, so a search that could hold all its lists forgets none. */
    LEAST_LIST_SYMBOLS = 3,
    /* Answers are entered so many at a time, since each must wait for the computer's memory. */
    BATCH_SYMBOLS = 128,
    /* Goals that have outgrown their callers by this much are taken to grow for ever. */
    MAX_OUTGROWN_SYMBOLS = 50000,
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

static void begin_tuple(struct goal_search *search, symbol_t functor)
{
    search->tuple.count = 0;
    VECTOR_PUSH(search->tuple, (struct cell){.symbol = functor});
}

static bool end_tuple(struct goal_search *search, struct error *error)
{
    cell_vector *tuple = &search->tuple;
    tuple->items[0].size = (uint32_t)tuple->count;
    search->uncharged += tuple->count;
    return tuple->count <= MAX_TERM_SYMBOLS || refuse_large_result(error);
}

/* Forgetting costs only work done twice, so what was seen counts towards no limit. */
static bool is_new_tuple(struct goal_search *search)
{
    search->work += WORK_PER_LIST;
    if (search->seen.count > search->limits->max_symbols / LEAST_LIST_SYMBOLS) {
        digest_set_free(&search->seen);
    }
    cells_number_variables(search->tuple.items, search->tuple.count);
    return digest_set_add(&search->seen, 0, search->tuple.items, search->tuple.count);
}

static bool enter_answers(struct goal_search *search, struct error *error)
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

static bool add_answer(struct goal_search *search, const struct cell *instance, struct error *error)
{
    cell_vector *batch = &search->answers;
    VECTOR_PUSH(*batch, (struct cell){search->tables.answer, instance->size + 1});
    cells_append(batch, instance, instance->size);
    term_set_prefetch(&search->tables.answers, &VECTOR_LAST(*batch) - instance->size);
    search->uncharged += instance->size + 1;
    return batch->count < BATCH_SYMBOLS || enter_answers(search, error);
}

static bool add_to_frontier(struct goal_search *search, const struct procedure *procedure,
                            const struct goal_list *list, size_t rest, const struct cell *goal,
                            struct error *error)
{
    search->tuple.count = 0;
    cells_append(&search->tuple, goal, goal->size);
    goal_list_write(list, rest, &search->tuple);
    if (!end_tuple(search, error)) {
        return false;
    }
    if (is_new_tuple(search)) {
        frontier_add(&search->next, search->symbols, procedure->predicate, search->tuple.items);
    }
    return goal_search_is_within_limits(search, error);
}

/* ---- Tables */

/* Copies the goal to `search->goal`, renumbered, and appends its distinct variables to `to`. */
static void copy_goal(struct goal_search *search, const struct cell *goal, cell_vector *to)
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

/* The list's first goal is the procedure's or, with none, a negation. */
static bool add_consumer(struct goal_search *search, struct procedure *procedure,
                         const struct goal_list *list, struct error *error)
{
    struct listed_goal first = list->goals.items[0];
    cell_vector *tuple = &search->tuple;
    begin_tuple(search, search->tables.consumer);
    VECTOR_PUSH(*tuple, (struct cell){0});
    if (procedure && procedure->is_generalised) {
        copy_general_goal(search, first.term, tuple);
    } else {
        copy_goal(search, first.term, procedure ? tuple : NULL);
    }
    uint32_t arity = procedure ? cells_variable_span(search->goal.items, search->goal.count) : 0;
    uint32_t number = 0;
    bool is_new = tables_find(&search->tables, search->goal.items, arity, &number);
    struct goal_table *table = &search->tables.all.items[number];
    uint32_t owner = table_number_of(&search->tables, list->instance);
    if (is_new) {
        table->caller = owner;
        table->place = first.place;
        table->is_negation = !procedure;
    }
    if (is_new && procedure && search->may_generalise) {
        watch_growth(search, procedure, number);
    }
    search->uncharged += search->goal.count;
    tuple->items[1] = (struct cell){table->functor, (uint32_t)tuple->count - 1};
    goal_list_write(list, 1, tuple);
    if (!end_tuple(search, error)) {
        return false;
    }
    if (is_new_tuple(search)) {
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
    copy_goal(search, goal, NULL);
    search->uncharged += goal->size;
    char text[sizeof "0123456789abcdef"];
    snprintf(text, sizeof text, "%016" PRIx64,
             (uint64_t)XXH3_64bits(search->goal.items, goal->size * sizeof *goal));
    return symbol_intern(search->symbols, SYMBOL_RESERVED, text, strlen(text), 0);
}

static bool is_note(const struct goal_search *search, struct listed_goal goal)
{
    return goal.term->symbol == search->control.note;
}

static bool add_nesting_goal(struct goal_search *search, struct procedure *procedure,
                             struct goal_list *list, struct error *error)
{
    const struct cell *goal = list->goals.items[0].term;
    const struct cell note[] = {{search->control.note, 2}, {digest_of(search, goal), 1}};
    for (size_t i = 1; i < list->goals.count; i++) {
        if (is_note(search, list->goals.items[i]) &&
            list->goals.items[i].term[1].symbol == note[1].symbol) {
            procedure->is_tabled = true;
            return add_consumer(search, procedure, list, error);
        }
    }
    list->goals.items[0] = (struct listed_goal){note, NO_PLACE};
    bool ok = add_to_frontier(search, procedure, list, 0, goal, error);
    list->goals.items[0].term = goal;
    return ok;
}

/* ---- Goal lists */

static const struct goal_table *owner_of(const struct goal_search *search,
                                         const struct goal_list *list)
{
    return &search->tables.all.items[table_number_of(&search->tables, list->instance)];
}

static bool park(struct goal_search *search, const struct goal_list *list, struct error *error)
{
    begin_tuple(search, search->tables.consumer);
    VECTOR_PUSH(search->tuple, (struct cell){SYMBOL_NIL, 1});
    goal_list_write(list, 0, &search->tuple);
    if (!end_tuple(search, error)) {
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
        return add_answer(search, list->instance, error);
    }
    if (owner_of(search, list)->is_settled) {
        return true;
    }
    struct listed_goal first = list->goals.items[0];
    if (first.place != NO_PLACE &&
        tester_kind(&search->control.tester, first.term) == BUILT_IN_NOT) {
        search->control.tester.tests++;
        return add_consumer(search, NULL, list, error);
    }
    struct procedure *procedure = program_require(search->program, first.term, error);
    if (!procedure) {
        error_add_place(error, "%s", symbol_text(search->symbols, first.place, NULL));
        return false;
    }
    if (procedure->is_tabled) {
        return add_consumer(search, procedure, list, error);
    }
    /* A last goal makes its list no longer. */
    if (procedure->nests && list->goals.count > 1 && !is_note(search, list->goals.items[1])) {
        return add_nesting_goal(search, procedure, list, error);
    }
    return add_to_frontier(search, procedure, list, 1, first.term, error);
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

bool goal_search_advance(struct goal_search *search, const struct cell *body,
                         struct procedure *procedure, uint32_t clause,
                         const struct cell *attributes, struct error *error)
{
    if (list_body(search, body, NO_PLACE)) {
        list_body(search, body, procedure_place(procedure, clause, search->symbols));
    }
    goal_list_read(&search->list, attributes);
    return control_run(&search->control, &search->list, error);
}

static bool start_list(struct goal_search *search, struct listed_goal goals,
                       const struct cell *instance, struct error *error)
{
    list_body(search, goals.term, goals.place);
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
    struct goal_list nothing_more = {.instance = instance->items};
    return add_to_frontier(search, program_find(search->program, goal), &nothing_more, 0, goal,
                           error);
}

bool goal_search_catch_up(struct goal_search *search, struct error *error)
{
    cell_vector instance = {0};
    bool ok = true;
    while (ok && search->started < search->tables.all.count) {
        ok = start_table(search, (uint32_t)search->started++, &instance, error);
    }
    VECTOR_FREE(instance);
    return ok && enter_answers(search, error);
}

/* Whether the rule only asks for the table of its one goal, which can then serve as the query's. */
static bool is_one_table(struct goal_search *search, const struct cell *head,
                         const struct cell *body)
{
    const struct procedure *procedure = program_find(search->program, body);
    if (!procedure || !procedure->is_tabled || procedure->is_generalised) {
        return false;
    }
    begin_tuple(search, head->symbol);
    copy_goal(search, body, &search->tuple);
    search->tuple.items[0].size = (uint32_t)search->tuple.count;
    return head->size == search->tuple.count &&
           memcmp(head, search->tuple.items, head->size * sizeof *head) == 0;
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
    /* No goal is a variable, so this table is the query's alone. */
    search->started +=
        tables_find(&search->tables, &(struct cell){CELL_VARIABLE, 1}, arity, &search->root);
    cell_vector instance = {0};
    cells_append(&instance, head, head->size);
    instance.items[0].symbol = search->tables.all.items[search->root].functor;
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
}
