#include "base/scan.h"

#include <stdio.h>
#include <string.h>

enum { EXCERPT_BYTES = 40 };

const char *after_blanks_and_comments(const char *at) {
    while (*(at = after_blanks(at)) == '#')
        at += strcspn(at, "\r\n");
    return at;
}

Span span_of(const char *text) {
    return (Span){text, text + strlen(text)};
}

Lines scan_lines(const Input *input) {
    return (Lines){{input->bytes, input->bytes + input->size}, 0};
}

bool scan_line(Lines *lines, Span *line) {
    Span *rest = &lines->rest;
    if (rest->begin == rest->end)
        return false;
    const char *newline = memchr(rest->begin, '\n', span_length(*rest));
    *line = (Span){rest->begin, newline ? newline : rest->end};
    rest->begin = newline ? newline + 1 : rest->end;
    lines->number++;
    return true;
}

bool scan_word(Span *rest, Span *word) {
    while (rest->begin < rest->end && char_is_blank(*rest->begin))
        rest->begin++;
    word->begin = rest->begin;
    while (rest->begin < rest->end && !char_is_blank(*rest->begin))
        rest->begin++;
    word->end = rest->begin;
    return word->begin < word->end;
}

bool scan_item(Span *rest, char separator, Span *item) {
    if (!rest->begin)
        return false;
    const char *found = memchr(rest->begin, separator, span_length(*rest));
    *item = span_trimmed((Span){rest->begin, found ? found : rest->end});
    rest->begin = found ? found + 1 : NULL;
    return true;
}

static int lower_case(char c) {
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool span_is(Span span, const char *text) {
    for (; span.begin < span.end && *text; span.begin++, text++)
        if (lower_case(*span.begin) != lower_case(*text))
            return false;
    return span.begin == span.end && !*text;
}

bool span_is_among(Span span, const char *const *words) {
    while (*words && !span_is(span, *words))
        words++;
    return *words;
}

bool span_contains(Span span, const char *text) {
    return memmem(span.begin, span_length(span), text, strlen(text));
}

IntegerScan span_integer(Span span, int64_t *value) {
    bool has_sign = span.begin < span.end && (*span.begin == '-' || *span.begin == '+');
    if (span.begin + has_sign == span.end)
        return INTEGER_MALFORMED;
    int64_t size = 0;
    bool overflow = false;
    for (const char *digit = span.begin + has_sign; digit < span.end; digit++) {
        if (!char_is_digit(*digit))
            return INTEGER_MALFORMED;
        overflow = overflow || __builtin_mul_overflow(size, 10, &size) ||
                   __builtin_add_overflow(size, *digit - '0', &size);
    }
    if (overflow)
        return INTEGER_OVERFLOW;
    *value = *span.begin == '-' ? -size : size;
    return INTEGER_OK;
}

Excerpt span_excerpt(Span span) {
    Excerpt excerpt = {{0}};
    char *to = excerpt.text;
    for (int i = 0; i < EXCERPT_BYTES && span.begin < span.end; i++) {
        unsigned char byte = (unsigned char)*span.begin++;
        to += snprintf(to, sizeof "\\x00", byte >= ' ' && byte <= '~' ? "%c" : "\\x%02X", byte);
    }
    if (span.begin < span.end)
        memcpy(to, "...", sizeof "...");
    return excerpt;
}

Span span_trimmed(Span span) {
    while (span.begin < span.end && char_is_blank(*span.begin))
        span.begin++;
    while (span.begin < span.end && char_is_blank(span.end[-1]))
        span.end--;
    return span;
}

bool span_is_comment(Span text) {
    if (text.begin == text.end)
        return false;
    char first = *text.begin;
    bool is_doubled = span_length(text) > 1 && text.begin[1] == first;
    return first == '#' || first == ';' || first == '%' ||
           (is_doubled && (first == '/' || first == '-'));
}

Span text_after_comments(const Input *input) {
    Lines lines = scan_lines(input);
    for (Span line; scan_line(&lines, &line);) {
        line = span_trimmed(line);
        if (span_length(line) > 0 && !span_is_comment(line))
            return (Span){line.begin, lines.rest.end};
    }
    return lines.rest;
}

Span span_first_line(Span text) {
    scan_line(&(Lines){text, 0}, &text);
    return text;
}

size_t text_line_at(const Input *input, const char *at) {
    size_t line = 1;
    const char *last = input->bytes + input->size - (input->size > 0);
    for (const char *byte = input->bytes; byte < at && byte < last; byte++)
        line += *byte == '\n';
    return line;
}

bool text_fail_expecting(const Input *input, const char *at, const char *expected, Error *error) {
    Lines rest = {{at, input->bytes + input->size}, 0};
    Span found;
    if (!scan_line(&rest, &found))
        return error_in_text(error, input, at, "expected %s, but the file ends", expected);
    return error_in_text(error, input, at, "expected %s, found '%s'", expected,
                         span_excerpt(found).text);
}

bool refuse_ellipsis(const Input *input, const char *at, Error *error) {
    return error_in_text(error, input, at,
                         "the text is cut off at '...'; save all of it, as Shapely's .wkt and "
                         "NumPy's .tolist() give it");
}

bool refuse_nesting(const Input *input, const char *at, Error *error) {
    return error_past_limit(error, input->name, text_line_at(input, at),
                            "nested deeper than the limit of %d", NESTING_LIMIT);
}
