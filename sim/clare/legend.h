/* What CLARE's words stand for, as text for the views and the log. */
#ifndef KBSIM_SIM_CLARE_LEGEND_H
#define KBSIM_SIM_CLARE_LEGEND_H

#include "firmware/microprogram.h"
#include "sim/observe/view.h"

/* A word of CLARE. The clause's variables are D1, D2, ... and the query's Q1, Q2, ... */
void name_clare_word(const struct legend *legend, uint32_t word, text_buffer *text);

/* By its cell in the DB Memory. */
void name_clare_variable(const struct legend *legend, uint32_t cell, text_buffer *text);

/* Of the control register. */
void name_clare_mode(uint32_t control, text_buffer *text);

struct view_setup fs2_view(uint32_t clock_ns, const struct symbols *symbols,
                           const struct microprogram *program);

/* Of the timing simulation, whose atoms have these names. */
struct view_setup table1_view(uint32_t clock_ns, const char *const *atoms, uint32_t atom_count);

#endif
