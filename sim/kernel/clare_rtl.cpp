#include "sim/kernel/clare_rtl.h"

#include "Vclare.h"
#include "sim/kernel/clare_model.hpp"

clare_rtl *clare_rtl_new(waveform *waveform, uint32_t power_up_seed)
{
#ifndef ONE_MODEL // a build that tests another Vclare must use it
    if (waveform == nullptr) {
        return ticked_clare_new(power_up_seed);
    }
#endif
    return new clare_model<Vclare>(waveform, power_up_seed);
}

void clare_rtl_free(clare_rtl *rtl)
{
    delete rtl;
}

void clare_rtl_clock(clare_rtl *rtl, const clare_inputs *in, clare_outputs *out, uint64_t start_ns,
                     uint64_t period_ns)
{
    rtl->clock(*in, *out, start_ns, period_ns);
}

uint64_t clare_rtl_counter(clare_rtl *rtl, uint32_t counter)
{
    return rtl->counter(counter);
}
