/* Judges the answers that a host has made from an engine's joins: those of `solve`, of a definition
 * and of a join with tests. They are kept, and compared with the reference's own at the end. */
#ifndef KBSIM_MODELS_REFERENCE_FINAL_CHECK_H
#define KBSIM_MODELS_REFERENCE_FINAL_CHECK_H

#include "models/reference/prover.h"

/* Starts with `setup` and `time_ns` set, at the latest before it finishes, and the rest zero. */
struct final_check {
    struct proof_setup setup;
    uint64_t time_ns;

    struct term_set answers;
    VECTOR(struct answer_count) counts; /* in the same order */
    cell_vector cells;
};

void final_check_free(struct final_check *check);

/* An answer is a forest: the instances of a query's goals, or of a definition's head. */
void final_check_accept(struct final_check *check, const struct cell *answer, size_t count);

/* Each fails with STATUS_CHECK_FAILED, and names an answer, if one is missing, extra or repeated.
 */
bool final_check_solve(struct final_check *check, const struct query *query, struct error *error);
bool final_check_join(struct final_check *check, const struct query *query, struct error *error);
bool final_check_definition(struct final_check *check, const struct cell *definition,
                            struct error *error);

#endif
