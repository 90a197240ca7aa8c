/* Judges an engine's answers to one query: none wrong, none extra, none missing. */
#ifndef KBSIM_MODELS_REFERENCE_CHECKER_H
#define KBSIM_MODELS_REFERENCE_CHECKER_H

#include "models/reference/join.h"

/* A repeat of one of a query's first so many answers is caught at once, and any other at the end.
 */
enum {
    CHECKER_KEPT_ANSWERS = 1 << 15
};

/* Keeps the indexes that it builds, so that one checker serves many queries. */
struct checker;

struct checker *checker_new(const struct symbols *symbols);
void checker_free(struct checker *checker);

/* Between queries: the predicate has changed or is going away. NULL stands for all. */
void checker_forget(struct checker *checker, const struct predicate *predicate);

/* Its join, which is free for other use between queries. */
struct reference_join *checker_join(struct checker *checker);

void checker_begin(struct checker *checker, const struct query *query);

/* Fails with STATUS_CHECK_FAILED if the answer is wrong, repeated or has no unifier. The message
 * holds the tuples, both results and the simulated time. */
bool checker_accept(struct checker *checker, const struct answer *answer, uint64_t time_ns,
                    struct error *error);

/* Fails likewise if the query has an answer that was not given to checker_accept(). */
bool checker_finish(struct checker *checker, uint64_t time_ns, struct error *error);

#endif
