/* The kinds of file that are written from a reduction, by converting and by generating. */
#ifndef GENERATE_REDUCTION_FILES_H
#define GENERATE_REDUCTION_FILES_H

#include "base/output.h"
#include "base/text_buffer.h"
#include "reduce/reduction.h"
#include "solver/exchange/export.h"

typedef enum {
    FILE_CNF,
    FILE_WKT,
    FILE_MANIFEST,
    FILE_SVG,
    FILE_COVER,
    FILE_PROOF,
    FILE_REFUTATION,
    FILE_HTML,
    FILE_TIKZ,
    FILE_PLANAR_CNF,
    FILE_MODEL, /* plus a ModelFormat */
    FILE_KIND_COUNT = FILE_MODEL + MODEL_FORMAT_COUNT
} FileKind;

typedef struct {
    const char *key; /* in the entry of an instance */
    const char *suffix;
} FileName;

extern const FileName file_names[FILE_KIND_COUNT];

/* Borrows all its parts. */
typedef struct {
    const Reduction *reduction;
    const Cover *cover;             /* for FILE_COVER */
    const Cover *pictured;          /* or NULL */
    TextBuffer *proof, *refutation; /* for their kinds */
    const ExchangeModel *model;     /* for FILE_MODEL and later kinds */
    const char *prefix, *title;
    const char *svg_path; /* if set, in place of the prefix and its suffix */
    bool hides_labels;
    const Monitor *monitor;
} ReductionFiles;

/* The caller frees it. */
char *reduction_files_path(const ReductionFiles *files, FileKind kind);

/* Adds the file of this kind to `outputs`, under that path. */
bool reduction_files_write(const ReductionFiles *files, FileKind kind, Outputs *outputs,
                           Error *error);

#endif
