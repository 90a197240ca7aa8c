#include "models/query/plan.h"

#include <assert.h>

#define NONE UINT32_MAX

/* What an attribute of an intermediate relation stands for. */
struct column {
    uint32_t goal;      /* its place in the plan, or NONE if the answer does not need it */
    uint32_t attribute; /* of that goal's relation */
    uint32_t variable;  /* the query variable whose value it is, or NONE */
};

typedef VECTOR(struct column) column_vector;
typedef VECTOR(uint32_t) number_vector;

struct variable {
    uint32_t goals;         /* that hold it */
    uint32_t goals_to_come; /* that hold it and are not yet joined */
    uint32_t in_goal;       /* scratch: its occurrences in one goal */
};

struct planner {
    const struct symbols *symbols;
    const struct query *query;
    struct variable *variables;
    bool *is_planned; /* by goal */
    struct plan plan;
};

uint32_t predicate_attributes(const struct symbols *symbols, const struct predicate *predicate)
{
    return symbol_arity(symbols, predicate->functor) + predicate->has_rules;
}

void clause_to_tuple(const struct predicate *predicate, const struct cell *clause,
                     cell_vector *tuple)
{
    const struct cell *first = clause_head(clause) + 1;
    tuple->count = 0;
    cells_append(tuple, first, (size_t)(term_next(clause) - first));
    if (predicate->has_rules && !clause_is_rule(clause)) {
        VECTOR_PUSH(*tuple, (struct cell){SYMBOL_NO_BODY, 1});
    }
}

/* Lists a goal's distinct variables, and leaves their occurrences in `in_goal`. */
static number_vector goal_variables(struct planner *planner, uint32_t index)
{
    const struct cell *goal = planner->query->goals.items[index].term;
    number_vector found = {0};
    for (const struct cell *cell = goal; cell < term_next(goal); cell++) {
        if (cell_is_variable(cell)) {
            planner->variables[cell_variable(cell)].in_goal = 0;
        }
    }
    for (const struct cell *cell = goal; cell < term_next(goal); cell++) {
        if (cell_is_variable(cell) && planner->variables[cell_variable(cell)].in_goal++ == 0) {
            VECTOR_PUSH(found, cell_variable(cell));
        }
    }
    return found;
}

/* The first goal that shares a variable with those before, to put off cross products. */
static uint32_t next_goal(const struct planner *planner)
{
    uint32_t first = NONE;
    for (uint32_t index = 0; index < planner->query->goals.count; index++) {
        if (planner->is_planned[index]) {
            continue;
        }
        const struct cell *goal = planner->query->goals.items[index].term;
        for (const struct cell *cell = goal; cell < term_next(goal); cell++) {
            if (cell_is_variable(cell)) {
                const struct variable *variable = &planner->variables[cell_variable(cell)];
                if (variable->goals_to_come < variable->goals) {
                    return index;
                }
            }
        }
        first = first == NONE ? index : first;
    }
    return first;
}

/* For each query variable, the first column that holds it, or NONE. */
static uint32_t *columns_by_variable(const struct planner *planner, const column_vector *columns)
{
    uint32_t *found = allocate(planner->query->variable_count, sizeof *found);
    for (uint32_t variable = 0; variable < planner->query->variable_count; variable++) {
        found[variable] = NONE;
    }
    for (uint32_t i = (uint32_t)columns->count; i-- > 0;) {
        if (columns->items[i].variable != NONE) {
            found[columns->items[i].variable] = i;
        }
    }
    return found;
}

static bool is_needed(const struct planner *planner, const struct column *column)
{
    return column->goal != NONE ||
           (column->variable != NONE && planner->variables[column->variable].goals_to_come > 0);
}

/* Completes an operand whose selection holds its key, and adds what it keeps to `result`. */
static void select_rest(const struct planner *planner, const column_vector *columns,
                        struct operand *operand, column_vector *result)
{
    size_t keys = operand->selection.count;
    bool *is_key = allocate(columns->count, sizeof *is_key);
    for (size_t i = 0; i < keys; i++) {
        assert(columns->items && operand->selection.items[i] < columns->count);
        is_key[operand->selection.items[i]] = true;
        operand->keep_key |= is_needed(planner, &columns->items[operand->selection.items[i]]);
    }
    for (uint32_t i = 0; i < columns->count; i++) {
        if (!is_key[i] && is_needed(planner, &columns->items[i])) {
            VECTOR_PUSH(operand->selection, i);
        }
    }
    for (size_t i = operand->keep_key ? 0 : keys; i < operand->selection.count; i++) {
        VECTOR_PUSH(*result, columns->items[operand->selection.items[i]]);
    }
    operand->attributes = (uint32_t)columns->count;
    free(is_key);
}

/* Completes a step whose selections hold their keys. Consumes both operands' columns. */
static column_vector finish_step(const struct planner *planner, struct join_step *step,
                                 column_vector *left, column_vector *right)
{
    column_vector result = {0};
    step->keys = (uint32_t)step->operands[0].selection.count;
    select_rest(planner, left, &step->operands[0], &result);
    select_rest(planner, right, &step->operands[1], &result);
    step->result_attributes = (uint32_t)result.count;
    VECTOR_FREE(*left);
    VECTOR_FREE(*right);
    return result;
}

/* Adds the goal's bound arguments to its restriction's key, or else its repeated variables. Those
 * come last, because an engine's filter sees nothing past a variable. */
static void add_to_key(const struct planner *planner, struct plan_goal *goal, bool takes_variables,
                       column_vector *pattern)
{
    const struct cell *term = planner->query->goals.items[goal->index].term;
    struct operand *operands = goal->restriction.operands;
    uint32_t attribute = 0;
    for (const struct cell *argument = term + 1; argument < term_next(term);
         argument = term_next(argument), attribute++) {
        if (cell_is_variable(argument)
                ? takes_variables && planner->variables[cell_variable(argument)].in_goal > 1
                : !takes_variables) {
            VECTOR_PUSH(operands[0].selection, attribute);
            VECTOR_PUSH(operands[1].selection, (uint32_t)pattern->count);
            VECTOR_PUSH(*pattern, (struct column){NONE, NONE, NONE});
            cells_append(&goal->pattern, argument, argument->size);
        }
    }
}

/* Plans a goal's restriction, if it needs one. Returns the columns of the relation so made. */
static column_vector plan_restriction(const struct planner *planner, struct plan_goal *goal,
                                      const number_vector *variables)
{
    const struct cell *term = planner->query->goals.items[goal->index].term;
    uint32_t place = (uint32_t)planner->plan.goals.count;
    column_vector stored = {0};
    column_vector pattern = {0};

    uint32_t attribute = 0;
    for (const struct cell *argument = term + 1; argument < term_next(term);
         argument = term_next(argument), attribute++) {
        uint32_t variable = cell_is_variable(argument) ? cell_variable(argument) : NONE;
        VECTOR_PUSH(stored, (struct column){place, attribute, variable});
    }
    add_to_key(planner, goal, false, &pattern);
    add_to_key(planner, goal, true, &pattern);
    if (goal->predicate->has_rules) {
        VECTOR_PUSH(stored, (struct column){place, attribute, NONE});
    }
    goal->is_restricted = pattern.count > 0 || planner->query->goals.count == 1;
    if (!goal->is_restricted) {
        return stored;
    }

    uint32_t *column_of = columns_by_variable(planner, &stored);
    for (size_t i = 0; i < variables->count; i++) {
        uint32_t variable = variables->items[i];
        if (column_of[variable] == NONE && planner->variables[variable].goals > 1) {
            VECTOR_PUSH(pattern, (struct column){NONE, NONE, variable});
            VECTOR_PUSH(goal->pattern, (struct cell){CELL_VARIABLE | variable, 1});
        }
    }
    free(column_of);
    cells_number_variables(goal->pattern.items, goal->pattern.count);
    return finish_step(planner, &goal->restriction, &stored, &pattern);
}

/* The key is the shared variables, in order of first appearance in the query. */
static column_vector plan_join(const struct planner *planner, struct join_step *step,
                               column_vector *left, column_vector *right)
{
    uint32_t *on_left = columns_by_variable(planner, left);
    uint32_t *on_right = columns_by_variable(planner, right);
    for (uint32_t variable = 0; variable < planner->query->variable_count; variable++) {
        if (on_left[variable] != NONE && on_right[variable] != NONE) {
            assert(right->items);
            VECTOR_PUSH(step->operands[0].selection, on_left[variable]);
            VECTOR_PUSH(step->operands[1].selection, on_right[variable]);
            right->items[on_right[variable]].variable = NONE; /* the left column will serve */
        }
    }
    free(on_left);
    free(on_right);
    return finish_step(planner, step, left, right);
}

static column_vector add_goal(struct planner *planner, column_vector *so_far)
{
    uint32_t index = next_goal(planner);
    struct plan_goal goal = {
        .index = index,
        .predicate = planner->query->goals.items[index].predicate,
    };
    number_vector variables = goal_variables(planner, index);
    column_vector columns = plan_restriction(planner, &goal, &variables);

    planner->is_planned[index] = true;
    for (size_t i = 0; i < variables.count; i++) {
        planner->variables[variables.items[i]].goals_to_come--;
    }
    VECTOR_FREE(variables);
    if (planner->plan.goals.count > 0) {
        columns = plan_join(planner, &goal.join, so_far, &columns);
    }
    goal.columns.count = predicate_attributes(planner->symbols, goal.predicate);
    VECTOR_RESERVE(goal.columns, goal.columns.count);
    VECTOR_PUSH(planner->plan.goals, goal);
    return columns;
}

struct plan plan_query(const struct symbols *symbols, const struct query *query)
{
    struct planner planner = {
        .symbols = symbols,
        .query = query,
        .variables = allocate(query->variable_count, sizeof *planner.variables),
        .is_planned = allocate(query->goals.count, sizeof *planner.is_planned),
    };
    for (uint32_t index = 0; index < query->goals.count; index++) {
        number_vector variables = goal_variables(&planner, index);
        for (size_t i = 0; i < variables.count; i++) {
            struct variable *variable = &planner.variables[variables.items[i]];
            variable->goals_to_come = ++variable->goals;
        }
        VECTOR_FREE(variables);
    }

    column_vector columns = {0};
    while (planner.plan.goals.count < query->goals.count) {
        columns = add_goal(&planner, &columns);
    }
    for (uint32_t i = 0; i < columns.count; i++) {
        const struct column *column = &columns.items[i];
        if (column->goal != NONE) {
            planner.plan.goals.items[column->goal].columns.items[column->attribute] = i;
        }
    }
    VECTOR_FREE(columns);
    free(planner.variables);
    free(planner.is_planned);
    return planner.plan;
}

void plan_free(struct plan *plan)
{
    for (size_t i = 0; i < plan->goals.count; i++) {
        struct plan_goal *goal = &plan->goals.items[i];
        for (int side = 0; side < 2; side++) {
            VECTOR_FREE(goal->restriction.operands[side].selection);
            VECTOR_FREE(goal->join.operands[side].selection);
        }
        VECTOR_FREE(goal->pattern);
        VECTOR_FREE(goal->columns);
    }
    VECTOR_FREE(plan->goals);
}
