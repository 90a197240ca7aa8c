/* What the host can ask of CLARE and of the clock. The simulator supplies these, so the models need
 * not know its kernel. All but now_ns() are for a kernel process. */
#ifndef KBSIM_MODELS_CLARE_MACHINE_H
#define KBSIM_MODELS_CLARE_MACHINE_H

#include "models/clare/catalogue.h"
#include "models/clare/disk_stream.h"

struct fs1_driver;
struct fs2_driver;

/* A selection, as the host starts it. */
struct selection_start {
    const struct cell *goal;
    const struct clause_file *file; /* gives a record its functor, and its place in the source */
    const char *mode;
};

/* Why the host lets time pass. */
enum host_wait {
    WAIT_COMPUTING,
    WAIT_FOR_DISK,
    WAIT_FOR_CLIENT,
};

struct clare_machine {
    void *context;
    uint64_t (*now_ns)(const void *context);
    /* Returns at the first clock edge at or after that time. */
    bool (*wait_until)(void *context, uint64_t time_ns, enum host_wait reason, struct error *error);
    void (*log_selection)(void *context, const struct selection_start *selection);

    /* The searches that follow a query read from `source`. A search streams a file from word
     * `*next`, until the filter has judged it all, is full or falls behind. It moves `*next` past
     * what was judged. */
    struct fs1_driver *fs1;
    void (*fs1_set_query)(struct fs1_driver *fs1, const struct cell *goal,
                          struct disk_stream *source);
    /* Appends the hits' addresses in the clause file. */
    bool (*fs1_search)(struct fs1_driver *fs1, const struct stored_predicate *stored, size_t *next,
                       word_vector *addresses, struct error *error);

    struct fs2_driver *fs2;
    /* The first query also loads the microprogram, in this time. After that it is 0. */
    uint64_t (*fs2_load_ns)(const struct fs2_driver *fs2);
    void (*fs2_set_query)(struct fs2_driver *fs2, const struct cell *goal,
                          struct disk_stream *source);
    /* Leaves FS2 in Read Result mode. */
    bool (*fs2_search)(struct fs2_driver *fs2, const struct clause_file *file, size_t *next,
                       uint32_t *hits, struct error *error);
    bool (*fs2_read_hit)(struct fs2_driver *fs2, uint32_t hit, uint32_t record[CLARE_RECORD_WORDS],
                         struct error *error);
};

#endif
