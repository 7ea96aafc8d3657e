/* Finds a gadget with a wanted table in a box, with PicoSAT. Time is exponential in the box.
 *
 * A first pass asks for a shape whose costs are proved by witnesses, which is one SAT instance.
 * Not every table has such a proof, so a second pass asks only for covers of the wanted sizes, and
 * rules out each proposal that turns out to have a smaller one. Only that pass shows that no gadget
 * exists. */
#ifndef GADGETS_SEARCH_SEARCH_H
#define GADGETS_SEARCH_SEARCH_H

#include "gadgets/search/request.h"
#include "sat/engine.h"

/* Which gadgets are proved not to exist: none, those whose costs witnesses prove, or all. */
typedef enum { EXCLUDED_NOTHING, EXCLUDED_WITNESSED, EXCLUDED_ALL } Exclusion;

typedef struct {
    Gadget gadget; /* the best find, confirmed by its table; without a picture if there is none */
    Exclusion any; /* of all the gadgets of the request */
    Exclusion cheaper; /* of those that cost less than the find */
    Exclusion smaller; /* of those that cost the same, and have fewer blocks */
    bool was_stopped;
    size_t proposals; /* shapes that PicoSAT put forward */
} SearchResult;

/* A search that is stopped still succeeds. The caller frees the result, also on failure. */
bool search_gadget(const SearchRequest *request, const Monitor *monitor, SearchResult *result,
                   Error *error);
void search_result_free(SearchResult *result);

typedef struct {
    SatAnswer answer; /* unknown if the monitor stopped the pass */
    Gadget gadget;    /* if satisfiable; the caller frees it */
    int cost;         /* of the gadget, with all ports on */
    size_t proposals;
} SearchPass;

/* One pass: a SAT instance, refined until a proposal has the wanted table. It looks for any gadget
 * of the request, or with `witnessed` for one whose costs witnesses prove. */
bool search_pass(const SearchRequest *request, bool witnessed, const Monitor *monitor,
                 SearchPass *pass, Error *error);

#endif
