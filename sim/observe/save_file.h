/* GTKWave's save file: the rows, their groups and tables, and where the window opens. */
#ifndef KBSIM_SIM_OBSERVE_SAVE_FILE_H
#define KBSIM_SIM_OBSERVE_SAVE_FILE_H

#include "sim/observe/translation.h"
#include "sim/observe/view_layout.h"

#define SAVE_FILE_NAME "view.gtkw"

/* A row whose signals are all in the waveform. */
struct shown_row {
    struct view_row row;
    uint32_t width;                  /* without the gates */
    struct translation *translation; /* NULL for a number */
    uint64_t changes;                /* of its signals, when they were last looked at */
};

typedef VECTOR(struct shown_row) shown_rows;

void save_file_write(const shown_rows *rows, uint64_t start_ns, uint32_t clock_ns,
                     uint32_t clock_pixels, text_buffer *text);

#endif
