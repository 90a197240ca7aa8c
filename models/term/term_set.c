#include "models/term/term_set.h"

#include <string.h>
#define XXH_INLINE_ALL
#include <xxhash.h>

enum {
    FIRST_SLOTS = 8 /* a power of two */
};

/* With the hash here, a search reads no term but the one that it finds. */
struct term_slot {
    uint32_t hash;
    uint32_t number; /* one more than the term's place; 0 in an empty slot */
};

/* The slot that holds the term, or the empty one where it belongs. A NULL term is in no slot. */
static struct term_slot *slot_of(const struct term_set *set, const struct cell *term, uint32_t hash)
{
    for (size_t i = hash;; i++) {
        struct term_slot *slot = &set->slots[i & (set->slot_count - 1)];
        if (slot->number == 0) {
            return slot;
        }
        if (term && slot->hash == hash) {
            const struct cell *held = set->terms.items[slot->number - 1];
            if (held->size == term->size && memcmp(held, term, term->size * sizeof *term) == 0) {
                return slot;
            }
        }
    }
}

static void grow_slots(struct term_set *set)
{
    struct term_slot *old = set->slots;
    size_t old_count = set->slot_count;
    set->slot_count = old_count ? 2 * old_count : FIRST_SLOTS;
    set->slots = allocate_large(set->slot_count, sizeof *set->slots);
    for (size_t i = 0; i < old_count; i++) {
        if (old[i].number != 0) {
            *slot_of(set, NULL, old[i].hash) = old[i];
        }
    }
    deallocate(old);
}

bool term_set_add(struct term_set *set, struct cell *term, uint32_t *place)
{
    if (set->terms.count >= set->slot_count / 4 * 3) {
        grow_slots(set);
    }
    cells_number_variables(term, term->size);
    size_t bytes = term->size * sizeof *term;
    uint32_t hash = (uint32_t)XXH3_64bits(term, bytes);
    struct term_slot *slot = slot_of(set, term, hash);
    bool is_new = slot->number == 0;
    if (is_new) {
        VECTOR_PUSH(set->terms, arena_copy(&set->arena, term, bytes));
        *slot = (struct term_slot){hash, (uint32_t)set->terms.count};
        set->symbols += term->size;
    }
    *place = slot->number - 1;
    return is_new;
}

void term_set_prefetch(const struct term_set *set, const struct cell *term)
{
    if (set->slot_count > 0) {
        uint32_t hash = (uint32_t)XXH3_64bits(term, term->size * sizeof *term);
        __builtin_prefetch(&set->slots[hash & (set->slot_count - 1)]);
    }
}

void term_set_free(struct term_set *set)
{
    arena_free(&set->arena);
    VECTOR_FREE(set->terms);
    deallocate(set->slots);
    *set = (struct term_set){0};
}

void derived_fact_add(struct predicate *predicate, const struct cell *fact)
{
    struct clause clause = {fact, cells_variable_span(fact, fact->size),
                            (uint32_t)predicate->clauses.count + 1, "<derived>"};
    VECTOR_PUSH(predicate->clauses, clause);
}

bool derived_relation_add(void *relation, struct cell *fact, struct error *error)
{
    (void)error;
    struct derived_relation *derived = relation;
    uint32_t place = 0;
    if (term_set_add(&derived->terms, fact, &place)) {
        derived_fact_add(&derived->predicate, derived->terms.terms.items[place]);
    }
    return true;
}

void derived_relation_free(struct derived_relation *relation)
{
    VECTOR_FREE(relation->predicate.clauses);
    term_set_free(&relation->terms);
}
