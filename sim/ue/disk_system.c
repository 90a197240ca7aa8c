#include "sim/ue/disk_system.h"

/* Lets the sectors pass that hold a page, but for those before `*next_sector`, which already have.
 */
static void pass_sectors(struct drive *drive, const struct page *page, uint64_t *next_sector)
{
    const struct page_memory *memory = drive->port.memory;
    uint64_t first_byte = extent_sector(&memory->disk_space, page->extent) * SECTOR_BYTES +
                          (uint64_t)page->index * memory->page_words * sizeof(uint32_t);
    uint64_t end_byte = first_byte + page->count * sizeof(uint32_t);
    if (*next_sector < first_byte / SECTOR_BYTES) {
        *next_sector = first_byte / SECTOR_BYTES;
    }
    for (; *next_sector * SECTOR_BYTES < end_byte; ++*next_sector) {
        kernel_sleep_until(disk_read(&drive->disk, *next_sector, kernel_now()));
    }
}

static void finish(struct drive *drive, struct disk_request request)
{
    for (size_t i = 0; i < request.count; i++) {
        if (request.pages[i]->place == PAGE_ARRIVING) {
            request.pages[i]->place = PAGE_IN_MEMORY;
        }
    }
    drive->served++;
    kernel_notify(drive->changed);
}

/* The port may still be busy with the last page when this returns. */
static void read_pages(struct drive *drive, struct disk_request request,
                       struct disk_request *unfinished)
{
    uint64_t next_sector = 0;
    for (size_t i = 0; i < request.count; i++) {
        pass_sectors(drive, request.pages[i], &next_sector);
        kernel_process_wait(&drive->port.process);
        if (unfinished->count > 0) {
            finish(drive, *unfinished);
            unfinished->count = 0;
        }
        port_transfer(&drive->port, TRANSFER_WRITE, request.pages[i], request.pages[i]);
    }
    *unfinished = request;
}

static void write_pages(struct drive *drive, struct disk_request request)
{
    uint64_t next_sector = 0;
    for (size_t i = 0; i <= request.count; i++) {
        kernel_process_wait(&drive->port.process);
        if (i < request.count) {
            port_transfer(&drive->port, TRANSFER_READ, request.pages[i], request.pages[i]);
        }
        if (i > 0) {
            pass_sectors(drive, request.pages[i - 1], &next_sector);
        }
    }
    drive->port.memory->pages_spilled += request.count;
    finish(drive, request);
}

/* One read follows another with no gap, since waiting for the port would cost a turn. */
static void serve_queue(void *owner)
{
    struct drive *drive = owner;
    struct disk_request unfinished = {0};
    for (size_t next = 0; next < drive->queue.count || unfinished.count > 0;) {
        if (next < drive->queue.count && drive->queue.items[next].direction == TRANSFER_READ) {
            read_pages(drive, drive->queue.items[next++], &unfinished);
        } else if (unfinished.count > 0) {
            kernel_process_wait(&drive->port.process);
            finish(drive, unfinished);
            unfinished.count = 0;
        } else {
            write_pages(drive, drive->queue.items[next++]);
        }
    }
    drive->queue.count = 0;
}

void disk_system_open(struct disk_system *system, const struct ue_settings *parameters,
                      struct page_memory *memory, uint32_t first_port, struct kernel_event *changed)
{
    *system = (struct disk_system){.memory = memory};
    for (uint32_t i = 0; i < memory->disk_space.disks; i++) {
        struct drive *drive = &system->drives[i];
        drive->disk = disk_new(&parameters->disk);
        drive->changed = changed;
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
}

static struct drive *drive_of(struct disk_system *system, struct disk_request request)
{
    return &system->drives[extent_disk(&system->memory->disk_space, request.pages[0]->extent)];
}

void disk_system_ask(struct disk_system *system, struct disk_request request)
{
    struct drive *drive = drive_of(system, request);
    VECTOR_PUSH(drive->queue, request);
    drive->asked++;
    kernel_process_request(&drive->process);
}

void disk_system_transfer(struct disk_system *system, struct disk_request request, uint32_t rank)
{
    struct drive *drive = drive_of(system, request);
    disk_system_ask(system, request);
    for (uint64_t ticket = drive->asked; drive->served < ticket;) {
        kernel_await(drive->changed);
    }
    kernel_take_turn(kernel_now() + 1, rank);
}
