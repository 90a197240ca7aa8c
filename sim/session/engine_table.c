#include "sim/session/engine_table.h"

#include "models/support/nearest_name.h"

#define ADDRESS(name) &name##_engine,
const struct engine *const engines[] = {EACH_ENGINE(ADDRESS) NULL};

const struct engine *engine_find(const char *name, struct error *error)
{
    text_buffer names = {0};
    struct nearest_name nearest = {.typed = name};
    const struct engine *const *engine = engines;
    for (; *engine && strcmp((*engine)->name, name) != 0; engine++) {
        text_format(&names, "%s%s", names.count ? ", " : "", (*engine)->name);
        nearest_consider(&nearest, (*engine)->name);
    }
    if (!*engine) {
        error_set(error, STATUS_BAD_INPUT, "--engine: there is no engine '%s'; choose from: %s",
                  name, text_terminate(&names));
        nearest_suggest(&nearest, "", error);
    }
    VECTOR_FREE(names);
    return *engine;
}

static bool starts_with_any(const char *key, const char *starts)
{
    for (size_t length; *starts; starts += length + (starts[length] == ' ')) {
        length = strcspn(starts, " ");
        if (strncmp(key, starts, length) == 0) {
            return true;
        }
    }
    return false;
}

bool engine_reads(const struct engine *engine, const char *key)
{
    return starts_with_any(key, "solve.") || starts_with_any(key, engine->parameters);
}
