/* The whole reduction: formula, planar formula, layout, polygon and counts. */
#ifndef REDUCE_REDUCTION_H
#define REDUCE_REDUCTION_H

#include <stdio.h>

#include "reduce/parts.h"
#include "reduce/planar.h"

/* The default limit on the clauses of the planar formula. */
enum { REDUCTION_CLAUSE_LIMIT = 1000000 };

/* By the closed forms of docs/gadgets.md. The target is V + W + c * j, where c is the kit's
 * junction cost. */
typedef struct {
    int64_t V, W, j, target;
} Counts;

/* Owns everything in it. */
typedef struct {
    Formula source;
    PlanarFormula planar;
    Kit kit;
    Layout layout;
    Polygon polygon;
    Counts counts;
} Reduction;

typedef struct {
    const char *kit; /* as for kit_load */
    PlanarOptions planar;
} ReductionOptions;

/* Copies `source`. On failure `reduction` is empty. */
bool reduction_build(const Formula *source, ReductionOptions options, Reduction *reduction,
                     Error *error);

static inline Parts reduction_parts(const Reduction *reduction) {
    return (Parts){&reduction->planar.netlist, &reduction->kit, &reduction->layout};
}

Counts reduction_counts(Parts parts);

/* Reads an assignment of the planar formula off the loops of any cover; the caller frees it. Only
 * for a valid cover of target size is it sure to satisfy the formula. */
bool *reduction_read_loops(const Reduction *reduction, const Cover *cover);

/* The planar formula as DIMACS. The user's variables keep their numbers, and added ones follow. */
bool reduction_write_planar(const Reduction *reduction, FILE *stream, Error *error);

void reduction_free(Reduction *reduction);

#endif
