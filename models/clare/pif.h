/* The pseudo in-line format (PIF) of the paper's appendix: terms as 32-bit words of tag and
 * content.
 *
 * A record is a header, the head's arguments, the body if there is one, and then a heap. An
 * argument that is a structure or list of up to 31 elements is in line: its elements follow it, and
 * then an open list's tail. Any other structure or list is a pointer, whose extension word gives
 * the place of its members in the heap; a list's start with their true number.
 */
#ifndef KBSIM_MODELS_CLARE_PIF_H
#define KBSIM_MODELS_CLARE_PIF_H

#include "generated/clare_defs.h"
#include "models/term/knowledge_base.h"

#define PIF_CONTENT_MASK ((UINT32_C(1) << CLARE_TAG_SHIFT) - 1)
#define PIF_MAX_CLAUSES (PIF_CONTENT_MASK + 1) /* a header's content is its clause's number */

enum {
    PIF_WORD_BYTES = 4,
    PIF_INTEGER_BITS = 28,
};

static inline uint32_t pif_word(uint32_t tag, uint32_t content)
{
    return tag << CLARE_TAG_SHIFT | content;
}

static inline uint32_t pif_tag(uint32_t word)
{
    return word >> CLARE_TAG_SHIFT;
}

static inline uint32_t pif_content(uint32_t word)
{
    return word & PIF_CONTENT_MASK;
}

/* CLARE_TAG_STRUCTURE, CLARE_TAG_OPEN_LIST or CLARE_TAG_CLOSED_LIST; 0 for any other word. */
static inline uint32_t pif_complex_type(uint32_t word)
{
    return pif_tag(word) & CLARE_TAG_CLOSED_LIST;
}

static inline bool pif_is_in_line(uint32_t word)
{
    return pif_complex_type(word) && (pif_tag(word) & CLARE_TAG_IN_LINE);
}

static inline bool pif_is_pointer(uint32_t word)
{
    return pif_complex_type(word) && !pif_is_in_line(word);
}

/* Of a structure or list. */
static inline uint32_t pif_count(uint32_t word)
{
    return pif_tag(word) & CLARE_MAX_COUNT;
}

/* Not the anonymous one. */
static inline bool pif_is_variable(uint32_t word)
{
    return (pif_tag(word) & ~(uint32_t)(CLARE_TAG_FIRST | CLARE_TAG_OF_QUERY)) ==
           CLARE_TAG_VARIABLE;
}

static inline bool pif_is_integer(uint32_t word)
{
    return word >> PIF_INTEGER_BITS == pif_word(CLARE_TAG_INTEGER, 0) >> PIF_INTEGER_BITS;
}

static inline int32_t pif_integer(uint32_t word)
{
    int32_t sign = INT32_C(1) << (PIF_INTEGER_BITS - 1);
    return ((int32_t)(word & (uint32_t)(2 * sign - 1)) ^ sign) - sign;
}

/* With the header. */
static inline uint32_t pif_record_words(uint32_t header)
{
    return pif_tag(header) % CLARE_RECORD_WORDS + 1;
}

/* Returns the record's length, or 0 if the clause is too long for one or has a symbol whose number
 * does not fit a word. */
uint32_t pif_encode_clause(const struct symbols *symbols, const struct cell *clause,
                           uint32_t number, uint32_t record[CLARE_RECORD_WORDS]);

/* The Query Memory's words, the last of them the end word; returns their number. They have no
 * extensions and no heap, which FS2 would not read. Whatever does not fit is left out or made
 * anonymous, so that it matches anything. */
uint32_t pif_encode_query(const struct symbols *symbols, const struct cell *goal,
                          uint32_t words[CLARE_QUERY_SCRATCH]);

/* For each cell that one of those two gives out, its variable's first occurrence in `term`. Returns
 * how many there are. */
uint32_t pif_list_variables(const struct symbols *symbols, const struct cell *term, bool is_query,
                            const struct cell *variables[CLARE_VARIABLES]);

/* Replaces `clause` with a record's clause, whose head is a `functor`. */
void pif_decode_clause(const struct symbols *symbols, symbol_t functor, const uint32_t *record,
                       cell_vector *clause);

#endif
