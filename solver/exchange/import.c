#include "solver/exchange/import.h"

#include "geometry/formats/squares_file.h"

#define SAME_MODEL_HINT "use the polygon, --reduced, --sides and --max-side of the export"

/* Only literals may go on past the squares, into the counter of a CNF. */
static bool check_fit(const Answer *answer, size_t square_count, const char *file, Error *error) {
    size_t value_count = answer->literals.count + answer->beyond.count;
    if (answer->claim.has_solution && answer->form == VALUES_AS_STRING &&
        value_count != square_count)
        return error_at(error, file, 0,
                        "the string has %zu values, and the model %zu squares; " SAME_MODEL_HINT,
                        value_count, square_count);
    if (answer->form == VALUES_AS_COLUMNS && answer->beyond.count)
        return error_at(error, file, answer->beyond.first_line,
                        "the model has the squares 1 to %zu, and not '%lld'; " SAME_MODEL_HINT,
                        square_count, (long long)answer->beyond.first_variable);
    return true;
}

static bool lift_answer(const ExchangeModel *model, const Answer *answer, const char *file,
                        Cover *cover, Error *error) {
    IndexList chosen = {0};
    for (size_t i = 0; i < answer->literals.count; i++)
        if (answer->literals.items[i] > 0)
            array_push(&chosen, (uint32_t)answer->literals.items[i] - 1);
    bool ok = exchange_model_lift(model, &chosen, cover, error);
    if (!ok)
        error_name_file(error, file);
    array_free(&chosen);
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
    ExchangeModel model;
    if (!exchange_model_build(polygon, options, scope, &model, error)) {
        error_name_file(error, input->name);
        return false;
    }
    bool ok = parse_answer(input, &model, cover, claim, error);
    exchange_model_free(&model);
    return ok;
}

bool import_parse(Input *input, const Polygon *polygon, const SolveOptions *options, Cover *cover,
                  Error *error) {
    AnswerClaim claim;
    return import_parse_with_claim(input, polygon, options, SCOPE_WHOLE, cover, &claim, error) &&
           answer_expect_solution(&claim, input->name, "cover", error);
}

bool import_read(const char *path, const Polygon *polygon, const SolveOptions *options,
                 Cover *cover, Error *error) {
    *cover = (Cover){0};
    Input input;
    bool ok =
        input_read(path, &input, error) && import_parse(&input, polygon, options, cover, error);
    input_free(&input);
    return ok;
}
