/* A number with its unit, as a user writes it: 250ns, 1.5 ms, 2GB. */
#ifndef KBSIM_MODELS_SUPPORT_QUANTITY_H
#define KBSIM_MODELS_SUPPORT_QUANTITY_H

#include <stdbool.h>

/* Gives the number in `unit`. The text may have no unit, that one, or another of its kind. */
bool quantity_parse(const char *text, const char *unit, double *number);

#endif
