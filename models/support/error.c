#include "support/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/allocate.h"

bool error_set(struct error *error, enum status status, const char *format, ...)
{
    if (error->status != STATUS_OK) {
        return false;
    }
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&error->message, format, arguments);
    va_end(arguments);
    if (length < 0) {
        out_of_memory();
    }
    error->status = status;
    return false;
}

static void extend(struct error *error, bool in_front, const char *format, va_list arguments)
{
    char *text;
    char *message;
    if (vasprintf(&text, format, arguments) < 0 ||
        (in_front ? asprintf(&message, "%s: %s", text, error->message)
                  : asprintf(&message, "%s\n%s", error->message, text)) < 0) {
        out_of_memory();
    }
    free(text);
    free(error->message);
    error->message = message;
}

void error_add_place(struct error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    extend(error, true, format, arguments);
    va_end(arguments);
}

void error_add_note(struct error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    extend(error, false, format, arguments);
    va_end(arguments);
}

void error_clear(struct error *error)
{
    free(error->message);
    *error = (struct error){0};
}
