/* Finds the parts of a layout by place, through a grid with about one cell for each corridor
 * piece. A look-up costs the pieces in the cells that it meets. */
#ifndef PICTURE_REDUCTION_PART_INDEX_H
#define PICTURE_REDUCTION_PART_INDEX_H

#include "reduce/encode.h"

/* A square that lies in two parts is paid for by the one whose kind comes first. A relay is a gate
 * that passes signals on: a fork or a crossover gadget. */
typedef enum { PART_LOOP, PART_WIRE, PART_BRIDGE, PART_RELAY, PART_JUNCTION, PART_KINDS } PartKind;

/* A loop has the stubs of its taps, and a junction has its caps. */
typedef struct {
    PartKind kind;
    uint32_t index; /* among the parts of that kind */
} Part;

typedef struct {
    Rect rect;
    Part part;
    bool is_label; /* the room that the part's label takes, and not its blocks */
} PartPiece;

typedef ARRAY(PartPiece) PartPieceList;

typedef struct {
    uint32_t piece, next;
} CellEntry;

/* Borrows `parts`, and owns the rest. */
typedef struct {
    Parts parts;
    Taps taps;
    size_t junction_count; /* the other gates are relays */
    Rect bounds;
    Coord cell_side, columns, rows;
    uint32_t *first_entry; /* of each cell; NO_INDEX ends a list */
    ARRAY(CellEntry) entries;
    PartPieceList pieces; /* a junction is one piece: the box around it */
    PartPieceList found;
    RectList scratch;
} PartIndex;

/* An index that can list parts, but finds none until part_index_build has run. */
PartIndex part_index_new(Parts parts, Rect bounds);
void part_index_build(PartIndex *index);
void part_index_free(PartIndex *index);

size_t part_count(const PartIndex *index, PartKind kind);

/* The place of a part among those of all kinds. */
size_t part_number(const PartIndex *index, Part part);

/* Replaces the contents of `rects` with the blocks of a part. */
void part_rects(const PartIndex *index, Part part, RectList *rects);

/* Appends the squares of a part. The state of a loop is its value, that of a wire whether it is on,
 * and that of a gate is as in its table. */
void part_squares(const PartIndex *index, Part part, unsigned state, PackLists lists);

void part_index_add(PartIndex *index, PartPiece piece);

/* The pieces that meet `area`, each once. The list lasts until the next look-up. */
const PartPieceList *part_index_find(PartIndex *index, Rect area);

/* The piece of the part that pays for a square or block. NULL if it meets no part. */
const PartPiece *part_index_find_owner(PartIndex *index, Rect square);

/* Whether no part and no label has a block of `area`. */
bool part_index_is_clear(PartIndex *index, Rect area);

/* The square that lies half in the wire and half in the gate where it ends. */
Rect wire_link(const Layout *layout, size_t wire);

/* The number of a junction or a relay among the gates. */
static inline size_t part_gate(const PartIndex *index, Part part) {
    return part.index + (part.kind == PART_RELAY ? index->junction_count : 0);
}

static inline bool part_equals(Part a, Part b) {
    return a.kind == b.kind && a.index == b.index;
}

enum { WINDOW_SIDE = 128 };

typedef enum {
    HOLDS_OWN_PART = 1,
    HOLDS_OTHER_PART = 2,
    HOLDS_LABEL = 4,
    HOLDS_ANYTHING = 7,
    HOLDS_LIKE_PART = 8, /* another part of the same kind */
} Contents;

typedef unsigned __int128 WindowRow;

/* What lies near a part, as bitmaps of a fixed size in which a rectangle is tested row by row. */
typedef struct {
    Rect area;
    WindowRow own[WINDOW_SIDE], others[WINDOW_SIDE], alike[WINDOW_SIDE], labels[WINDOW_SIDE];
} Window;

/* The room of an earlier label of `part` counts as free; that of a wire's ring does not. */
void window_fill(Window *window, PartIndex *index, Part part, Point centre);

/* Whether `rect` has a block of these contents. True if it leaves the window. */
bool window_holds(const Window *window, Rect rect, Contents contents);

#endif
