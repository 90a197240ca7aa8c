#include "host/software_join.h"

#include "algebra/pair_unifier.h"
#include "algebra/prefix_pairs.h"
#include "host/paging.h"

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

struct software {
    struct join_task *task;
    struct error *error;
    struct tuple tuples[2];
    VECTOR(const struct cell *) attributes;
    struct pair_unifier *unifier;
    cell_vector result;
    const struct group *groups[2]; /* being paired */
    uint64_t symbols;              /* handled and not yet charged */
};

static bool charge_symbols(struct software *software)
{
    struct join_context *context = software->task->context;
    uint64_t instructions = software->symbols * context->parameters->cp.symbol_instructions;
    software->symbols = 0;
    return charge(context, instructions, software->error);
}

static void read_tuple(struct software *software, int side, uint32_t id)
{
    struct tuple *tuple = &software->tuples[side];
    const struct operand *operand = &software->task->step->operands[side];
    stage_tuple(software->task->context, software->task->inputs[side], id, &tuple->last_read);
    relation_read(software->task->inputs[side], id, &tuple->cells);
    software->symbols += tuple->cells.count + 1;

    software->attributes.count = 0;
    const struct cell *term = tuple->cells.items;
    for (uint32_t i = 0; i < operand->attributes; i++, term = term_next(term)) {
        VECTOR_PUSH(software->attributes, term);
    }
    tuple->selected.count = 0;
    for (size_t i = 0; i < operand->selection.count; i++) {
        VECTOR_PUSH(tuple->selected, software->attributes.items[operand->selection.items[i]]);
    }
}

static bool build_result(struct software *software)
{
    const struct join_step *step = software->task->step;
    software->result.count = 0;
    for (int side = 0; side < 2; side++) {
        const struct tuple *tuple = &software->tuples[side];
        for (size_t i = step->operands[side].keep_key ? 0 : step->keys; i < tuple->selected.count;
             i++) {
            if (!pair_unifier_apply(software->unifier, side, tuple->selected.items[i],
                                    &software->result, software->error)) {
                return false;
            }
        }
    }
    cells_number_variables(software->result.items, software->result.count);
    software->symbols += software->result.count;
    return true;
}

static bool join_pair(struct software *software, const uint32_t ids[2])
{
    struct join_task *task = software->task;
    struct tuple *tuples = software->tuples;
    task->context->counts.fallback_pairs++;
    read_tuple(software, 0, ids[0]);
    read_tuple(software, 1, ids[1]);

    pair_unifier_begin(software->unifier, &tuples[0].cells, &tuples[1].cells);
    if (!pair_unifier_unify(software->unifier, tuples[0].selected.items, tuples[1].selected.items,
                            task->step->keys, &software->symbols)) {
        return charge_symbols(software);
    }
    if (!build_result(software) || !charge_symbols(software)) {
        return false;
    }
    task->counts->unified++;
    cell_vector *result = &software->result;
    const uint32_t *origins = pair_origins(task, ids);
    return task->kept
               ? relation_append(task->kept, result->items, result->count, origins, software->error)
               : task->sink.take(task->sink.context, result->items, result->count, origins,
                                 software->error);
}

static bool join_candidate(void *context, uint32_t left, uint32_t right)
{
    struct software *software = context;
    software->task->counts->candidates++;
    return join_pair(software, (uint32_t[]){software->groups[0]->ids.items[left],
                                            software->groups[1]->ids.items[right]});
}

static void group_add(struct software *software, struct group *group, int side, uint32_t id)
{
    const struct join_task *task = software->task;
    read_tuple(software, side, id);
    VECTOR_PUSH(group->ids, id);
    prefix_set_add(&group->prefixes, software->tuples[side].selected.items, task->step->keys,
                   task->context->parameters->ue.order);
}

static void gather_unheld(struct software *software, struct group *group, int side)
{
    const struct join_task *task = software->task;
    for (size_t i = 0; i < task->rejected[side].count; i++) {
        group_add(software, group, side, task->rejected[side].items[i]);
    }
    for (uint32_t i = 0; i < task->inputs[side]->wide_ends.count; i++) {
        group_add(software, group, side, WIDE_TUPLE + i);
    }
    task->context->counts.fallback_tuples += group->ids.count;
}

static void gather_held(struct software *software, struct group *group, int side)
{
    const id_vector *rejected = &software->task->rejected[side];
    size_t count = software->task->inputs[side]->places.count;
    bool *is_rejected = allocate(count, sizeof *is_rejected);
    for (size_t i = 0; i < rejected->count; i++) {
        is_rejected[rejected->items[i]] = true;
    }
    for (uint32_t id = 0; id < count; id++) {
        if (!is_rejected[id]) {
            group_add(software, group, side, id);
        }
    }
    free(is_rejected);
}

static bool join_groups(struct software *software, const struct group *left,
                        const struct group *right)
{
    software->groups[0] = left;
    software->groups[1] = right;
    return prefix_pairs(&left->prefixes, &right->prefixes, join_candidate, software,
                        &software->symbols) &&
           charge_symbols(software);
}

/* Every pair of which the engine did not hold both tuples. */
static bool join_unheld_tuples(struct software *software)
{
    struct group unheld[2] = {0};
    struct group held[2] = {0};
    for (int side = 0; side < 2; side++) {
        gather_unheld(software, &unheld[side], side);
        if (unheld[side].ids.count > 0) {
            gather_held(software, &held[!side], !side);
        }
    }
    bool ok = join_groups(software, &unheld[0], &unheld[1]) &&
              join_groups(software, &unheld[0], &held[1]) &&
              join_groups(software, &held[0], &unheld[1]);
    for (int side = 0; side < 2; side++) {
        VECTOR_FREE(unheld[side].ids);
        VECTOR_FREE(held[side].ids);
        prefix_set_free(&unheld[side].prefixes);
        prefix_set_free(&held[side].prefixes);
    }
    return ok;
}

bool software_join(struct join_task *task, struct error *error)
{
    struct software software = {.task = task, .error = error, .unifier = pair_unifier_new()};
    await_relation(task->context, task->inputs[0]);
    await_relation(task->context, task->inputs[1]);
    bool ok = true;
    for (size_t i = 0; ok && i < task->overflowed[0].count; i++) {
        ok = join_pair(&software,
                       (uint32_t[]){task->overflowed[0].items[i], task->overflowed[1].items[i]});
    }
    ok = ok && join_unheld_tuples(&software);

    for (int side = 0; side < 2; side++) {
        VECTOR_FREE(software.tuples[side].cells);
        VECTOR_FREE(software.tuples[side].selected);
    }
    VECTOR_FREE(software.attributes);
    VECTOR_FREE(software.result);
    pair_unifier_free(software.unifier);
    return ok;
}
