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
    size_t traced;                /* its place in the trace */
};

struct descent {
    struct pairing *pairing;
    struct generality *orders[2];
    VECTOR(struct position) path;
    struct join_trace trace; /* its pairs are kept only for a machine */
    uint64_t traced_steps;   /* of the bindings, up to the last pair */
};

static const struct order_node *node_on(const struct descent *descent, enum side side,
                                        uint32_t node)
{
    return &descent->orders[side]->nodes.items[node];
}

/* The pair has just been tried, and its results have been taken. */
static bool trace_pair(struct descent *descent, uint64_t result_words)
{
    struct index_context *context = descent->pairing->context;
    uint32_t number = (uint32_t)descent->trace.pairs.count;
    if (number == MAX_TRACED_PAIRS) {
        return error_set(context->error, STATUS_LIMIT,
                         "the join passes the limit of %d pairs on TR-402's machine; "
                         "lattice.processors=0 has none",
                         MAX_TRACED_PAIRS);
    }
    uint32_t symbols = (uint32_t)(context->bindings.steps - descent->traced_steps);
    descent->traced_steps = context->bindings.steps;
    VECTOR_PUSH(descent->trace.pairs, (struct traced_pair){number + 1, symbols, result_words});
    return true;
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
        position.traced = descent->trace.pairs.count;
        VECTOR_PUSH(descent->path, position);
    }
    const struct index_context *context = pairing->context;
    uint64_t earlier_cells = context->counts.result_cells;
    return pairing_take_nodes(pairing, position.nodes, unifies, is_derived) &&
           (!context->machine || trace_pair(descent, context->counts.result_cells - earlier_cells));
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
        if (context->machine) {
            descent->trace.pairs.items[last->traced].end = (uint32_t)descent->trace.pairs.count;
        }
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
    struct join_trace *trace = &descent->trace;
    if (descent->pairing->context->machine) {
        VECTOR_PUSH(trace->first_pairs, (struct traced_first_pair){(uint32_t)trace->pairs.count,
                                                                   {top.nodes[0], top.nodes[1]},
                                                                   trace->search_steps});
        trace->search_steps = 0;
    }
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

static bool form_order(struct descent *descent, enum side side)
{
    struct pairing *pairing = descent->pairing;
    uint64_t earlier_steps = pairing->context->counts.build_steps;
    const struct generality *order = descent->orders[side] = pairing_order(pairing, side);
    if (!order) {
        return false;
    }
    uint64_t steps = pairing->context->counts.build_steps - earlier_steps;
    struct traced_order *traced = descent->trace.orders;
    traced[side] = side == STORED && order == descent->orders[PROBING]
                       ? traced[PROBING]
                       : (struct traced_order){steps ? steps + pairing->tables[side]->key_cells : 0,
                                               (uint32_t)order->nodes.count, order->whole != NULL};
    return true;
}

static bool lattice_join(struct pairing *pairing)
{
    struct index_context *context = pairing->context;
    struct descent descent = {pairing, .traced_steps = context->bindings.steps};
    if (!form_order(&descent, PROBING) || !form_order(&descent, STORED)) {
        return false;
    }
    struct first_pairs first = {context, descent.orders[STORED], .takes_only_maximal = true};
    struct position top = {.frames = {pairing->frames[0], pairing->frames[1]}};
    bool ok = true;
    for (uint32_t node = 0; ok && node < descent.orders[PROBING]->nodes.count; node++) {
        const struct order_node *probe = node_on(&descent, PROBING, node);
        if (!is_maximal(probe)) {
            continue;
        }
        uint64_t earlier_steps = context->counts.search_steps;
        first_pairs_find(&first, probe->term);
        descent.trace.search_steps += context->counts.search_steps - earlier_steps;
        top.nodes[PROBING] = node;
        ok = index_poll(context);
        for (size_t i = 0; ok && i < first.nodes.count; i++) {
            top.nodes[STORED] = first.nodes.items[i];
            ok = descend_from(&descent, top);
        }
    }
    if (ok && context->machine) {
        context->counts.machine_ns += context->run_machine(context->machine, &descent.trace);
    }
    VECTOR_FREE(descent.trace.pairs);
    VECTOR_FREE(descent.trace.first_pairs);
    VECTOR_FREE(first.nodes);
    VECTOR_FREE(descent.path);
    return ok;
}

const struct index_method lattice_method = {LATTICE_INDEX_OPERATIONS, .join = lattice_join};
