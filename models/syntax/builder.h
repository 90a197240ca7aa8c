/* Builds a term bottom up, as a parser meets it: each functor after its arguments. */
#ifndef KBSIM_MODELS_SYNTAX_BUILDER_H
#define KBSIM_MODELS_SYNTAX_BUILDER_H

#include "models/term/operators.h"
#include "models/term/source_names.h"

struct builder {
    struct symbols *symbols;
    cell_vector postfix;
    cell_vector term;           /* the finished term */
    VECTOR(uint32_t) ancestors; /* scratch for builder_finish() */

    struct symbols *variable_names; /* a table of its own, kept from term to term */
    VECTOR(uint32_t) variables;     /* by name: the variable's cell symbol, or 0 if not in use */
    VECTOR(symbol_t) names_in_use;
    uint32_t variable_count;
};

void builder_init(struct builder *builder, struct symbols *symbols);
void builder_free(struct builder *builder);

/* Starts a term, with variables of its own. */
void builder_begin(struct builder *builder);

/* Makes the last terms added, as many as its arity, the arguments of `symbol`. */
void builder_add(struct builder *builder, symbol_t symbol);
void builder_add_variable(struct builder *builder, const char *name, size_t length);

/* Makes a list of the last terms added: `length` elements, and then the tail. */
void builder_add_list(struct builder *builder, size_t length);

/* The integer that is a character's code. */
symbol_t intern_code(struct symbols *symbols, int32_t code);

/* Adds UTF-8 text as a constant or a list. A list stops soon after the size limit. */
void builder_add_quoted(struct builder *builder, enum quoted_text as, const char *text,
                        size_t length);

static inline bool builder_is_over_limit(const struct builder *builder)
{
    return builder->postfix.count > MAX_TERM_SYMBOLS;
}

/* Returns the one term that is left, in family order; it lasts until the next call. Its variables
 * are numbered by first appearance, since both orders keep the leaves in the same sequence. */
const struct cell *builder_finish(struct builder *builder);

/* `copy` is of that term or a part of it, and lasts as long as `names`, which may be NULL. */
void builder_name_variables(const struct builder *builder, const struct cell *copy,
                            struct source_names *names);

#endif
