/* Polygons as well-known text, and in the cells of a table also as hex WKB. Linear time. */
#ifndef GEOMETRY_FORMATS_WKT_H
#define GEOMETRY_FORMATS_WKT_H

#include <stdio.h>

#include "geometry/formats/geometry_type.h"
#include "geometry/formats/outline.h"

/* One line: a POLYGON for one component, else a MULTIPOLYGON. Always valid by the OGC rules. */
void wkt_write(const Polygon *polygon, FILE *stream);

/* Whether the input begins, below any comments, with what is meant as a geometry. */
bool wkt_begins(const Input *input);

/* The kind of geometry that `text` begins with. A name such as "Polygon (2)" is none. */
GeometryKind wkt_kind(Span text);

/* Where the geometry that `text` begins with ends, by its brackets. NULL if they stay open. */
const char *wkt_end(Span text);

/* Read all geometries of the outline's input, or of one cell of it. */
bool wkt_parse(Outline *outline, Error *error);
bool wkt_parse_cell(Outline *outline, Span cell, Error *error);

/* The same for hex WKB, which may follow "\x" or "0x". Only a cell with a kind may be parsed. */
GeometryKind wkb_kind(Span text);
bool wkb_parse_cell(Outline *outline, Span cell, Error *error);

#endif
