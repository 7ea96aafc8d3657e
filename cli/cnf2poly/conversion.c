#include "cli/cnf2poly/conversion.h"

#include <string.h>

#include "base/scan.h"
#include "generate/reduction_files.h"
#include "geometry/formats/wkt.h"
#include "reduce/manifest.h"
#include "sat/expression.h"

const Option conversion_expression_option = {
    "expression", 'e', "CNF",
    "a typed formula in place of the file, as in '(rain | snow) & !cold'"};
const Option conversion_svg_option = {"svg", 0, "FILE",
                                      "write the picture here, not to PREFIX.svg"};
const Option conversion_output_option = {
    "output", 'o', "PREFIX",
    "write PREFIX.wkt, PREFIX.svg and PREFIX.json; a PREFIX that ends in / is a folder, and - "
    "prints only the polygon"};
const Option conversion_no_svg_option = {"no-svg", 0, NULL, "leave out the picture"};
const Option conversion_html_option = {"html", 0, NULL,
                                       "also write an interactive page, as PREFIX.html"};
const Option conversion_tikz_option = {"tikz", 0, NULL,
                                       "also write the picture for LaTeX, as PREFIX.tikz"};
const Option conversion_planar_option = {"planar-cnf", 0, NULL,
                                         "also write the planar 3-CNF, as PREFIX.planar.cnf"};

/* NULL for a typed formula. */
static const char *formula_path(const Call *call) {
    return call->arguments.operands.count ? call_operand(call, 0).name : NULL;
}

const char *conversion_input_name(const Call *call) {
    return formula_path(call) ? input_name(formula_path(call)) : "<expression>";
}

static bool read_and_convert(const Call *call, Reduction *reduction, Error *error) {
    if (formula_path(call))
        return job_convert_dimacs(&call->job, call_operand(call, 0), reduction, error);
    const char *name = conversion_input_name(call);
    const char *text = arguments_text(&call->arguments, &conversion_expression_option, "");
    SCOPED(formula_free) Formula formula = {0};
    return expression_parse(name, text, &formula, error) &&
           job_convert(&call->job, &formula, name, reduction, error);
}

/* To a user who has made no choice, and could use the gadget. */
static void suggest_the_gadget(const Call *call, const Reduction *reduction) {
    const PlanarFormula *planar = &reduction->planar;
    if (call->job.crossover || reduction->kit.negated ||
        arguments_have(&call->arguments, &conversion_planar_option))
        return;
    size_t junctions = planar->formula.clauses.count, of_crossovers = planar->crossover_clauses;
    if (2 * of_crossovers > junctions)
        monitor_note(&call->monitor, NOTE_INFO,
                     "crossovers make up %zu of the %zu junctions; --crossover gadget gives a "
                     "smaller polygon",
                     of_crossovers, junctions);
}

typedef struct {
    FileKind kind;
    const Option *asked_for_by; /* NULL for a file that needs no asking */
} FileChoice;

static const FileChoice file_choices[] = {
    {FILE_WKT, NULL},
    {FILE_SVG, NULL},
    {FILE_MANIFEST, NULL},
    {FILE_COVER, NULL},
    {FILE_PROOF, NULL},
    {FILE_REFUTATION, NULL},
    {FILE_HTML, &conversion_html_option},
    {FILE_TIKZ, &conversion_tikz_option},
    {FILE_PLANAR_CNF, &conversion_planar_option},
};

static bool is_wanted(const Arguments *arguments, FileChoice choice, const ReductionFiles *files) {
    if (!files->prefix)
        return choice.kind == FILE_SVG && files->svg_path;
    switch (choice.kind) {
    case FILE_SVG:
        return !arguments_have(arguments, &conversion_no_svg_option);
    case FILE_COVER:
        return files->cover;
    case FILE_PROOF:
        return files->proof;
    case FILE_REFUTATION:
        return files->refutation;
    default:
        return !choice.asked_for_by || arguments_have(arguments, choice.asked_for_by);
    }
}

static bool prints_polygon(const Call *call) {
    return strcmp(arguments_text(&call->arguments, &conversion_output_option, ""), "-") == 0;
}

static bool check_options(const Call *call, bool has_prefix, Error *error) {
    const Arguments *arguments = &call->arguments;
    if (arguments_have(arguments, &conversion_svg_option) &&
        arguments_have(arguments, &conversion_no_svg_option))
        return error_in_option(error, "svg", "asks for the picture that --no-svg leaves out");
    CrossoverKind crossover;
    if (!crossover_from_name(call->job.crossover, &crossover, error))
        return false;
    if (crossover == CROSSOVER_GADGET && arguments_have(arguments, &conversion_planar_option))
        return error_in_option(error, "planar-cnf",
                               "needs --crossover clauses: with the gadget it is the wires that "
                               "cross, and no planar formula is made");
    if (has_prefix && !prints_polygon(call))
        return true;
    for (size_t i = 0; i < LENGTH_OF(file_choices); i++)
        if (arguments_have(arguments, file_choices[i].asked_for_by))
            return error_set(error, STATUS_BAD_INPUT, "--%s writes a file, so it needs -o PREFIX",
                             file_choices[i].asked_for_by->name);
    return true;
}

bool conversion_build(const Call *call, bool has_prefix, Reduction *reduction, Error *error) {
    if (!check_options(call, has_prefix, error) || !read_and_convert(call, reduction, error))
        return false;
    suggest_the_gadget(call, reduction);
    return true;
}

static const char *title_of(const Call *call) {
    const char *path = formula_path(call);
    return path && strcmp(path, "-") != 0 ? basename(path) : "formula";
}

/* The length of a file's name without its compression and its one extension. */
static int stem_length(const char *name) {
    const char *end = name + strlen(name);
    for (const char *dot; (dot = memrchr(name, '.', (size_t)(end - name))) && dot > name;) {
        Span extension = {dot + 1, end};
        end = dot;
        if (!span_is(extension, "gz") && !span_is(extension, "bz2") && !span_is(extension, "xz"))
            break;
    }
    return (int)(end - name);
}

static void note_extension_in_prefix(const Call *call, const char *prefix) {
    const char *extension = strrchr(prefix, '.');
    for (size_t i = 0; extension && i < LENGTH_OF(file_choices); i++) {
        FileKind kind = file_choices[i].kind;
        if (span_is(span_of(extension), file_names[kind].suffix))
            monitor_note(&call->monitor, NOTE_INFO,
                         "-o takes a prefix, so the names begin with all of '%s'; %s", prefix,
                         kind == FILE_SVG ? "--svg FILE names the picture"
                                          : "leave out the extension");
    }
}

static char *choose_prefix(const Call *call) {
    const char *given = arguments_text(&call->arguments, &conversion_output_option, "");
    note_extension_in_prefix(call, given);
    const char *name = title_of(call);
    bool is_folder = !*given || given[strlen(given) - 1] == '/';
    return memory_format("%s%.*s", given, is_folder ? stem_length(name) : 0, name);
}

static bool write_files(const Call *call, const ReductionFiles *files, Error *error) {
    SCOPED(output_discard) Outputs outputs = {.inputs = {formula_path(call)}};
    if (prints_polygon(call)) {
        FILE *stream = output_open(&outputs, "-", error);
        if (!stream)
            return false;
        wkt_write(&files->reduction->polygon, stream);
    }
    SCRATCH TextBuffer *names = text_buffer_open();
    for (size_t i = 0; i < LENGTH_OF(file_choices); i++) {
        if (!is_wanted(&call->arguments, file_choices[i], files))
            continue;
        SCRATCH char *path = reduction_files_path(files, file_choices[i].kind);
        fprintf(names->stream, " %s", path);
        monitor_note(&call->monitor, NOTE_PROGRESS, "writing %s", path);
        if (!reduction_files_write(files, file_choices[i].kind, &outputs, error))
            return false;
    }
    if (!output_commit(&outputs, error))
        return false;
    Input written = text_buffer_text(names, NULL);
    if (written.size)
        monitor_note(&call->monitor, NOTE_INFO, "wrote%s", written.bytes);
    return true;
}

bool conversion_write(Call *call, bool has_prefix, const Reduction *reduction,
                      const Verdict *verdict, Error *error) {
    SCRATCH char *prefix = has_prefix && !prints_polygon(call) ? choose_prefix(call) : NULL;
    const Cover *cover = verdict ? &verdict->solution.cover : NULL;
    ReductionFiles files = {.reduction = reduction,
                            .cover = cover,
                            .pictured = cover,
                            .proof = verdict ? verdict->proof : NULL,
                            .refutation = verdict ? verdict->refutation : NULL,
                            .hides_labels = arguments_have(&call->arguments, &no_labels_option),
                            .prefix = prefix,
                            .svg_path =
                                arguments_text(&call->arguments, &conversion_svg_option, NULL),
                            .title = title_of(call)};
    return write_files(call, &files, error);
}

void conversion_report(Report *report, const Reduction *reduction) {
    ManifestCounts figures = manifest_figures(reduction);
    for (size_t i = 0; i < LENGTH_OF(figures.items); i++)
        report_count(report, figures.items[i].key, figures.items[i].value);
    report_text(report, "kit", reduction->kit.name);
    report_count(report, "junction_cost", reduction->kit.junction_cost);
}
