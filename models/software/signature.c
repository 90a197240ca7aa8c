#include "models/software/signature.h"

#include "models/support/number_map.h"

enum {
    CODE_BITS = 64,
    /* A chain of unary symbols never narrows its field, and would fill it. */
    MAX_CODED_DEPTH = 8,
};

static uint32_t tree_child(const struct signer *signer, struct signature_node parent,
                           uint32_t argument)
{
    uint32_t arity = signer->parameters->hash_arity;
    uint32_t node = argument;
    if (parent.depth > 0) {
        node =
            argument < arity ? signer->keys + parent.tree_node * arity + argument : MAX_HASH_NODES;
    }
    return node < signer->parameters->hash_nodes ? node : MAX_HASH_NODES;
}

static void queue_arguments(struct signer *signer, struct signature_node parent)
{
    const struct cell *end = term_next(parent.term);
    uint32_t arity = 0;
    for (const struct cell *cell = parent.term + 1; cell < end; cell = term_next(cell)) {
        arity++;
    }
    const struct cell *cell = parent.term + 1;
    for (uint32_t argument = 0; argument < arity; argument++, cell = term_next(cell)) {
        uint32_t width = parent.depth < MAX_CODED_DEPTH ? parent.width / arity : 0;
        struct signature_node node = {cell, tree_child(signer, parent, argument), parent.depth + 1,
                                      parent.first_bit + argument * width, width};
        if (node.tree_node < MAX_HASH_NODES || width > 1) {
            VECTOR_PUSH(signer->queue, node);
        }
    }
}

static void read_node(struct signature_node node, struct signature *signature)
{
    if (cell_is_variable(node.term)) {
        uint64_t field = node.width ? UINT64_MAX >> (CODE_BITS - node.width) << node.first_bit : 0;
        signature->code.covered |= field;
    } else if (node.tree_node < MAX_HASH_NODES) {
        signature->bid |= UINT32_C(1) << node.tree_node;
        signature->values[signature->value_count++] = node.term->symbol;
    } else {
        uint64_t hash = number_mix(number_pair(node.depth, node.term->symbol));
        signature->code.set |= UINT64_C(1) << (node.first_bit + hash % node.width);
    }
}

uint64_t signature_read(struct signer *signer, const struct cell *key, struct signature *signature)
{
    *signature = (struct signature){0};
    signer->queue.count = 0;
    queue_arguments(signer, (struct signature_node){.term = key, .width = CODE_BITS});
    for (size_t i = 0; i < signer->queue.count; i++) {
        read_node(signer->queue.items[i], signature);
        queue_arguments(signer, signer->queue.items[i]);
    }
    return signer->queue.count;
}
