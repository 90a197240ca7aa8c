#include "sim/reproduce/workloads.h"

#include <inttypes.h>
#include <xxhash.h>

#define CLOSE UINT32_MAX
#define COMMA (UINT32_MAX - 1)

enum {
    FORMULA_VARIABLES = 8
};

uint32_t workload_draw(uint64_t *state, uint32_t bound)
{
    ++*state;
    return (uint32_t)(XXH3_64bits(state, sizeof *state) % bound);
}

void workload_tree(text_buffer *program, const char *name, uint32_t tuples)
{
    uint64_t state = 0;
    for (uint32_t child = 1; child <= tuples; child++) {
        text_format(program, "%s(%" PRIu32 ",%" PRIu32 ").\n", name, child,
                    workload_draw(&state, child));
    }
}

/* Writes a subterm's first symbol, with the bracket after it if it has one. Returns its arity. */
typedef uint32_t symbol_writer(text_buffer *program, uint32_t depth, uint64_t *state,
                               const struct tree_shape *shape);

static void write_facts(text_buffer *program, const char *name, uint32_t tuples,
                        struct tree_shape shape, symbol_writer *write_symbol)
{
    uint64_t state = (uint64_t)shape.seed << 32;
    VECTOR(uint32_t) to_write = {0}; /* punctuation, or the depth of a subterm */
    for (uint32_t tuple = 0; tuple < tuples; tuple++) {
        text_format(program, "%s(", name);
        VECTOR_PUSH(to_write, 0);
        while (to_write.count > 0) {
            uint32_t next = VECTOR_POP(to_write);
            if (next >= COMMA) {
                text_append_string(program, next == COMMA ? "," : ")");
                continue;
            }
            for (uint32_t i = 0, arity = write_symbol(program, next, &state, &shape); i < arity;
                 i++) {
                VECTOR_PUSH(to_write, i == 0 ? CLOSE : COMMA);
                VECTOR_PUSH(to_write, next + 1);
            }
        }
        text_append_string(program, ").\n");
    }
    VECTOR_FREE(to_write);
}

static uint32_t write_tree_symbol(text_buffer *program, uint32_t depth, uint64_t *state,
                                  const struct tree_shape *shape)
{
    if (depth > 0 && workload_draw(state, 100) < shape->variable_percent) {
        text_append_string(program, "_");
        return 0;
    }
    text_append_string(program, depth < shape->depth ? "f(" : workload_draw(state, 2) ? "a" : "b");
    return depth < shape->depth ? 2 : 0;
}

void workload_terms(text_buffer *program, const char *name, uint32_t tuples,
                    struct tree_shape shape)
{
    write_facts(program, name, tuples, shape, write_tree_symbol);
}

static uint32_t write_formula_symbol(text_buffer *program, uint32_t depth, uint64_t *state,
                                     const struct tree_shape *shape)
{
    if (depth == shape->depth ||
        (depth > 0 && workload_draw(state, 100) < shape->variable_percent)) {
        text_format(program, "V%" PRIu32, workload_draw(state, FORMULA_VARIABLES));
        return 0;
    }
    bool is_negation = depth > 0 && workload_draw(state, 5) == 0;
    text_append_string(program, is_negation ? "n(" : "i(");
    return is_negation ? 1 : 2;
}

void workload_formulas(text_buffer *program, const char *name, uint32_t tuples)
{
    write_facts(program, name, tuples, (struct tree_shape){6, 30, 0}, write_formula_symbol);
}
