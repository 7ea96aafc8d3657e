/* A gadget: a set of blocks with ports, read from a picture. */
#ifndef GADGETS_GADGET_H
#define GADGETS_GADGET_H

#include "base/input.h"
#include "geometry/shapes.h"

enum { GADGET_PORT_LIMIT = 4 };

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
} Gadget;

/* The colour, 0 or 1, of the 2x2 square with this centre in a corridor that runs along `step`.
 * Colours alternate along every wire, through bends and taps. */
static inline int corridor_colour(Point centre, Point step) {
    return (int)((centre.x + centre.y + (step.y != 0)) & 1);
}

/* The gadget is named after the input, without folder and extension. Empty on failure. */
bool gadget_parse(Input *input, Gadget *gadget, Error *error);
void gadget_free(Gadget *gadget);

#endif
