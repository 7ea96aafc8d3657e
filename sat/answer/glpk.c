/* GLPK's raw solution (glpsol -w) and its report (glpsol -o). The raw one has no names, and GLPK
 * numbers columns as they first occur, which in our exports is by their names. */
#include "sat/answer/reader.h"

/* The word at `place`, counted from 0; empty if the line has fewer. */
static Span word_at(Span line, int place) {
    Span word;
    do
        scan_word(&line, &word);
    while (place-- > 0);
    return word;
}

/* GLPK prints every column, so fewer mean that the file is cut off. */
static bool check_column_count(AnswerReader *reader, Span declared, size_t columns) {
    int64_t count;
    return reader->values_are_void ||
           (span_integer(declared, &count) == INTEGER_OK && (size_t)count == columns) ||
           reader_fail(reader, "the heading says '%s' columns, but the file has %zu",
                       span_excerpt(declared).text, columns);
}

/* "s mip ROWS COLUMNS STATUS OBJECTIVE". With "bas" the status is a primal and a dual letter. */
static Mark marks_raw(Span line) {
    bool is_heading =
        span_is(first_word(line), "s") &&
        span_is_among(word_at(line, 1), (const char *const[]){"mip", "bas", "ipt", NULL});
    return is_heading ? MARK_VALUES : MARK_NONE;
}

/* The letters: n, no solution exists; o, optimal; f, feasible. A basic solution that is both primal
 * and dual feasible is optimal. */
static void read_raw_status(AnswerReader *reader, Span line, bool is_basic) {
    Span letter = word_at(line, 4);
    AnswerStatus status = ANSWER_UNKNOWN;
    if (span_is(letter, "n"))
        status = ANSWER_INFEASIBLE;
    else if (span_is(letter, "o"))
        status = ANSWER_OPTIMAL;
    else if (span_is(letter, "f"))
        status = is_basic && span_is(word_at(line, 5), "f") ? ANSWER_OPTIMAL : ANSWER_SATISFIABLE;
    reader_put_status(reader, status, line);
    reader->values_are_void |= status == ANSWER_UNKNOWN;
    reader_put_objective(reader, (Span){letter.end, line.end});
}

/* "j COLUMN VALUE", or with "bas" "j COLUMN STATUS VALUE DUAL". */
static bool read_raw(AnswerReader *reader) {
    Span declared = span_of("");
    size_t columns = 0;
    bool is_basic = false;
    for (Span line; next_statement(&reader->lines, &line);) {
        if (marks_raw(line)) {
            is_basic = span_is(word_at(line, 1), "bas");
            declared = word_at(line, 3);
            read_raw_status(reader, line, is_basic);
        } else if (span_length(declared) && span_is(first_word(line), "j")) {
            columns++;
            if (!reader_put_column(reader, word_at(line, 1), word_at(line, is_basic ? 3 : 2)))
                return false;
        }
    }
    return check_column_count(reader, declared, columns);
}

const AnswerForm glpk_raw_form = {marks_raw, read_raw};

static Mark marks_report(Span line) {
    return span_is(first_word(line), "Non-zeros:") ? MARK_VALUES : MARK_NONE;
}

/* "NUMBER [NAME] [*|STATUS] ACTIVITY ...". The columns of a CNF have no names. */
static bool read_report_row(AnswerReader *reader, Span row) {
    Span name, word;
    scan_word(&row, &name);
    scan_word(&row, &word);
    if (is_column_name(word)) {
        name = word;
        scan_word(&row, &word);
    }
    if (span_is(word, "*") || is_made_of(word, 'A', 'Z'))
        scan_word(&row, &word);
    return reader_put_column(reader, name, word);
}

static bool read_report(AnswerReader *reader) {
    Span declared = span_of("");
    size_t columns = 0;
    bool in_columns = false;
    for (Span line; next_statement(&reader->lines, &line);) {
        Span word = first_word(line), rest = {word.end, line.end};
        if (span_is(word, "Columns:")) {
            declared = first_word(rest);
        } else if (span_is(word, "Status:") && span_length(declared)) {
            reader_put_lp_status(reader, rest);
        } else if (span_is(word, "Objective:")) {
            reader_put_objective(reader, rest);
        } else if (span_is(line, "End of output")) {
            break;
        } else if (span_is(word, "No.")) {
            in_columns = span_is(first_word(rest), "Column");
        } else if (in_columns && is_made_of(word, '0', '9')) {
            columns++;
            if (!read_report_row(reader, line))
                return false;
        }
    }
    return check_column_count(reader, declared, columns);
}

const AnswerForm glpk_report_form = {marks_report, read_report};
