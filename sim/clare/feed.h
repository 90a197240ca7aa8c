/* The disk controller's part in a search: it sends a file's words to the selected filter. */
#ifndef KBSIM_CLARE_FEED_H
#define KBSIM_CLARE_FEED_H

#include "clare/disk_stream.h"
#include "clare/vme_bus.h"
#include "supervisor.h"

struct feed {
    const char *filter; /* its name, for messages */
    struct vme_bus *bus;
    struct disk_stream *disk;
    struct supervisor *supervisor;
    const struct clause_file *file;
    size_t next, end; /* words of the file */

    /* Called before each clock, to check what the filter does. */
    bool (*watch)(void *watcher, struct error *error);
    void *watcher;
    uint64_t due_ns; /* when the next word can be sent */
};

/* Returns when the filter is idle, and has had all the words, is full or has fallen behind. */
bool feed_run(struct feed *feed, struct error *error);

#endif
