/* The pins of the two AXI wrappers in rtl/bus/, for C. CLARE has no streams and no interrupt. */
#ifndef KBSIM_TESTBENCHES_BUS_AXI_RTL_H
#define KBSIM_TESTBENCHES_BUS_AXI_RTL_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum axi_channel_name {
    AXI_AW,
    AXI_W,
    AXI_AR,
    AXI_LEFT,
    AXI_RIGHT,
    AXI_B, /* the first that the wrapper drives */
    AXI_R,
    AXI_OUT,
    AXI_FALLBACK,
    AXI_CHANNELS,
};

struct axi_channel {
    bool valid, ready;
    uint32_t data; /* or the address */
    uint32_t side; /* the strobes, the response or tlast */
};

struct axi_pins {
    bool reset, irq, broke_assertion;
    struct axi_channel channels[AXI_CHANNELS];
};

struct axi_rtl;

struct axi_rtl *axi_rtl_new(bool is_clare, uint32_t power_up_seed);
void axi_rtl_free(struct axi_rtl *rtl);

/* One clock. The outputs are those after its edge. */
void axi_rtl_clock(struct axi_rtl *rtl, struct axi_pins *pins);

#ifdef __cplusplus
}
#endif

#endif
