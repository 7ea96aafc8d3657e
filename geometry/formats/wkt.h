/* Polygons as well-known text, and in the cells of a table also as hex WKB. Linear time. */
#ifndef GEOMETRY_FORMATS_WKT_H
#define GEOMETRY_FORMATS_WKT_H

#include <stdio.h>

#include "geometry/formats/outline.h"

typedef enum {
    KIND_NONE,
    KIND_POINTS, /* skipped with a warning */
    KIND_LINES,  /* refused, since a closed one may be meant as a polygon */
    /* The rest may have area. */
    KIND_SURFACE, /* refused */
    KIND_POLYGON,
    KIND_MULTIPOLYGON,
    KIND_COLLECTION
} GeometryKind;

typedef struct {
    const char *name;
    uint32_t code; /* in WKB */
    GeometryKind kind;
} GeometryType;

static inline bool kind_has_area(GeometryKind kind) {
    return kind >= KIND_SURFACE;
}

/* One line: a POLYGON for one component, else a MULTIPOLYGON. Always valid by the OGC rules. */
void wkt_write(const Polygon *polygon, FILE *stream);

/* Whether the input begins, below any comments, with what is meant as a geometry. */
bool wkt_begins(const Input *input);

/* The kind of geometry that `text` begins with. A name such as "Polygon (2)" is none. */
GeometryKind wkt_kind(Span text);

/* Where the geometry that `text` begins with ends, by its brackets. NULL if they stay open. */
const char *wkt_end(Span text);

/* Read all geometries of the outline's input, or of one cell of it. */
bool wkt_parse(Outline *outline);
bool wkt_parse_cell(Outline *outline, Span cell);

/* The same for hex WKB, which may follow "\x" or "0x". Only a cell with a kind may be parsed. */
GeometryKind wkb_kind(Span text);
bool wkb_parse_cell(Outline *outline, Span cell);

/* NULL if no type has this code. */
const GeometryType *geometry_type_of_code(uint32_t code);

/* Fails, with the cause, for lines and surfaces. */
bool geometry_type_check(const GeometryType *type, const Outline *outline, const char *at);

#endif
