/* CPLEX's solution file. It is XML, but all that counts is in attributes of two kinds of tags,
 * whose values need no escapes, so the tags are walked in place. */
#include <string.h>

#include "sat/answer/reader.h"

static Mark marks_cplex(Span line) {
    return span_contains(line, "<CPLEXSolution") ? MARK_VALUES : MARK_NONE;
}

/* Moves to the next tag or comment, and gives what is between its brackets. */
static bool next_tag(AnswerReader *reader, const char **at, Span *tag) {
    const char *end = reader->lines.rest.end;
    const char *opening = memchr(*at, '<', (size_t)(end - *at));
    if (!opening)
        return false;
    reader_move_to(reader, opening);
    Span rest = {opening, end};
    *at = phrase_in(rest, begins_with(rest, "<!--") ? "-->" : ">");
    if (*at)
        *tag = (Span){opening + 1, *at - 1};
    return *at;
}

/* Empty if the tag has no such attribute. */
static Span attribute(Span tag, const char *name) {
    const char *at = first_word(tag).end;
    for (const char *equals; (equals = memchr(at, '=', (size_t)(tag.end - at)));) {
        Span quoted = first_word((Span){equals + 1, tag.end});
        if (span_length(quoted) == 0)
            break;
        const char *begin = quoted.begin + 1;
        const char *end = memchr(begin, *quoted.begin, (size_t)(tag.end - begin));
        if (!end)
            break;
        if (span_is(span_trimmed((Span){at, equals}), name))
            return span_trimmed((Span){begin, end});
        at = end + 1;
    }
    return span_of("");
}

static bool read_cplex(AnswerReader *reader) {
    bool is_closed = false;
    const char *at = reader->lines.rest.begin;
    for (Span tag; next_tag(reader, &at, &tag);) {
        Span kind = first_word(tag);
        if (span_is(kind, "CPLEXSolution")) {
            is_closed = reader->values_are_void = false;
            *reader->answer = (Answer){0};
            reader->values.count = 0;
        } else if (span_is(kind, "/CPLEXSolution")) {
            is_closed = true;
        } else if (span_is(kind, "header")) {
            Span status = attribute(tag, "solutionStatusString");
            if (span_length(status))
                reader_put_lp_status(reader, status);
            reader_put_objective(reader, attribute(tag, "objectiveValue"));
        } else if (span_is(kind, "variable") &&
                   !reader_put_column(reader, attribute(tag, "name"), attribute(tag, "value"))) {
            return false;
        }
    }
    return is_closed || reader_fail(reader, "the file is cut off before </CPLEXSolution>");
}

const AnswerForm cplex_form = {marks_cplex, read_cplex};
