/* The `s`, `o` and `v` lines of SAT, MaxSAT and pseudo-Boolean solvers, amid their logs. Where
 * there is no `v` line, as in MiniSat's result file, the values stand bare. */
#include <stdlib.h>

#include "sat/answer/reader.h"

/* How far the solution being read has got. */
typedef struct {
    bool is_open;                 /* it has begun, and no line has come that separates solutions */
    size_t last_line;             /* that has values of it */
    int64_t count;                /* of its values */
    int64_t first, last, highest; /* of the variables of its literals */
    bool has_false, has_zero;     /* a false literal, and the 0 that ends them */
    bool ends_in_stump;           /* a line's last word is no literal, as in "-" or "1Killed" */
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
    bool is_other_status = status_named(word) == ANSWER_UNSTATED && char_is_letter(*word.begin);
    return is_other_status ? ANSWER_UNKNOWN : status_named(word);
}

/* "7", "-7", "x7", "-x7", "~x7", or the closing "0". */
static bool parse_literal(Span word, int64_t *literal) {
    bool is_false = begins_with(word, "-") || begins_with(word, "~");
    word.begin += is_false || begins_with(word, "+");
    bool is_named = is_column_name(word);
    word.begin += is_named;
    if (!is_made_of(word, '0', '9') || span_integer(word, literal) != INTEGER_OK)
        return false;
    *literal = is_false ? -*literal : *literal;
    return *literal || !is_named;
}

static bool read_literals(AnswerReader *reader, Span values, Progress *progress) {
    for (Span word; scan_word(&values, &word);) {
        int64_t literal;
        if (!parse_literal(word, &literal)) {
            progress->ends_in_stump = span_length(values) == 0;
            return reader_fail(reader, "'%s' is not a literal", span_excerpt(word).text);
        }
        if (literal && progress->has_zero)
            return reader_fail(reader, "%s follows the 0 that ends the signed literals",
                               span_excerpt(word).text);
        progress->has_zero = literal == 0;
        if (progress->has_zero)
            continue;
        reader_put(reader, literal);
        progress->has_false |= literal < 0;
        progress->last = llabs(literal);
        if (progress->count++ == 0)
            progress->first = progress->last;
        if (progress->last > progress->highest)
            progress->highest = progress->last;
    }
    return true;
}

static bool read_string(AnswerReader *reader, Span values, Progress *progress) {
    for (Span word; scan_word(&values, &word);) {
        if (progress->count == reader->variable_count && span_is(word, "0"))
            continue;
        if (!is_made_of(word, '0', '1'))
            return reader_fail(reader, "expected a string of 0 and 1, found '%s'",
                               span_excerpt(word).text);
        for (const char *digit = word.begin; digit < word.end; digit++)
            reader_put(reader, ++progress->count * (*digit == '1' ? 1 : -1));
    }
    return true;
}

/* "10" is a literal if there is such a variable, unless it has a digit for each variable. */
static bool begins_string(const AnswerReader *reader, Span values) {
    Span word = first_word(values), rest = span_trimmed((Span){word.end, values.end});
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
    int64_t literal;
    if (span_length(word) == 0)
        return true;
    if (reader->answer->form == VALUES_AS_STRING)
        return progress->count + (int64_t)span_length(word) <= reader->variable_count;
    if (!parse_literal(word, &literal) || span_is(word, "0"))
        return true;
    return !progress->has_zero && llabs(literal) != progress->first;
}

/* Bare literals never begin a second solution, or a formula would pass for its last clause. */
static bool read_values(AnswerReader *reader, Span values, bool is_v_line, Progress *progress) {
    bool may_begin = is_v_line || reader->answer->form == VALUES_AS_STRING;
    if (!progress->is_open || (may_begin && !continues_solution(reader, values, progress))) {
        reader_begin_solution(reader, begins_string(reader, values) ? VALUES_AS_STRING
                                                                    : VALUES_AS_LITERALS);
        *progress = (Progress){.is_open = true};
    }
    progress->last_line = reader->lines.number;
    return reader->answer->form == VALUES_AS_STRING ? read_string(reader, values, progress)
                                                    : read_literals(reader, values, progress);
}

/* What the whole input shows. Each line number is 0 if there is no such line. */
typedef struct {
    AnswerStatus status; /* the last */
    size_t last_v_line, last_claim, last_integers;
} Survey;

static Survey survey_of(const Input *input) {
    Survey survey = {0};
    Lines lines = scan_lines(input);
    for (Span line; next_statement(&lines, &line);) {
        if (span_is(first_word(line), "v"))
            survey.last_v_line = lines.number;
        if (status_of(line) != ANSWER_UNSTATED)
            survey.status = status_of(line);
        if (status_of(line) != ANSWER_UNSTATED || span_is(first_word(line), "o"))
            survey.last_claim = lines.number;
        if (is_line_of_integers(line))
            survey.last_integers = lines.number;
    }
    return survey;
}

/* Whether a last line such as "10" is the solver's exit status, and not a value. */
static bool is_exit_line(const AnswerReader *reader, Span line, const Progress *progress) {
    bool is_string =
        is_made_of(line, '0', '1') && span_length(line) == (size_t)reader->variable_count;
    if (!is_lone_number(line) || (is_string && !progress->has_zero))
        return false;
    return !progress->is_open || progress->has_zero || progress->count >= reader->variable_count;
}

/* Whether a line that begins with no `v` is part of the values, be it sound or damaged. */
static bool has_bare_values(const AnswerReader *reader, Span line, Survey survey,
                            const Progress *progress) {
    size_t number = reader->lines.number;
    bool is_marked = survey.last_v_line || survey.last_claim || progress->is_open;
    if (is_marked && number == survey.last_integers && is_exit_line(reader, line, progress))
        return false;
    if (survey.last_v_line) /* only a `v` line that was wrapped goes on bare */
        return progress->is_open && progress->last_line + 1 == number && !progress->has_zero &&
               reader->answer->form != VALUES_AS_STRING && is_line_of_integers(line);
    /* Other numbers than integers are damage where values are due, and elsewhere a log's
     * statistics. */
    bool affirms = status_affirms(survey.status);
    if (number < survey.last_claim)
        return is_line_of_integers(line) && (affirms || survey.status == ANSWER_UNSTATED);
    if (progress->has_zero || (is_marked && !affirms && !progress->is_open))
        return is_line_of_integers(line);
    return line_has_values(line) || (!is_marked && begins_with(line, "p "));
}

/* Whether the last literals of a solver's output stop before their end. A person who types values
 * may leave out some, and the closing 0, but states no status. */
static bool is_cut_short(const AnswerReader *reader, const Progress *progress) {
    const AnswerClaim *claim = &reader->answer->claim;
    bool is_from_solver = claim->status != ANSWER_UNSTATED || claim->has_objective;
    if (!is_from_solver || !progress->is_open || progress->has_zero ||
        reader->answer->form == VALUES_AS_STRING)
        return false;
    /* What is left of "17" may be "1", which has had its value. */
    bool ends_in_repeat = progress->count > progress->highest && progress->last < progress->highest;
    if (progress->ends_in_stump || ends_in_repeat)
        return true;
    /* A solver that prints false variables prints them all. But whole lines may leave out some of a
     * formula's variables, and an optimum the last of its false ones. */
    bool lacks_values =
        (progress->has_false || progress->count == 0) && progress->highest < reader->variable_count;
    bool needs_all = reader->is_hitting_set && claim->status != ANSWER_OPTIMAL;
    bool ends_in_line =
        progress->last_line == reader->lines.number && reader->lines.rest.begin[-1] != '\n';
    return lacks_values && (needs_all || ends_in_line);
}

static bool read_v_lines(AnswerReader *reader) {
    Survey survey = survey_of(reader->input);
    Progress progress = {0};
    bool ok = true;
    for (Span line, word; ok && scan_line(&reader->lines, &line);) {
        Span rest = line = span_trimmed(line);
        scan_word(&rest, &word);
        if (status_of(line) != ANSWER_UNSTATED) {
            reader_put_status(reader, status_of(line), line);
            progress.is_open = false;
        } else if (span_is(word, "o")) {
            reader_put_objective(reader, rest);
            progress.is_open = false;
        } else if (begins_with(line, "c Answer")) { /* clasp numbers its solutions */
            progress.is_open = false;
        } else if (span_is(word, "v")) {
            ok = read_values(reader, rest, true, &progress);
        } else if (has_bare_values(reader, line, survey, &progress)) {
            ok = read_values(reader, line, false, &progress);
        }
    }
    bool is_at_end = reader->lines.number >= survey.last_v_line;
    if ((ok || progress.ends_in_stump) && is_at_end && is_cut_short(reader, &progress))
        return error_at(reader->error, reader->input->name, progress.last_line,
                        "the output was cut short: the values end here, unfinished");
    return ok;
}

/* A bare "Optimal" is left to the LP solvers. */
static Mark marks_v_lines(Span line) {
    Span word = first_word(line);
    if (span_is(word, "v"))
        return MARK_VALUES;
    bool is_objective = span_is(word, "o") && is_line_of_integers((Span){word.end, line.end});
    bool is_status = status_of(line) != ANSWER_UNSTATED && !span_is(line, "optimal");
    return is_objective || is_status ? MARK_CLAIM : MARK_NONE;
}

const AnswerForm v_lines_form = {marks_v_lines, read_v_lines};
