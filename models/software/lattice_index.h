/* A table's index under both lattice methods.
 *
 * It is an order of its own, or with lattice.permanent the table's rows in the one order of the
 * whole knowledge base. That is taken to exist before the run, so entering a table's first rows is
 * counted apart and takes no time. Later changes are charged. A join extracts the table's
 * sublattice, which lasts until the table changes.
 */
#ifndef KBSIM_MODELS_SOFTWARE_LATTICE_INDEX_H
#define KBSIM_MODELS_SOFTWARE_LATTICE_INDEX_H

#include "models/software/generality.h"

/* As in struct index_method. */
void *lattice_index_create(struct index_context *context, uint32_t keys);
void lattice_index_insert(void *state, uint32_t row, const struct cell *key);
void lattice_index_remove(void *state, uint32_t row);
void lattice_index_destroy(void *state);
void lattice_index_count_storage(const void *state, struct index_counts *counts);
void lattice_index_destroy_shared(void *shared);

/* All of a struct index_method but its join. */
#define LATTICE_INDEX_OPERATIONS                                                                   \
    .create = lattice_index_create, .insert = lattice_index_insert,                                \
    .remove = lattice_index_remove, .destroy = lattice_index_destroy,                              \
    .count_storage = lattice_index_count_storage, .destroy_shared = lattice_index_destroy_shared

/* The order of one side, built or extracted if need be. NULL if the work must stop. */
struct generality *pairing_order(struct pairing *pairing, enum side side);

/* Counts the pairs of two nodes' rows as candidates. If `unifies`, the unifier is in the bindings,
 * and it hands them over. */
bool pairing_take_nodes(struct pairing *pairing, const uint32_t nodes[2], bool unifies,
                        bool is_derived);

#endif
