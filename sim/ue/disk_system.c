#include "sim/ue/disk_system.h"

/* The drive's process may be waiting for its port when the disk gets to a sector. So the disk's
 * times are worked out afterwards, from when each request was made and each buffer came free. */

/* Has the disk pass the sectors from `*next` up to `end`, but none before `ready_ns`. */
static void pass_sectors(struct drive *drive, uint64_t *next, uint64_t end, uint64_t asked_ns,
                         uint64_t ready_ns)
{
    struct disk *disk = &drive->disk;
    for (; *next < end; ++*next) {
        bool is_held_up = disk->sectors_moved > 0 && *next == disk->next_sector &&
                          asked_ns <= disk->end_ns && disk->end_ns < ready_ns;
        if (!is_held_up) {
            disk_read(disk, *next, greatest_of(asked_ns, ready_ns));
        } else if (!disk_rotates(disk)) {
            disk_read(disk, *next, asked_ns); /* it waits, and needs no new start */
        } else {
            struct disk unhindered = *disk;
            drive->lost_ns +=
                disk_read(disk, *next, ready_ns) - disk_read(&unhindered, *next, asked_ns);
        }
    }
}

static uint64_t first_byte(const struct page_memory *memory, const struct page *page)
{
    return extent_sector(&memory->disk_space, page->extent) * SECTOR_BYTES +
           (uint64_t)page->index * memory->page_words * sizeof(uint32_t);
}

static uint64_t end_byte(const struct page_memory *memory, const struct page *page)
{
    return first_byte(memory, page) + page->count * sizeof(uint32_t);
}

static uint64_t *next_buffer(struct drive *drive)
{
    uint64_t buffers =
        divide_up(SECTOR_BYTES, drive->port.memory->page_words * sizeof(uint32_t)) + 1;
    return &drive->buffer_free_ns[drive->pages_moved++ % buffers];
}

static void use_port(struct drive *drive, uint64_t ready_ns, enum transfer_direction direction,
                     struct page *page)
{
    kernel_sleep_until(greatest_of(ready_ns, kernel_now()));
    kernel_process_wait(&drive->port.process);
    port_transfer(&drive->port, direction, page, page);
}

static void read_pages(struct drive *drive, struct disk_request request, uint64_t asked_ns)
{
    const struct page_memory *memory = drive->port.memory;
    uint64_t sector = first_byte(memory, request.pages[0]) / SECTOR_BYTES;
    for (size_t i = 0; i < request.count; i++) {
        uint64_t *free_ns = next_buffer(drive);
        pass_sectors(drive, &sector, divide_up(end_byte(memory, request.pages[i]), SECTOR_BYTES),
                     asked_ns, *free_ns);
        use_port(drive, drive->disk.end_ns, TRANSFER_WRITE, request.pages[i]);
        *free_ns = drive->port.done_ns;
    }
    kernel_process_wait(&drive->port.process);
}

/* A sector is written once all of it is in the buffers. This returns as the last page enters them,
 * so that the next request's first can follow without the loss of a turn. */
static void write_pages(struct drive *drive, struct disk_request request, uint64_t asked_ns)
{
    const struct page_memory *memory = drive->port.memory;
    uint64_t sector = first_byte(memory, request.pages[0]) / SECTOR_BYTES;
    uint64_t sectors_before = drive->disk.sectors_moved;
    for (size_t i = 0; i < request.count; i++) {
        uint64_t *free_ns = next_buffer(drive);
        uint64_t end = end_byte(memory, request.pages[i]);
        use_port(drive, *free_ns, TRANSFER_READ, request.pages[i]);
        pass_sectors(drive, &sector,
                     i + 1 < request.count ? end / SECTOR_BYTES : divide_up(end, SECTOR_BYTES),
                     asked_ns, drive->port.done_ns);
        *free_ns = drive->disk.end_ns;
    }
    drive->sectors_written += drive->disk.sectors_moved - sectors_before;
}

/* What the drive has spent so far. */
struct spending {
    uint64_t now_ns, transfer_ns, lost_ns, port_ns;
};

static struct spending spending_of(const struct drive *drive)
{
    return (struct spending){kernel_now(), drive->disk.transfer_ns, drive->lost_ns,
                             drive->port.busy_ns};
}

static struct what_if savings_since(const struct drive *drive, struct spending before)
{
    uint64_t elapsed_ns = kernel_now() - before.now_ns;
    uint64_t transfer_ns = drive->disk.transfer_ns - before.transfer_ns;
    uint64_t lost_ns = drive->lost_ns - before.lost_ns;
    uint64_t port_ns = least_of(drive->port.busy_ns - before.port_ns, elapsed_ns);
    struct what_if saved = {{[MACHINE_DISK] = least_of(elapsed_ns / 2, elapsed_ns - port_ns)}};
    if (!disk_rotates(&drive->disk)) {
        saved.ns[MACHINE_DISK] = (elapsed_ns - port_ns) / 2;
        saved.ns[MACHINE_MEMORY] = least_of(port_ns / 2, port_ns - least_of(port_ns, transfer_ns));
    } else if (lost_ns > 0 && port_ns / 2 <= transfer_ns) {
        saved.ns[MACHINE_MEMORY] = lost_ns;
    } else if (lost_ns == 0 && port_ns > transfer_ns / 2) {
        saved.ns[MACHINE_DISK] = 0; /* it would outrun the port */
    }
    saved.ns[MACHINE_ENGINE] = drive->system->ports_use_engine_clock ? saved.ns[MACHINE_MEMORY] : 0;
    return saved;
}

static void serve_queue(void *owner)
{
    struct drive *drive = owner;
    struct disk_system *system = drive->system;
    for (size_t next = 0; next < drive->queue.count; next++) {
        struct queued_request queued = drive->queue.items[next];
        struct disk_request request = queued.request;
        struct spending before = spending_of(drive);
        if (request.direction == TRANSFER_READ) {
            read_pages(drive, request, queued.asked_ns);
        } else {
            write_pages(drive, request, queued.asked_ns);
        }
        if (next + 1 == drive->queue.count) {
            kernel_sleep_until(greatest_of(drive->disk.end_ns, kernel_now()));
        }
        if (request.pages[0]->place == PAGE_ARRIVING) {
            what_if_await(&drive->finished, queued.asked);
            what_if_spend(&drive->finished, kernel_now() - before.now_ns,
                          savings_since(drive, before));
            while (system->arrivals.count <= request.pages[0]->extent) {
                VECTOR_PUSH(system->arrivals, (struct what_if){0});
            }
            system->arrivals.items[request.pages[0]->extent] = drive->finished;
        }
        for (size_t i = 0; i < request.count; i++) {
            if (request.pages[i]->place == PAGE_ARRIVING) {
                request.pages[i]->place = PAGE_IN_MEMORY;
            }
        }
        drive->served++;
        kernel_notify(system->changed);
    }
    drive->queue.count = 0;
}

void disk_system_open(struct disk_system *system, const struct ue_settings *parameters,
                      struct page_memory *memory, uint32_t first_port, struct kernel_event *changed)
{
    *system = (struct disk_system){memory, changed,
                                   .ports_use_engine_clock = parameters->memory.word_ns == 0};
    for (uint32_t i = 0; i < memory->disk_space.disks; i++) {
        struct drive *drive = &system->drives[i];
        drive->disk = disk_new(&parameters->disk);
        drive->system = system;
        kernel_process_open(&drive->process, "disk", serve_queue, drive);
        port_open(&drive->port, memory, first_port + i);
    }
}

void disk_system_close(struct disk_system *system)
{
    for (uint32_t i = 0; i < system->memory->disk_space.disks; i++) {
        kernel_process_close(&system->drives[i].process);
        kernel_process_close(&system->drives[i].port.process);
        VECTOR_FREE(system->drives[i].queue);
    }
    VECTOR_FREE(system->arrivals);
}

static struct drive *drive_of(struct disk_system *system, struct disk_request request)
{
    return &system->drives[extent_disk(&system->memory->disk_space, request.pages[0]->extent)];
}

void disk_system_ask(struct disk_system *system, struct disk_request request, struct what_if asked)
{
    struct drive *drive = drive_of(system, request);
    VECTOR_PUSH(drive->queue, (struct queued_request){request, kernel_now(), asked});
    drive->asked++;
    kernel_process_request(&drive->process);
}

void disk_system_transfer(struct disk_system *system, struct disk_request request, uint32_t rank)
{
    uint64_t tickets[MAX_DISKS] = {0};
    for (size_t i = 0; i < request.count;) {
        struct disk_request part = {request.pages + i, 1, request.direction};
        for (i++; i < request.count && page_follows(request.pages[i - 1], request.pages[i]); i++) {
            part.count++;
        }
        disk_system_ask(system, part, (struct what_if){0});
        tickets[drive_of(system, part) - system->drives] = drive_of(system, part)->asked;
    }
    for (size_t i = 0; i < MAX_DISKS; i++) {
        while (system->drives[i].served < tickets[i]) {
            kernel_await(system->changed);
        }
    }
    kernel_take_turn(kernel_now() + 1, rank);
}
