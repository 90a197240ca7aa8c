#include "models/reference/expression.h"

#include <gmp.h>
#include <math.h>

#include "models/syntax/numbers.h"

enum {
    /* No power or shift beyond this gives a result that an engine's host could have held. */
    MAX_EXPONENT = 128
};

struct value {
    bool is_exact;
    mpz_t exact;
    double rounded;
};

typedef VECTOR(struct value) value_stack;

static bool is(const char *name, const char *other)
{
    return name[0] == other[0] && strcmp(name, other) == 0;
}

static bool set_rounded(struct value *value, double rounded)
{
    value->is_exact = false;
    value->rounded = rounded;
    return true;
}

/* GMP's own conversion cuts off, where Prolog's rounds. */
static double rounded_of(const struct value *value)
{
    return !value->is_exact                 ? value->rounded
           : mpz_fits_slong_p(value->exact) ? (double)mpz_get_si(value->exact)
                                            : mpz_get_d(value->exact);
}

static double difference(const struct value *a, const struct value *b)
{
    return a->is_exact && b->is_exact       ? mpz_cmp(a->exact, b->exact)
           : rounded_of(a) == rounded_of(b) ? 0
                                            : rounded_of(a) - rounded_of(b);
}

/* These leave the result in `a`, and return whether there is one. */

static bool apply_exact_unary(const char *name, mpz_t a)
{
    if (is(name, "-")) {
        mpz_neg(a, a);
    } else if (is(name, "abs")) {
        mpz_abs(a, a);
    } else if (is(name, "sign")) {
        mpz_set_si(a, mpz_sgn(a));
    } else if (is(name, "\\")) {
        mpz_com(a, a);
    } else {
        return false;
    }
    return true;
}

static bool apply_unary(const char *name, struct value *a)
{
    static const struct {
        const char *name;
        double (*function)(double);
    } roundings[] = {{"integer", round},
                     {"round", round},
                     {"truncate", trunc},
                     {"floor", floor},
                     {"ceiling", ceil}},
      reals[] = {{"sqrt", sqrt}, {"exp", exp}, {"log", log},   {"sin", sin},
                 {"cos", cos},   {"tan", tan}, {"atan", atan}, {"abs", fabs}};
    if (is(name, "+") || (a->is_exact && apply_exact_unary(name, a->exact))) {
        return true;
    }
    double x = rounded_of(a);
    for (size_t i = 0; i < COUNT_OF(roundings); i++) {
        if (is(name, roundings[i].name) && isfinite(x)) {
            if (!a->is_exact) {
                mpz_set_d(a->exact, roundings[i].function(x));
            }
            return a->is_exact = true;
        }
    }
    for (size_t i = 0; i < COUNT_OF(reals); i++) {
        if (is(name, reals[i].name)) {
            return set_rounded(a, reals[i].function(x));
        }
    }
    return is(name, "float") ? set_rounded(a, x)
           : is(name, "-")   ? set_rounded(a, -x)
                             : is(name, "sign") && set_rounded(a, x == 0 ? 0 : copysign(1, x));
}

static bool apply_exact_binary(const char *name, mpz_t a, const mpz_t b)
{
    static const struct {
        const char *name;
        void (*function)(mpz_ptr, mpz_srcptr, mpz_srcptr);
        bool divides;
    } functions[] = {
        {"+", mpz_add, false},     {"-", mpz_sub, false},     {"*", mpz_mul, false},
        {"//", mpz_tdiv_q, true},  {"rem", mpz_tdiv_r, true}, {"div", mpz_fdiv_q, true},
        {"mod", mpz_fdiv_r, true}, {"gcd", mpz_gcd, false},   {"/\\", mpz_and, false},
        {"\\/", mpz_ior, false},   {"xor", mpz_xor, false},
    };
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (is(name, functions[i].name) && !(functions[i].divides && mpz_sgn(b) == 0)) {
            functions[i].function(a, a, b);
            return true;
        }
    }
    unsigned long count = mpz_cmpabs_ui(b, MAX_EXPONENT) <= 0
                              ? mpz_get_ui(b)
                              : MAX_EXPONENT + (unsigned long)mpz_odd_p(b);
    if (is(name, "<<") || is(name, ">>")) {
        (is(name, "<<") == (mpz_sgn(b) > 0) ? mpz_mul_2exp : mpz_fdiv_q_2exp)(a, a, count);
    } else if ((is(name, "**") || is(name, "^")) && (mpz_sgn(b) >= 0 || mpz_cmpabs_ui(a, 1) == 0)) {
        mpz_pow_ui(a, a, count);
    } else if (is(name, "/") && mpz_sgn(b) != 0 && mpz_divisible_p(a, b)) {
        mpz_divexact(a, a, b);
    } else {
        return false;
    }
    return true;
}

static bool apply_binary(const char *name, struct value *a, const struct value *b)
{
    if (is(name, "min") || is(name, "max")) {
        double gain = is(name, "min") ? difference(a, b) : difference(b, a);
        if (!(gain < 0 || (gain == 0 && !a->is_exact))) {
            a->is_exact = b->is_exact;
            a->rounded = b->rounded;
            mpz_set(a->exact, b->exact);
        }
        return true;
    }
    if (a->is_exact && b->is_exact && apply_exact_binary(name, a->exact, b->exact)) {
        return mpz_sizeinbase(a->exact, 2) <= MAX_EXPONENT;
    }
    double x = rounded_of(a);
    double y = rounded_of(b);
    return is(name, "+")   ? set_rounded(a, x + y)
           : is(name, "-") ? set_rounded(a, x - y)
           : is(name, "*") ? set_rounded(a, x * y)
           : is(name, "/") ? set_rounded(a, x / y)
                           : (is(name, "**") || is(name, "^")) && set_rounded(a, pow(x, y));
}

static bool push_constant(value_stack *stack, enum symbol_kind kind, const char *text)
{
    VECTOR_PUSH(*stack, (struct value){.is_exact = kind == SYMBOL_INTEGER});
    struct value *value = &VECTOR_LAST(*stack);
    mpz_init_set_str(value->exact, value->is_exact ? text : "0", 10);
    if (kind == SYMBOL_FLOAT) {
        value->rounded = strstr(text, "NaN")   ? NAN
                         : strstr(text, "Inf") ? copysign(INFINITY, strtod(text, NULL))
                                               : strtod(text, NULL);
    } else if (kind != SYMBOL_INTEGER) {
        value->rounded = is(text, "pi") ? acos(-1) : exp(1);
        return kind == SYMBOL_NAME && (is(text, "pi") || is(text, "e"));
    }
    return true;
}

/* Leaves the values of a forest's terms, the first on top. */
static bool evaluate(const struct symbols *symbols, const struct cell *forest, size_t count,
                     value_stack *stack)
{
    bool ok = cells_variable_span(forest, count) == 0;
    while (ok && count-- > 0) {
        symbol_t symbol = forest[count].symbol;
        const char *name = symbol_text(symbols, symbol, NULL);
        uint32_t arity = symbol_arity(symbols, symbol);
        if (arity == 0) {
            ok = push_constant(stack, symbol_kind(symbols, symbol), name);
        } else if (arity > 2 || arity > stack->count) {
            ok = false;
        } else if (arity == 1) {
            ok = apply_unary(name, &VECTOR_LAST(*stack));
        } else {
            struct value first = VECTOR_POP(*stack);
            ok = apply_binary(name, &first, &VECTOR_LAST(*stack));
            mpz_clear(VECTOR_LAST(*stack).exact);
            VECTOR_LAST(*stack) = first;
        }
    }
    return ok;
}

static void stack_free(value_stack *stack)
{
    for (size_t i = 0; i < stack->count; i++) {
        mpz_clear(stack->items[i].exact);
    }
    VECTOR_FREE(*stack);
}

static symbol_t symbol_of(struct symbols *symbols, const struct value *value)
{
    text_buffer text = {0};
    if (value->is_exact) {
        VECTOR_RESERVE(text, mpz_sizeinbase(value->exact, 10) + 2);
        text.count = strlen(mpz_get_str(text.items, 10, value->exact));
    } else {
        spell_float(value->rounded, &text);
    }
    symbol_t symbol = symbol_intern(symbols, value->is_exact ? SYMBOL_INTEGER : SYMBOL_FLOAT,
                                    text.items, text.count, 0);
    VECTOR_FREE(text);
    return symbol;
}

symbol_t expression_value(struct symbols *symbols, const struct cell *expression)
{
    value_stack stack = {0};
    symbol_t symbol = evaluate(symbols, expression, expression->size, &stack) && stack.count == 1
                          ? symbol_of(symbols, stack.items)
                          : SYMBOL_ABSENT;
    stack_free(&stack);
    return symbol;
}

bool comparison_holds(const struct symbols *symbols, const struct cell *comparison)
{
    value_stack stack = {0};
    bool holds =
        evaluate(symbols, comparison + 1, comparison->size - 1, &stack) && stack.count == 2;
    if (holds) {
        const char *name = symbol_text(symbols, comparison->symbol, NULL);
        double excess = difference(&stack.items[1], &stack.items[0]);
        holds = is(name, "<")     ? excess < 0
                : is(name, ">")   ? excess > 0
                : is(name, "=<")  ? excess <= 0
                : is(name, ">=")  ? excess >= 0
                : is(name, "=:=") ? excess == 0
                                  : excess != 0;
    }
    stack_free(&stack);
    return holds;
}
