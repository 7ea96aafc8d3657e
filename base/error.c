#include "base/error.h"

#include <assert.h>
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
    Error fresh = {.status = status, .line = line};
    snprintf(fresh.file, sizeof fresh.file, "%s", file ? file : "");
    if (file && line)
        error_append(&fresh, "%s:%zu: ", file, line);
    else if (file)
        error_append(&fresh, "%s: ", file);
    fresh.cause_start = strlen(fresh.message);
    va_list arguments;
    va_start(arguments, format);
    append_formatted(&fresh, format, arguments);
    va_end(arguments);
    *error = fresh;
}

bool error_name_file(Error *error, const char *file) {
    if (!file || error->option)
        return false;
    Error unnamed = *error;
    error_write(error, unnamed.status, file, 0, "%s", unnamed.message);
    memcpy(error->places, unnamed.places, sizeof error->places);
    error->place_count = unnamed.place_count;
    error->advice = unnamed.advice;
    return false;
}

bool error_add_place(Error *error, int64_t x, int64_t y, int64_t side) {
    assert(error->place_count < sizeof error->places / sizeof *error->places);
    error->places[error->place_count++] = (ErrorPlace){x, y, side};
    return false;
}

bool error_advise(Error *error, const char *advice) {
    error->advice = advice;
    return false;
}
