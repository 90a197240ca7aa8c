#include "models/ue/join_task.h"

bool charge_instructions(struct join_context *context, uint64_t instructions, struct error *error)
{
    context->counts.instructions += instructions;
    return context->machine.compute(context->machine.context, instructions, error);
}

bool charge_index_work(struct join_context *context, uint64_t symbols, struct error *error)
{
    uint64_t instructions = symbols * context->parameters->cp.symbol_instructions;
    context->counts.index_instructions += instructions;
    return charge_instructions(context, instructions, error);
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
