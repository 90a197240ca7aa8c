/* Doubly linked lists of numbered items. An item is on one list at most; a list is the number of
 * its first item, or NO_ITEM, and is kept by the caller. */
#ifndef KBSIM_MODELS_SUPPORT_CHAINS_H
#define KBSIM_MODELS_SUPPORT_CHAINS_H

#include "models/support/allocate.h"
#include "models/support/number_map.h"

struct chain_link {
    uint32_t next, previous;
};

typedef VECTOR(struct chain_link) chains;
typedef VECTOR(uint32_t) item_vector;

static inline uint32_t chain_next(const chains *links, uint32_t item)
{
    return links->items[item].next;
}

static inline void chain_push(chains *links, uint32_t *first, uint32_t item)
{
    VECTOR_RESERVE(*links, (size_t)item + 1);
    links->items[item] = (struct chain_link){*first, NO_ITEM};
    if (*first != NO_ITEM) {
        links->items[*first].previous = item;
    }
    *first = item;
}

static inline void chain_remove(chains *links, uint32_t *first, uint32_t item)
{
    struct chain_link link = links->items[item];
    *(link.previous == NO_ITEM ? first : &links->items[link.previous].next) = link.next;
    if (link.next != NO_ITEM) {
        links->items[link.next].previous = link.previous;
    }
}

/* Grows the vector with NO_ITEM until it has a place for `index`. */
static inline uint32_t *item_at(item_vector *vector, uint32_t index)
{
    while (vector->count <= index) {
        VECTOR_PUSH(*vector, NO_ITEM);
    }
    return &vector->items[index];
}

#endif
