#include "engine.h"

#include <string.h>

#include "clare/clare_engine.h"
#include "software/software_engines.h"
#include "ue/ue_engine.h"

const struct engine *const engines[] = {&ue_engine,
                                        &clare_engine,
                                        &nested_engine,
                                        &sort_engine,
                                        &trie_engine,
                                        &lattice_engine,
                                        &lattice_up_engine,
                                        &prefix_net_engine,
                                        &outline_engine,
                                        &hash_engine,
                                        NULL};

const struct engine *engine_find(const char *name, struct error *error)
{
    char names[PARAMETER_TEXT_SIZE] = "";
    for (size_t i = 0; engines[i]; i++) {
        if (strcmp(engines[i]->name, name) == 0) {
            return engines[i];
        }
        size_t used = strlen(names);
        snprintf(names + used, sizeof names - used, "%s%s", i ? ", " : "", engines[i]->name);
    }
    error_set(error, STATUS_BAD_INPUT, "--engine: there is no engine '%s'; choose from: %s", name,
              names);
    return NULL;
}
