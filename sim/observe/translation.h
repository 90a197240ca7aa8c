/* A table from which GTKWave shows text in place of a row's bits: one of its translate filter
 * files. It holds the values that occurred, so it grows with the waveform and not with the symbols.
 */
#ifndef KBSIM_SIM_OBSERVE_TRANSLATION_H
#define KBSIM_SIM_OBSERVE_TRANSLATION_H

#include "models/support/number_map.h"
#include "sim/observe/legend.h"

/* Rows share one if they have the same name for it. A value is the row's gates above its own bits.
 */
struct translation {
    char *file_name;
    const char *kind; /* as in struct view_row */
    uint32_t width, gate_count;
    struct number_map seen;
    text_buffer lines;
    size_t longest_symbol; /* in bytes */
};

void translation_note(struct translation *translation, const struct legend *legend, uint64_t value);
void translation_free(struct translation *translation);

#endif
