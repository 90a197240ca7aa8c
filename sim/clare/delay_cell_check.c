#include "sim/clare/delay_cell_check.h"

#include <inttypes.h>

#include "models/support/allocate.h"
#include "sim/kernel/tue_rtl.h"

enum {
    DELAY_NS = 10,
    END_NS = 100,
};

static const struct change {
    uint64_t time_ns;
    struct delay_cell_inputs in;
} changes[] = {
    {1, {1, false}},  /* alone */
    {20, {2, false}}, /* four in flight, of which the last undoes the one before */
    {21, {3, false}}, {24, {4, false}}, {25, {3, false}}, {30, {5, false}}, /* as another leaves */
    {45, {6, true}},                    /* two in one instant, from within the model */
    {47, {7, false}},                   /* two in one instant, from outside */
    {47, {8, false}}, {65, {9, false}}, /* two that cancel */
    {65, {8, false}}, {80, {10, true}},
};

static uint8_t expected_at(uint64_t time_ns)
{
    uint8_t value = 0;
    for (size_t i = 0; i < COUNT_OF(changes) && changes[i].time_ns + DELAY_NS <= time_ns; i++) {
        value = changes[i].in.value;
    }
    return value;
}

bool delay_cell_check(struct error *error)
{
    const uint32_t delays_ns[CLARE_PARTS] = {[CLARE_PART_BUFFER] = DELAY_NS};
    struct tue_rtl *rtl = tue_rtl_new(delays_ns, NULL);
    struct delay_cell_inputs in = {0};
    uint64_t event_ns = 0;
    uint8_t late = 0;
    bool ok = true;
    /* As in a measurement, the model runs only when a pin changes or it has asked to. */
    for (uint64_t now_ns = 0, next = 0; ok && now_ns < END_NS; now_ns++) {
        if (now_ns == event_ns) {
            event_ns = tue_rtl_evaluate_cell(rtl, &in, now_ns, &late);
        }
        for (; next < COUNT_OF(changes) && changes[next].time_ns == now_ns; next++) {
            in = changes[next].in;
            event_ns = tue_rtl_evaluate_cell(rtl, &in, now_ns, &late);
        }
        ok = late == expected_at(now_ns) ||
             error_set(error, STATUS_CHECK_FAILED,
                       "the Verilator that built kbsim mishandles delays, so no times are given: "
                       "at %" PRIu64 " ns a %d ns delay cell put out %d, and not %d",
                       now_ns, DELAY_NS, late, expected_at(now_ns));
    }
    tue_rtl_free(rtl);
    return ok;
}
