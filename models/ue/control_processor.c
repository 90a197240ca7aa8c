#include "models/ue/control_processor.h"

#include "generated/ue_defs.h"
#include "models/ue/dispatcher.h"
#include "models/ue/fallback.h"
#include "models/ue/paging.h"

struct control_processor control_processor_new(const struct ue_settings *parameters,
                                               const struct symbols *symbols,
                                               struct page_memory *memory,
                                               struct ue_machine machine)
{
    return (struct control_processor){
        .context = {.parameters = parameters, .machine = machine},
        .memory = memory,
        .symbols = symbols,
    };
}

void control_processor_forget(struct control_processor *processor,
                              const struct predicate *predicate)
{
    for (size_t i = processor->stored.count; i-- > 0;) {
        struct stored_relation *stored = processor->stored.items[i];
        if (!predicate || stored->predicate == predicate) {
            processor->stored.items[i] = VECTOR_LAST(processor->stored);
            processor->stored.count--;
            kept_runs_forget(&processor->context.runs, &stored->relation);
            if (stored->cluster) {
                cluster_free(stored->cluster);
                free(stored->cluster);
            }
            relation_free(&stored->relation);
            free(stored);
        }
    }
}

void control_processor_free(struct control_processor *processor)
{
    control_processor_forget(processor, NULL);
    VECTOR_FREE(processor->stored);
    VECTOR_FREE(processor->context.runs);
}

/* A new one has the predicate's first `clauses` clauses. NULL on failure. */
static struct stored_relation *find_stored(struct control_processor *processor,
                                           const struct predicate *predicate, size_t clauses,
                                           struct error *error)
{
    for (size_t i = 0; i < processor->stored.count; i++) {
        if (processor->stored.items[i]->predicate == predicate) {
            return processor->stored.items[i];
        }
    }
    struct stored_relation *stored = allocate(1, sizeof *stored);
    *stored = stored_relation_new(processor->memory, processor->symbols, predicate);
    VECTOR_PUSH(processor->stored, stored);
    const struct ue_parameters *ue = &processor->context.parameters->ue;
    if (ue->clustered && stored->relation.starts_on_disk) {
        stored->cluster = allocate(1, sizeof *stored->cluster);
        return cluster_open(stored->cluster, predicate, clauses, ue->order, &stored->relation,
                            error)
                   ? stored
                   : NULL;
    }
    return stored_relation_append(stored, 0, clauses, error) ? stored : NULL;
}

bool control_processor_update(struct control_processor *processor, const struct change *change,
                              struct error *error)
{
    struct stored_relation *stored =
        find_stored(processor, change->predicate, change->unchanged, error);
    if (!stored) {
        return false;
    }
    kept_runs_forget(&processor->context.runs, &stored->relation);
    return stored->cluster
               ? cluster_update(stored->cluster, &processor->context, change, error)
               : stored_relation_rewrite(stored, &processor->context, change->unchanged, error);
}

/* One query in progress. */
struct execution {
    struct control_processor *processor;
    const struct query *query;
    struct plan plan;
    VECTOR(struct stored_relation *) stored; /* by goal of the plan */
    struct answer_builder answers;
    struct error *error;
};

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

static bool run_task(struct join_task *task, struct error *error)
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
              (!left_readable || !right_readable || dispatch_jobs(task, error)) &&
              fallback_join(task, error);

    for (int side = 0; side < 2; side++) {
        VECTOR_FREE(task->rejected[side]);
        VECTOR_FREE(task->overflowed[side]);
    }
    VECTOR_FREE(task->origins);
    return ok;
}

/* NULL if the query made the relation. */
static struct stored_relation *stored_of(const struct execution *execution,
                                         const struct relation *relation)
{
    for (size_t i = 0; i < execution->stored.count; i++) {
        if (&execution->stored.items[i]->relation == relation) {
            return execution->stored.items[i];
        }
    }
    return NULL;
}

/* Asks for the task's clustered relations. The larger gives way to an excerpt if it can. */
static bool read_clusters(struct join_task *task, struct stored_relation *const stored[2],
                          struct relation *excerpt, struct error *error)
{
    int larger = relation_size(task->inputs[1]) > relation_size(task->inputs[0]);
    const struct relation *smaller = task->inputs[!larger];
    struct cluster *cluster = stored[larger] ? stored[larger]->cluster : NULL;
    task->is_stored[0] = stored[0] != NULL;
    task->is_stored[1] = stored[1] != NULL;
    if (stored[!larger] && !stored_relation_fetch(stored[!larger], task->context, error)) {
        return false;
    }
    if (!cluster || !cluster_can_narrow(cluster, task->step, larger, smaller)) {
        return !stored[larger] || stored_relation_fetch(stored[larger], task->context, error);
    }
    task->inputs[larger] = excerpt;
    task->is_stored[larger] = false;
    bool ok = write_unwritten(task->context, smaller, error) &&
              cluster_narrow(cluster, task->context, task->step, larger, smaller, excerpt, error);
    task->counts->possible +=
        (relation_size(cluster->whole) - relation_size(excerpt)) * relation_size(smaller);
    return ok && fetch_relation(task->context, excerpt, error);
}

/* Leaves the result in `kept` or, if that is NULL, turns it into answers. */
static bool join_relations(struct execution *execution, const struct join_step *step,
                           const struct relation *left, const struct relation *right,
                           struct join_counts *counts, struct relation *kept)
{
    if (kept) {
        *kept = relation_new(left->memory, left->symbols, step->result_attributes,
                             left->origin_count + right->origin_count);
        kept->is_in_key_order = true;
        relation_inherit_profile(kept, left);
        relation_inherit_profile(kept, right);
    }
    struct join_task task = {
        .context = &execution->processor->context,
        .query = execution->query,
        .plan = &execution->plan,
        .step = step,
        .inputs = {left, right},
        .counts = counts,
        .kept = kept,
        .sink = {&execution->answers, answer_builder_take},
    };
    struct stored_relation *stored[2] = {stored_of(execution, left), stored_of(execution, right)};
    struct relation excerpt = {0};
    bool ok = read_clusters(&task, stored, &excerpt, execution->error) &&
              run_task(&task, execution->error);
    relation_free(&excerpt);
    return ok;
}

/* A restriction is a join with a relation of one tuple (Morita et al., section 2.2). */
static bool restrict_relation(struct execution *execution, const struct plan_goal *goal,
                              const struct relation *stored, struct relation *kept)
{
    struct join_context *context = &execution->processor->context;
    struct relation pattern =
        relation_new(stored->memory, stored->symbols, goal->restriction.operands[1].attributes, 0);
    bool ok = charge_instructions(context,
                                  goal->pattern.count * context->parameters->cp.symbol_instructions,
                                  execution->error) &&
              relation_append(&pattern, goal->pattern.items, goal->pattern.count, NULL,
                              execution->error) &&
              join_relations(execution, &goal->restriction, stored, &pattern,
                             kept ? &context->counts.restrictions : &context->counts.joins, kept);
    relation_free(&pattern);
    return ok;
}

/* A goal's relation, restricted into `scratch` if need be. */
static const struct relation *operand_of(struct execution *execution, size_t place,
                                         struct relation *scratch)
{
    const struct plan_goal *goal = &execution->plan.goals.items[place];
    if (!goal->is_restricted) {
        return &execution->stored.items[place]->relation;
    }
    return restrict_relation(execution, goal, &execution->stored.items[place]->relation, scratch)
               ? scratch
               : NULL;
}

static bool execute(struct execution *execution)
{
    const struct plan_goal *goals = execution->plan.goals.items;
    size_t count = execution->plan.goals.count;
    /* All are asked for at the start, so that the disks work on while the first are joined.
     * What is needed of a clustered one is not known yet. */
    for (size_t i = 0; i < count; i++) {
        const struct predicate *predicate = goals[i].predicate;
        struct stored_relation *stored = find_stored(execution->processor, predicate,
                                                     predicate->clauses.count, execution->error);
        if (!stored ||
            (!stored->cluster &&
             !stored_relation_fetch(stored, &execution->processor->context, execution->error))) {
            return false;
        }
        VECTOR_PUSH(execution->stored, stored);
    }
    if (count < 2) {
        return count == 0 ||
               restrict_relation(execution, &goals[0], &execution->stored.items[0]->relation, NULL);
    }

    struct relation so_far = {0};
    const struct relation *left = operand_of(execution, 0, &so_far);
    bool ok = left != NULL;
    for (size_t i = 1; ok && i < count && relation_size(left) > 0; i++) {
        struct relation restricted = {0};
        struct relation result = {0};
        const struct relation *right = operand_of(execution, i, &restricted);
        ok = right && join_relations(execution, &goals[i].join, left, right,
                                     &execution->processor->context.counts.joins,
                                     i + 1 < count ? &result : NULL);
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
        .query = query,
        .plan = plan_query(processor->symbols, query),
        .error = error,
    };
    context->queries++;
    execution.answers = answer_builder_new(&execution.plan, sink);
    bool ok = charge_instructions(
                  context, query->goals.count * context->parameters->cp.goal_instructions, error) &&
              execute(&execution);
    for (size_t i = 0; i < execution.stored.count; i++) {
        await_relation(context, &execution.stored.items[i]->relation);
    }
    VECTOR_FREE(execution.stored);
    answer_builder_free(&execution.answers);
    plan_free(&execution.plan);
    return ok;
}
