/* The control processor (CP, Morita et al., Figure 5). It plans a query, asks the disks for its
 * relations, and has each join of the plan carried out. */
#ifndef KBSIM_MODELS_UE_CONTROL_PROCESSOR_H
#define KBSIM_MODELS_UE_CONTROL_PROCESSOR_H

#include "models/query/answer.h"
#include "models/ue/stored_relation.h"

struct control_processor {
    struct join_context context;
    struct page_memory *memory;
    const struct symbols *symbols;

    /* Relations lie on the disks in order of first use, and what is read of them stays. */
    VECTOR(struct stored_relation *) stored;
};

struct control_processor control_processor_new(const struct ue_settings *parameters,
                                               const struct symbols *symbols,
                                               struct page_memory *memory,
                                               struct ue_machine machine);
void control_processor_free(struct control_processor *processor);

/* The predicate has changed or is going away; NULL stands for all. */
void control_processor_forget(struct control_processor *processor,
                              const struct predicate *predicate);

/* Brings the predicate's relation up to date, in the memory and on the disk. */
bool control_processor_update(struct control_processor *processor, const struct change *change,
                              struct error *error);

bool control_processor_join(struct control_processor *processor, const struct query *query,
                            struct answer_sink sink, struct error *error);

#endif
