/* The statements that change the knowledge base. No file is ever changed. */
#ifndef KBSIM_MODELS_QUERY_UPDATE_H
#define KBSIM_MODELS_QUERY_UPDATE_H

#include "models/query/joiner.h"
#include "models/query/script.h"

struct update {
    struct knowledge_base *base;
    struct joiner joiner;
    const struct script *script;
    const struct statement *statement;
};

/* The caller frees the path, which is relative to the script's folder unless it is absolute. */
char *load_path(const struct knowledge_base *base, const struct script *script,
                const struct statement *statement);

/* Carries out a load, insert or delete. */
bool update_apply(const struct update *update, struct error *error);

/* Before a definition is evaluated, and after. */
bool update_may_define(const struct update *update, struct error *error);
void update_define(const struct update *update, const struct predicate *facts);

/* A run of a script's statements that all come from clients, and close all that they begin. */
struct client_period {
    struct knowledge_base *base;
    struct joiner joiner;
    const struct script *script;
    size_t first, end;
    bool is_checked;

    /* As each transaction commits or its client aborts it: its last statement, and then each of
     * its selections with the clauses that it saw. */
    void *context;
    bool (*take_end)(void *context, const struct statement *last, struct error *error);
    bool (*take_selection)(void *context, const struct query *query, const cell_vector *clauses,
                           struct error *error);
};

#endif
