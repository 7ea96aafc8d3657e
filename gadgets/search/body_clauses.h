/* The variables that describe a body in the box, and the clauses that make it sound. Places are
 * those of the gadget's picture, in which the box starts at block (1, 1). */
#ifndef GADGETS_SEARCH_BODY_CLAUSES_H
#define GADGETS_SEARCH_BODY_CLAUSES_H

#include "gadgets/search/circuit.h"
#include "gadgets/search/request.h"

/* A literal for each block, or for each square of one side by its lower left corner, at [y][x].
 * There is a rim of NEVER round the box. */
typedef struct {
    int at[SEARCH_BOX_LIMIT + 2][SEARCH_BOX_LIMIT + 2];
} LiteralGrid;

typedef struct {
    Port port;
    size_t number; /* of the port in the request */
    int chosen;
} PortPlace;

typedef struct {
    Square square;
    int maximal;
} SquarePlace;

/* Borrows the request, the solver and the monitor. A large box has millions of clauses, so once the
 * monitor stops, some are left out, and the solver must not be run. */
typedef struct {
    const SearchRequest *request;
    SatEngine *solver;
    const Monitor *monitor;
    Rect box;
    int largest_side;
    LiteralGrid valid[SEARCH_SIDE_LIMIT + 2]; /* by side: whether the square lies in the body */
    ARRAY(SquarePlace) squares;               /* of the allowed sides */
    ARRAY(PortPlace) ports;
} BodyClauses;

/* Demands all that body_check does but for one piece, which is left to body_clauses_split_off. */
BodyClauses *body_clauses_create(const SearchRequest *request, SatEngine *solver,
                                 const Monitor *monitor);
void body_clauses_free(BodyClauses *body);

static inline int body_clauses_block(const BodyClauses *body, Point block) {
    return body->valid[1].at[block.y][block.x];
}

/* The picture of the body that the solver found, with the rim. The caller frees it. */
char *body_clauses_picture(const BodyClauses *body);

/* Adds to the open clause that some port which is on in `state` is not where the gadget has it. */
void body_clauses_deny_ports(const BodyClauses *body, const Gadget *gadget, unsigned state);

/* Rules out this one body with these ports. */
void body_clauses_exclude(const BodyClauses *body, const Gadget *gadget);

/* If the gadget is in pieces, rules out each of them as a piece of any body, and returns true. */
bool body_clauses_split_off(const BodyClauses *body, const Gadget *gadget);

#endif
