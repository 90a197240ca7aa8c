#include "testbenches/coverage/toggles.h"

#include <string.h>

#include "models/support/text.h"

enum {
    CODE_DIGITS = '~' - '!' + 1,
    IS_HIGH = 1,
    IS_KNOWN = 2,
    ROSE = 4,
    FELL = 8,
};

struct net {
    text_buffer names;
    uint8_t *bits;
    size_t width, bits_to_go;
};

struct toggles {
    VECTOR(struct net) nets; /* by VCD code */
    text_buffer scope, line;
};

struct toggles *toggles_new(void)
{
    return allocate(1, sizeof(struct toggles));
}

static struct net *net_of(struct toggles *toggles, const char *code, const char *end)
{
    size_t number = 0;
    while (end > code) {
        number = number * CODE_DIGITS + (size_t)(*--end - '!') + 1;
    }
    while (toggles->nets.count <= number) {
        VECTOR_PUSH(toggles->nets, (struct net){0});
    }
    return &toggles->nets.items[number];
}

static void declare(struct toggles *toggles, char *line)
{
    const char *words[5] = {0};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        words[i] = strtok_r(i == 0 ? line : NULL, " ", &line);
    }
    text_buffer *scope = &toggles->scope;
    if (words[2] && strcmp(words[0], "$scope") == 0) {
        text_format(scope, "%s.", words[2]);
    } else if (words[0] && strcmp(words[0], "$upscope") == 0) {
        do {
            scope->count--;
        } while (scope->count > 0 && VECTOR_LAST(*scope) != '.');
    } else if (words[4] && strcmp(words[0], "$var") == 0) {
        struct net *net = net_of(toggles, words[3], strchr(words[3], '\0'));
        if (!net->bits) {
            net->bits_to_go = net->width = strtoul(words[2], NULL, 10);
            net->bits = allocate(net->width, 1);
        }
        text_format(&net->names, " %.*s%s", (int)scope->count, scope->items, words[4]);
    }
}

static void change(struct net *net, const char *value)
{
    for (size_t i = 0; net->bits_to_go > 0 && i < net->width; i++) {
        uint8_t old = net->bits[i];
        uint8_t high = value[i] == '1';
        uint8_t edge = !(old & IS_KNOWN) || (old & IS_HIGH) == high ? 0 : high ? ROSE : FELL;
        net->bits[i] = (uint8_t)((old & ~IS_HIGH) | IS_KNOWN | edge | high);
        net->bits_to_go -= old < (ROSE | FELL) && net->bits[i] >= (ROSE | FELL);
    }
}

static void read_line(struct toggles *toggles, char *line, char *end)
{
    if (*line == '0' || *line == '1') {
        change(net_of(toggles, line + 1, end), line);
    } else if (*line == 'b') {
        change(net_of(toggles, (char *)memrchr(line, ' ', (size_t)(end - line)) + 1, end),
               line + 1);
    } else if (*line != '#') {
        *end = '\0';
        declare(toggles, line);
    }
}

void toggles_read(struct toggles *toggles, const char *text, size_t length)
{
    text_buffer *held = &toggles->line;
    text_append(held, text, length);
    char *line = held->items;
    size_t left = held->count;
    for (char *end; (end = memchr(line, '\n', left)); line = end + 1) {
        read_line(toggles, line, end);
        left -= (size_t)(end + 1 - line);
    }
    memmove(held->items, line, left);
    held->count = left;
}

void toggles_finish(struct toggles *toggles, FILE *to)
{
    for (size_t n = 0; n < toggles->nets.count; n++) {
        struct net *net = &toggles->nets.items[n];
        for (size_t i = 0; i < net->width; i++) {
            fputc(net->bits[i] >= (ROSE | FELL) ? '1' : '0', to);
        }
        if (net->bits) {
            fprintf(to, "%s\n", text_terminate(&net->names));
        }
        free(net->bits);
        VECTOR_FREE(net->names);
    }
    VECTOR_FREE(toggles->nets);
    VECTOR_FREE(toggles->scope);
    VECTOR_FREE(toggles->line);
    free(toggles);
}
