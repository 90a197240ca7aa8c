#include "reproduce/software_reproductions.h"

#include "reproduce/experiment.h"

const struct reproduction software_reproductions[] = {
    {"trie-trace", "Yokota et al., section 3.2: comparisons and backtracks",
     "The trie cuts 20 comparisons and 6 backtracks to 11 and 4.", false, reproduce_trie_trace},
    {"trie-search", "Yokota et al., Figures 9 to 12: searching relations of types A to D",
     "With the index, type A grows with the tuples, type B hardly grows, and types C and D are "
     "almost level.",
     false, reproduce_trie_search},
    {"trie-insert", "Yokota et al., Figure 13: the index's share of an insertion",
     "Insertion is timed on the authors' prototype, which cannot be repeated.", false,
     reproduce_trie_insert},
    {"blocks", "Henschen et al., Examples 1 to 5: unifiers as blocks, and their lifting",
     "Five worked examples give the blocks and their positions.", false, reproduce_blocks},
    {"storage", "Henschen et al., section 5: terms stored as substitutions",
     "Terms can be stored as substitutions. No data are given.", false, reproduce_storage},
    {"outlines", "Henschen et al., section 6: the accuracy of outlines",
     "Outlines eliminate 80 to 95% of the pairs, on data that are not given.", false,
     reproduce_outlines},
    {"operators", "Ohmori and Tanaka, section 2: join, selection and the I-operator",
     "Each operator has a worked example.", false, reproduce_operators},
    {0},
};

json_t *software_experiment(const struct laboratory *laboratory, const struct engine *engine,
                            const struct parameters *parameters, const char *program,
                            const char *query, struct error *error)
{
    struct laboratory without_microcode = *laboratory;
    without_microcode.microcode = NULL;
    return experiment_run(
        &(struct experiment){engine, session_join, parameters, program, query, NULL},
        &without_microcode, error);
}

void set_beside_paper(struct laboratory *laboratory, const char *what, const char *paper,
                      const char *measured)
{
    text_format(laboratory->page, "%s\n  paper     %s\n  measured  %s\n", what, paper, measured);
    json_object_set_new(laboratory->statistics, what,
                        json_pack("{ssss}", "paper", paper, "measured", measured));
    if (strcmp(paper, measured) != 0) {
        text_format(&laboratory->summary, "%s%s",
                    laboratory->summary.count ? ", " : "not as in the paper: ", what);
        laboratory->finding = FINDING_DIFFERS;
    }
}
