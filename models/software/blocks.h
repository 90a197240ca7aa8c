/* Unifiers as blocks of terms with their positions (Henschen et al., ICOT TR-402, section 4).
 *
 * A position in a term is the offset of its cell. A unifier is held as its contacts, the positions
 * at which a variable of one term meets the other term; orbit analysis groups them into blocks.
 *
 * As printed, the lifting can lose a binding. Here every variable of the more general term gets a
 * block, surviving items become that term's subterms, and the orbits of compounds are closed.
 */
#ifndef KBSIM_MODELS_SOFTWARE_BLOCKS_H
#define KBSIM_MODELS_SOFTWARE_BLOCKS_H

#include "models/unify/bindings.h"

struct contact {
    uint32_t offsets[2];
};

typedef VECTOR(struct contact) contact_vector;

/* Starts as {0}. Cells are numbered through the first term and then the second. */
struct blocks {
    const struct cell *terms[2];
    item_vector orbits; /* by cell: towards its block's root, a symbol if the block has one */
    item_vector first_occurrences, pending;
    uint64_t steps;
};

void blocks_free(struct blocks *blocks);

/* Compares two terms and appends their contacts. False if two symbols clash. */
bool blocks_compare(struct blocks *blocks, const struct cell *first, const struct cell *second,
                    contact_vector *contacts);

/* Step 1 of the paper. From the contacts of `fixed` and some instance of `general`, which are
 * those from `start` to `end`, appends those of `fixed` and `general`. It compares no symbol. */
void blocks_lift(struct blocks *blocks, const struct cell *fixed, const struct cell *general,
                 contact_vector *contacts, size_t start, size_t end);

/* Step 2, for the terms last compared or lifted. False if a block holds two different symbols. */
bool blocks_find_orbits(struct blocks *blocks, const struct contact *contacts, size_t count);

uint32_t blocks_root(struct blocks *blocks, uint32_t cell);

/* Binds each variable to the root of its block. A degenerate block, step 3, binds nothing. */
void blocks_bind(struct blocks *blocks, struct bindings *bindings, const uint32_t frames[2]);

#endif
