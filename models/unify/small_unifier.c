#include "models/unify/small_unifier.h"

enum {
    /* Pairs of compounds met through bindings. Their number can be exponential in the keys. */
    MAX_POSTPONED_PAIRS = 32
};

/* Two stretches of cells to read side by side. */
struct small_run {
    const struct small_cell *a, *a_end, *b;
};

static uint64_t bit(uint32_t variable)
{
    return UINT64_C(1) << variable;
}

static const struct small_cell *small_next(const struct small_cell *term)
{
    return term + term->cell.size;
}

const struct small_cell *small_compile(const struct cell *key, int side, struct arena *arena)
{
    struct small_cell *cells = arena_allocate(arena, key->size * sizeof *cells);
    for (uint32_t i = key->size; i-- > 0;) {
        struct small_cell *term = &cells[i];
        term->cell = key[i];
        if (cell_is_variable(&term->cell)) {
            term->cell.symbol += (uint32_t)side * SMALL_KEY_VARIABLES;
            term->variables = bit(cell_variable(&term->cell));
        }
        for (const struct small_cell *argument = term + 1; argument < small_next(term);
             argument = small_next(argument)) {
            term->variables |= argument->variables;
        }
    }
    return cells;
}

static const struct small_cell *resolve(const struct small_unifier *unifier,
                                        const struct small_cell *term)
{
    while (cell_is_variable(&term->cell) && (term->variables & unifier->bound)) {
        term = unifier->values[cell_variable(&term->cell)];
    }
    return term;
}

/* The variables of the term, of their values, and so on. */
static uint64_t reachable_variables(struct small_unifier *unifier, const struct small_cell *term)
{
    uint64_t reached = term->variables;
    for (uint64_t unread = unifier->bound; (reached & unread) != 0; unifier->steps++) {
        uint32_t variable = (uint32_t)__builtin_ctzll(reached & unread);
        reached |= unifier->values[variable]->variables;
        unread ^= bit(variable);
    }
    return reached;
}

/* For two resolved terms with different symbols. False if they cannot be made equal. */
static bool bind_either(struct small_unifier *unifier, const struct small_cell *a,
                        const struct small_cell *b)
{
    /* A variable's symbol is above any other. */
    const struct small_cell *variable = a->cell.symbol > b->cell.symbol ? a : b;
    const struct small_cell *value = a->cell.symbol > b->cell.symbol ? b : a;
    if (!cell_is_variable(&variable->cell) ||
        (reachable_variables(unifier, value) & variable->variables)) {
        return false;
    }
    unifier->values[cell_variable(&variable->cell)] = value;
    unifier->bound |= variable->variables;
    return true;
}

enum small_outcome small_unify(struct small_unifier *unifier,
                               const struct small_cell *const keys[2])
{
    struct small_run runs[1 + MAX_POSTPONED_PAIRS];
    size_t run_count = 1;
    runs[0] = (struct small_run){keys[0] + 1, small_next(keys[0]), keys[1] + 1};
    unifier->bound = 0;
    unifier->steps = 1; /* the roots */
    for (size_t i = 0; i < run_count; i++) {
        for (struct small_run run = runs[i]; run.a < run.a_end;) {
            unifier->steps++;
            if (run.a->cell.symbol == run.b->cell.symbol) {
                run.a++;
                run.b++;
                continue;
            }
            const struct small_cell *a = resolve(unifier, run.a);
            const struct small_cell *b = resolve(unifier, run.b);
            run.a = small_next(run.a);
            run.b = small_next(run.b);
            if (a->cell.symbol != b->cell.symbol) {
                if (!bind_either(unifier, a, b)) {
                    return SMALL_FAILS;
                }
            } else if (a->cell.size > 1) {
                if (run_count == COUNT_OF(runs)) {
                    return SMALL_GIVES_UP;
                }
                runs[run_count++] = (struct small_run){a + 1, small_next(a), b + 1};
            }
        }
    }
    return SMALL_UNIFIES;
}

void small_export(const struct small_unifier *unifier, const struct small_cell *const keys[2],
                  const struct framed_term terms[2], struct bindings *bindings)
{
    for (uint64_t rest = unifier->bound; rest != 0; rest &= rest - 1) {
        uint32_t number = (uint32_t)__builtin_ctzll(rest);
        struct cell variable = {CELL_VARIABLE | number % SMALL_KEY_VARIABLES, 1};
        const struct small_cell *value = unifier->values[number];
        /* The value lies in the first key or else in the second. */
        int side = (uintptr_t)value - (uintptr_t)keys[0] >= keys[0]->cell.size * sizeof *value;
        bindings_bind(
            bindings, (struct framed_term){&variable, terms[number / SMALL_KEY_VARIABLES].frame},
            (struct framed_term){terms[side].cell + (value - keys[side]), terms[side].frame});
    }
}
