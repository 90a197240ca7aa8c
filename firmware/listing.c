/* A microprogram as text: what `kbsim asm` prints, and the names of its addresses. */
#include <inttypes.h>

#include "firmware/microprogram.h"

void microprogram_name_address(const struct microprogram *program, uint32_t address,
                               text_buffer *text)
{
    uint32_t start = address < program->count ? address : 0;
    while (start > 0 && !program->labels[start]) {
        start--;
    }
    if (address >= program->count || !program->labels[start]) {
        text_format(text, "0x%03" PRIx32, address);
    } else if (start == address) {
        text_append_string(text, program->labels[start]);
    } else {
        text_format(text, "%s+%" PRIu32, program->labels[start], address - start);
    }
}

static void list_word(const struct microprogram *program, uint32_t address, text_buffer *text)
{
    text_format(text, "%03" PRIx32 "  %016" PRIx64, address, program->words[address]);
}

/* Returns the start of the next line. */
static const char *copy_line(const struct source *source, const char *at, text_buffer *text)
{
    text_append_string(text, *at == '\n' ? "" : "  ");
    while (*at && *at != '\n') {
        text_append_character(text, source_decode(source, &at));
    }
    text_append_string(text, "\n");
    return *at ? at + 1 : at;
}

static void list_source(const struct microprogram *program, const struct source *source,
                        text_buffer *text)
{
    uint32_t address = 0;
    const char *at = source->text.items;
    for (uint32_t line = 1; *at; line++) {
        if (address < program->count && program->lines[address] == line) {
            list_word(program, address++, text);
        } else {
            text_format(text, "%21s", "");
        }
        text_format(text, "%6" PRIu32, line);
        at = copy_line(source, at, text);
        while (address < program->count && program->lines[address] == line) {
            list_word(program, address++, text);
            text_append_string(text, "\n");
        }
    }
}

static void list_table(const struct microprogram *program, uint32_t table, text_buffer *text)
{
    text_format(text,
                "\nMap ROM table %" PRIu32 ", %s: the database's kind down, the query's across\n",
                table, program->table_names[table]);
    text_format(text, "%15s", "");
    for (uint32_t query = 0; query < CLARE_KINDS; query++) {
        text_format(text, "%5" PRIu32, query);
    }
    for (uint32_t db = 0; db < CLARE_KINDS; db++) {
        text_format(text, "\n%2" PRIu32 " %-12s", db, kind_sets[db].name);
        for (uint32_t query = 0; query < CLARE_KINDS; query++) {
            text_format(text, "  %03" PRIx32, program->map[table][map_entry(db, query)]);
        }
    }
    text_append_string(text, "\n");
}

void microprogram_list(const struct microprogram *program, const struct source *source,
                       text_buffer *text)
{
    list_source(program, source, text);
    for (uint32_t table = 0; table < program->tables; table++) {
        list_table(program, table, text);
    }
    text_format(text, "\n%" PRIu32 " of %d microinstructions, %" PRIu32 " of %d Map ROM tables\n",
                program->count, CLARE_STORE_WORDS, program->tables, CLARE_MAP_TABLES);
}
