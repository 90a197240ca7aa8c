/* FS2 through its four modes, in the paper's order: Microprogramming, Set Query, Search, and Read
 * Result. The driver also plays the disk controller, and checks what the RTL does. */
#ifndef KBSIM_SIM_CLARE_FS2_DRIVER_H
#define KBSIM_SIM_CLARE_FS2_DRIVER_H

#include "firmware/microprogram.h"
#include "sim/clare/disk_controller.h"

struct fs2_counts {
    uint64_t searches, full_stops, overruns;
    uint64_t clauses, bytes; /* given a verdict */
    uint64_t verdicts_checked;
};

struct fs2_driver {
    struct vme_bus *bus;
    struct disk_stream *disk;
    struct supervisor *supervisor;
    const struct symbols *symbols;
    const struct microprogram *program;
    uint32_t model_level; /* of the C model that checks the verdicts; 0 if none can */
    bool is_programmed;
    uint32_t query[CLARE_QUERY_SCRATCH];

    const uint32_t *accepted[CLARE_MAX_HITS]; /* in the file, to check the Result Memory against */
    uint32_t accepted_count;
    struct fs2_counts counts;
};

/* models/clare/machine.h describes these. */
uint64_t fs2_load_ns(const struct fs2_driver *driver);
void fs2_set_query(struct fs2_driver *driver, const struct cell *goal, struct disk_stream *source);
bool fs2_search(struct fs2_driver *driver, const struct clause_file *file, size_t *next,
                uint32_t *hits, struct error *error);
bool fs2_read_hit(struct fs2_driver *driver, uint32_t hit, uint32_t record[CLARE_RECORD_WORDS],
                  struct error *error);

#endif
