/* A suite as its index.json lists it, of this release or an earlier one: what scoring needs. */
#ifndef GENERATE_LISTING_H
#define GENERATE_LISTING_H

#include "base/array.h"
#include "base/scan.h"

#define NO_UPPER_BOUND INT64_MAX

/* What the models of a suite ask: the CNF whether the target suffices, and the others for the
 * minimum. The values are bits. With both or neither, an answer may be to either question. */
typedef enum { ASKED_NEITHER, ASKED_TARGET, ASKED_MINIMUM, ASKED_BOTH } Asked;

typedef struct {
    char *name, *wkt_path, *cnf_path;
    Span entry; /* its JSON object */
    int64_t target, lower_bound, upper_bound;
    int64_t variables, clauses; /* of its formula; 0 if the index does not say */
    Asked asked;
    bool is_reduced; /* the models that solvers were given hold only the kernel */
} Listed;

/* Owns its parts. */
typedef struct {
    char *path; /* of the index */
    Input input;
    ARRAY(Listed) instances;
} Listing;

/* Fails if an entry was changed. The caller calls listing_free, on failure too. Linear time. */
bool listing_read(const char *folder, const Monitor *monitor, Listing *listing, Error *error);

void listing_free(Listing *listing);

#endif
