/* The control processor's own dealings with the disks. */
#ifndef KBSIM_MODELS_UE_PAGING_H
#define KBSIM_MODELS_UE_PAGING_H

#include "models/ue/join_task.h"

/* Asks the disks for as many of its pages as the page memory should keep, and does not wait. */
bool fetch_relation(struct join_context *context, const struct relation *relation,
                    struct error *error);

/* Reads or writes pages that have homes, and waits for that. */
bool transfer_pages(struct join_context *context, struct page *const *pages, size_t count,
                    enum transfer_direction direction, struct error *error);

/* Returns once none of its pages is still arriving. */
void await_relation(struct join_context *context, const struct relation *relation);

/* Writes out the pages that the control processor filled and that found no frame. */
bool write_unwritten(struct join_context *context, const struct relation *relation,
                     struct error *error);

/* Reads the pages of a tuple that are on a disk. `last_read` spares reading one twice running. */
void stage_tuple(struct join_context *context, const struct relation *relation, uint32_t id,
                 const struct page **last_read);

#endif
