/* What Ohmori and Tanaka's hash join reads of a key: its Bid and its values on the nodes of the
 * Tree, and a superimposed code for the nodes outside it.
 *
 * The paper only cites its code, so this one is a reconstruction. A node owns a field of the word
 * and divides it among its arguments. A symbol sets one bit of its field, and a variable covers all
 * of it. Two keys can unify only if each one's bits are set or covered in the other.
 */
#ifndef KBSIM_MODELS_SOFTWARE_SIGNATURE_H
#define KBSIM_MODELS_SOFTWARE_SIGNATURE_H

#include "models/software/parameters.h"
#include "models/term/term.h"

struct code_word {
    uint64_t set, covered;
};

struct signature {
    uint32_t bid; /* bit n: the key has a symbol at node n, counted in level order */
    uint32_t values[MAX_HASH_NODES]; /* those symbols, in that order */
    uint32_t value_count;
    struct code_word code;
};

struct signature_node {
    const struct cell *term;
    uint32_t tree_node; /* MAX_HASH_NODES or more if it is outside the Tree */
    uint32_t depth, first_bit, width;
};

/* Starts with the first two set and the rest zero. */
struct signer {
    const struct index_parameters *parameters;
    uint32_t keys; /* the Tree's roots */
    VECTOR(struct signature_node) queue;
};

/* Returns the nodes read. */
uint64_t signature_read(struct signer *signer, const struct cell *key, struct signature *signature);

static inline bool codes_may_unify(struct code_word a, struct code_word b)
{
    return ((a.set ^ b.set) & ~((a.set & b.covered) | (b.set & a.covered))) == 0;
}

#endif
