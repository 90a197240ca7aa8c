/* The multiport page memory (Tanaka, 1984). It has N banks, the least power of two that gives each
 * port one, and every page is striped over all of them. Word w of a page lies in bank w mod N, and
 * in memory cycle t port p is connected to bank (p + t) mod N. No two ports ever meet at a bank.
 *
 * A port waits up to N - 1 cycles for bank 0 to come round. But if a transfer visits all banks
 * equally, it can start at any block of 8 words and go round. So more banks do not slow a stream.
 *
 * Each channel and each disk has a port of its own. If there are too few for that, a transfer takes
 * the port that is free first.
 *
 * A page that finds no free frame lives on a disk instead. It passes through staging frames, of
 * which each channel has one extent set aside, so no page is moved out. The model keeps a
 * page's words wherever it lives; its place decides only what it costs to reach.
 */
#ifndef KBSIM_MODELS_UE_PAGE_MEMORY_H
#define KBSIM_MODELS_UE_PAGE_MEMORY_H

#include "models/ue/disk_space.h"

enum {
    ENGINE_PORTS = 3, /* left, right and output */
    MAX_PORT_USERS = ENGINE_PORTS * MAX_ENGINES + MAX_DISKS,
};

#define NO_EXTENT UINT32_MAX

enum page_place {
    PAGE_IN_MEMORY,
    PAGE_ARRIVING,  /* it has a frame, and a disk has been asked for it */
    PAGE_UNWRITTEN, /* it has no frame, and no extent yet */
    PAGE_ON_DISK,
};

struct page {
    enum page_place place;
    uint32_t extent, index; /* its home on a disk, if it has one */
    uint32_t count;         /* words in use */
    uint32_t words[];
};

typedef VECTOR(struct page *) page_list;

/* The words of some pages, from an offset in the first up to one in the last. */
struct page_span {
    struct page *const *pages;
    size_t count;
    uint32_t start, end;
};

static inline struct page_span pages_span(const page_list *pages)
{
    return (struct page_span){pages->items, pages->count, 0, VECTOR_LAST(*pages)->count};
}

struct page_memory {
    uint32_t banks, page_words;
    uint64_t ports;
    uint64_t cycle_ns, latency_ns;
    bool shares_ports;
    uint64_t port_free_ns[MAX_PORT_USERS];       /* if it does */
    uint64_t frames, frames_in_use, peak_frames; /* not counting those for staging */
    struct disk_space disk_space;

    /* Frames in use that their owner will give up, some at each call, when there is no other. */
    uint64_t spare_frames;
    void (*free_spare)(void *owner);
    void *spare_owner;

    uint64_t pages_read, pages_written, pages_spilled;
    uint64_t bank_wait_ns, port_wait_ns; /* summed over the transfers */
};

/* Fails if the memory is too small for its staging frames. Free it either way. */
bool page_memory_open(struct page_memory *memory, const struct ue_settings *parameters,
                      struct error *error);
void page_memory_free(struct page_memory *memory);

/* An empty page with no frame: a port's buffer, or part of a relation that starts on a disk. */
struct page *page_unframed(const struct page_memory *memory);

/* An empty page, in a frame if one is free. NULL if none is and there is no disk. */
struct page *page_allocate(struct page_memory *memory, struct error *error);
void page_release(struct page_memory *memory, struct page *page);

/* Releases every page, and the list. */
void pages_release(struct page_memory *memory, page_list *pages);

/* Puts an unwritten page on a disk, after `previous` if that is not NULL. */
bool page_give_home(struct page_memory *memory, struct page *page, const struct page *previous,
                    struct error *error);

/* Puts an unwritten page where one lies that is about to be released. */
void page_share_home(struct page_memory *memory, struct page *page, const struct page *old);

/* Whether a disk can move the second straight after the first, in one transfer. */
static inline bool page_follows(const struct page *first, const struct page *second)
{
    return second->extent == first->extent &&
           (first->extent == NO_EXTENT || second->index == first->index + 1);
}

/* Spills unwritten pages to a disk. The caller sees to the time it takes. */
bool pages_give_home(struct page_memory *memory, struct page *const *pages, size_t count,
                     struct error *error);

/* Gives frames to pages on a disk, unless that would fill over half of the memory. */
bool pages_reserve_frames(struct page_memory *memory, struct page *const *pages, size_t count);

/* How many pages, from the first, one disk transfer can move: they share its place, and follow it.
 */
size_t pages_in_one_transfer(const struct page_memory *memory, struct page *const *pages,
                             size_t count);

uint32_t page_memory_bank(const struct page_memory *memory, uint32_t port, uint64_t cycle);

enum transfer_direction {
    TRANSFER_READ,
    TRANSFER_WRITE,
};

/* The time at which a transfer of `words` words that is asked for at `now_ns` is complete. */
uint64_t page_memory_transfer(struct page_memory *memory, uint32_t user,
                              enum transfer_direction direction, uint32_t words, uint64_t now_ns);

#endif
