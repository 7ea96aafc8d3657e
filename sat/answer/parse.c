/* Finds the form of an answer, and runs its reader. */
#include "sat/answer/reader.h"

/* The first statement with values decides. Without one, the earliest form here that has a claim
 * does. */
static const AnswerForm *const forms[] = {&glpk_raw_form, &glpk_report_form, &cplex_form,
                                          &v_lines_form,  &columns_form,     &list_form};

/* NULL if nothing marks a form before the `p` line of a problem or a cover. */
static const AnswerForm *marked_form(const Input *input) {
    size_t claimed = LENGTH_OF(forms);
    Lines lines = scan_lines(input);
    for (Span line; next_statement(&lines, &line) && !span_is(first_word(line), "p");) {
        for (size_t i = 0; i < LENGTH_OF(forms); i++) {
            Mark mark = forms[i]->mark_in(line);
            if (mark == MARK_VALUES)
                return forms[i];
            if (mark == MARK_CLAIM && i < claimed)
                claimed = i;
        }
    }
    return claimed < LENGTH_OF(forms) ? forms[claimed] : NULL;
}

/* The line where bare numbers begin, or an empty span. After noise they must look like an answer:
 * the count of a hitting set, or literals with their closing 0. */
static Span first_bare_line(const Input *input) {
    Lines lines = scan_lines(input);
    bool follows_noise = false;
    for (Span line; next_statement(&lines, &line) && !span_is(first_word(line), "p");
         follows_noise = true) {
        if (!line_has_values(line))
            continue;
        bool is_closed = span_length(line) > 2 && span_is((Span){line.end - 2, line.end}, " 0");
        if (is_line_of_integers(line) &&
            (!follows_noise || is_closed || is_made_of(line, '0', '9')))
            return line;
        break;
    }
    return span_of("");
}

/* NULL unless the text shows values in a form that is not read. */
static const char *unread_form(const Input *input) {
    static const char *const signs[][2] = {
        {"\"SolutionInfo\"", "Gurobi's JSON"},   {"CpSolverResponse", "CP-SAT's text"},
        {"\nsolution: ", "CP-SAT's text"},       {"(define-fun ", "an SMT solver's model"},
        {"\"x1\"", "an unknown form of values"},
    };
    for (size_t i = 0; i < LENGTH_OF(signs); i++)
        if (span_contains(scan_lines(input).rest, signs[i][0]))
            return signs[i][1];
    return NULL;
}

bool answer_is_recognised(const Input *input) {
    return marked_form(input) || span_length(first_bare_line(input)) || unread_form(input) ||
           span_contains(scan_lines(input).rest, CADICAL_GAVE_UP);
}

static bool read_form(AnswerReader *reader) {
    const AnswerForm *form = marked_form(reader->input);
    if (form)
        return form->read(reader);
    bool is_pace = reader->is_hitting_set && is_made_of(first_bare_line(reader->input), '0', '9');
    return is_pace ? read_hitting_set(reader) : v_lines_form.read(reader);
}

/* Moves the values into the answer. Fails if they contradict each other. */
static bool collect_values(AnswerReader *reader) {
    Answer *answer = reader->answer;
    if (reader->values_are_void) {
        answer->claim.has_solution = answer->claim.has_objective = false;
        answer->beyond_count = 0;
        return true;
    }
    GivenValue *values = reader->values.items;
    sort_by_key(values, reader->values.count, sizeof *values, offsetof(GivenValue, variable));
    for (size_t i = 0; i < reader->values.count; i++) {
        int variable = (int)values[i].variable;
        reader->lines.number = values[i].line;
        if (i == 0 || values[i - 1].variable != variable)
            array_push(&answer->literals, values[i].is_true ? variable : -variable);
        else if (values[i - 1].is_true != values[i].is_true)
            return reader_fail(reader, "variable %d is both true and false", variable);
        else if (reader->refuses_repeats)
            return reader_fail(reader, "variable %d is listed twice", variable);
    }
    answer->claim.value_count = answer->literals.count + answer->beyond_count;
    return true;
}

/* A solver that found a solution may have printed it in a form that is not read. */
static bool check_nothing_is_unread(const AnswerReader *reader) {
    const AnswerClaim *claim = &reader->answer->claim;
    bool may_lack_values = !claim->has_solution && !answer_denies_solution(claim);
    const char *form = may_lack_values ? unread_form(reader->input) : NULL;
    return !form ||
           error_at(reader->error, reader->input->name, 0,
                    "this is %s, which is not read; the forms that are: " ANSWER_FORM_NAMES, form);
}

bool answer_parse(const Input *input, Question question, Answer *answer, Error *error) {
    *answer = (Answer){0};
    AnswerReader reader = {.input = input,
                           .lines = scan_lines(input),
                           .variable_count = question.variable_count,
                           .is_hitting_set = question.is_hitting_set,
                           .answer = answer,
                           .error = error};
    bool ok = read_form(&reader) && collect_values(&reader) && check_nothing_is_unread(&reader);
    array_free(&reader.values);
    if (!ok)
        answer_free(answer);
    return ok;
}

bool answer_denies_solution(const AnswerClaim *claim) {
    return !claim->has_solution && claim->status != ANSWER_UNSTATED &&
           !status_affirms(claim->status);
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
