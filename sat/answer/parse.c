/* Finds the form of an answer, and runs its reader. */
#include "sat/answer/reader.h"

/* The first statement that marks a form decides, and the earlier form if it marks two. */
static const AnswerForm *const forms[] = {&glpk_raw_form, &glpk_report_form, &cplex_form,
                                          &v_lines_form,  &list_form,        &columns_form};

/* NULL if nothing marks a form before the `p` line of a problem or a cover. */
static const AnswerForm *marked_form(const Input *input) {
    Lines lines = scan_lines(input);
    for (Span line; next_statement(&lines, &line) && !span_is(first_word(line), "p");)
        for (size_t i = 0; i < LENGTH_OF(forms); i++)
            if (forms[i]->is_marked_by(line))
                return forms[i];
    return NULL;
}

static Span first_statement(const Input *input) {
    Lines lines = scan_lines(input);
    Span line;
    return next_statement(&lines, &line) ? line : span_of("");
}

bool answer_is_recognised(const Input *input) {
    Span first = first_statement(input);
    Span all = scan_lines(input).rest;
    return marked_form(input) || is_line_of_integers(first) ||
           (span_length(first) == 0 && phrase_in(all, CADICAL_GAVE_UP));
}

static bool read_form(AnswerReader *reader, Question question) {
    const AnswerForm *form = marked_form(reader->input);
    if (form)
        return form->read(reader);
    bool is_pace = question.is_hitting_set && is_made_of(first_statement(reader->input), '0', '9');
    return is_pace ? read_hitting_set(reader) : v_lines_form.read(reader);
}

bool answer_parse(const Input *input, Question question, Answer *answer, Error *error) {
    *answer = (Answer){0};
    AnswerReader reader = {.input = input,
                           .lines = scan_lines(input),
                           .variable_count = question.variable_count,
                           .answer = answer,
                           .error = error};
    bool ok = read_form(&reader, question) && reader_finish(&reader);
    array_free(&reader.values);
    if (!ok)
        answer_free(answer);
    return ok;
}

bool answer_denies_solution(const AnswerClaim *claim) {
    bool affirms = claim->status == ANSWER_SATISFIABLE || claim->status == ANSWER_OPTIMAL;
    return !claim->has_solution && claim->status != ANSWER_UNSTATED && !affirms;
}

bool answer_expect_solution(const AnswerClaim *claim, const char *file, const char *noun,
                            Error *error) {
    if (answer_denies_solution(claim))
        return error_at(error, file, claim->line, "the solver found no %s: '%s'", noun,
                        claim->words.text);
    return claim->has_solution ||
           error_at(error, file, claim->line,
                    "no 'v' lines or other values; let the solver print its %s", noun);
}

void answer_free(Answer *answer) {
    array_free(&answer->literals);
    *answer = (Answer){0};
}
