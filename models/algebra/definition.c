#include "algebra/definition.h"

#include "algebra/pair_unifier.h"
#include "term/spelling.h"
#include "term/store.h"

/* The whole formula, or a disjunction within it. */
struct part {
    const struct cell *formula;
    cell_vector head;   /* a disjunction's has the variables that it shares with the rest */
    size_t first_inner; /* the disjunctions directly within it, in order, start at this part */
    struct derived_relation relation;
};

struct evaluation {
    struct knowledge_base *base;
    struct joiner joiner;
    const struct cell *definition;
    uint32_t variable_count;
    VECTOR(struct part) parts; /* each before those within it */

    /* Of the branch being joined: */
    struct part *part;
    struct query query;
    const struct cell **values; /* by variable */
    cell_vector instance;
    uint64_t work;
};

void derived_relation_free(struct derived_relation *relation)
{
    VECTOR_FREE(relation->predicate.clauses);
    term_set_free(&relation->terms);
}

static bool is_disjunction(const struct evaluation *evaluation, const struct cell *term)
{
    return term_is(evaluation->base->symbols, term, ";", 2);
}

static term_vector branches_of(const struct evaluation *evaluation, const struct cell *formula)
{
    term_vector branches = {0};
    for (const struct cell *cell = formula; cell < term_next(formula);) {
        if (is_disjunction(evaluation, cell)) {
            cell++;
        } else {
            VECTOR_PUSH(branches, cell);
            cell = term_next(cell);
        }
    }
    return branches;
}

static cell_vector head_for(const struct evaluation *evaluation, const struct cell *disjunction)
{
    enum {
        INSIDE = 1,
        OUTSIDE = 2
    };
    const struct cell *definition = evaluation->definition;
    uint8_t *seen = allocate(evaluation->variable_count, sizeof *seen);
    for (const struct cell *cell = definition; cell < term_next(definition); cell++) {
        if (cell_is_variable(cell)) {
            seen[cell_variable(cell)] |=
                cell > disjunction && cell < term_next(disjunction) ? INSIDE : OUTSIDE;
        }
    }
    cell_vector head = {0};
    VECTOR_PUSH(head, (struct cell){0});
    for (uint32_t variable = 0; variable < evaluation->variable_count; variable++) {
        if (seen[variable] == (INSIDE | OUTSIDE)) {
            VECTOR_PUSH(head, (struct cell){CELL_VARIABLE | variable, 1});
        }
    }
    free(seen);
    uint32_t size = (uint32_t)head.count;
    head.items[0] = (struct cell){symbol_numbered(evaluation->base->symbols, "or",
                                                  (uint32_t)evaluation->parts.count, size - 1),
                                  size};
    return head;
}

static const struct predicate *relation_of(const struct evaluation *evaluation,
                                           const struct cell *goal, struct error *error)
{
    const struct predicate *predicate = store_goal_predicate(evaluation->base, goal, error);
    if (!predicate || !predicate->has_rules) {
        return predicate;
    }
    text_buffer name = {0};
    spell_indicator(evaluation->base->symbols, predicate->functor, &name);
    error_set(error, STATUS_BAD_INPUT,
              "%s has rules, whose bodies := would lose; use join or solve", text_terminate(&name));
    VECTOR_FREE(name);
    return NULL;
}

/* Lists the parts, and finds any goal that is not a relation before the first join is made. */
static bool find_parts(struct evaluation *evaluation, struct error *error)
{
    bool ok = true;
    for (size_t n = 0; ok && n < evaluation->parts.count; n++) {
        evaluation->parts.items[n].first_inner = evaluation->parts.count;
        term_vector branches = branches_of(evaluation, evaluation->parts.items[n].formula);
        term_vector goals = {0};
        for (size_t i = 0; i < branches.count; i++) {
            term_conjuncts(branches.items[i], &goals);
        }
        for (size_t i = 0; ok && i < goals.count; i++) {
            if (is_disjunction(evaluation, goals.items[i])) {
                struct part inner = {goals.items[i], .head = head_for(evaluation, goals.items[i])};
                VECTOR_PUSH(evaluation->parts, inner);
            } else {
                ok = relation_of(evaluation, goals.items[i], error) != NULL;
            }
        }
        VECTOR_FREE(branches);
        VECTOR_FREE(goals);
    }
    return ok;
}

/* An answer is an instance of the goals, so the two can be read side by side. */
static void read_values(struct evaluation *evaluation, const struct cell *instance)
{
    for (size_t i = 0; i < evaluation->query.goals.count; i++) {
        const struct cell *goal = evaluation->query.goals.items[i].term;
        for (const struct cell *cell = goal; cell < term_next(goal); cell++) {
            if (cell_is_variable(cell)) {
                evaluation->values[cell_variable(cell)] = instance;
            }
            instance = cell_is_variable(cell) ? term_next(instance) : instance + 1;
        }
    }
}

static bool project(void *context, const struct answer *answer, struct error *error)
{
    struct evaluation *evaluation = context;
    const cell_vector *head = &evaluation->part->head;
    cell_vector *instance = &evaluation->instance;
    read_values(evaluation, answer->cells);
    instance->count = 0;
    for (const struct cell *cell = head->items; cell < head->items + head->count; cell++) {
        const struct cell *value =
            cell_is_variable(cell) ? evaluation->values[cell_variable(cell)] : NULL;
        if (value) {
            cells_append(instance, value, value->size);
        } else { /* a variable that this branch leaves free is kept apart from the answer's */
            uint32_t apart = cell_is_variable(cell) ? (uint32_t)answer->cell_count : 0;
            VECTOR_PUSH(*instance, (struct cell){.symbol = cell->symbol + apart});
        }
        if (instance->count > MAX_TERM_SYMBOLS) {
            return refuse_large_result(error);
        }
    }
    cells_measure(evaluation->base->symbols, instance->items, instance->count);
    evaluation->work += instance->count;

    struct derived_relation *relation = &evaluation->part->relation;
    struct clause added;
    if (term_set_add(&relation->terms, instance->items, &added)) {
        VECTOR_PUSH(relation->predicate.clauses, added);
    }
    return true;
}

static bool join_branch(struct evaluation *evaluation, const struct cell *branch,
                        size_t *next_inner, struct error *error)
{
    term_vector goals = {0};
    term_conjuncts(branch, &goals);
    evaluation->query.goals.count = 0;
    for (size_t i = 0; i < goals.count; i++) {
        struct goal goal = {goals.items[i], NULL};
        if (is_disjunction(evaluation, goal.term)) {
            const struct part *inner = &evaluation->parts.items[(*next_inner)++];
            goal = (struct goal){inner->head.items, &inner->relation.predicate};
        } else {
            goal.predicate = knowledge_base_find(evaluation->base, goal.term->symbol);
        }
        VECTOR_PUSH(evaluation->query.goals, goal);
    }
    VECTOR_FREE(goals);

    const struct joiner *joiner = &evaluation->joiner;
    evaluation->values = allocate(evaluation->variable_count, sizeof(const struct cell *));
    evaluation->work = 0;
    bool ok = joiner->join(joiner->context, &evaluation->query,
                           (struct answer_sink){evaluation, project}, error) &&
              joiner->charge(joiner->context, evaluation->work, error);
    free(evaluation->values);
    return ok;
}

static bool evaluate_part(struct evaluation *evaluation, struct part *part, struct error *error)
{
    evaluation->part = part;
    part->relation.predicate =
        (struct predicate){.functor = part->head.items[0].symbol, .is_derived = true};
    term_vector branches = branches_of(evaluation, part->formula);
    size_t next_inner = part->first_inner;
    bool ok = true;
    for (size_t i = 0; ok && i < branches.count; i++) {
        ok = join_branch(evaluation, branches.items[i], &next_inner, error);
    }
    VECTOR_FREE(branches);
    return ok;
}

bool definition_evaluate(struct knowledge_base *base, struct joiner joiner,
                         const struct cell *definition, uint32_t variable_count,
                         struct derived_relation *result, struct error *error)
{
    struct evaluation evaluation = {base, joiner, definition, variable_count,
                                    .query.variable_count = variable_count};
    const struct cell *head = definition + 1;
    struct part whole = {.formula = term_next(head)};
    cells_append(&whole.head, head, head->size);
    VECTOR_PUSH(evaluation.parts, whole);

    bool ok = find_parts(&evaluation, error);
    for (size_t n = evaluation.parts.count; ok && n-- > 0;) {
        ok = evaluate_part(&evaluation, &evaluation.parts.items[n], error);
    }

    *result = evaluation.parts.items[0].relation;
    for (size_t n = 0; n < evaluation.parts.count; n++) {
        struct part *part = &evaluation.parts.items[n];
        if (n > 0) {
            joiner.forget(joiner.context, &part->relation.predicate);
            derived_relation_free(&part->relation);
        }
        VECTOR_FREE(part->head);
    }
    VECTOR_FREE(evaluation.parts);
    VECTOR_FREE(evaluation.query.goals);
    VECTOR_FREE(evaluation.instance);
    return ok;
}
