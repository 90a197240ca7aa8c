/* The part of a sorted run that a join with a small relation needs.
 *
 * A block is the records whose ids stand in one page. The control processor enters a block in the
 * run's index when a search first needs it. It reads that key from the tuple itself, because a run
 * holds only the symbols in which a key differs from the one before. For the same reason it writes
 * those symbols anew after each gap. */
#ifndef KBSIM_MODELS_UE_RUN_EXCERPT_H
#define KBSIM_MODELS_UE_RUN_EXCERPT_H

#include "models/ue/fragment.h"
#include "models/ue/page_index.h"

/* Starts as {0}. */
struct run_excerpt {
    page_list pages;
    page_list parts; /* those that stand for part of a page, or that the control processor wrote */
};

/* Whether searching the run for each tuple of the other side should be quicker than reading it. */
bool run_excerpt_pays(const struct join_task *task, int side, const struct fragment *fragment);

/* The fragment is a sorted one of that side. The excerpt has no pages if no tuple can pair. */
bool run_excerpt_make(struct run_excerpt *excerpt, struct join_task *task, int side,
                      struct fragment *fragment, struct error *error);
void run_excerpt_free(struct run_excerpt *excerpt, struct page_memory *memory);

#endif
