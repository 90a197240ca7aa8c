#include "sim/observe/translation.h"

#include <inttypes.h>

#include "models/support/arithmetic.h"

static const char *spell_from_list(const char *names, uint64_t value, text_buffer *text)
{
    for (; value > 0 && *names; value--) {
        names += strcspn(names, ",");
        names += *names == ',';
    }
    text_append(text, names, strcspn(names, ","));
    return COLOUR_CONTROL;
}

void translation_note(struct translation *translation, const struct legend *legend, uint64_t value)
{
    uint32_t *seen = number_map_at(&translation->seen, value);
    if (*seen != NO_ITEM) {
        return;
    }
    *seen = 0;
    text_buffer text = {0};
    const char *colour = COLOUR_NONE;
    if (value >> translation->width == (1U << translation->gate_count) - 1) {
        const struct row_kind *kind = row_kind_find(legend, translation->kind);
        uint64_t own = value % (UINT64_C(1) << translation->width);
        colour =
            kind ? kind->spell(legend, own, &text) : spell_from_list(translation->kind, own, &text);
    }
    if (strcmp(colour, COLOUR_SYMBOL) == 0) {
        translation->longest_symbol = greatest_of(translation->longest_symbol, text.count);
    }
    int digits = (int)(translation->width + translation->gate_count + 3) / 4;
    text_format(&translation->lines, "%0*" PRIX64 " ?%s?%s\n", digits, value, colour,
                text_terminate(&text));
    VECTOR_FREE(text);
}

void translation_free(struct translation *translation)
{
    free(translation->file_name);
    number_map_free(&translation->seen);
    VECTOR_FREE(translation->lines);
}
