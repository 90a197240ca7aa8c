/* The host's side of a selection: it keeps the clause files, runs FS2 over one until all of it is
 * judged, and unifies what comes back. It does one thing at a time, and each is charged. */
#ifndef KBSIM_CLARE_RETRIEVAL_H
#define KBSIM_CLARE_RETRIEVAL_H

#include "clare/fs2_driver.h"
#include "clare/full_unification.h"
#include "engine.h"

struct host_counts {
    uint64_t instructions, long_clauses;
    uint64_t compute_ns, disk_ns;
};

/* Must not move between retrieval_open() and retrieval_close(). */
struct retrieval {
    struct engine_setup setup;
    struct vme_bus bus; /* its time is the host's too */
    struct disk_stream disk;
    struct fs2_driver fs2;
    struct full_unification unification;

    VECTOR(struct clause_file *) files; /* by functor; each is laid out when first asked for */
    uint64_t next_sector;
    struct host_counts counts;
};

/* `program` must outlive it. */
void retrieval_open(struct retrieval *retrieval, const struct engine_setup *setup,
                    const struct microprogram *program);
void retrieval_close(struct retrieval *retrieval);

/* The predicate's file is laid out anew when it is next needed. NULL stands for all. */
void retrieval_forget(struct retrieval *retrieval, const struct predicate *predicate);

/* These two are called from a kernel process. */
bool retrieval_charge(struct retrieval *retrieval, uint64_t symbols, struct error *error);
bool retrieval_select(struct retrieval *retrieval, const struct goal *goal, struct answer_sink sink,
                      struct error *error);

#endif
