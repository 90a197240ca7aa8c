#include "models/clare/host.h"

#include "models/support/arithmetic.h"

/* Ten years: well within what the kernel's clock can count. */
#define LAST_TIME_NS (UINT64_C(3650) * 86400 * 1000000000)

struct clare_host host_new(const struct clare_settings *parameters, struct symbols *symbols,
                           struct clare_machine machine, bool has_own_microcode)
{
    return (struct clare_host){parameters,
                               symbols,
                               machine,
                               has_own_microcode,
                               .disk = disk_stream_new(parameters),
                               .catalogue = {parameters, .symbols = symbols}};
}

void host_free(struct clare_host *host)
{
    catalogue_free(&host->catalogue);
    bindings_free(&host->bindings);
    VECTOR_FREE(host->clause);
    VECTOR_FREE(host->instance);
}

/* Lets the host's time pass until the clock edge at or after `until_ns`. */
static bool spend(struct clare_host *host, uint64_t until_ns, enum host_wait reason,
                  struct error *error)
{
    if (until_ns > LAST_TIME_NS) {
        return error_set(error, STATUS_LIMIT, "simulated time would pass the limit of ten years");
    }
    uint64_t start_ns = host_now_ns(host);
    bool ok = host->machine.wait_until(host->machine.context, until_ns, reason, error);
    uint64_t *accounts_ns[] = {[WAIT_COMPUTING] = &host->counts.compute_ns,
                               [WAIT_FOR_DISK] = &host->counts.disk_ns,
                               [WAIT_FOR_CLIENT] = &host->counts.idle_ns};
    *accounts_ns[reason] += host_now_ns(host) - start_ns;
    return ok;
}

static bool compute(struct clare_host *host, uint64_t instructions, struct error *error)
{
    const struct clare_parameters *clare = &host->parameters->clare;
    instructions += host->pending_symbols * clare->symbol_instructions;
    host->pending_symbols = 0;
    host->counts.instructions += instructions;
    return spend(host,
                 host_now_ns(host) +
                     divide_up(instructions * clare->instruction_ns, clare->issue_width),
                 WAIT_COMPUTING, error);
}

bool host_charge_pending(struct clare_host *host, struct error *error)
{
    return compute(host, 0, error);
}

bool host_take_request(struct clare_host *host, struct error *error)
{
    return compute(host, host->parameters->clare.request_instructions, error);
}

bool host_start(struct clare_host *host, struct error *error)
{
    return compute(host, host->parameters->clare.search_instructions, error);
}

bool host_idle_until(struct clare_host *host, uint64_t time_ns, struct error *error)
{
    return spend(host, time_ns, WAIT_FOR_CLIENT, error);
}

static bool transfer(struct clare_host *host, const struct extent *extents, size_t count,
                     struct error *error)
{
    if (!host_start(host, error)) {
        return false;
    }
    uint64_t time_ns = host_now_ns(host);
    for (const struct extent *extent = extents; extent < extents + count; extent++) {
        for (uint64_t i = 0; i < extent->sectors; i++) {
            time_ns = disk_read(&host->disk.disk, extent->first + i, time_ns);
        }
    }
    return spend(host, time_ns, WAIT_FOR_DISK, error);
}

bool host_transfer(struct clare_host *host, struct extent extent, struct error *error)
{
    return extent.sectors == 0 || transfer(host, &extent, 1, error);
}

bool host_load_if_small(struct clare_host *host, const struct stored_predicate *stored,
                        struct error *error)
{
    if (!stored->is_small || stored->is_loaded) {
        return true;
    }
    struct extent parts[FILE_PARTS];
    for (enum file_part part = 0; part < FILE_PARTS; part++) {
        parts[part] = stored_part(stored, part);
    }
    catalogue_note_loaded(&host->catalogue, stored->file->predicate);
    host->counts.small_loads++;
    return transfer(host, parts, FILE_PARTS, error);
}

bool host_gather(struct clare_host *host, uint64_t first_sector, const struct clause_file *excerpt,
                 struct error *error)
{
    if (excerpt->words.count == 0) {
        return true;
    }
    if (!host_start(host, error)) {
        return false;
    }
    uint64_t time_ns = host_now_ns(host);
    uint64_t last_read = UINT64_MAX;
    for (size_t word = 0; word < excerpt->words.count; word++) {
        uint64_t sector = first_sector + clause_file_place(excerpt, word) / SECTOR_WORDS;
        if (sector != last_read) {
            time_ns = disk_read(&host->disk.disk, sector, time_ns);
            last_read = sector;
        }
    }
    return spend(host, time_ns, WAIT_FOR_DISK, error);
}

bool host_rewrite(struct clare_host *host, const struct change *change, struct error *error)
{
    struct rewrite rewrite;
    bool ok = catalogue_update(&host->catalogue, change->predicate, change->unchanged,
                               change->old_count, &rewrite, error);
    host->pending_symbols +=
        change->predicate->clauses.count - change->unchanged; /* each is numbered anew */
    for (enum file_part part = 0; ok && part < FILE_PARTS; part++) {
        ok = host_transfer(host, rewrite.reads[part], error) &&
             host_transfer(host, rewrite.writes[part], error);
        host->counts.sectors_written += rewrite.writes[part].sectors;
    }
    return ok && host_charge_pending(host, error);
}
