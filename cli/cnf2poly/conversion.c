#include "cli/cnf2poly/conversion.h"

#include <string.h>

#include "base/scan.h"
#include "generate/reduction_files.h"
#include "geometry/formats/wkt.h"
#include "reduce/manifest.h"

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

typedef struct {
    FileKind kind;
    const Option *wanted_by, *unwanted_by; /* NULL for none */
} FileChoice;

static const FileChoice file_choices[] = {
    {FILE_WKT, NULL, NULL},
    {FILE_SVG, NULL, &conversion_no_svg_option},
    {FILE_MANIFEST, NULL, NULL},
    {FILE_COVER, NULL, NULL},
    {FILE_PROOF, NULL, NULL},
    {FILE_REFUTATION, NULL, NULL},
    {FILE_HTML, &conversion_html_option, NULL},
    {FILE_TIKZ, &conversion_tikz_option, NULL},
    {FILE_PLANAR_CNF, &conversion_planar_option, NULL},
};

static bool is_wanted(const Arguments *arguments, FileChoice choice, const ReductionFiles *files) {
    return (!choice.wanted_by || arguments_have(arguments, choice.wanted_by)) &&
           !arguments_have(arguments, choice.unwanted_by) &&
           (files->cover || choice.kind != FILE_COVER) &&
           (files->proof || choice.kind != FILE_PROOF) &&
           (files->refutation || choice.kind != FILE_REFUTATION);
}

bool conversion_expect_no_files(const Call *call, Error *error) {
    for (size_t i = 0; i < LENGTH_OF(file_choices); i++)
        if (arguments_have(&call->arguments, file_choices[i].wanted_by))
            return error_set(error, STATUS_BAD_INPUT, "--%s writes a file, so it needs -o PREFIX",
                             file_choices[i].wanted_by->name);
    return true;
}

static const char *source_file_name(const char *path) {
    return strcmp(path, "-") == 0 ? "formula" : basename(path);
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

static char *choose_prefix(const Arguments *arguments) {
    const char *given = arguments_text(arguments, &conversion_output_option, "");
    const char *name = source_file_name(arguments->operands.items[0]);
    bool is_folder = !*given || given[strlen(given) - 1] == '/';
    return memory_format("%s%.*s", given, is_folder ? stem_length(name) : 0, name);
}

static bool write_files(const Call *call, const ReductionFiles *files, Error *error) {
    SCOPED(output_discard) Outputs outputs = {.inputs = {call_operand(call, 0).name}};
    SCRATCH TextBuffer *names = text_buffer_open();
    for (size_t i = 0; i < LENGTH_OF(file_choices); i++) {
        if (!is_wanted(&call->arguments, file_choices[i], files))
            continue;
        const char *suffix = file_names[file_choices[i].kind].suffix;
        fprintf(names->stream, " %s%s", files->prefix, suffix);
        monitor_note(&call->monitor, NOTE_PROGRESS, "writing %s%s", files->prefix, suffix);
        if (!reduction_files_write(files, file_choices[i].kind, &outputs, error))
            return false;
    }
    if (!output_commit(&outputs, error))
        return false;
    monitor_note(&call->monitor, NOTE_INFO, "wrote%s", text_buffer_text(names, NULL).bytes);
    return true;
}

bool conversion_write(Call *call, const Reduction *reduction, const Verdict *verdict,
                      Error *error) {
    if (strcmp(arguments_text(&call->arguments, &conversion_output_option, ""), "-") == 0) {
        call->report.is_muted = true;
        if (!conversion_expect_no_files(call, error))
            return false;
        wkt_write(&reduction->polygon, stdout);
        return true;
    }
    SCRATCH char *prefix = choose_prefix(&call->arguments);
    const Cover *cover = verdict ? &verdict->solution.cover : NULL;
    ReductionFiles files = {.reduction = reduction,
                            .cover = cover,
                            .pictured = cover,
                            .proof = verdict ? verdict->proof : NULL,
                            .refutation = verdict ? verdict->refutation : NULL,
                            .hides_labels = arguments_have(&call->arguments, &no_labels_option),
                            .prefix = prefix,
                            .title = source_file_name(call->arguments.operands.items[0])};
    return write_files(call, &files, error);
}

void conversion_report(Report *report, const Reduction *reduction) {
    ManifestCounts figures = manifest_figures(reduction);
    for (size_t i = 0; i < LENGTH_OF(figures.items); i++)
        report_count(report, figures.items[i].key, figures.items[i].value);
    report_text(report, "kit", reduction->kit.name);
    report_count(report, "junction_cost", reduction->kit.junction_cost);
}
