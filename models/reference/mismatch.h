/* The report of a disagreement between an engine and the reference. */
#ifndef KBSIM_MODELS_REFERENCE_MISMATCH_H
#define KBSIM_MODELS_REFERENCE_MISMATCH_H

#include "models/term/knowledge_base.h"

struct mismatch {
    const char *fault; /* such as "wrong answer" */
    uint64_t time_ns;
    const struct query *query;
    const uint32_t *origins;     /* may be out of range */
    const struct answer *given;  /* NULL if the engine gave none; its cells may be garbage */
    const cell_vector *expected; /* NULL if the reference has none */
    const char *why_none;        /* shown instead */
};

/* Records it with STATUS_CHECK_FAILED and returns false. */
bool mismatch_report(const struct mismatch *mismatch, const struct symbols *symbols,
                     struct error *error);

#endif
