/* Nets drawn in the plane with crossings, without coordinates, and changes that can be undone.
 *
 * Crossings cut each net into pieces. A *link* has four *darts* in cyclic order, and two opposite
 * darts form a *strand*, which joins two pieces. A link with two strands is a crossing; the darts
 * of a missing strand dangle, each a piece of its own in no net. A strand between a variable and a
 * clause is the *contact* of their occurrence. Any other strand stays within one net.
 *
 * A dart also names the corner that follows it round its piece. So it lies on two *rings*: the
 * corners of that piece, and the corners of a face. Unlike a Plane, which traces its faces afresh,
 * it keeps them current through each change, and it has crossings.
 *
 * In signed nets, each strand of a variable has the *sign* of the occurrences that it leads to. At
 * most one piece of a variable has darts of both signs. That is its loop. */
#ifndef REDUCE_PLANAR_NET_DRAWING_H
#define REDUCE_PLANAR_NET_DRAWING_H

#include "reduce/planar/nets.h"

enum { DARTS_PER_LINK = 4 };

typedef enum { RING_PIECE, RING_FACE } RingKind;

typedef struct {
    uint32_t next, previous;
    uint32_t ring; /* below Drawing.ring_limit, and shared with no other piece or face */
} RingPlace;

typedef struct {
    RingPlace on[2];     /* by RingKind */
    uint32_t net;        /* NO_INDEX if it dangles */
    uint32_t occurrence; /* NO_INDEX unless its strand is a contact */
} Dart;

/* What a strand joins, seen from one of its darts. */
typedef struct {
    uint32_t near_net, far_net, occurrence;
    int sign; /* of a strand within one net, as by dart_sign */
} Strand;

#define NO_STRAND ((Strand){NO_INDEX, NO_INDEX, NO_INDEX, 0})

typedef struct {
    uint32_t dart;
    uint32_t spliced_with; /* NO_INDEX if the dart's strand was set */
    Strand strand_before;
} Change;

/* Borrows `nets`, and owns the rest. */
typedef struct {
    const Nets *nets;
    ARRAY(Dart) darts;
    ARRAY(int8_t) signs; /* by dart */
    uint32_t *contacts;  /* by occurrence: the dart at its variable, or NO_INDEX if not drawn */
    uint32_t *degrees;   /* by net: its drawn occurrences */
    size_t crossings;
    size_t work; /* darts visited so far: a clock that runs alike on every machine */
    uint32_t ring_limit;
    IndexList spare_rings;
    IndexList spare_links; /* every link without strands, and some that have been used again */
    CharList link_is_spare;
    ARRAY(Change) changes; /* since the last drawing_keep */
} Drawing;

/* Draws the occurrences that `embedding` lists, without crossings. */
Drawing drawing_from_embedding(const Nets *nets, const Embedding *embedding);
void drawing_free(Drawing *drawing);

/* The first dart of a link without strands. The same link comes back until it gets one. */
uint32_t drawing_spare_link(Drawing *drawing);

void drawing_set_strand(Drawing *drawing, uint32_t dart, Strand strand);

/* Joins two pieces at these corners, or parts one piece there; and likewise their faces. It is its
 * own inverse, and costs the smaller of the two pieces and of the two faces. */
void drawing_splice(Drawing *drawing, uint32_t corner, uint32_t other);

/* Accept or take back all changes since the last call of either. */
void drawing_keep(Drawing *drawing);
void drawing_undo(Drawing *drawing);

/* The dart of a drawn contact at VARIABLE_END or CLAUSE_END. */
uint32_t drawing_contact(const Drawing *drawing, uint32_t occurrence, int end);

/* A dart of the net that belongs to a contact, with this sign if there is one; or NO_INDEX if the
 * net is not drawn. The sign 0 asks for none. */
uint32_t drawing_any_contact(const Drawing *drawing, uint32_t net, int sign);

/* The sign that the contact of an occurrence has at its variable. */
int drawing_sign_of(const Drawing *drawing, uint32_t occurrence);

/* Replaces `pieces` by a dart of each piece that is joined to `root` within its net and by strands
 * of its sign, parents first. The first is `root`, and the strand of each other one leads to its
 * parent. */
void drawing_list_pieces(const Drawing *drawing, uint32_t root, IndexList *pieces);

static inline uint32_t dart_opposite(uint32_t dart) {
    return dart ^ 2;
}

/* A dart of the link's other strand. */
static inline uint32_t dart_across(uint32_t dart) {
    return dart ^ 1;
}

/* The next dart round the piece. */
static inline uint32_t dart_next(const Drawing *drawing, uint32_t dart) {
    return drawing->darts.items[dart].on[RING_PIECE].next;
}

static inline uint32_t dart_net(const Drawing *drawing, uint32_t dart) {
    return drawing->darts.items[dart].net;
}

/* 1 or -1 at a variable of signed nets: that of the occurrences which its strand serves. Else 0. */
static inline int dart_sign(const Drawing *drawing, uint32_t dart) {
    return drawing->signs.items[dart];
}

static inline uint32_t dart_occurrence(const Drawing *drawing, uint32_t dart) {
    return drawing->darts.items[dart].occurrence;
}

static inline bool dart_is_contact(const Drawing *drawing, uint32_t dart) {
    return dart_occurrence(drawing, dart) != NO_INDEX;
}

static inline bool dart_is_crossing(const Drawing *drawing, uint32_t dart) {
    return dart_net(drawing, dart) != NO_INDEX && dart_net(drawing, dart_across(dart)) != NO_INDEX;
}

static inline bool piece_has_sign(const Drawing *drawing, uint32_t start, int sign) {
    uint32_t dart = start;
    while (dart_sign(drawing, dart) != sign)
        if ((dart = dart_next(drawing, dart)) == start)
            return false;
    return true;
}

/* Whether the piece has both signs. */
static inline bool dart_is_at_loop(const Drawing *drawing, uint32_t dart) {
    return dart_sign(drawing, dart) != 0 &&
           piece_has_sign(drawing, dart, -dart_sign(drawing, dart));
}

/* Whether the piece has exactly two darts. */
static inline bool dart_is_paired(const Drawing *drawing, uint32_t dart) {
    uint32_t next = dart_next(drawing, dart);
    return next != dart && dart_next(drawing, next) == dart;
}

#endif
