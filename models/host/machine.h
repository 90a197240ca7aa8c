/* What the control processor can ask of the machine around it. Each request returns when it is
 * done in simulated time. The simulator supplies them, so the models need not know its kernel. */
#ifndef KBSIM_HOST_MACHINE_H
#define KBSIM_HOST_MACHINE_H

#include "algebra/plan.h"
#include "host/relation.h"

/* Receives the pages of a job's output, in order, and owns them from then on. */
struct page_sink {
    void *context;
    /* `page` is NULL when a run ends on a page boundary. */
    bool (*take)(void *context, struct page *page, bool ends_run, struct error *error);
};

struct ue_job {
    uint32_t kind;                /* a UE_JOB_ */
    const page_list *inputs[2];   /* left and right; NULL for a channel that is not used */
    const struct operand *tuples; /* what to take from the left channel, if that holds tuples */
    uint32_t sort_stages;         /* for those tuples */
    uint32_t keys;
    bool keep_keys[2];
    uint32_t pass; /* from 0 */
    struct page_sink output;

    id_vector fallbacks; /* on return: the words that the engine sent to the control processor */
    bool another_pass;   /* on return: a term stack overflowed */
    uint64_t pairs;      /* on return: how many the pair generation unit made */
};

struct machine {
    void *context;
    bool (*compute)(void *context, uint64_t instructions, struct error *error);
    /* Brings `pages` into the page memory from the first of these consecutive sectors. */
    bool (*read_disk)(void *context, uint64_t first_sector, uint64_t sectors,
                      const page_list *pages, struct error *error);
    bool (*run_job)(void *context, struct ue_job *job, struct error *error);
};

#endif
