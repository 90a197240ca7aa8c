/* How a failure travels up to the program's exit status. */
#ifndef KBSIM_MODELS_SUPPORT_ERROR_H
#define KBSIM_MODELS_SUPPORT_ERROR_H

#include <stdbool.h>

#include "models/support/status.h"

/* Starts as {0}. */
struct error {
    enum status status;
    char *message; /* names the place and the cause; no final newline */
};

/* Records a failure unless one is recorded already, since the first is the cause.
 * Returns false, so that a caller can write `return error_set(...)`. */
__attribute__((format(printf, 3, 4))) bool error_set(struct error *error, enum status status,
                                                     const char *format, ...);

/* Puts a place, such as file:line, before a recorded failure's message. */
__attribute__((format(printf, 2, 3))) void error_add_place(struct error *error, const char *format,
                                                           ...);

/* Adds a line to a recorded failure's message. */
__attribute__((format(printf, 2, 3))) void error_add_note(struct error *error, const char *format,
                                                          ...);

void error_clear(struct error *error);

#endif
