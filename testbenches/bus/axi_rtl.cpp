#include "testbenches/bus/axi_rtl.h"

#include "Vclare_axi.h"
#include "Vue_axi.h"
#include "sim/kernel/traced_model.hpp"

struct axi_rtl {
    std::unique_ptr<traced_model<Vue_axi>> engine;
    std::unique_ptr<traced_model<Vclare_axi>> clare;
};

axi_rtl *axi_rtl_new(bool is_clare, uint32_t power_up_seed)
{
    auto *rtl = new axi_rtl;
    if (is_clare) {
        rtl->clare = std::make_unique<traced_model<Vclare_axi>>(nullptr, power_up_seed);
    } else {
        rtl->engine = std::make_unique<traced_model<Vue_axi>>(nullptr, power_up_seed);
    }
    return rtl;
}

void axi_rtl_free(axi_rtl *rtl)
{
    delete rtl;
}

template <class Model> static void clock_lite(traced_model<Model> &model, axi_pins &pins)
{
    Model &top = model.pins();
    axi_channel *channels = pins.channels;
    top.aresetn = !pins.reset;
    top.s_axi_awvalid = channels[AXI_AW].valid;
    top.s_axi_awaddr =
        static_cast<std::remove_reference_t<decltype(top.s_axi_awaddr)>>(channels[AXI_AW].data);
    top.s_axi_wvalid = channels[AXI_W].valid;
    top.s_axi_wdata = channels[AXI_W].data;
    top.s_axi_wstrb = static_cast<CData>(channels[AXI_W].side);
    top.s_axi_arvalid = channels[AXI_AR].valid;
    top.s_axi_araddr =
        static_cast<std::remove_reference_t<decltype(top.s_axi_araddr)>>(channels[AXI_AR].data);
    top.s_axi_bready = channels[AXI_B].ready;
    top.s_axi_rready = channels[AXI_R].ready;

    model.enable_assertions(!pins.reset);
    model.clock_pin(top.aclk, 0, 0);

    channels[AXI_AW].ready = top.s_axi_awready;
    channels[AXI_W].ready = top.s_axi_wready;
    channels[AXI_AR].ready = top.s_axi_arready;
    channels[AXI_B] = {top.s_axi_bvalid != 0, false, 0, top.s_axi_bresp};
    channels[AXI_R] = {top.s_axi_rvalid != 0, false, top.s_axi_rdata, top.s_axi_rresp};
    pins.broke_assertion = model.broke_assertion();
}

void axi_rtl_clock(axi_rtl *rtl, axi_pins *pins)
{
    if (rtl->clare) {
        clock_lite(*rtl->clare, *pins);
        return;
    }
    Vue_axi &top = rtl->engine->pins();
    axi_channel *channels = pins->channels;
    top.s_axis_left_tvalid = channels[AXI_LEFT].valid;
    top.s_axis_left_tdata = channels[AXI_LEFT].data;
    top.s_axis_left_tlast = channels[AXI_LEFT].side != 0;
    top.s_axis_right_tvalid = channels[AXI_RIGHT].valid;
    top.s_axis_right_tdata = channels[AXI_RIGHT].data;
    top.s_axis_right_tlast = channels[AXI_RIGHT].side != 0;
    top.m_axis_out_tready = channels[AXI_OUT].ready;
    top.m_axis_fallback_tready = channels[AXI_FALLBACK].ready;

    clock_lite(*rtl->engine, *pins);

    channels[AXI_LEFT].ready = top.s_axis_left_tready;
    channels[AXI_RIGHT].ready = top.s_axis_right_tready;
    channels[AXI_OUT] = {top.m_axis_out_tvalid != 0, false, top.m_axis_out_tdata,
                         top.m_axis_out_tlast};
    channels[AXI_FALLBACK] = {top.m_axis_fallback_tvalid != 0, false, top.m_axis_fallback_tdata,
                              top.m_axis_fallback_tlast};
    pins->irq = top.irq;
}
