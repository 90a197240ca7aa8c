#include "testbenches/clare/am2910_rtl.h"

#include "Vam2910.h"
#include "sim/kernel/traced_model.hpp"

struct am2910_rtl : traced_model<Vam2910> {
    using traced_model::traced_model;
};

am2910_rtl *am2910_rtl_new(void)
{
    return new am2910_rtl(nullptr);
}

void am2910_rtl_free(am2910_rtl *rtl)
{
    delete rtl;
}

void am2910_rtl_cycle(am2910_rtl *rtl, uint32_t values[PINS])
{
    Vam2910 &pins = rtl->pins();
    pins.instruction_i = static_cast<CData>(values[PIN_I]);
    pins.ccen_ni = values[PIN_CCEN_N] != 0;
    pins.cc_ni = values[PIN_CC_N] != 0;
    pins.rld_ni = values[PIN_RLD_N] != 0;
    pins.ci_i = values[PIN_CI] != 0;
    pins.oe_ni = values[PIN_OE_N] != 0;
    pins.d_i = static_cast<SData>(values[PIN_D]);
    pins.clk_i = 0;
    pins.eval();

    values[PIN_Y] = pins.y_driven_o != 0 ? pins.y_o : FLOATING;
    values[PIN_PL_N] = pins.pl_no;
    values[PIN_VECT_N] = pins.vect_no;
    values[PIN_MAP_N] = pins.map_no;
    values[PIN_FULL_N] = pins.full_no;
    pins.clk_i = 1;
    pins.eval();
}
