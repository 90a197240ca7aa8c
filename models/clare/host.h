/* CLARE's host: what it holds, and what its work costs. It does one thing at a time, in a kernel
 * process. Each function that takes an error lets simulated time pass, and accounts for it. */
#ifndef KBSIM_MODELS_CLARE_HOST_H
#define KBSIM_MODELS_CLARE_HOST_H

#include "models/clare/machine.h"
#include "models/query/joiner.h"
#include "models/unify/bindings.h"

/* sim/clare/statistics.c gives their meanings. */
struct host_counts {
    uint64_t instructions, long_clauses, sectors_written;
    uint64_t compute_ns, disk_ns, idle_ns;
    uint64_t selections[SEARCH_MODES], small_selections, small_loads;
    uint64_t candidates, false_drops, join_tables, join_pairs;
};

struct clare_host {
    const struct clare_settings *parameters;
    const struct symbols *symbols;
    struct clare_machine machine;
    bool has_own_microcode; /* the user's, and not a stock level */

    struct disk_stream disk, memory;
    struct catalogue catalogue;
    uint64_t pending_symbols; /* read, unified or written, and not yet charged */
    struct host_counts counts;

    struct bindings bindings; /* scratch, as are the next two */
    cell_vector clause, instance;
};

struct clare_host host_new(const struct clare_settings *parameters, struct symbols *symbols,
                           struct clare_machine machine, bool has_own_microcode);
void host_free(struct clare_host *host);

static inline uint64_t host_now_ns(const struct clare_host *host)
{
    return host->machine.now_ns(host->machine.context);
}

/* Each of these three also charges for the pending symbols. */
bool host_charge_pending(struct clare_host *host, struct error *error);
bool host_start(struct clare_host *host, struct error *error);        /* a search or a transfer */
bool host_take_request(struct clare_host *host, struct error *error); /* from a client */

bool host_idle_until(struct clare_host *host, uint64_t time_ns, struct error *error);

/* Reads or writes the sectors in one transfer. */
bool host_transfer(struct clare_host *host, struct extent extent, struct error *error);

/* Reads all of a small predicate's files in one transfer, unless they are in memory already. */
bool host_load_if_small(struct clare_host *host, const struct stored_predicate *stored,
                        struct error *error);

/* Reads the sectors that hold an excerpt, of a file that starts at `first_sector`. */
bool host_gather(struct clare_host *host, uint64_t first_sector, const struct clause_file *excerpt,
                 struct error *error);

/* Brings a predicate's files and index up to date. */
bool host_rewrite(struct clare_host *host, const struct change *change, struct error *error);

#endif
