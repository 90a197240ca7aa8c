/* The rows of a view, as a file in traces/ lists them. docs/waveforms.md gives the notation. */
#ifndef KBSIM_SIM_OBSERVE_VIEW_LAYOUT_H
#define KBSIM_SIM_OBSERVE_VIEW_LAYOUT_H

#include "sim/observe/signals.h"

enum {
    MAX_GATES = 2
};

/* The nth field of a signal, from its low end. */
struct part {
    const struct signal *signal;
    uint32_t field;
};

struct view_row {
    const char *group, *label;
    const char *kind; /* of legend.h, or the values' names separated by commas */
    bool is_folded;   /* its group starts closed */
    bool is_cue;      /* not shown: the view opens where this is first high */
    struct part value, gates[MAX_GATES];
    uint32_t gate_count; /* the row is blank unless all of these bits are high */
};

struct layout {
    VECTOR(struct view_row) rows;
    VECTOR(char *) texts; /* that the rows point into */
};

/* A group with # in its heading is repeated for each of `copies`. */
struct layout layout_read(const char *source, uint32_t copies, struct signals *signals);
void layout_free(struct layout *layout);

#endif
