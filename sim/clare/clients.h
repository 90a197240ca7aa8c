/* The Clause Retrieval Server with many clients and one CLARE.
 *
 * It serves one request at a time, the one that has waited longest. A transaction locks each
 * predicate as it comes to it and keeps its locks to its end, so the order of the commits is a
 * serial order. In a deadlock the youngest transaction is undone and run again. It keeps its age,
 * so the oldest always gets on.
 */
#ifndef KBSIM_CLARE_CLIENTS_H
#define KBSIM_CLARE_CLIENTS_H

#include "clare/transaction.h"

/* A run of a script's statements that all come from clients, and close all that they begin. */
struct client_period {
    struct session *session; /* on CLARE */
    const struct script *script;
    size_t first, end;

    /* Receives each transaction as it commits, or is aborted by its client. */
    bool (*deliver)(void *context, const struct transaction *transaction, struct error *error);
    void *context;
};

/* An error names its place in the script. */
bool clients_serve(const struct client_period *period, struct error *error);

#endif
