/* Judges one answer to one instance. It believes the bounds of the index, checks the cover, and
 * takes nothing from the solver on trust. Costs a check, and for a solver's values the model. */
#include <string.h>

#include "check/check.h"
#include "generate/score.h"
#include "sat/dimacs.h"
#include "sat/model.h"
#include "solver/exchange/import.h"

/* In bytes. Job runners leave an exit status or a few times in files this short. */
enum { STRAY_NUMBERS_LIMIT = 64 };

/* An objective value may be a rounding error away from the whole number that it stands for. */
static const double OBJECTIVE_TOLERANCE = 0.5;

const char *verdict_name(ScoreVerdict verdict) {
    static const char *const names[] = {"no answer", "missing", "unreadable", "above",
                                        "open",      "optimal", "invalid",    "wrong"};
    return names[verdict];
}

#define decide(judgement, outcome, ...)                                                            \
    ((judgement)->verdict = (outcome), (judgement)->reason = memory_format(__VA_ARGS__))

/* Only the CNF, which says that the target suffices, can be unsatisfiable. The other models have no
 * bound on the squares, so they always have a solution. */
static void judge_denial(const Listed *listed, const AnswerClaim *claim, Judgement *judgement) {
    const char *words = claim->words.text;
    bool may_answer_cnf = claim->status == ANSWER_INFEASIBLE ? listed->asked == ASKED_TARGET
                                                             : listed->asked != ASKED_MINIMUM;
    if (!may_answer_cnf)
        decide(judgement, VERDICT_WRONG, "says '%s', but every polygon has a cover%s", words,
               listed->asked == ASKED_MINIMUM ? ", and the suite has no .at-most.cnf" : "");
    else if (listed->upper_bound <= listed->target)
        decide(judgement, VERDICT_WRONG, "says '%s', but %s squares suffice", words,
               count_text(listed->target).text);
    else
        decide(judgement, VERDICT_OPTIMAL, "rightly says that %s squares do not suffice",
               count_text(listed->target).text);
}

static bool claims_optimum_outside(const AnswerClaim *claim, Count low, Count high) {
    return claim->status == ANSWER_OPTIMAL && claim->has_objective &&
           (claim->objective < (double)low - OBJECTIVE_TOLERANCE ||
            claim->objective > (double)high + OBJECTIVE_TOLERANCE);
}

static void judge_claim(const Listed *listed, const AnswerClaim *claim, Judgement *judgement) {
    if (claim->status == ANSWER_UNSATISFIABLE || claim->status == ANSWER_INFEASIBLE)
        judge_denial(listed, claim, judgement);
    else if (claims_optimum_outside(claim, listed->lower_bound, listed->upper_bound))
        decide(judgement, VERDICT_WRONG, "says '%s', but %.15g is not the optimum",
               claim->words.text, claim->objective);
    else if (claim->status == ANSWER_UNSTATED)
        decide(judgement, VERDICT_MISSING, "has no cover");
    else
        decide(judgement, VERDICT_MISSING, "says '%s', and has no cover", claim->words.text);
}

/* The cover and its witnesses have been checked. */
static void judge_cover(const Listed *listed, const Cover *cover, const AnswerClaim *claim,
                        Judgement *judgement) {
    Count squares = judgement->squares = cover_square_count(cover);
    bool is_above = squares > listed->upper_bound;
    bool is_minimum = squares == listed->lower_bound || squares == cover_witness_count(cover);
    if (is_above || is_minimum)
        judgement->above = is_above ? squares - listed->upper_bound : 0;
    if (is_above && claim->status == ANSWER_OPTIMAL)
        decide(judgement, VERDICT_WRONG, "says '%s', but %s squares suffice", claim->words.text,
               count_text(listed->upper_bound).text);
    else if (claims_optimum_outside(claim, squares, squares))
        decide(judgement, VERDICT_WRONG, "gives %.15g as the optimum, with a cover of %s",
               claim->objective, count_text(squares).text);
    else if (is_above || is_minimum)
        judgement->verdict = is_above ? VERDICT_ABOVE : VERDICT_OPTIMAL;
    else
        decide(judgement, VERDICT_OPEN, "the optimum is unknown, and at least %s",
               count_text(listed->lower_bound).text);
}

/* The judgement names the file, so its reason keeps only the line. */
static bool judge_fault(const Error *fault, Judgement *judgement, Error *error) {
    if (fault->status == STATUS_LIMIT) {
        *error = *fault;
        return false;
    }
    ScoreVerdict verdict =
        fault->status == STATUS_CHECK_FAILED ? VERDICT_INVALID : VERDICT_UNREADABLE;
    if (fault->line)
        decide(judgement, verdict, "line %zu: %s", fault->line, error_cause(fault));
    else
        decide(judgement, verdict, "%s", error_cause(fault));
    return true;
}

/* A solver with an objective had another model than the CNF, whatever the suite has. */
static bool falsely_says_satisfiable(const Listed *listed, const AnswerClaim *claim) {
    return claim->status == ANSWER_SATISFIABLE && !claim->has_objective &&
           listed->asked == ASKED_TARGET && listed->lower_bound > listed->target;
}

static bool satisfies_formula(const Listed *listed, Input *input) {
    SCOPED(input_free) Input cnf = {0};
    SCOPED(formula_free) Formula formula = {0};
    Error ignored;
    if (!input_read(listed->cnf_path, &cnf, &ignored) ||
        !dimacs_parse(&cnf, NULL, &formula, &ignored))
        return false;
    SCRATCH bool *values = assignment_create(&formula);
    return model_parse(input, &formula, NULL, values, &ignored) &&
           formula_false_clauses(&formula, values) == 0;
}

/* Whether the solver was given NAME.cnf in place of a model. That shows if its log quotes the
 * formula's header, or if its values are for just the formula's variables and satisfy it. */
static bool answers_the_formula(const Listed *listed, Input *input, const AnswerClaim *claim) {
    SCRATCH char *header = memory_format("'p cnf %lld %lld'", (long long)listed->variables,
                                         (long long)listed->clauses);
    if (span_contains(scan_lines(input).rest, header))
        return true;
    return claim->value_count > 0 && claim->value_count == (size_t)listed->variables &&
           satisfies_formula(listed, input);
}

/* Numbers that lie beside answers, and are none: an exit status, times, or a proof's clauses. */
static bool is_stray_numbers(const Input *input) {
    Span text = span_trimmed(scan_lines(input).rest);
    if (span_contains(text, " 0\n"))
        return strspn(text.begin, "0123456789-d \n") >= span_length(text);
    return input->size <= STRAY_NUMBERS_LIMIT &&
           strspn(text.begin, "0123456789-.,;: \t") >= span_length(text);
}

bool verdict_on_file(const Listed *listed, const Polygon *polygon, const char *path,
                     const Monitor *monitor, Judgement *judgement, Error *error) {
    *judgement = (Judgement){
        .squares = NOT_COUNTED, .above = NOT_COUNTED, .file = memory_format("%s", basename(path))};
    SCOPED(input_free) Input input = {0};
    SCOPED(cover_free) Cover cover = {0};
    AnswerClaim claim;
    Error fault;
    if (!source_read((Source){.name = path}, monitor, &input, &fault))
        return judge_fault(&fault, judgement, error);
    ModelScope scope = listed->is_reduced ? SCOPE_REDUCED : SCOPE_WHOLE;
    bool is_sound = import_parse_with_claim(&input, polygon, &(SolveOptions){.monitor = monitor},
                                            scope, &cover, &claim, &fault) &&
                    (!claim.has_solution || check_cover(polygon, &cover, &fault));
    bool has_cover = is_sound && claim.has_solution;
    if (answers_the_formula(listed, &input, &claim))
        decide(judgement, VERDICT_UNREADABLE,
               "answers the formula %s.cnf, and not a model of the polygon", listed->name);
    else if ((!is_sound && !claim.has_solution) || (!has_cover && is_stray_numbers(&input)))
        decide(judgement, VERDICT_NO_ANSWER, "has no claim, and no values in a form that is read");
    else if (!is_sound)
        return judge_fault(&fault, judgement, error);
    else if (has_cover && (cover_square_count(&cover) < listed->lower_bound ||
                           cover_witness_count(&cover) > listed->upper_bound))
        return error_at(error, path, 0, "this valid cover refutes the bounds that the index gives");
    else if (falsely_says_satisfiable(listed, &claim))
        decide(judgement, VERDICT_WRONG, "says '%s', but %s squares do not suffice",
               claim.words.text, count_text(listed->target).text);
    else if (has_cover)
        judge_cover(listed, &cover, &claim, judgement);
    else
        judge_claim(listed, &claim, judgement);
    return true;
}

void judgement_free(Judgement *judgement) {
    memory_free(judgement->file);
    memory_free(judgement->reason);
}
