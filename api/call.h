/* How a public call enters the library: in a memory guard, with the caller's options as a Job. And
 * what the public header's handles hold. */
#ifndef API_CALL_H
#define API_CALL_H

#include "api/cnf2poly.h"
#include "jobs/job.h"
#include "reduce/reduction.h"

struct cnf2poly_polygon {
    Problem problem;
};

struct cnf2poly_reduction {
    Reduction reduction;
    cnf2poly_polygon view; /* shares the arrays of reduction.polygon */
};

struct cnf2poly_cover {
    Solution solution;
    Units units;
    bool is_optimal;
};

/* The arguments of a public call. Each call sets those that it has. */
typedef struct {
    const cnf2poly_options *options;
    const cnf2poly_reduction *reduction;
    const cnf2poly_polygon *polygon;
    const cnf2poly_cover *cover;
    const cnf2poly_source *source;
    const void *items; /* literals, rings, or the rows of a mask */
    size_t count, columns;
    int variables;
    const char *title, *format;
    bool is_page; /* the picture is HTML */
    FILE *stream; /* is flushed after the work */
    void *answer; /* the caller's place for what is not a new object, such as a verdict */

    Job job;    /* the options, as the work takes them */
    void *made; /* the new object, which the work leaves here */
} ApiCall;

typedef bool ApiWork(ApiCall *call, Error *error);

/* These run the work in a guard, and hand a failure to the caller's error. The second returns what
 * the work made, or NULL. */
bool api_call(ApiWork *work, ApiCall *call, cnf2poly_error *error);
void *api_make(ApiWork *work, ApiCall *call, cnf2poly_error *error);

/* `unnamed` is for messages about bytes without a name. */
Source api_source(const cnf2poly_source *source, const char *unnamed);

bool api_flush(FILE *stream, Error *error);

/* Moves a solution, whose bound has been proved, into a new handle. */
cnf2poly_cover *api_cover_of(Solution *solution, Units units);

/* The reading of `polygon` that `cover` is meant for, or NULL and a failed check. Blocks of
 * different sizes could pass a check that the squares themselves would fail. */
const Polygon *api_reading_for(const cnf2poly_polygon *polygon, const cnf2poly_cover *cover,
                               Error *error);

/* A lower bound that is cut down is still one. */
static inline int64_t api_bound(Count bound) {
    return bound < INT64_MAX ? (int64_t)bound : INT64_MAX;
}

#endif
