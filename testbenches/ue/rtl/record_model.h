/* A plain C model of terms, records and sorted runs as the engine's streams carry them. */
#ifndef KBSIM_TESTBENCHES_UE_RTL_RECORD_MODEL_H
#define KBSIM_TESTBENCHES_UE_RTL_RECORD_MODEL_H

#include "testbenches/ue/rtl/bench.h"

/* The side-band bits of ue_pkg::trie_t, with the sorter's flag above them, and of record_t. */
#define LEAF_POSITION ((uint64_t)UE_RECORD_WORDS - 1)
#define TRIE_LAST ((uint64_t)UE_RECORD_WORDS << UE_WORD_BITS)
#define ENDS_RUN (TRIE_LAST << 1)
#define TRIE_END (TRIE_LAST | word_mark(UE_MARK_END, 0))
#define RECORD_KEY (UINT64_C(1) << UE_WORD_BITS)
#define RECORD_LAST (RECORD_KEY << 1)
#define RECORD_END (RECORD_LAST | word_mark(UE_MARK_END, 0))

struct word_shape {
    uint32_t size;             /* past this many symbols a term gets only leaves */
    uint32_t variable_percent; /* of leaves */
    uint32_t variables;
};

/* Appends a term in family order. */
void random_words(struct random *random, struct word_shape shape, stream *to);

/* The index after the term that starts at `start`; past the string's end if it was cut short. */
size_t term_end(const stream *string, size_t start);

struct record {
    uint32_t id;
    stream terms; /* the key in family order */
    stream key;   /* as it is sorted */
    stream payload;
};

typedef VECTOR(struct record) record_vector;

/* Fills in `key`, and numbers the variables as the preprocess unit must. */
void record_complete(struct record *record, bool level_order);

record_vector random_records(struct random *random, size_t count, uint32_t keys, uint32_t others,
                             struct word_shape shape, bool level_order);

/* Adds a record to each side. Their one key unifies by `bindings` bindings, at most 127, of
 * variables from either side, each to a ground term of any symbols. One term, at a random place,
 * has `longest` symbols. A variable comes again in its record's one other attribute. */
void add_unifiable_records(struct random *random, uint32_t bindings, uint32_t longest,
                           bool level_order, record_vector sides[2]);
void records_free(record_vector *records);

size_t record_words(const struct record *record);

/* The definition, with none of the pair generation unit's method. */
bool prefixes_are_compatible(const struct record *a, const struct record *b);

/* Descending by key, then ascending by id. */
void records_sort(struct record *records, size_t count);

/* Appends the trie walk of sorted records. */
void append_run(const struct record *records, size_t count, stream *to);

/* Appends a record as the pair generation unit gives it out on the left (0) or right (1). */
void append_record(const struct record *record, int side, stream *to);

#endif
