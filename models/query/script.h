/* A script for `kbsim run`: Prolog terms, each one statement. docs/scripts.md has the notation. */
#ifndef KBSIM_MODELS_QUERY_SCRIPT_H
#define KBSIM_MODELS_QUERY_SCRIPT_H

#include "models/term/knowledge_base.h"

enum statement_kind {
    STATEMENT_LOAD,
    STATEMENT_DEFINE,
    STATEMENT_INSERT,
    STATEMENT_DELETE,
    STATEMENT_JOIN,
    STATEMENT_SELECT,
    STATEMENT_SOLVE,
    STATEMENT_BEGIN, /* these three come only from a client, and have no operand */
    STATEMENT_COMMIT,
    STATEMENT_ABORT,
};

struct statement {
    enum statement_kind kind;
    const struct cell *operand; /* the whole term, of a definition */
    uint32_t variable_count;
    uint32_t line;

    bool is_request; /* from `client`, at `time_ns` after the clients start */
    symbol_t client;
    uint64_t time_ns;
};

const char *statement_keyword(enum statement_kind kind);

/* Starts as {0}. Its name and terms belong to the knowledge base. */
struct script {
    const char *name;
    VECTOR(struct statement) statements;
    bool has_clients;
};

/* Reads it all, so that a statement of the wrong form is found before any is run. */
bool script_read(struct script *script, struct knowledge_base *base, const char *path,
                 struct error *error);
void script_free(struct script *script);

#endif
