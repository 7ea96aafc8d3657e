/* sqcover export POLYGON: the instance for another solver, or the polygon in another format. */
#include "solver/exchange/export.h"

#include <string.h>

#include "base/output.h"
#include "cli/sqcover/commands.h"
#include "cli/watchdog.h"
#include "geometry/formats/polygon_write.h"
#include "geometry/formats/wkt.h"

#define FORMAT_NAMES "lp, opb, opb-2024, wcnf, wcnf-old, hgr, cnf, wkt, geojson, cgshop or pbm"

static const Option to_option = {"to", 0, MODEL_FORMAT_NAMES "|wkt|geojson|cgshop|pbm",
                                 "the format (default: the extension of the output)"};
static const Option output_option = {"output", 'o', "FILE",
                                     "write here, not to standard output; implies --to by its "
                                     "extension"};
static const Option at_most_option = {"at-most", 0, "K", "for cnf: ask whether K squares suffice"};
static const Option reduced_option = {"reduced", 0, NULL,
                                      "write only what the reduction rules leave"};

typedef enum { TO_WKT, TO_GEOJSON, TO_CGSHOP, TO_PBM, TO_MODEL } TargetKind;

typedef struct {
    const char *name;
    TargetKind kind;
    ExportRequest request; /* for TO_MODEL */
    ModelScope scope;
} Target;

typedef struct {
    size_t maximal_squares, offset;
    ExportSize size;
} ModelFigures;

static bool find_format(const char *name, Target *target) {
    static const char *const polygon_formats[TO_MODEL] = {"wkt", "geojson", "cgshop", "pbm"};
    for (*target = (Target){.name = name}; target->kind < TO_MODEL; target->kind++)
        if (strcmp(name, polygon_formats[target->kind]) == 0)
            return true;
    return model_format_from_name(name, &target->request.format);
}

static bool parse_format(const Arguments *arguments, Target *target, Error *error) {
    const char *name = arguments_text(arguments, &to_option, NULL);
    if (name)
        return find_format(name, target) ||
               error_at(error, "sqcover", 0, "unknown format '%s'; choose " FORMAT_NAMES, name);
    const char *dot = strrchr(arguments_text(arguments, &output_option, ""), '.');
    return (dot && find_format(dot + 1, target)) ||
           error_at(error, "sqcover", 0, "export needs --to with " FORMAT_NAMES);
}

static bool parse_target(const Arguments *arguments, Target *target, Error *error) {
    if (!parse_format(arguments, target, error))
        return false;
    bool is_cnf = target->kind == TO_MODEL && target->request.format == MODEL_CNF;
    if (is_cnf != arguments_have(arguments, &at_most_option))
        return error_at(error, "sqcover", 0, "%s",
                        is_cnf ? "--to cnf needs --at-most K, the number of squares to ask about"
                               : "--at-most goes only with --to cnf");
    if (target->kind != TO_MODEL &&
        (arguments_have(arguments, &sides_option) || arguments_have(arguments, &max_side_option)))
        return error_at(error, "sqcover", 0, "%s holds only the polygon, not the allowed sides",
                        target->name);
    target->scope = arguments_have(arguments, &reduced_option) ? SCOPE_REDUCED : SCOPE_WHOLE;
    if (target->kind != TO_MODEL && target->scope == SCOPE_REDUCED)
        return error_at(error, "sqcover", 0, "%s holds a polygon; only a model can be --reduced",
                        target->name);
    if (!arguments_integer(arguments, &at_most_option, 0, INT64_MAX, &target->request.at_most,
                           error))
        return error_name_file(error, "sqcover");
    return true;
}

static bool write_cgshop(const Problem *problem, FILE *stream, Error *error) {
    const char *base = basename(problem->name);
    SCRATCH char *name = memory_format("%.*s", (int)strcspn(base, "."), base);
    return cgshop_write(&problem->polygon, name, stream, error);
}

static bool write_model(const Job *job, const Polygon *polygon, Target target, FILE *stream,
                        ModelFigures *figures, Error *error) {
    SCOPED(solve_options_free) SolveOptions options = {0};
    SCOPED(exchange_model_free) ExchangeModel model = {0};
    if (!job_solve_options(job, polygon, &options, error) ||
        !exchange_model_build(polygon, &options, target.scope, &model, error))
        return false;
    figures->maximal_squares = model.squares.count;
    figures->offset = model.offset;
    return export_model(&model, target.request, job->monitor, stream, &figures->size, error);
}

static bool write_target(const Job *job, const Problem *problem, Target target, FILE *stream,
                         ModelFigures *figures, Error *error) {
    const Polygon *polygon = &problem->polygon;
    switch (target.kind) {
    case TO_WKT:
        wkt_write(polygon, stream);
        return true;
    case TO_GEOJSON:
        geojson_write(polygon, stream);
        return true;
    case TO_CGSHOP:
        return write_cgshop(problem, stream, error);
    case TO_PBM:
        return pbm_write(polygon, stream, error);
    default:
        return write_model(job, polygon, target, stream, figures, error);
    }
}

static void report_export(Report *report, const Polygon *polygon, Target target,
                          ModelFigures figures) {
    report_text(report, "format", target.name);
    report_count(report, "vertices", polygon->points.count);
    report_count(report, "blocks", polygon_area(polygon));
    if (target.kind != TO_MODEL)
        return;
    report_count(report, "maximal_squares", figures.maximal_squares);
    report_count(report, "variables", figures.size.variables);
    report_count(report, "constraints", figures.size.constraints);
    report_count(report, "offset", figures.offset);
}

static bool run_export(Call *call, Error *error) {
    Source source = call_operand(call, 0);
    Target target;
    SCOPED(problem_free) Problem problem = {0};
    if (!parse_target(&call->arguments, &target, error) ||
        !job_read_problem(&call->job, source, READ_FOR_COVERING, &problem, error))
        return false;
    SCOPED(output_discard) Outputs outputs = {.inputs = {source.name}};
    FILE *stream =
        output_open(&outputs, arguments_text(&call->arguments, &output_option, "-"), error);
    if (!stream)
        return false;
    if (target.kind != TO_MODEL)
        watchdog_dismiss(); /* all that is left is to write the result */
    ModelFigures figures = {0};
    if (!write_target(&call->job, &problem, target, stream, &figures, error))
        return error_name_file(error, problem.name);
    if (!output_commit(&outputs, error))
        return false;
    report_export(&call->report, &problem.polygon, target, figures);
    return true;
}

const Command export_command = {
    .name = "export",
    .operands = "POLYGON",
    .operand_count = 1,
    .summary = "Write the covering problem for another solver, or the polygon in another format.",
    .options = (const Option *const[]){&to_option, &output_option, &at_most_option, &reduced_option,
                                       &sides_option, &max_side_option, READING_OPTIONS, NULL},
    .examples = "sqcover export room.wkt --to lp -o room.lp\n"
                "sqcover export room.wkt --to cnf --at-most 11 | cadical\n"
                "sqcover export room.wkt --to wcnf-old --reduced | clasp\n"
                "sqcover export logo.png -o logo.geojson\n",
    .run = run_export,
};
