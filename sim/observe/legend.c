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
