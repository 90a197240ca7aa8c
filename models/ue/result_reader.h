/* Decodes the result pages of a join job into tuples. It trusts nothing in them, so that faulty
 * hardware gives a failed check and never a crash. */
#ifndef KBSIM_MODELS_UE_RESULT_READER_H
#define KBSIM_MODELS_UE_RESULT_READER_H

#include "models/ue/join_task.h"

struct result_reader {
    struct join_task *task;
    uint32_t ids_seen; /* of the result being read: 0, 1 or 2 */
    uint32_t ids[2];
    struct tuple_place place;
    cell_vector cells;
    struct relation part; /* if the task keeps its results: this job's, apart from other engines' */
};

struct result_reader result_reader_new(struct join_task *task);

/* A page_sink's `take`, with the reader as its context. */
bool result_reader_take(void *context, struct page *page, bool ends_run, struct error *error);

/* After the job, adds its results to the relation that the task keeps, if any. */
bool result_reader_deliver(struct result_reader *reader, struct error *error);
void result_reader_free(struct result_reader *reader);

#endif
