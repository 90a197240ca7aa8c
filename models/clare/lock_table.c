#include "models/clare/lock_table.h"

#include <string.h>

struct claim {
    uint32_t owner;
    enum lock_mode held, wanted; /* they differ while it waits */
};

/* In the order of arrival. */
typedef VECTOR(struct claim) claim_vector;

struct owner {
    VECTOR(uint32_t) names; /* of the locks that it has a claim on */
    bool is_waiting;
    uint32_t awaited;
};

struct lock_table {
    VECTOR(claim_vector) locks;
    struct owner *owners;
    size_t owner_count;
};

struct lock_table *lock_table_new(size_t owners)
{
    struct lock_table *table = allocate(1, sizeof *table);
    table->owners = allocate(owners, sizeof *table->owners);
    table->owner_count = owners;
    return table;
}

void lock_table_free(struct lock_table *table)
{
    for (size_t i = 0; i < table->locks.count; i++) {
        VECTOR_FREE(table->locks.items[i]);
    }
    for (size_t i = 0; i < table->owner_count; i++) {
        VECTOR_FREE(table->owners[i].names);
    }
    VECTOR_FREE(table->locks);
    free(table->owners);
    free(table);
}

static bool conflict(enum lock_mode a, enum lock_mode b)
{
    return a != LOCK_NONE && b != LOCK_NONE && (a == LOCK_EXCLUSIVE || b == LOCK_EXCLUSIVE);
}

/* Both are claims on one lock. */
static bool waits_for(const struct claim *claim, const struct claim *other)
{
    bool is_ahead = claim->held == LOCK_NONE && (other < claim || other->held != LOCK_NONE);
    return other != claim && conflict(claim->wanted, is_ahead ? other->wanted : other->held);
}

static void try_to_grant(struct lock_table *table, const claim_vector *lock, struct claim *claim)
{
    bool must_wait = false;
    for (size_t i = 0; !must_wait && i < lock->count; i++) {
        must_wait = waits_for(claim, &lock->items[i]);
    }
    claim->held = must_wait ? claim->held : claim->wanted;
    table->owners[claim->owner].is_waiting = must_wait;
}

/* The lock's count, if the owner has no claim on it. */
static size_t place_of(const claim_vector *lock, uint32_t owner)
{
    size_t place = 0;
    while (place < lock->count && lock->items[place].owner != owner) {
        place++;
    }
    return place;
}

bool lock_acquire(struct lock_table *table, uint32_t owner, uint32_t name, enum lock_mode mode)
{
    while (table->locks.count <= name) {
        VECTOR_PUSH(table->locks, (claim_vector){0});
    }
    claim_vector *lock = &table->locks.items[name];
    size_t place = place_of(lock, owner);
    if (place == lock->count) {
        VECTOR_PUSH(*lock, (struct claim){.owner = owner});
        VECTOR_PUSH(table->owners[owner].names, name);
    }
    struct claim *claim = &lock->items[place];
    if (claim->held < mode) {
        claim->wanted = mode;
        table->owners[owner].awaited = name;
        try_to_grant(table, lock, claim);
    }
    return claim->held >= mode;
}

bool lock_is_waiting(const struct lock_table *table, uint32_t owner)
{
    return table->owners[owner].is_waiting;
}

void lock_release_all(struct lock_table *table, uint32_t owner)
{
    struct owner *leaver = &table->owners[owner];
    leaver->is_waiting = false;
    while (leaver->names.count > 0) {
        claim_vector *lock = &table->locks.items[VECTOR_POP(leaver->names)];
        size_t place = place_of(lock, owner);
        lock->count--;
        memmove(lock->items + place, lock->items + place + 1,
                (lock->count - place) * sizeof *lock->items);
        for (size_t i = 0; i < lock->count; i++) {
            if (lock->items[i].held != lock->items[i].wanted) {
                try_to_grant(table, lock, &lock->items[i]);
            }
        }
    }
}

/* A breadth-first search of those that `owner` waits for. For each it notes in `awaited_by` one
 * more than the owner that it was reached from. */
static void follow_waits(const struct lock_table *table, uint32_t owner, uint32_t *awaited_by)
{
    owner_vector queue = {0};
    VECTOR_PUSH(queue, owner);
    for (size_t next = 0; next < queue.count && !awaited_by[owner]; next++) {
        uint32_t waiter = queue.items[next];
        const claim_vector *lock = &table->locks.items[table->owners[waiter].awaited];
        const struct claim *claim = &lock->items[place_of(lock, waiter)];
        for (size_t i = 0; i < lock->count; i++) {
            uint32_t other = lock->items[i].owner;
            if (!awaited_by[other] && table->owners[other].is_waiting &&
                waits_for(claim, &lock->items[i])) {
                awaited_by[other] = waiter + 1;
                VECTOR_PUSH(queue, other);
            }
        }
    }
    VECTOR_FREE(queue);
}

bool lock_find_deadlock(const struct lock_table *table, uint32_t owner, owner_vector *cycle)
{
    cycle->count = 0;
    if (!table->owners[owner].is_waiting) {
        return false;
    }
    uint32_t *awaited_by = allocate(table->owner_count, sizeof *awaited_by);
    follow_waits(table, owner, awaited_by);
    for (uint32_t at = owner; awaited_by[owner] && (at != owner || cycle->count == 0);
         at = awaited_by[at] - 1) {
        VECTOR_PUSH(*cycle, at);
    }
    free(awaited_by);
    return cycle->count > 0;
}
