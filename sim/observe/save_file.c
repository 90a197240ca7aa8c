#include "sim/observe/save_file.h"

#include <inttypes.h>
#include <math.h>

#include "models/support/arithmetic.h"

/* GTKWave's flags for a row. */
enum {
    FLAG_HEX = 0x2,
    FLAG_DECIMAL = 0x4,
    FLAG_RIGHT_JUSTIFIED = 0x20,
    FLAG_COMMENT = 0x200,
    FLAG_TRANSLATED = 0x2000,
    FLAG_FOLDED = 0x400000,
    FLAG_GROUP_BEGINS = 0x800000,
    FLAG_GROUP_ENDS = 0x1000000,
};

enum {
    PIXELS_PER_FRAME = 200, /* GTKWave's zoom is minus the logarithm of a frame's time */
};

/* GTKWave takes a vector apart only bit by bit, and counts the bits from the top. */
static void write_bits(struct part part, uint32_t width, text_buffer *text)
{
    const struct signal *signal = part.signal;
    for (uint32_t bit = (part.field + 1) * width; bit-- > part.field * width;) {
        if (*signal->range) {
            text_format(text, " (%" PRIu32 ")" MODEL_SCOPE ".%s%s", signal->net->width - 1 - bit,
                        signal->name, signal->range);
        } else {
            text_format(text, " " MODEL_SCOPE ".%s", signal->name);
        }
    }
}

static void write_row(const struct shown_row *shown, text_buffer *text)
{
    const struct view_row *row = &shown->row;
    unsigned flags = strcmp(row->kind, "number") == 0 ? FLAG_DECIMAL : FLAG_HEX;
    text_format(text, "@%x\n",
                flags | FLAG_RIGHT_JUSTIFIED | (shown->translation ? FLAG_TRANSLATED : 0));
    if (shown->translation) {
        text_format(text, "^1 /%s\n", shown->translation->file_name);
    }
    if (row->gate_count == 0 && shown->width == row->value.signal->net->width) {
        text_format(text, "+{%s} " MODEL_SCOPE ".%s%s\n", row->label, row->value.signal->name,
                    row->value.signal->range);
        return;
    }
    text_format(text, "#{%s}", row->label);
    for (uint32_t i = 0; i < row->gate_count; i++) {
        write_bits(row->gates[i], 1, text);
    }
    write_bits(row->value, shown->width, text);
    text_append_string(text, "\n");
}

static void write_bracket(const struct view_row *row, unsigned flag, text_buffer *text)
{
    text_format(text, "@%x\n-%s\n", flag | FLAG_COMMENT | (row->is_folded ? FLAG_FOLDED : 0),
                row->group);
}

void save_file_write(const shown_rows *rows, uint64_t start_ns, uint32_t clock_ns,
                     uint32_t clock_pixels, text_buffer *text)
{
    /* GTKWave moves each path by as much as the save file has moved from where it says it is. So
     * the folder can go anywhere, and no name of the user's is in a file that GTKWave obeys. */
    text_append_string(text, "[savefile] \"/" SAVE_FILE_NAME "\"\n"
                             "[size] 1360 760\n[sst_expanded] 0\n[signals_width] 300\n");
    text_format(text,
                "[timestart] %" PRIu64 "\n*%f %" PRIu64 "\n@%x\n+{clock} " MODEL_SCOPE ".clk_i\n",
                start_ns - least_of(start_ns, clock_ns / 4),
                -log2((double)clock_ns * PIXELS_PER_FRAME / clock_pixels), start_ns,
                FLAG_HEX | FLAG_RIGHT_JUSTIFIED);
    for (size_t i = 0; i < rows->count; i++) {
        const struct shown_row *shown = &rows->items[i];
        if (i == 0 || shown[-1].row.group != shown->row.group) {
            write_bracket(&shown->row, FLAG_GROUP_BEGINS, text);
        }
        write_row(shown, text);
        if (i + 1 == rows->count || shown[1].row.group != shown->row.group) {
            write_bracket(&shown->row, FLAG_GROUP_ENDS, text);
        }
    }
}
