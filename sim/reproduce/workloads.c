#include "sim/reproduce/workloads.h"

#include <inttypes.h>
#include <xxhash.h>

#define CLOSE UINT32_MAX
#define COMMA (UINT32_MAX - 1)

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

void workload_terms(text_buffer *program, const char *name, uint32_t tuples,
                    struct tree_shape shape)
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
            } else if (next > 0 && workload_draw(&state, 100) < shape.variable_percent) {
                text_append_string(program, "_");
            } else if (next == shape.depth) {
                text_append_string(program, workload_draw(&state, 2) ? "a" : "b");
            } else {
                text_append_string(program, "f(");
                const uint32_t rest[] = {CLOSE, next + 1, COMMA, next + 1};
                for (size_t i = 0; i < COUNT_OF(rest); i++) {
                    VECTOR_PUSH(to_write, rest[i]);
                }
            }
        }
        text_append_string(program, ").\n");
    }
    VECTOR_FREE(to_write);
}
