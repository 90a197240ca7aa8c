#include "host/join_task.h"

#include "host/engine_join.h"
#include "host/paging.h"
#include "host/software_join.h"
#include "ue_defs.h"

bool charge(struct join_context *context, uint64_t instructions, struct error *error)
{
    context->counts.instructions += instructions;
    return context->machine.compute(context->machine.context, instructions, error);
}

const uint32_t *pair_origins(struct join_task *task, const uint32_t ids[2])
{
    task->origins.count = 0;
    for (int side = 0; side < 2; side++) {
        const uint32_t *origins = relation_origins(task->inputs[side], ids[side]);
        for (uint32_t i = 0; i < task->inputs[side]->origin_count; i++) {
            VECTOR_PUSH(task->origins, origins[i]);
        }
    }
    return task->origins.items;
}

/* The engine reports tuples that are too long, but cannot even count too many attributes. */
static bool engine_can_read(struct join_task *task, int side)
{
    const struct relation *relation = task->inputs[side];
    if (relation->attributes > UE_MAX_ATTRIBUTES) {
        for (uint32_t id = 0; id < relation->places.count; id++) {
            VECTOR_PUSH(task->rejected[side], id);
        }
        return false;
    }
    return relation->places.count > 0;
}

bool join_task_run(struct join_task *task, struct error *error)
{
    uint64_t possible = (uint64_t)relation_size(task->inputs[0]) * relation_size(task->inputs[1]);
    if (possible == 0) {
        return true;
    }
    task->counts->possible += possible;

    bool left_readable = engine_can_read(task, 0);
    bool right_readable = engine_can_read(task, 1);
    bool ok = write_unwritten(task->context, task->inputs[0], error) &&
              write_unwritten(task->context, task->inputs[1], error) &&
              (!left_readable || !right_readable || engine_join(task, error)) &&
              software_join(task, error);

    for (int side = 0; side < 2; side++) {
        VECTOR_FREE(task->rejected[side]);
        VECTOR_FREE(task->overflowed[side]);
    }
    VECTOR_FREE(task->origins);
    return ok;
}
