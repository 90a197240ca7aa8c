/* The control processor keeps every engine supplied from the join's schedule. It is one processor,
 * so an engine that finishes waits while it starts another's job.
 *
 * Its work on page lists goes on behind the jobs: a port starts on the first page while the rest
 * are entered, and the pages that it fills are replaced as it goes. That work is done in
 * order, and a job does not count as finished before its own pages have been entered. */
#include "host/engine_join.h"

#include <inttypes.h>

#include "host/join_schedule.h"
#include "host/result_reader.h"
#include "host/ue_word.h"

/* What one engine is doing. */
struct post {
    bool is_taken;
    struct assignment assignment;
    struct ue_job job;
    uint64_t pages_noted;   /* of those that the job has filled */
    uint64_t entered_after; /* this many pages of the dispatcher's */

    run_vector runs; /* of a sort or merge */
    page_list open_run;
    struct result_reader reader; /* of a join */
};

struct dispatcher {
    struct join_task *task;
    struct join_schedule schedule;
    struct post *posts;
    uint32_t posts_taken;
    uint64_t pages_due, pages_entered;
    struct error *error;
};

static bool take_run_page(void *context, struct page *page, bool ends_run, struct error *error)
{
    (void)error;
    struct post *post = context;
    if (page) {
        VECTOR_PUSH(post->open_run, page);
    }
    if (ends_run && post->open_run.count > 0) {
        VECTOR_PUSH(post->runs, (struct run){.pages = post->open_run});
        post->open_run = (page_list){0};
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

static void describe_job(const struct join_task *task, struct post *post)
{
    const struct assignment *assignment = &post->assignment;
    const struct operand *operands = task->step->operands;
    struct ue_job *job = &post->job;
    *job = (struct ue_job){
        .kind = assignment->kind,
        .inputs = {assignment->inputs[0], assignment->inputs[1]},
        .keys = task->step->keys,
        .keep_keys = {operands[0].keep_key, operands[1].keep_key},
        .output = assignment->fragment
                      ? (struct page_sink){post, take_run_page, true}
                      : (struct page_sink){&post->reader, result_reader_take, task->kept != NULL},
    };
    if (job->kind == UE_JOB_SORT || job->kind == UE_JOB_SORT_JOIN) {
        job->tuples = &operands[assignment->side];
        job->first_id = assignment->first_id;
        job->sort_stages = stages_for(
            relation_slots(task->inputs[assignment->side], job->first_id, assignment->end_id),
            task->context->parameters->ue.sort_stages);
    }
}

static void start(struct dispatcher *dispatcher, uint32_t engine)
{
    struct join_context *context = dispatcher->task->context;
    struct post *post = &dispatcher->posts[engine];
    struct ue_job *job = &post->job;
    struct control_counts *counts = &context->counts;
    counts->sort_jobs += job->kind == UE_JOB_SORT;
    counts->merge_jobs += job->kind == UE_JOB_MERGE;
    counts->join_jobs += !post->assignment.fragment;
    counts->extra_passes += job->pass > 0;

    post->is_taken = true;
    dispatcher->posts_taken++;
    post->reader = result_reader_new(dispatcher->task);
    dispatcher->pages_due += job->inputs[0].count + job->inputs[1].count;
    post->pages_noted = job->pages_out = 0;
    post->entered_after = dispatcher->pages_due;
    job->is_done = !charge(context, context->parameters->cp.job_instructions, dispatcher->error);
    if (!job->is_done) {
        context->machine.start_job(context->machine.context, engine, job, dispatcher->error);
    }
}

static bool file_fallbacks(struct join_task *task, const struct post *post, struct error *error)
{
    for (size_t i = 0; i < post->job.fallbacks.count; i++) {
        uint32_t word = post->job.fallbacks.items[i];
        bool is_reject = word_is_mark(word, UE_MARK_REJECT);
        int side = is_reject ? post->assignment.side : !word_is_tuple(word);
        if (word_value(word) >= task->inputs[side]->places.count) {
            return error_set(error, STATUS_CHECK_FAILED,
                             "the engine handed back tuple %" PRIu32 ", which does not exist",
                             word_value(word));
        }
        if (!is_reject) {
            VECTOR_PUSH(task->overflowed[side], word_value(word));
        } else if (post->job.pass == 0) { /* every pass rejects the same tuples */
            VECTOR_PUSH(task->rejected[side], word_value(word));
        }
    }
    return task->overflowed[0].count == task->overflowed[1].count ||
           error_set(error, STATUS_CHECK_FAILED, "the engine handed back half a pair");
}

static void wind_up(struct dispatcher *dispatcher, uint32_t engine)
{
    struct join_task *task = dispatcher->task;
    struct post *post = &dispatcher->posts[engine];
    struct error *error = dispatcher->error;
    bool ok = error->status == STATUS_OK && file_fallbacks(task, post, error) &&
              result_reader_deliver(&post->reader, error);

    task->counts->candidates += post->job.pairs;
    if (post->assignment.fragment) {
        join_schedule_file_runs(&dispatcher->schedule, &post->assignment, &post->runs);
    }
    pages_release(task->inputs[0]->memory, &post->open_run);
    result_reader_free(&post->reader);
    VECTOR_FREE(post->job.fallbacks);
    post->is_taken = false;
    dispatcher->posts_taken--;

    if (ok && post->job.another_pass) {
        post->job.pass++;
        start(dispatcher, engine);
    }
}

/* Returns whether there was anything to do for this engine. */
static bool attend(struct dispatcher *dispatcher, uint32_t engine)
{
    struct post *post = &dispatcher->posts[engine];
    dispatcher->pages_due += post->job.pages_out - post->pages_noted;
    post->pages_noted = post->job.pages_out;
    bool has_finished =
        post->is_taken && post->job.is_done && dispatcher->pages_entered >= post->entered_after;
    if (has_finished) {
        wind_up(dispatcher, engine);
    }
    if (post->is_taken || dispatcher->error->status != STATUS_OK ||
        !join_schedule_next(&dispatcher->schedule, &post->assignment)) {
        return has_finished;
    }
    describe_job(dispatcher->task, post);
    start(dispatcher, engine);
    return true;
}

static void enter_pages(struct dispatcher *dispatcher)
{
    struct join_context *context = dispatcher->task->context;
    uint64_t pages = dispatcher->pages_due - dispatcher->pages_entered;
    pages = pages < PAGES_AT_A_TIME ? pages : PAGES_AT_A_TIME;
    charge(context, pages * context->parameters->cp.page_instructions, dispatcher->error);
    dispatcher->pages_entered += pages;
}

static bool has_work_left(const struct dispatcher *dispatcher)
{
    return dispatcher->posts_taken > 0 || dispatcher->pages_entered < dispatcher->pages_due ||
           (dispatcher->error->status == STATUS_OK &&
            !join_schedule_is_exhausted(&dispatcher->schedule));
}

bool engine_join(struct join_task *task, struct error *error)
{
    const struct parameters *parameters = task->context->parameters;
    const struct machine *machine = &task->context->machine;
    struct dispatcher dispatcher = {
        .task = task,
        .schedule = join_schedule_new(task->inputs, parameters),
        .posts = allocate(parameters->ue.engines, sizeof(struct post)),
        .error = error,
    };
    while (has_work_left(&dispatcher)) {
        bool acted = false;
        for (uint32_t engine = 0; engine < parameters->ue.engines; engine++) {
            acted |= attend(&dispatcher, engine);
        }
        if (!acted && dispatcher.pages_entered < dispatcher.pages_due) {
            enter_pages(&dispatcher);
        } else if (!acted && has_work_left(&dispatcher)) {
            machine->await_change(machine->context);
        }
    }
    join_schedule_free(&dispatcher.schedule);
    free(dispatcher.posts);
    return error->status == STATUS_OK;
}
