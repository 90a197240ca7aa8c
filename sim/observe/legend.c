#include "sim/observe/legend.h"

#include <inttypes.h>

#include "models/syntax/spelling.h"

static const struct row_kind numeric_kinds[] = {
    {"bit", 1, NULL}, {"number", 0, NULL}, {"hex", 0, NULL}, {0}};

static const struct row_kind *find(const struct row_kind *kind, const char *name)
{
    while (kind->name && strcmp(kind->name, name) != 0) {
        kind++;
    }
    return kind->name ? kind : NULL;
}

const struct row_kind *row_kind_find(const struct legend *legend, const char *name)
{
    const struct row_kind *kind = find(numeric_kinds, name);
    return kind ? kind : find(legend->kinds, name);
}

void variable_names_set(struct variable_names *names, uint32_t variable, const char *name)
{
    if (!name || strcmp(name, "_") == 0 || variable >= COUNT_OF(names->texts) ||
        names->texts[variable]) {
        return;
    }
    for (size_t other = 0; other < COUNT_OF(names->texts); other++) {
        if (names->texts[other] && strcmp(names->texts[other], name) == 0) {
            names->primes[variable]++;
        }
    }
    names->texts[variable] = name;
}

bool variable_names_spell(const struct variable_names *names, uint32_t variable, text_buffer *text)
{
    if (variable >= COUNT_OF(names->texts) || !names->texts[variable]) {
        return false;
    }
    size_t limit = text->count + MAX_SYMBOL_BYTES;
    text_append_string(text, names->texts[variable]);
    text_abbreviate(text, limit);
    for (int i = 0; i < names->primes[variable]; i++) {
        text_append_string(text, "′");
    }
    return true;
}

void name_variable(const struct legend *legend, uint32_t variable, const char letters[2],
                   uint32_t per_term, text_buffer *text)
{
    if (!legend->variables || !variable_names_spell(legend->variables, variable, text)) {
        text_format(text, "%s%c%" PRIu32, legend->variables ? "_" : "",
                    letters[variable >= per_term], variable % per_term + 1);
    }
}

void name_unknown(uint32_t word, text_buffer *text)
{
    text_format(text, "0x%08" PRIx32, word);
}

bool name_symbol(const struct legend *legend, symbol_t symbol, text_buffer *text)
{
    if (!legend->symbols || symbol >= symbols_count(legend->symbols)) {
        return false;
    }
    if (symbol_arity(legend->symbols, symbol) > 0) {
        spell_indicator(legend->symbols, symbol, text);
    } else {
        size_t limit = text->count + MAX_SYMBOL_BYTES;
        spell_symbol(legend->symbols, symbol, text);
        text_abbreviate(text, limit);
    }
    return true;
}
