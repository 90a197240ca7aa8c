/* Judges concurrent transactions. It runs those that commit one after another, in the order of
 * their commits, on its own copies of the predicates. */
#ifndef KBSIM_MODELS_REFERENCE_REPLAY_H
#define KBSIM_MODELS_REFERENCE_REPLAY_H

#include "models/term/knowledge_base.h"

struct replay;

struct replay *replay_new(const struct symbols *symbols);
void replay_free(struct replay *replay);

/* Copies the predicate as it is, unless it has a copy. Before any transaction touches it. */
void replay_adopt(struct replay *replay, const struct predicate *predicate);

/* The clause's term must outlive the replay. */
void replay_insert(struct replay *replay, struct clause clause);

/* These take a query of one goal. A selection fails unless it gives the clauses `seen`. */
void replay_delete(struct replay *replay, const struct query *query);
bool replay_select(struct replay *replay, const struct query *query, const cell_vector *seen,
                   struct error *error);

/* Fails unless each predicate now has its copy's clauses, in the same order. */
bool replay_finish(const struct replay *replay, struct error *error);

#endif
