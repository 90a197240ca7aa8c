/* The bottom-up join of Henschen et al. (ICOT TR-402, section 4).
 *
 * For each probing term, the stored terms of its first pairs are taken lowest first. Once one
 * unifies, all above it do: their unifiers are lifted from its blocks, and they leave the list.
 */
#include "models/software/blocks.h"
#include "models/software/first_pairs.h"
#include "models/software/lattice_index.h"
#include "models/support/merge_sort.h"

/* A stored term that unifies, with its contacts. */
struct lifted_term {
    uint32_t next_link;
    size_t start, end;
};

struct ascent {
    struct pairing *pairing;
    struct generality *stored;
    struct first_pairs first;
    uint32_t probing;
    const struct cell *probe;
    struct blocks blocks;
    contact_vector contacts;
    VECTOR(struct lifted_term) path;
};

/* An instance is larger, or has fewer variables. */
static int compare_lowest_first(const void *first, const void *second, void *order)
{
    const struct order_node *nodes = ((const struct generality *)order)->nodes.items;
    const struct order_node *a = &nodes[*(const uint32_t *)first];
    const struct order_node *b = &nodes[*(const uint32_t *)second];
    if (a->term->size != b->term->size) {
        return a->term->size > b->term->size ? -1 : 1;
    }
    if (a->variable_count != b->variable_count) {
        return a->variable_count < b->variable_count ? -1 : 1;
    }
    return a < b ? -1 : a > b;
}

/* The node's contacts are those from `start` on. */
static bool try_term(struct ascent *ascent, uint32_t number, size_t start, bool symbols_agree)
{
    struct pairing *pairing = ascent->pairing;
    struct bindings *bindings = &pairing->context->bindings;
    struct bindings_mark mark = bindings_mark(bindings);
    struct order_node *node = &ascent->stored->nodes.items[number];
    size_t end = ascent->contacts.count;
    bool unifies = symbols_agree &&
                   blocks_find_orbits(&ascent->blocks, ascent->contacts.items + start, end - start);
    if (unifies) {
        blocks_bind(&ascent->blocks, bindings, pairing->frames);
        unifies = bindings_are_finite(bindings, mark);
    }
    bindings->steps += ascent->blocks.steps;
    ascent->blocks.steps = 0;
    node->stamp = ascent->stored->stamp;
    bool ok = pairing_take_nodes(pairing, (uint32_t[]){ascent->probing, number}, unifies,
                                 ascent->path.count > 0);
    bindings_undo(bindings, mark);
    if (unifies) {
        VECTOR_PUSH(ascent->path, (struct lifted_term){node->first_link[UP], start, end});
    }
    return ok;
}

/* Tries the next link above the last term, or backs down if there is none. */
static bool step_up(struct ascent *ascent)
{
    const struct generality *order = ascent->stored;
    struct lifted_term *last = &VECTOR_LAST(ascent->path);
    if (last->next_link == NO_ITEM) {
        ascent->path.count--;
        return true;
    }
    uint32_t upper = order->links.items[last->next_link].ends[UP];
    last->next_link = next_link(order, last->next_link, UP);
    ascent->pairing->context->counts.search_steps++;
    if (order->nodes.items[upper].stamp == order->stamp) {
        return true;
    }
    ascent->contacts.count = last->end;
    blocks_lift(&ascent->blocks, ascent->probe, order->nodes.items[upper].term, &ascent->contacts,
                last->start, last->end);
    return try_term(ascent, upper, last->end, true);
}

static bool pair_probe(struct ascent *ascent)
{
    struct generality *order = ascent->stored;
    const item_vector *found = &ascent->first.nodes;
    if (first_pairs_find(&ascent->first, ascent->probe) && found->count > 1) {
        merge_sort(found->items, found->count, sizeof(uint32_t), compare_lowest_first, order);
    }
    order->stamp++;
    bool ok = index_poll(ascent->pairing->context);
    for (size_t i = 0; ok && i < found->count; i++) {
        const struct order_node *node = &order->nodes.items[found->items[i]];
        if (node->stamp != order->stamp) {
            ascent->contacts.count = 0;
            ok = try_term(
                ascent, found->items[i], 0,
                blocks_compare(&ascent->blocks, ascent->probe, node->term, &ascent->contacts));
        }
        while (ok && ascent->path.count > 0) {
            ok = step_up(ascent);
        }
    }
    return ok;
}

static bool lattice_up_join(struct pairing *pairing)
{
    const struct generality *probes = pairing_order(pairing, PROBING);
    struct ascent ascent = {pairing, .stored = probes ? pairing_order(pairing, STORED) : NULL};
    bool ok = ascent.stored != NULL;
    ascent.first = (struct first_pairs){pairing->context, .stored = ascent.stored};
    VECTOR_RESERVE(ascent.contacts, 1);
    for (; ok && ascent.probing < probes->nodes.count; ascent.probing++) {
        ascent.probe = probes->nodes.items[ascent.probing].term;
        ok = !ascent.probe || pair_probe(&ascent);
    }
    blocks_free(&ascent.blocks);
    VECTOR_FREE(ascent.contacts);
    VECTOR_FREE(ascent.first.nodes);
    VECTOR_FREE(ascent.path);
    return ok;
}

const struct index_method lattice_up_method = {LATTICE_INDEX_OPERATIONS, .join = lattice_up_join};
