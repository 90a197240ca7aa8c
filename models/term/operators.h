/* The operator table, and with it the flags that bear on how text is read. */
#ifndef KBSIM_MODELS_TERM_OPERATORS_H
#define KBSIM_MODELS_TERM_OPERATORS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "models/support/allocate.h"

enum {
    MAX_PRIORITY = 1200,
    ARGUMENT_PRIORITY = 999,
};

enum fixity {
    FIXITY_PREFIX,
    FIXITY_INFIX,
    FIXITY_POSTFIX,
    FIXITY_COUNT,
};

struct operator_use {
    uint16_t priority; /* 0 if the name has no such use */
    uint16_t left;     /* the highest priority of the operand on that side */
    uint16_t right;
};

struct operator_uses {
    struct operator_use as[FIXITY_COUNT];
};

/* The arguments of op/3. The texts belong to someone else. */
struct operator_definition {
    unsigned priority;
    const char *type;
    const char *name;
    size_t length;
};

typedef VECTOR(struct operator_definition) operator_list;

/* Operators of one priority and type, with spaces between the names. */
struct operator_row {
    unsigned priority;
    const char *type;
    const char *names;
};

void operator_row_append(struct operator_row row, operator_list *list);

/* What text in quotes is read as. */
enum quoted_text {
    QUOTED_STRING,
    QUOTED_CODES,
    QUOTED_CHARS,
    QUOTED_ATOM,
};

struct quote_flags {
    enum quoted_text double_quotes, back_quotes;
};

#define STANDARD_QUOTE_FLAGS ((struct quote_flags){QUOTED_STRING, QUOTED_CODES})

struct operators;

/* Starts with the operators of SWI-Prolog 9. */
struct operators *operators_new(void);
void operators_free(struct operators *operators);

/* As op/3: a priority of 0 removes the use. Fails if `type` is not one of xfx, fy and so on. */
bool operators_define(struct operators *operators, unsigned priority, const char *type,
                      const char *name, size_t length);

struct operator_uses operators_find(const struct operators *operators, const char *name,
                                    size_t length);

struct quote_flags operators_quote_flags(const struct operators *operators);
void operators_set_quote_flags(struct operators *operators, struct quote_flags flags);

/* `to` must be new. */
void operators_copy(struct operators *to, const struct operators *from);

/* The uses of every name at one time. Free them with VECTOR_FREE(). */
typedef VECTOR(struct operator_uses) saved_operators;

saved_operators operators_save(const struct operators *operators);
void operators_restore(struct operators *operators, const saved_operators *saved);

#endif
