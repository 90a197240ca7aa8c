/* A table, figure or claim of the papers, measured. */
#ifndef KBSIM_SIM_REPRODUCE_REPRODUCTION_H
#define KBSIM_SIM_REPRODUCE_REPRODUCTION_H

#include "sim/session/parameters.h"

/* Of several claims' findings, the reproduction has the last in this order. */
enum finding {
    FINDING_MEASURED,     /* the paper claims nothing that a run could pass or fail */
    FINDING_REPRODUCED,   /* the paper's result came out */
    FINDING_CONTRADICTED, /* it did not, by the figure and for the reason that kbsim records */
    FINDING_DIFFERS,      /* anything else: exit 1 on default parameters, a what-if on others */
};

struct reproduction_context {
    const struct parameters *parameters;
    const char *microcode;         /* the path given with --microcode, or NULL */
    struct supervisor *supervisor; /* with the waveform, if this reproduction is traced */
    bool is_what_if;               /* the parameters or the microcode are not the defaults */

    /* For the reproduction to fill in: */
    text_buffer *page;  /* goes to standard output */
    json_t *statistics; /* goes to --stats, under the reproduction's name */
    enum finding finding;
    text_buffer summary; /* one short line, without its newline */
    text_buffer reasons; /* the claims that are contradicted, and why */
};

typedef bool reproduction_run(struct reproduction_context *context, struct error *error);

reproduction_run reproduce_figure1, reproduce_pairs, reproduce_elements, reproduce_engines;
reproduction_run reproduce_sorters, reproduce_page_index, reproduce_speed_up,
    show_elements_on_formulas;
reproduction_run reproduce_table1, reproduce_levels, reproduce_fs2_rate, reproduce_fs1_rate,
    reproduce_false_drops, reproduce_modes, reproduce_modules;
reproduction_run reproduce_trie_trace, reproduce_trie_search, reproduce_trie_insert,
    reproduce_blocks, reproduce_storage, reproduce_outlines, reproduce_operators;
reproduction_run reproduce_lattice_tree, reproduce_sublattices, reproduce_lattice_pool;
reproduction_run reproduce_rule_graph, reproduce_materialised, reproduce_rule_join;

#endif
