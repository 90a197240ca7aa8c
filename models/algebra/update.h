/* The statements that change the knowledge base. No file is ever changed. */
#ifndef KBSIM_ALGEBRA_UPDATE_H
#define KBSIM_ALGEBRA_UPDATE_H

#include "algebra/joiner.h"
#include "algebra/script.h"

struct update {
    struct knowledge_base *base;
    struct joiner joiner;
    const struct script *script;
    const struct statement *statement;
};

/* The caller frees the path, which is relative to the script's folder unless it is absolute. */
char *load_path(const struct knowledge_base *base, const struct script *script,
                const struct statement *statement);

/* Carries out a load, definition, insert or delete. */
bool update_apply(const struct update *update, struct error *error);

#endif
