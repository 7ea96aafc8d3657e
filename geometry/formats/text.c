#include "geometry/formats/text.h"

#include <string.h>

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
