/* The user's names for the variables of a tuple in the engine. The engine has renumbered them, but
 * each attribute is an instance of an argument of some clause or goal, and a variable takes the
 * name of the one in the same place there. */
#ifndef KBSIM_SIM_UE_REPLAY_TUPLE_NAMES_H
#define KBSIM_SIM_UE_REPLAY_TUPLE_NAMES_H

#include "models/ue/join_task.h"
#include "sim/observe/legend.h"
#include "sim/ue/engine_signals.h"

/* Where an attribute came from. With neither a predicate nor a goal, it has no names. */
struct attribute_source {
    const struct predicate *predicate;
    uint32_t origin; /* which of the tuple's clauses is that predicate's */
    const struct cell *goal;
    uint32_t argument;
};

typedef VECTOR(struct attribute_source) attribute_sources;

/* Starts with only `symbols` and `source_names`. */
struct tuple_namer {
    const struct symbols *symbols;
    const struct source_names *source_names;
    const struct join_task *task;
    attribute_sources sources[SIDES];
};

/* The task must last while its tuples are named. */
void tuple_namer_begin(struct tuple_namer *namer, const struct join_task *task);
void tuple_namer_free(struct tuple_namer *namer);

/* A record is a tuple's key, its id and its other attributes. */
void name_record_variables(const struct tuple_namer *namer, uint32_t side, const word_list *record,
                           struct variable_names *names);

#endif
