/* sqcover POLYGON: a minimum cover. */
#include "solver/solve.h"

#include <string.h>

#include "check/check.h"
#include "cli/engine_option.h"
#include "cli/pictures.h"
#include "cli/sqcover/commands.h"
#include "cli/sqcover/cover_output.h"
#include "cli/sqcover/problem.h"
#include "cli/watchdog.h"
#include "picture/cover_picture.h"
#include "solver/proof/prove.h"

static const Option proof_option = {"proof", 0, "FILE", "write a proof of the lower bound"};
static const Option algorithm_option = {
    "algorithm", 0, "auto|peel|recpack|knobs|chordal|lattice|kernel", "the coverer (default auto)"};

/* They are opened before the search, so that a wrong path does not cost its result. */
typedef struct {
    Outputs outputs;
    CoverOutput cover;
    FILE *proof;
    PictureFiles pictures;
    Count proved;
} Files;

static bool parse_algorithm(const Call *call, Algorithm *algorithm, Error *error) {
    const char *name = arguments_text(&call->arguments, &algorithm_option, "auto");
    return algorithm_from_name(name, algorithm) ||
           error_at(error, "sqcover", 0,
                    "unknown algorithm '%s'; choose auto (the default), peel, recpack, knobs, "
                    "chordal, lattice or kernel",
                    name);
}

/* Opening a named pipe waits for its reader. */
static bool open_files(Call *call, const Problem *problem, Files *files, Error *error) {
    Outputs *outputs = &files->outputs;
    watchdog_start(&call->monitor);
    bool ok = cover_output_open(call, problem, outputs, &files->cover, error) &&
              call_open_pictures(call, basename(problem->name), outputs, &files->pictures, error) &&
              call_open_option(call, &proof_option, outputs, &files->proof, error);
    watchdog_stop();
    return ok;
}

static bool solve_and_check(const Problem *problem, Files *files, Solution *solution,
                            Error *error) {
    if (files->proof ? !solve_with_proof(&problem->polygon, &problem->options, solution,
                                         files->proof, &files->proved, error)
                     : !solve_polygon(&problem->polygon, &problem->options, solution, error)) {
        error_name_file(error, problem->name);
        return false;
    }
    if (check_sides(problem_sides(problem), &solution->cover, problem->polygon.decimals, error) &&
        check_squares(&problem->polygon, &solution->cover, error) &&
        check_witnesses(&problem->polygon, &solution->cover, error))
        return true;
    error_name_file(error, problem->name);
    error_append(error, "; this is a bug in the algorithm %s", algorithm_name(solution->algorithm));
    return false;
}

static bool write_files(const Problem *problem, const Cover *cover, Files *files, Error *error) {
    if (!cover_output_write(files->cover, problem, cover, error))
        return false;
    for (size_t i = 0; i < files->pictures.count; i++) {
        PictureFile file = files->pictures.items[i];
        if (!cover_picture_write(&problem->polygon, cover, NULL, file.options, file.stream, error))
            return false;
    }
    return output_commit(&files->outputs, error);
}

/* `sqcover check` confirms witnesses from the cover file, and the rest from a proof. */
static const char *proof_of_bound(const Solution *solution) {
    if (cover_witness_count(&solution->cover) == solution->lower_bound)
        return "witnesses";
    bool searches =
        solution->algorithm == ALGORITHM_LATTICE || solution->algorithm == ALGORITHM_KERNEL;
    return searches ? "search" : "algorithm";
}

static bool report_solution(Call *call, const Polygon *polygon, const Solution *solution,
                            Error *error) {
    Report *report = &call->report;
    Count squares = cover_square_count(&solution->cover);
    report_count(report, "squares", squares);
    report_count(report, "lower_bound", solution->lower_bound);
    report_bool(report, "optimal", solution_is_optimal(solution));
    report_text(report, "proof", proof_of_bound(solution));
    report_text(report, "proved_by",
                strcmp(proof_of_bound(solution), "algorithm") == 0
                    ? "algorithm"
                    : bound_methods_text(solution->methods));
    report_count(report, "witnesses", cover_witness_count(&solution->cover));
    report_count(report, "rec_packs", solution->cover.packs.count);
    report_text(report, "algorithm", algorithm_name(solution->algorithm));
    report_count(report, "vertices", polygon->points.count);
    report_count(report, "components", polygon_component_count(polygon));
    report_count(report, "holes", polygon_hole_count(polygon));
    report_count(report, "knobs", polygon_knob_count(polygon));
    report_count(report, "blocks", polygon_area(polygon));
    return (solution_is_optimal(solution) && !*solution->limit) ||
           error_set(error, STATUS_LIMIT, "sqcover: %s; the minimum is at least %s and at most %s",
                     *solution->limit ? solution->limit : "stopped early",
                     count_text(solution->lower_bound).text, count_text(squares).text);
}

static bool run_solve(Call *call, Error *error) {
    Files files = {.outputs.inputs = {call->arguments.operands.items[0]}};
    Problem problem = {0};
    Solution solution = {0};
    Algorithm algorithm = ALGORITHM_AUTO;
    EngineKind engine = ENGINE_AUTO;
    bool ok = parse_algorithm(call, &algorithm, error) &&
              call_engine(call, "sqcover", &engine, error) && problem_read(call, &problem, error) &&
              open_files(call, &problem, &files, error);
    problem.options.algorithm = algorithm;
    problem.options.engine = engine;
    ok = ok && solve_and_check(&problem, &files, &solution, error) &&
         write_files(&problem, &solution.cover, &files, error) &&
         report_solution(call, &problem.polygon, &solution, error);
    ok = ok && (!files.proof || proof_is_whole(&solution, files.proved, error));
    output_discard(&files.outputs);
    cover_free(&solution.cover);
    problem_free(&problem);
    return ok;
}

const Command solve_command = {
    .operands = "POLYGON",
    .least_operands = 1,
    .most_operands = 1,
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
