/* What a software method is, and what it has to work with.
 *
 * A method joins two tables on their keys. It finds the pairs of rows whose keys unify, and hands
 * each over with the unifier in the bindings. Everything else about a query is the executor's.
 */
#ifndef KBSIM_MODELS_SOFTWARE_METHOD_H
#define KBSIM_MODELS_SOFTWARE_METHOD_H

#include "models/query/plan.h"
#include "models/software/join_trace.h"
#include "models/software/parameters.h"
#include "models/unify/bindings.h"
#include "models/unify/small_tally.h"

/* sim/software/statistics.c gives their meanings. */
struct index_counts {
    uint64_t candidates, unified, derived, code_rejections, tree_rejections, tree_steps;
    uint64_t permanent_steps, extraction_steps, machine_ns;
    uint64_t build_steps, search_steps, unify_steps, backtracks;
    uint64_t joins, rows, indexed_rows, indexed_cells, ordered_cells, probes, probe_cells;
    uint64_t sort_moves, key_pairs, compiled_cells, fast_pairs, fast_steps, result_cells,
        copied_cells;
    uint64_t tuple_cells, trie_cells, term_cells, substitution_cells, link_cells;
};

struct index_context {
    const struct index_method *method;
    const struct index_parameters *parameters;
    const struct symbols *symbols;
    const struct lattice_parameters *lattice;
    void *poll_context;
    bool (*poll)(void *poll_context, struct error *error); /* false stops the work; may be NULL */
    void *machine; /* TR-402's, with the function that returns a join's time on it; or NULL */
    uint64_t (*run_machine)(void *machine, const struct join_trace *trace);

    struct error *error; /* of the call in progress */
    struct index_counts counts;
    struct bindings bindings;
    uint64_t next_poll; /* in steps */
    void *shared;       /* the method's, for all its indexes; may be NULL */
};

/* A key is one term whose arguments are the join attributes. Its root is no real symbol. */
#define KEY_SYMBOL SYMBOL_NO_BODY

/* The key, then the other attributes. Variables are numbered by first appearance, so two keys that
 * are variants are equal cell for cell. */
struct row {
    const struct cell *key; /* NULL once deleted; a row's number is never used again */
    uint32_t cell_count;
    uint32_t key_variables : 31;
    uint32_t is_ground : 1;
};

/* A relation laid out for one choice of join attributes. */
struct table {
    struct operand layout;
    uint32_t keys;
    bool is_stored;         /* it is a predicate of the knowledge base, and no query's result */
    uint32_t origin_width;  /* the clauses that each row came from */
    uint32_t max_variables; /* in a row */
    uint32_t live_rows;
    uint64_t key_cells; /* of the live rows */
    VECTOR(struct row) rows;
    item_vector origins;
    VECTOR(const struct small_cell *) small_keys[2]; /* by side and row; NULL until needed */
    VECTOR(const struct small_tally *) tallies[2];   /* the same */
    struct arena cells;
    void *index; /* the method's; NULL until it is first asked for */
};

enum side {
    PROBING,
    STORED, /* the table more worth indexing, since it lasts longer or is larger */
};

/* One join in progress. */
struct pairing {
    struct index_context *context;
    struct table *tables[2];
    uint32_t frames[2]; /* in which each side's row is read; a method may move them */
    void *owner;
    bool (*take)(void *owner, const uint32_t rows[2]);
    /* If not NULL, a pair may be counted here and not taken, when its result is known to have no
     * more than `safe_cells`. A larger one may pass a limit, which only building it shows. */
    uint64_t *count;
    uint64_t safe_cells;
    bool keeps_key[2]; /* by side: it is part of the result */
};

/* All but `join` are NULL if it keeps no index. */
struct index_method {
    void *(*create)(struct index_context *context, uint32_t keys);
    void (*insert)(void *index, uint32_t row, const struct cell *key);
    void (*remove)(void *index, uint32_t row);
    void (*destroy)(void *index);
    bool (*join)(struct pairing *pairing); /* neither table is empty */
    void (*count_storage)(const void *index, struct index_counts *counts); /* may be NULL */
    void (*destroy_shared)(void *shared); /* at the end, before the indexes; may be NULL */
};

extern const struct index_method nested_method, sort_method, trie_method, lattice_method,
    lattice_up_method, prefix_net_method, outline_method, hash_method;

static inline uint64_t index_steps(const struct index_context *context)
{
    const struct index_counts *counts = &context->counts;
    return counts->build_steps + counts->search_steps + counts->candidates + counts->tuple_cells +
           context->bindings.steps;
}

bool index_poll_now(struct index_context *context);

/* Call it often: it is cheap. False, with the error set, if the work must stop. */
static inline bool index_poll(struct index_context *context)
{
    return index_steps(context) < context->next_poll || index_poll_now(context);
}

/* False, with the error set, if so many more would pass index.max_candidates. */
bool index_allows_candidates(struct index_context *context, uint64_t more);

static inline void index_insert(struct index_context *context, void *index, uint32_t row,
                                const struct cell *key)
{
    context->method->insert(index, row, key);
    context->counts.indexed_rows++;
    context->counts.indexed_cells += key->size;
}

/* Inserts the rows and returns the index. If the work must stop, it destroys that and returns NULL.
 */
void *table_fill_index(struct index_context *context, const struct table *table, void *index);

/* The index of one side, built if need be. NULL if the work must stop. */
void *pairing_index(struct pairing *pairing, enum side side);

static inline const struct cell *pairing_key(const struct pairing *pairing, enum side side,
                                             uint32_t row)
{
    return pairing->tables[side]->rows.items[row].key;
}

/* The first of a row's cells that go into the result. */
static inline uint32_t pairing_result_start(const struct pairing *pairing, enum side side,
                                            const struct row *row)
{
    return pairing->keeps_key[side] ? 1 : row->key->size;
}

/* A row with no variable goes into a result as a plain copy, which costs less. */
static inline void pairing_count_copy(const struct pairing *pairing, enum side side,
                                      uint32_t number)
{
    const struct row *row = &pairing->tables[side]->rows.items[number];
    pairing->context->counts.copied_cells +=
        row->is_ground ? row->cell_count - pairing_result_start(pairing, side, row) : 0;
}

/* Calls `search` for each row of the probing side. */
bool pairing_probe_each(struct pairing *pairing,
                        bool (*search)(struct pairing *pairing, uint32_t row));

/* Hands over a pair whose unifier is in the bindings. False only if the work must stop. */
bool pairing_take(struct pairing *pairing, uint32_t probing, uint32_t stored);

/* Unifies two rows' keys in full, and leaves the unifier in the bindings. After a failure, undo. */
bool pairing_unify(struct pairing *pairing, uint32_t probing, uint32_t stored);

/* For a filter: unifies a candidate's keys in full, and hands it over if that succeeds. */
bool pairing_try(struct pairing *pairing, uint32_t probing, uint32_t stored);

/* Replaces `attributes` with the key's. */
void key_attributes(const struct cell *key, term_vector *attributes);

#endif
