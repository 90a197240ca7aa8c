#include "models/ue/join_schedule.h"

#include "generated/ue_defs.h"

/* A run is larger than its tuples, a merge holds it twice, and the results need frames too. */
static bool has_room_for_runs(const struct relation *relation)
{
    enum {
        MARGIN = 8
    };
    const struct page_memory *memory = relation->memory;
    return MARGIN * relation->pages.count <=
           memory->frames - memory->frames_in_use + memory->spare_frames;
}

static void cut_side(struct schedule_side *side, const struct join_layout *layout, int which,
                     struct join_task *task)
{
    struct sorted_relation *sorted = &side->sorted;
    if (layout->is_kept[which]) {
        side->fragments = sorted->fragments;
        sorted->fragments = (fragment_vector){0};
        for (size_t i = 0; i < sorted->rejected.count; i++) {
            VECTOR_PUSH(task->rejected[which], sorted->rejected.items[i]);
        }
        task->context->counts.sorts_saved++;
    } else {
        fragments_free(&sorted->fragments, side->relation->memory);
        side->fragments = fragments_cut(side->relation, layout->fragment_slots[which]);
    }
    sorted->fragment_slots = layout->fragment_slots[which];
    side->is_direct = layout->is_direct[which];
    side->first_unsorted = side->is_direct ? side->fragments.count : 0;
}

struct join_schedule join_schedule_new(struct join_task *task)
{
    const struct ue_settings *parameters = task->context->parameters;
    const struct relation *const *inputs = task->inputs;
    uint64_t batch = UINT64_C(1) << parameters->ue.sort_stages;
    uint64_t share = (inputs[0]->slots + inputs[1]->slots) / parameters->ue.engines;
    struct join_schedule schedule = {
        .batch_slots = batch,
        .sort_job_slots = (share / batch + 1) * batch,
    };
    struct operand_history history[2] = {0};
    for (int which = 0; which < 2; which++) {
        struct sorted_relation *sorted = &schedule.sides[which].sorted;
        schedule.sides[which].relation = inputs[which];
        history[which].is_new =
            !task->is_stored[which] ||
            !kept_runs_take(&task->context->runs, inputs[which], task->step, which, sorted);
        history[which].is_worth_keeping = !history[which].is_new &&
                                          sorted->query != task->context->queries &&
                                          has_room_for_runs(inputs[which]);
        sorted->query = task->context->queries;
        schedule.sides[which].is_indexed =
            history[which].is_worth_keeping || sorted->fragments.count > 0;
        history[which].kept_slots = sorted->fragments.count > 0 ? sorted->fragment_slots : 0;
    }
    struct join_layout layout = join_layout_choose(inputs, history, task->step, parameters);
    cut_side(&schedule.sides[0], &layout, 0, task);
    cut_side(&schedule.sides[1], &layout, 1, task);
    return schedule;
}

void join_schedule_end(struct join_schedule *schedule, struct join_task *task, bool succeeded)
{
    for (int which = 0; which < 2; which++) {
        struct schedule_side *side = &schedule->sides[which];
        if (!task->is_stored[which] || !succeeded || side->is_direct) {
            fragments_free(&side->fragments, side->relation->memory);
        }
        if (task->is_stored[which]) {
            side->sorted.fragments = side->fragments;
            side->sorted.rejected.count = 0;
            for (size_t i = 0; i < task->rejected[which].count; i++) {
                VECTOR_PUSH(side->sorted.rejected, task->rejected[which].items[i]);
            }
            kept_runs_put(&task->context->runs, side->sorted);
        }
    }
}

/* Whether the tuples before `end` can be read now, from the memory or by staging. */
static bool has_arrived(struct schedule_side *side, uint32_t end)
{
    const page_list *pages = &side->relation->pages;
    while (side->pages_arrived < pages->count &&
           pages->items[side->pages_arrived]->place != PAGE_ARRIVING) {
        side->pages_arrived++;
    }
    return relation_span(side->relation, 0, end).count <= side->pages_arrived;
}

/* Takes whole batches, so that the runs are as long as if the fragment were sorted at once. */
static bool assign_sort(const struct join_schedule *schedule, struct schedule_side *side,
                        struct fragment *fragment, struct assignment *assignment)
{
    uint32_t first = fragment->unsorted;
    uint32_t end = first;
    for (uint64_t slots = schedule->batch_slots;
         end < fragment->end && slots <= schedule->sort_job_slots; slots += schedule->batch_slots) {
        uint32_t further = relation_cut(side->relation, first, slots);
        further = further < fragment->end ? further : fragment->end;
        if (!has_arrived(side, further)) {
            break;
        }
        end = further;
    }
    if (end == first) {
        return false;
    }
    fragment->unsorted = end;
    *assignment = (struct assignment){
        .kind = UE_JOB_SORT,
        .inputs = {relation_span(side->relation, first, end)},
        .ids = {{first, end}},
    };
    return true;
}

/* The fragments from `first_unsorted` up to this one have begun to be sorted, or can. */
static size_t end_of_begun(const struct schedule_side *side)
{
    size_t end = side->first_unsorted;
    while (end < side->fragments.count &&
           side->fragments.items[end].unsorted == side->fragments.items[end].end) {
        end++;
    }
    return end + (end < side->fragments.count);
}

static bool give_to(struct fragment *fragment, int side, struct assignment *assignment)
{
    assignment->side = side;
    assignment->fragment = fragment;
    fragment->jobs++;
    return true;
}

static bool assign_next_sort(struct join_schedule *schedule, int which,
                             struct assignment *assignment)
{
    struct schedule_side *side = &schedule->sides[which];
    while (side->first_unsorted < side->fragments.count &&
           fragment_is_sorted(&side->fragments.items[side->first_unsorted])) {
        side->first_unsorted++;
    }
    if (side->first_unsorted == side->fragments.count) {
        return false;
    }
    struct fragment *last = &side->fragments.items[end_of_begun(side) - 1];
    return assign_sort(schedule, side, last, assignment) && give_to(last, which, assignment);
}

/* The shortest runs have the most merges still ahead of them, so they go first. Then the fragments
 * finish together, and no engine waits for the last one's chain of merges. */
static bool assign_merge(struct join_schedule *schedule, struct assignment *assignment)
{
    struct fragment *best = NULL;
    size_t least = NO_MERGE;
    int best_side = 0;
    for (int which = 2; which-- > 0;) {
        const struct schedule_side *side = &schedule->sides[which];
        for (size_t i = side->first_unsorted, end = end_of_begun(side); i < end; i++) {
            size_t depth = fragment_merge_depth(&side->fragments.items[i]);
            if (depth < least) {
                best = &side->fragments.items[i];
                least = depth;
                best_side = which;
            }
        }
    }
    if (!best) {
        return false;
    }
    *assignment = (struct assignment){.kind = UE_JOB_MERGE};
    fragment_take_runs(best, assignment->merged);
    assignment->inputs[0] = pages_span(&assignment->merged[0].pages);
    assignment->inputs[1] = pages_span(&assignment->merged[1].pages);
    return give_to(best, best_side, assignment);
}

static bool can_be_joined(struct schedule_side *side, const struct fragment *fragment)
{
    return side->is_direct ? has_arrived(side, fragment->end) : fragment_is_sorted(fragment);
}

static void put_on_channel(const struct schedule_side *side, int channel, struct fragment *fragment,
                           struct assignment *assignment)
{
    if (side->is_direct) {
        assignment->inputs[channel] = relation_span(side->relation, fragment->first, fragment->end);
        assignment->ids[channel].first = fragment->first;
        assignment->ids[channel].end = fragment->end;
    } else {
        assignment->inputs[channel] = fragment_run(fragment);
        assignment->indexed[channel] = side->is_indexed ? fragment : NULL;
    }
}

static bool assign_cell(struct join_schedule *schedule, struct assignment *assignment)
{
    struct schedule_side *sides = schedule->sides;
    while (!join_schedule_is_exhausted(schedule)) {
        size_t columns = sides[1].fragments.count;
        struct fragment *left = &sides[0].fragments.items[schedule->next_cell / columns];
        struct fragment *right = &sides[1].fragments.items[schedule->next_cell % columns];
        if (!can_be_joined(&sides[1], right) || !can_be_joined(&sides[0], left)) {
            return false;
        }
        *assignment = (struct assignment){
            .kind = sides[0].is_direct ? UE_JOB_SORT_JOIN : UE_JOB_JOIN,
            .repeats_right_ids = schedule->next_cell++ >= columns,
        };
        put_on_channel(&sides[0], 0, left, assignment);
        put_on_channel(&sides[1], 1, right, assignment);
        /* A direct job also finds the tuples that are too large, so it always runs. */
        if (sides[0].is_direct || (assignment->inputs[0].count && assignment->inputs[1].count)) {
            return true;
        }
    }
    return false;
}

bool join_schedule_next(struct join_schedule *schedule, struct assignment *assignment)
{
    return assign_next_sort(schedule, 1, assignment) || assign_next_sort(schedule, 0, assignment) ||
           assign_merge(schedule, assignment) || assign_cell(schedule, assignment);
}

void join_schedule_add_runs(struct join_schedule *schedule, struct assignment *assignment,
                            run_vector *runs)
{
    struct run *merged = assignment->merged;
    uint32_t deeper = merged[0].merges > merged[1].merges ? merged[0].merges : merged[1].merges;
    for (size_t i = 0; i < runs->count; i++) {
        runs->items[i].merges = assignment->kind == UE_JOB_MERGE ? deeper + 1 : 0;
        fragment_add_run(assignment->fragment, runs->items[i]);
    }
    VECTOR_FREE(*runs);
    pages_release(schedule->sides[0].relation->memory, &merged[0].pages);
    pages_release(schedule->sides[0].relation->memory, &merged[1].pages);
    assignment->fragment->jobs--;
}

bool join_schedule_is_exhausted(const struct join_schedule *schedule)
{
    return schedule->next_cell ==
           (uint64_t)schedule->sides[0].fragments.count * schedule->sides[1].fragments.count;
}
