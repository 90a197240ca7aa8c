/* The prover's tables.
 *
 * A resolvent whose first goal has a table waits there, and goes on once for each answer. One that
 * waits on a negation goes on when nothing else can, if no other such one could feed that table.
 * A table that the rules reach only through tables that need no more answers is put to sleep.
 */
#ifndef KBSIM_MODELS_REFERENCE_PROOF_TABLES_H
#define KBSIM_MODELS_REFERENCE_PROOF_TABLES_H

#include "models/reference/resolvent.h"

/* Wakes the table, and those that it uses. */
void table_rouse(struct prover *prover, uint32_t number);

void table_wait_for(struct prover *prover, node_t goal, bool is_negation, bool is_general);

/* Answers may come to the table meanwhile, but no table and no waiting resolvent. */
void table_pass_answers_on(struct prover *prover, struct proof_table *table);

/* Returns whether any was decided. */
bool tables_decide_negations(struct prover *prover);

#endif
