/* FS1 through its modes: Set Query, Search and Read Result. The driver also plays the disk
 * controller, and checks what the RTL does. */
#ifndef KBSIM_SIM_CLARE_FS1_DRIVER_H
#define KBSIM_SIM_CLARE_FS1_DRIVER_H

#include "models/clare/catalogue.h"
#include "sim/clare/disk_controller.h"

struct fs1_counts {
    uint64_t searches, full_stops, overruns;
    uint64_t entries, bytes, passed; /* given a verdict, which is always checked */
    uint64_t search_cycles, busy;
};

struct fs1_driver {
    struct vme_bus *bus;
    struct disk_stream *disk;
    struct supervisor *supervisor;
    struct query_codewords query;

    uint32_t address;                  /* of the record whose entry is judged next */
    uint32_t accepted[CLARE_FS1_HITS]; /* to check the RTL's addresses against */
    uint32_t accepted_count;
    struct fs1_counts counts;
};

/* models/clare/machine.h describes these. */
void fs1_set_query(struct fs1_driver *driver, const struct cell *goal, struct disk_stream *source);
bool fs1_search(struct fs1_driver *driver, const struct stored_predicate *stored, size_t *next,
                word_vector *addresses, struct error *error);

#endif
