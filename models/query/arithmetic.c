#include "models/query/arithmetic.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>

#include "models/syntax/numbers.h"
#include "models/syntax/spelling.h"

/* Each operation gives its result, and returns what is wrong or NULL. */
typedef const char *operation(struct number a, struct number b, struct number *result);

static const char overflow[] = "an integer overflows 64 bits";
static const char by_zero[] = "division by zero";

static const char *give_integer(int64_t value, bool overflows, struct number *result)
{
    *result = (struct number){.integer = value, .real = (double)value};
    return overflows ? overflow : NULL;
}

static const char *give_float(double value, struct number *result)
{
    *result = (struct number){.is_float = true, .real = value};
    return isnan(value) ? "the result is undefined" : isinf(value) ? "a float overflows" : NULL;
}

int numbers_compare(struct number a, struct number b)
{
    if (!a.is_float && !b.is_float) {
        return (a.integer > b.integer) - (a.integer < b.integer);
    }
    return isunordered(a.real, b.real) ? NUMBERS_UNORDERED : (a.real > b.real) - (a.real < b.real);
}

static const char *add(struct number a, struct number b, struct number *result)
{
    bool overflows = __builtin_add_overflow(a.integer, b.integer, &a.integer);
    return a.is_float || b.is_float ? give_float(a.real + b.real, result)
                                    : give_integer(a.integer, overflows, result);
}

static const char *subtract(struct number a, struct number b, struct number *result)
{
    bool overflows = __builtin_sub_overflow(a.integer, b.integer, &a.integer);
    return a.is_float || b.is_float ? give_float(a.real - b.real, result)
                                    : give_integer(a.integer, overflows, result);
}

static const char *multiply(struct number a, struct number b, struct number *result)
{
    bool overflows = __builtin_mul_overflow(a.integer, b.integer, &a.integer);
    return a.is_float || b.is_float ? give_float(a.real * b.real, result)
                                    : give_integer(a.integer, overflows, result);
}

static const char *negate(struct number a, struct number b, struct number *result)
{
    (void)b;
    return multiply(a, (struct number){.integer = -1, .real = -1}, result);
}

static const char *same(struct number a, struct number b, struct number *result)
{
    (void)b;
    *result = a;
    return NULL;
}

static const char *absolute(struct number a, struct number b, struct number *result)
{
    return signbit(a.real) ? negate(a, b, result) : same(a, b, result);
}

static const char *sign(struct number a, struct number b, struct number *result)
{
    (void)b;
    int value = (a.real > 0) - (a.real < 0);
    return a.is_float ? give_float(value, result) : give_integer(value, false, result);
}

/* Of an integer and a float that are equal, both of these give the float. */
static const char *least(struct number a, struct number b, struct number *result)
{
    int order = numbers_compare(a, b);
    return same(order < 0 || (order == 0 && a.is_float) ? a : b, b, result);
}

static const char *greatest(struct number a, struct number b, struct number *result)
{
    int order = numbers_compare(a, b);
    return same(order > 0 || (order == 0 && a.is_float) ? a : b, b, result);
}

static const char *quotient(struct number a, struct number b, struct number *result)
{
    return b.integer == 0    ? by_zero
           : b.integer == -1 ? negate(a, b, result)
                             : give_integer(a.integer / b.integer, false, result);
}

static const char *truncated_rest(struct number a, struct number b, struct number *result)
{
    return b.integer == 0
               ? by_zero
               : give_integer(b.integer == -1 ? 0 : a.integer % b.integer, false, result);
}

/* Whether division towards zero leaves a rest, and rounds up. */
static bool rounds_up(struct number a, struct number b)
{
    return b.integer != 0 && b.integer != -1 && a.integer % b.integer != 0 &&
           (a.integer < 0) != (b.integer < 0);
}

static const char *modulo(struct number a, struct number b, struct number *result)
{
    return rounds_up(a, b) ? give_integer(a.integer % b.integer + b.integer, false, result)
                           : truncated_rest(a, b, result);
}

static const char *floored_quotient(struct number a, struct number b, struct number *result)
{
    return rounds_up(a, b) ? give_integer(a.integer / b.integer - 1, false, result)
                           : quotient(a, b, result);
}

static const char *divide(struct number a, struct number b, struct number *result)
{
    if (b.real == 0) {
        return by_zero;
    }
    bool is_exact = !a.is_float && !b.is_float && (b.integer == -1 || a.integer % b.integer == 0);
    return is_exact ? quotient(a, b, result) : give_float(a.real / b.real, result);
}

static const char *power(struct number a, struct number b, struct number *result)
{
    if (a.real == 0 && b.real < 0) {
        return by_zero;
    }
    if (a.is_float || b.is_float || (b.integer < 0 && fabs(a.real) != 1)) {
        return give_float(pow(a.real, b.real), result);
    }
    int64_t value = 1;
    bool overflows = false;
    for (uint64_t bits = (uint64_t)b.integer; bits != 0; bits >>= 1) {
        overflows |= (bits & 1) && __builtin_mul_overflow(value, a.integer, &value);
        overflows |= bits > 1 && __builtin_mul_overflow(a.integer, a.integer, &a.integer);
    }
    return give_integer(value, overflows, result);
}

static const char *common_divisor(struct number a, struct number b, struct number *result)
{
    while (b.integer != 0) {
        struct number rest = {0};
        truncated_rest(a, b, &rest);
        a = b;
        b = rest;
    }
    return absolute(a, b, result);
}

/* To the left if `places` is positive. It is a float so that any count can be negated. */
static const char *shift(int64_t value, double places, struct number *result)
{
    enum {
        BITS = 64
    };
    if (places <= 0 || value == 0) {
        return give_integer(value >> (int)fmin(fabs(places), BITS - 1), false, result);
    }
    bool overflows =
        places >= BITS || __builtin_mul_overflow(value, UINT64_C(1) << (int)places, &value);
    return give_integer(value, overflows, result);
}

static const char *shift_left(struct number a, struct number b, struct number *result)
{
    return shift(a.integer, b.real, result);
}

static const char *shift_right(struct number a, struct number b, struct number *result)
{
    return shift(a.integer, -b.real, result);
}

static const char *bits_and(struct number a, struct number b, struct number *result)
{
    return give_integer(a.integer & b.integer, false, result);
}

static const char *bits_or(struct number a, struct number b, struct number *result)
{
    return give_integer(a.integer | b.integer, false, result);
}

static const char *bits_xor(struct number a, struct number b, struct number *result)
{
    return give_integer(a.integer ^ b.integer, false, result);
}

static const char *bits_not(struct number a, struct number b, struct number *result)
{
    (void)b;
    return give_integer(~a.integer, false, result);
}

static double unchanged(double value)
{
    return value;
}

static const struct function {
    const char *name;
    operation *apply;
    double (*real)(double); /* in place of `apply` */
    double constant;        /* in place of both */
    uint32_t arity;
    bool takes_integers, gives_integer;
} functions[] = {
    {"+", add, .arity = 2},
    {"-", subtract, .arity = 2},
    {"*", multiply, .arity = 2},
    {"/", divide, .arity = 2},
    {"**", power, .arity = 2},
    {"^", power, .arity = 2},
    {"min", least, .arity = 2},
    {"max", greatest, .arity = 2},
    {"//", quotient, .arity = 2, .takes_integers = true},
    {"rem", truncated_rest, .arity = 2, .takes_integers = true},
    {"div", floored_quotient, .arity = 2, .takes_integers = true},
    {"mod", modulo, .arity = 2, .takes_integers = true},
    {"gcd", common_divisor, .arity = 2, .takes_integers = true},
    {"<<", shift_left, .arity = 2, .takes_integers = true},
    {">>", shift_right, .arity = 2, .takes_integers = true},
    {"/\\", bits_and, .arity = 2, .takes_integers = true},
    {"\\/", bits_or, .arity = 2, .takes_integers = true},
    {"xor", bits_xor, .arity = 2, .takes_integers = true},
    {"\\", bits_not, .arity = 1, .takes_integers = true},
    {"-", negate, .arity = 1},
    {"+", same, .arity = 1},
    {"abs", absolute, .arity = 1},
    {"sign", sign, .arity = 1},
    {"integer", .real = round, .arity = 1, .gives_integer = true},
    {"round", .real = round, .arity = 1, .gives_integer = true},
    {"truncate", .real = trunc, .arity = 1, .gives_integer = true},
    {"floor", .real = floor, .arity = 1, .gives_integer = true},
    {"ceiling", .real = ceil, .arity = 1, .gives_integer = true},
    {"float", .real = unchanged, .arity = 1},
    {"sqrt", .real = sqrt, .arity = 1},
    {"exp", .real = exp, .arity = 1},
    {"log", .real = log, .arity = 1},
    {"sin", .real = sin, .arity = 1},
    {"cos", .real = cos, .arity = 1},
    {"tan", .real = tan, .arity = 1},
    {"atan", .real = atan, .arity = 1},
    {"pi", .constant = M_PI},
    {"e", .constant = M_E},
};

static const struct function *function_of(struct calculator *calculator, symbol_t functor)
{
    uint32_t *known = number_map_at(&calculator->functions, functor);
    for (uint32_t i = 0; *known == NO_ITEM && i < COUNT_OF(functions); i++) {
        if (symbol_is(calculator->symbols, functor, functions[i].name, functions[i].arity)) {
            *known = i;
        }
    }
    return *known == NO_ITEM ? NULL : &functions[*known];
}

/* Takes the arguments from the stack, the first on top. */
static const char *apply_function(struct calculator *calculator, const struct function *function,
                                  struct number *result)
{
    if (function->arity == 0) {
        return give_float(function->constant, result);
    }
    struct number a = VECTOR_POP(calculator->stack);
    struct number b = function->arity == 2 ? VECTOR_POP(calculator->stack) : a;
    if (function->takes_integers && (a.is_float || b.is_float)) {
        return "a float stands where an integer must";
    }
    if (function->apply) {
        return function->apply(a, b, result);
    }
    double value = function->real(a.real);
    if (!function->gives_integer) {
        return give_float(value, result);
    }
    bool fits = value >= (double)INT64_MIN && value < -(double)INT64_MIN;
    return a.is_float ? give_integer(fits ? (int64_t)value : 0, !fits, result) : same(a, b, result);
}

static const char *read_number(const char *text, bool is_float, struct number *result)
{
    if (is_float) { /* the reader's infinity and NaN are digits followed by a word */
        char *end = NULL;
        double value = strtod(text, &end);
        give_float(*end == 'I' ? value * INFINITY : *end == 'N' ? NAN : value, result);
        return NULL;
    }
    errno = 0;
    int64_t value = strtoll(text, NULL, 10);
    return give_integer(value, errno == ERANGE, result);
}

static bool refuse_symbol(struct calculator *calculator, symbol_t symbol, struct error *error)
{
    calculator->text.count = 0;
    spell_indicator(calculator->symbols, symbol, &calculator->text);
    return error_set(error, STATUS_BAD_INPUT, "%s is not a number or an arithmetic function",
                     symbol_kind(calculator->symbols, symbol) == SYMBOL_STRING
                         ? "a string"
                         : text_terminate(&calculator->text));
}

bool calculate(struct calculator *calculator, const struct cell *expression, struct number *value,
               struct error *error)
{
    calculator->stack.count = 0;
    /* From the right, so that a function's arguments are on the stack when it is met. */
    for (const struct cell *cell = term_next(expression); cell-- > expression;) {
        if (cell_is_variable(cell)) {
            return error_set(error, STATUS_BAD_INPUT, "a variable is unbound");
        }
        enum symbol_kind kind = symbol_kind(calculator->symbols, cell->symbol);
        const char *fault = NULL;
        if (kind == SYMBOL_INTEGER || kind == SYMBOL_FLOAT) {
            fault = read_number(symbol_text(calculator->symbols, cell->symbol, NULL),
                                kind == SYMBOL_FLOAT, value);
        } else {
            const struct function *function = function_of(calculator, cell->symbol);
            if (!function) {
                return refuse_symbol(calculator, cell->symbol, error);
            }
            fault = apply_function(calculator, function, value);
        }
        if (fault) {
            return error_set(error, STATUS_BAD_INPUT, "%s", fault);
        }
        VECTOR_PUSH(calculator->stack, *value);
    }
    return true;
}

symbol_t number_symbol(struct calculator *calculator, struct number value)
{
    text_buffer *text = &calculator->text;
    text->count = 0;
    if (!value.is_float) {
        text_format(text, "%" PRId64, value.integer);
    } else {
        spell_float(value.real, text);
    }
    return symbol_intern(calculator->symbols, value.is_float ? SYMBOL_FLOAT : SYMBOL_INTEGER,
                         text->items, text->count, 0);
}

void calculator_free(struct calculator *calculator)
{
    number_map_free(&calculator->functions);
    VECTOR_FREE(calculator->stack);
    VECTOR_FREE(calculator->text);
}
