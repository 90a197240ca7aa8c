/* What GTKWave needs to show a waveform as text. A view watches its rows as the waveform is
 * written, and then puts a save file and its tables in a folder beside it. */
#ifndef KBSIM_VIEWS_VIEW_H
#define KBSIM_VIEWS_VIEW_H

#include "output/waveform.h"
#include "views/layout.h"
#include "views/legend.h"

struct view_setup {
    enum view_name name;
    uint32_t copies; /* of a repeated group */
    uint32_t clock_ns;
    struct legend legend; /* what it points to must last while the model runs */
};

struct view;

struct view *view_new(const struct view_setup *setup, struct waveform *waveform);
void view_free(struct view *view);

/* Writes the folder, and prints the command that opens it. Failure is only a warning, since the
 * waveform is whole. */
void view_save(struct view *view, const char *waveform_path);

#endif
