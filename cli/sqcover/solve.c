/* The program sqcover, and the command that it runs when none is named: a minimum cover. */
#include <string.h>

#include "cli/sqcover/commands.h"
#include "cli/watchdog.h"
#include "solver/solve.h"

static const Option proof_option = {"proof", 0, "FILE", "write a proof of the lower bound"};

/* `sqcover check` confirms witnesses from the cover file, and the rest from a proof. */
static void report_proof(Report *report, const Solution *solution) {
    bool has_witnesses = cover_witness_count(&solution->cover) == solution->lower_bound;
    bool searches =
        solution->algorithm == ALGORITHM_LATTICE || solution->algorithm == ALGORITHM_KERNEL;
    if (has_witnesses || searches) {
        report_text(report, "proof", has_witnesses ? "witnesses" : "search");
        report_text(report, "proved_by", bound_methods_text(solution->methods));
    } else {
        report_text(report, "proof", "algorithm");
        report_text(report, "proved_by", "algorithm");
    }
}

static void report_solution(Report *report, const Polygon *polygon, const Solution *solution) {
    report_count(report, "squares", cover_square_count(&solution->cover));
    report_count(report, "lower_bound", solution->lower_bound);
    report_bool(report, "optimal", solution_is_optimal(solution));
    report_proof(report, solution);
    report_count(report, "witnesses", cover_witness_count(&solution->cover));
    report_count(report, "rec_packs", solution->cover.packs.count);
    report_text(report, "algorithm", algorithm_name(solution->algorithm));
    report_count(report, "vertices", polygon->points.count);
    report_count(report, "components", polygon_component_count(polygon));
    report_count(report, "holes", polygon_hole_count(polygon));
    report_count(report, "knobs", polygon_knob_count(polygon));
    report_count(report, "blocks", polygon_area(polygon));
}

static bool run_solve(Call *call, Error *error) {
    Source source = call_operand(call, 0);
    SCOPED(problem_free) Problem problem = {0};
    if (!job_read_problem(&call->job, source, READ_FOR_COVERING, &problem, error))
        return false;

    /* The files are opened before the search, so that a wrong path does not cost its result. */
    SCOPED(output_discard) Outputs outputs = {.inputs = {source.name}};
    CoverOutput output = {0};
    if (!cover_output_open(call, &problem, &outputs, &output, error) ||
        !call_open_pictures(call, basename(problem.name), &outputs, &output.pictures, error) ||
        !call_open_option(call, &proof_option, &outputs, &call->job.proof, error))
        return false;

    watchdog_dismiss();
    SCOPED(solution_free) Solution solution = {0};
    Count proved;
    if (!job_solve(&call->job, &problem, &solution, &proved, error) ||
        !cover_output_write(&output, &problem, &solution.cover, NULL, error) ||
        !output_commit(&outputs, error))
        return false;
    report_solution(&call->report, &problem.polygon, &solution);
    if (call->job.proof)
        report_count(&call->report, "proof_bound", proved);
    Error shortfall;
    bool is_whole = !call->job.proof || proof_is_whole(&solution, proved, &shortfall);
    if (solution_expect_minimum(&solution, error))
        return is_whole || error_set(error, STATUS_LIMIT, "%s", shortfall.message);
    if (!is_whole)
        error_append(error, "; %s", shortfall.message);
    return error_name_file(error, "sqcover");
}

static const Command solve_command = {
    .operands = "POLYGON",
    .operand_count = 1,
    .summary = "Find a minimum cover by squares of a polygon given as WKT, GeoJSON, CG:SHOP JSON, "
               "a table, a list of vertices, PNG, Netpbm, a map, a matrix or a text picture.",
    .options = (const Option *const[]){&cover_output_option, &cover_format_option, &proof_option,
                                       PICTURE_OPTIONS, &algorithm_option, &engine_option,
                                       &sides_option, &max_side_option, READING_OPTIONS, NULL},
    .examples = "echo 'POLYGON ((0 0, 7 0, 7 2, 0 2, 0 0))' | sqcover -\n"
                "sqcover room.wkt -o room.cover --svg room.svg\n"
                "sqcover room.wkt --to geojson -o squares.geojson\n"
                "sqcover logo.png --max-side 8 --time-limit 60 --json\n",
    .survives_interrupt = true,
    .run = run_solve,
};

static const Command *const commands[] = {&solve_command, &check_command, &export_command, NULL};

const Program sqcover_program = {"sqcover", commands,
                                 "cover an orthogonal polygon with the fewest squares"};
