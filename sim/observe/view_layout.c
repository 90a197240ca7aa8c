/* A test opens every row of the files in GTKWave, so nothing here looks for mistakes. */
#include "sim/observe/view_layout.h"

#include <inttypes.h>

enum {
    OPEN_COPIES = 4 /* of a repeated group; the rest start folded */
};

struct group {
    const char *title, *scope;
    bool is_folded;
};

static char *next_word(char **rest)
{
    return strtok_r(NULL, " ", rest);
}

static struct part read_part(struct signals *signals, const char *scope, const char *word)
{
    const char *slash = strchrnul(word, '/');
    return (struct part){signals_find(signals, "%s.%.*s", scope, (int)(slash - word), word),
                         *slash ? (uint32_t)strtoul(slash + 1, NULL, 10) : 0};
}

static struct view_row read_row(struct signals *signals, const struct group *group, char *line)
{
    char *rest;
    struct view_row row = {.group = group->title, .is_folded = group->is_folded};
    row.label = strtok_r(line + strspn(line, " "), ":", &rest);
    row.kind = next_word(&rest);
    row.is_cue = strcmp(row.kind, "cue") == 0;
    row.value = read_part(signals, group->scope, next_word(&rest));
    while (row.gate_count < MAX_GATES && next_word(&rest)) { /* `if` or `and` */
        row.gates[row.gate_count++] = read_part(signals, group->scope, next_word(&rest));
    }
    return row;
}

static void read_group(struct layout *layout, struct signals *signals, const char *text,
                       size_t length, uint32_t copy)
{
    text_buffer own = {0};
    for (const char *at = text; at < text + length; at++) {
        if (*at == '#') {
            text_format(&own, "%" PRIu32, copy);
        } else {
            VECTOR_PUSH(own, *at);
        }
    }
    VECTOR_PUSH(layout->texts, text_terminate(&own));
    char *rest;
    struct group group = {.title = strtok_r(own.items + 1, "]", &rest)};
    group.scope = strtok_r(NULL, " \n", &rest);
    group.is_folded = copy >= OPEN_COPIES;
    for (char *line; (line = strtok_r(NULL, "\n", &rest));) {
        if (strcmp(line, "folded") == 0) {
            group.is_folded = true;
        } else if (*line != ';') {
            VECTOR_PUSH(layout->rows, read_row(signals, &group, line));
        }
    }
}

struct layout layout_read(const char *source, uint32_t copies, struct signals *signals)
{
    struct layout layout = {0};
    for (const char *next = strstr(source, "\n["); next;) {
        const char *text = next + 1;
        next = strstr(text, "\n[");
        size_t length = next ? (size_t)(next - text) : strlen(text);
        uint32_t count = memchr(text, '#', strcspn(text, "\n")) ? copies : 1;
        for (uint32_t copy = 0; copy < count; copy++) {
            read_group(&layout, signals, text, length, copy);
        }
    }
    return layout;
}

void layout_free(struct layout *layout)
{
    for (size_t i = 0; i < layout->texts.count; i++) {
        free(layout->texts.items[i]);
    }
    VECTOR_FREE(layout->texts);
    VECTOR_FREE(layout->rows);
}
