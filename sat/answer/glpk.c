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

/* "NUMBER [NAME] [STATUS] VALUE ...". The status is that in a basis, or a star for an integer. */
static bool read_column(AnswerReader *reader, Span row) {
    static const char *const statuses[] = {"*",  "b",  "l",  "u",  "f", "s",
                                           "nl", "nu", "nf", "ns", NULL};
    int name = is_column_name(word_at(row, 1)) ? 1 : 0;
    int value = name + (span_is_among(word_at(row, name + 1), statuses) ? 2 : 1);
    return reader_put_column(reader, word_at(row, name), word_at(row, value));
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
static void read_raw_status(AnswerReader *reader, Span line) {
    Span letter = word_at(line, 4);
    AnswerStatus status = ANSWER_UNKNOWN;
    if (span_is(letter, "n"))
        status = ANSWER_INFEASIBLE;
    else if (span_is(letter, "o"))
        status = ANSWER_OPTIMAL;
    else if (span_is(letter, "f"))
        status = span_is(word_at(line, 5), "f") ? ANSWER_OPTIMAL : ANSWER_SATISFIABLE;
    reader_put_status(reader, status, line);
    reader->values_are_void |= status == ANSWER_UNKNOWN;
    reader_put_objective(reader, (Span){letter.end, line.end});
}

/* The line of a column begins with "j". */
static bool read_raw(AnswerReader *reader) {
    Span declared = span_of("");
    size_t columns = 0;
    for (Span line; next_statement(&reader->lines, &line);) {
        if (marks_raw(line)) {
            declared = word_at(line, 3);
            read_raw_status(reader, line);
        } else if (span_length(declared) && span_is(first_word(line), "j")) {
            columns++;
            if (!read_column(reader, (Span){line.begin + 1, line.end}))
                return false;
        }
    }
    return check_column_count(reader, declared, columns);
}

const AnswerForm glpk_raw_form = {marks_raw, read_raw};

static Mark marks_report(Span line) {
    return span_is(first_word(line), "Non-zeros:") ? MARK_VALUES : MARK_NONE;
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
            if (!read_column(reader, line))
                return false;
        }
    }
    return check_column_count(reader, declared, columns);
}

const AnswerForm glpk_report_form = {marks_report, read_report};
