/* The multiport page memory (Tanaka, 1984): as many banks as ports, with every page striped over
 * all of them. Word w of a page lies in bank w mod N, and in memory cycle t port p is connected to
 * bank (p + t) mod N. No two ports ever meet at a bank, so no port waits for another. A port moves
 * a page's words in order, so it first waits up to N - 1 cycles for bank 0 to come round.
 */
#ifndef KBSIM_HOST_PAGE_MEMORY_H
#define KBSIM_HOST_PAGE_MEMORY_H

#include "host/parameters.h"
#include "support/allocate.h"

struct page {
    uint32_t count; /* words in use */
    uint32_t words[];
};

typedef VECTOR(struct page *) page_list;

struct page_memory {
    uint32_t banks, page_words;
    uint64_t cycle_ns;
    uint64_t capacity, pages_in_use, peak_pages;
    uint64_t pages_read, pages_written;
    uint64_t bank_wait_ns; /* summed over the ports */
};

struct page_memory page_memory_new(const struct parameters *parameters);

/* An empty page that takes no room in the memory: a port's buffer. Release it with free(). */
struct page *page_buffer_new(const struct page_memory *memory);

/* An empty page, or NULL with STATUS_LIMIT when the memory is full. */
struct page *page_allocate(struct page_memory *memory, struct error *error);
void page_release(struct page_memory *memory, struct page *page);

/* Releases every page, and the list. */
void pages_release(struct page_memory *memory, page_list *pages);
uint64_t pages_words(const page_list *pages);

uint32_t page_memory_bank(const struct page_memory *memory, uint32_t port, uint64_t cycle);

enum transfer_direction {
    TRANSFER_READ,
    TRANSFER_WRITE,
};

/* The time at which a transfer of `words` words that is asked for at `now_ns` is complete. */
uint64_t page_memory_transfer(struct page_memory *memory, uint32_t port,
                              enum transfer_direction direction, uint32_t words, uint64_t now_ns);

#endif
