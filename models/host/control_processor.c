#include "host/control_processor.h"

#include "host/disk.h"

struct control_processor control_processor_new(const struct parameters *parameters,
                                               const struct symbols *symbols,
                                               struct page_memory *memory, struct machine machine)
{
    return (struct control_processor){
        .context = {.parameters = parameters, .machine = machine},
        .memory = memory,
        .symbols = symbols,
    };
}

void control_processor_free(struct control_processor *processor)
{
    for (size_t i = 0; i < processor->resident.count; i++) {
        relation_free(&processor->resident.items[i]->relation);
        free(processor->resident.items[i]);
    }
    VECTOR_FREE(processor->resident);
}

static bool encode_clauses(struct stored_relation *stored, struct error *error)
{
    const struct predicate *predicate = stored->predicate;
    cell_vector tuple = {0};
    bool ok = true;
    for (uint32_t i = 0; ok && i < predicate->clauses.count; i++) {
        clause_to_tuple(predicate, predicate->clauses.items[i].term, &tuple);
        ok = relation_append(&stored->relation, tuple.items, tuple.count, &i, error);
    }
    VECTOR_FREE(tuple);
    return ok;
}

static bool read_from_disk(struct control_processor *processor, const struct relation *relation,
                           struct error *error)
{
    struct join_context *context = &processor->context;
    const struct parameters *parameters = context->parameters;
    if (parameters->disk.model == DISK_NONE || relation_size(relation) == 0) {
        return true;
    }
    uint64_t first_sector = processor->next_sector;
    /* A wide tuple's symbols take two words each, and go to the control processor's own memory. */
    uint64_t bytes =
        (pages_words(&relation->pages) + 2 * relation->wide_cells.count) * sizeof(uint32_t);
    uint64_t sectors = (bytes + SECTOR_BYTES - 1) / SECTOR_BYTES;
    processor->next_sector += sectors;
    return charge(context,
                  parameters->cp.job_instructions +
                      relation->pages.count * parameters->cp.page_instructions,
                  error) &&
           context->machine.read_disk(context->machine.context, first_sector, sectors,
                                      &relation->pages, error);
}

static const struct relation *stage(struct control_processor *processor,
                                    const struct predicate *predicate, struct error *error)
{
    for (size_t i = 0; i < processor->resident.count; i++) {
        if (processor->resident.items[i]->predicate == predicate) {
            return &processor->resident.items[i]->relation;
        }
    }
    struct stored_relation *stored = allocate(1, sizeof *stored);
    stored->predicate = predicate;
    stored->relation = relation_new(processor->memory, processor->symbols,
                                    predicate_attributes(processor->symbols, predicate), 1);
    VECTOR_PUSH(processor->resident, stored);
    return encode_clauses(stored, error) && read_from_disk(processor, &stored->relation, error)
               ? &stored->relation
               : NULL;
}

/* One query in progress. */
struct execution {
    struct control_processor *processor;
    struct plan plan;
    struct answer_builder answers;
    struct error *error;
};

/* Leaves the result in `kept` or, if that is NULL, turns it into answers. */
static bool join(struct execution *execution, const struct join_step *step,
                 const struct relation *left, const struct relation *right,
                 struct join_counts *counts, struct relation *kept)
{
    if (kept) {
        *kept = relation_new(left->memory, left->symbols, step->result_attributes,
                             left->origin_count + right->origin_count);
    }
    struct join_task task = {
        .context = &execution->processor->context,
        .step = step,
        .inputs = {left, right},
        .counts = counts,
        .kept = kept,
        .sink = {&execution->answers, answer_builder_take},
    };
    return join_task_run(&task, execution->error);
}

/* A restriction is a join with a relation of one tuple (Morita et al., section 2.2). */
static bool restrict_relation(struct execution *execution, const struct plan_goal *goal,
                              const struct relation *stored, struct relation *kept)
{
    struct join_context *context = &execution->processor->context;
    struct relation pattern =
        relation_new(stored->memory, stored->symbols, goal->restriction.operands[1].attributes, 0);
    bool ok = charge(context, goal->pattern.count * context->parameters->cp.symbol_instructions,
                     execution->error) &&
              relation_append(&pattern, goal->pattern.items, goal->pattern.count, NULL,
                              execution->error) &&
              join(execution, &goal->restriction, stored, &pattern,
                   kept ? &context->counts.restrictions : &context->counts.joins, kept);
    relation_free(&pattern);
    return ok;
}

/* The goal's relation, restricted into `scratch` if need be. */
static const struct relation *operand_of(struct execution *execution, const struct plan_goal *goal,
                                         struct relation *scratch)
{
    const struct relation *stored = stage(execution->processor, goal->predicate, execution->error);
    if (!stored || !goal->is_restricted) {
        return stored;
    }
    return restrict_relation(execution, goal, stored, scratch) ? scratch : NULL;
}

static bool execute(struct execution *execution)
{
    const struct plan_goal *goals = execution->plan.goals.items;
    size_t count = execution->plan.goals.count;
    if (count == 1) {
        const struct relation *stored =
            stage(execution->processor, goals[0].predicate, execution->error);
        return stored && restrict_relation(execution, &goals[0], stored, NULL);
    }

    struct relation so_far = {0};
    const struct relation *left = operand_of(execution, &goals[0], &so_far);
    bool ok = left != NULL;
    for (size_t i = 1; ok && i < count && relation_size(left) > 0; i++) {
        struct relation restricted = {0};
        struct relation result = {0};
        const struct relation *right = operand_of(execution, &goals[i], &restricted);
        ok = right &&
             join(execution, &goals[i].join, left, right,
                  &execution->processor->context.counts.joins, i + 1 < count ? &result : NULL);
        relation_free(&restricted);
        relation_free(&so_far);
        so_far = result;
        left = &so_far;
    }
    relation_free(&so_far);
    return ok;
}

bool control_processor_join(struct control_processor *processor, const struct query *query,
                            struct answer_sink sink, struct error *error)
{
    struct join_context *context = &processor->context;
    struct execution execution = {
        .processor = processor,
        .plan = plan_query(processor->symbols, query),
        .error = error,
    };
    execution.answers = answer_builder_new(&execution.plan, sink);
    bool ok =
        charge(context, query->goals.count * context->parameters->cp.goal_instructions, error) &&
        execute(&execution);
    answer_builder_free(&execution.answers);
    plan_free(&execution.plan);
    return ok;
}
