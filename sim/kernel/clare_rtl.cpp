#include "sim/kernel/clare_rtl.h"

#include "Vclare.h"
#include "sim/kernel/traced_model.hpp"

struct clare_rtl : traced_model<Vclare> {
    using traced_model::traced_model;
};

clare_rtl *clare_rtl_new(waveform *waveform, uint32_t power_up_seed)
{
    return new clare_rtl(waveform, power_up_seed);
}

void clare_rtl_free(clare_rtl *rtl)
{
    delete rtl;
}

void clare_rtl_clock(clare_rtl *rtl, const clare_inputs *in, clare_outputs *out, uint64_t start_ns,
                     uint64_t period_ns)
{
    Vclare &pins = rtl->pins();
    pins.rst_i = in->reset;
    pins.write_i = in->write;
    pins.address_i = static_cast<SData>(in->address);
    pins.data_i = in->data;

    rtl->enable_assertions(!in->reset);
    rtl->clock(rtl->pins().clk_i, start_ns, period_ns);

    out->data = pins.data_o;
    out->has_room = pins.has_room_o;
    out->status = pins.status_o;
    out->judged = pins.judged_o;
    out->accepted = pins.accepted_o;
    out->polling = pins.polling_o;
    out->micro_address = pins.micro_address_o;
    out->broke_assertion = rtl->broke_assertion();
}

uint64_t clare_rtl_counter(clare_rtl *rtl, uint32_t counter)
{
    Vclare &pins = rtl->pins();
    pins.counter_select_i = static_cast<CData>(counter);
    pins.eval();
    return pins.counter_o;
}
