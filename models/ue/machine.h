/* What the control processor can ask of the machine around it. The simulator supplies these, so
 * the models need not know its kernel. */
#ifndef KBSIM_MODELS_UE_MACHINE_H
#define KBSIM_MODELS_UE_MACHINE_H

#include "models/query/plan.h"
#include "models/ue/relation.h"

enum {
    PAGES_AT_A_TIME = 32 /* that the control processor enters between two looks at the engines */
};

/* Receives the pages of a job's output, in order, and owns them from then on. */
struct page_sink {
    void *context;
    /* `page` is NULL when a run ends on a page boundary. */
    bool (*take)(void *context, struct page *page, bool ends_run, struct error *error);
    bool keeps_pages; /* so one that finds no frame must be written to a disk */
};

struct ue_job {
    const struct join_task *task; /* that it is a part of */
    uint32_t kind;                /* a UE_JOB_ */
    struct page_span inputs[2];   /* left and right; no pages for a channel that is not used */
    uint32_t keys;
    bool keep_keys[2];
    uint32_t pass; /* from 0 */
    struct page_sink output;

    struct channel_tuples {
        const struct operand *operand; /* NULL if the channel has a run, or nothing */
        uint32_t first_id, sort_stages;
    } tuples[2];

    uint64_t pages_out; /* so far */

    /* When it is done, as it also is if it failed: */
    bool is_done;
    id_vector fallbacks; /* the words that the engine sent to the control processor */
    bool another_pass;   /* a term stack overflowed */
    uint64_t pairs;
};

struct ue_machine {
    void *context;

    /* These return when they are done in simulated time. */
    bool (*compute)(void *context, uint64_t instructions, struct error *error);
    void (*transfer)(void *context, struct page *const *pages, size_t count,
                     enum transfer_direction direction);

    /* The control processor has seen that the engine's job is done. */
    void (*end_job)(void *context, uint32_t engine);

    /* These return at once. A fetch is of one extent's pages. A job that fails leaves the reason in
     * `error`. */
    void (*fetch)(void *context, struct page *const *arriving, size_t count);
    void (*start_job)(void *context, uint32_t engine, struct ue_job *job, struct error *error);

    /* Returns when a job is done or has filled another PAGES_AT_A_TIME pages, or pages have
     * arrived. */
    void (*await_change)(void *context);
};

#endif
