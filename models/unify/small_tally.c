#include "models/unify/small_tally.h"

_Static_assert(SMALL_KEY_CELLS - 1 <= UINT8_MAX, "a byte counts a variable in a small key");

const struct small_tally *small_tally(const struct cell *tuple, uint32_t cell_count,
                                      const struct small_cell *key, struct arena *arena)
{
    size_t variables = cells_variable_span(tuple, tuple->size);
    struct small_tally *tally =
        arena_allocate(arena, sizeof *tally + variables * sizeof *tally->in_tuple);
    uint8_t *counts = arena_allocate(arena, tuple->size * variables);
    *tally = (struct small_tally){
        key, counts, (uint32_t)variables, {cell_count - tuple->size, cell_count - 1}};
    for (size_t i = tuple->size; i-- > 0;) {
        if (cell_is_variable(&tuple[i])) {
            counts[i * variables + cell_variable(&tuple[i])] = 1;
        }
        for (size_t argument = i + 1; argument < i + tuple[i].size;
             argument += tuple[argument].size) {
            for (size_t n = 0; n < variables; n++) {
                counts[i * variables + n] += counts[argument * variables + n];
            }
        }
    }
    for (size_t i = 0; i < cell_count; i++) {
        if (cell_is_variable(&tuple[i]) && cell_variable(&tuple[i]) < variables) {
            tally->in_tuple[cell_variable(&tuple[i])][0] += i >= tuple->size;
            tally->in_tuple[cell_variable(&tuple[i])][1]++;
        }
    }
    return tally;
}

static uint32_t lowest(uint64_t variables)
{
    return (uint32_t)__builtin_ctzll(variables);
}

uint64_t small_result_cells(const struct small_unifier *unifier,
                            const struct small_tally *const tallies[2], const bool with_key[2])
{
    uint32_t gains[2 * SMALL_KEY_VARIABLES]; /* of one occurrence, up to MAX_TERM_SYMBOLS */
    uint64_t cells = (uint64_t)tallies[0]->cells[with_key[0]] + tallies[1]->cells[with_key[1]];
    for (uint64_t unmeasured = unifier->bound; unmeasured != 0;) {
        uint32_t variable = lowest(unmeasured);
        while (unifier->values[variable]->variables & unmeasured) {
            variable = lowest(unifier->values[variable]->variables & unmeasured);
        }
        const struct small_cell *value = unifier->values[variable];
        uint64_t gain = value->cell.size - 1;
        for (uint64_t inner = value->variables & unifier->bound; inner != 0; inner &= inner - 1) {
            const struct small_tally *tally = tallies[lowest(inner) / SMALL_KEY_VARIABLES];
            const uint8_t *counts = tally->in_subterm + (value - tally->key) * tally->variables;
            gain += (uint64_t)counts[lowest(inner) % SMALL_KEY_VARIABLES] * gains[lowest(inner)];
        }
        gain = gain < MAX_TERM_SYMBOLS ? gain : MAX_TERM_SYMBOLS;
        gains[variable] = (uint32_t)gain;
        uint32_t side = variable / SMALL_KEY_VARIABLES;
        cells += gain * tallies[side]->in_tuple[variable % SMALL_KEY_VARIABLES][with_key[side]];
        unmeasured ^= UINT64_C(1) << variable;
    }
    return cells;
}
