/* A suite as its index.json lists it, of this release or an earlier one: what scoring needs. */
#ifndef GENERATE_LISTING_H
#define GENERATE_LISTING_H

#include "base/array.h"
#include "base/scan.h"

#define NO_UPPER_BOUND INT64_MAX

typedef struct {
    char *name, *wkt;
    Span kernel_checksum; /* a JSON value; empty in an index of the first release */
    Span checksums;       /* a JSON object with a member for each of its files */
    int64_t target, lower_bound, upper_bound;
    int64_t variables, clauses; /* of its formula; 0 if the index does not say */
    bool has_cnf_model;         /* the suite asks SAT solvers whether the target suffices */
    bool has_other_model;       /* it asks other solvers for the minimum */
    bool is_reduced;            /* its models for other solvers hold only the kernel */
} Listed;

/* Owns its parts. */
typedef struct {
    Input input;
    ARRAY(Listed) instances;
} Listing;

/* Fails if an entry was changed. The caller calls listing_free, on failure too. Linear time. */
bool listing_read(const char *folder, const Monitor *monitor, Listing *listing, Error *error);

void listing_free(Listing *listing);

#endif
