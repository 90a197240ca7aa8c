/* Outlines: a reconstruction, since Henschen et al. (ICOT TR-402, section 6) describe them but
 * give no definition.
 *
 * An outline has a place for each position down to a greatest depth and arity, which holds a symbol
 * or "variable". The blank places, below a variable or past a symbol's arity, are not stored. Two
 * outlines are compatible unless a place holds different symbols. Outlines that start alike are
 * stored together, so that one comparison serves them all.
 */
#ifndef KBSIM_MODELS_UNIFY_OUTLINE_SET_H
#define KBSIM_MODELS_UNIFY_OUTLINE_SET_H

#include "models/term/term.h"
#include "models/unify/symbol_tree.h"

#define UNLIMITED UINT32_MAX

enum outline_match {
    MAY_UNIFY,
    MAY_BE_MORE_GENERAL, /* than the key looked for */
    MAY_BE_INSTANCE,
};

/* A node that agrees with the key up to `place`, once so many more terms are passed over. */
struct outline_visit {
    uint32_t node, place, terms_to_pass;
};

struct outline_place {
    uint32_t symbol, arity, parent, size;
};

/* A term whose place is yet to be made. */
struct outline_task {
    const struct cell *term;
    uint32_t parent, depth;
};

struct outline_set {
    uint32_t max_arity, max_depth;
    struct symbol_tree tree;
    item_vector found; /* by the last search */

    VECTOR(struct outline_place) places; /* scratch */
    VECTOR(struct outline_task) tasks;
    VECTOR(struct outline_visit) visits;
};

struct outline_set outline_set_new(uint32_t max_arity, uint32_t max_depth);
void outline_set_free(struct outline_set *set);

/* The limits apply to each argument of the key. Both return the steps taken. */
uint64_t outline_set_add(struct outline_set *set, uint32_t item, const struct cell *key);
uint64_t outline_set_search(struct outline_set *set, const struct cell *key,
                            enum outline_match match);

void outline_set_remove(struct outline_set *set, uint32_t item);

#endif
