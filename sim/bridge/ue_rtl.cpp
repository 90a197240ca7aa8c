#include "bridge/ue_rtl.h"

#include "Vue.h"
#include "bridge/traced_model.hpp"

struct ue_rtl : traced_model<Vue> {
    using traced_model::traced_model;
};

ue_rtl *ue_rtl_new(waveform *waveform, uint32_t power_up_seed)
{
    auto *rtl = new ue_rtl(waveform, power_up_seed);
    rtl->pins().fallback_ready_i = 1;
    return rtl;
}

void ue_rtl_free(ue_rtl *rtl)
{
    delete rtl;
}

void ue_rtl_clock(ue_rtl *rtl, const ue_inputs *in, ue_outputs *out, uint64_t start_ns,
                  uint64_t period_ns)
{
    Vue &pins = rtl->pins();
    pins.rst_i = in->reset;
    pins.register_write_i = in->register_write;
    pins.register_address_i = static_cast<CData>(in->register_address);
    pins.register_data_i = in->register_data;
    pins.left_valid_i = in->in_valid[0];
    pins.left_i = in->in[0];
    pins.right_valid_i = in->in_valid[1];
    pins.right_i = in->in[1];
    pins.out_ready_i = in->out_ready;

    rtl->enable_assertions(!in->reset);
    rtl->clock(start_ns, period_ns);

    out->in_ready[0] = pins.left_ready_o;
    out->in_ready[1] = pins.right_ready_o;
    out->out_valid = pins.out_valid_o;
    out->out = pins.out_o;
    out->fallback_valid = pins.fallback_valid_o;
    out->fallback = pins.fallback_o;
    out->busy = pins.busy_o;
    out->another_pass = pins.another_pass_o;
    out->active = pins.active_o;
    out->settled = pins.settled_o;
    out->broke_assertion = rtl->broke_assertion();
}

uint64_t ue_rtl_counter(ue_rtl *rtl, uint32_t counter)
{
    Vue &pins = rtl->pins();
    pins.counter_select_i = static_cast<CData>(counter);
    pins.eval();
    return pins.counter_o;
}
