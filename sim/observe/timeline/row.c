#include "sim/observe/timeline/row.h"

#include "models/support/arithmetic.h"

/* While a row is recorded its intervals are a power of ten long. With this many of them, they
 * divide whatever length timeline_interval_ns() chooses at the end. */
enum {
    RECORDED_INTERVALS = 10 * MAX_INTERVALS
};

/* `interval_ns` is a multiple of the row's. */
static void regroup(struct timeline_row *row, uint64_t interval_ns, uint64_t end_ns)
{
    size_t count = divide_up(end_ns, interval_ns);
    if (interval_ns != row->interval_ns && row->intervals.count > 0) {
        uint64_t ratio = interval_ns / row->interval_ns;
        for (size_t i = 1; i < row->intervals.count; i++) {
            struct interval moved = row->intervals.items[i];
            row->intervals.items[i] = (struct interval){0};
            for (uint32_t activity = 0; activity < row->activity_count; activity++) {
                row->intervals.items[i / ratio].ns[activity] += moved.ns[activity];
            }
        }
    }
    while (row->intervals.count < count) {
        VECTOR_PUSH(row->intervals, (struct interval){0});
    }
    row->intervals.count = count;
    row->interval_ns = interval_ns;
}

static void add_slices_to_intervals(struct timeline_row *row)
{
    for (size_t i = 0; i < row->slices.count; i++) {
        struct slice slice = row->slices.items[i];
        for (uint64_t at = slice.start_ns / row->interval_ns; slice.start_ns < slice.end_ns; at++) {
            uint64_t until_ns = least_of(slice.end_ns, (at + 1) * row->interval_ns);
            row->intervals.items[at].ns[slice.activity] += until_ns - slice.start_ns;
            slice.start_ns = until_ns;
        }
    }
}

static void summarise(struct timeline_row *row)
{
    uint64_t interval_ns = 1;
    while (divide_up(row->end_ns, interval_ns) > RECORDED_INTERVALS) {
        interval_ns *= 10;
    }
    regroup(row, interval_ns, row->end_ns);
    add_slices_to_intervals(row);
    row->slices.count = 0;
    row->is_summarised = true;
}

void timeline_add(struct timeline_row *row, struct slice slice)
{
    if (!row || slice.end_ns <= slice.start_ns) {
        return;
    }
    if (row->slices.count > 0 && row->end_ns == slice.start_ns &&
        VECTOR_LAST(row->slices).activity == slice.activity &&
        !row->activities[slice.activity].counted) {
        VECTOR_LAST(row->slices).end_ns = slice.end_ns;
    } else {
        if (row->slices.count == row->max_slices) {
            summarise(row);
        }
        VECTOR_PUSH(row->slices, slice);
    }
    row->end_ns = slice.end_ns;
}

void timeline_extend(struct timeline_row *row, uint32_t activity, uint64_t until_ns)
{
    if (row) {
        timeline_add(row, (struct slice){row->end_ns, until_ns, .activity = activity});
    }
}

uint64_t timeline_interval_ns(uint64_t end_ns)
{
    static const uint64_t steps[] = {1, 2, 5};
    for (uint64_t decade = 1;; decade *= 10) {
        for (size_t i = 0; i < COUNT_OF(steps); i++) {
            if (divide_up(end_ns, steps[i] * decade) <= MAX_INTERVALS) {
                return steps[i] * decade;
            }
        }
    }
}

void timeline_row_finish(struct timeline_row *row, uint64_t end_ns)
{
    regroup(row, timeline_interval_ns(end_ns), end_ns);
    add_slices_to_intervals(row);
}

void timeline_row_free(struct timeline_row *row)
{
    VECTOR_FREE(row->slices);
    VECTOR_FREE(row->intervals);
    free(row->name);
    free(row);
}
