#include "models/software/executor.h"

#include <string.h>

/* One operand of a step. */
struct input {
    struct table *table;
    const struct predicate *predicate; /* NULL if the table is made for this step alone */
};

struct step_run {
    struct executor *executor;
    struct pairing pairing;
    enum side sides[2]; /* of the left and the right operand */
    item_vector origins;
    struct table *result; /* NULL if the tuples are answers */
    struct answer_builder *answers;
};

static struct table *table_new(const struct join_step *step, int operand, uint32_t origin_width)
{
    const struct operand *layout = &step->operands[operand];
    struct table *table = allocate(1, sizeof *table);
    table->keys = step->keys;
    table->origin_width = origin_width;
    table->layout.attributes = layout->attributes;
    for (size_t i = 0; i < layout->selection.count; i++) {
        VECTOR_PUSH(table->layout.selection, layout->selection.items[i]);
    }
    return table;
}

static void table_free(const struct executor *executor, struct table *table)
{
    if (!table) {
        return;
    }
    if (table->index) {
        executor->context.method->destroy(table->index);
    }
    VECTOR_FREE(table->layout.selection);
    VECTOR_FREE(table->rows);
    VECTOR_FREE(table->origins);
    for (int side = 0; side < 2; side++) {
        VECTOR_FREE(table->small_keys[side]);
        VECTOR_FREE(table->tallies[side]);
    }
    arena_free(&table->cells);
    free(table);
}

static uint32_t larger(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

/* Copies the tuple into the table's arena, with its attributes in the table's order. */
static struct row lay_out(struct executor *executor, struct table *table, const cell_vector *tuple)
{
    executor->attributes.count = 0;
    for (size_t i = 0; i < tuple->count; i += tuple->items[i].size) {
        VECTOR_PUSH(executor->attributes, &tuple->items[i]);
    }
    const struct cell *const *attributes = executor->attributes.items;
    const uint32_t *selection = table->layout.selection.items;
    uint32_t count = 1;
    uint32_t key_size = 1;
    for (size_t i = 0; i < table->layout.selection.count; i++) {
        count += attributes[selection[i]]->size;
        key_size = i < table->keys ? count : key_size;
    }
    struct cell *cells = arena_allocate(&table->cells, count * sizeof *cells);
    struct cell *next = cells;
    *next++ = (struct cell){KEY_SYMBOL, key_size};
    for (size_t i = 0; i < table->layout.selection.count; i++) {
        const struct cell *attribute = attributes[selection[i]];
        for (const struct cell *cell = attribute; cell < term_next(attribute); cell++) {
            *next++ = *cell;
        }
    }
    uint32_t variables = cells_number_variables(cells, count);
    table->max_variables = larger(table->max_variables, variables);
    return (struct row){cells, count, cells_variable_span(cells, key_size) & INT32_MAX,
                        variables == 0};
}

static void table_add(struct executor *executor, struct table *table, const cell_vector *tuple,
                      const uint32_t *origins)
{
    struct row row = lay_out(executor, table, tuple);
    executor->context.counts.rows++;
    executor->context.counts.tuple_cells += tuple->count;
    if (table->index) {
        index_insert(&executor->context, table->index, (uint32_t)table->rows.count, row.key);
    }
    VECTOR_PUSH(table->rows, row);
    table->live_rows++;
    table->key_cells += row.key->size;
    for (uint32_t i = 0; origins && i < table->origin_width; i++) {
        VECTOR_PUSH(table->origins, origins[i]);
    }
}

static void add_clause(struct executor *executor, struct kept_table kept, uint32_t index)
{
    clause_to_tuple(kept.predicate, kept.predicate->clauses.items[index].term, &executor->tuple);
    table_add(executor, kept.table, &executor->tuple, &index);
}

static bool has_layout(const struct table *table, const struct join_step *step, int operand)
{
    const struct operand *layout = &step->operands[operand];
    size_t count = layout->selection.count;
    return table->keys == step->keys && table->layout.selection.count == count &&
           (count == 0 || memcmp(table->layout.selection.items, layout->selection.items,
                                 count * sizeof(uint32_t)) == 0);
}

static struct input stored_input(struct executor *executor, const struct predicate *predicate,
                                 const struct join_step *step, int operand)
{
    for (size_t i = 0; i < executor->kept.count; i++) {
        struct kept_table kept = executor->kept.items[i];
        if (kept.predicate == predicate && has_layout(kept.table, step, operand)) {
            return (struct input){kept.table, predicate};
        }
    }
    struct kept_table kept = {predicate, table_new(step, operand, 1)};
    kept.table->is_stored = !predicate->is_derived;
    VECTOR_RESERVE(kept.table->rows, predicate->clauses.count);
    VECTOR_RESERVE(kept.table->origins, predicate->clauses.count);
    for (uint32_t index = 0; index < predicate->clauses.count; index++) {
        add_clause(executor, kept, index);
    }
    VECTOR_PUSH(executor->kept, kept);
    return (struct input){kept.table, predicate};
}

static void release(const struct executor *executor, struct input input)
{
    if (!input.predicate) {
        table_free(executor, input.table);
    }
}

static bool append_operand(struct step_run *run, int operand, uint32_t number)
{
    enum side side = run->sides[operand];
    const struct table *table = run->pairing.tables[side];
    struct row row = table->rows.items[number];
    for (uint32_t i = 0; i < table->origin_width; i++) {
        VECTOR_PUSH(run->origins, table->origins.items[(size_t)number * table->origin_width + i]);
    }
    pairing_count_copy(&run->pairing, side, number);
    uint32_t skipped = pairing_result_start(&run->pairing, side, &row);
    return bindings_apply(&run->executor->context.bindings,
                          (struct framed_term){row.key + skipped, run->pairing.frames[side]},
                          row.cell_count - skipped, &run->executor->tuple,
                          run->executor->context.error);
}

static bool take_pair(void *owner, const uint32_t rows[2])
{
    struct step_run *run = owner;
    struct index_context *context = &run->executor->context;
    cell_vector *tuple = &run->executor->tuple;
    bindings_begin_instance(&context->bindings, tuple);
    run->origins.count = 0;
    for (int operand = 0; operand < 2; operand++) {
        if (!append_operand(run, operand, rows[run->sides[operand]])) {
            return false;
        }
    }
    context->counts.result_cells += tuple->count;
    if (run->result) {
        table_add(run->executor, run->result, tuple, run->origins.items);
    } else if (!answer_builder_take(run->answers, tuple->items, tuple->count, run->origins.items,
                                    context->error)) {
        return false;
    }
    return index_poll(context);
}

static int lifetime(struct input input)
{
    return !input.predicate ? 0 : input.predicate->is_derived ? 1 : 2;
}

static bool is_left_stored(const struct input inputs[2])
{
    return lifetime(inputs[0]) != lifetime(inputs[1])
               ? lifetime(inputs[0]) > lifetime(inputs[1])
               : inputs[0].table->live_rows > inputs[1].table->live_rows;
}

/* Each column of an answer is part of the last result. Each goal adds a functor and a neck. */
static uint64_t safe_cells(const struct plan *plan)
{
    uint64_t parts = 1;
    for (size_t i = 0; i < plan->goals.count; i++) {
        parts += plan->goals.items[i].columns.count + 2;
    }
    return MAX_TERM_SYMBOLS / parts;
}

/* Releases the inputs. */
static bool run_step(struct executor *executor, const struct join_step *step,
                     const struct input inputs[2], struct table *result,
                     struct answer_builder *answers)
{
    struct index_context *context = &executor->context;
    struct step_run run = {executor, .result = result, .answers = answers};
    run.pairing = (struct pairing){context, .owner = &run, .take = take_pair};
    if (!result) {
        run.pairing.count = answers->sink.count;
        run.pairing.safe_cells = safe_cells(answers->plan);
    }
    struct bindings_mark mark = bindings_mark(&context->bindings);
    int stored_operand = is_left_stored(inputs) ? 0 : 1;
    for (int operand = 0; operand < 2; operand++) {
        enum side side = operand == stored_operand ? STORED : PROBING;
        run.sides[operand] = side;
        run.pairing.tables[side] = inputs[operand].table;
        run.pairing.keeps_key[side] = step->operands[operand].keep_key;
        run.pairing.frames[side] =
            bindings_frame(&context->bindings, inputs[operand].table->max_variables);
    }
    bool ok = inputs[0].table->live_rows == 0 || inputs[1].table->live_rows == 0 ||
              context->method->join(&run.pairing);
    bindings_undo(&context->bindings, mark);
    context->counts.joins++;
    context->counts.probe_cells += run.pairing.tables[PROBING]->key_cells;
    context->counts.probes += run.pairing.tables[PROBING]->live_rows;
    context->counts.unify_steps = context->bindings.steps;
    VECTOR_PUSH(executor->steps,
                (struct step_record){{inputs[0].predicate, inputs[1].predicate}, context->counts});
    VECTOR_FREE(run.origins);
    release(executor, inputs[0]);
    release(executor, inputs[1]);
    return ok && index_allows_candidates(context, 0);
}

static bool run_restriction(struct executor *executor, const struct plan_goal *goal,
                            struct table *result, struct answer_builder *answers)
{
    struct input inputs[2] = {stored_input(executor, goal->predicate, &goal->restriction, 0),
                              {table_new(&goal->restriction, 1, 0), NULL}};
    table_add(executor, inputs[1].table, &goal->pattern, NULL);
    return run_step(executor, &goal->restriction, inputs, result, answers);
}

/* Makes the goal an operand of the step. Release `input` either way. */
static bool prepare_goal(struct executor *executor, const struct plan_goal *goal,
                         const struct join_step *step, int operand, struct input *input)
{
    if (!goal->is_restricted) {
        *input = stored_input(executor, goal->predicate, step, operand);
        return true;
    }
    *input = (struct input){table_new(step, operand, 1), NULL};
    return run_restriction(executor, goal, input->table, NULL);
}

static bool run_joins(struct executor *executor, const struct plan *plan,
                      struct answer_builder *answers)
{
    const struct plan_goal *goals = plan->goals.items;
    struct input inputs[2];
    bool ok = prepare_goal(executor, &goals[0], &goals[1].join, 0, &inputs[0]);
    for (uint32_t place = 1; ok && place < plan->goals.count; place++) {
        if (!prepare_goal(executor, &goals[place], &goals[place].join, 1, &inputs[1])) {
            release(executor, inputs[1]);
            ok = false;
            break;
        }
        struct table *result =
            place + 1 < plan->goals.count ? table_new(&goals[place + 1].join, 0, place + 1) : NULL;
        ok = run_step(executor, &goals[place].join, inputs, result, answers);
        inputs[0] = (struct input){result, NULL};
        if (!result) {
            break;
        }
    }
    release(executor, inputs[0]);
    return ok;
}

bool executor_join(struct executor *executor, const struct query *query, struct answer_sink sink,
                   struct error *error)
{
    executor->context.error = error;
    executor->steps.count = 0;
    struct plan plan = plan_query(executor->context.symbols, query);
    struct answer_builder answers = answer_builder_new(&plan, sink);
    bool ok = plan.goals.count == 1 ? run_restriction(executor, plan.goals.items, NULL, &answers)
                                    : run_joins(executor, &plan, &answers);
    answer_builder_free(&answers);
    plan_free(&plan);
    return ok;
}

void executor_forget(struct executor *executor, const struct predicate *predicate)
{
    for (size_t i = executor->kept.count; i-- > 0;) {
        if (!predicate || executor->kept.items[i].predicate == predicate) {
            table_free(executor, executor->kept.items[i].table);
            executor->kept.items[i] = VECTOR_POP(executor->kept);
        }
    }
}

/* The live rows are in the order of their clauses. */
static void delete_rows(const struct executor *executor, struct table *table,
                        const bool *was_deleted)
{
    table->live_rows = 0;
    for (uint32_t row = 0; row < table->rows.count; row++) {
        if (!table->rows.items[row].key) {
            continue;
        }
        if (!was_deleted[table->origins.items[row]]) {
            table->origins.items[row] = table->live_rows++;
            continue;
        }
        if (table->index) {
            executor->context.method->remove(table->index, row);
        }
        table->key_cells -= table->rows.items[row].key->size;
        table->rows.items[row].key = NULL;
    }
}

void executor_update(struct executor *executor, const struct change *change)
{
    uint32_t attributes = predicate_attributes(executor->context.symbols, change->predicate);
    for (size_t i = 0; i < executor->kept.count; i++) {
        struct kept_table kept = executor->kept.items[i];
        if (kept.predicate != change->predicate) {
            continue;
        }
        /* The attributes change when its first rule comes or its last goes. */
        if (change->kind == CHANGE_ROLL_BACK || kept.table->layout.attributes != attributes) {
            executor_forget(executor, change->predicate);
            return;
        }
        if (change->kind == CHANGE_DELETE) {
            delete_rows(executor, kept.table, change->was_deleted);
        } else {
            add_clause(executor, kept, (uint32_t)change->old_count);
        }
    }
}

void executor_free(struct executor *executor)
{
    if (executor->context.shared) {
        executor->context.method->destroy_shared(executor->context.shared);
        executor->context.shared = NULL;
    }
    executor_forget(executor, NULL);
    bindings_free(&executor->context.bindings);
    VECTOR_FREE(executor->kept);
    VECTOR_FREE(executor->steps);
    VECTOR_FREE(executor->attributes);
    VECTOR_FREE(executor->tuple);
}

void executor_count_storage(struct executor *executor)
{
    struct index_context *context = &executor->context;
    for (size_t i = 0; context->method->count_storage && i < executor->kept.count; i++) {
        if (executor->kept.items[i].table->index) {
            context->method->count_storage(executor->kept.items[i].table->index, &context->counts);
        }
    }
}
