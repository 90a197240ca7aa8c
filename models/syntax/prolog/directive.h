/* The file that is being loaded, and what the code for each kind of directive shares. */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_DIRECTIVE_H
#define KBSIM_MODELS_SYNTAX_PROLOG_DIRECTIVE_H

#include "models/syntax/source.h"

/* A file that a directive names. */
struct file_request {
    const char *name; /* as written, so perhaps without its ending */
    const char *at;
    bool is_include;
    const struct input_file *found; /* the answer; NULL after a warning */
};

struct loading {
    struct knowledge_base *base;
    struct source *source;
    struct input_file *file;
    const struct loading *outer; /* whose directive named it, or NULL */

    /* Fails only for a fault in an operand. A fault in any other file is a warning. */
    bool (*load_named)(const struct loading *outer, struct file_request *request,
                       struct error *error);
};

/* A goal of a directive that was not run. */
struct skipped_goal {
    const struct cell *term; /* in the base's keeping */
    const char *at;
};

typedef VECTOR(struct skipped_goal) skipped_goal_vector;

/* Lasts for one file. Starts with the first three set and the rest zero. */
struct directive {
    struct knowledge_base *base;
    struct source *source;
    const struct loading *loading;
    const char *at;     /* of the directive in hand */
    bool is_unreadable; /* from here on, for its encoding */
    skipped_goal_vector skipped;

    /* If the file is a module, what held before it. */
    bool is_module;
    saved_operators outer_operators;
    struct quote_flags outer_flags;
};

static inline bool is(const struct directive *directive, const struct cell *term, const char *name,
                      uint32_t arity)
{
    return term_is(knowledge_base_symbols(directive->base), term, name, arity);
}

/* NULL unless the term is a constant of that kind. */
const char *constant_text(const struct directive *directive, const struct cell *term,
                          enum symbol_kind kind, size_t *length);

/* There are no modules, so Module:Term is Term. */
const struct cell *unqualified(const struct directive *directive, const struct cell *term);

/* The members of any nest of lists and conjunctions, without `Module:` and `as Options`. */
term_vector members_of(const struct directive *directive, const struct cell *term);

/* Fails if the type is not one of xfx, fy and so on. An exported one outlasts the file's module. */
bool declare_operator(const struct directive *directive, struct operator_definition definition,
                      bool is_exported);

#endif
