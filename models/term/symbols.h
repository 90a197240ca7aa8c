/* The symbol table. A symbol is a kind, a text and an arity; equal constants get one number. */
#ifndef KBSIM_MODELS_TERM_SYMBOLS_H
#define KBSIM_MODELS_TERM_SYMBOLS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Dense, from 0, in order of first appearance. */
typedef uint32_t symbol_t;

enum symbol_kind {
    SYMBOL_NAME,     /* an atom, or the name of a compound with one or more arguments */
    SYMBOL_RESERVED, /* a name that no quoted atom equals, such as [] */
    SYMBOL_INTEGER,  /* the text is the canonical decimal form */
    SYMBOL_FLOAT,    /* the text is the shortest form that reads back as the same value */
    SYMBOL_STRING,
};

/* Every table starts with these. */
enum {
    SYMBOL_NIL,     /* [] */
    SYMBOL_LIST,    /* '[|]'/2 */
    SYMBOL_COMMA,   /* ','/2 */
    SYMBOL_NECK,    /* ':-'/2 */
    SYMBOL_NO_BODY, /* fills the body attribute of a fact; no text reads as it */
};

struct symbols;

struct symbols *symbols_new(void);
void symbols_free(struct symbols *symbols);
size_t symbols_count(const struct symbols *symbols);

/* `text` is UTF-8 and may hold NUL. */
symbol_t symbol_intern(struct symbols *symbols, enum symbol_kind kind, const char *text,
                       size_t length, uint32_t arity);

/* As symbol_intern(), but returns SYMBOL_ABSENT rather than add a symbol. */
#define SYMBOL_ABSENT UINT32_MAX
symbol_t symbol_find(const struct symbols *symbols, enum symbol_kind kind, const char *text,
                     size_t length, uint32_t arity);

/* Whether the symbol is `name`/`arity`. */
bool symbol_is(const struct symbols *symbols, symbol_t symbol, const char *name, uint32_t arity);

/* A reserved name made from a stem and a number, for a relation that the program makes up. */
symbol_t symbol_numbered(struct symbols *symbols, const char *stem, uint32_t number,
                         uint32_t arity);

enum symbol_kind symbol_kind(const struct symbols *symbols, symbol_t symbol);
uint32_t symbol_arity(const struct symbols *symbols, symbol_t symbol);

/* The text is followed by a NUL and lasts as long as the table. `length` may be NULL. */
const char *symbol_text(const struct symbols *symbols, symbol_t symbol, size_t *length);

#endif
