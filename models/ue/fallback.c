#include "models/ue/fallback.h"

#include "models/ue/paging.h"
#include "models/unify/bindings.h"
#include "models/unify/prefix_pairs.h"

struct tuple {
    const struct page *last_read; /* from a disk */
    cell_vector cells;
    VECTOR(const struct cell *) selected; /* as the operand orders them: the key first */
};

/* Some of one relation's tuples, with the prefixes of their keys. */
struct group {
    id_vector ids;
    struct prefix_set prefixes;
};

struct fallback {
    struct join_task *task;
    struct error *error;
    struct tuple tuples[2];
    VECTOR(const struct cell *) attributes;
    struct bindings bindings;
    struct host_operand sides[2];
    cell_vector result;
    const struct group *groups[2]; /* being paired */
    uint64_t symbols;              /* handled and not yet charged */
};

static bool charge_symbols(struct fallback *fallback)
{
    struct join_context *context = fallback->task->context;
    uint64_t instructions = fallback->symbols * context->parameters->cp.symbol_instructions;
    fallback->symbols = 0;
    return charge_instructions(context, instructions, fallback->error);
}

static void read_tuple(struct fallback *fallback, int side, uint32_t id)
{
    struct tuple *tuple = &fallback->tuples[side];
    const struct operand *operand = &fallback->task->step->operands[side];
    stage_tuple(fallback->task->context, fallback->task->inputs[side], id, &tuple->last_read);
    relation_read(fallback->task->inputs[side], id, &tuple->cells);
    fallback->symbols += tuple->cells.count + 1;

    fallback->attributes.count = 0;
    const struct cell *term = tuple->cells.items;
    for (uint32_t i = 0; i < operand->attributes; i++, term = term_next(term)) {
        VECTOR_PUSH(fallback->attributes, term);
    }
    tuple->selected.count = 0;
    for (size_t i = 0; i < operand->selection.count; i++) {
        VECTOR_PUSH(tuple->selected, fallback->attributes.items[operand->selection.items[i]]);
    }
}

static bool build_result(struct fallback *fallback)
{
    const struct join_step *step = fallback->task->step;
    bindings_begin_instance(&fallback->bindings, &fallback->result);
    for (int side = 0; side < 2; side++) {
        const struct tuple *tuple = &fallback->tuples[side];
        for (size_t i = step->operands[side].keep_key ? 0 : step->keys; i < tuple->selected.count;
             i++) {
            struct framed_term term = {tuple->selected.items[i], fallback->sides[side].frame};
            if (!bindings_apply(&fallback->bindings, term, term.cell->size, &fallback->result,
                                fallback->error)) {
                return false;
            }
        }
    }
    fallback->symbols += fallback->result.count;
    return true;
}

static bool join_pair(struct fallback *fallback, const uint32_t ids[2])
{
    struct join_task *task = fallback->task;
    struct tuple *tuples = fallback->tuples;
    task->context->counts.fallback_pairs++;
    for (int side = 0; side < 2; side++) {
        read_tuple(fallback, side, ids[side]);
        fallback->sides[side] =
            (struct host_operand){tuples[side].cells.items, tuples[side].cells.count,
                                  .terms = tuples[side].selected.items};
    }
    if (!bindings_unify_as_host(&fallback->bindings, fallback->sides, task->step->keys,
                                &fallback->symbols)) {
        return charge_symbols(fallback);
    }
    if (!build_result(fallback) || !charge_symbols(fallback)) {
        return false;
    }
    task->counts->unified++;
    cell_vector *result = &fallback->result;
    const uint32_t *origins = pair_origins(task, ids);
    return task->kept
               ? relation_append(task->kept, result->items, result->count, origins, fallback->error)
               : task->sink.take(task->sink.context, result->items, result->count, origins,
                                 fallback->error);
}

static bool join_candidate(void *context, uint32_t left, uint32_t right)
{
    struct fallback *fallback = context;
    fallback->task->counts->candidates++;
    return join_pair(fallback, (uint32_t[]){fallback->groups[0]->ids.items[left],
                                            fallback->groups[1]->ids.items[right]});
}

static void group_add(struct fallback *fallback, struct group *group, int side, uint32_t id)
{
    const struct join_task *task = fallback->task;
    read_tuple(fallback, side, id);
    VECTOR_PUSH(group->ids, id);
    prefix_set_add(&group->prefixes, fallback->tuples[side].selected.items, task->step->keys,
                   task->context->parameters->ue.order);
}

static void gather_left_out(struct fallback *fallback, struct group *group, int side)
{
    const struct join_task *task = fallback->task;
    for (size_t i = 0; i < task->rejected[side].count; i++) {
        group_add(fallback, group, side, task->rejected[side].items[i]);
    }
    for (uint32_t i = 0; i < task->inputs[side]->wide_ends.count; i++) {
        group_add(fallback, group, side, WIDE_TUPLE + i);
    }
    task->context->counts.fallback_tuples += group->ids.count;
}

static void gather_held(struct fallback *fallback, struct group *group, int side)
{
    const id_vector *rejected = &fallback->task->rejected[side];
    size_t count = fallback->task->inputs[side]->places.count;
    bool *is_rejected = allocate(count, sizeof *is_rejected);
    for (size_t i = 0; i < rejected->count; i++) {
        is_rejected[rejected->items[i]] = true;
    }
    for (uint32_t id = 0; id < count; id++) {
        if (!is_rejected[id]) {
            group_add(fallback, group, side, id);
        }
    }
    free(is_rejected);
}

static bool join_groups(struct fallback *fallback, const struct group *left,
                        const struct group *right)
{
    fallback->groups[0] = left;
    fallback->groups[1] = right;
    return prefix_pairs(&left->prefixes, &right->prefixes, join_candidate, fallback,
                        &fallback->symbols) &&
           charge_symbols(fallback);
}

/* Every pair of which the engine did not hold both tuples. */
static bool join_left_out_tuples(struct fallback *fallback)
{
    struct group left_out[2] = {0};
    struct group held[2] = {0};
    for (int side = 0; side < 2; side++) {
        gather_left_out(fallback, &left_out[side], side);
        if (left_out[side].ids.count > 0) {
            gather_held(fallback, &held[!side], !side);
        }
    }
    bool ok = join_groups(fallback, &left_out[0], &left_out[1]) &&
              join_groups(fallback, &left_out[0], &held[1]) &&
              join_groups(fallback, &held[0], &left_out[1]);
    for (int side = 0; side < 2; side++) {
        VECTOR_FREE(left_out[side].ids);
        VECTOR_FREE(held[side].ids);
        prefix_set_free(&left_out[side].prefixes);
        prefix_set_free(&held[side].prefixes);
    }
    return ok;
}

bool fallback_join(struct join_task *task, struct error *error)
{
    struct fallback fallback = {.task = task, .error = error};
    await_relation(task->context, task->inputs[0]);
    await_relation(task->context, task->inputs[1]);
    bool ok = true;
    for (size_t i = 0; ok && i < task->overflowed[0].count; i++) {
        ok = join_pair(&fallback,
                       (uint32_t[]){task->overflowed[0].items[i], task->overflowed[1].items[i]});
    }
    ok = ok && join_left_out_tuples(&fallback);

    for (int side = 0; side < 2; side++) {
        VECTOR_FREE(fallback.tuples[side].cells);
        VECTOR_FREE(fallback.tuples[side].selected);
    }
    VECTOR_FREE(fallback.attributes);
    VECTOR_FREE(fallback.result);
    bindings_free(&fallback.bindings);
    return ok;
}
