#include "sim/kernel/tue_rtl.h"

#include "Vtue.h"
#include "sim/kernel/traced_model.hpp"

struct tue_rtl : traced_model<Vtue> {
    using traced_model::traced_model;
};

static uint64_t run_until(tue_rtl *rtl, uint64_t time_ns)
{
    Vtue &pins = rtl->pins();
    Verilated::threadContextp(pins.contextp()); // the delays read the time from there
    rtl->evaluate(time_ns);
    return pins.eventsPending() ? pins.nextTimeSlot() : NO_EVENT;
}

tue_rtl *tue_rtl_new(const uint32_t delays_ns[CLARE_PARTS], waveform *waveform)
{
    auto *rtl = new tue_rtl(waveform);
    for (size_t part = 0; part < CLARE_PARTS; part++) {
        rtl->pins().delays_ns_i[part] = delays_ns[part];
    }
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

    uint64_t next_ns = run_until(rtl, time_ns);

    for (size_t stop = 0; stop < CLARE_STOPS; stop++) {
        stops[stop] = pins.stops_o[stop];
    }
    return next_ns;
}

uint64_t tue_rtl_evaluate_cell(tue_rtl *rtl, const delay_cell_inputs *in, uint64_t time_ns,
                               uint8_t *late)
{
    Vtue &pins = rtl->pins();
    pins.cell_value_i = in->value;
    pins.cell_strobe_i = in->strobe;
    uint64_t next_ns = run_until(rtl, time_ns);
    *late = pins.cell_late_o;
    return next_ns;
}
