/* Each relation is sorted into runs, and runs are merged two at a time through the page memory.
 * Two shortcuts save passes: a left relation that fits one batch goes straight from the sorter to
 * pair generation, and the larger relation's runs are joined one by one when rereading the smaller
 * relation for each costs less than merging them. */
#include "host/engine_join.h"

#include <inttypes.h>

#include "host/result_reader.h"
#include "host/ue_word.h"

struct runs {
    VECTOR(page_list) all; /* those before `first` have been merged into later ones */
    size_t first;
    page_list open; /* the one being written */
};

static size_t runs_count(const struct runs *runs)
{
    return runs->all.count - runs->first;
}

static uint64_t runs_words(const struct runs *runs)
{
    uint64_t words = 0;
    for (size_t i = runs->first; i < runs->all.count; i++) {
        words += pages_words(&runs->all.items[i]);
    }
    return words;
}

static void runs_free(struct runs *runs, struct page_memory *memory)
{
    for (size_t i = runs->first; i < runs->all.count; i++) {
        pages_release(memory, &runs->all.items[i]);
    }
    pages_release(memory, &runs->open);
    VECTOR_FREE(runs->all);
}

static bool take_run_page(void *context, struct page *page, bool ends_run, struct error *error)
{
    (void)error;
    struct runs *runs = context;
    if (page) {
        VECTOR_PUSH(runs->open, page);
    }
    if (ends_run && runs->open.count > 0) {
        VECTOR_PUSH(runs->all, runs->open);
        runs->open = (page_list){0};
    }
    return true;
}

/* `left_side` is the relation whose tuples are on the left channel. */
static bool file_fallbacks(struct join_task *task, const struct ue_job *job, int left_side,
                           struct error *error)
{
    for (size_t i = 0; i < job->fallbacks.count; i++) {
        uint32_t word = job->fallbacks.items[i];
        bool is_reject = word_is_mark(word, UE_MARK_REJECT);
        int side = is_reject ? left_side : !word_is_tuple(word);
        if (word_value(word) >= task->inputs[side]->places.count) {
            return error_set(error, STATUS_CHECK_FAILED,
                             "the engine handed back tuple %" PRIu32 ", which does not exist",
                             word_value(word));
        }
        if (!is_reject) {
            VECTOR_PUSH(task->overflowed[side], word_value(word));
        } else if (job->pass == 0) { /* every pass rejects the same tuples */
            VECTOR_PUSH(task->rejected[side], word_value(word));
        }
    }
    return task->overflowed[0].count == task->overflowed[1].count ||
           error_set(error, STATUS_CHECK_FAILED, "the engine handed back half a pair");
}

/* The fewest that sort the relation as one batch, because every stage holds a run up for its whole
 * length. The end mark needs a slot too. */
static uint32_t stages_needed(const struct relation *relation)
{
    uint32_t stages = 1;
    while (relation->sort_slots >= UINT64_C(1) << stages) {
        stages++;
    }
    return stages;
}

static bool run_job(struct join_task *task, struct ue_job *job, int left_side, struct error *error)
{
    struct join_context *context = task->context;
    const struct page_memory *memory = task->inputs[0]->memory;
    uint64_t per_page = context->parameters->cp.page_instructions;
    uint64_t pages_in = job->inputs[0]->count + (job->inputs[1] ? job->inputs[1]->count : 0);
    uint64_t written_before = memory->pages_written;

    uint32_t stages = stages_needed(task->inputs[left_side]);
    uint32_t most_stages = context->parameters->ue.sort_stages;
    job->sort_stages = stages < most_stages ? stages : most_stages;
    job->keys = task->step->keys;
    bool ok =
        charge(context, context->parameters->cp.job_instructions + pages_in * per_page, error) &&
        context->machine.run_job(context->machine.context, job, error) &&
        file_fallbacks(task, job, left_side, error) &&
        charge(context, (memory->pages_written - written_before) * per_page, error);
    VECTOR_FREE(job->fallbacks);
    return ok;
}

static bool sort(struct join_task *task, int side, struct runs *runs, struct error *error)
{
    struct ue_job job = {
        .kind = UE_JOB_SORT,
        .inputs = {&task->inputs[side]->pages},
        .tuples = &task->step->operands[side],
        .output = {runs, take_run_page},
    };
    task->context->counts.sort_jobs++;
    return run_job(task, &job, side, error);
}

/* Merging the two oldest runs keeps the tree of merges balanced. */
static bool merge(struct join_task *task, struct runs *runs, struct error *error)
{
    bool ok = true;
    while (ok && runs_count(runs) > 1) {
        page_list pair[2] = {runs->all.items[runs->first], runs->all.items[runs->first + 1]};
        runs->first += 2;
        struct ue_job job = {
            .kind = UE_JOB_MERGE,
            .inputs = {&pair[0], &pair[1]},
            .output = {runs, take_run_page},
        };
        task->context->counts.merge_jobs++;
        ok = run_job(task, &job, 0, error);
        pages_release(task->inputs[0]->memory, &pair[0]);
        pages_release(task->inputs[0]->memory, &pair[1]);
    }
    return ok;
}

static bool join_in_passes(struct join_task *task, uint32_t kind, const page_list *left,
                           const page_list *right, struct error *error)
{
    struct result_reader reader = {.task = task};
    struct ue_job job = {
        .kind = kind,
        .inputs = {left, right},
        .tuples = kind == UE_JOB_SORT_JOIN ? &task->step->operands[0] : NULL,
        .keep_keys = {task->step->operands[0].keep_key, task->step->operands[1].keep_key},
        .output = {&reader, result_reader_take},
    };
    bool ok;
    do {
        task->context->counts.join_jobs++;
        task->context->counts.extra_passes += job.pass > 0;
        ok = run_job(task, &job, 0, error);
        task->counts->candidates += job.pairs;
        job.pass++;
    } while (ok && job.another_pass);
    result_reader_free(&reader);
    return ok;
}

static bool merging_pays(const struct runs *runs, uint64_t other_words)
{
    uint64_t levels = 0;
    while (UINT64_C(1) << levels < runs_count(runs)) {
        levels++;
    }
    return (runs_count(runs) - 1) * other_words > levels * runs_words(runs);
}

static bool join_runs(struct join_task *task, struct runs runs[2], struct error *error)
{
    if (runs_count(&runs[0]) == 0 || runs_count(&runs[1]) == 0) {
        return true;
    }
    int larger = runs_words(&runs[1]) > runs_words(&runs[0]);
    bool ok = merge(task, &runs[!larger], error);
    if (ok && merging_pays(&runs[larger], runs_words(&runs[!larger]))) {
        ok = merge(task, &runs[larger], error);
    }
    for (size_t left = runs[0].first; ok && left < runs[0].all.count; left++) {
        for (size_t right = runs[1].first; ok && right < runs[1].all.count; right++) {
            ok = join_in_passes(task, UE_JOB_JOIN, &runs[0].all.items[left],
                                &runs[1].all.items[right], error);
        }
    }
    return ok;
}

bool engine_join(struct join_task *task, struct error *error)
{
    const struct relation *left = task->inputs[0];
    bool left_fits = stages_needed(left) <= task->context->parameters->ue.sort_stages;
    struct runs runs[2] = {0};

    bool ok = sort(task, 1, &runs[1], error);
    if (ok && left_fits && runs_count(&runs[1]) == 1) {
        ok = join_in_passes(task, UE_JOB_SORT_JOIN, &left->pages, &runs[1].all.items[0], error);
    } else if (ok) {
        ok = sort(task, 0, &runs[0], error) && join_runs(task, runs, error);
    }
    runs_free(&runs[0], left->memory);
    runs_free(&runs[1], left->memory);
    return ok;
}
