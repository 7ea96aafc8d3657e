#include "generate/verdict.h"

#include <string.h>

#include "check/check.h"
#include "solver/exchange/import.h"

/* An objective value may be a rounding error away from the whole number that it stands for. */
static const double OBJECTIVE_TOLERANCE = 0.5;

const char *verdict_name(ScoreVerdict verdict) {
    static const char *const names[] = {
        [VERDICT_MISSING] = "missing", [VERDICT_UNREADABLE] = "unreadable",
        [VERDICT_ABOVE] = "above",     [VERDICT_OPEN] = "open",
        [VERDICT_OPTIMAL] = "optimal", [VERDICT_INVALID] = "invalid",
        [VERDICT_WRONG] = "wrong"};
    return names[verdict];
}

#define decide(judgement, outcome, ...)                                                            \
    ((judgement)->verdict = (outcome), (judgement)->reason = memory_format(__VA_ARGS__))

/* As a solver leaves its output when it is killed before it has anything. */
static bool has_only_comments(const Input *input) {
    Lines lines = scan_lines(input);
    for (Span line, word; scan_line(&lines, &line);)
        if (scan_word(&line, &word) && !span_is(word, "c"))
            return false;
    return true;
}

/* Only the CNF can be unsatisfiable. An LP solver's "infeasible" is about a model without a bound
 * on the squares, which always has a solution. */
static void judge_denial(const Listed *listed, const AnswerClaim *claim, Judgement *judgement) {
    const char *words = claim->words.text;
    if (claim->status == ANSWER_INFEASIBLE)
        decide(judgement, VERDICT_WRONG, "says '%s', but every polygon has a cover", words);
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

static bool agrees_with_index(const Listed *listed, const Cover *cover, const char *path,
                              Error *error) {
    return (cover_square_count(cover) >= listed->lower_bound &&
            cover_witness_count(cover) <= listed->upper_bound) ||
           error_at(error, path, 0, "this valid cover refutes the bounds that the index gives");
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

static bool read_answer(Posed posed, const char *path, Cover *cover, AnswerClaim *claim,
                        Error *fault) {
    SCOPED(input_free) Input input = {0};
    if (!input_read_monitored(path, posed.monitor, &input, fault))
        return false;
    input_make_text(&input);
    return has_only_comments(&input) ||
           import_parse_with_claim(&input, posed.polygon, &(SolveOptions){.monitor = posed.monitor},
                                   posed.scope, cover, claim, fault);
}

bool verdict_on_file(Posed posed, const char *path, Judgement *judgement, Error *error) {
    *judgement = (Judgement){
        .squares = NOT_COUNTED, .above = NOT_COUNTED, .file = memory_format("%s", basename(path))};
    SCOPED(cover_free) Cover cover = {0};
    AnswerClaim claim = {0};
    Error fault;
    if (!read_answer(posed, path, &cover, &claim, &fault))
        return judge_fault(&fault, judgement, error);
    if (!claim.has_solution) {
        judge_claim(posed.listed, &claim, judgement);
        return true;
    }
    if (!check_cover(posed.polygon, &cover, &fault))
        return judge_fault(&fault, judgement, error);
    if (!agrees_with_index(posed.listed, &cover, path, error))
        return false;
    judge_cover(posed.listed, &cover, &claim, judgement);
    return true;
}

void judgement_free(Judgement *judgement) {
    memory_free(judgement->file);
    memory_free(judgement->reason);
}
