/* Yokota, Kitakami and Hattori, "Term Indexing for Retrieval by Unification", ICOT TR-401, 1988.
 * Henschen, Lee, Murakami and Morita, "On Structures for Efficient Unification Join and Select
 * Operations", ICOT TR-402, 1988.
 * Ohmori and Tanaka, "A Very Large Rule/Fact Database based on rule-goal graphs". */
#ifndef KBSIM_REPRODUCE_SOFTWARE_REPRODUCTIONS_H
#define KBSIM_REPRODUCE_SOFTWARE_REPRODUCTIONS_H

#include "reproduce/reproduction.h"

extern const struct reproduction software_reproductions[];

bool reproduce_trie_trace(struct laboratory *laboratory, struct error *error);
bool reproduce_trie_search(struct laboratory *laboratory, struct error *error);
bool reproduce_trie_insert(struct laboratory *laboratory, struct error *error);
bool reproduce_blocks(struct laboratory *laboratory, struct error *error);
bool reproduce_storage(struct laboratory *laboratory, struct error *error);
bool reproduce_outlines(struct laboratory *laboratory, struct error *error);
bool reproduce_operators(struct laboratory *laboratory, struct error *error);

/* The statistics of one checked join on a software engine, or NULL. */
json_t *software_experiment(const struct laboratory *laboratory, const struct engine *engine,
                            const struct parameters *parameters, const char *program,
                            const char *query, struct error *error);

/* Shows and records the paper's result beside the measured one. A difference sets the finding. */
void set_beside_paper(struct laboratory *laboratory, const char *what, const char *paper,
                      const char *measured);

#endif
