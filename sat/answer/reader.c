#include "sat/answer/reader.h"

#include <assert.h>
#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { REAL_LENGTH_LIMIT = 400 };

/* Well above the tolerances within which LP solvers call a value whole. */
static const double WHOLE_TOLERANCE = 1e-3;

bool next_statement(Lines *lines, Span *line) {
    while (scan_line(lines, line)) {
        *line = span_trimmed(*line);
        if (span_length(*line) && !span_is(first_word(*line), "c") && !span_contains(*line, "|"))
            return true;
    }
    return false;
}

Span first_word(Span line) {
    Span word;
    scan_word(&line, &word);
    return word;
}

bool begins_with(Span span, const char *text) {
    size_t length = strlen(text);
    return span_length(span) >= length && span_is((Span){span.begin, span.begin + length}, text);
}

const char *phrase_in(Span span, const char *phrase) {
    for (size_t length = strlen(phrase); span_length(span) >= length; span.begin++)
        if (span_is((Span){span.begin, span.begin + length}, phrase))
            return span.begin + length;
    return NULL;
}

bool is_made_of(Span word, char lowest, char highest) {
    for (const char *at = word.begin; at < word.end; at++)
        if (*at < lowest || *at > highest)
            return false;
    return word.begin < word.end;
}

bool is_column_name(Span word) {
    return begins_with(word, "x") && is_made_of((Span){word.begin + 1, word.end}, '0', '9');
}

bool is_line_of_integers(Span line) {
    size_t count = 0;
    for (Span word; scan_word(&line, &word); count++)
        if (span_integer(word, &(int64_t){0}) == INTEGER_MALFORMED)
            return false;
    return count > 0;
}

bool parse_real(Span word, double *value) {
    size_t length = span_length(word);
    if (length == 0 || length > REAL_LENGTH_LIMIT)
        return false;
    char text[REAL_LENGTH_LIMIT + 1], *end;
    for (size_t i = 0; i < length; i++)
        text[i] = (char)(word.begin[i] == ',' ? '.' : word.begin[i]);
    text[length] = '\0';
    /* glibc keeps the C locale in a static object, so asking for it allocates nothing. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", NULL);
    if (!plain)
        memory_exhausted();
    *value = strtod_l(text, &end, plain);
    freelocale(plain);
    return end == text + length && isfinite(*value);
}

void reader_move_to(AnswerReader *reader, const char *at) {
    Lines *lines = &reader->lines;
    lines->number += lines->number == 0;
    for (; lines->rest.begin < at; lines->rest.begin++)
        lines->number += *lines->rest.begin == '\n';
}

void reader_begin_solution(AnswerReader *reader, ValueForm form) {
    reader->values.count = 0;
    reader->answer->beyond_count = 0;
    reader->answer->form = form;
    reader->answer->claim.has_solution = true;
}

void reader_put(AnswerReader *reader, int64_t literal) {
    assert(literal && reader->answer->claim.has_solution);
    GivenValue value = {llabs(literal), (uint32_t)reader->lines.number, literal > 0};
    if (value.variable <= reader->variable_count)
        array_push(&reader->values, value);
    else if (reader->answer->beyond_count++ == 0)
        reader->answer->first_beyond = value;
}

bool reader_put_column(AnswerReader *reader, Span name, Span value) {
    if (reader->values_are_void)
        return true;
    int64_t variable;
    if (span_integer((Span){name.begin + is_column_name(name), name.end}, &variable) !=
            INTEGER_OK ||
        variable < 1)
        return reader_fail(reader, "'%s' is no variable; they are numbered from 1 to %d",
                           span_excerpt(name).text, reader->variable_count);
    if (span_length(value) == 0)
        return reader_fail(reader, "x%lld has no value", (long long)variable);
    double real = span_is(value, "true");
    bool is_read = span_is(value, "true") || span_is(value, "false") || parse_real(value, &real);
    bool is_one = fabs(real - 1) < WHOLE_TOLERANCE;
    if (!is_read || !(is_one || fabs(real) < WHOLE_TOLERANCE))
        return reader_fail(reader, "x%lld has the value '%s', which is neither 0 nor 1",
                           (long long)variable, span_excerpt(value).text);
    if (!reader->answer->claim.has_solution)
        reader_begin_solution(reader, VALUES_AS_COLUMNS);
    reader_put(reader, is_one ? variable : -variable);
    return true;
}

void reader_put_status(AnswerReader *reader, AnswerStatus status, Span words) {
    AnswerClaim *claim = &reader->answer->claim;
    /* After a solution, "unsatisfiable" only says that an enumeration has found no further one. */
    if (status == ANSWER_UNSATISFIABLE &&
        (claim->has_solution || claim->status == ANSWER_SATISFIABLE))
        return;
    claim->status = status;
    claim->line = reader->lines.number;
    claim->words = span_excerpt(span_trimmed(words));
    reader->values_are_void = status == ANSWER_UNSATISFIABLE || status == ANSWER_INFEASIBLE;
}

/* The first row whose phrase occurs decides, so "non-optimal" and "optimal, tolerance", which claim
 * no optimum, stand before "optimal". */
static const struct LpStatus {
    const char *phrase;
    AnswerStatus status;
    bool voids_values;
} lp_statuses[] = {
    {"no integer solution", ANSWER_UNKNOWN, true},
    {"undefined", ANSWER_UNKNOWN, true},
    {"intermediate", ANSWER_UNKNOWN, true},
    {"infeasible", ANSWER_INFEASIBLE, true},
    {"integer empty", ANSWER_INFEASIBLE, true},
    {"non-optimal", ANSWER_SATISFIABLE, false},
    {"tolerance", ANSWER_SATISFIABLE, false},
    {"optimal", ANSWER_OPTIMAL, false},
    {"feasible", ANSWER_SATISFIABLE, false},
    {"limit", ANSWER_UNKNOWN, false},
    {"stopped", ANSWER_UNKNOWN, false},
    {"interrupt", ANSWER_UNKNOWN, false},
    {"unknown", ANSWER_UNKNOWN, false},
    {"", ANSWER_UNKNOWN, false},
};

static const struct LpStatus *lp_status_in(Span words) {
    const struct LpStatus *row = lp_statuses;
    while (!phrase_in(words, row->phrase))
        row++;
    return row;
}

bool has_lp_status_phrase(Span words) {
    return *lp_status_in(words)->phrase;
}

void reader_put_lp_status(AnswerReader *reader, Span words) {
    reader_put_status(reader, lp_status_in(words)->status, words);
    reader->values_are_void = lp_status_in(words)->voids_values;
}

void reader_put_objective(AnswerReader *reader, Span text) {
    double value;
    for (Span word; scan_word(&text, &word);) {
        if (parse_real(word, &value)) {
            reader->answer->claim.has_objective = true;
            reader->answer->claim.objective = value;
            return;
        }
    }
}
