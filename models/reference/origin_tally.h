/* Compares two collections of answers, in any order, in constant memory: one is added and the other
 * taken away, as 128-bit hashes of their origins. If they differ, the chance that everything
 * cancels is about 2^-128. The sums are spread over many bins, so that a lone difference can be
 * named. */
#ifndef KBSIM_MODELS_REFERENCE_ORIGIN_TALLY_H
#define KBSIM_MODELS_REFERENCE_ORIGIN_TALLY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Starts with `width` set and the rest zero. */
struct origin_tally {
    size_t width; /* origins in an answer */
    struct tally_bin *bins;
};

void origin_tally_free(struct origin_tally *tally);

/* `times` is 1 to add and -1 to take away. */
void origin_tally_add(struct origin_tally *tally, const uint32_t *origins, int times);

bool origin_tally_is_zero(const struct origin_tally *tally);

/* Whether all that is left in the origins' bin is these origins, so many times. */
bool origin_tally_is_only(const struct origin_tally *tally, const uint32_t *origins, int times);

#endif
