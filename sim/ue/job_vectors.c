#include "sim/ue/job_vectors.h"

#include <inttypes.h>

void job_vectors_write(struct job_vectors *job, bool another_pass)
{
    static const char *const names[JOB_STREAMS] = {"registers.hex", "left.hex", "right.hex",
                                                   "out.hex", "fallback.hex"};
    if (!job->to) {
        return;
    }
    for (enum job_stream stream = 0; stream < JOB_STREAMS; stream++) {
        for (size_t i = 0; i < job->words[stream].count; i++) {
            vectors_print(job->to, names[stream], "%0*" PRIx64 "\n",
                          stream == JOB_REGISTERS ? 10 : 8, job->words[stream].items[i]);
        }
        vectors_print(job->to, names[stream], "\n");
        vectors_print(job->to, "jobs.hex", "%08zx ", job->words[stream].count);
        VECTOR_FREE(job->words[stream]);
    }
    vectors_print(job->to, "jobs.hex", "%d\n", another_pass);
}
