#include "sim/kernel/ue_rtl.h"

#include "Vue.h"
#include "sim/kernel/traced_model.hpp"
#include "sim/kernel/ue_rtl.hpp"

struct ue_rtl : traced_model<Vue> {
    using traced_model::traced_model;
};

ue_rtl *ue_rtl_new(waveform *waveform, uint32_t power_up_seed)
{
    return new ue_rtl(waveform, power_up_seed);
}

void ue_rtl_free(ue_rtl *rtl)
{
    delete rtl;
}

void ue_rtl_clock(ue_rtl *rtl, const ue_inputs *in, ue_outputs *out, uint64_t start_ns,
                  uint64_t period_ns)
{
    drive_pins(rtl->pins(), *in);
    rtl->enable_assertions(!in->reset);
    rtl->clock(rtl->pins().clk_i, start_ns, period_ns);
    read_pins(rtl->pins(), *out);
    out->broke_assertion = rtl->broke_assertion();
}

uint64_t ue_rtl_counter(ue_rtl *rtl, uint32_t counter)
{
    Vue &pins = rtl->pins();
    pins.counter_select_i = static_cast<CData>(counter);
    pins.eval();
    return pins.counter_o;
}
