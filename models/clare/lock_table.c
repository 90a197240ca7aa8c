/* A lock's claims are a queue in the order of arrival, and its holders are always at the front. So
 * a grant looks at the counts and at one claim, however long the queue is. */
#include "models/clare/lock_table.h"

#include "models/support/number_map.h"

struct claim {
    uint32_t owner, name;
    enum lock_mode held, wanted; /* they differ while it waits */
    uint64_t arrival;
    uint32_t previous, next; /* in the queue, or NO_ITEM */
};

struct lock {
    uint32_t first, last, first_waiting; /* the last of these holds nothing */
    uint32_t holders;
    uint32_t exclusive; /* holders that have it so, or want to */
};

struct owner {
    VECTOR(uint32_t) claims;
    uint32_t awaited;    /* a claim, or NO_ITEM */
    uint64_t search;     /* the last for a deadlock that came here */
    uint32_t awaited_by; /* in that search */
};

struct lock_table {
    VECTOR(struct lock) locks;
    VECTOR(struct claim) claims;
    struct number_map lock_numbers;  /* by name */
    struct number_map claim_numbers; /* by owner and name; a claim that is given up wants nothing */
    struct owner *owners;
    size_t owner_count;
    uint64_t arrivals, searches;
};

struct lock_table *lock_table_new(size_t owners)
{
    struct lock_table *table = allocate(1, sizeof *table);
    table->owners = allocate(owners, sizeof *table->owners);
    table->owner_count = owners;
    for (size_t i = 0; i < owners; i++) {
        table->owners[i].awaited = NO_ITEM;
    }
    return table;
}

void lock_table_free(struct lock_table *table)
{
    for (size_t i = 0; i < table->owner_count; i++) {
        VECTOR_FREE(table->owners[i].claims);
    }
    VECTOR_FREE(table->locks);
    VECTOR_FREE(table->claims);
    number_map_free(&table->lock_numbers);
    number_map_free(&table->claim_numbers);
    free(table->owners);
    free(table);
}

static struct lock *lock_named(struct lock_table *table, uint32_t name)
{
    uint32_t *number = number_map_at(&table->lock_numbers, name);
    if (*number == NO_ITEM) {
        *number = (uint32_t)table->locks.count;
        VECTOR_PUSH(table->locks, (struct lock){NO_ITEM, NO_ITEM, .first_waiting = NO_ITEM});
    }
    return &table->locks.items[*number];
}

static void grant(struct lock_table *table, struct claim *claim, owner_vector *granted)
{
    claim->held = claim->wanted;
    table->owners[claim->owner].awaited = NO_ITEM;
    if (granted) {
        VECTOR_PUSH(*granted, claim->owner);
    }
}

static void grant_what_is_free(struct lock_table *table, struct lock *lock, owner_vector *granted)
{
    struct claim *claims = table->claims.items;
    if (lock->holders == 1 && claims[lock->first].held != claims[lock->first].wanted) {
        grant(table, &claims[lock->first], granted);
    }
    while (lock->first_waiting != NO_ITEM && lock->exclusive == 0 &&
           (lock->holders == 0 || claims[lock->first_waiting].wanted == LOCK_SHARED)) {
        struct claim *claim = &claims[lock->first_waiting];
        lock->first_waiting = claim->next;
        lock->holders++;
        lock->exclusive += claim->wanted == LOCK_EXCLUSIVE;
        grant(table, claim, granted);
    }
}

static void enqueue(struct lock_table *table, struct lock *lock, uint32_t number)
{
    struct claim *claim = &table->claims.items[number];
    claim->arrival = table->arrivals++;
    claim->previous = lock->last;
    claim->next = NO_ITEM;
    *(lock->last == NO_ITEM ? &lock->first : &table->claims.items[lock->last].next) = number;
    lock->last = number;
    lock->first_waiting = lock->first_waiting == NO_ITEM ? number : lock->first_waiting;
    VECTOR_PUSH(table->owners[claim->owner].claims, number);
}

static void dequeue(struct lock_table *table, struct lock *lock, uint32_t number)
{
    struct claim *claims = table->claims.items;
    struct claim *claim = &claims[number];
    *(claim->previous == NO_ITEM ? &lock->first : &claims[claim->previous].next) = claim->next;
    *(claim->next == NO_ITEM ? &lock->last : &claims[claim->next].previous) = claim->previous;
    lock->first_waiting = lock->first_waiting == number ? claim->next : lock->first_waiting;
    if (claim->held != LOCK_NONE) {
        lock->holders--;
        lock->exclusive -= claim->wanted == LOCK_EXCLUSIVE;
    }
    claim->held = claim->wanted = LOCK_NONE;
}

bool lock_acquire(struct lock_table *table, uint32_t owner, uint32_t name, enum lock_mode mode)
{
    struct lock *lock = lock_named(table, name);
    uint32_t *number = number_map_at(&table->claim_numbers, number_pair(owner, name));
    if (*number == NO_ITEM) {
        *number = (uint32_t)table->claims.count;
        VECTOR_PUSH(table->claims, (struct claim){owner, .name = name});
    }
    struct claim *claim = &table->claims.items[*number];
    if (claim->wanted < mode) {
        if (claim->wanted == LOCK_NONE) {
            enqueue(table, lock, *number);
        }
        lock->exclusive += claim->held != LOCK_NONE;
        claim->wanted = mode;
        table->owners[owner].awaited = *number;
        grant_what_is_free(table, lock, NULL);
    }
    return claim->held >= mode;
}

bool lock_is_waiting(const struct lock_table *table, uint32_t owner)
{
    return table->owners[owner].awaited != NO_ITEM;
}

void lock_release_all(struct lock_table *table, uint32_t owner, owner_vector *granted)
{
    struct owner *leaver = &table->owners[owner];
    leaver->awaited = NO_ITEM;
    while (leaver->claims.count > 0) {
        uint32_t number = VECTOR_POP(leaver->claims);
        struct lock *lock = lock_named(table, table->claims.items[number].name);
        dequeue(table, lock, number);
        grant_what_is_free(table, lock, granted);
    }
}

/* ---- Deadlocks */

static bool conflict(enum lock_mode a, enum lock_mode b)
{
    return a != LOCK_NONE && b != LOCK_NONE && (a == LOCK_EXCLUSIVE || b == LOCK_EXCLUSIVE);
}

/* Both are claims on one lock. */
static bool waits_for(const struct claim *claim, const struct claim *other)
{
    bool is_ahead = claim->held == LOCK_NONE && other->arrival < claim->arrival;
    return other != claim && conflict(claim->wanted, is_ahead ? other->wanted : other->held);
}

static bool waits_for_owner(const struct lock_table *table, uint32_t waiter, uint32_t owner)
{
    const struct claim *claim = &table->claims.items[table->owners[waiter].awaited];
    uint32_t other = number_map_get(&table->claim_numbers, number_pair(owner, claim->name));
    return other != NO_ITEM && waits_for(claim, &table->claims.items[other]);
}

/* Whether another owner may be waiting for this one. */
static bool may_be_awaited(struct lock_table *table, const struct owner *owner)
{
    for (size_t i = 0; i < owner->claims.count; i++) {
        const struct claim *claim = &table->claims.items[owner->claims.items[i]];
        const struct lock *lock = lock_named(table, claim->name);
        if (claim->held == LOCK_NONE ? claim->next != NO_ITEM
                                     : lock->first_waiting != NO_ITEM ||
                                           lock->exclusive > (claim->wanted == LOCK_EXCLUSIVE)) {
            return true;
        }
    }
    return false;
}

/* A breadth-first search of those that `owner` waits for. Returns the first that waits for it in
 * turn, or NO_ITEM. */
static uint32_t follow_waits(struct lock_table *table, uint32_t owner)
{
    const struct claim *claims = table->claims.items;
    owner_vector queue = {0};
    VECTOR_PUSH(queue, owner);
    table->owners[owner].search = ++table->searches;
    uint32_t found = NO_ITEM;
    for (size_t next = 0; next < queue.count && found == NO_ITEM; next++) {
        const struct claim *claim = &claims[table->owners[queue.items[next]].awaited];
        const struct lock *lock = lock_named(table, claim->name);
        uint32_t end = claim->held == LOCK_NONE ? (uint32_t)(claim - claims) : lock->first_waiting;
        for (uint32_t at = lock->first; at != end && found == NO_ITEM; at = claims[at].next) {
            struct owner *other = &table->owners[claims[at].owner];
            if (other->search != table->searches && other->awaited != NO_ITEM &&
                waits_for(claim, &claims[at])) {
                other->search = table->searches;
                other->awaited_by = claim->owner;
                VECTOR_PUSH(queue, claims[at].owner);
                found =
                    waits_for_owner(table, claims[at].owner, owner) ? claims[at].owner : NO_ITEM;
            }
        }
    }
    VECTOR_FREE(queue);
    return found;
}

bool lock_find_deadlock(struct lock_table *table, uint32_t owner, owner_vector *cycle)
{
    cycle->count = 0;
    uint32_t last = lock_is_waiting(table, owner) && may_be_awaited(table, &table->owners[owner])
                        ? follow_waits(table, owner)
                        : NO_ITEM;
    if (last == NO_ITEM) {
        return false;
    }
    VECTOR_PUSH(*cycle, owner);
    for (uint32_t at = last; at != owner; at = table->owners[at].awaited_by) {
        VECTOR_PUSH(*cycle, at);
    }
    return true;
}
