/* The folder beside the CSV that holds a sweep's job and a record for each point that has ended.
 * Each file appears whole or not at all, so a sweep may be killed at any moment. docs/sweep.md
 * gives the format, which users store: every later release must read it. */
#ifndef KBSIM_SIM_SWEEP_STATE_H
#define KBSIM_SIM_SWEEP_STATE_H

#include "models/support/output_file.h"
#include "sim/sweep/job.h"

enum {
    SWEEP_FORMAT = 1
};

/* Starts as {0}. */
struct state {
    const char *csv;
    text_buffer folder;
    json_t *job;
    struct digest job_digest;
    text_buffer build; /* this program's version and digest */
    FILE *lock;
};

/* Starts or resumes a sweep, and locks the folder. Fails if it holds another job, unless
 * `restarts`. Takes over `job`. */
bool state_claim(struct state *state, const char *csv, json_t *job, bool restarts,
                 struct error *error);

/* For a task of a job array: takes the job from the folder. */
bool state_open(struct state *state, const char *csv, struct error *error);
void state_close(struct state *state);

/* The path of a file in the folder. The caller frees it. */
char *state_path(const struct state *state, const char *name);

/* Opens a file there for reading, or returns NULL. */
FILE *state_open_file(const struct state *state, const char *name);

/* Writes a whole file there. */
bool state_write(const struct state *state, const char *name, const text_buffer *text,
                 enum if_there if_there, struct error *error);

/* Reads the folder afresh, so that what other computers have written there can be seen. */
void state_refresh(const struct state *state);

/* The point's record, or NULL if it has none of this job. */
json_t *state_read_point(const struct state *state, const char *point);

/* Whether the point has a result. A record that is seen to be anything else is removed. */
bool state_keep_if_done(const struct state *state, const char *point);

/* Records the statistics, which it takes over, or if they are NULL the failure. A failure never
 * replaces a result, even one that cannot be seen from here yet. */
bool state_write_point(const struct state *state, const char *point, json_t *statistics,
                       const struct error *failure, struct error *error);

static inline enum status record_status(const json_t *record)
{
    return (enum status)json_integer_value(json_object_get(record, "exit_status"));
}

#endif
