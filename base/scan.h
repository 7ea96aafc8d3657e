/* Splits text into lines and words, without copying, reads integers, and says where a fault is. */
#ifndef BASE_SCAN_H
#define BASE_SCAN_H

#include <stdint.h>

#include "base/input.h"

/* Of collections in WKT, and of arrays and objects in JSON. */
enum { NESTING_LIMIT = 64 };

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
    char text[256];
} Excerpt;

static inline bool char_is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool char_is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool char_is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/* Never true of NUL. */
static inline bool char_is_among(char c, const char *set) {
    while (*set && *set != c)
        set++;
    return *set;
}

/* These two walk a text that ends in NUL. */
static inline const char *after_blanks(const char *at) {
    while (char_is_blank(*at))
        at++;
    return at;
}

static inline const char *after_digits(const char *at) {
    while (char_is_digit(*at))
        at++;
    return at;
}

/* Also after comments, from '#' to the end of their line. */
const char *after_blanks_and_comments(const char *at);

/* Moves `*at` past any blanks, and past `symbol` if that is next. */
static inline bool scan_symbol(const char **at, char symbol) {
    *at = after_blanks(*at);
    bool is_next = **at == symbol;
    *at += is_next;
    return is_next;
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

/* Takes the next item of a list such as "1, 2,3" off the front of `rest`, without the blanks round
 * it. An item may be empty. `rest->begin` is NULL after the last, and the next call is false. */
bool scan_item(Span *rest, char separator, Span *item);

/* Whether `span` is `text`, in either ASCII letter case. */
bool span_is(Span span, const char *text);

/* Whether `span` is one of `words`, in either ASCII letter case. The list ends in NULL. */
bool span_is_among(Span span, const char *const *words);

/* Whether `text` occurs in `span`. */
bool span_contains(Span span, const char *text);

/* Reads all of `span` as a decimal integer with an optional sign. */
IntegerScan span_integer(Span span, int64_t *value);

/* The start of `span`, safe to print in a message: other bytes than plain ASCII become \xNN. */
Excerpt span_excerpt(Span span);

/* Without the blanks at both ends. */
Span span_trimmed(Span span);

/* Whether `text` begins with "#", ";", "%", "//" or "--". */
bool span_is_comment(Span text);

/* From the first line that is neither blank nor a comment, less its indent, to the end. */
Span text_after_comments(const Input *input);

/* The line of `text` that it begins with. */
Span span_first_line(Span text);

/* The line that holds `at`. It counts from the start, so it is for messages only. */
size_t text_line_at(const Input *input, const char *at);

/* Like error_at, for the place `at` in the bytes of `input`. */
#define error_in_text(error, input, at, ...)                                                       \
    error_at(error, (input)->name, text_line_at(input, at), __VA_ARGS__)

/* Fails with "expected ..., found ...", quoting the rest of the line from `at`. */
bool text_fail_expecting(const Input *input, const char *at, const char *expected, Error *error);

/* The same, for a parser's state that has the members `input` and `error`. */
#define parse_fail(state, at, ...) error_in_text((state)->error, (state)->input, at, __VA_ARGS__)
#define parse_fail_expecting(state, at, expected)                                                  \
    text_fail_expecting((state)->input, at, expected, (state)->error)
#define parse_past_limit(state, at, ...)                                                           \
    error_past_limit((state)->error, (state)->input->name, text_line_at((state)->input, at),       \
                     __VA_ARGS__)

/* Fails for the "..." at `at`, which a program put for what it left out of its print. */
bool refuse_ellipsis(const Input *input, const char *at, Error *error);

/* Fails with STATUS_LIMIT, for the bracket at `at`. */
bool refuse_nesting(const Input *input, const char *at, Error *error);

#endif
