/* Morita et al., "Retrieval-by-Unification Operation on a Relational Knowledge Base", VLDB 1986.
 * The paper has one worked example and no measurements: it leaves those to a simulation. */
#ifndef KBSIM_REPRODUCE_MORITA_REPRODUCTIONS_H
#define KBSIM_REPRODUCE_MORITA_REPRODUCTIONS_H

#include "reproduce/reproduction.h"

extern const struct reproduction morita_reproductions[];

bool reproduce_figure1(struct laboratory *laboratory, struct error *error);
bool reproduce_pairs(struct laboratory *laboratory, struct error *error);
bool reproduce_elements(struct laboratory *laboratory, struct error *error);
bool reproduce_engines(struct laboratory *laboratory, struct error *error);

/* The statistics of one checked join on the unification engine, or NULL. */
json_t *engine_experiment(const struct laboratory *laboratory, const struct parameters *parameters,
                          const char *program, const char *query, text_buffer *answers,
                          struct error *error);

#endif
