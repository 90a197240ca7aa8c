/* The pins of rtl/clare/wcs/am2910.sv, built with the Am2910's five-word stack, for C. */
#ifndef KBSIM_TESTBENCHES_CLARE_AM2910_RTL_H
#define KBSIM_TESTBENCHES_CLARE_AM2910_RTL_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* In the order of the test vectors' columns. */
enum am2910_pin {
    PIN_I,
    PIN_CCEN_N,
    PIN_CC_N,
    PIN_RLD_N,
    PIN_CI,
    PIN_OE_N,
    PIN_D,
    PIN_Y, /* the first output */
    PIN_PL_N,
    PIN_VECT_N,
    PIN_MAP_N,
    PIN_FULL_N,
    PINS,
};

#define FLOATING UINT32_MAX /* the value of a Y that is not driven */

struct am2910_rtl;

struct am2910_rtl *am2910_rtl_new(void);
void am2910_rtl_free(struct am2910_rtl *rtl);

/* Applies the inputs, samples the outputs, and then gives a clock edge. */
void am2910_rtl_cycle(struct am2910_rtl *rtl, uint32_t values[PINS]);

#ifdef __cplusplus
}
#endif

#endif
