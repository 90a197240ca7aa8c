/* The host's cost model: each of these lets simulated time pass, and accounts for it. To be called
 * from a kernel process. */
#ifndef KBSIM_CLARE_HOST_WORK_H
#define KBSIM_CLARE_HOST_WORK_H

#include "clare/retrieval.h"

/* Charges for `instructions`, and for the symbols handled since the last charge. */
bool host_compute(struct retrieval *retrieval, uint64_t instructions, struct error *error);

/* Charges for starting a search or a transfer. */
bool host_start(struct retrieval *retrieval, struct error *error);

static inline void host_handle(struct retrieval *retrieval, uint64_t symbols)
{
    retrieval->unification.symbols += symbols;
}

bool host_idle_until(struct retrieval *retrieval, uint64_t time_ns, struct error *error);

/* Reads or writes the sectors in one transfer. */
bool host_transfer(struct retrieval *retrieval, struct extent extent, struct error *error);

/* Reads the sectors that hold an excerpt, of a file that starts at `first_sector`. */
bool host_gather(struct retrieval *retrieval, uint64_t first_sector,
                 const struct clause_file *excerpt, struct error *error);

/* Rewrites a predicate's files and index; the arguments are catalogue_update()'s. */
bool host_rewrite(struct retrieval *retrieval, const struct predicate *predicate, size_t unchanged,
                  size_t old_count, struct error *error);

#endif
