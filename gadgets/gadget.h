/* A gadget: a set of blocks with ports, read from a picture of limited size. */
#ifndef GADGETS_GADGET_H
#define GADGETS_GADGET_H

#include <stdio.h>

#include "base/input.h"
#include "geometry/primitives.h"

enum { GADGET_PORT_LIMIT = 4, GADGET_SIZE_LIMIT = 64 /* rows, and columns */ };

/* What a gadget is meant to be, and so what it is checked for. */
typedef enum {
    ROLE_NONE,
    ROLE_WIRE,
    ROLE_BEND,
    ROLE_TAP,
    ROLE_CAP,
    ROLE_JUNCTION,
    ROLE_PAPER_JUNCTION, /* a junction with every property that the paper states */
    ROLE_CROSSOVER
} Role;

static inline bool role_is_junction(Role role) {
    return role == ROLE_JUNCTION || role == ROLE_PAPER_JUNCTION;
}

static inline bool role_is_corridor_part(Role role) {
    return role >= ROLE_WIRE && role <= ROLE_CAP;
}

typedef struct {
    char letter;
    Point link;    /* the centre of the link, which lies on the boundary of the body */
    Point outward; /* the unit step from the body into the corridor */
} Port;

/* Owns its name, picture and body. The picture's lower left corner is the origin. */
typedef struct {
    char *name;
    char *picture;                 /* the rows without comments, each ending in '\n' */
    RectList body;                 /* disjoint */
    Port ports[GADGET_PORT_LIMIT]; /* in the order of their letters */
    size_t port_count;
    Coord width, height; /* of the picture, whose rows are padded to one length */
    Role role;           /* as a comment declares it */
} Gadget;

/* The colour, 0 or 1, of the 2x2 square with this centre in a corridor that runs along `step`.
 * Colours alternate along every wire, through bends and taps. */
static inline int corridor_colour(Point centre, Point step) {
    return (int)((centre.x + centre.y + (step.y != 0)) & 1);
}

static inline int port_colour(Port port) {
    return corridor_colour(port.link, port.outward);
}

static inline Rect port_link(Port port) {
    return (Rect){port.link.x - 1, port.link.y - 1, port.link.x + 1, port.link.y + 1};
}

/* The first `length` blocks of the corridor that leaves a port. A negative length goes inwards. */
Rect port_corridor(Port port, Coord length);

/* The character that the picture has for a block: '#', a port's letter, or '.' anywhere else. */
char gadget_mark(const Gadget *gadget, Point block);

Coord gadget_block_count(const Gadget *gadget);

/* Whether all links have one colour. */
bool gadget_has_one_colour(const Gadget *gadget);

/* The word that declares a role. */
const char *role_name(Role role);

/* The gadget is named after the input, without folder and extension. Empty on failure.
 * Only the file's form is checked; gadgets/body.h checks the shape. */
bool gadget_parse(Input *input, Gadget *gadget, Error *error);
bool gadget_read(const char *path, Gadget *gadget, Error *error);
void gadget_free(Gadget *gadget);

/* The role and the picture, as gadget_parse reads them. */
void gadget_write(const Gadget *gadget, FILE *stream);

#endif
