/* Prolog's arithmetic, on 64-bit integers and on floats. */
#ifndef KBSIM_MODELS_QUERY_ARITHMETIC_H
#define KBSIM_MODELS_QUERY_ARITHMETIC_H

#include "models/support/number_map.h"
#include "models/support/text.h"
#include "models/term/term.h"

struct number {
    bool is_float;
    int64_t integer;
    double real; /* an integer has this too, rounded */
};

/* Starts with `symbols` set and the rest zero. */
struct calculator {
    struct symbols *symbols;
    struct number_map functions; /* by functor, as they are met */
    VECTOR(struct number) stack;
    text_buffer text;
};

void calculator_free(struct calculator *calculator);

/* The message gives the cause alone. */
bool calculate(struct calculator *calculator, const struct cell *expression, struct number *value,
               struct error *error);

symbol_t number_symbol(struct calculator *calculator, struct number value);

/* -1, 0 or 1; or NUMBERS_UNORDERED, if one is not a number. */
#define NUMBERS_UNORDERED 2
int numbers_compare(struct number a, struct number b);

#endif
