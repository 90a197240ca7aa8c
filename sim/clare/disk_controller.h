/* The disk controller's part in a search: it sends a file's words to the selected filter. */
#ifndef KBSIM_SIM_CLARE_DISK_CONTROLLER_H
#define KBSIM_SIM_CLARE_DISK_CONTROLLER_H

#include "models/clare/disk_stream.h"
#include "sim/clare/vme_bus.h"
#include "sim/observe/supervisor.h"

struct disk_controller {
    enum clare_part filter;
    struct vme_bus *bus;
    struct disk_stream *disk;
    struct supervisor *supervisor;
    const struct clause_file *file;
    size_t next, end; /* words of the file */

    /* Called before each clock, to check what the filter does. */
    bool (*check_clock)(void *check_context, struct error *error);
    void *check_context;
    uint64_t due_ns; /* when the next word can be sent */
};

/* Returns when the filter is idle, and has had all the words, is full or has fallen behind. */
bool disk_controller_run(struct disk_controller *controller, struct error *error);

#endif
