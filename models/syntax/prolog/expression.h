/* Turns a run of operands and operators into one term, by operator precedence. Operands go
 * straight to the builder; an operator waits on a stack until its right operand is complete.
 *
 * Where the standard is strict this follows SWI-Prolog: a prefix operator with no operand is an
 * atom, and an atom has priority 0 even if it is an operator.
 */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_EXPRESSION_H
#define KBSIM_MODELS_SYNTAX_PROLOG_EXPRESSION_H

#include "models/syntax/builder.h"
#include "models/syntax/read_failure.h"
#include "models/term/operators.h"

struct waiting_operator {
    const char *at;
    struct span name;
    struct operator_use use;
    bool is_infix;
};

/* Starts with the four pointers set and the rest zero. */
struct expression {
    const struct lexer *lexer;
    const struct operators *operators;
    struct builder *builder;
    struct read_failure *failure;

    VECTOR(struct waiting_operator) waiting;
    uint32_t floor;            /* those below this belong to expressions outside the bracket */
    bool has_operand;          /* one has just ended, so an operator or the end is due */
    unsigned operand_priority; /* of that operand */
};

enum offer {
    OFFER_TAKEN,
    OFFER_DECLINED, /* the name is not an operator in this place */
    OFFER_FAILED,
};

/* Starts an expression inside a bracket. Returns what expression_leave() needs. */
uint32_t expression_enter(struct expression *expression);

/* Goes back to the expression outside, in which the bracket is an operand. */
void expression_leave(struct expression *expression, uint32_t outer_floor);

/* Says that an operand has been added to the builder. */
void expression_note_operand(struct expression *expression);

/* Adds a constant, or a functor over the last terms, as an operand. */
void expression_add(struct expression *expression, enum symbol_kind kind, struct span text,
                    uint32_t arity);

enum offer expression_offer_operator(struct expression *expression, const struct token *name);

/* Applies the waiting operators. If `has_operand` is false afterwards, a term is missing. */
bool expression_end(struct expression *expression);

#endif
