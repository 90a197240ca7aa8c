/* A discrimination tree that grows only where goals lead it.
 *
 * A group holds the heads that agree with a goal so far, each with a cursor on its next term in
 * family order. The goal's variables say nothing, so all the cursors skip those terms together. At
 * the goal's next symbol the group is split by the symbol under each cursor, and the search goes on
 * in two of the parts: the heads with that symbol, and the heads with a variable there.
 *
 * Splits are kept, one for each number of terms skipped. So every bound position narrows the
 * search, at any depth and in any argument, and unbound ones never make it branch.
 *
 * The tree outlasts updates. It keeps the clauses that have gone, and those that have come are
 * offered to every goal, until that has cost as much as a new tree.
 */
#include "models/reference/index.h"

#include "models/support/arena.h"

enum {
    /* Trying this few clauses, if they are this short, costs less than splitting them. */
    FEW_CLAUSES = 4,
    SHORT_CLAUSE_CELLS = 64,
    /* Goals of ever new shapes would grow the tree without end, so it starts again at this size,
     * which holds the full trees of at least two shapes. */
    BUDGET_BYTES = 16 << 20,
    BUDGET_BYTES_PER_CELL = 160,
};

#define NO_REMAINDER UINT32_MAX
#define GONE UINT32_MAX

struct cursor {
    uint32_t clause;
    uint32_t offset; /* from the start of its head */
};

struct group {
    struct cursor *cursors;
    struct split *splits;
    struct group *next; /* in its bucket */
    uint32_t count;
    uint32_t symbol; /* what its heads have in common; CELL_VARIABLE for any variable */
};

struct split {
    struct split *next; /* of the same group */
    uint32_t skipped;
    /* The parts are chained by symbol modulo the buckets. Symbols are numbered as they are read, so
     * a walk through a large relation stays in the processor's cache. */
    uint32_t bucket_count;
    struct group *buckets[];
};

/* The part of the goal that is still to be matched: some arguments, then those outside them. */
struct remainder {
    struct arguments arguments;
    uint32_t outer; /* in the index's `remainders`, where branches share it */
};

struct branch {
    struct group *group;
    struct remainder remainder;
};

struct keyed_cursor {
    uint32_t symbol;
    struct cursor cursor;
};

struct clause_index {
    const struct predicate *predicate;
    struct arena tree;
    size_t budget;
    struct group root;

    const struct cell **clauses; /* the tree's, as they were numbered when it was begun */
    uint32_t *places;            /* of each in the predicate now, or GONE */
    uint32_t first_outside;      /* the predicate's clauses from here on are not in the tree */
    uint64_t wasted;             /* candidates offered from outside, or found to have gone */

    /* Scratch. */
    VECTOR(struct branch) branches;
    VECTOR(struct remainder) remainders;
};

static const struct cell *head_of(const struct clause_index *index, uint32_t clause)
{
    return clause_head(index->clauses[clause]);
}

static void reset_tree(struct clause_index *index)
{
    arena_free(&index->tree);
    uint32_t count = (uint32_t)index->predicate->clauses.count;
    struct cursor *cursors = arena_allocate(&index->tree, count * sizeof *cursors);
    index->root = (struct group){.cursors = cursors, .count = count};
    index->budget = BUDGET_BYTES;
    index->clauses = arena_allocate(&index->tree, count * sizeof(const struct cell *));
    index->places = arena_allocate(&index->tree, count * sizeof *index->places);
    index->first_outside = count;
    index->wasted = 0;
    for (uint32_t clause = 0; clause < count; clause++) {
        index->clauses[clause] = index->predicate->clauses.items[clause].term;
        index->places[clause] = clause;
        cursors[clause] = (struct cursor){.clause = clause, .offset = 1};
        index->budget += (size_t)head_of(index, clause)->size * BUDGET_BYTES_PER_CELL;
    }
}

struct clause_index *clause_index_new(const struct predicate *predicate)
{
    struct clause_index *index = allocate(1, sizeof *index);
    index->predicate = predicate;
    reset_tree(index);
    return index;
}

void clause_index_free(struct clause_index *index)
{
    if (!index) {
        return;
    }
    arena_free(&index->tree);
    VECTOR_FREE(index->branches);
    VECTOR_FREE(index->remainders);
    free(index);
}

/* Updates keep the order of the clauses, so the two lists can be read side by side. */
void clause_index_follow(struct clause_index *index, size_t unchanged)
{
    if (unchanged >= index->first_outside) {
        return;
    }
    const struct predicate *predicate = index->predicate;
    uint32_t place = 0;
    for (uint32_t clause = 0; clause < index->root.count; clause++) {
        bool has_stayed = place < predicate->clauses.count &&
                          predicate->clauses.items[place].term == index->clauses[clause];
        index->places[clause] = has_stayed ? place++ : GONE;
    }
    index->first_outside = place;
}

/* ---- Splitting */

/* Skips some terms, and then reads one symbol. */
static struct keyed_cursor advance(const struct clause_index *index, struct cursor cursor,
                                   uint32_t skipped)
{
    const struct cell *head = head_of(index, cursor.clause);
    const struct cell *cell = head + cursor.offset;
    for (uint32_t i = 0; i < skipped; i++) {
        cell = term_next(cell);
    }
    cursor.offset = (uint32_t)(cell + 1 - head);
    return (struct keyed_cursor){cell_is_variable(cell) ? CELL_VARIABLE : cell->symbol, cursor};
}

/* Where the part with this symbol is, or would be linked. */
static struct group **link_to_part(struct split *split, uint32_t symbol)
{
    struct group **link = &split->buckets[symbol % split->bucket_count];
    while (*link && (*link)->symbol != symbol) {
        link = &(*link)->next;
    }
    return link;
}

static struct group *part_for(struct clause_index *index, struct split *split, uint32_t symbol)
{
    struct group **link = link_to_part(split, symbol);
    if (!*link) {
        *link = arena_allocate(&index->tree, sizeof **link);
        (*link)->symbol = symbol;
    }
    return *link;
}

/* Counts each part's heads, and then deals them out. */
static void fill_parts(struct clause_index *index, const struct group *group, struct split *split)
{
    for (uint32_t i = 0; i < group->count; i++) {
        part_for(index, split, advance(index, group->cursors[i], split->skipped).symbol)->count++;
    }
    for (uint32_t i = 0; i < group->count; i++) {
        struct keyed_cursor keyed = advance(index, group->cursors[i], split->skipped);
        struct group *part = part_for(index, split, keyed.symbol);
        if (!part->cursors) {
            part->cursors = arena_allocate(&index->tree, part->count * sizeof *part->cursors);
            part->count = 0;
        }
        part->cursors[part->count++] = keyed.cursor;
    }
}

static struct split *split_of(struct clause_index *index, struct group *group, uint32_t skipped)
{
    for (struct split *split = group->splits; split; split = split->next) {
        if (split->skipped == skipped) {
            return split;
        }
    }
    uint32_t buckets = group->count | 1;
    struct split *split =
        arena_allocate(&index->tree, sizeof *split + buckets * sizeof(struct group *));
    split->skipped = skipped;
    split->bucket_count = buckets;
    fill_parts(index, group, split);
    split->next = group->splits;
    group->splits = split;
    return split;
}

/* ---- Searching */

/* Steps to the goal's next term that is not a variable, counting those that are. */
static bool next_bound_term(const struct clause_index *index, struct unifier *unifier,
                            struct remainder *remainder, node_t *term, uint32_t *skipped)
{
    for (;;) {
        if (remainder->arguments.next < remainder->arguments.end) {
            *term = unifier_next_argument(unifier, &remainder->arguments);
            if (!cell_is_variable(&unifier->nodes.items[*term].cell)) {
                return true;
            }
            ++*skipped;
        } else if (remainder->outer != NO_REMAINDER) {
            *remainder = index->remainders.items[remainder->outer];
        } else {
            return false;
        }
    }
}

static bool is_cheap_to_try(const struct clause_index *index, const struct group *group)
{
    bool cheap = group->count <= FEW_CLAUSES;
    for (uint32_t i = 0; cheap && i < group->count; i++) {
        cheap = index->clauses[group->cursors[i].clause]->size <= SHORT_CLAUSE_CELLS;
    }
    return cheap;
}

/* Replaces a branch with its narrower ones. Fails if it is not worth narrowing, or cannot be. */
static bool narrow(struct clause_index *index, struct unifier *unifier, struct branch branch)
{
    node_t term = 0;
    uint32_t skipped = 0;
    if (is_cheap_to_try(index, branch.group) ||
        !next_bound_term(index, unifier, &branch.remainder, &term, &skipped)) {
        return false;
    }
    struct split *split = split_of(index, branch.group, skipped);
    struct group *variables = *link_to_part(split, CELL_VARIABLE);
    if (variables) {
        VECTOR_PUSH(index->branches, (struct branch){variables, branch.remainder});
    }
    struct group *same = *link_to_part(split, unifier->nodes.items[term].cell.symbol);
    if (same) {
        struct remainder inside = {unifier_arguments(unifier, term),
                                   (uint32_t)index->remainders.count};
        VECTOR_PUSH(index->remainders, branch.remainder);
        VECTOR_PUSH(index->branches, (struct branch){same, inside});
    }
    return true;
}

size_t clause_index_search(struct clause_index *index, struct unifier *unifier, node_t goal,
                           origin_vector *candidates)
{
    size_t outside = index->predicate->clauses.count - index->first_outside;
    index->wasted += outside;
    if (index->tree.used > index->budget || index->wasted > index->root.count) {
        outside = 0;
        reset_tree(index);
    }
    index->remainders.count = 0;
    struct remainder whole = {unifier_arguments(unifier, goal), NO_REMAINDER};
    VECTOR_PUSH(index->branches, (struct branch){&index->root, whole});
    size_t count = outside;
    for (uint32_t i = 0; candidates && i < outside; i++) {
        VECTOR_PUSH(*candidates, index->first_outside + i);
    }
    while (index->branches.count > 0) {
        struct branch branch = VECTOR_POP(index->branches);
        if (narrow(index, unifier, branch)) {
            continue;
        }
        count += branch.group->count;
        for (uint32_t i = 0; candidates && i < branch.group->count; i++) {
            uint32_t place = index->places[branch.group->cursors[i].clause];
            if (place == GONE) {
                index->wasted++;
                count--;
            } else {
                VECTOR_PUSH(*candidates, place);
            }
        }
    }
    return count;
}
