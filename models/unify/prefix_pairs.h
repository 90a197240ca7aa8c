/* Morita's pair generation in software: the pairs of keys in which one prefix starts the other. */
#ifndef KBSIM_MODELS_UNIFY_PREFIX_PAIRS_H
#define KBSIM_MODELS_UNIFY_PREFIX_PAIRS_H

#include "models/term/linearise.h"

/* Starts as {0}. Keys are numbered in the order added. */
struct prefix_set {
    symbol_string symbols;
    VECTOR(size_t) ends;
};

void prefix_set_add(struct prefix_set *set, const struct cell *const *key, size_t terms,
                    enum term_order order);
void prefix_set_free(struct prefix_set *set);

typedef bool pair_visitor(void *context, uint32_t left, uint32_t right);

/* Visits each pair once, until the visitor returns false. Adds the symbols compared to `work`. */
bool prefix_pairs(const struct prefix_set *left, const struct prefix_set *right,
                  pair_visitor *visit, void *context, uint64_t *work);

#endif
