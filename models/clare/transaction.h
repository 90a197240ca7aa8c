/* A client's requests, and the transaction that it has in hand. Changes are made in place, under
 * exclusive locks that the caller holds, and undone if the transaction does not commit. */
#ifndef KBSIM_MODELS_CLARE_TRANSACTION_H
#define KBSIM_MODELS_CLARE_TRANSACTION_H

#include "models/query/update.h"
#include "models/reference/replay.h"

/* sim/clare/client_statistics.c gives their meanings. */
struct request_record {
    struct statement statement;
    uint64_t issued_ns, latency_ns, service_ns, lock_wait_ns;
    uint64_t attempts, clauses;
};

struct request {
    const struct statement *statement;
    struct request_record *record;
    struct query query;  /* of one goal: the head, for an insert; none, for begin and the ends */
    cell_vector answers; /* a selection's clauses, held until the transaction ends */
};

struct transaction {
    struct request *requests; /* from its first */
    size_t done;
    VECTOR(struct predicate) before; /* what it has changed, as it was */
};

/* Carries out the next request. */
bool transaction_step(struct transaction *transaction, const struct client_period *period,
                      struct error *error);

bool transaction_roll_back(struct transaction *transaction, const struct client_period *period,
                           struct error *error);

/* Has the reference run it, alone. An error names the request's line. */
bool transaction_replay(const struct transaction *transaction, struct replay *replay,
                        const struct script *script, struct error *error);

/* Drops its answers and its means of undoing, and goes back to its first request. */
void transaction_clear(struct transaction *transaction);

#endif
