/* What every coverer is asked, and what it answers. A coverer sees nothing but a polygon. */
#ifndef SOLVER_SOLUTION_H
#define SOLVER_SOLUTION_H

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
    Patience *patience; /* if set, the search may end early with the best cover so far */
    bool keeps_record;  /* for a proof; only the kernel and the lattice can */
    EngineKind engine;  /* one that is built */
} SolveOptions;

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
    ProofRecord record;  /* empty unless the options ask for it */
    bool met_limit;      /* a limit on size or memory cut it short */
    char limit[160];     /* that limit in words */
} Solution;

/* What each algorithm is. If it fails with STATUS_LIMIT, `solution` has the best cover so far, or
 * none. The caller frees that either way. */
typedef bool Coverer(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                     Error *error);

static inline void solution_free(Solution *solution) {
    cover_free(&solution->cover);
    proof_record_free(&solution->record);
}

static inline bool solution_is_optimal(const Solution *solution) {
    return cover_square_count(&solution->cover) == solution->lower_bound;
}

/* The options of a search whose derivation goes to the record of `solution`. */
static inline SearchOptions search_options_of(const SolveOptions *options, Solution *solution) {
    Derivation *derivation = options->keeps_record ? &solution->record.derivation : NULL;
    return (SearchOptions){options->monitor, options->patience, derivation, options->engine,
                           .may_give_up = true};
}

#endif
