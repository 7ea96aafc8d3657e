/* The types of geometry that WKT and WKB share, and what becomes of each. */
#include <string.h>

#include "geometry/formats/wkt.h"

static const GeometryType types[] = {
    {"POLYGON", 3, KIND_POLYGON},
    {"MULTIPOLYGON", 6, KIND_MULTIPOLYGON},
    {"GEOMETRYCOLLECTION", 7, KIND_COLLECTION},
    {"POINT", 1, KIND_POINTS},
    {"MULTIPOINT", 4, KIND_POINTS},
    {"LINESTRING", 2, KIND_LINES},
    {"LINEARRING", 2, KIND_LINES},
    {"MULTILINESTRING", 5, KIND_LINES},
    {"CIRCULARSTRING", 8, KIND_LINES},
    {"COMPOUNDCURVE", 9, KIND_LINES},
    {"MULTICURVE", 11, KIND_LINES},
    {"CURVEPOLYGON", 10, KIND_SURFACE},
    {"MULTISURFACE", 12, KIND_SURFACE},
    {"POLYHEDRALSURFACE", 15, KIND_SURFACE},
    {"TIN", 16, KIND_SURFACE},
    {"TRIANGLE", 17, KIND_SURFACE},
};

const GeometryType *geometry_type_at(Span text) {
    for (const GeometryType *type = types; type < types + LENGTH_OF(types); type++)
        if (span_length(text) >= strlen(type->name) &&
            span_is((Span){text.begin, text.begin + strlen(type->name)}, type->name))
            return type;
    return NULL;
}

const GeometryType *geometry_type_of_code(uint32_t code) {
    for (const GeometryType *type = types; type < types + LENGTH_OF(types); type++)
        if (type->code == code)
            return type;
    return NULL;
}

bool geometry_type_check(const GeometryType *type, const Outline *outline, const char *at) {
    if (type->kind == KIND_LINES)
        return parse_fail(outline, at,
                          "expected POLYGON or MULTIPOLYGON, but a %s has no area; make it a "
                          "polygon, or remove it",
                          type->name);
    return type->kind != KIND_SURFACE ||
           parse_fail(outline, at,
                      "a %s is not read, since it may be curved or not flat; convert it to "
                      "MULTIPOLYGON, as 'ogr2ogr -nlt MULTIPOLYGON' does",
                      type->name);
}
