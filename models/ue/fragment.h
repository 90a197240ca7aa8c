/* A stretch of a relation's tuples on its way to being one sorted run. */
#ifndef KBSIM_MODELS_UE_FRAGMENT_H
#define KBSIM_MODELS_UE_FRAGMENT_H

#include "models/ue/relation.h"

struct run {
    page_list pages;
    uint32_t merges; /* the depth of the tree of merges that made it */
};

typedef VECTOR(struct run) run_vector;

struct fragment {
    uint32_t first, unsorted, end; /* tuple ids */
    uint32_t jobs;                 /* at work on it */
    VECTOR(run_vector) by_depth;
    size_t runs;
    VECTOR(id_vector) index; /* by page of its one run: the first key; empty until it is needed */
};

typedef VECTOR(struct fragment) fragment_vector;

fragment_vector fragments_cut(const struct relation *relation, uint64_t slots);
void fragments_free(fragment_vector *fragments, struct page_memory *memory);

void fragment_add_run(struct fragment *fragment, struct run run);

/* The depth at which it pays to merge now: one with two runs, which keeps the tree balanced, or the
 * shallowest once no other runs are to come. */
#define NO_MERGE SIZE_MAX
size_t fragment_merge_depth(const struct fragment *fragment);

/* Takes out the two runs of that merge. */
void fragment_take_runs(struct fragment *fragment, struct run runs[2]);

bool fragment_is_sorted(const struct fragment *fragment);

/* Of a sorted fragment. It has no pages if the engine rejected every tuple. */
struct page_span fragment_run(const struct fragment *fragment);

#endif
