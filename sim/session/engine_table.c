#include "sim/session/engine_table.h"

#define ADDRESS(name) &name##_engine,
const struct engine *const engines[] = {EACH_ENGINE(ADDRESS) NULL};

const struct engine *engine_find(const char *name, struct error *error)
{
    text_buffer names = {0};
    const struct engine *const *engine = engines;
    for (; *engine && strcmp((*engine)->name, name) != 0; engine++) {
        text_format(&names, "%s%s", names.count ? ", " : "", (*engine)->name);
    }
    if (!*engine) {
        error_set(error, STATUS_BAD_INPUT, "--engine: there is no engine '%s'; choose from: %s",
                  name, text_terminate(&names));
    }
    VECTOR_FREE(names);
    return *engine;
}
