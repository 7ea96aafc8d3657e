/* What a search is asked for: a box, ports on its edges, and a table. */
#ifndef GADGETS_SEARCH_REQUEST_H
#define GADGETS_SEARCH_REQUEST_H

#include "gadgets/gadget.h"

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

#endif
