/* What a machine's words stand for, as text for the views and the log. Each machine brings its own
 * kinds of row. */
#ifndef KBSIM_SIM_OBSERVE_LEGEND_H
#define KBSIM_SIM_OBSERVE_LEGEND_H

#include "models/support/text.h"
#include "models/term/symbols.h"

/* The user's names for the variables of two terms: the first's, and then the second's. */
enum {
    TERM_VARIABLES = 64 /* at most */
};

/* Starts as {0}. */
struct variable_names {
    const char *texts[2 * TERM_VARIABLES];
    uint8_t primes[2 * TERM_VARIABLES]; /* tell it from others of the same name */
};

/* Does nothing if the variable has a name, or if `name` is NULL or `_`. */
void variable_names_set(struct variable_names *names, uint32_t variable, const char *name);

/* False if it has none. */
bool variable_names_spell(const struct variable_names *names, uint32_t variable, text_buffer *text);

struct legend {
    const struct row_kind *kinds;       /* ends with a NULL name */
    const struct symbols *symbols;      /* or NULL */
    const struct microprogram *program; /* or NULL */
    const char *const *atoms;           /* stand in for `symbols` on a bench */
    uint32_t atom_count;
    const struct variable_names *variables; /* or NULL */
};

struct row_kind {
    const char *name;
    uint32_t width; /* of one field of the signal; 0 for all of it */
    /* Appends the text and returns its background. If NULL, GTKWave shows a number. */
    const char *(*spell)(const struct legend *legend, uint64_t value, text_buffer *text);
};

/* NULL if there is none of that name. */
const struct row_kind *row_kind_find(const struct legend *legend, const char *name);

enum {
    MAX_SYMBOL_BYTES = 80
};

/* False if there is no such symbol: an idle bus may hold any bits, and a faulty one too. */
bool name_symbol(const struct legend *legend, symbol_t symbol, text_buffer *text);
/* By its term's letter and its number, as L1. If the legend has names: by its name, or as _L1. */
void name_variable(const struct legend *legend, uint32_t variable, const char letters[2],
                   uint32_t per_term, text_buffer *text);
void name_unknown(uint32_t word, text_buffer *text);

/* X11's names, as GTKWave takes them. */
#define COLOUR_NONE "black"
#define COLOUR_CONTROL "DarkSlateBlue"
#define COLOUR_SYMBOL "DarkGreen"
#define COLOUR_VARIABLE "SaddleBrown"
#define COLOUR_MARK "gray30"
#define COLOUR_FAILURE "DarkRed"

#endif
