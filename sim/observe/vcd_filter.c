#include "sim/observe/vcd_filter.h"

#include "models/support/text.h"
#include "sim/observe/vcd_line.h"

#define CLOCK_NAME "clk_i"

enum {
    UNIT_DEPTH = 3 /* Verilator's own scope, the top module, then its instances */
};

struct pattern {
    char *text; /* between dots, so that it matches whole names */
    bool matched;
};

struct scope {
    char *path;        /* between dots too */
    char *declaration; /* until it is written, which waits for a variable that is kept */
    bool is_kept;
};

struct vcd_filter {
    line_writer *write;
    void *context;
    VECTOR(struct pattern) patterns;
    VECTOR(struct scope) open;
    VECTOR(bool) kept; /* by signal */
    char *units;       /* their names, for a message */
    bool past_header;
};

struct vcd_filter *vcd_filter_new(const char *scopes, line_writer *write, void *context)
{
    struct vcd_filter *filter = allocate(1, sizeof *filter);
    filter->write = write;
    filter->context = context;
    filter->units = text_copy("", 0);
    for (const char *next = scopes; next; next = strchr(next, ',')) {
        next += strspn(next, ", ");
        VECTOR_PUSH(filter->patterns,
                    (struct pattern){.text = text_from(".%.*s.", (int)strcspn(next, ","), next)});
    }
    return filter;
}

void vcd_filter_free(struct vcd_filter *filter)
{
    for (size_t i = 0; i < filter->patterns.count; i++) {
        free(filter->patterns.items[i].text);
    }
    for (size_t i = 0; i < filter->open.count; i++) {
        free(filter->open.items[i].path);
        free(filter->open.items[i].declaration);
    }
    VECTOR_FREE(filter->patterns);
    VECTOR_FREE(filter->open);
    VECTOR_FREE(filter->kept);
    free(filter->units);
    free(filter);
}

static void enter_scope(struct vcd_filter *filter, const char *line, struct vcd_line parsed)
{
    const char *parent = filter->open.count ? VECTOR_LAST(filter->open).path : ".";
    struct scope scope = {
        .path = text_from("%s%.*s.", parent, (int)parsed.length, parsed.text),
        .declaration = text_copy(line, strlen(line)),
    };
    for (size_t i = 0; i < filter->patterns.count; i++) {
        if (strstr(scope.path, filter->patterns.items[i].text)) {
            scope.is_kept = filter->patterns.items[i].matched = true;
        }
    }
    VECTOR_PUSH(filter->open, scope);
    if (filter->open.count == UNIT_DEPTH) {
        char *units = text_from("%s%.*s ", filter->units, (int)parsed.length, parsed.text);
        free(filter->units);
        filter->units = units;
    }
}

static void leave_scope(struct vcd_filter *filter, const char *line)
{
    struct scope scope = VECTOR_POP(filter->open);
    if (!scope.declaration) {
        filter->write(filter->context, line);
    }
    free(scope.path);
    free(scope.declaration);
}

static bool declare(struct vcd_filter *filter, const char *line, struct vcd_line parsed)
{
    bool is_clock = filter->open.count == 1 && parsed.length == strlen(CLOCK_NAME) &&
                    strncmp(parsed.text, CLOCK_NAME, parsed.length) == 0;
    if (filter->open.count == 0 || !(is_clock || VECTOR_LAST(filter->open).is_kept)) {
        return false;
    }
    for (struct scope *scope = filter->open.items; scope <= &VECTOR_LAST(filter->open); scope++) {
        if (scope->declaration) {
            filter->write(filter->context, scope->declaration);
            free(scope->declaration);
            scope->declaration = NULL;
        }
    }
    while (filter->kept.count <= parsed.signal) {
        VECTOR_PUSH(filter->kept, false);
    }
    filter->kept.items[parsed.signal] = true;
    filter->write(filter->context, line);
    return true;
}

bool vcd_filter_take(struct vcd_filter *filter, const char *line)
{
    if (filter->patterns.count == 0) {
        filter->write(filter->context, line);
        return true;
    }
    struct vcd_line parsed = vcd_line_parse(line);
    filter->past_header |= parsed.kind == VCD_HEADER_END;
    if (parsed.kind == VCD_SCOPE) {
        enter_scope(filter, line, parsed);
    } else if (parsed.kind == VCD_UPSCOPE) {
        leave_scope(filter, line);
    } else if (parsed.kind == VCD_VARIABLE) {
        return declare(filter, line, parsed);
    } else if (parsed.kind != VCD_CHANGE ||
               (parsed.signal < filter->kept.count && filter->kept.items[parsed.signal])) {
        filter->write(filter->context, line);
    } else {
        return false;
    }
    return true;
}

bool vcd_filter_check(const struct vcd_filter *filter, struct error *error)
{
    for (size_t i = 0; filter->past_header && i < filter->patterns.count; i++) {
        const char *text = filter->patterns.items[i].text;
        if (!filter->patterns.items[i].matched) {
            return error_set(error, STATUS_BAD_INPUT,
                             "--trace-scope: no instance is called '%.*s'; the top ones are: %.*s",
                             (int)strlen(text) - 2, text + 1, (int)strlen(filter->units) - 1,
                             filter->units);
        }
    }
    return true;
}
