#include "sim/observe/vcd_line.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

enum {
    FIRST_CODE_CHARACTER = '!',
    CODE_BASE = '~' - '!' + 2, /* one more than the characters, so that no digit is zero */
};

static size_t signal_number(const char *code)
{
    size_t number = 0;
    for (size_t i = strcspn(code, " "); i-- > 0;) {
        number = number * CODE_BASE + (size_t)(code[i] - FIRST_CODE_CHARACTER + 1);
    }
    return number;
}

static const char *next_field(const char *field)
{
    field += strcspn(field, " ");
    return field + strspn(field, " ");
}

static bool starts_with(const char *line, const char *keyword)
{
    return strncmp(line, keyword, strlen(keyword)) == 0;
}

static struct vcd_line parse_declaration(const char *line)
{
    const char *third = next_field(next_field(line));
    if (starts_with(line, "$scope")) {
        return (struct vcd_line){VCD_SCOPE, .text = third, .length = strcspn(third, " ")};
    }
    if (starts_with(line, "$var")) {
        const char *name = next_field(next_field(third));
        return (struct vcd_line){VCD_VARIABLE,
                                 .text = name,
                                 .length = strlen(name) - strlen(" $end"),
                                 .code = next_field(third),
                                 .signal = signal_number(next_field(third)),
                                 .number = strtoull(third, NULL, 10)};
    }
    if (starts_with(line, "$upscope")) {
        return (struct vcd_line){.kind = VCD_UPSCOPE};
    }
    return (struct vcd_line){.kind =
                                 starts_with(line, "$enddefinitions") ? VCD_HEADER_END : VCD_OTHER};
}

struct vcd_line vcd_line_parse(const char *line)
{
    line += strspn(line, " ");
    switch (*line) {
    case '$':
        return parse_declaration(line);
    case '#':
        return (struct vcd_line){VCD_TIME, .number = strtoull(line + 1, NULL, 10)};
    case 'b':
        return (struct vcd_line){VCD_CHANGE, .text = line + 1, .length = strcspn(line + 1, " "),
                                 .signal = signal_number(next_field(line))};
    case '0':
    case '1':
        return (struct vcd_line){VCD_CHANGE, .text = line, .length = 1,
                                 .signal = signal_number(line + 1)};
    default:
        return (struct vcd_line){.kind = VCD_OTHER};
    }
}
