#include "models/unify/bindings.h"

#include <string.h>

enum {
    /* Only through bindings can a pair of compounds be met twice. Most unifications meet fewer
     * such pairs than this, and need not pay for remembering them. */
    UNREMEMBERED_PAIRS = 32
};

void bindings_free(struct bindings *bindings)
{
    VECTOR_FREE(bindings->slots);
    VECTOR_FREE(bindings->trail);
    VECTOR_FREE(bindings->runs);
    VECTOR_FREE(bindings->classes);
    number_map_free(&bindings->cell_numbers);
    number_map_free(&bindings->term_numbers);
}

uint32_t bindings_frame(struct bindings *bindings, uint32_t variables)
{
    uint32_t frame = bindings->top;
    if (__builtin_add_overflow(frame, variables, &bindings->top)) {
        out_of_memory();
    }
    while (bindings->slots.count < bindings->top) {
        VECTOR_PUSH(bindings->slots, (struct slot){0});
    }
    return frame;
}

static struct cell_run run_over(struct framed_term term, uint32_t owner)
{
    return (struct cell_run){term.cell, term_next(term.cell), term.frame, .owner = owner};
}

static uint32_t class_of(struct bindings *bindings, struct framed_term term)
{
    uint32_t *cell = number_map_at(&bindings->cell_numbers, (uintptr_t)term.cell);
    if (*cell == NO_ITEM) {
        *cell = (uint32_t)bindings->cell_numbers.count;
    }
    uint32_t *number = number_map_at(&bindings->term_numbers, number_pair(*cell, term.frame));
    if (*number == NO_ITEM) {
        *number = (uint32_t)bindings->classes.count;
        VECTOR_PUSH(bindings->classes, *number);
    }
    uint32_t *parents = bindings->classes.items;
    uint32_t class = *number;
    while (parents[class] != class) {
        class = parents[class] = parents[parents[class]];
    }
    return class;
}

/* False if the two are already being made equal. */
static bool merge_classes(struct bindings *bindings, struct framed_term a, struct framed_term b)
{
    uint32_t first = class_of(bindings, a);
    uint32_t second = class_of(bindings, b);
    bindings->classes.items[first] = second;
    return first != second;
}

/* Of two variables, a hash picks the one to bind, which keeps chains of them short. */
static void bind_either(struct bindings *bindings, struct framed_term a, struct framed_term b)
{
    bool binds_a = cell_is_variable(a.cell);
    if (binds_a && cell_is_variable(b.cell)) {
        if (slot_number(a) == slot_number(b)) {
            return;
        }
        binds_a = number_mix(slot_number(a)) < number_mix(slot_number(b));
    }
    bindings_bind(bindings, binds_a ? a : b, binds_a ? b : a);
}

/* Leaves the arguments of two compounds with one functor in `runs`: as one run, or as one each. */
static void postpone_arguments(struct bindings *bindings, struct framed_term a,
                               struct framed_term b)
{
    const struct cell *end = term_next(a.cell);
    for (a.cell++, b.cell++; a.cell < end; b.cell = term_next(b.cell)) {
        const struct cell *next = bindings->takes_last_argument_first ? term_next(a.cell) : end;
        VECTOR_PUSH(bindings->runs, (struct cell_run){a.cell, next, a.frame, .other = b});
        a.cell = next;
    }
}

/* Reads two terms side by side. Compounds that it meets through bindings are left in `runs`. */
static bool unify_run(struct bindings *bindings, struct cell_run run, uint32_t *pairs_met)
{
    while (run.next < run.end) {
        struct framed_term a = {run.next, run.frame};
        struct framed_term b = run.other;
        bindings->steps++;
        if (!cell_is_variable(a.cell) && !cell_is_variable(b.cell)) {
            if (run.next++->symbol != run.other.cell++->symbol) {
                return false;
            }
            if (bindings->takes_last_argument_first) {
                postpone_arguments(bindings, a, b);
                return true;
            }
            continue;
        }
        run.next = term_next(a.cell);
        run.other.cell = term_next(b.cell);
        a = bindings_resolve(bindings, a);
        b = bindings_resolve(bindings, b);
        if (cell_is_variable(a.cell) || cell_is_variable(b.cell)) {
            bind_either(bindings, a, b);
        } else if (a.cell->symbol != b.cell->symbol) {
            return false;
        } else if (a.cell->size > 1 &&
                   (++*pairs_met <= UNREMEMBERED_PAIRS || merge_classes(bindings, a, b))) {
            postpone_arguments(bindings, a, b);
        }
    }
    return true;
}

bool bindings_unify(struct bindings *bindings, struct framed_term a, struct framed_term b)
{
    uint32_t pairs_met = 0;
    bindings->runs.count = 0;
    bool ok = unify_run(bindings, (struct cell_run){a.cell, term_next(a.cell), a.frame, .other = b},
                        &pairs_met);
    while (ok && bindings->runs.count > 0) {
        ok = unify_run(bindings, VECTOR_POP(bindings->runs), &pairs_met);
    }
    if (pairs_met > UNREMEMBERED_PAIRS) {
        number_map_free(&bindings->cell_numbers);
        number_map_free(&bindings->term_numbers);
        bindings->classes.count = 0;
    }
    return ok;
}

enum {
    ON_PATH,
    FINITE,
};

/* False if the variable is met within its own value. */
static bool enter_variable(struct bindings *bindings, uint32_t number)
{
    struct slot *slot = &bindings->slots.items[number];
    if (!slot->cell || slot->stamp == bindings->stamp) {
        return !slot->cell || slot->note == FINITE;
    }
    slot->stamp = bindings->stamp;
    slot->note = ON_PATH;
    bindings->steps += slot->cell->size;
    VECTOR_PUSH(bindings->runs, run_over((struct framed_term){slot->cell, slot->frame}, number));
    return true;
}

bool bindings_are_finite(struct bindings *bindings, struct bindings_mark since)
{
    bindings->stamp++;
    bindings->runs.count = 0;
    for (size_t i = since.trail; i < bindings->trail.count; i++) {
        uint32_t number = bindings->trail.items[i];
        if (bindings->slots.items[number].cell->size > 1) { /* every cycle has a compound */
            enter_variable(bindings, number);
        }
        while (bindings->runs.count > 0) {
            struct cell_run *run = &VECTOR_LAST(bindings->runs);
            while (run->next < run->end && !cell_is_variable(run->next)) {
                run->next++;
            }
            if (run->next == run->end) {
                bindings->slots.items[VECTOR_POP(bindings->runs).owner].note = FINITE;
            } else if (!enter_variable(bindings, run->frame + cell_variable(run->next++))) {
                return false;
            }
        }
    }
    return true;
}

bool bindings_unify_finitely(struct bindings *bindings, struct framed_term a, struct framed_term b)
{
    struct bindings_mark mark = bindings_mark(bindings);
    return bindings_unify(bindings, a, b) && bindings_are_finite(bindings, mark);
}

bool bindings_unify_as_host(struct bindings *bindings, struct host_operand sides[2], size_t count,
                            uint64_t *work)
{
    bindings_undo(bindings, (struct bindings_mark){0});
    bindings->takes_last_argument_first = true;
    bindings->steps = 0;
    for (struct host_operand *side = sides; side < sides + 2; side++) {
        side->frame = bindings_frame(bindings, cells_variable_span(side->forest, side->cell_count));
    }
    bool agrees = true;
    uint64_t left_symbols = 0;
    while (agrees && count-- > 0) {
        left_symbols += sides[0].terms[count]->size;
        agrees =
            bindings_unify(bindings, (struct framed_term){sides[0].terms[count], sides[0].frame},
                           (struct framed_term){sides[1].terms[count], sides[1].frame});
    }
    *work += bindings->steps + (agrees ? left_symbols : 0);
    return agrees && bindings_are_finite(bindings, (struct bindings_mark){0});
}

bool bindings_keep_sizes(const struct bindings *bindings)
{
    for (size_t i = 0; i < bindings->trail.count; i++) {
        if (bindings->slots.items[bindings->trail.items[i]].cell->size > 1) {
            return false;
        }
    }
    return true;
}

void bindings_begin_instance(struct bindings *bindings, cell_vector *instance)
{
    bindings->stamp++;
    bindings->named = 0;
    instance->count = 0;
    VECTOR_RESERVE(*instance, 1);
}

/* A compound's arguments are left in `runs`. */
static void write_symbol(struct bindings *bindings, struct framed_term term, cell_vector *instance)
{
    if (term.cell->size > 1) {
        VECTOR_PUSH(bindings->runs,
                    (struct cell_run){term.cell + 1, term_next(term.cell), term.frame,
                                      .owner = (uint32_t)instance->count});
    }
    VECTOR_PUSH(*instance, *term.cell);
}

/* A variable's value is written once, and copied from there afterwards. */
static void write_variable(struct bindings *bindings, struct framed_term variable,
                           cell_vector *instance)
{
    struct slot *slot = &bindings->slots.items[slot_number(variable)];
    while (slot->cell && cell_is_variable(slot->cell)) {
        slot = &bindings->slots.items[slot->frame + cell_variable(slot->cell)];
    }
    if (slot->stamp == bindings->stamp) {
        uint32_t size = instance->items[slot->note].size;
        VECTOR_RESERVE(*instance, instance->count + size);
        memcpy(instance->items + instance->count, instance->items + slot->note,
               size * sizeof(struct cell));
        instance->count += size;
        return;
    }
    slot->stamp = bindings->stamp;
    slot->note = (uint32_t)instance->count;
    if (slot->cell) {
        write_symbol(bindings, (struct framed_term){slot->cell, slot->frame}, instance);
    } else {
        VECTOR_PUSH(*instance, (struct cell){CELL_VARIABLE | bindings->named++, 1});
    }
}

/* The commonest case, in which every variable stands for a constant and so no size changes. */
static bool apply_constants(const struct bindings *bindings, struct framed_term forest,
                            size_t cell_count, cell_vector *instance)
{
    VECTOR_RESERVE(*instance, instance->count + cell_count);
    struct cell *to = instance->items + instance->count;
    for (size_t i = 0; i < cell_count; i++) {
        const struct cell *cell = &forest.cell[i];
        if (cell_is_variable(cell)) {
            cell = bindings_resolve(bindings, (struct framed_term){cell, forest.frame}).cell;
            if (cell->size > 1 || cell_is_variable(cell)) {
                return false;
            }
        }
        to[i] = *cell;
    }
    instance->count += cell_count;
    return true;
}

bool bindings_apply(struct bindings *bindings, struct framed_term forest, size_t cell_count,
                    cell_vector *instance, struct error *error)
{
    if (apply_constants(bindings, forest, cell_count, instance)) {
        return instance->count <= MAX_TERM_SYMBOLS || refuse_large_result(error);
    }
    bindings->runs.count = 0;
    VECTOR_PUSH(bindings->runs, (struct cell_run){forest.cell, forest.cell + cell_count,
                                                  forest.frame, .owner = NO_ITEM});
    while (bindings->runs.count > 0 && instance->count <= MAX_TERM_SYMBOLS) {
        struct cell_run *run = &VECTOR_LAST(bindings->runs);
        if (run->next == run->end) {
            if (run->owner != NO_ITEM) {
                instance->items[run->owner].size = (uint32_t)instance->count - run->owner;
            }
            bindings->runs.count--;
            continue;
        }
        struct framed_term term = {run->next, run->frame};
        run->next = term_next(term.cell);
        if (cell_is_variable(term.cell)) {
            write_variable(bindings, term, instance);
        } else {
            write_symbol(bindings, term, instance);
        }
    }
    return instance->count <= MAX_TERM_SYMBOLS || refuse_large_result(error);
}
