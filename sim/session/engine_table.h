/* The one table of engines and of sections of parameters. Each is declared in its own folder, as
 * NAME_engine, or as models/support/parameter.h describes. They are shown to users in this order.
 */
#ifndef KBSIM_SIM_SESSION_ENGINE_TABLE_H
#define KBSIM_SIM_SESSION_ENGINE_TABLE_H

#include "models/clare/parameters.h"
#include "models/query/solve_parameters.h"
#include "models/software/parameters.h"
#include "models/ue/parameters.h"
#include "sim/clare/engine.h"
#include "sim/software/engines.h"
#include "sim/ue/engine.h"

#define EACH_ENGINE(X)                                                                             \
    X(ue)                                                                                          \
    X(clare) X(nested) X(sort) X(trie) X(lattice) X(lattice_up) X(prefix_net) X(outline) X(hash)

#define EACH_SECTION(X)                                                                            \
    X(ue)                                                                                          \
    X(memory) X(disk) X(cp) X(solve) X(sim) X(clare) X(fs1) X(tue) X(generate) X(index) X(lattice)

/* Ends with NULL. */
extern const struct engine *const engines[];

const struct engine *engine_find(const char *name, struct error *error);

/* Whether the parameter can affect a run on the engine. */
bool engine_reads(const struct engine *engine, const char *key);

#endif
