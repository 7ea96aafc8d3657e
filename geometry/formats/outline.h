/* Rings as a file gives them, on their way to a polygon. Every reader of coordinates fills one.
 *
 * Rings may run either way round, be open or closed, and have repeated and collinear vertices. The
 * unit shrinks as numbers with more decimals arrive, so that all stay exact integers. */
#ifndef GEOMETRY_FORMATS_OUTLINE_H
#define GEOMETRY_FORMATS_OUTLINE_H

#include "geometry/formats/snap.h"
#include "geometry/polygon.h"

/* For any polygon file. */
#define VERTEX_LIMIT ((size_t)40000000)

/* What a reader passed over or had to decide. Each kind gets one warning. */
typedef enum {
    DOUBT_POINT,
    DOUBT_NO_GEOMETRY,
    DOUBT_COLUMN_SKIPPED,
    DOUBT_COLUMN_READ,
    DOUBT_ROW_SKIPPED,
    DOUBT_COMMENT_READ,
    DOUBT_THOUSANDS,
    DOUBT_SIZE,
    DOUBTS
} Doubt;

typedef struct {
    size_t count;
    const char *first;
} Places;

typedef struct TableLayout TableLayout;

/* Start with the first four members, to read numbers exactly, and end with outline_free. */
typedef struct {
    const Input *input;
    const Monitor *monitor; /* only for notes */
    Error *error;
    const TableLayout *table; /* the layout, if the input is a table */

    /* At most one of these three is set. */
    bool stops_at_long_number; /* by failing, with `met_long_number` and without an error */
    SnapSurvey *survey;        /* takes the numbers, and no ring is built */
    const SnapGrid *grid;      /* the numbers move onto it */
    bool met_long_number;

    Polygon rings;     /* not canonical: the rings may run either way, cross and overlap */
    IndexList offsets; /* for each point, where the input has it */
    size_t ring_start; /* the first point of the ring that is being read */
    Places doubts[DOUBTS];
    size_t ticks;
} Outline;

/* A number's text, which has `mark` for its decimal point, and its place in the input. */
typedef struct {
    Span text;
    char mark;
    const char *at;
} Numeral;

static inline Numeral numeral_in_input(Span text) {
    return (Numeral){text, '.', text.begin};
}

bool outline_scan_number(Outline *outline, Axis axis, Numeral numeral, Decimal *value);

/* A stop point for each small step of a reader. */
static inline void outline_tick(Outline *outline) {
    stop_point_in_loop(++outline->ticks);
}

void outline_doubt(Outline *outline, Doubt doubt, const char *at);

/* Here and below, `at` is the place in the input for messages. Refuses a slanted edge. */
bool outline_add_vertex(Outline *outline, Decimal x, Decimal y, const char *at);

/* The same, for two numbers that stand in the input. */
bool outline_parse_vertex(Outline *outline, Span x, Span y, const char *at);

/* Ends the ring. A hole belongs to the last shell. */
bool outline_close_ring(Outline *outline, bool is_hole, const char *at);

/* Refuses crossings, misplaced holes and overlaps, and else builds the polygon and gives the
 * warnings. O(n log n). */
bool outline_to_polygon(const Outline *outline, Polygon *polygon);

void outline_free(Outline *outline);

/* Fills the outline from its input. */
typedef bool OutlineParser(Outline *outline);

/* These run a parser on an outline that has nothing yet, and free what it gets. */
bool outline_read_exactly(Outline *outline, OutlineParser *parse, Polygon *polygon);
bool outline_find_grid(Outline start, OutlineParser *parse, SnapResult *result, SnapGrid *grid);

/* Takes float noise off the coordinates, and notes that. A file with long decimals is parsed up to
 * the first, once more for its grid, and then onto that. If any moved, `unsnapped` gets the exact
 * reading, unless it is NULL or that reading is refused. */
bool outline_read_snapping(Outline start, OutlineParser *parse, Polygon *polygon,
                           Polygon *unsnapped);

/* Fails with STATUS_LIMIT. `line` may be 0. */
bool refuse_vertex_count(const char *file, size_t line, Error *error);

#endif
