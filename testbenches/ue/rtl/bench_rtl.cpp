#include "testbenches/ue/rtl/bench_rtl.h"

#include "Vbench.h"
#include "sim/kernel/traced_model.hpp"

struct bench_rtl : traced_model<Vbench> {
    using traced_model::traced_model;
};

bench_rtl *bench_rtl_new(uint32_t power_up_seed)
{
    auto *rtl = new bench_rtl(nullptr, power_up_seed);
    for (size_t i = 0; i < BENCH_OUTPUTS; i++) {
        rtl->pins().out_o[i] = 0; // no unit drives all 64 bits
    }
    return rtl;
}

void bench_rtl_free(bench_rtl *rtl)
{
    delete rtl;
}

void bench_rtl_clock(bench_rtl *rtl, bench_pins *pins)
{
    Vbench &model = rtl->pins();
    model.rst_i = pins->reset;
    model.register_write_i = pins->register_write;
    model.register_address_i = static_cast<CData>(pins->register_address);
    model.register_data_i = pins->register_data;
    model.in_valid_i = pins->in_valid;
    model.out_ready_i = pins->out_ready;
    for (size_t i = 0; i < BENCH_INPUTS; i++) {
        model.in_i[i] = pins->in[i];
    }

    rtl->enable_assertions(!pins->reset);
    model.clk_i = 0;
    rtl->evaluate(0);
    pins->in_ready = model.in_ready_o;
    pins->out_valid = model.out_valid_o;
    pins->stacks_overflowed = model.stacks_overflowed_o;
    for (size_t i = 0; i < BENCH_OUTPUTS; i++) {
        pins->out[i] = model.out_o[i];
    }

    model.clk_i = 1;
    rtl->evaluate(0);
    pins->broke_assertion = rtl->broke_assertion();
}
