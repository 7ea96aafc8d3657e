/* Names with values, as in "x1 1", "x1 = 1" or "x1,1", and what CBC, HiGHS and their like print
 * round them. */
#include <string.h>

#include "sat/answer/reader.h"

/* In a row of HiGHS's table: Index, Lower, Upper and then Primal. */
enum { PRIMAL_PLACE = 4 };

typedef enum { ROW_NAME_VALUE, ROW_VALUE_NAME, ROW_OF_HIGHS_TABLE } RowLayout;

static bool is_separator(char c) {
    return char_is_blank(c) || char_is_among(c, ",;=:\"'{}");
}

static bool scan_field(Span *rest, Span *field) {
    while (rest->begin < rest->end && is_separator(*rest->begin))
        rest->begin++;
    field->begin = rest->begin;
    while (rest->begin < rest->end && !is_separator(*rest->begin))
        rest->begin++;
    field->end = rest->begin;
    return field->begin < field->end;
}

/* The field after a name. A comma within it is a decimal mark, unless a bare comma came before. */
static Span scan_value(Span *rest) {
    Span value, fraction;
    const char *gap = rest->begin;
    scan_field(rest, &value);
    bool is_csv = memchr(gap, ',', (size_t)(value.begin - gap)) && value.begin[-1] != '"';
    if (!is_csv && begins_with(*rest, ",") && char_is_digit(rest->begin[1]) &&
        scan_field(rest, &fraction))
        value.end = fraction.end;
    return value;
}

/* Words for a status may stand between the numbers. Empty if HiGHS has no solution. */
static Span primal_value_in_table(Span row) {
    Span word = row;
    for (int numbers = 0; numbers < PRIMAL_PLACE && scan_word(&row, &word);)
        numbers += char_is_digit(*word.begin) || *word.begin == '-';
    return word;
}

static bool is_value(Span word) {
    return span_is(word, "true") || span_is(word, "false") || parse_real(word, &(double){0});
}

static bool read_row(AnswerReader *reader, Span line, RowLayout layout) {
    Span before = span_of("");
    bool follows_words = false;
    for (Span rest = line, field; scan_field(&rest, &field); before = field) {
        if (!is_column_name(field)) {
            follows_words |= char_is_letter(*field.begin);
            continue;
        }
        Span value = layout == ROW_OF_HIGHS_TABLE ? primal_value_in_table(line)
                     : layout == ROW_VALUE_NAME   ? before
                                                  : scan_value(&rest);
        /* Neither "running on x86 node 7" nor a row of HiGHS without a value is damage. */
        bool may_lack_value =
            follows_words || (layout == ROW_OF_HIGHS_TABLE && !span_length(value));
        if ((!may_lack_value || is_value(value)) && !reader_put_column(reader, field, value))
            return false;
    }
    return true;
}

/* Whether `line` heads a table, as CBC's "name,solution" does. Then it sets the layout. */
static bool read_heading(Span line, RowLayout *layout) {
    if (span_is(line, "Columns")) {
        *layout = ROW_OF_HIGHS_TABLE;
        return true;
    }
    Span first, second;
    if (!scan_field(&line, &first) || !scan_field(&line, &second))
        return false;
    bool is_name_first = span_is(first, "name");
    Span value = is_name_first ? second : first;
    if (!(is_name_first || span_is(second, "name")) ||
        !(span_is(value, "solution") || span_is(value, "value")))
        return false;
    *layout = is_name_first ? ROW_NAME_VALUE : ROW_VALUE_NAME;
    return true;
}

/* What follows the first of the labels that the line begins with, and a colon or the like. Empty
 * if it begins with none. */
static Span after_label(Span line, const char *const *labels) {
    while (*labels && !begins_with(line, *labels))
        labels++;
    Span rest = {*labels ? line.begin + strlen(*labels) : line.end, line.end}, field;
    scan_field(&rest, &field);
    return (Span){field.begin, line.end};
}

/* "STATUS - objective value NUMBER". Gives the number, or an empty span. */
static Span cbc_objective_in(Span line) {
    static const char label[] = " objective value ";
    if (span_is_comment(line) || !span_contains(line, label))
        return span_of("");
    Span value = span_trimmed((Span){phrase_in(line, label), line.end});
    return is_value(value) ? value : span_of("");
}

/* The objective's value if the line states it, and does not just mention it as logs do. */
static Span objective_in(Span line) {
    static const char *const labels[] = {"Objective value", "# Objective value", "Objective",
                                         "Primal bound", NULL};
    Span value = first_word(after_label(line, labels));
    return span_length(value) ? value : cbc_objective_in(line);
}

/* The words of the status that the line states, or an empty span. */
static Span status_in(Span line) {
    static const char *const labels[] = {
        "Model status", "Solution status:", "SCIP Status", "Status",
        "Result -",     "Model is ",        "Problem is ", NULL};
    Span words = after_label(line, labels);
    if (has_lp_status_phrase(words))
        return words;
    return span_length(cbc_objective_in(line)) ? line : span_of("");
}

static bool next_primal_statement(Lines *lines, Span *line) {
    return next_statement(lines, line) && !begins_with(*line, "# Dual solution") &&
           !begins_with(*line, "# Basis");
}

/* The status may come last, and decides whether the values count. HiGHS gives a second one, which
 * speaks of the values alone. */
static void read_claim(AnswerReader *reader) {
    const AnswerClaim *claim = &reader->answer->claim;
    for (Span line; next_primal_statement(&reader->lines, &line);) {
        bool is_verdict = claim->status == ANSWER_UNSTATED &&
                          (span_is(line, "Optimal") || span_is(line, "Infeasible"));
        if (span_is(line, "Model status"))
            is_verdict = next_statement(&reader->lines, &line);
        Span status = is_verdict ? line : status_in(line);
        if (span_length(status))
            reader_put_lp_status(reader, status);
        else if (span_is(line, "Infeasible"))
            reader->values_are_void = true;
        reader_put_objective(reader, objective_in(line));
    }
}

static bool read_columns(AnswerReader *reader) {
    read_claim(reader);
    reader->lines = scan_lines(reader->input);
    RowLayout layout = ROW_NAME_VALUE;
    for (Span line; next_primal_statement(&reader->lines, &line);) {
        if (!span_is_comment(line) && !read_heading(line, &layout) &&
            !read_row(reader, line, layout))
            return false;
    }
    return true;
}

static Mark marks_columns(Span line) {
    Span rest = line, field;
    RowLayout layout;
    if (scan_field(&rest, &field) && is_made_of(field, '0', '9')) /* CBC numbers its rows */
        scan_field(&rest, &field);
    if (is_column_name(field))
        return is_value(scan_value(&rest)) ? MARK_VALUES : MARK_CLAIM;
    if (read_heading(line, &layout))
        return MARK_VALUES;
    return span_length(status_in(line)) || span_is(line, "Model status") ? MARK_CLAIM : MARK_NONE;
}

const AnswerForm columns_form = {marks_columns, read_columns};
