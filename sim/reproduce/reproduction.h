/* A table, figure or claim of the papers, measured. */
#ifndef KBSIM_REPRODUCE_REPRODUCTION_H
#define KBSIM_REPRODUCE_REPRODUCTION_H

#include "engine.h"
#include "term/text.h"

enum finding {
    FINDING_MEASURED,   /* the paper has no figure to compare with */
    FINDING_REPRODUCED, /* the paper's figures came out */
    FINDING_DIFFERS,    /* they did not: exit 1 on default parameters, a what-if on others */
};

struct laboratory {
    const struct parameters *parameters;
    const char *microcode;         /* the path given with --microcode, or NULL */
    struct supervisor *supervisor; /* with the waveform, if this reproduction is traced */

    /* For the reproduction to fill in: */
    text_buffer *page;  /* goes to standard output */
    json_t *statistics; /* goes to --stats, under the reproduction's name */
    enum finding finding;
    text_buffer summary; /* one short line, without its newline */
};

struct reproduction {
    const char *name;
    const char *title; /* names the paper and the place in it */
    const char *claim; /* what the paper says, to stand beside the summary */
    bool has_waveform;
    bool (*run)(struct laboratory *laboratory, struct error *error);
};

typedef VECTOR(const struct reproduction *) reproduction_vector;

/* In the order in which they run. The caller frees the vector. */
reproduction_vector all_reproductions(void);

#endif
