#include "bridge/tue_rtl.h"

#include <algorithm>

#include "Vtue.h"
#include "bridge/traced_model.hpp"

struct tue_rtl : traced_model<Vtue> {
    using traced_model::traced_model;
};

tue_rtl *tue_rtl_new(const uint32_t delays_ns[CLARE_PARTS], waveform *waveform)
{
    auto *rtl = new tue_rtl(waveform);
    std::copy_n(delays_ns, CLARE_PARTS, rtl->pins().delays_ns_i);
    return rtl;
}

void tue_rtl_free(tue_rtl *rtl)
{
    delete rtl;
}

uint64_t tue_rtl_evaluate(tue_rtl *rtl, const tue_inputs *in, uint64_t time_ns,
                          uint64_t stops[CLARE_STOPS])
{
    Vtue &pins = rtl->pins();
    pins.clk_i = in->clock;
    pins.clear_i = in->clear;
    pins.host_write_i = in->host_write;
    pins.measuring_i = in->measuring;
    pins.instruction_i = in->instruction;
    pins.query_address_i = static_cast<CData>(in->query_address);
    pins.buffer_i = in->buffer;

    Verilated::threadContextp(pins.contextp()); // the delays read the time from there
    rtl->evaluate(time_ns);

    std::copy_n(pins.stops_o, CLARE_STOPS, stops);
    return pins.eventsPending() ? pins.nextTimeSlot() : NO_EVENT;
}
