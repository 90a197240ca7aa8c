/* The operator table. */
#ifndef KBSIM_MODELS_TERM_OPERATORS_H
#define KBSIM_MODELS_TERM_OPERATORS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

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

struct operators;

/* Starts with the operators of SWI-Prolog 9. */
struct operators *operators_new(void);
void operators_free(struct operators *operators);

/* As op/3: a priority of 0 removes the use. Fails if `type` is not one of xfx, fy and so on. */
bool operators_define(struct operators *operators, unsigned priority, const char *type,
                      const char *name, size_t length);

struct operator_uses operators_find(const struct operators *operators, const char *name,
                                    size_t length);

#endif
