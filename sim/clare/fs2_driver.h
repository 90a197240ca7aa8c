/* FS2 through its four modes, in the paper's order: Microprogramming, Set Query, Search, and Read
 * Result. The driver also plays the disk controller, and checks what the RTL does. */
#ifndef KBSIM_CLARE_FS2_DRIVER_H
#define KBSIM_CLARE_FS2_DRIVER_H

#include "clare/feed.h"
#include "microprogram.h"

struct fs2_counts {
    uint64_t searches, full_stops, overruns;
    uint64_t clauses, bytes; /* given a verdict */
    uint64_t verdicts_checked;
};

struct fs2_driver {
    struct vme_bus *bus;
    struct disk_stream *disk;
    struct supervisor *supervisor;
    const struct microprogram *program;
    uint32_t model_level; /* of the C model that checks the verdicts; 0 if none can */
    bool is_programmed;
    uint32_t query[CLARE_QUERY_SCRATCH];

    const uint32_t *accepted[CLARE_MAX_HITS]; /* in the file, to check the Result Memory against */
    uint32_t accepted_count;
    struct fs2_counts counts;
};

/* What loading the microprogram will take; 0 once it is loaded. */
uint64_t fs2_load_ns(const struct fs2_driver *driver);

/* Loads the microprogram too, the first time. */
void fs2_set_query(struct fs2_driver *driver, const struct symbols *symbols,
                   const struct cell *goal);

/* Streams a file's records from word `*next` up to word `end`, until FS2 has judged them all, is
 * full or falls behind. Moves `*next` past those judged, and leaves FS2 in Read Result mode. */
bool fs2_search(struct fs2_driver *driver, const struct clause_file *file, size_t *next, size_t end,
                uint32_t *hits, struct error *error);

bool fs2_read_hit(struct fs2_driver *driver, uint32_t hit, uint32_t record[CLARE_RECORD_WORDS],
                  struct error *error);

#endif
