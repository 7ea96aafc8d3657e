/* What the readers of polygon files share about text. */
#ifndef GEOMETRY_FORMATS_TEXT_H
#define GEOMETRY_FORMATS_TEXT_H

#include "base/scan.h"

/* Without the blanks at both ends. */
Span span_trimmed(Span span);

/* Whether `text` begins with "#", ";", "%", "//" or "--". */
bool span_is_comment(Span text);

/* The line that holds `at`. It counts from the start, so it is for messages only. */
size_t text_line_at(const Input *input, const char *at);

/* Like error_at, for the place `at` in the bytes of `input`. */
#define error_in_text(error, input, at, ...)                                                       \
    error_at(error, (input)->name, text_line_at(input, at), __VA_ARGS__)

/* Fails with "expected ..., found ...", quoting the rest of the line from `at`. */
bool text_fail_expecting(const Input *input, const char *at, const char *expected, Error *error);

#endif
