/* Splits text into lines and words, without copying, and reads integers. */
#ifndef BASE_SCAN_H
#define BASE_SCAN_H

#include <stdint.h>

#include "base/input.h"

/* The bytes from `begin` up to `end`. */
typedef struct {
    const char *begin, *end;
} Span;

typedef struct {
    Span rest;
    size_t number; /* of the line returned last, from 1 */
} Lines;

typedef enum { INTEGER_OK, INTEGER_MALFORMED, INTEGER_OVERFLOW } IntegerScan;

typedef struct {
    char text[176];
} Excerpt;

static inline bool char_is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool char_is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline size_t span_length(Span span) {
    return (size_t)(span.end - span.begin);
}

/* All of `text`, without its NUL. */
Span span_of(const char *text);

Lines scan_lines(const Input *input);

/* The next line, without its '\n'. False at the end. */
bool scan_line(Lines *lines, Span *line);

/* Takes the next run of non-blanks off the front of `rest`. False if there is none. */
bool scan_word(Span *rest, Span *word);

/* Whether `span` is `text`, in either ASCII letter case. */
bool span_is(Span span, const char *text);

/* Reads all of `span` as a decimal integer with an optional sign. */
IntegerScan span_integer(Span span, int64_t *value);

/* The start of `span`, safe to print in a message: other bytes than plain ASCII become \xNN. */
Excerpt span_excerpt(Span span);

#endif
