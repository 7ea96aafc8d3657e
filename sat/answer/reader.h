/* What the readers of all forms of answers share. A new form is an AnswerForm, named in parse.c.
 */
#ifndef SAT_ANSWER_READER_H
#define SAT_ANSWER_READER_H

#include "sat/answer/answer.h"

/* CaDiCaL says it in a comment, and has no `s` line then. */
#define CADICAL_GAVE_UP "c UNKNOWN"

typedef struct {
    const Input *input;
    Lines lines; /* whose number is the line of every value and error */
    int variable_count;
    bool is_hitting_set;
    ARRAY(GivenValue) values; /* of the solution being read */
    bool refuses_repeats;     /* of a variable, even with the same value */
    bool values_are_void;     /* the status says that what is printed is no solution */
    Answer *answer;
    Error *error;
} AnswerReader;

/* How strongly a line shows a form. Noise may look like a claim, but hardly like values. */
typedef enum { MARK_NONE, MARK_CLAIM, MARK_VALUES } Mark;

typedef struct {
    Mark (*mark_in)(Span statement);
    bool (*read)(AnswerReader *reader); /* from the start of the input */
} AnswerForm;

extern const AnswerForm v_lines_form, list_form, columns_form, glpk_raw_form, glpk_report_form,
    cplex_form;

/* PACE: a count, and then one element on each line. Nothing marks it. */
bool read_hitting_set(AnswerReader *reader);

#define reader_fail(reader, ...)                                                                   \
    error_at((reader)->error, (reader)->input->name, (reader)->lines.number, __VA_ARGS__)

/* For forms that are not read by lines: moves forward to `at`, and keeps the line number. */
void reader_move_to(AnswerReader *reader, const char *at);

/* Drops the solution before. */
void reader_begin_solution(AnswerReader *reader, ValueForm form);

/* The literal is not 0, but its variable may be beyond the problem's. */
void reader_put(AnswerReader *reader, int64_t literal);

/* `name` is "x7" or "7", and `value` must be close to 0 or 1. Does nothing if values are void. */
bool reader_put_column(AnswerReader *reader, Span name, Span value);

void reader_put_status(AnswerReader *reader, AnswerStatus status, Span words);

/* The status in the prose of an LP solver, such as "INTEGER NON-OPTIMAL". Prose without a known
 * phrase is ANSWER_UNKNOWN. */
bool has_lp_status_phrase(Span words);
void reader_put_lp_status(AnswerReader *reader, Span words);

/* The first word of `text` that is a number, if any is. */
void reader_put_objective(AnswerReader *reader, Span text);

/* The next line, without its margins, that is not blank, not a comment in the style of DIMACS and
 * not a row of a log's table. */
bool next_statement(Lines *lines, Span *line);

Span first_word(Span line);

/* These two ignore the case of letters. The second gives the end of the phrase, or NULL. */
bool begins_with(Span span, const char *text);
const char *phrase_in(Span span, const char *phrase);

/* These three are false for an empty span. */
bool is_made_of(Span word, char lowest, char highest);
bool is_column_name(Span word);
bool is_line_of_integers(Span line);

/* A finite number with a decimal point or comma, in any locale. */
bool parse_real(Span word, double *value);

#endif
