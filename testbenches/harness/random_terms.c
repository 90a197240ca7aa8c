#include "testbenches/harness/random_terms.h"

struct term_shape unifiable_shape(void)
{
    static const struct random_functor functors[] = {
        {"a", 0}, {"b", 0}, {"f", 1}, {"f", 2}, {"g", 2},
    };
    return (struct term_shape){
        .functors = functors,
        .functor_count = COUNT_OF(functors),
        .max_depth = 3,
        .variable_percent = 35,
        .variable_count = 3,
    };
}

/* Appends a variable, a constant or a functor's name. Returns the arity. */
static uint32_t random_symbol(struct random *random, const struct term_shape *shape, size_t depth,
                              text_buffer *text)
{
    if (random_percent(random, shape->variable_percent)) {
        text_format(text, "X%u", random_below(random, shape->variable_count));
        return 0;
    }
    for (;;) {
        struct random_functor functor = shape->functors[random_below(random, shape->functor_count)];
        if (functor.arity == 0 || depth < shape->max_depth) {
            text_append_string(text, functor.name);
            return functor.arity;
        }
    }
}

void random_term(struct random *random, const struct term_shape *shape, text_buffer *text)
{
    VECTOR(uint32_t) missing = {0}; /* the arguments that each open compound still needs */
    do {
        uint32_t arity = random_symbol(random, shape, missing.count, text);
        if (arity > 0) {
            text_append_string(text, "(");
            VECTOR_PUSH(missing, arity);
            continue;
        }
        while (missing.count > 0 && --VECTOR_LAST(missing) == 0) {
            text_append_string(text, ")");
            missing.count--;
        }
        text_append_string(text, missing.count > 0 ? "," : "");
    } while (missing.count > 0);
    VECTOR_FREE(missing);
}

void random_literal(struct random *random, const struct term_shape *shape, const char *name,
                    uint32_t arity, text_buffer *text)
{
    text_append_string(text, name);
    for (uint32_t i = 0; i < arity; i++) {
        text_append_string(text, i == 0 ? "(" : ",");
        random_term(random, shape, text);
    }
    text_append_string(text, arity > 0 ? ")" : "");
}

void random_relation(struct random *random, const struct term_shape *shape, const char *name,
                     uint32_t arity, size_t count, text_buffer *text)
{
    for (size_t i = 0; i < count; i++) {
        random_literal(random, shape, name, arity, text);
        text_append_string(text, ".\n");
    }
}
