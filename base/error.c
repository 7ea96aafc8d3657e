#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void append_formatted(Error *error, const char *format, va_list arguments) {
    size_t used = strlen(error->message);
    size_t room = sizeof error->message - used;
    int length = vsnprintf(error->message + used, room, format, arguments);
    if (length >= 0 && (size_t)length >= room)
        memcpy(error->message + sizeof error->message - sizeof "...", "...", sizeof "...");
}

void error_append(Error *error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append_formatted(error, format, arguments);
    va_end(arguments);
}

void error_write(Error *error, Status status, const char *file, size_t line, const char *format,
                 ...) {
    /* Written aside, so that the old message may be one of the arguments. */
    Error fresh;
    fresh.status = status;
    fresh.message[0] = '\0';
    if (file && line)
        error_append(&fresh, "%s:%zu: ", file, line);
    else if (file)
        error_append(&fresh, "%s: ", file);
    va_list arguments;
    va_start(arguments, format);
    append_formatted(&fresh, format, arguments);
    va_end(arguments);
    *error = fresh;
}

void error_name_file(Error *error, const char *file) {
    error_write(error, error->status, file, 0, "%s", error->message);
}
