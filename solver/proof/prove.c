/* A minimum cover with a proof of its lower bound, as check/proof.h reads it. */
#include "solver/solve.h"

#include "check/proof/lattice.h"

/* With more blocks than this for each vertex, a first run without search costs little beside the
 * model of a proof, and may make that needless. */
enum { SPARSE_BLOCKS_PER_VERTEX = 200 };

static bool is_shown_by_witnesses(const Solution *solution) {
    return cover_witness_count(&solution->cover) == solution->lower_bound;
}

/* The paper's algorithms find no witnesses, so those of peeling stand in. */
static bool prove_by_witnesses(const Polygon *polygon, const SolveOptions *options,
                               Solution *solution, FILE *proof, Count *proved, Error *error) {
    SCOPED(solution_free) Solution peeled = {0};
    bool has_none = !is_shown_by_witnesses(solution) && (solution->algorithm == ALGORITHM_RECPACK ||
                                                         solution->algorithm == ALGORITHM_KNOBS);
    if (has_none &&
        !solve_polygon(polygon, &(SolveOptions){.monitor = options->monitor}, &peeled, error)) {
        cover_free(&solution->cover);
        return false;
    }
    const Cover *cover = has_none ? &peeled.cover : &solution->cover;
    proof_write_witnesses(cover, proof);
    *proved = cover_witness_count(cover);
    if (has_none)
        solution->lower_bound = *proved;
    return true;
}

/* Keeps a record of the model, unless witnesses suffice or the polygon is too large for more. */
static bool solve_for_proof(const Polygon *polygon, SolveOptions options, Solution *solution,
                            Error *error) {
    Count area = polygon_area(polygon);
    bool is_restricted = sides_are_restricted(&options);
    bool may_search = is_restricted || polygon_hole_count(polygon) > 0 ||
                      options.algorithm == ALGORITHM_LATTICE ||
                      options.algorithm == ALGORITHM_KERNEL;
    if (!may_search || area > PROOF_BLOCK_LIMIT)
        return solve_polygon(polygon, &options, solution, error);
    if (!is_restricted && area > (Count)SPARSE_BLOCKS_PER_VERTEX * polygon->points.count) {
        SolveOptions hasty = options;
        hasty.patience = &(Patience){0};
        if (!solve_polygon(polygon, &hasty, solution, error))
            return false;
        if (is_shown_by_witnesses(solution) &&
            (solution_is_optimal(solution) || monitor_stopped(options.monitor)))
            return true;
        solution_free(solution);
    }
    options.keeps_record = true;
    if (options.algorithm == ALGORITHM_AUTO)
        options.algorithm = ALGORITHM_KERNEL;
    return solve_polygon(polygon, &options, solution, error);
}

bool solve_with_proof(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                      FILE *proof, Count *proved, Error *error) {
    if (!solve_for_proof(polygon, *options, solution, error))
        return false;
    bool needs_model = solution->record.blocks.count > 0 && !is_shown_by_witnesses(solution);
    if (needs_model)
        proof_record_write(&solution->record, solution->lower_bound, proof);
    proof_record_free(&solution->record);
    *proved = solution->lower_bound;
    return needs_model || prove_by_witnesses(polygon, options, solution, proof, proved, error);
}

bool proof_is_whole(const Solution *solution, Count proved, Error *error) {
    return proved == solution->lower_bound ||
           error_set(error, STATUS_LIMIT,
                     "the proof shows only %s squares: beyond witnesses, proofs take polygons of "
                     "at most %d blocks",
                     count_text(proved).text, PROOF_BLOCK_LIMIT);
}
