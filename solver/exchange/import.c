#include "solver/exchange/import.h"

#include "geometry/formats/squares_file.h"

#define SAME_MODEL_ADVICE "use the polygon, --reduced, --sides and --max-side of the export"

/* Refuses an answer to a model of another size. Only an answer in literals may name more variables
 * than there are squares, since those of a CNF go on into its counter. */
static bool check_fit(const Answer *answer, size_t square_count, const char *file, Error *error) {
    size_t value_count = answer->literals.count + answer->beyond.count;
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
    bool ok = exchange_model_lift(model, &chosen, cover, error);
    if (!ok)
        error_name_file(error, file);
    return ok;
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
    claim->has_solution |= square_count == 0 && !answer_denies_solution(claim);
    answer_free(&answer);
    return ok;
}

bool import_parse_with_claim(Input *input, const Polygon *polygon, const SolveOptions *options,
                             ModelScope scope, Cover *cover, AnswerClaim *claim, Error *error) {
    *cover = (Cover){0};
    *claim = (AnswerClaim){.has_solution = true};
    input_make_text(input);
    if (squares_begin(input) || !answer_is_recognised(input))
        return squares_parse(input, (Units){.decimals = polygon->decimals}, options->monitor, cover,
                             error);
    SCOPED(exchange_model_free) ExchangeModel model = {0};
    if (!exchange_model_build(polygon, options, scope, &model, error)) {
        error_name_file(error, input->name);
        return false;
    }
    return parse_answer(input, &model, cover, claim, error);
}
