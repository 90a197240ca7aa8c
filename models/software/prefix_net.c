/* The prefix network of Henschen et al. (ICOT TR-402, section 6).
 *
 * Each prefix is linked to the one a symbol shorter, so those compatible with it are the ones above
 * and below it. Prefixes are compared only as they enter the network. A join marks the probing rows
 * in the stored side's network, reads the pairs off the links, and takes the marks away again.
 */
#include "models/software/method.h"
#include "models/term/linearise.h"
#include "models/unify/symbol_tree.h"

struct prefix_net {
    struct index_context *context;
    struct symbol_tree tree;

    item_vector marked;      /* the prefixes that have probing rows */
    item_vector first_marks; /* by prefix: its probing rows */
    chains marks;

    item_vector below; /* scratch */
    term_vector attributes;
    symbol_string string;
};

static void *create(struct index_context *context, uint32_t keys)
{
    (void)keys;
    struct prefix_net *net = allocate(1, sizeof *net);
    *net = (struct prefix_net){.context = context, .tree = symbol_tree_new()};
    return net;
}

static void destroy(void *index)
{
    struct prefix_net *net = index;
    symbol_tree_free(&net->tree);
    VECTOR_FREE(net->marked);
    VECTOR_FREE(net->first_marks);
    VECTOR_FREE(net->marks);
    VECTOR_FREE(net->below);
    VECTOR_FREE(net->attributes);
    VECTOR_FREE(net->string);
    free(net);
}

static uint32_t enter_prefix(struct prefix_net *net, const struct cell *key)
{
    key_attributes(key, &net->attributes);
    net->string.count = 0;
    linearise(net->attributes.items, net->attributes.count, net->context->parameters->order,
              &net->string);
    size_t length = prefix_length(net->string.items, net->string.count);
    uint32_t prefix = TREE_ROOT;
    for (size_t i = 0; i < length; i++) {
        prefix = symbol_tree_descend(&net->tree, prefix, net->string.items[i], 0);
    }
    net->context->counts.build_steps += net->string.count;
    return prefix;
}

static void insert(void *index, uint32_t row, const struct cell *key)
{
    struct prefix_net *net = index;
    symbol_tree_file(&net->tree, enter_prefix(net, key), row);
}

static void remove_row(void *index, uint32_t row)
{
    symbol_tree_remove(&((struct prefix_net *)index)->tree, row);
}

static bool mark_row(struct pairing *pairing, uint32_t row)
{
    struct prefix_net *net = pairing->tables[STORED]->index;
    uint32_t prefix = enter_prefix(net, pairing_key(pairing, PROBING, row));
    uint32_t *first = item_at(&net->first_marks, prefix);
    if (*first == NO_ITEM) {
        VECTOR_PUSH(net->marked, prefix);
    }
    chain_push(&net->marks, first, row);
    return true;
}

static bool pair_prefixes(struct pairing *pairing, uint32_t marked, uint32_t linked)
{
    const struct prefix_net *net = pairing->tables[STORED]->index;
    pairing->context->counts.search_steps++;
    bool ok = index_poll(pairing->context);
    for (uint32_t stored = net->tree.nodes.items[linked].first_item; ok && stored != NO_ITEM;
         stored = chain_next(&net->tree.items, stored)) {
        for (uint32_t probing = net->first_marks.items[marked]; ok && probing != NO_ITEM;
             probing = chain_next(&net->marks, probing)) {
            ok = pairing_try(pairing, probing, stored);
        }
    }
    return ok;
}

static bool follow_links(struct pairing *pairing, struct prefix_net *net, uint32_t marked)
{
    const struct tree_node *nodes = net->tree.nodes.items;
    bool ok = true;
    for (uint32_t above = nodes[marked].parent; ok && above != NO_ITEM;
         above = nodes[above].parent) {
        ok = pair_prefixes(pairing, marked, above);
    }
    net->below.count = 0;
    VECTOR_PUSH(net->below, marked);
    while (ok && net->below.count > 0) {
        uint32_t prefix = VECTOR_POP(net->below);
        ok = pair_prefixes(pairing, marked, prefix);
        for (uint32_t child = nodes[prefix].first_child; child != NO_ITEM;
             child = chain_next(&net->tree.siblings, child)) {
            VECTOR_PUSH(net->below, child);
        }
    }
    return ok;
}

static bool prefix_net_join(struct pairing *pairing)
{
    struct prefix_net *net = pairing_index(pairing, STORED);
    if (!net) {
        return false;
    }
    bool ok = pairing_probe_each(pairing, mark_row);
    for (size_t i = 0; ok && i < net->marked.count; i++) {
        ok = follow_links(pairing, net, net->marked.items[i]);
    }
    while (net->marked.count > 0) {
        uint32_t prefix = VECTOR_POP(net->marked);
        net->first_marks.items[prefix] = NO_ITEM;
        symbol_tree_prune(&net->tree, prefix);
    }
    return ok;
}

const struct index_method prefix_net_method = {create, insert, remove_row, destroy,
                                               .join = prefix_net_join};
