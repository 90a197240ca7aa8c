/* Yokota, Kitakami and Hattori (ICOT TR-401): keys as level-order cells in tries, found by hashing
 * on the first cell, and unified with the probe during the walk.
 *
 * A FIFO holds the probe's subterms that the coming cells must meet. A stored variable is unified
 * with its subterm. A stored symbol checks its subterm and queues the arguments; if the subterm is
 * an unbound variable, that is first expanded to the symbol over fresh variables. The FIFO is never
 * overwritten below its tail, so a backtrack point needs only its two ends.
 *
 * This corrects the printed algorithm, which checks neither repeated variables nor occurrence, and
 * whose hashing loses the keys that start with a variable.
 */
#include "models/software/method.h"
#include "models/term/linearise.h"
#include "models/unify/symbol_tree.h"

struct backtrack_point {
    uint32_t cell;
    bool tries_alternates;
    size_t head, tail;
    struct bindings_mark mark;
};

struct trie {
    struct index_context *context;
    struct symbol_tree tree;

    /* Each stored symbol over distinct variables, and each variable, as a term. */
    struct number_map template_numbers;
    term_vector templates;
    struct arena arena;

    VECTOR(struct framed_term) fifo;
    size_t head;
    VECTOR(struct backtrack_point) stack;
    term_vector attributes;
    symbol_string string;
};

static void *create(struct index_context *context, uint32_t keys)
{
    (void)keys;
    struct trie *trie = allocate(1, sizeof *trie);
    trie->context = context;
    trie->tree = symbol_tree_new();
    return trie;
}

static void destroy(void *index)
{
    struct trie *trie = index;
    symbol_tree_free(&trie->tree);
    number_map_free(&trie->template_numbers);
    VECTOR_FREE(trie->templates);
    arena_free(&trie->arena);
    VECTOR_FREE(trie->fifo);
    VECTOR_FREE(trie->stack);
    VECTOR_FREE(trie->attributes);
    VECTOR_FREE(trie->string);
    free(trie);
}

static void insert(void *index, uint32_t row, const struct cell *key)
{
    struct trie *trie = index;
    struct index_context *context = trie->context;
    key_attributes(key, &trie->attributes);
    trie->string.count = 0;
    linearise(trie->attributes.items, trie->attributes.count, ORDER_LEVEL, &trie->string);

    bool shares = context->parameters->trie != TRIE_FLAT;
    uint32_t node = TREE_ROOT;
    for (size_t i = 0; i < trie->string.count; i++) {
        uint32_t symbol = trie->string.items[i];
        uint32_t child = shares ? symbol_tree_child(&trie->tree, node, symbol) : NO_ITEM;
        if (child == NO_ITEM) {
            uint32_t arity = symbol & CELL_VARIABLE ? 0 : symbol_arity(context->symbols, symbol);
            child = symbol_tree_branch(&trie->tree, node, symbol, arity);
            context->counts.trie_cells++;
        }
        node = child;
    }
    context->counts.build_steps += trie->string.count;
    symbol_tree_file(&trie->tree, node, row);
}

static void remove_row(void *index, uint32_t row)
{
    symbol_tree_remove(&((struct trie *)index)->tree, row);
}

static const struct cell *template_of(struct trie *trie, const struct tree_node *cell)
{
    uint32_t *number = number_map_at(&trie->template_numbers, cell->symbol);
    if (*number == NO_ITEM) {
        struct cell *term = arena_allocate(&trie->arena, (cell->arity + 1) * sizeof *term);
        term[0] = (struct cell){cell->symbol, cell->arity + 1};
        for (uint32_t i = 0; i < cell->arity; i++) {
            term[i + 1] = (struct cell){CELL_VARIABLE | i, 1};
        }
        *number = (uint32_t)trie->templates.count;
        VECTOR_PUSH(trie->templates, term);
    }
    return trie->templates.items[*number];
}

static void queue_arguments(struct trie *trie, struct framed_term term)
{
    for (const struct cell *argument = term.cell + 1; argument < term_next(term.cell);
         argument = term_next(argument)) {
        VECTOR_PUSH(trie->fifo, (struct framed_term){argument, term.frame});
    }
}

/* One comparison, as the paper counts them. */
static bool meet_cell(struct trie *trie, const struct tree_node *cell, uint32_t stored_frame)
{
    struct bindings *bindings = &trie->context->bindings;
    struct framed_term term = bindings_resolve(bindings, trie->fifo.items[trie->head++]);
    trie->context->counts.search_steps++;
    if (cell->symbol & CELL_VARIABLE) {
        return bindings_unify(bindings, (struct framed_term){template_of(trie, cell), stored_frame},
                              term);
    }
    if (cell_is_variable(term.cell)) {
        struct framed_term expansion = {template_of(trie, cell),
                                        bindings_frame(bindings, cell->arity)};
        bindings_bind(bindings, term, expansion);
        term = expansion;
    } else if (term.cell->symbol != cell->symbol) {
        return false;
    }
    queue_arguments(trie, term);
    return true;
}

static void push_point(struct trie *trie, uint32_t cell, bool tries_alternates)
{
    if (cell != NO_ITEM) {
        VECTOR_PUSH(trie->stack,
                    (struct backtrack_point){cell, tries_alternates, trie->head, trie->fifo.count,
                                             bindings_mark(&trie->context->bindings)});
    }
}

/* Goes on from the last backtrack point. Returns the leaf reached, or NO_ITEM on a failure. */
static uint32_t follow_path(struct trie *trie, uint32_t stored_frame)
{
    struct backtrack_point point = VECTOR_POP(trie->stack);
    trie->head = point.head;
    trie->fifo.count = point.tail;
    bindings_undo(&trie->context->bindings, point.mark);
    for (uint32_t node = point.cell;; point.tries_alternates = true) {
        const struct tree_node *cell = &trie->tree.nodes.items[node];
        if (point.tries_alternates) {
            push_point(trie, chain_next(&trie->tree.siblings, node), true);
        }
        if (!meet_cell(trie, cell, stored_frame)) {
            return NO_ITEM;
        }
        if (cell->first_child == NO_ITEM) {
            return node;
        }
        node = cell->first_child;
    }
}

/* The walk has done all of the unification but the occurs check. */
static bool take_leaf(struct pairing *pairing, uint32_t probing, uint32_t leaf,
                      struct bindings_mark start)
{
    const struct symbol_tree *tree = &((struct trie *)pairing->tables[STORED]->index)->tree;
    bool is_finite = bindings_are_finite(&pairing->context->bindings, start);
    bool ok = true;
    for (uint32_t row = tree->nodes.items[leaf].first_item; ok && row != NO_ITEM;
         row = chain_next(&tree->items, row)) {
        pairing->context->counts.candidates++;
        ok = !is_finite || pairing_take(pairing, probing, row);
    }
    return ok;
}

static void push_roots(struct trie *trie, const struct cell *first)
{
    if (trie->context->parameters->trie != TRIE_HASHED || cell_is_variable(first)) {
        push_point(trie, trie->tree.nodes.items[TREE_ROOT].first_child, true);
    } else { /* a key that starts with a variable starts with variable 0 */
        push_point(trie, symbol_tree_child(&trie->tree, TREE_ROOT, first->symbol), false);
        push_point(trie, symbol_tree_child(&trie->tree, TREE_ROOT, CELL_VARIABLE), false);
    }
}

static bool search(struct pairing *pairing, uint32_t probing)
{
    struct trie *trie = pairing->tables[STORED]->index;
    struct index_context *context = pairing->context;
    struct bindings_mark start = bindings_mark(&context->bindings);
    const struct cell *key = pairing_key(pairing, PROBING, probing);
    if (key->size == 1) {
        return take_leaf(pairing, probing, TREE_ROOT, start);
    }
    trie->head = trie->fifo.count = trie->stack.count = 0;
    queue_arguments(trie, (struct framed_term){key, pairing->frames[PROBING]});
    push_roots(trie, key + 1);
    bool ok = true;
    while (ok && trie->stack.count > 0) {
        uint32_t leaf = follow_path(trie, pairing->frames[STORED]);
        context->counts.backtracks++;
        ok = leaf == NO_ITEM || take_leaf(pairing, probing, leaf, start);
    }
    bindings_undo(&context->bindings, start);
    return ok;
}

static bool trie_join(struct pairing *pairing)
{
    return pairing_index(pairing, STORED) && pairing_probe_each(pairing, search);
}

const struct index_method trie_method = {create, insert, remove_row, destroy, .join = trie_join};
