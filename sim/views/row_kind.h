/* The kinds of row in a view, and the text that each shows for a value. */
#ifndef KBSIM_VIEWS_ROW_KIND_H
#define KBSIM_VIEWS_ROW_KIND_H

#include "views/legend.h"

struct row_kind {
    const char *name;
    uint32_t width; /* of one field of the signal; 0 for all of it */
    /* Appends the text and returns its background. If NULL, GTKWave shows a number. */
    const char *(*spell)(const struct legend *legend, uint64_t value, text_buffer *text);
};

/* NULL if there is none of that name. */
const struct row_kind *row_kind_find(const char *name);

/* X11's names, as GTKWave takes them. */
#define COLOUR_NONE "black"
#define COLOUR_CONTROL "DarkSlateBlue"

#endif
