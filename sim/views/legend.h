/* What the hardware's words stand for, as text for the views and the log. */
#ifndef KBSIM_VIEWS_LEGEND_H
#define KBSIM_VIEWS_LEGEND_H

#include "microprogram.h"
#include "term/symbols.h"

struct writer;

struct legend {
    const struct symbols *symbols;      /* or NULL */
    const struct microprogram *program; /* or NULL */
    const char *const *atoms;           /* stand in for `symbols` on the TUE's bench */
    uint32_t atom_count;
};

/* A word of the unification engine. Until pair generation its variables are V1, V2, ...; from there
 * on those of the left tuple are L1, L2, ... and those of the right R1, R2, ... */
void name_engine_word(const struct legend *legend, uint32_t word, bool is_paired,
                      text_buffer *text);

/* The terms of a pair as Prolog text; symbol by symbol if the words are not whole terms. */
void name_engine_terms(const struct legend *legend, struct writer *writer, const uint32_t *words,
                       size_t count, text_buffer *text);

const char *verdict_name(uint32_t verdict);
const char *job_name(uint32_t job);

/* A word of CLARE. The clause's variables are D1, D2, ... and the query's Q1, Q2, ... */
void name_clare_word(const struct legend *legend, uint32_t word, text_buffer *text);

/* Of the control register. */
void name_clare_mode(uint32_t control, text_buffer *text);

#endif
