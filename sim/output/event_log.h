/* The event log of --log. */
#ifndef KBSIM_OUTPUT_EVENT_LOG_H
#define KBSIM_OUTPUT_EVENT_LOG_H

#include <stdint.h>

struct event_log_options {
    const char *path;
    uint64_t from_ns, to_ns;
    const char *channels; /* names separated by commas; NULL for all */
};

#endif
