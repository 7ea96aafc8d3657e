/* The manifest: a reduction as JSON, enough to map answers both ways without the formula's file or
 * the kit's folder. docs/cnf2poly.md describes the format. Near-linear time. */
#ifndef REDUCE_MANIFEST_H
#define REDUCE_MANIFEST_H

#include "base/input.h"
#include "base/json_writer.h"
#include "reduce/reduction.h"

/* Format 2 adds forks and crossover gadgets. A manifest without them is written as format 1. */
enum { MANIFEST_FORMAT = 2 };

typedef struct {
    const char *key;
    Count value;
} ManifestCount;

/* The sizes of a reduction, under the keys that both its manifest and its report use. */
typedef struct {
    ManifestCount items[10];
} ManifestCounts;

ManifestCounts manifest_figures(const Reduction *reduction);

void manifest_write(const Reduction *reduction, FILE *stream);

/* Rebuilds the reduction, and trusts nothing: the kit and the layout are checked, and the polygon
 * and the counts are computed anew. On failure `reduction` is empty. */
bool manifest_parse(Input *input, Reduction *reduction, Error *error);
bool manifest_read(const char *path, Reduction *reduction, Error *error);

#endif
