#include "generate/optimum.h"

#include "check/check.h"
#include "reduce/answers.h"
#include "solver/solve.h"

/* An instance must not depend on the clock or on the machine's memory. */
static bool ran_its_course(const Solution *solution, const Monitor *monitor, Error *error) {
    if (solution->met_limit)
        return error_set(error, STATUS_LIMIT, "%s", solution->limit);
    return monitor_allows(monitor, error);
}

bool optimum_find(const KnownFormula *known, const Reduction *reduction, size_t work_limit,
                  const Monitor *monitor, Optimum *optimum, Error *error) {
    Count least = reduction->counts.target + !known->satisfiable;
    *optimum = (Optimum){.lower_bound = least, .upper_bound = least};
    if (known->best)
        return true;
    SolveOptions options = {.monitor = monitor,
                            .patience = &(Patience){.reports_left = work_limit}};
    Solution solution;
    if (!solve_polygon(&reduction->polygon, &options, &solution, error))
        return false;
    *optimum = (Optimum){solution.lower_bound > least ? solution.lower_bound : least,
                         cover_square_count(&solution.cover), solution.cover};
    assert(optimum->lower_bound <= optimum->upper_bound);
    return ran_its_course(&solution, monitor, error) &&
           check_squares(&reduction->polygon, &optimum->cover, error);
}

/* A satisfiable instance has its witnesses by construction. Any other must be refuted. */
bool optimum_prove(const KnownFormula *known, const Reduction *reduction, const Optimum *optimum,
                   const Monitor *monitor, FILE *proof, Error *error) {
    if (known->satisfiable) {
        SCOPED(cover_free) Cover cover = answers_encode(reduction, known->best);
        proof_write_witnesses(&cover, proof);
        return true;
    }
    SolveOptions options = {.monitor = monitor,
                            .patience = &(Patience){.wanted_bound = optimum->lower_bound}};
    SCOPED(solution_free) Solution solution = {0};
    Count proved;
    return solve_with_proof(&reduction->polygon, &options, &solution, proof, &proved, error) &&
           ran_its_course(&solution, monitor, error) && proof_is_whole(&solution, proved, error);
}
