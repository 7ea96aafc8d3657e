/* Finds a gadget with a wanted table in a box, with PicoSAT. Time is exponential in the box.
 *
 * A first pass asks for a shape whose costs are proved by witnesses, which is one SAT instance.
 * Not every table has such a proof, so a second pass asks only for covers of the wanted sizes, and
 * rules out each proposal that turns out to have a smaller one. Only that pass shows that no gadget
 * exists. */
#ifndef GADGETS_SEARCH_SEARCH_H
#define GADGETS_SEARCH_SEARCH_H

#include "gadgets/gadget.h"
#include "sat/engine.h"

enum { SEARCH_BOX_LIMIT = 24, SEARCH_SIDE_LIMIT = 6, SEARCH_ANY = -1 };

typedef enum { EDGE_LEFT, EDGE_TOP, EDGE_RIGHT, EDGE_BOTTOM } BoxEdge;

typedef struct {
    BoxEdge edge;
    int offset; /* blocks between the port and the left or bottom of the box, or SEARCH_ANY */
    int colour; /* 0 or 1, up to swapping them for all ports, or SEARCH_ANY */
} PortRequest;

/* The body lies within the box, and the blocks of the ports just outside it. Ports without an
 * offset that share an edge lie on it in their order, from the left or the top. */
typedef struct {
    int width, height;
    PortRequest ports[GADGET_PORT_LIMIT];
    size_t port_count; /* at least 1 */
    int port_spacing;  /* the least distance between the centres of ports on one edge */
    bool allows_side[SEARCH_SIDE_LIMIT + 1]; /* for the maximal squares of the body */
    /* What each state costs more than that with all ports on. A port never raises the cost. */
    int extra[1 << GADGET_PORT_LIMIT];
    int least_cost, most_cost; /* with all ports on; the latter may be SEARCH_ANY */
    int most_blocks;           /* or SEARCH_ANY */
    bool witnessed_only;       /* leave out the second pass */
    bool minimise;             /* the cost, and then the blocks */
    unsigned seed;
} SearchRequest;

static inline int search_edge_length(const SearchRequest *request, BoxEdge edge) {
    return edge == EDGE_TOP || edge == EDGE_BOTTOM ? request->width : request->height;
}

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
