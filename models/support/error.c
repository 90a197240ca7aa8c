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

void error_add_note(struct error *error, const char *format, ...)
{
    char *note;
    char *message;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&note, format, arguments);
    va_end(arguments);
    if (length < 0 || asprintf(&message, "%s\n%s", error->message, note) < 0) {
        out_of_memory();
    }
    free(note);
    free(error->message);
    error->message = message;
}

void error_clear(struct error *error)
{
    free(error->message);
    *error = (struct error){0};
}
