/* A predicate's relation: its place on the disks, its reading, and its rewriting after a change. */
#ifndef KBSIM_MODELS_UE_STORED_RELATION_H
#define KBSIM_MODELS_UE_STORED_RELATION_H

#include "models/ue/cluster.h"

struct stored_relation {
    const struct predicate *predicate;
    struct relation relation;
    bool was_fetched;
    struct cluster *cluster; /* with ue.clustered, which then adds and rewrites its tuples */
};

/* It has no tuples yet. */
struct stored_relation stored_relation_new(struct page_memory *memory,
                                           const struct symbols *symbols,
                                           const struct predicate *predicate);

/* Adds the clauses from `first` up to `end`, and gives their pages a place on the disks. That takes
 * no time, because they were there all along. */
bool stored_relation_append(struct stored_relation *stored, size_t first, size_t end,
                            struct error *error);

/* The first time, asks the disks for as much of it as the page memory should keep. */
bool stored_relation_fetch(struct stored_relation *stored, struct join_context *context,
                           struct error *error);

/* The predicate's clauses after the first `unchanged` are not what they were. Their pages are read
 * if they are not in the memory, and written anew. */
bool stored_relation_rewrite(struct stored_relation *stored, struct join_context *context,
                             size_t unchanged, struct error *error);

#endif
