#include "sim/observe/signals.h"

#include <stdarg.h>
#include <stdio.h>

#define OUTERMOST MODEL_SCOPE "."

enum {
    MAX_NAME_BYTES = 512
};

void signals_free(struct signals *signals)
{
    for (size_t i = 0; i < signals->all.count; i++) {
        free(signals->all.items[i]->range);
        free(signals->all.items[i]);
    }
    for (size_t i = 0; i < signals->nets.count; i++) {
        free(signals->nets.items[i] ? signals->nets.items[i]->code : NULL);
        free(signals->nets.items[i]);
    }
    if (signals->names) {
        symbols_free(signals->names);
    }
    VECTOR_FREE(signals->by_name);
    VECTOR_FREE(signals->all);
    VECTOR_FREE(signals->nets);
    VECTOR_FREE(signals->scope);
}

struct signal *signals_find(struct signals *signals, const char *format, ...)
{
    char name[MAX_NAME_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(name, sizeof name, format, arguments);
    va_end(arguments);

    signals->names = signals->names ? signals->names : symbols_new();
    symbol_t number = symbol_intern(signals->names, SYMBOL_NAME, name, strlen(name), 0);
    while (signals->by_name.count <= number) {
        VECTOR_PUSH(signals->by_name, NULL);
    }
    struct signal **signal = &signals->by_name.items[number];
    if (!*signal) {
        *signal = allocate(1, sizeof **signal);
        (*signal)->name = symbol_text(signals->names, number, NULL);
        VECTOR_PUSH(signals->all, *signal);
    }
    return *signal;
}

static void declare(struct signals *signals, struct vcd_line line, bool is_in_file)
{
    while (signals->nets.count <= line.signal) {
        VECTOR_PUSH(signals->nets, NULL);
    }
    struct net **net = &signals->nets.items[line.signal];
    if (!*net) {
        *net = allocate(1, sizeof **net + line.number + 1);
        (*net)->code = text_copy(line.code, strcspn(line.code, " "));
        (*net)->width = (uint32_t)line.number;
        memset((*net)->bits, '0', line.number);
    }
    const char *scope = text_terminate(&signals->scope);
    scope += strncmp(scope, OUTERMOST, strlen(OUTERMOST)) == 0 ? strlen(OUTERMOST) : 0;
    size_t length = strcspn(line.text, " ");
    size_t range = length < line.length ? length + 1 : length;
    struct signal *signal = signals_find(signals, "%s%.*s", scope, (int)length, line.text);
    free(signal->range);
    signal->range = text_copy(line.text + range, line.length - range);
    signal->net = *net;
    signal->is_in_file = is_in_file;
}

void signals_take(struct signals *signals, struct vcd_line line, bool is_in_file)
{
    text_buffer *scope = &signals->scope;
    if (line.kind == VCD_CHANGE) {
        struct net *net = signals->nets.items[line.signal];
        memcpy(net->bits, line.text, net->width); /* Verilator writes every bit */
        net->changes++;
    } else if (line.kind == VCD_VARIABLE) {
        declare(signals, line, is_in_file);
    } else if (line.kind == VCD_SCOPE) {
        text_format(scope, "%.*s.", (int)line.length, line.text);
    } else if (line.kind == VCD_UPSCOPE) {
        do {
            scope->count--;
        } while (scope->count > 0 && VECTOR_LAST(*scope) != '.');
    }
}

void signals_dump(const struct signals *signals, line_writer *write, void *context)
{
    text_buffer line = {0};
    for (size_t i = 0; i < signals->nets.count; i++) {
        const struct net *net = signals->nets.items[i];
        if (net) {
            line.count = 0;
            text_format(&line, net->width == 1 ? "%s%s" : "b%s %s", net->bits, net->code);
            write(context, text_terminate(&line));
        }
    }
    VECTOR_FREE(line);
}

uint64_t signal_bits(const struct signal *signal, uint32_t low, uint32_t count)
{
    uint32_t width = signal->net ? signal->net->width : 0;
    uint64_t value = 0;
    for (uint32_t bit = low + count < width ? low + count : width; bit-- > low;) {
        value = value << 1 | (signal->net->bits[width - 1 - bit] == '1');
    }
    return value;
}
