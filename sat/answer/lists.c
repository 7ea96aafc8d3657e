/* Lists of numbers: literals as PySAT prints them or as in `cnf2poly decode --json`, and the
 * elements of a PACE hitting set. */
#include <string.h>

#include "base/json_scan.h"
#include "sat/answer/reader.h"

/* A list may go on in the next lines. A shell's "[1]+ Terminated" and a log's "[INFO]" are none. */
static bool begins_list(Span line) {
    if (!begins_with(line, "["))
        return false;
    const char *closing = phrase_in(line, "]");
    bool has_numbers =
        char_is_among(line.begin[1 + strspn(line.begin + 1, "[ \t")], "+-0123456789]\n");
    return has_numbers && (!closing || char_is_among(line.end[-1], "],"));
}

/* What PySAT's solve() returns, or get_model() when there is none. */
static AnswerStatus python_status(Span line) {
    if (span_is(line, "True"))
        return ANSWER_SATISFIABLE;
    if (span_is(line, "False"))
        return ANSWER_UNSATISFIABLE;
    return span_is(line, "None") ? ANSWER_UNKNOWN : ANSWER_UNSTATED;
}

static Mark marks_list(Span line) {
    if (begins_list(line) || span_contains(line, "\"assignment\""))
        return MARK_VALUES;
    return python_status(line) == ANSWER_UNSTATED ? MARK_NONE : MARK_CLAIM;
}

/* Zeros and repeats are refused, so that a vector of 0 and 1 does not pass for literals. */
static bool read_array(AnswerReader *reader, Span array) {
    reader_begin_solution(reader, VALUES_AS_LITERALS);
    reader->refuses_repeats = true;
    for (Span item; json_next_item(&array, &item);) {
        reader_move_to(reader, item.begin);
        int64_t literal;
        if (!json_integer(item, &literal) || literal == 0)
            return reader_fail(reader, "'%s' is not a literal; a list is as in [1, -2, 3]",
                               span_excerpt(item).text);
        reader_put(reader, literal);
    }
    return true;
}

static bool read_json(AnswerReader *reader) {
    Span rest = reader->lines.rest, value;
    if (!json_scan_value(reader->input, &rest, &value, reader->error))
        return false;
    if (*value.begin == '{' && !json_find_member(value, "assignment", &value))
        return reader_fail(reader, "this object has no \"assignment\"");
    reader_move_to(reader, value.begin);
    if (span_is(value, "null"))
        reader_put_status(reader, ANSWER_UNKNOWN, value);
    else if (*value.begin != '[')
        return reader_fail(reader, "the \"assignment\" is no list of literals");
    else if (!read_array(reader, value))
        return false;
    reader_move_to(reader, rest.begin);
    return true;
}

/* Lines that are neither a list nor a verdict are the script's own output, and are skipped. */
static bool read_lists(AnswerReader *reader) {
    for (Span word; span_length(word = first_word(reader->lines.rest));) {
        reader_move_to(reader, word.begin);
        Span line = span_trimmed(span_first_line(reader->lines.rest));
        bool is_object =
            *line.begin == '{' && (span_length(line) == 1 || span_contains(line, "\"assignment\""));
        AnswerStatus status = python_status(line), earlier = reader->answer->claim.status;
        /* "None" adds nothing to an earlier verdict. */
        if (status != ANSWER_UNSTATED && (status != ANSWER_UNKNOWN || earlier == ANSWER_UNSTATED))
            reader_put_status(reader, status, line);
        if (!begins_list(line) && !is_object)
            reader_move_to(reader, line.end);
        else if (!read_json(reader))
            return false;
    }
    return true;
}

const AnswerForm list_form = {marks_list, read_lists};

static bool next_values(Lines *lines, Span *line) {
    while (next_statement(lines, line))
        if (line_has_values(*line))
            return true;
    return false;
}

bool read_hitting_set(AnswerReader *reader) {
    Span count, line, next;
    next_values(&reader->lines, &count);
    int64_t declared = -1, elements = 0;
    span_integer(count, &declared);
    size_t count_line = reader->lines.number;
    reader_put_objective(reader, count);
    reader->refuses_repeats = true;
    for (; next_values(&reader->lines, &line); elements++) {
        Lines later = reader->lines;
        if (elements == declared && is_lone_number(line) && !next_values(&later, &next))
            break;
        if (!is_made_of(line, '0', '9'))
            return reader_fail(reader, "expected the number of one element, found '%s'",
                               span_excerpt(line).text);
        if (!reader_put_column(reader, line, span_of("1")))
            return false;
    }
    reader->lines.number = count_line;
    /* A number alone is no solution. It may be an exit status, or a process's number. */
    return elements == 0 || elements == declared ||
           reader_fail(reader, "the first line says %s elements, but %lld follow",
                       span_excerpt(count).text, (long long)elements);
}
