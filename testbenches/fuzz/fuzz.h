/* What the libFuzzer targets share. Each takes any bytes, and must end in a result or in an error
 * that names its place, with no fault that a sanitizer sees. */
#ifndef KBSIM_TESTBENCHES_FUZZ_FUZZ_H
#define KBSIM_TESTBENCHES_FUZZ_FUZZ_H

#include "models/query/input.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

/* The path of a file that holds these bytes until the next call. */
const char *file_of(const uint8_t *bytes, size_t length);

/* For warnings. */
FILE *nowhere(void);

/* Aborts with the text unless the condition holds. */
void require(bool condition, const char *what, const char *text);

/* Checks that an error is there just if `ok` is false, and that it names a place. Clears it. */
bool outcome(bool ok, struct error *error, const char *place);

#endif
