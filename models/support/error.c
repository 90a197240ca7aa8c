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

void error_clear(struct error *error)
{
    free(error->message);
    *error = (struct error){0};
}
