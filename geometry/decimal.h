/* Coordinates in the user's units: a Coord stands for its value times 10^-decimals, exactly. */
#ifndef GEOMETRY_DECIMAL_H
#define GEOMETRY_DECIMAL_H

#include "geometry/shapes.h"

enum { DECIMALS_LIMIT = 18, COORD_TEXT_SIZE = 24 };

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
