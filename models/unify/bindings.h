/* The unifier of every engine and host. Its substitutions grow step by step and can be taken back,
 * as a walk through an index needs. small_unifier.h is its fast path, for keys that are met often.
 *
 * No term is copied. A term is read in a frame, which gives its variables their slots, so one term
 * in two frames is two terms renamed apart. The occurs check is a separate step, made once for many
 * bindings; until then they may be cyclic. No step is exponential, even if the instance is.
 */
#ifndef KBSIM_MODELS_UNIFY_BINDINGS_H
#define KBSIM_MODELS_UNIFY_BINDINGS_H

#include "models/support/chains.h"
#include "models/term/term.h"

struct framed_term {
    const struct cell *cell;
    uint32_t frame;
};

struct slot {
    const struct cell *cell; /* NULL while the variable is unbound */
    uint32_t frame;
    uint32_t note; /* what the pass `stamp` has noted about the variable */
    uint64_t stamp;
};

/* Cells still to be read, and what the reader keeps with them. */
struct cell_run {
    const struct cell *next, *end;
    uint32_t frame;
    uint32_t owner;
    struct framed_term other;
};

/* Starts as {0}. */
struct bindings {
    VECTOR(struct slot) slots; /* all from `top` on are unbound */
    uint32_t top;
    item_vector trail; /* the bound slots, oldest first */
    uint64_t steps;    /* symbols compared or checked */

    bool takes_last_argument_first;
    uint64_t stamp;
    uint32_t named; /* the variables in the instance being written */
    VECTOR(struct cell_run) runs;
    struct number_map cell_numbers, term_numbers; /* of the terms in `classes` */
    item_vector classes;                          /* a union-find forest of terms made equal */
};

struct bindings_mark {
    uint32_t trail, top;
};

void bindings_free(struct bindings *bindings);

/* A frame of unbound variables. */
uint32_t bindings_frame(struct bindings *bindings, uint32_t variables);

static inline struct bindings_mark bindings_mark(const struct bindings *bindings)
{
    return (struct bindings_mark){(uint32_t)bindings->trail.count, bindings->top};
}

/* Drops the bindings and frames made since the mark. */
static inline void bindings_undo(struct bindings *bindings, struct bindings_mark mark)
{
    while (bindings->trail.count > mark.trail) {
        bindings->slots.items[VECTOR_POP(bindings->trail)].cell = NULL;
    }
    bindings->top = mark.top;
}

static inline uint32_t slot_number(struct framed_term variable)
{
    return variable.frame + cell_variable(variable.cell);
}

/* Follows bindings to a symbol or an unbound variable. */
static inline struct framed_term bindings_resolve(const struct bindings *bindings,
                                                  struct framed_term term)
{
    while (cell_is_variable(term.cell)) {
        const struct slot *slot = &bindings->slots.items[slot_number(term)];
        if (!slot->cell) {
            break;
        }
        term = (struct framed_term){slot->cell, slot->frame};
    }
    return term;
}

/* The variable must be unbound, and not the value itself. */
static inline void bindings_bind(struct bindings *bindings, struct framed_term variable,
                                 struct framed_term value)
{
    struct slot *slot = &bindings->slots.items[slot_number(variable)];
    slot->cell = value.cell;
    slot->frame = value.frame;
    VECTOR_PUSH(bindings->trail, slot_number(variable));
}

/* Without the occurs check. After a failure, undo. */
bool bindings_unify(struct bindings *bindings, struct framed_term a, struct framed_term b);

/* The occurs check, for all that was bound since the mark. */
bool bindings_are_finite(struct bindings *bindings, struct bindings_mark since);

/* Both steps. After a failure, undo. */
bool bindings_unify_finitely(struct bindings *bindings, struct framed_term a, struct framed_term b);

/* Unification as a simulated host does it: of `count` pairs of terms, from two forests whose
 * variables are apart. It starts the bindings afresh, and gives each forest's frame. The host
 * works from a stack, so it meets a term's last argument first. `work` gains a symbol for each
 * comparison and, unless one fails, for each symbol of the left terms, which is the occurs check.
 */
struct host_operand {
    const struct cell *forest;
    size_t cell_count;
    const struct cell *const *terms; /* within the forest */
    uint32_t frame;
};
bool bindings_unify_as_host(struct bindings *bindings, struct host_operand sides[2], size_t count,
                            uint64_t *work);

/* Whether no variable is bound to a compound, so that no term grows. */
bool bindings_keep_sizes(const struct bindings *bindings);

/* Empties `instance`, whose variables will be numbered by first appearance. */
void bindings_begin_instance(struct bindings *bindings, cell_vector *instance);

/* Appends a forest with the bindings, which must be finite, applied. Fails past MAX_TERM_SYMBOLS.
 */
bool bindings_apply(struct bindings *bindings, struct framed_term forest, size_t cell_count,
                    cell_vector *instance, struct error *error);

#endif
