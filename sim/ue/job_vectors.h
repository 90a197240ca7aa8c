/* A job's words, for --vectors. They are held until it ends, so that the jobs of several engines
 * can be replayed one after another on one. */
#ifndef KBSIM_SIM_UE_JOB_VECTORS_H
#define KBSIM_SIM_UE_JOB_VECTORS_H

#include "models/support/allocate.h"
#include "sim/observe/vectors.h"

enum job_stream {
    JOB_REGISTERS, /* the address above the data */
    JOB_LEFT,
    JOB_RIGHT,
    JOB_OUT,
    JOB_FALLBACK,
    JOB_STREAMS,
};

struct job_vectors {
    struct vectors *to; /* NULL if none are wanted */
    VECTOR(uint64_t) words[JOB_STREAMS];
};

static inline void job_vectors_note(struct job_vectors *job, enum job_stream stream, uint64_t word)
{
    if (job->to) {
        VECTOR_PUSH(job->words[stream], word);
    }
}

/* Writes the job's words, and forgets them. One with no words ends the list of jobs. */
void job_vectors_write(struct job_vectors *job, bool another_pass);

#endif
