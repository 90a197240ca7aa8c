#include "reproduce/morita_reproductions.h"

#include "reproduce/experiment.h"
#include "ue/ue_engine.h"

const struct reproduction morita_reproductions[] = {
    {"figure1", "Morita et al., Figure 1: resolution as restriction and join",
     "Restricting KB1 gives the two tuples of KB2, and joining those with KB1 the two of KB3.",
     false, reproduce_figure1},
    {"pairs", "Morita et al., section 3.2: the pairs that each order omits",
     "Level order should omit more pairs in general. No figure is given.", false, reproduce_pairs},
    {"elements", "Morita et al., Figure 11: time against unification elements",
     "Elements can be joined in a ring or by a network. No times are given.", false,
     reproduce_elements},
    {"engines", "Morita et al., Figure 5: speed-up against engines",
     "Several engines share a multiport page memory. No times are given.", false,
     reproduce_engines},
    {0},
};

json_t *engine_experiment(const struct laboratory *laboratory, const struct parameters *parameters,
                          const char *program, const char *query, text_buffer *answers,
                          struct error *error)
{
    struct laboratory without_microcode = *laboratory;
    without_microcode.microcode = NULL;
    return experiment_run(
        &(struct experiment){&ue_engine, session_join, parameters, program, query, answers},
        &without_microcode, error);
}
