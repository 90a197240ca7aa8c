#include "models/term/source_names.h"

#include <string.h>

#include "models/support/number_map.h"

struct source_names {
    struct symbols *texts;
    struct number_map by_address;
};

struct source_names *source_names_new(void)
{
    struct source_names *names = allocate(1, sizeof *names);
    names->texts = symbols_new();
    return names;
}

void source_names_free(struct source_names *names)
{
    if (names) {
        symbols_free(names->texts);
        number_map_free(&names->by_address);
        free(names);
    }
}

void source_names_set(struct source_names *names, const struct cell *variable, const char *name)
{
    if (names && name) {
        *number_map_at(&names->by_address, (uintptr_t)variable) =
            symbol_intern(names->texts, SYMBOL_NAME, name, strlen(name), 0);
    }
}

const char *source_names_get(const struct source_names *names, const struct cell *variable)
{
    uint32_t text = names ? number_map_get(&names->by_address, (uintptr_t)variable) : NO_ITEM;
    return text == NO_ITEM ? NULL : symbol_text(names->texts, text, NULL);
}

void source_names_copy(struct source_names *names, const struct cell *copy,
                       const struct source_names *from, const struct cell *original)
{
    for (uint32_t i = 0; names && i < original->size; i++) {
        source_names_set(names, &copy[i], source_names_get(from, &original[i]));
    }
}
