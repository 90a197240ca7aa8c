/* The control processor keeps every engine supplied from the join's schedule. It is one processor,
 * so an engine that finishes waits while it starts another's job.
 *
 * Its work on page lists goes on behind the jobs: a port starts on the first page while the rest
 * are entered, and the pages that it fills are replaced as it goes. That work is done in
 * order, and a job does not count as finished before its own pages have been entered. */
#include "models/ue/dispatcher.h"

#include <inttypes.h>

#include "models/ue/join_schedule.h"
#include "models/ue/result_reader.h"
#include "models/ue/run_excerpt.h"
#include "models/ue/word.h"

/* What one engine is doing. */
struct engine_state {
    bool has_job;
    struct assignment assignment;
    struct ue_job job;
    uint64_t pages_noted;   /* of those that the job has filled */
    uint64_t entered_after; /* this many pages of the dispatcher's */

    run_vector runs; /* of a sort or merge */
    page_list open_run;
    struct result_reader reader; /* of a join */
    struct run_excerpt excerpt;  /* likewise */
};

struct dispatcher {
    struct join_task *task;
    struct join_schedule schedule;
    struct engine_state *engines;
    uint32_t busy_engines;
    uint64_t pages_due, pages_entered;
    struct error *error;
};

static bool take_run_page(void *context, struct page *page, bool ends_run, struct error *error)
{
    (void)error;
    struct engine_state *state = context;
    if (page) {
        VECTOR_PUSH(state->open_run, page);
    }
    if (ends_run && state->open_run.count > 0) {
        VECTOR_PUSH(state->runs, (struct run){.pages = state->open_run});
        state->open_run = (page_list){0};
    }
    return true;
}

/* The fewest that sort the tuples as one batch, because every stage holds a run up for its whole
 * length. The end mark needs a slot too. */
static uint32_t stages_for(uint64_t slots, uint32_t most)
{
    uint32_t stages = 1;
    while (stages < most && slots >= UINT64_C(1) << stages) {
        stages++;
    }
    return stages;
}

static void describe_job(const struct join_task *task, struct engine_state *state)
{
    const struct assignment *assignment = &state->assignment;
    const struct operand *operands = task->step->operands;
    struct ue_job *job = &state->job;
    *job = (struct ue_job){
        .task = task,
        .kind = assignment->kind,
        .inputs = {assignment->inputs[0], assignment->inputs[1]},
        .keys = task->step->keys,
        .keep_keys = {operands[0].keep_key, operands[1].keep_key},
        .output = assignment->fragment
                      ? (struct page_sink){state, take_run_page, true}
                      : (struct page_sink){&state->reader, result_reader_take, task->kept != NULL},
    };
    for (int channel = 0; channel < 2; channel++) {
        int side = channel == 0 ? assignment->side : 1;
        uint32_t first = assignment->ids[channel].first;
        uint32_t end = assignment->ids[channel].end;
        if (first < end) {
            job->tuples[channel] =
                (struct channel_tuples){&operands[side], first,
                                        stages_for(relation_slots(task->inputs[side], first, end),
                                                   task->context->parameters->ue.sort_stages)};
        }
    }
}

/* At most one of a join's runs can be much larger than the other's relation. */
static void skip_pages(struct dispatcher *dispatcher, struct engine_state *state)
{
    struct join_task *task = dispatcher->task;
    run_excerpt_free(&state->excerpt, task->inputs[0]->memory);
    for (int side = 0; side < 2; side++) {
        struct fragment *fragment = state->assignment.indexed[side];
        if (fragment && task->context->parameters->ue.skip_pages &&
            run_excerpt_pays(task, side, fragment)) {
            run_excerpt_make(&state->excerpt, task, side, fragment, dispatcher->error);
            state->assignment.inputs[side] = state->excerpt.pages.count > 0
                                                 ? pages_span(&state->excerpt.pages)
                                                 : (struct page_span){0};
            return;
        }
    }
}

static void start_job(struct dispatcher *dispatcher, uint32_t engine)
{
    struct join_context *context = dispatcher->task->context;
    struct engine_state *state = &dispatcher->engines[engine];
    struct ue_job *job = &state->job;
    struct control_counts *counts = &context->counts;
    counts->sort_jobs += job->kind == UE_JOB_SORT;
    counts->merge_jobs += job->kind == UE_JOB_MERGE;
    counts->join_jobs += !state->assignment.fragment;
    counts->extra_passes += job->pass > 0;

    state->has_job = true;
    dispatcher->busy_engines++;
    state->reader = result_reader_new(dispatcher->task);
    dispatcher->pages_due += job->inputs[0].count + job->inputs[1].count;
    state->pages_noted = job->pages_out = 0;
    state->entered_after = dispatcher->pages_due;
    job->is_done =
        !charge_instructions(context, context->parameters->cp.job_instructions, dispatcher->error);
    if (!job->is_done) {
        context->machine.start_job(context->machine.context, engine, job, dispatcher->error);
    }
}

static bool record_fallbacks(struct join_task *task, const struct engine_state *state,
                             struct error *error)
{
    for (size_t i = 0; i < state->job.fallbacks.count; i++) {
        uint32_t word = state->job.fallbacks.items[i];
        bool is_left_reject = word_is_mark(word, UE_MARK_REJECT);
        bool is_reject = is_left_reject || word_is_mark(word, UE_MARK_RIGHT_REJECT);
        int side = is_left_reject ? state->assignment.side : !word_is_tuple(word);
        /* Every pass rejects the same tuples. */
        bool is_repeat =
            state->job.pass > 0 || (!is_left_reject && state->assignment.repeats_right_ids);
        if (word_value(word) >= task->inputs[side]->places.count) {
            return error_set(error, STATUS_CHECK_FAILED,
                             "the engine handed back tuple %" PRIu32 ", which does not exist",
                             word_value(word));
        }
        if (!is_reject) {
            VECTOR_PUSH(task->overflowed[side], word_value(word));
        } else if (!is_repeat) {
            VECTOR_PUSH(task->rejected[side], word_value(word));
        }
    }
    return task->overflowed[0].count == task->overflowed[1].count ||
           error_set(error, STATUS_CHECK_FAILED, "the engine handed back half a pair");
}

static void finish_job(struct dispatcher *dispatcher, uint32_t engine)
{
    struct join_task *task = dispatcher->task;
    struct engine_state *state = &dispatcher->engines[engine];
    struct error *error = dispatcher->error;
    task->context->machine.end_job(task->context->machine.context, engine);
    bool ok = error->status == STATUS_OK && record_fallbacks(task, state, error) &&
              result_reader_deliver(&state->reader, error);

    task->counts->candidates += state->job.pairs;
    if (state->assignment.fragment) {
        join_schedule_add_runs(&dispatcher->schedule, &state->assignment, &state->runs);
    }
    pages_release(task->inputs[0]->memory, &state->open_run);
    result_reader_free(&state->reader);
    VECTOR_FREE(state->job.fallbacks);
    state->has_job = false;
    dispatcher->busy_engines--;

    if (ok && state->job.another_pass) {
        state->job.pass++;
        start_job(dispatcher, engine);
    }
}

/* Returns whether there was anything to do for this engine. */
static bool serve_engine(struct dispatcher *dispatcher, uint32_t engine)
{
    struct engine_state *state = &dispatcher->engines[engine];
    dispatcher->pages_due += state->job.pages_out - state->pages_noted;
    state->pages_noted = state->job.pages_out;
    bool has_finished =
        state->has_job && state->job.is_done && dispatcher->pages_entered >= state->entered_after;
    if (has_finished) {
        finish_job(dispatcher, engine);
    }
    if (state->has_job || dispatcher->error->status != STATUS_OK ||
        !join_schedule_next(&dispatcher->schedule, &state->assignment)) {
        return has_finished;
    }
    skip_pages(dispatcher, state);
    describe_job(dispatcher->task, state);
    start_job(dispatcher, engine);
    return true;
}

static void enter_pages(struct dispatcher *dispatcher)
{
    struct join_context *context = dispatcher->task->context;
    uint64_t pages = dispatcher->pages_due - dispatcher->pages_entered;
    pages = pages < PAGES_AT_A_TIME ? pages : PAGES_AT_A_TIME;
    charge_instructions(context, pages * context->parameters->cp.page_instructions,
                        dispatcher->error);
    dispatcher->pages_entered += pages;
}

static bool has_work_left(const struct dispatcher *dispatcher)
{
    return dispatcher->busy_engines > 0 || dispatcher->pages_entered < dispatcher->pages_due ||
           (dispatcher->error->status == STATUS_OK &&
            !join_schedule_is_exhausted(&dispatcher->schedule));
}

bool dispatch_jobs(struct join_task *task, struct error *error)
{
    const struct ue_settings *parameters = task->context->parameters;
    const struct ue_machine *machine = &task->context->machine;
    struct dispatcher dispatcher = {
        .task = task,
        .schedule = join_schedule_new(task),
        .engines = allocate(parameters->ue.engines, sizeof(struct engine_state)),
        .error = error,
    };
    while (has_work_left(&dispatcher)) {
        bool acted = false;
        for (uint32_t engine = 0; engine < parameters->ue.engines; engine++) {
            acted |= serve_engine(&dispatcher, engine);
        }
        if (!acted && dispatcher.pages_entered < dispatcher.pages_due) {
            enter_pages(&dispatcher);
        } else if (!acted && has_work_left(&dispatcher)) {
            machine->await_change(machine->context);
        }
    }
    join_schedule_end(&dispatcher.schedule, task, error->status == STATUS_OK);
    for (uint32_t engine = 0; engine < parameters->ue.engines; engine++) {
        run_excerpt_free(&dispatcher.engines[engine].excerpt, task->inputs[0]->memory);
    }
    free(dispatcher.engines);
    return error->status == STATUS_OK;
}
