/* Coordinates in the user's units: a Coord stands for its value times 10^-decimals, exactly. */
#ifndef GEOMETRY_DECIMAL_H
#define GEOMETRY_DECIMAL_H

#include "base/scan.h"
#include "geometry/primitives.h"

/* The longest distance between two coordinates. */
#define LENGTH_LIMIT (2 * COORD_LIMIT)

enum { DECIMALS_LIMIT = 18, COORD_TEXT_SIZE = 24 };

/* `digits` times 10^-decimals, with as few decimals as it can have. */
typedef struct {
    Coord digits;
    int decimals;
} Decimal;

static inline bool decimal_equals(Decimal a, Decimal b) {
    return a.digits == b.digits && a.decimals == b.decimals;
}

typedef enum { DECIMAL_OK, DECIMAL_MALFORMED, DECIMAL_TOO_LONG } DecimalScan;

/* Reads all of `text` as a number such as -12, .5 or 1.25e+3, with `mark` for its point. It is too
 * long if it passes LENGTH_LIMIT or DECIMALS_LIMIT. */
DecimalScan decimal_scan(Span text, char mark, Decimal *value);

/* For a text that is not malformed: its value times 10^DECIMALS_LIMIT, rounded to the nearest.
 * False if the value passes COORD_LIMIT. */
bool decimal_scan_rounded(Span text, char mark, Count *value);

/* False if the value needs more decimals, or passes LENGTH_LIMIT with so many. */
bool decimal_to_coord(Decimal value, int decimals, Coord *coord);

/* Writes the shortest exact decimal, of fewer than COORD_TEXT_SIZE bytes and without a NUL, and
 * returns its end. */
char *coord_print(char *text, Coord value, int decimals);

typedef struct {
    char text[2 * COORD_TEXT_SIZE + 4];
} CoordText;

/* "1.5" and "(1.5, 2)", for use within one expression: printf("%s", coord_text(x, 1).text). */
CoordText coord_text(Coord value, int decimals);
CoordText point_text(Point point, int decimals);

#endif
