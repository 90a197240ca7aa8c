/* A relation that lies on the disks in the engine's order, with a page index (Morita et al.,
 * section 5). Its key is all its attributes. A block is a page of whole tuples, or one longer
 * tuple. Nothing is read until a join asks for it. */
#ifndef KBSIM_MODELS_UE_CLUSTER_H
#define KBSIM_MODELS_UE_CLUSTER_H

#include "models/query/joiner.h"
#include "models/ue/page_index.h"

struct cluster {
    const struct predicate *predicate;
    struct key_format format;
    VECTOR(struct block {
        struct relation tuples;
        id_vector first_key;
    })
    blocks;
    struct relation wide;   /* the tuples that words cannot express; they are in every excerpt */
    struct relation *whole; /* borrows all of these */

    page_list index_pages; /* they stand for the index's room on the disks */
    bool has_read_index;
    struct page *last_home; /* holds no tuples; new pages go after it */
};

/* Sorts and lays out the predicate's first `clauses` clauses, which takes no time because they were
 * there all along. `whole` is empty, and must not move. Free the cluster either way. */
bool cluster_open(struct cluster *cluster, const struct predicate *predicate, size_t clauses,
                  enum term_order order, struct relation *whole, struct error *error);
void cluster_free(struct cluster *cluster);

/* Whether searching the index for each tuple of the other side may spare the disks some work. */
bool cluster_can_narrow(const struct cluster *cluster, const struct join_step *step, int side,
                        const struct relation *other);

/* Fills `excerpt`, which is not yet a relation, with the blocks that may pair with `other`. */
bool cluster_narrow(struct cluster *cluster, struct join_context *context,
                    const struct join_step *step, int side, const struct relation *other,
                    struct relation *excerpt, struct error *error);

/* Rewrites the blocks that have changed, and their pages of the index. */
bool cluster_update(struct cluster *cluster, struct join_context *context,
                    const struct change *change, struct error *error);

#endif
