/* A set of answers, each known only by its origins: one clause number for each goal. */
#ifndef KBSIM_MODELS_REFERENCE_ORIGIN_SET_H
#define KBSIM_MODELS_REFERENCE_ORIGIN_SET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Starts with `width` set and the rest zero. */
struct origin_set {
    size_t width; /* origins in an answer */
    size_t count;
    size_t slot_count;
    uint32_t *slots; /* `width` words each; the first is UINT32_MAX in an empty one */
};

void origin_set_free(struct origin_set *set);

/* Fails if they are in the set already. */
bool origin_set_add(struct origin_set *set, const uint32_t *origins);
bool origin_set_contains(const struct origin_set *set, const uint32_t *origins);

#endif
