/* The table and the claims of Wong and Williams. */
#ifndef KBSIM_REPRODUCE_CLARE_REPRODUCTIONS_H
#define KBSIM_REPRODUCE_CLARE_REPRODUCTIONS_H

#include "reproduce/reproduction.h"

/* Ends with a NULL name. */
extern const struct reproduction clare_reproductions[];

bool reproduce_table1(struct laboratory *laboratory, struct error *error);
bool reproduce_levels(struct laboratory *laboratory, struct error *error);
bool reproduce_fs2_rate(struct laboratory *laboratory, struct error *error);
bool reproduce_false_drops(struct laboratory *laboratory, struct error *error);
bool reproduce_modes(struct laboratory *laboratory, struct error *error);

#endif
