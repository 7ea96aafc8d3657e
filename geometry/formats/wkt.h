/* Polygons as well-known text. */
#ifndef GEOMETRY_FORMATS_WKT_H
#define GEOMETRY_FORMATS_WKT_H

#include <stdio.h>

#include "geometry/formats/outline.h"

/* One line: a POLYGON for one component, else a MULTIPOLYGON. Always valid by the OGC rules. */
void wkt_write(const Polygon *polygon, FILE *stream);

/* Whether a geometry of any type begins at `at`. */
bool wkt_begins(const Input *input, const char *at);

/* Reads all geometries of the outline's input. */
bool wkt_parse(Outline *outline, Error *error);

/* Whether the first row, below any header, has a column of polygons, as GIS programs save them. */
bool wkt_is_table(const Input *input);

/* Reads the polygons of all rows of such a table. */
bool wkt_parse_table(Outline *outline, Error *error);

#endif
