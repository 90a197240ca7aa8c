#include "host/page_memory.h"

#include <inttypes.h>

#define MEGABYTE (UINT64_C(1) << 20)

struct page_memory page_memory_new(const struct parameters *parameters)
{
    uint32_t page_words = parameters->memory.page_words;
    return (struct page_memory){
        .banks = parameters->memory.ports,
        .page_words = page_words,
        .cycle_ns =
            parameters->memory.word_ns ? parameters->memory.word_ns : parameters->ue.clock_ns,
        .capacity = parameters->memory.megabytes * MEGABYTE / (page_words * sizeof(uint32_t)),
    };
}

struct page *page_buffer_new(const struct page_memory *memory)
{
    return allocate(1, sizeof(struct page) + memory->page_words * sizeof(uint32_t));
}

struct page *page_allocate(struct page_memory *memory, struct error *error)
{
    if (memory->pages_in_use == memory->capacity) {
        error_set(error, STATUS_LIMIT,
                  "the relations, their sorted runs and the intermediate results do not fit the "
                  "%" PRIu64 " pages of the page memory; raise memory.megabytes",
                  memory->capacity);
        return NULL;
    }
    if (++memory->pages_in_use > memory->peak_pages) {
        memory->peak_pages = memory->pages_in_use;
    }
    return page_buffer_new(memory);
}

void page_release(struct page_memory *memory, struct page *page)
{
    memory->pages_in_use--;
    free(page);
}

void pages_release(struct page_memory *memory, page_list *pages)
{
    for (size_t i = 0; i < pages->count; i++) {
        page_release(memory, pages->items[i]);
    }
    VECTOR_FREE(*pages);
}

uint64_t pages_words(const page_list *pages)
{
    uint64_t words = 0;
    for (size_t i = 0; i < pages->count; i++) {
        words += pages->items[i]->count;
    }
    return words;
}

uint32_t page_memory_bank(const struct page_memory *memory, uint32_t port, uint64_t cycle)
{
    return (uint32_t)((port + cycle) % memory->banks);
}

uint64_t page_memory_transfer(struct page_memory *memory, uint32_t port,
                              enum transfer_direction direction, uint32_t words, uint64_t now_ns)
{
    uint64_t cycle = (now_ns + memory->cycle_ns - 1) / memory->cycle_ns;
    cycle += (memory->banks - page_memory_bank(memory, port, cycle)) % memory->banks;

    memory->bank_wait_ns += cycle * memory->cycle_ns - now_ns;
    memory->pages_read += direction == TRANSFER_READ;
    memory->pages_written += direction == TRANSFER_WRITE;
    return (cycle + words) * memory->cycle_ns;
}
