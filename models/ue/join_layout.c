#include "models/ue/join_layout.h"

#include "models/support/arithmetic.h"

/* Times are estimated in the time that the sorter takes over one slot. The estimates choose among
 * layouts and are never reported. */
enum {
    SCAN_COST = 2,  /* a slot through pair generation */
    JOB_COST = 300, /* the control processor's part in one job */
    /* The pairs are not known beforehand. They are taken to be a share of all pairs, but no more
     * than a few for each slot. Up to SKEW_COST of their time may fall on one cell, which makes
     * small joins split more finely. */
    KEPT_ONE_IN = 16,
    PAIRS_PER_SLOT = 4,
    SKEW_COST = 1 << 15,
    FRAGMENTS_PER_ENGINE = 4,
};

typedef VECTOR(uint64_t) size_vector;

static size_vector sizes_to_try(const struct relation *relation, uint64_t batch, uint32_t engines)
{
    size_vector sizes = {0};
    for (uint32_t parts = 1; parts <= FRAGMENTS_PER_ENGINE * engines; parts++) {
        VECTOR_PUSH(sizes, divide_up(relation->slots, parts) + relation->longest_slots - 1);
    }
    VECTOR_PUSH(sizes, batch - 1); /* the end mark takes a slot too */
    for (uint64_t size = batch; size < relation->slots; size *= 2) {
        VECTOR_PUSH(sizes, size);
    }
    return sizes;
}

static double estimate(const struct join_layout *layout, const struct relation *const inputs[2],
                       uint64_t batch, uint32_t engines)
{
    uint64_t cells = 1;
    uint64_t sort_jobs = 0;
    uint64_t cell_slots = 0;
    double sorting = 0;
    double last_merges = 0;
    for (int side = 0; side < 2; side++) {
        uint64_t fragments = divide_up(inputs[side]->slots, layout->fragment_slots[side]);
        uint64_t size = divide_up(inputs[side]->slots, fragments);
        cells *= fragments;
        cell_slots += size;
        if (side == 0 && layout->is_direct) {
            continue;
        }
        sort_jobs += fragments;
        for (uint64_t run = batch / 2; run == batch / 2 || run < size; run *= 2) {
            sorting += (double)inputs[side]->slots;
        }
        last_merges = (double)(2 * size) > last_merges ? (double)(2 * size) : last_merges;
    }
    sorting /= engines;
    double pairs = (double)inputs[0]->places.count * (double)inputs[1]->places.count / KEPT_ONE_IN;
    double most = (double)(PAIRS_PER_SLOT * (inputs[0]->slots + inputs[1]->slots) + SKEW_COST);
    pairs = pairs < most ? pairs : most;
    double cell = (double)(SCAN_COST * cell_slots) + pairs / (double)cells;
    double skew = engines == 1 ? 0 : (pairs < SKEW_COST ? pairs : SKEW_COST) / (double)cells;
    return (engines > 1 && last_merges > sorting ? last_merges : sorting) +
           (double)divide_up(cells, engines) * cell + skew +
           (double)(JOB_COST * (cells + sort_jobs));
}

struct join_layout join_layout_choose(const struct relation *const inputs[2],
                                      const struct ue_settings *parameters)
{
    uint64_t batch = UINT64_C(1) << parameters->ue.sort_stages;
    uint32_t engines = parameters->ue.engines;
    size_vector left = sizes_to_try(inputs[0], batch, engines);
    size_vector right = sizes_to_try(inputs[1], batch, engines);

    struct join_layout best = {0};
    double least = 0;
    for (size_t i = 0; i < left.count * right.count; i++) {
        struct join_layout layout = {
            .fragment_slots = {left.items[i / right.count], right.items[i % right.count]},
        };
        bool fits = layout.fragment_slots[0] < batch || inputs[0]->slots < batch;
        layout.is_direct = fits && inputs[0]->longest_slots < batch &&
                           layout.fragment_slots[1] >= inputs[1]->slots;
        double time = estimate(&layout, inputs, batch, engines);
        if (i == 0 || time < least) {
            best = layout;
            least = time;
        }
    }
    VECTOR_FREE(left);
    VECTOR_FREE(right);
    return best;
}
