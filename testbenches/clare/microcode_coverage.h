/* Notes which microinstructions of the built-in programs the RTL has run, and which of the Map
 * ROM's targets it has jumped to. Link with --wrap=clare_rtl_clock. */
#ifndef KBSIM_TESTBENCHES_CLARE_MICROCODE_COVERAGE_H
#define KBSIM_TESTBENCHES_CLARE_MICROCODE_COVERAGE_H

#include "firmware/microprogram.h"

/* The clocks from now on run this level's program. */
void microcode_coverage_watch(uint32_t level);

/* Prints the counts and all that was missed. Returns how much that is. */
uint32_t microcode_coverage_report(uint32_t level);

#endif
