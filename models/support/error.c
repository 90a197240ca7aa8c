#include "models/support/error.h"

#include "models/support/text.h"

bool error_set(struct error *error, enum status status, const char *format, ...)
{
    if (error->status != STATUS_OK) {
        return false;
    }
    va_list arguments;
    va_start(arguments, format);
    error->message = text_from_list(format, arguments);
    va_end(arguments);
    error->status = status;
    return false;
}

static void extend(struct error *error, bool in_front, const char *format, va_list arguments)
{
    char *text = text_from_list(format, arguments);
    char *message = in_front ? text_from("%s: %s", text, error->message)
                             : text_from("%s\n%s", error->message, text);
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
