/* Tells a solver's answer from what terminals, shells and job runners print round it. */
#include <string.h>

#include "sat/answer/reader.h"

enum { ESCAPE = 0x1b, STAMP_WORD_LIMIT = 4 };

void noise_blank(Input *input, Span span) {
    for (char *at = input->bytes + (span.begin - input->bytes); at < span.end; at++)
        *at = *at == '\n' ? '\n' : ' ';
}

/* By ECMA-48, a code such as ESC [ 1 ; 32 m ends at its first letter. */
static void remove_colours(Input *input) {
    const char *end = input->bytes + input->size;
    for (const char *at = input->bytes; (at = memchr(at, ESCAPE, (size_t)(end - at)));) {
        const char *last = at + 1 + strspn(at + 1, "[(?;:0123456789");
        noise_blank(input, (Span){at, last + char_is_letter(*last)});
    }
}

static bool consists_of(Span word, const char *characters) {
    return strspn(word.begin, characters) >= span_length(word);
}

/* As "Mon" and "Dec". */
static bool is_short_name(Span word) {
    word.begin += *word.begin == '[';
    return span_length(word) == 3 && strspn(word.begin + 1, "abcdeghilnoprtuvy") == 2;
}

/* Whether a decimal before `rest` is a value, as in "1.0, -2.0", "[1.0]" and the row "1.0 x1". */
static bool is_value(Span decimal, Span rest) {
    Span next;
    if (decimal.end[-1] == ']')
        return span_length(rest) == 0;
    if (span_contains(decimal, ",") || !scan_word(&rest, &next))
        return true;
    bool is_name = *next.begin == 'x' && char_is_digit(next.begin[1]);
    return is_name ? !scan_word(&rest, &next) : span_is(next, "]") || *next.begin == ',';
}

/* As `date +%s` prints them. A string of values has no digit above 1. */
static bool is_epoch_seconds(Span word) {
    word = (Span){word.begin + (*word.begin == '['), word.end - (word.end[-1] == ']')};
    return span_length(word) == strlen("1767323045") && *word.begin == '1' &&
           is_made_of(word, '0', '9') && !is_made_of(word, '0', '1');
}

/* Whether a word after a time of day belongs to it, as "PM", "UTC", "+0100" and "|" do. */
static bool goes_with_time(Span word, bool may_be_year) {
    word.end -= word.end[-1] == ']';
    size_t length = span_length(word);
    if (is_made_of(word, 'A', 'Z'))
        return length <= strlen("CEST") && !span_is(word, "SAT");
    if (is_made_of(word, '0', '9'))
        return may_be_year && length == strlen("2026");
    bool is_offset = begins_with(word, "+") || begins_with(word, "-0");
    return is_offset ? length == strlen("+0100") : span_is(word, "|") || span_is(word, "-");
}

/* A stamp is a time of day, perhaps within a date, as in "Mon Dec 21 04:13:15 UTC 2026"; or it
 * counts seconds, as in "0.01/0.02" and "[  0.01]". Gives an empty span if the line has none. */
static Span stamp_of(Span line) {
    Span stamp = {line.begin, line.begin}, word;
    bool is_first = true;
    int names = 0; /* of the day and the month */
    for (int i = 0; i < STAMP_WORD_LIMIT && scan_word(&line, &word); i++) {
        bool is_numeric = consists_of(word, "0123456789:./,+-TZs[]()") && !span_is(word, "s");
        if (!is_numeric && !is_short_name(word))
            break;
        names += !is_numeric;
        bool is_seconds = span_contains(word, "/") || is_epoch_seconds(word) ||
                          (span_contains(word, ".") && !is_value(word, line));
        if (span_contains(word, ":") || (is_first && is_seconds))
            stamp.end = word.end;
        is_first = is_first && span_is(word, "[");
    }
    line.begin = stamp.end;
    while (span_contains(stamp, ":") && scan_word(&line, &word) &&
           goes_with_time(word, names == 2)) {
        stamp.end = word.end;
        if (char_is_digit(*word.begin)) /* nothing follows the year */
            break;
    }
    return stamp;
}

void noise_remove(Input *input) {
    remove_colours(input);
    Lines lines = scan_lines(input);
    for (Span line; scan_line(&lines, &line);)
        noise_blank(input, stamp_of(line));
}

bool line_has_values(Span line) {
    static const char separators[] = " \t,;()";
    line = span_trimmed(line);
    bool is_comment = span_is_comment(line) || (strncmp(line.begin, "c ", 2) == 0);
    if (is_comment || span_contains(line, "|")) /* or a row of a log's table of progress */
        return false;
    size_t numbers = 0, others = 0;
    bool begins_with_integer = false;
    for (const char *at = line.begin; (at += strspn(at, separators)) < line.end;) {
        Span word = {at, at};
        while (word.end < line.end && !char_is_among(*word.end, separators))
            word.end++;
        if (numbers + others == 0)
            begins_with_integer = span_integer(word, &(int64_t){0}) != INTEGER_MALFORMED;
        bool is_number = consists_of(word, "+-.0123456789") && char_is_digit(word.end[-1]);
        numbers += is_number;
        others += !is_number;
        at = word.end;
    }
    /* That leaves out "real 0.02", "exit 10" and a lone "0.02", and keeps "1 two". */
    return begins_with_integer ? numbers >= others : numbers > others && numbers > 1;
}

bool is_lone_number(Span line) {
    line = span_trimmed(line);
    bool is_string_of_values = is_made_of(line, '0', '1') && span_length(line) > strlen("101");
    return is_made_of(line, '0', '9') && !is_string_of_values;
}
