#include "models/term/term_set.h"

#include <string.h>
#include <xxhash.h>

enum {
    FIRST_SLOTS = 16
};

static const struct cell **slot_of(const struct term_set *set, const struct cell *term)
{
    size_t bytes = term->size * sizeof *term;
    size_t i = XXH3_64bits(term, bytes) % set->slot_count;
    while (set->slots[i] &&
           (set->slots[i]->size != term->size || memcmp(set->slots[i], term, bytes) != 0)) {
        i = (i + 1) % set->slot_count;
    }
    return &set->slots[i];
}

static void grow_slots(struct term_set *set)
{
    const struct cell **old = set->slots;
    size_t old_count = set->slot_count;
    set->slot_count = old_count ? 2 * old_count : FIRST_SLOTS;
    set->slots = allocate(set->slot_count, sizeof(const struct cell *));
    for (size_t i = 0; i < old_count; i++) {
        if (old[i]) {
            *slot_of(set, old[i]) = old[i];
        }
    }
    free(old);
}

bool term_set_add(struct term_set *set, struct cell *term, struct clause *added)
{
    if (2 * set->count >= set->slot_count) {
        grow_slots(set);
    }
    uint32_t variable_count = cells_number_variables(term, term->size);
    const struct cell **slot = slot_of(set, term);
    if (*slot) {
        return false;
    }
    *slot = arena_copy(&set->arena, term, term->size * sizeof *term);
    set->count++;
    set->symbols += term->size;
    *added = (struct clause){*slot, variable_count, (uint32_t)set->count, "<derived>"};
    return true;
}

void term_set_free(struct term_set *set)
{
    arena_free(&set->arena);
    free(set->slots);
    *set = (struct term_set){0};
}

bool derived_relation_add(void *relation, struct cell *fact, struct error *error)
{
    (void)error;
    struct derived_relation *derived = relation;
    struct clause added;
    if (term_set_add(&derived->terms, fact, &added)) {
        VECTOR_PUSH(derived->predicate.clauses, added);
    }
    return true;
}

void derived_relation_free(struct derived_relation *relation)
{
    VECTOR_FREE(relation->predicate.clauses);
    term_set_free(&relation->terms);
}
