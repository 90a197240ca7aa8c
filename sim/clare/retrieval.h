/* The Clause Retrieval Server's selections: it chooses a search mode, runs the filters until the
 * whole predicate is judged, and unifies what comes back. The host does one thing at a time, and
 * each is charged. */
#ifndef KBSIM_CLARE_RETRIEVAL_H
#define KBSIM_CLARE_RETRIEVAL_H

#include "clare/fs1_driver.h"
#include "clare/fs2_driver.h"
#include "clare/full_unification.h"
#include "clare/search_plan.h"
#include "engine.h"

struct host_counts {
    uint64_t instructions, long_clauses, sectors_written;
    uint64_t compute_ns, disk_ns, idle_ns;
    uint64_t selections[SEARCH_MODES];
    uint64_t join_tables, join_pairs;
};

/* Must not move between retrieval_open() and retrieval_close(). */
struct retrieval {
    struct engine_setup setup;
    struct vme_bus bus; /* its time is the host's too */
    struct disk_stream disk, memory;
    struct fs1_driver fs1;
    struct fs2_driver fs2;
    struct full_unification unification;
    struct catalogue catalogue;
    struct host_counts counts;
};

/* `program` must outlive it. */
void retrieval_open(struct retrieval *retrieval, const struct engine_setup *setup,
                    const struct microprogram *program);
void retrieval_close(struct retrieval *retrieval);

/* How the goal would be selected, and at what cost. */
bool retrieval_plan(struct retrieval *retrieval, const struct goal *goal, struct search_plan *plan,
                    struct error *error);

/* From a kernel process. The answers come in clause order. */
bool retrieval_select(struct retrieval *retrieval, const struct goal *goal, struct answer_sink sink,
                      struct error *error);

#endif
