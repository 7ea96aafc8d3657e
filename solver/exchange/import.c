#include "solver/exchange/import.h"

#include <string.h>

#include "geometry/formats/cover_file.h"

#define SAME_MODEL_ADVICE "use the polygon, --reduced, --sides and --max-side of the export"

/* Refuses an answer to a model of another size. Only an answer in literals may name more variables
 * than there are squares, since those of a CNF go on into its counter. */
static bool check_fit(const Answer *answer, size_t square_count, const char *file, Error *error) {
    size_t value_count = answer->claim.value_count;
    if (answer->form == VALUES_AS_STRING && value_count != square_count)
        error_write(error, STATUS_BAD_INPUT, file, 0,
                    "the string has %zu values, and the model %zu squares%s", value_count,
                    square_count,
                    value_count < square_count ? ", so it may have been cut short" : "");
    else if (answer->form == VALUES_AS_COLUMNS && answer->beyond_count)
        error_write(error, STATUS_BAD_INPUT, file, answer->first_beyond.line,
                    "the model has the squares 1 to %zu, and not '%lld'", square_count,
                    (long long)answer->first_beyond.variable);
    else
        return true;
    return error_advise(error, SAME_MODEL_ADVICE);
}

static bool parse_answer(const Input *input, const ExchangeModel *model, Cover *cover,
                         AnswerClaim *claim, Error *error) {
    size_t square_count = model->system.square_count;
    Question question = {.variable_count = (int)square_count, .is_hitting_set = true};
    SCOPED(answer_free) Answer answer = {0};
    if (!answer_parse(input, question, &answer, error))
        return false;
    *claim = answer.claim;
    claim->objective += (double)model->offset;
    if (!claim->has_solution) {
        /* Of a model without variables there is nothing to print. */
        claim->has_solution = square_count == 0 && !answer_denies_solution(claim);
        return true;
    }
    if (!check_fit(&answer, square_count, input->name, error))
        return false;
    SCRATCH IndexList chosen = {0};
    for (size_t i = 0; i < answer.literals.count; i++)
        if (answer.literals.items[i] > 0)
            array_push(&chosen, (uint32_t)answer.literals.items[i] - 1);
    return exchange_model_lift(model, &chosen, cover, error) || error_name_file(error, input->name);
}

/* The first line of a form that sqcover writes, if no values come before it; or else NULL. */
static const char *opening_of_squares(const Input *input) {
    static const char *const openings[] = {"p cover ", "{\"type\"", "POLYGON", "x,y,side"};
    Lines lines = scan_lines(input);
    for (Span line; scan_line(&lines, &line);) {
        for (size_t i = 0; i < LENGTH_OF(openings); i++)
            if (strncmp(span_trimmed(line).begin, openings[i], strlen(openings[i])) == 0)
                return line.begin;
        if (line_has_values(line))
            break;
    }
    return NULL;
}

/* The squares end with the last line that has values, or that closes their JSON. */
static const char *end_of_squares(Span text) {
    Lines lines = {text, 0};
    const char *end = span_first_line(text).end;
    for (Span line; scan_line(&lines, &line);)
        if ((line_has_values(line) && !is_lone_number(line)) || span_contains(line, "]}"))
            end = line.end;
    return end;
}

bool import_squares(Input *input, Units units, const Monitor *monitor, Cover *cover, Error *error) {
    if (squares_parse(input, units, monitor, cover, error))
        return true;
    noise_remove(input);
    Span text = {opening_of_squares(input), input->bytes + input->size};
    if (error->status != STATUS_BAD_INPUT || !text.begin)
        return false;
    noise_blank(input, (Span){input->bytes, text.begin});
    noise_blank(input, (Span){end_of_squares(text), text.end});
    if (!squares_parse(input, units, monitor, cover, error))
        return false;
    monitor_note(monitor, NOTE_WARNING, "%s: warning: ignored the text round the squares",
                 input->name);
    return true;
}

bool import_parse_with_claim(Input *input, const Polygon *polygon, const SolveOptions *options,
                             ModelScope scope, Cover *cover, AnswerClaim *claim, Error *error) {
    *cover = (Cover){0};
    *claim = (AnswerClaim){.has_solution = true};
    input_make_text(input);
    Units units = {.decimals = polygon->decimals};
    /* A table of squares may begin each row with what looks like a time stamp. */
    if (!squares_begin(input))
        noise_remove(input);
    if (cover_file_begins(input) || squares_begin(input) || opening_of_squares(input))
        return import_squares(input, units, options->monitor, cover, error);
    if (!answer_is_recognised(input)) {
        claim->has_solution = line_has_values(span_first_line(text_after_comments(input)));
        bool ok = squares_parse(input, units, options->monitor, cover, error);
        if (!ok && !claim->has_solution)
            error_append(error, "; solvers' answers are read as " ANSWER_FORM_NAMES);
        return ok;
    }
    SCOPED(exchange_model_free) ExchangeModel model = {0};
    if (!exchange_model_build(polygon, options, scope, &model, error))
        return error_name_file(error, input->name);
    return parse_answer(input, &model, cover, claim, error);
}
