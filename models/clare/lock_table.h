/* Shared and exclusive locks on predicates. Each lock is granted in the order asked for, except
 * that an owner which already shares it goes first. */
#ifndef KBSIM_MODELS_CLARE_LOCK_TABLE_H
#define KBSIM_MODELS_CLARE_LOCK_TABLE_H

#include <stdbool.h>
#include <stdint.h>

#include "models/support/allocate.h"

enum lock_mode {
    LOCK_NONE,
    LOCK_SHARED,
    LOCK_EXCLUSIVE,
};

typedef VECTOR(uint32_t) owner_vector;

/* Owners are numbered from 0; a lock is named by its predicate's functor. */
struct lock_table;

struct lock_table *lock_table_new(size_t owners);
void lock_table_free(struct lock_table *table);

/* False if the owner must wait. It then asks for nothing else until it has been granted this. */
bool lock_acquire(struct lock_table *table, uint32_t owner, uint32_t name, enum lock_mode mode);
bool lock_is_waiting(const struct lock_table *table, uint32_t owner);

/* Gives up all that the owner holds or waits for, and grants what that sets free. Appends the
 * owners that so stop waiting to `granted`, unless that is NULL. */
void lock_release_all(struct lock_table *table, uint32_t owner, owner_vector *granted);

/* Replaces `cycle` with owners that wait for each other in a ring through this one, if any do. */
bool lock_find_deadlock(struct lock_table *table, uint32_t owner, owner_vector *cycle);

#endif
