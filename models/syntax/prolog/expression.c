#include "models/syntax/prolog/expression.h"

void expression_note_operand(struct expression *expression)
{
    expression->has_operand = true;
    expression->operand_priority = 0;
}

uint32_t expression_enter(struct expression *expression)
{
    uint32_t outer_floor = expression->floor;
    expression->floor = (uint32_t)expression->waiting.count;
    expression->has_operand = false;
    return outer_floor;
}

void expression_leave(struct expression *expression, uint32_t outer_floor)
{
    expression->floor = outer_floor;
    expression_note_operand(expression);
}

void expression_add(struct expression *expression, enum symbol_kind kind, struct span text,
                    uint32_t arity)
{
    struct builder *builder = expression->builder;
    builder_add(builder, symbol_intern(builder->symbols, kind, lexer_text(expression->lexer, text),
                                       text.length, arity));
    expression_note_operand(expression);
}

static struct operator_uses uses_of(const struct expression *expression, struct span name)
{
    return operators_find(expression->operators, lexer_text(expression->lexer, name), name.length);
}

static const struct waiting_operator *last_waiting(const struct expression *expression)
{
    return expression->waiting.count > expression->floor ? &VECTOR_LAST(expression->waiting) : NULL;
}

/* Checks the operand that has just ended against what the operator at `at` allows. */
static bool check_operand(struct expression *expression, const char *at, unsigned allowed)
{
    return expression->operand_priority <= allowed ||
           failure_syntax(expression->failure, at, "operator priority clash; add parentheses");
}

static void apply(struct expression *expression, struct span name, uint32_t arity,
                  struct operator_use use)
{
    expression_add(expression, SYMBOL_NAME, name, arity);
    expression->operand_priority = use.priority;
}

/* Something of `priority` wants an operand on its left. If an operator is there instead, a prefix
 * one becomes an atom, and an infix one becomes postfix if it can. */
static bool reinterpret_last_operator(struct expression *expression, unsigned priority)
{
    const struct waiting_operator *last = last_waiting(expression);
    if (expression->has_operand || !last || last->use.priority >= priority) {
        return true;
    }
    if (!last->is_infix) {
        expression_add(expression, SYMBOL_NAME, VECTOR_POP(expression->waiting).name, 0);
        return true;
    }
    struct operator_use postfix = uses_of(expression, last->name).as[FIXITY_POSTFIX];
    if (!postfix.priority) {
        return true;
    }
    if (!check_operand(expression, last->at, postfix.left)) {
        return false;
    }
    apply(expression, VECTOR_POP(expression->waiting).name, 1, postfix);
    return true;
}

/* Applies the waiting operators of at most `priority` to the operand that has just ended. */
static bool reduce(struct expression *expression, unsigned priority)
{
    for (const struct waiting_operator *last = last_waiting(expression);
         last && last->use.priority <= priority; last = last_waiting(expression)) {
        if (!check_operand(expression, last->at, last->use.right)) {
            return false;
        }
        apply(expression, last->name, last->is_infix ? 2 : 1, last->use);
        expression->waiting.count--;
    }
    return true;
}

static void await_operand(struct expression *expression, const struct token *name,
                          struct operator_use use, bool is_infix)
{
    VECTOR_PUSH(expression->waiting,
                (struct waiting_operator){name->at, name->text, use, is_infix});
    expression->has_operand = false;
}

enum offer expression_offer_operator(struct expression *expression, const struct token *name)
{
    struct operator_uses uses = uses_of(expression, name->text);
    if (!expression->has_operand && uses.as[FIXITY_PREFIX].priority) {
        await_operand(expression, name, uses.as[FIXITY_PREFIX], false);
        return OFFER_TAKEN;
    }
    bool is_infix = uses.as[FIXITY_INFIX].priority != 0;
    struct operator_use use = uses.as[is_infix ? FIXITY_INFIX : FIXITY_POSTFIX];
    if (use.priority && !reinterpret_last_operator(expression, use.left)) {
        return OFFER_FAILED;
    }
    if (!use.priority || !expression->has_operand) {
        return OFFER_DECLINED;
    }
    if (!reduce(expression, use.left) || !check_operand(expression, name->at, use.left)) {
        return OFFER_FAILED;
    }
    if (is_infix) {
        await_operand(expression, name, use, true);
    } else {
        apply(expression, name->text, 1, use);
    }
    return OFFER_TAKEN;
}

bool expression_end(struct expression *expression)
{
    return reinterpret_last_operator(expression, MAX_PRIORITY + 1) &&
           (!expression->has_operand || reduce(expression, MAX_PRIORITY));
}
