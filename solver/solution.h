/* What every coverer is asked, and what it answers. A coverer sees nothing but a polygon. */
#ifndef SOLVER_SOLUTION_H
#define SOLVER_SOLUTION_H

#include <stdio.h>

#include "geometry/cover.h"
#include "geometry/polygon.h"
#include "solver/hitting/search_options.h"
#include "solver/proof/record.h"

typedef enum {
    ALGORITHM_AUTO,
    ALGORITHM_PEEL,
    ALGORITHM_RECPACK,
    ALGORITHM_KNOBS,
    ALGORITHM_CHORDAL,
    ALGORITHM_LATTICE, /* block by block: the reference for polygons with holes */
    ALGORITHM_KERNEL   /* by vertices: the default for polygons with holes */
} Algorithm;

/* Zeroed options ask for a minimum cover by any squares, however long it takes. */
typedef struct {
    Algorithm algorithm;
    CoordList sides; /* borrowed; if not empty, the only sides allowed */
    Coord max_side;  /* 0 for none */
    const Monitor *monitor;
    Patience *patience;  /* if set, the search may end early with the best cover so far */
    ProofRecord *record; /* if set, the kernel or the lattice fills it */
    EngineKind engine;   /* one that is built */
} SolveOptions;

static inline SearchOptions search_options_of(const SolveOptions *options) {
    return (SearchOptions){.monitor = options->monitor,
                           .patience = options->patience,
                           .derivation = options->record ? &options->record->derivation : NULL,
                           .engine = options->engine};
}

static inline bool sides_are_restricted(const SolveOptions *options) {
    return options->sides.count || options->max_side;
}

/* The largest allowed side that is at most `side`, or 0. Linear in the list of sides. */
Coord sides_largest_within(const SolveOptions *options, Coord side);

/* Fails with STATUS_BAD_INPUT, and names the block in the units of the input. */
bool sides_refuse_block(const Polygon *polygon, Point block, Error *error);

/* The caller calls solution_free. The cover is minimum exactly when it has lower_bound squares. */
typedef struct {
    Cover cover;
    Count lower_bound;   /* proved: by the witnesses, and beyond their number by the algorithm */
    Algorithm algorithm; /* the one that ran; under auto, the most general that was needed */
    unsigned methods;    /* the BoundMethods that the bound needs */
    char limit[160];     /* empty, or words for the limit on size or memory that cut it short */
} Solution;

static inline void solution_free(Solution *solution) {
    cover_free(&solution->cover);
}

static inline bool solution_is_optimal(const Solution *solution) {
    return cover_square_count(&solution->cover) == solution->lower_bound;
}

static inline void solution_set_limit(Solution *solution, const char *words) {
    snprintf(solution->limit, sizeof solution->limit, "%.*s", (int)sizeof solution->limit - 1,
             words);
}

#endif
