/* What the public header's handles hold, and how a public call enters the library. */
#ifndef API_HANDLES_H
#define API_HANDLES_H

#include "api/cnf2poly.h"
#include "reduce/reduction.h"
#include "solver/solution.h"

struct cnf2poly_polygon {
    Polygon polygon;
};

struct cnf2poly_reduction {
    Reduction reduction;
    cnf2poly_polygon view; /* shares the arrays of reduction.polygon */
};

struct cnf2poly_cover {
    Solution solution;
    int decimals;
    bool is_optimal;
};

/* Runs `body` in a memory guard, and hands a failure to the caller's error. */
bool api_call(bool (*body)(void *context, Error *error), void *context, cnf2poly_error *error);

bool api_flush(FILE *stream, Error *error);

#endif
