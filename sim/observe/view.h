/* What GTKWave needs to show a waveform as text. A view watches its rows as the waveform is
 * written, and then puts a save file and its tables in a folder beside it. */
#ifndef KBSIM_SIM_OBSERVE_VIEW_H
#define KBSIM_SIM_OBSERVE_VIEW_H

#include "sim/observe/legend.h"
#include "sim/observe/view_layout.h"
#include "sim/observe/waveform.h"

/* The width of a clock. */
enum {
    FITTED_PIXELS = 0,  /* room for the longest symbol that is shown, up to WORD_PIXELS */
    WORD_PIXELS = 86,   /* room for a symbol of a dozen letters */
    DELAY_PIXELS = 250, /* room for the delays within it */
};

struct view_setup {
    const char *layout; /* the text of a file in traces/ */
    uint32_t copies;    /* of a repeated group */
    uint32_t clock_ns, clock_pixels;
    struct legend legend; /* what it points to must last while the model runs */
};

struct view;

struct view *view_new(const struct view_setup *setup, struct waveform *waveform);
void view_free(struct view *view);

/* Writes the folder, and prints the command that opens it. Failure is only a warning, since the
 * waveform is whole. */
void view_save(struct view *view, const char *waveform_path);

#endif
