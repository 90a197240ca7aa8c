/* Notes, from a model's VCD text, which bits of each net have both risen and fallen. Verilator's
 * own toggle points count either edge, merge the instances of a module, and make 57 MB of C++. */
#ifndef KBSIM_TESTBENCHES_COVERAGE_TOGGLES_H
#define KBSIM_TESTBENCHES_COVERAGE_TOGGLES_H

#include <stddef.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

struct toggles *toggles_new(void);

/* The text may be cut anywhere. */
void toggles_read(struct toggles *toggles, const char *text, size_t length);

/* Writes a line for each net: a 0 or 1 for each bit from the highest, then all its names. Frees. */
void toggles_finish(struct toggles *toggles, FILE *to);

#ifdef __cplusplus
}
#endif

#endif
