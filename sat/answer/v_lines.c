/* The `s`, `o` and `v` lines of SAT, MaxSAT and pseudo-Boolean solvers, amid their logs. Where
 * there is no `v` line, as in MiniSat's result file, the values stand bare. */
#include "sat/answer/reader.h"

/* How far the solution being read has got. */
typedef struct {
    bool is_open;           /* it has begun, and no line has come that separates solutions */
    bool has_zero;          /* that ends its literals */
    int64_t first_variable; /* of its literals */
    int64_t string_length;
} Progress;

static AnswerStatus status_named(Span word) {
    static const struct {
        const char *word;
        AnswerStatus status;
    } names[] = {
        {"sat", ANSWER_SATISFIABLE},     {"satisfiable", ANSWER_SATISFIABLE},
        {"unsat", ANSWER_UNSATISFIABLE}, {"unsatisfiable", ANSWER_UNSATISFIABLE},
        {"indet", ANSWER_UNKNOWN},       {"indeterminate", ANSWER_UNKNOWN},
        {"unknown", ANSWER_UNKNOWN},     {"optimum", ANSWER_OPTIMAL},
        {"optimal", ANSWER_OPTIMAL},
    };
    for (size_t i = 0; i < LENGTH_OF(names); i++)
        if (span_is(word, names[i].word))
            return names[i].status;
    return ANSWER_UNSTATED;
}

/* ANSWER_UNSTATED if the line gives no status. */
static AnswerStatus status_of(Span line) {
    if (span_is(line, CADICAL_GAVE_UP))
        return ANSWER_UNKNOWN;
    if (span_is(line, "optimum found"))
        return ANSWER_OPTIMAL;
    Span rest = line, word;
    scan_word(&rest, &word);
    if (!span_is(word, "s"))
        return status_named(line);
    scan_word(&rest, &word);
    if (span_is(word, "solutions")) /* picosat --all counts them */
        return span_is(first_word(rest), "0") ? ANSWER_UNSATISFIABLE : ANSWER_SATISFIABLE;
    return status_named(word) == ANSWER_UNSTATED ? ANSWER_UNKNOWN : status_named(word);
}

/* "7", "-7", "x7", "-x7" or "~x7"; the variable of the closing "0" is 0. */
static bool parse_literal(Span word, int64_t *variable, bool *is_true) {
    *is_true = !begins_with(word, "-") && !begins_with(word, "~");
    word.begin += !*is_true || begins_with(word, "+");
    bool is_named = is_column_name(word);
    word.begin += is_named;
    return is_made_of(word, '0', '9') && span_integer(word, variable) == INTEGER_OK &&
           (*variable > 0 || !is_named);
}

static bool read_literals(AnswerReader *reader, Span values, Progress *progress) {
    for (Span word; scan_word(&values, &word);) {
        int64_t variable;
        bool is_true;
        if (!parse_literal(word, &variable, &is_true))
            return reader_fail(reader, "'%s' is not a literal", span_excerpt(word).text);
        if (variable && progress->has_zero)
            return reader_fail(reader, "%s follows the 0 that ends the signed literals",
                               span_excerpt(word).text);
        progress->has_zero = variable == 0;
        if (!progress->first_variable)
            progress->first_variable = variable;
        if (variable)
            reader_put(reader, variable, is_true);
    }
    return true;
}

static bool read_string(AnswerReader *reader, Span values, Progress *progress) {
    for (Span word; scan_word(&values, &word);) {
        if (progress->string_length == reader->variable_count && span_is(word, "0"))
            continue;
        if (!is_made_of(word, '0', '1'))
            return reader_fail(reader, "expected a string of 0 and 1, found '%s'",
                               span_excerpt(word).text);
        for (const char *digit = word.begin; digit < word.end; digit++)
            reader_put(reader, ++progress->string_length, *digit == '1');
    }
    return true;
}

/* "10" is a literal if there is such a variable, unless it has a digit for each variable. */
static bool begins_string(const AnswerReader *reader, Span values) {
    Span word, rest = values;
    scan_word(&rest, &word);
    rest = span_trimmed(rest);
    if (!is_made_of(word, '0', '1') || span_is(word, "1"))
        return false;
    if (span_length(word) == (size_t)reader->variable_count)
        return span_length(rest) == 0 || span_is(rest, "0");
    int64_t number;
    return span_length(word) > 1 && span_length(rest) == 0 &&
           (*word.begin == '0' || span_integer(word, &number) != INTEGER_OK ||
            number > reader->variable_count);
}

/* A solution may be wrapped over `v` lines. The next one shows by a string that has no room in it,
 * by literals after its 0, or by literals that start over. */
static bool continues_solution(const AnswerReader *reader, Span values, const Progress *progress) {
    Span word = first_word(values);
    int64_t variable;
    bool is_true;
    if (span_length(word) == 0)
        return true;
    if (reader->answer->form == VALUES_AS_STRING)
        return progress->string_length + (int64_t)span_length(word) <= reader->variable_count;
    if (!parse_literal(word, &variable, &is_true) || span_is(word, "0"))
        return true;
    return !progress->has_zero && variable != progress->first_variable;
}

/* Bare literals never begin a second solution, or a formula would pass for its last clause. */
static bool read_values(AnswerReader *reader, Span values, bool is_v_line, Progress *progress) {
    bool may_begin = is_v_line || progress->string_length > 0;
    if (!progress->is_open || (may_begin && !continues_solution(reader, values, progress))) {
        reader_begin_solution(reader, begins_string(reader, values) ? VALUES_AS_STRING
                                                                    : VALUES_AS_LITERALS);
        *progress = (Progress){.is_open = true};
    }
    return reader->answer->form == VALUES_AS_STRING ? read_string(reader, values, progress)
                                                    : read_literals(reader, values, progress);
}

/* The lines up to this one may be a log, where other words than ours are no error. */
static size_t last_line_of_log(const Input *input, bool *has_v_lines) {
    Lines lines = scan_lines(input);
    size_t last = 0;
    for (Span line; next_statement(&lines, &line);) {
        *has_v_lines = span_is(first_word(line), "v");
        if (*has_v_lines)
            return SIZE_MAX;
        if (status_of(line) != ANSWER_UNSTATED)
            last = lines.number;
    }
    return last;
}

static bool is_comment(Span line) {
    return span_length(line) == 0 || begins_with(line, "c") || span_is_comment(line);
}

static bool read_v_lines(AnswerReader *reader) {
    bool has_v_lines = false;
    size_t log_end = last_line_of_log(reader->input, &has_v_lines);
    Progress progress = {0};
    bool ok = true, follows_values = false;
    for (Span line, word; ok && scan_line(&reader->lines, &line);) {
        Span rest = line = span_trimmed(line);
        scan_word(&rest, &word);
        bool is_wrapped = follows_values && !progress.has_zero && !progress.string_length;
        bool may_hold_values = !has_v_lines || is_wrapped;
        bool is_damaged = reader->lines.number > log_end && !is_comment(line);
        follows_values = false;
        if (status_of(line) != ANSWER_UNSTATED) {
            reader_put_status(reader, status_of(line), line);
            progress.is_open = false;
        } else if (span_is(word, "o")) {
            reader_put_objective(reader, rest);
            progress.is_open = false;
        } else if (begins_with(line, "c Answer")) { /* clasp numbers its solutions */
            progress.is_open = false;
        } else if (span_is(word, "v")) {
            ok = follows_values = read_values(reader, rest, true, &progress);
        } else if (is_line_of_integers(line) ? may_hold_values : is_damaged) {
            ok = follows_values = read_values(reader, line, false, &progress);
        }
    }
    return ok;
}

/* A bare "Optimal" is left to the LP solvers. */
static bool marks_v_lines(Span line) {
    Span word = first_word(line);
    return span_is(word, "v") || span_is(word, "s") ||
           (span_is(word, "o") && is_line_of_integers((Span){word.end, line.end})) ||
           (status_of(line) != ANSWER_UNSTATED && !span_is(line, "optimal"));
}

const AnswerForm v_lines_form = {marks_v_lines, read_v_lines};
