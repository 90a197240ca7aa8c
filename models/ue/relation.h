/* A term relation as the control processor keeps it: tuples of words in the page memory, and in
 * its own memory the few that words cannot express.
 *
 * A tuple in pages is a tuple word, then its attributes in family order; partner marks within it
 * mean nothing. Its id is its place in the pages. The others' ids start at WIDE_TUPLE.
 */
#ifndef KBSIM_MODELS_UE_RELATION_H
#define KBSIM_MODELS_UE_RELATION_H

#include "models/term/term.h"
#include "models/ue/page_memory.h"
#include "models/ue/value_profile.h"

#define WIDE_TUPLE (UINT32_C(1) << 31)

typedef VECTOR(uint32_t) id_vector;

struct tuple_place {
    uint32_t page, offset;
    uint64_t slots_before; /* filled in by the relation */
};

struct relation {
    struct page_memory *memory;
    const struct symbols *symbols;
    uint32_t attributes;
    uint32_t origin_count; /* the clauses that each tuple was made from */

    page_list pages;
    VECTOR(struct tuple_place) places;
    id_vector origins;
    uint64_t slots, longest_slots; /* of the sorter, at most: for all tuples, and for any one */
    bool starts_on_disk;           /* so its pages get no frames */
    bool borrows_pages;            /* so it does not release them */
    bool is_in_key_order;          /* so tuples that match alike lie together */
    VECTOR(struct value_profile) profiles; /* by attribute */

    cell_vector wide_cells;
    VECTOR(size_t) wide_ends;
    id_vector wide_origins;
};

struct relation relation_new(struct page_memory *memory, const struct symbols *symbols,
                             uint32_t attributes, uint32_t origin_count);
void relation_set_attributes(struct relation *relation, uint32_t attributes);
void relation_free(struct relation *relation);

static inline size_t relation_size(const struct relation *relation)
{
    return relation->places.count + relation->wide_ends.count;
}

/* The control processor does not read the results that the engine builds. So it takes them to be as
 * open as the most open attribute of the clauses that they came from. */
void relation_inherit_profile(struct relation *result, const struct relation *input);

bool relation_fits_words(const struct relation *relation, const struct cell *cells, size_t count);

/* Adds a forest of attributes whose variables are numbered by first appearance. */
bool relation_append(struct relation *relation, const struct cell *cells, size_t count,
                     const uint32_t *origins, struct error *error);

/* Enters a tuple of `symbols` symbols that already lies in the pages. */
bool relation_enter(struct relation *relation, struct tuple_place place, size_t symbols,
                    const uint32_t *origins, struct error *error);

/* Moves the pages of `part`, which has no wide tuples, to the end of the relation. */
bool relation_absorb(struct relation *relation, struct relation *part, struct error *error);

/* Adds all the tuples of `part`, which keeps its pages. */
bool relation_borrow(struct relation *relation, const struct relation *part, struct error *error);

/* Of the tuples in pages from `first` up to `end`, which is not the same. */
struct page_span relation_span(const struct relation *relation, uint32_t first, uint32_t end);
uint64_t relation_slots(const struct relation *relation, uint32_t first, uint32_t end);

/* The end of the most tuples from `first` that fit `slots`; at least one. */
uint32_t relation_cut(const struct relation *relation, uint32_t first, uint64_t slots);

/* These two are for a relation whose tuples are clauses, in order. The first gives the page in
 * which the tuples from that clause on start, or would. The second drops those tuples. */
size_t relation_first_page_from(const struct relation *relation, uint32_t clause);
void relation_truncate(struct relation *relation, uint32_t clause);

/* Replaces `cells` with a tuple's attributes. */
void relation_read(const struct relation *relation, uint32_t id, cell_vector *cells);
const uint32_t *relation_origins(const struct relation *relation, uint32_t id);

/* The cell for a symbol word, with its size still to be measured. */
struct cell cell_from_word(uint32_t word);

#endif
