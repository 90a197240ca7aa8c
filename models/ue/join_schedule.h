/* Says which job of a join can run next. Sorting starts on each batch of tuples as it comes from
 * the disk, runs are merged as they appear, and a cell is joined once its two fragments are sorted.
 */
#ifndef KBSIM_MODELS_UE_JOIN_SCHEDULE_H
#define KBSIM_MODELS_UE_JOIN_SCHEDULE_H

#include "models/ue/join_layout.h"
#include "models/ue/join_task.h"

struct schedule_side {
    const struct relation *relation;
    fragment_vector fragments;
    size_t first_unsorted; /* of the fragments */
    size_t pages_arrived;
    bool is_direct;  /* as in struct join_layout */
    bool is_indexed; /* its runs outlast the join, so an index of them is worth making */
    struct sorted_relation sorted; /* if it is stored: what is to be kept, less the fragments */
};

struct join_schedule {
    struct schedule_side sides[2];
    uint64_t batch_slots, sort_job_slots;
    uint64_t next_cell;
};

struct assignment {
    uint32_t kind; /* a UE_JOB_ */
    struct page_span inputs[2];

    int side; /* of the tuples or runs on the left channel */
    struct {
        uint32_t first, end;
    } ids[2];               /* of the tuples on each channel; none if it has a run */
    bool repeats_right_ids; /* an earlier job has had them */

    struct fragment *fragment; /* that a sort or merge works on */
    struct run merged[2];
    struct fragment *indexed[2]; /* of a join: those whose runs it need not read whole */
};

struct join_schedule join_schedule_new(struct join_task *task);

/* The stored relations' runs are kept if the join has `succeeded`. */
void join_schedule_end(struct join_schedule *schedule, struct join_task *task, bool succeeded);

/* False if nothing can start until a job ends or pages arrive. */
bool join_schedule_next(struct join_schedule *schedule, struct assignment *assignment);

/* After a sort or merge. Takes over its runs, and releases those that it merged. */
void join_schedule_add_runs(struct join_schedule *schedule, struct assignment *assignment,
                            run_vector *runs);

bool join_schedule_is_exhausted(const struct join_schedule *schedule);

#endif
