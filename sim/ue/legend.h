/* What the unification engine's words stand for, as text for the views and the log. */
#ifndef KBSIM_SIM_UE_LEGEND_H
#define KBSIM_SIM_UE_LEGEND_H

#include "models/syntax/writer.h"
#include "models/ue/parameters.h"
#include "sim/observe/view.h"

/* A word of the unification engine. Until pair generation its variables are V1, V2, ...; from there
 * on those of the left tuple are L1, L2, ... and those of the right R1, R2, ... */
void name_engine_word(const struct legend *legend, uint32_t word, bool is_paired,
                      text_buffer *text);

/* The terms of a pair as Prolog text; symbol by symbol if the words are not whole terms. */
void name_engine_terms(const struct legend *legend, struct writer *writer, const uint32_t *words,
                       size_t count, text_buffer *text);

/* The words after a unifier's head, as {L1 = a, R1 = g(a)}. */
void name_engine_unifier(const struct legend *legend, struct writer *writer, const uint32_t *words,
                         size_t count, text_buffer *text);

const char *verdict_name(uint32_t verdict);
const char *job_name(uint32_t job);

struct view_setup ue_view(const struct ue_parameters *ue, const struct symbols *symbols);

#endif
