#include "sim/ue/replay/tuple_names.h"

static attribute_sources stored_sources(const struct symbols *symbols, const struct plan_goal *goal)
{
    attribute_sources sources = {0};
    for (uint32_t i = 0; i < predicate_attributes(symbols, goal->predicate); i++) {
        VECTOR_PUSH(sources, (struct attribute_source){goal->predicate, .argument = i});
    }
    return sources;
}

/* The key of a restriction's one tuple is the goal's arguments that it restricts. */
static attribute_sources pattern_sources(const struct query *query, const struct plan_goal *goal)
{
    const struct join_step *step = &goal->restriction;
    attribute_sources sources = {0};
    for (uint32_t i = 0; i < step->operands[RIGHT].attributes; i++) {
        struct attribute_source source = {0};
        if (i < step->keys) {
            source.goal = query->goals.items[goal->index].term;
            source.argument = step->operands[LEFT].selection.items[i];
        }
        VECTOR_PUSH(sources, source);
    }
    return sources;
}

/* Consumes the operands' sources. The left tuples were made from `left_origins` clauses. */
static attribute_sources result_sources(const struct join_step *step, attribute_sources *operands,
                                        uint32_t left_origins)
{
    attribute_sources sources = {0};
    for (uint32_t side = 0; side < SIDES; side++) {
        const struct operand *operand = &step->operands[side];
        for (size_t i = operand->keep_key ? 0 : step->keys;
             operands[side].items && i < operand->selection.count; i++) {
            VECTOR_PUSH(sources, operands[side].items[operand->selection.items[i]]);
            VECTOR_LAST(sources).origin += side == RIGHT ? left_origins : 0;
        }
        VECTOR_FREE(operands[side]);
    }
    return sources;
}

/* Goes through the plan as the control processor does, as far as the task's step. */
void tuple_namer_begin(struct tuple_namer *namer, const struct join_task *task)
{
    tuple_namer_free(namer);
    namer->task = task;
    attribute_sources *operands = namer->sources;
    attribute_sources so_far = {0};
    for (uint32_t place = 0; place < task->plan->goals.count; place++) {
        const struct plan_goal *goal = &task->plan->goals.items[place];
        attribute_sources own = stored_sources(namer->symbols, goal);
        if (goal->is_restricted) {
            operands[LEFT] = own;
            operands[RIGHT] = pattern_sources(task->query, goal);
            if (task->step == &goal->restriction) {
                break;
            }
            own = result_sources(&goal->restriction, operands, 1);
        }
        if (place > 0) {
            operands[LEFT] = so_far;
            operands[RIGHT] = own;
            if (task->step == &goal->join) {
                return;
            }
            own = result_sources(&goal->join, operands, place);
        }
        so_far = own;
    }
    VECTOR_FREE(so_far);
}

void tuple_namer_free(struct tuple_namer *namer)
{
    VECTOR_FREE(namer->sources[LEFT]);
    VECTOR_FREE(namer->sources[RIGHT]);
}

/* A rule's body follows its last argument. NULL if there is no such term. */
static const struct cell *source_term(struct attribute_source source, const uint32_t *origins)
{
    const struct cell *whole = source.predicate
                                   ? source.predicate->clauses.items[origins[source.origin]].term
                                   : source.goal;
    if (!whole) {
        return NULL;
    }
    const struct cell *term = (source.predicate ? clause_head(whole) : whole) + 1;
    for (uint32_t i = 0; i < source.argument; i++) {
        term = term_next(term);
    }
    return term < term_next(whole) ? term : NULL;
}

static void name_instance(const struct tuple_namer *namer, const struct cell *general,
                          const struct cell *instance, struct variable_names *names)
{
    for (const struct cell *end = term_next(general); general < end; general++) {
        if (!cell_is_variable(general) && general->symbol != instance->symbol) {
            return;
        }
        if (cell_is_variable(general) && cell_is_variable(instance)) {
            variable_names_set(names, cell_variable(instance),
                               source_names_get(namer->source_names, general));
        }
        instance = cell_is_variable(general) ? term_next(instance) : instance + 1;
    }
}

void name_record_variables(const struct tuple_namer *namer, uint32_t side, const word_list *record,
                           struct variable_names *names)
{
    const struct relation *relation = namer->task->inputs[side];
    const struct operand *operand = &namer->task->step->operands[side];
    cell_vector cells = {0};
    uint32_t id = UINT32_MAX;
    for (size_t i = 0; i < record->count; i++) {
        if (word_is_symbol(record->items[i])) {
            VECTOR_PUSH(cells, cell_from_word(record->items[i]));
        } else {
            id = word_value(record->items[i]);
        }
    }
    /* Faulty hardware may put out anything. */
    if (id < relation->places.count && cells.count > 0 &&
        cells_measure(namer->symbols, cells.items, cells.count) == operand->selection.count) {
        const struct cell *attribute = cells.items;
        for (size_t i = 0; i < operand->selection.count; i++, attribute = term_next(attribute)) {
            const struct cell *general =
                source_term(namer->sources[side].items[operand->selection.items[i]],
                            relation_origins(relation, id));
            if (general) {
                name_instance(namer, general, attribute, names);
            }
        }
    }
    VECTOR_FREE(cells);
}
