#include "models/ue/join_layout.h"

#include <math.h>

#include "models/support/arithmetic.h"

/* Times are estimated in the time that the sorter takes over one slot. The estimates choose among
 * layouts and are never reported. They ignore the timing parameters, so that a faster part cannot
 * lead to a worse layout. */
enum {
    SCAN_COST = 2,    /* a slot through pair generation */
    JOB_COST = 300,   /* the control processor's part in one job */
    PORTS_SERVED = 6, /* the busy ports whose page lists it can keep up with */
    FRAGMENTS_PER_ENGINE = 4,
    /* The estimates are rough, so a layout for more engines must promise this much. */
    LEAST_GAIN_PERCENT = 15,
};

typedef VECTOR(uint64_t) size_vector;

struct join_shape {
    const struct relation *const *inputs;
    const struct operand_history *history;
    uint64_t batch;
    double result_slots;
    bool has_right_sorter; /* and that side is to use it */
};

/* For several engines the parts are halved and halved again. Then a finer layout divides the cells
 * of a coarser one, and the cell with the most pairs can only get smaller. */
static size_vector sizes_to_try(const struct relation *relation, uint64_t batch, uint32_t engines)
{
    size_vector sizes = {0};
    for (uint32_t parts = 1; parts <= FRAGMENTS_PER_ENGINE * engines;
         parts += engines > 1 ? parts : 1) {
        VECTOR_PUSH(sizes, divide_up(relation->slots, parts) + relation->longest_slots - 1);
    }
    VECTOR_PUSH(sizes, batch - 1); /* the end mark takes a slot too */
    for (uint64_t size = batch; size < relation->slots; size *= 2) {
        VECTOR_PUSH(sizes, size);
    }
    return sizes;
}

static double estimate_result_slots(const struct relation *const inputs[2],
                                    const struct join_step *step)
{
    double share = 1;
    for (uint32_t key = 0; key < step->keys; key++) {
        share =
            fmin(share, value_profile_pair_share(
                            &inputs[0]->profiles.items[step->operands[0].selection.items[key]],
                            &inputs[1]->profiles.items[step->operands[1].selection.items[key]]));
    }
    double left = (double)inputs[0]->places.count;
    double right = (double)inputs[1]->places.count;
    return (fmin(left, right) + share * left * right) *
           ((double)inputs[0]->slots / left + (double)inputs[1]->slots / right);
}

static double estimate(const struct join_layout *layout, const struct join_shape *shape,
                       uint32_t engines)
{
    uint64_t cells = 1;
    uint64_t sort_jobs = 0;
    double cell_slots = 0;
    double sorting = 0;
    double last_merges = 0;
    double spread = 1; /* all the results, over those of the fullest cell */
    for (int side = 0; side < 2; side++) {
        uint64_t slots = shape->inputs[side]->slots;
        uint64_t fragments = divide_up(slots, layout->fragment_slots[side]);
        uint64_t size = divide_up(slots, fragments);
        cells *= fragments;
        cell_slots += (double)size;
        spread *=
            shape->inputs[side]->is_in_key_order ? sqrt((double)fragments) : (double)fragments;
        if (layout->is_direct[side] || layout->is_kept[side]) {
            continue;
        }
        sort_jobs += fragments;
        for (uint64_t run = shape->batch / 2; run == shape->batch / 2 || run < size; run *= 2) {
            sorting += (double)slots;
        }
        last_merges = fmax(last_merges, 2.0 * (double)size);
    }
    double jobs = (double)(JOB_COST * (cells + sort_jobs));
    if (engines == 1) {
        return jobs + sorting + (double)cells * SCAN_COST * cell_slots;
    }
    double results = shape->result_slots / (double)cells;
    double working = fmax(sorting / engines, last_merges) +
                     (double)divide_up(cells, engines) * (SCAN_COST * cell_slots + results) +
                     shape->result_slots / spread - results / 2;
    return jobs + fmax(working, (2 * sorting + (double)cells * cell_slots) / PORTS_SERVED);
}

static struct join_layout best_for(const struct join_shape *shape, uint32_t engines)
{
    const struct relation *const *inputs = shape->inputs;
    size_vector left = sizes_to_try(inputs[0], shape->batch, engines);
    size_vector right = sizes_to_try(inputs[1], shape->batch, engines);
    const struct operand_history *history = shape->history;
    for (int side = 0; side < 2; side++) {
        if (history[side].kept_slots > 0) {
            VECTOR_PUSH(*(side == 0 ? &left : &right), history[side].kept_slots);
        }
    }
    struct join_layout best = {0};
    double least = 0;
    for (size_t i = 0; i < left.count * right.count; i++) {
        struct join_layout layout = {
            .fragment_slots = {left.items[i / right.count], right.items[i % right.count]},
        };
        for (int side = 0; side < 2; side++) {
            layout.is_kept[side] = layout.fragment_slots[side] == history[side].kept_slots;
        }
        bool fits = layout.fragment_slots[0] < shape->batch || inputs[0]->slots < shape->batch;
        layout.is_direct[0] = fits && !layout.is_kept[0] && !history[0].is_worth_keeping &&
                              inputs[0]->longest_slots < shape->batch &&
                              layout.fragment_slots[1] >= inputs[1]->slots;
        layout.is_direct[1] = layout.is_direct[0] && shape->has_right_sorter;
        double time = estimate(&layout, shape, engines);
        if (i == 0 || time < least) {
            best = layout;
            least = time;
        }
    }
    VECTOR_FREE(left);
    VECTOR_FREE(right);
    return best;
}

/* An engine more runs the same jobs, unless others are clearly better. So it is no slower. */
struct join_layout join_layout_choose(const struct relation *const inputs[2],
                                      const struct operand_history history[2],
                                      const struct join_step *step,
                                      const struct ue_settings *parameters)
{
    struct join_shape shape = {inputs, history, UINT64_C(1) << parameters->ue.sort_stages,
                               estimate_result_slots(inputs, step), false};
    /* A relation that comes a second time is sorted into a run, which can be kept. */
    shape.has_right_sorter =
        parameters->ue.sorters == 2 && inputs[1]->slots < shape.batch && history[1].is_new;
    struct join_layout layout = best_for(&shape, 1);
    for (uint32_t engines = 2; engines <= parameters->ue.engines; engines++) {
        struct join_layout rival = best_for(&shape, engines);
        if (estimate(&rival, &shape, engines) * 100 <
            estimate(&layout, &shape, engines) * (100 - LEAST_GAIN_PERCENT)) {
            layout = rival;
        }
    }
    return layout;
}
