/* Which tables can gain no more answers, and which are no longer wanted.
 *
 * A settled table wants nothing more from those that it has called. One that the query then does
 * not reach is dormant, and its goal lists are parked, since they may have no end. It wakes if it
 * is called again.
 */
#ifndef KBSIM_MODELS_QUERY_COMPLETION_H
#define KBSIM_MODELS_QUERY_COMPLETION_H

#include "models/query/tables.h"

/* Notes that a goal list of `owner` waits on `callee`, which may put lists in `tables->woken`. */
void tables_note_call(struct tables *tables, uint32_t owner, uint32_t callee);

/* Its time is linear in the calls noted. */
void tables_find_dormant(struct tables *tables, uint32_t root);

/* When no join is due: takes out the consumers of the negations that are now known to hold. Fails
 * if some wait, and each of them waits for another. */
bool tables_resume_negations(struct tables *tables, term_vector *consumers, struct error *error);

#endif
