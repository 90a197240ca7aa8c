/* Finds the pages that a join with a small relation needs (Morita et al., section 5).
 *
 * The tuples lie in the engine's order, which is descending, in blocks of about a page. The index
 * has each block's first key. A key is compatible with a prefix if it starts with it, or starts
 * with a part of it and then has a variable. Each of those sets of keys lies together. */
#ifndef KBSIM_MODELS_UE_PAGE_INDEX_H
#define KBSIM_MODELS_UE_PAGE_INDEX_H

#include "models/term/linearise.h"
#include "models/ue/join_task.h"

/* A key as the sorter has it: words in the engine's order, with the variables numbered. */
struct key {
    const uint32_t *words;
    size_t count;
};

static inline struct key key_of(const id_vector *words)
{
    return (struct key){words->items, words->count};
}

/* Positive if `a` comes before `b`; 0 if one starts the other. `work` gains the words compared. */
int key_compare(struct key a, struct key b, uint64_t *work);

/* Stands for an attribute that could be anything. */
#define ANY_ATTRIBUTE UINT32_MAX

/* Which of a tuple's attributes make a key. */
struct key_format {
    const struct symbols *symbols;
    enum term_order order;
    const uint32_t *attributes; /* NULL for the first `count` */
    size_t count;
};

/* Replaces `words`. A symbol that no word can hold counts as a variable. */
void key_make(const struct key_format *format, const cell_vector *tuple, id_vector *words);

/* The prefixes of a relation's keys. Starts as {0}. */
struct probes {
    id_vector words;
    VECTOR(size_t) ends;
};

/* Reads every tuple. `work` gains the symbols read. */
void probes_gather(struct probes *probes, struct join_context *context,
                   const struct relation *relation, const struct key_format *format,
                   uint64_t *work);
void probes_free(struct probes *probes);

struct page_index {
    size_t blocks;
    bool has_variables; /* in any key */
    void *context;
    struct key (*first_key)(void *context, size_t block, uint64_t *work);
};

/* The blocks whose first keys come before `key`, or with `or_with` also start with it. */
size_t page_index_count_before(const struct page_index *index, struct key key, bool or_with,
                               uint64_t *work);

/* A flag for each block: it may hold a key that is compatible with a probe. Free it. */
bool *page_index_search(const struct page_index *index, const struct probes *probes,
                        uint64_t *work);

#endif
