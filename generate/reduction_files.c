#include "generate/reduction_files.h"

#include "geometry/formats/cover_file.h"
#include "geometry/formats/wkt.h"
#include "picture/reduction/picture.h"
#include "reduce/manifest.h"
#include "sat/dimacs.h"

const FileName file_names[FILE_KIND_COUNT] = {
    [FILE_CNF] = {"cnf", ".cnf"},
    [FILE_WKT] = {"wkt", ".wkt"},
    [FILE_MANIFEST] = {"manifest", ".json"},
    [FILE_SVG] = {"svg", ".svg"},
    [FILE_COVER] = {"certificate", ".cover"},
    [FILE_PROOF] = {"proof", ".proof"},
    [FILE_REFUTATION] = {"refutation", ".rup"},
    [FILE_HTML] = {"html", ".html"},
    [FILE_TIKZ] = {"tikz", ".tikz"},
    [FILE_PLANAR_CNF] = {"planar_cnf", ".planar.cnf"},
    [FILE_MODEL + MODEL_LP] = {"lp", ".lp"},
    [FILE_MODEL + MODEL_OPB] = {"opb", ".opb"},
    [FILE_MODEL + MODEL_WCNF] = {"wcnf", ".wcnf"},
    [FILE_MODEL + MODEL_HGR] = {"hgr", ".hgr"},
    [FILE_MODEL + MODEL_CNF] = {"at_most_cnf", ".at-most.cnf"},
    [FILE_MODEL + MODEL_OPB_2024] = {"opb_2024", ".2024.opb"},
    [FILE_MODEL + MODEL_WCNF_OLD] = {"wcnf_old", ".old.wcnf"},
};

char *reduction_files_path(const ReductionFiles *files, FileKind kind) {
    if (kind == FILE_SVG && files->svg_path)
        return memory_format("%s", files->svg_path);
    return memory_format("%s%s", files->prefix, file_names[kind].suffix);
}

bool reduction_files_write(const ReductionFiles *files, FileKind kind, Outputs *outputs,
                           Error *error) {
    const Reduction *reduction = files->reduction;
    SCRATCH char *path = reduction_files_path(files, kind);
    FILE *stream = output_open(outputs, path, error);
    if (!stream)
        return false;
    PictureOptions picture = {kind == FILE_TIKZ ? PICTURE_TIKZ : PICTURE_SVG, files->title,
                              files->hides_labels};
    switch (kind) {
    case FILE_CNF:
        /* drat-trim takes any word that starts with "cnf" for the header, even in a comment. */
        fprintf(stream, "c %s, a %s3-CNF (cnf2poly %s)\n", files->title,
                reduction->planar.crossovers ? "" : "planar ", CNF2POLY_VERSION);
        dimacs_write(&reduction->source, stream);
        return true;
    case FILE_WKT:
        wkt_write(&reduction->polygon, stream);
        return true;
    case FILE_MANIFEST:
        manifest_write(reduction, stream);
        return true;
    case FILE_COVER:
        cover_write(files->cover, 0, stream);
        return true;
    case FILE_PROOF:
    case FILE_REFUTATION:
        fputs(text_buffer_text(kind == FILE_PROOF ? files->proof : files->refutation, NULL).bytes,
              stream);
        return true;
    case FILE_SVG:
    case FILE_TIKZ:
        return picture_write(reduction, files->pictured, picture, stream, error);
    case FILE_HTML:
        return picture_write_html(reduction, files->pictured, picture, stream, error);
    case FILE_PLANAR_CNF:
        return reduction_write_planar(reduction, stream, error);
    default:
        return export_model(
            files->model,
            (ExportRequest){(ModelFormat)(kind - FILE_MODEL), reduction->counts.target},
            files->monitor, stream, NULL, error);
    }
}
