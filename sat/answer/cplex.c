/* CPLEX's solution file. It is XML, but all that counts is in attributes of two kinds of tags,
 * whose values need no escapes, so the tags are walked in place. */
#include "sat/answer/reader.h"

static Mark marks_cplex(Span line) {
    return span_contains(line, "<CPLEXSolution") ? MARK_VALUES : MARK_NONE;
}

/* Takes the next tag or comment off `rest`, moves there, and gives what is between its brackets. */
static bool next_tag(AnswerReader *reader, Span *rest, Span *tag) {
    tag->begin = rest->begin = phrase_in(*rest, "<");
    if (!tag->begin)
        return false;
    reader_move_to(reader, tag->begin);
    rest->begin = phrase_in(*rest, begins_with(*rest, "!--") ? "-->" : ">");
    tag->end = rest->begin ? rest->begin - 1 : NULL;
    return tag->end;
}

/* Empty if the tag has no such attribute. */
static Span attribute(Span tag, const char *name) {
    Span rest = {first_word(tag).end, tag.end}, key, value;
    while (scan_item(&rest, '=', &key) && rest.begin && span_length(rest = span_trimmed(rest))) {
        char quote = *rest.begin++;
        scan_item(&rest, quote, &value);
        if (span_is(key, name))
            return value;
    }
    return span_of("");
}

static bool read_cplex(AnswerReader *reader) {
    bool is_closed = false;
    for (Span rest = reader->lines.rest, tag; next_tag(reader, &rest, &tag);) {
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
