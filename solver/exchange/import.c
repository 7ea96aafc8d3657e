#include "solver/exchange/import.h"

#include <string.h>

#include "geometry/formats/cover_file.h"
#include "sat/answer/noise.h"

#define SAME_MODEL_ADVICE "use the polygon, --reduced, --sides and --max-side of the export"

/* Refuses an answer to a model of another size. Only an answer in literals may name more variables
 * than there are squares, since those of a CNF go on into its counter. */
static bool check_fit(const Answer *answer, size_t square_count, const char *file, Error *error) {
    size_t value_count = answer->claim.value_count;
    bool is_string = answer->claim.has_solution && answer->form == VALUES_AS_STRING;
    if (is_string && value_count != square_count)
        error_write(error, STATUS_BAD_INPUT, file, 0,
                    "the string has %zu values, and the model %zu squares", value_count,
                    square_count);
    else if (answer->form == VALUES_AS_COLUMNS && answer->beyond.count)
        error_write(error, STATUS_BAD_INPUT, file, answer->beyond.first_line,
                    "the model has the squares 1 to %zu, and not '%lld'", square_count,
                    (long long)answer->beyond.first_variable);
    else
        return true;
    return error_advise(error, SAME_MODEL_ADVICE);
}

static bool lift_answer(const ExchangeModel *model, const Answer *answer, const char *file,
                        Cover *cover, Error *error) {
    SCRATCH IndexList chosen = {0};
    for (size_t i = 0; i < answer->literals.count; i++)
        if (answer->literals.items[i] > 0)
            array_push(&chosen, (uint32_t)answer->literals.items[i] - 1);
    if (answer->early_end_line && !exchange_model_is_hit(model, &chosen, error)) {
        error_write(error, STATUS_CHECK_FAILED, file, answer->early_end_line,
                    "the values end here, at %zu of %zu and without a closing 0; the output "
                    "was cut short, or belongs to another model",
                    answer->literals.count, (size_t)model->system.square_count);
        return false;
    }
    return exchange_model_lift(model, &chosen, cover, error) || error_name_file(error, file);
}

static bool parse_answer(const Input *input, const ExchangeModel *model, Cover *cover,
                         AnswerClaim *claim, Error *error) {
    size_t square_count = model->system.square_count;
    Question question = {.variable_count = (int)square_count, .is_hitting_set = true};
    Answer answer;
    bool ok =
        answer_parse(input, question, &answer, error) &&
        check_fit(&answer, square_count, input->name, error) &&
        (!answer.claim.has_solution || lift_answer(model, &answer, input->name, cover, error));
    *claim = answer.claim;
    claim->objective += (double)model->offset;
    /* Of a model without variables there is nothing to print. */
    claim->has_solution |= !ok || (square_count == 0 && !answer_denies_solution(claim));
    answer_free(&answer);
    return ok;
}

/* What stands before the first line of a form that sqcover writes, if it has no values and that
 * line is not before line `number`; or else an empty span. */
static Span noise_up_to(const Input *input, size_t number) {
    static const char *const openings[] = {"p cover ", "{\"type\"", "POLYGON", "x,y,side"};
    Lines lines = scan_lines(input);
    for (Span line; scan_line(&lines, &line);) {
        for (size_t i = 0; i < LENGTH_OF(openings); i++)
            if (strncmp(span_trimmed(line).begin, openings[i], strlen(openings[i])) == 0)
                return (Span){input->bytes, lines.number >= number ? line.begin : input->bytes};
        if (line_has_values(line))
            break;
    }
    return span_of("");
}

/* The lines from `number` on, if none of them has values; or else an empty span. */
static Span noise_from(const Input *input, size_t number) {
    Lines lines = scan_lines(input);
    Span noise = span_of("");
    for (Span line; scan_line(&lines, &line);) {
        if (lines.number == number)
            noise = (Span){line.begin, lines.rest.end};
        if (lines.number >= number && line_has_values(line) && !is_exit_status(line))
            return span_of("");
    }
    return noise;
}

bool import_squares(Input *input, Units units, const Monitor *monitor, Cover *cover, Error *error) {
    if (squares_parse(input, units, monitor, cover, error))
        return true;
    if (error->status != STATUS_BAD_INPUT || error->line == 0)
        return false;
    Span noise = noise_up_to(input, error->line);
    if (span_length(noise) == 0)
        noise = noise_from(input, error->line);
    Excerpt ignored = span_excerpt(span_first_line(span_trimmed(noise)));
    if (!*ignored.text)
        return false;
    noise_blank(input, noise);
    Error later = {0};
    bool ok = import_squares(input, units, monitor, cover, &later) && cover->packs.count > 0;
    if (ok)
        monitor_note(monitor, NOTE_WARNING,
                     "%s: warning: ignored '%s' and any other text round the squares", input->name,
                     ignored.text);
    else if (later.line > error->line || later.status == STATUS_CHECK_FAILED)
        *error = later;
    if (!ok)
        cover_free(cover);
    return ok;
}

bool import_parse_with_claim(Input *input, const Polygon *polygon, const SolveOptions *options,
                             ModelScope scope, Cover *cover, AnswerClaim *claim, Error *error) {
    *cover = (Cover){0};
    *claim = (AnswerClaim){.has_solution = true};
    input_make_text(input);
    Units units = {.decimals = polygon->decimals};
    /* A table of squares may begin each row with what looks like a time stamp. */
    if (!squares_begin(input) || char_is_among(*text_after_comments(input).begin, "[{"))
        noise_remove(input);
    if (cover_file_begins(input) || squares_begin(input) || span_length(noise_up_to(input, 0)))
        return import_squares(input, units, options->monitor, cover, error);
    if (!answer_is_recognised(input)) {
        claim->has_solution = line_has_values(span_first_line(text_after_comments(input)));
        bool ok = squares_parse(input, units, options->monitor, cover, error);
        if (!ok && !claim->has_solution)
            error_append(error, "; solvers' answers are read as " ANSWER_FORM_NAMES);
        return ok;
    }
    SCOPED(exchange_model_free) ExchangeModel model = {0};
    if (!exchange_model_build(polygon, options, scope, &model, error)) {
        error_name_file(error, input->name);
        return false;
    }
    return parse_answer(input, &model, cover, claim, error);
}
