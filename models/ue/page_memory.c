#include "models/ue/page_memory.h"

#include <inttypes.h>

#define MEGABYTE (UINT64_C(1) << 20)

enum {
    BLOCK_WORDS = 8
};

bool page_memory_open(struct page_memory *memory, const struct ue_settings *parameters,
                      struct error *error)
{
    *memory = (struct page_memory){
        .page_words = parameters->memory.page_words,
        .cycle_ns =
            parameters->memory.word_ns ? parameters->memory.word_ns : parameters->ue.clock_ns,
        .latency_ns = parameters->memory.latency_ns,
        .disk_space = disk_space_new(parameters),
    };
    uint32_t channels = ENGINE_PORTS * parameters->ue.engines;
    uint32_t users = channels + memory->disk_space.disks;
    memory->ports = greatest_of(parameters->memory.ports, users);
    if (parameters->memory.max_ports > 0) {
        memory->ports = least_of(memory->ports, parameters->memory.max_ports);
    }
    memory->shares_ports = memory->ports < users;
    for (memory->banks = 1; memory->banks < memory->ports;) {
        memory->banks *= 2;
    }

    uint64_t all =
        parameters->memory.megabytes * MEGABYTE / (memory->page_words * sizeof(uint32_t));
    uint64_t staging = (uint64_t)channels * memory->disk_space.extent_pages;
    memory->frames = all - staging;
    return staging <= all || error_set(error, STATUS_BAD_INPUT,
                                       "the page memory has %" PRIu64
                                       " pages, and the engines' channels need %" PRIu64
                                       "; raise memory.megabytes or lower memory.page_words",
                                       all, staging);
}

void page_memory_free(struct page_memory *memory)
{
    disk_space_free(&memory->disk_space);
}

struct page *page_unframed(const struct page_memory *memory)
{
    struct page *page = allocate(1, sizeof(struct page) + memory->page_words * sizeof(uint32_t));
    page->place = PAGE_UNWRITTEN;
    page->extent = NO_EXTENT;
    return page;
}

static void take_frame(struct page_memory *memory, struct page *page, enum page_place place)
{
    page->place = place;
    if (++memory->frames_in_use > memory->peak_frames) {
        memory->peak_frames = memory->frames_in_use;
    }
}

static void make_room(struct page_memory *memory, size_t frames)
{
    while (memory->frames_in_use + frames > memory->frames && memory->spare_frames > 0) {
        memory->free_spare(memory->spare_owner);
    }
}

struct page *page_allocate(struct page_memory *memory, struct error *error)
{
    make_room(memory, 1);
    bool is_full = memory->frames_in_use == memory->frames;
    if (is_full && memory->disk_space.disks == 0) {
        error_set(error, STATUS_LIMIT,
                  "the %" PRIu64 " pages of the page memory are full, and there is no disk to "
                  "spill to; raise memory.megabytes or choose a disk.model",
                  memory->frames);
        return NULL;
    }
    struct page *page = page_unframed(memory);
    if (!is_full) {
        take_frame(memory, page, PAGE_IN_MEMORY);
    }
    return page;
}

void page_release(struct page_memory *memory, struct page *page)
{
    memory->frames_in_use -= page->place == PAGE_IN_MEMORY || page->place == PAGE_ARRIVING;
    if (page->extent != NO_EXTENT) {
        extent_release_page(&memory->disk_space, page->extent);
    }
    free(page);
}

void pages_release(struct page_memory *memory, page_list *pages)
{
    for (size_t i = 0; i < pages->count; i++) {
        page_release(memory, pages->items[i]);
    }
    VECTOR_FREE(*pages);
}

bool page_give_home(struct page_memory *memory, struct page *page, const struct page *previous,
                    struct error *error)
{
    struct disk_space *space = &memory->disk_space;
    uint32_t index = previous ? (previous->index + 1) % space->extent_pages : 0;
    uint32_t extent = index > 0 ? previous->extent : NO_EXTENT;
    if (index == 0 && !extent_allocate(space, &extent, error)) {
        return false;
    }
    extent_hold_page(space, extent);
    page->place = PAGE_ON_DISK;
    page->extent = extent;
    page->index = index;
    return true;
}

void page_share_home(struct page_memory *memory, struct page *page, const struct page *old)
{
    extent_hold_page(&memory->disk_space, old->extent);
    page->place = PAGE_ON_DISK;
    page->extent = old->extent;
    page->index = old->index;
}

bool pages_give_home(struct page_memory *memory, struct page *const *pages, size_t count,
                     struct error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = page_give_home(memory, pages[i], i > 0 ? pages[i - 1] : NULL, error);
    }
    memory->pages_spilled += count;
    return ok;
}

bool pages_reserve_frames(struct page_memory *memory, struct page *const *pages, size_t count)
{
    if (memory->frames_in_use - memory->spare_frames + count > memory->frames / 2) {
        return false;
    }
    make_room(memory, count);
    for (size_t i = 0; i < count; i++) {
        take_frame(memory, pages[i], PAGE_ARRIVING);
    }
    return true;
}

size_t pages_in_one_transfer(const struct page_memory *memory, struct page *const *pages,
                             size_t count)
{
    size_t length = 1;
    while (length < count && length < memory->disk_space.extent_pages &&
           pages[length]->place == pages[0]->place &&
           page_follows(pages[length - 1], pages[length])) {
        length++;
    }
    return length;
}

uint32_t page_memory_bank(const struct page_memory *memory, uint32_t port, uint64_t cycle)
{
    return (uint32_t)((port + cycle) % memory->banks);
}

static uint32_t first_free_port(const struct page_memory *memory)
{
    uint32_t first = 0;
    for (uint32_t port = 1; port < memory->ports; port++) {
        first = memory->port_free_ns[port] < memory->port_free_ns[first] ? port : first;
    }
    return first;
}

uint64_t page_memory_transfer(struct page_memory *memory, uint32_t user,
                              enum transfer_direction direction, uint32_t words, uint64_t now_ns)
{
    uint32_t port = memory->shares_ports ? first_free_port(memory) : user;
    uint64_t start_ns =
        memory->shares_ports ? greatest_of(now_ns, memory->port_free_ns[port]) : now_ns;
    memory->port_wait_ns += start_ns - now_ns;
    start_ns += memory->latency_ns;
    uint64_t cycle = divide_up(start_ns, memory->cycle_ns);
    uint32_t spacing =
        words % memory->banks == 0 && memory->banks > BLOCK_WORDS ? BLOCK_WORDS : memory->banks;
    cycle += (memory->banks - page_memory_bank(memory, port, cycle)) % spacing;

    memory->bank_wait_ns += cycle * memory->cycle_ns - start_ns;
    memory->pages_read += direction == TRANSFER_READ;
    memory->pages_written += direction == TRANSFER_WRITE;
    uint64_t done_ns = (cycle + words) * memory->cycle_ns;
    if (memory->shares_ports) {
        memory->port_free_ns[port] = done_ns;
    }
    return done_ns;
}
