/* The top-down join of Henschen et al. (ICOT TR-402, section 3).
 *
 * Only maximal terms are unified. A step down one link combines the pair's unifier with the link's
 * substitution, and never reads the lower term. Nothing below a failure is visited.
 *
 * Each pair has one way in, so none is met twice and no set of visited pairs is needed: a term is
 * entered by its first link, and the probing side moves only while the stored side is at the top.
 */
#include <string.h>

#include "models/software/first_pairs.h"
#include "models/software/lattice_index.h"

struct position {
    uint32_t nodes[2], frames[2]; /* by side */
    uint32_t links[2];            /* the next to try on each side */
    struct bindings_mark mark;    /* with this pair's unifier in place */
};

struct descent {
    struct pairing *pairing;
    struct generality *orders[2];
    VECTOR(struct position) path;
};

static const struct order_node *node_on(const struct descent *descent, enum side side,
                                        uint32_t node)
{
    return &descent->orders[side]->nodes.items[node];
}

static bool enter_pair(struct descent *descent, struct position position, bool unifies)
{
    struct pairing *pairing = descent->pairing;
    bool is_derived = descent->path.count > 0;
    for (enum side side = PROBING; side <= STORED; side++) {
        pairing->frames[side] = position.frames[side];
        position.links[side] = node_on(descent, side, position.nodes[side])->first_link[DOWN];
    }
    if (!is_maximal(node_on(descent, STORED, position.nodes[STORED]))) {
        position.links[PROBING] = NO_ITEM;
    }
    if (unifies) {
        position.mark = bindings_mark(&pairing->context->bindings);
        VECTOR_PUSH(descent->path, position);
    }
    return pairing_take_nodes(pairing, position.nodes, unifies, is_derived);
}

/* The paper's combination: each upper variable, as the unifier has it, meets its value. The upper
 * variables need no deleting, since no row is read in their frame again. */
static bool combine(struct bindings *bindings, const struct order_link *link, uint32_t upper_frame,
                    uint32_t lower_frame)
{
    static const struct cell first_variable = {CELL_VARIABLE, 1};
    struct bindings_mark mark = bindings_mark(bindings);
    uint32_t slot = upper_frame;
    for (uint32_t i = 0; i < link->cell_count; i += link->values[i].size) {
        if (!bindings_unify(bindings, (struct framed_term){&first_variable, slot++},
                            (struct framed_term){&link->values[i], lower_frame})) {
            return false;
        }
    }
    return bindings_are_finite(bindings, mark);
}

/* Tries the next link below the last pair, or backs up if there is none. */
static bool step_down(struct descent *descent)
{
    struct index_context *context = descent->pairing->context;
    struct position *last = &VECTOR_LAST(descent->path);
    enum side side = last->links[STORED] != NO_ITEM ? STORED : PROBING;
    uint32_t number = last->links[side];
    if (number == NO_ITEM) {
        descent->path.count--;
        return true;
    }
    const struct order_link *link = &descent->orders[side]->links.items[number];
    last->links[side] = next_link(descent->orders[side], number, DOWN);
    context->counts.search_steps++;
    if (node_on(descent, side, link->ends[DOWN])->first_link[UP] != number) {
        return true;
    }
    bindings_undo(&context->bindings, last->mark);
    struct position lower = *last;
    lower.nodes[side] = link->ends[DOWN];
    lower.frames[side] =
        bindings_frame(&context->bindings, descent->pairing->tables[side]->max_variables);
    return enter_pair(descent, lower,
                      combine(&context->bindings, link, last->frames[side], lower.frames[side]));
}

static bool descend_from(struct descent *descent, struct position top)
{
    struct bindings *bindings = &descent->pairing->context->bindings;
    struct bindings_mark mark = bindings_mark(bindings);
    memcpy(descent->pairing->frames, top.frames, sizeof top.frames);
    bool unifies =
        pairing_unify(descent->pairing, node_on(descent, PROBING, top.nodes[PROBING])->first_row,
                      node_on(descent, STORED, top.nodes[STORED])->first_row);
    bool ok = enter_pair(descent, top, unifies);
    while (ok && descent->path.count > 0) {
        ok = step_down(descent);
    }
    bindings_undo(bindings, mark);
    return ok;
}

static bool lattice_join(struct pairing *pairing)
{
    struct descent descent = {.pairing = pairing};
    for (enum side side = PROBING; side <= STORED; side++) {
        descent.orders[side] = pairing_order(pairing, side);
        if (!descent.orders[side]) {
            return false;
        }
    }
    struct first_pairs first = {pairing->context, descent.orders[STORED],
                                .takes_only_maximal = true};
    struct position top = {.frames = {pairing->frames[0], pairing->frames[1]}};
    bool ok = true;
    for (uint32_t node = 0; ok && node < descent.orders[PROBING]->nodes.count; node++) {
        const struct order_node *probe = node_on(&descent, PROBING, node);
        if (!is_maximal(probe)) {
            continue;
        }
        first_pairs_find(&first, probe->term);
        top.nodes[PROBING] = node;
        ok = index_poll(pairing->context);
        for (size_t i = 0; ok && i < first.nodes.count; i++) {
            top.nodes[STORED] = first.nodes.items[i];
            ok = descend_from(&descent, top);
        }
    }
    VECTOR_FREE(first.nodes);
    VECTOR_FREE(descent.path);
    return ok;
}

const struct index_method lattice_method = LATTICE_METHOD(lattice_join);
