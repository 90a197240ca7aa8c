#include "sim/kernel/ue_rtl.h"

#include "Vue.h"
#include "sim/kernel/ue_model.hpp"

ue_rtl *ue_rtl_new(ue_needs needs)
{
    if (needs.second_sorter) {
        return two_sorter_engine_new(needs);
    }
#ifndef ONE_MODEL // a build that tests another Vue must use it
    if (needs.waveform == nullptr && !needs.network) {
        return ring_engine_new(needs);
    }
#endif
    return new ue_model<Vue>(needs);
}

void ue_rtl_free(ue_rtl *rtl)
{
    delete rtl;
}

void ue_rtl_clock(ue_rtl *rtl, const ue_inputs *in, ue_outputs *out, uint64_t start_ns,
                  uint64_t period_ns)
{
    rtl->clock(*in, *out, start_ns, period_ns);
}

uint64_t ue_rtl_counter(ue_rtl *rtl, uint32_t counter)
{
    return rtl->counter(counter);
}
