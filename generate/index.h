/* A folder's index.json. It is made from the folder's entries alone, one for each instance, so it
 * does not matter who wrote those, in what order, or in which folder. */
#ifndef GENERATE_INDEX_H
#define GENERATE_INDEX_H

#include "base/array.h"
#include "base/scan.h"

#define INDEX_NAME "index.json"
#define ENTRY_SUFFIX ".entry"

enum { INDEX_FORMAT = 1 };

/* An entry is the JSON object that describes one instance. `members` is that object without its
 * closing brace. This adds a seal, which shows any later change. */
bool entry_write(const char *path, const char *members, Error *error);

/* The entry's text, which the caller frees. NULL if the file is missing, is no entry or was
 * changed. */
char *entry_read(const char *path, Error *error);

bool entry_seal_is_intact(Span entry);

/* Fails if the entry has a checksum for a file of this name, and the file is missing or changed. */
bool entry_check_file(Span entry, const char *path, Error *error);

/* Safe beside other processes that add entries and call it too, without any lock. Gives the number
 * of instances listed. */
bool index_write(const char *folder, const Monitor *monitor, size_t *listed, Error *error);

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

/* A suite as its index lists it, of this release or an earlier one. Owns its parts. */
typedef struct {
    char *path; /* of the index */
    Input input;
    ARRAY(Listed) instances;
} Listing;

/* Fails if an entry was changed. The caller calls listing_free, on failure too. Linear time. */
bool listing_read(const char *folder, const Monitor *monitor, Listing *listing, Error *error);

void listing_free(Listing *listing);

#endif
