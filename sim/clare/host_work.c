#include "clare/host_work.h"

#include "bridge/kernel.h"

/* Ten years: well within what the kernel's clock can count. */
#define LAST_TIME_NS (UINT64_C(3650) * 86400 * 1000000000)

/* Lets the host's time pass until the clock edge at or after `until_ns`. */
static bool spend(struct retrieval *retrieval, uint64_t until_ns, uint64_t *account_ns,
                  struct error *error)
{
    if (until_ns > LAST_TIME_NS) {
        return error_set(error, STATUS_LIMIT, "simulated time would pass the limit of ten years");
    }
    uint64_t start_ns = retrieval->bus.now_ns;
    vme_skip_to(&retrieval->bus, until_ns);
    *account_ns += retrieval->bus.now_ns - start_ns;
    kernel_sleep_until(retrieval->bus.now_ns);
    return supervisor_poll(retrieval->setup.supervisor, retrieval->bus.now_ns, error);
}

bool host_compute(struct retrieval *retrieval, uint64_t instructions, struct error *error)
{
    const struct clare_parameters *clare = &retrieval->setup.parameters->clare;
    instructions += retrieval->unification.symbols * clare->symbol_instructions;
    retrieval->unification.symbols = 0;
    retrieval->counts.instructions += instructions;
    return spend(retrieval, retrieval->bus.now_ns + instructions * clare->instruction_ns,
                 &retrieval->counts.compute_ns, error);
}

bool host_start(struct retrieval *retrieval, struct error *error)
{
    return host_compute(retrieval, retrieval->setup.parameters->clare.search_instructions, error);
}

bool host_idle_until(struct retrieval *retrieval, uint64_t time_ns, struct error *error)
{
    return spend(retrieval, time_ns, &retrieval->counts.idle_ns, error);
}

bool host_transfer(struct retrieval *retrieval, struct extent extent, struct error *error)
{
    if (extent.sectors == 0) {
        return true;
    }
    if (!host_start(retrieval, error)) {
        return false;
    }
    uint64_t time_ns = retrieval->bus.now_ns;
    for (uint64_t i = 0; i < extent.sectors; i++) {
        time_ns = disk_read(&retrieval->disk.disk, extent.first + i, time_ns);
    }
    return spend(retrieval, time_ns, &retrieval->counts.disk_ns, error);
}

bool host_gather(struct retrieval *retrieval, uint64_t first_sector,
                 const struct clause_file *excerpt, struct error *error)
{
    if (excerpt->words.count == 0) {
        return true;
    }
    if (!host_start(retrieval, error)) {
        return false;
    }
    uint64_t time_ns = retrieval->bus.now_ns;
    uint64_t last_read = UINT64_MAX;
    for (size_t word = 0; word < excerpt->words.count; word++) {
        uint64_t sector = first_sector + clause_file_place(excerpt, word) / SECTOR_WORDS;
        if (sector != last_read) {
            time_ns = disk_read(&retrieval->disk.disk, sector, time_ns);
            last_read = sector;
        }
    }
    return spend(retrieval, time_ns, &retrieval->counts.disk_ns, error);
}

bool host_rewrite(struct retrieval *retrieval, const struct predicate *predicate, size_t unchanged,
                  size_t old_count, struct error *error)
{
    struct rewrite rewrite;
    bool ok =
        catalogue_update(&retrieval->catalogue, predicate, unchanged, old_count, &rewrite, error);
    host_handle(retrieval, predicate->clauses.count - unchanged); /* each is numbered anew */
    for (enum file_part part = 0; ok && part < FILE_PARTS; part++) {
        ok = host_transfer(retrieval, rewrite.reads[part], error) &&
             host_transfer(retrieval, rewrite.writes[part], error);
        retrieval->counts.sectors_written += rewrite.writes[part].sectors;
    }
    return ok && host_compute(retrieval, 0, error);
}
