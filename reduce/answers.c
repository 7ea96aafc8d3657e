#include "reduce/answers.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "check/check.h"
#include "reduce/encode.h"

enum { FLIPS_TRIED = 64 };

static size_t source_assignment_size(const Reduction *reduction) {
    return ((size_t)reduction->source.variable_count + 1) * sizeof(bool);
}

Cover answers_encode(const Reduction *reduction, const bool *assignment) {
    SCRATCH bool *extended = assignment_create(&reduction->planar.formula);
    memcpy(extended, assignment, source_assignment_size(reduction));
    planar_extend(&reduction->planar, extended);
    return encode_assignment(reduction_parts(reduction), extended);
}

bool answers_check_encoded(const Reduction *reduction, const bool *assignment, const Cover *cover,
                           Error *error) {
    Count excess = cover_square_count(cover) - reduction->counts.target;
    if (reduction->kit.negated || excess == formula_false_clauses(&reduction->source, assignment))
        return true;
    return error_set(error, STATUS_CHECK_FAILED,
                     "the cover does not have one spare square for each false clause, so the "
                     "manifest's formula is not the one that was laid out");
}

bool answers_decode(const Reduction *reduction, const Cover *cover, bool *assignment,
                    Error *error) {
    if (reduction->kit.negated)
        return error_set(error, STATUS_BAD_INPUT,
                         "kit %s has AND junctions, so the size of a cover says nothing of "
                         "satisfiability; convert with another kit",
                         reduction->kit.name);
    if (!check_squares(&reduction->polygon, cover, error))
        return error_set(error, error->status, "not a cover of the manifest's polygon: %s",
                         error->message);
    Count squares = cover_square_count(cover);
    if (squares > reduction->counts.target)
        return error_set(
            error, STATUS_CHECK_FAILED,
            "the cover has %s squares, %s more than the target of %" PRId64 ", so it gives no "
            "assignment: a spare square can pay for a false clause, or let a variable be true at "
            "one tap and false at another. If this cover is minimum, the formula is unsatisfiable",
            count_text(squares).text, count_text(squares - reduction->counts.target).text,
            reduction->counts.target);
    SCRATCH bool *values = reduction_read_loops(reduction, cover);
    memcpy(assignment, values, source_assignment_size(reduction));
    size_t false_clauses = formula_false_clauses(&reduction->source, assignment);
    return false_clauses == 0 ||
           error_set(error, STATUS_CHECK_FAILED,
                     "the cover's loops leave %zu clauses false, so the manifest's formula is not "
                     "the one that was laid out",
                     false_clauses);
}

/* Flips variables of false clauses where that helps, and returns how many clauses stay false. */
static size_t improve_assignment(const Formula *formula, bool *assignment) {
    size_t fewest = formula_false_clauses(formula, assignment);
    int flips = 0;
    for (size_t clause = 0; clause < formula->clauses.count; clause++) {
        for (size_t i = 0; i < formula->clauses.items[clause].count && flips < FLIPS_TRIED &&
                           !formula_clause_is_true(formula, clause, assignment);
             i++, flips++) {
            bool *value = &assignment[abs(formula_clause(formula, clause)[i])];
            *value = !*value;
            size_t false_clauses = formula_false_clauses(formula, assignment);
            if (false_clauses < fewest)
                fewest = false_clauses;
            else
                *value = !*value;
        }
    }
    return fewest;
}

void answers_move_excess_to_junctions(const Reduction *reduction, Cover *cover) {
    Count excess = cover_square_count(cover) - reduction->counts.target;
    if (excess <= 0 || reduction->kit.negated)
        return;
    SCRATCH bool *assignment = reduction_read_loops(reduction, cover);
    if (improve_assignment(&reduction->source, assignment) != excess)
        return;
    SCOPED(cover_free) Cover encoded = answers_encode(reduction, assignment);
    if (cover_square_count(&encoded) == cover_square_count(cover) &&
        check_squares(&reduction->polygon, &encoded, &(Error){0}))
        SWAP(cover->packs, encoded.packs);
}
