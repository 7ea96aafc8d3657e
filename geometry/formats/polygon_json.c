/* Polygons as GeoJSON, and as instances of the CG:SHOP 2023 challenge. */
#include "base/json_scan.h"
#include "geometry/formats/readers.h"

typedef bool ItemParser(Outline *outline, Span item, Error *error);

static bool fail_expecting(const Outline *outline, Span value, const char *expected, Error *error) {
    return text_fail_expecting(outline->input, value.begin, expected, error);
}

/* For a value that was just walked over, which takes long if it is large. */
static bool tick_for(Outline *outline, Span value, Error *error) {
    enum { LARGE_VALUE = 1 << 16 };
    return span_length(value) < LARGE_VALUE ? outline_tick(outline, error)
                                            : monitor_allows(outline->monitor, error);
}

static bool parse_each(Outline *outline, Span array, ItemParser *parse, Error *error) {
    if (*array.begin != '[')
        return fail_expecting(outline, array, "an array", error);
    for (Span item; json_next_item(&array, &item);)
        if (!tick_for(outline, item, error) || !parse(outline, item, error))
            return false;
    return true;
}

/* Some programs quote their numbers to keep them exact. */
static bool parse_coordinate(Outline *outline, Axis axis, Span value, Decimal *number,
                             Error *error) {
    if (*value.begin == '[' || *value.begin == '{')
        return fail_expecting(outline, value, "a number", error);
    if (*value.begin == '"')
        value = (Span){value.begin + 1, value.end - 1};
    return outline_scan_number(outline, axis, numeral_in_input(value), number, error);
}

static bool parse_point(Outline *outline, Span point, Error *error) {
    static const char *const names[AXES] = {"x", "y"};
    Span rest = point, texts[AXES];
    bool has_both;
    if (*point.begin == '[') {
        has_both = json_next_item(&rest, &texts[AXIS_X]) && json_next_item(&rest, &texts[AXIS_Y]);
    } else {
        json_members(point, names, AXES, texts);
        has_both = span_length(texts[AXIS_X]) > 0 && span_length(texts[AXIS_Y]) > 0;
    }
    if (!has_both)
        return fail_expecting(outline, point, "a point with x and y", error);
    Decimal x = {0}, y = {0};
    return parse_coordinate(outline, AXIS_X, texts[AXIS_X], &x, error) &&
           parse_coordinate(outline, AXIS_Y, texts[AXIS_Y], &y, error) &&
           outline_add_vertex(outline, x, y, point.begin, error);
}

static bool parse_ring(Outline *outline, Span ring, bool is_hole, Error *error) {
    return parse_each(outline, ring, parse_point, error) &&
           outline_close_ring(outline, is_hole, ring.end - 1, error);
}

static bool parse_hole(Outline *outline, Span ring, Error *error) {
    return parse_ring(outline, ring, true, error);
}

static bool parse_polygon(Outline *outline, Span rings, Error *error) {
    if (*rings.begin != '[')
        return fail_expecting(outline, rings, "an array of rings", error);
    bool is_hole = false;
    for (Span ring; json_next_item(&rings, &ring); is_hole = true)
        if (!tick_for(outline, ring, error) || !parse_ring(outline, ring, is_hole, error))
            return false;
    return true;
}

/* The members that are read, of an object of either format. One pass finds them all. */
typedef enum { TYPE, COORDINATES, GEOMETRY, FEATURES, GEOMETRIES, SHELL, HOLES, MEMBERS } Member;

static const char *const member_names[MEMBERS] = {
    "type", "coordinates", "geometry", "features", "geometries", "outer_boundary", "holes"};

static ItemParser parse_geojson;

/* Each type of GeoJSON with area has one member that holds its parts. */
static const struct {
    const char *name;
    ItemParser *parse;
    Member parts;
    bool has_many;
} types[] = {
    {"Polygon", parse_polygon, COORDINATES, false},
    {"MultiPolygon", parse_polygon, COORDINATES, true},
    {"Feature", parse_geojson, GEOMETRY, false},
    {"FeatureCollection", parse_geojson, FEATURES, true},
    {"GeometryCollection", parse_geojson, GEOMETRIES, true},
};

static bool require(const Outline *outline, const Span *members, Member member, Error *error) {
    return span_length(members[member]) > 0 ||
           error_in_text(error, outline->input, members[member].begin,
                         "expected a GeoJSON object with \"%s\"", member_names[member]);
}

static bool parse_members(Outline *outline, Span object, const Span *members, Error *error) {
    Span type = members[TYPE];
    if (!require(outline, members, TYPE, error))
        return false;
    bool is_point = json_is_string(type, "Point") || json_is_string(type, "MultiPoint");
    if (is_point || (json_is_string(type, "Feature") && span_is(members[GEOMETRY], "null"))) {
        outline_doubt(outline, is_point ? DOUBT_POINT : DOUBT_NO_GEOMETRY, object.begin);
        return true;
    }
    for (size_t i = 0; i < LENGTH_OF(types); i++) {
        if (!json_is_string(type, types[i].name))
            continue;
        Span parts = members[types[i].parts];
        return require(outline, members, types[i].parts, error) &&
               (types[i].has_many ? parse_each(outline, parts, types[i].parse, error)
                                  : types[i].parse(outline, parts, error));
    }
    return error_in_text(error, outline->input, type.begin,
                         "the type %s is not a Polygon, a MultiPolygon or a collection of them",
                         span_excerpt(type).text);
}

/* NESTING_LIMIT bounds the recursion. */
static bool parse_geojson(Outline *outline, Span object, Error *error) {
    Span members[MEMBERS];
    json_members(object, member_names, MEMBERS, members);
    return tick_for(outline, object, error) && parse_members(outline, object, members, error);
}

static bool parse_cgshop(Outline *outline, Span shell, Span holes, Error *error) {
    bool has_holes = span_length(holes) > 0 && !span_is(holes, "null");
    return parse_ring(outline, shell, false, error) &&
           (!has_holes || parse_each(outline, holes, parse_hole, error));
}

/* An array of GeoJSON objects, of rings or of points. */
static bool parse_bare_array(Outline *outline, Span array, Error *error) {
    Span first, inner;
    Span rest = array;
    if (!json_next_item(&rest, &first))
        return fail_expecting(outline, array, "a polygon", error);
    if (json_find_member(first, "type", &inner))
        return parse_each(outline, array, parse_geojson, error);
    bool holds_rings = *first.begin == '[' && json_next_item(&first, &inner) &&
                       (*inner.begin == '[' || *inner.begin == '{');
    return holds_rings ? parse_polygon(outline, array, error)
                       : parse_ring(outline, array, false, error);
}

static bool parse_document(Outline *outline, Span value, Error *error) {
    if (*value.begin == '[')
        return parse_bare_array(outline, value, error);
    Span members[MEMBERS];
    json_members(value, member_names, MEMBERS, members);
    if (!tick_for(outline, value, error))
        return false;
    if (span_length(members[SHELL]) > 0)
        return parse_cgshop(outline, members[SHELL], members[HOLES], error);
    if (span_length(members[TYPE]) > 0)
        return parse_members(outline, value, members, error);
    return error_in_text(error, outline->input, value.begin,
                         "this JSON is no polygon: it has neither the \"type\" of GeoJSON nor the "
                         "\"outer_boundary\" of CG:SHOP");
}

bool polygon_json_begins(const Input *input) {
    Span line = span_trimmed(span_first_line(text_after_comments(input)));
    if (span_length(line) == 0 || *line.begin != '[')
        return *line.begin == '{';
    /* "[0, 0]" and "[(0, 0)," are the first of a list of vertices. */
    Span rest = span_trimmed((Span){line.begin + 1, line.end});
    return !char_is_digit(*rest.begin) && !char_is_among(*rest.begin, "-(");
}

bool polygon_json_parse(Outline *outline, Error *error) {
    const Input *input = outline->input;
    for (Span rest = {input->bytes, input->bytes + input->size}, value; rest.begin < rest.end;)
        if (!json_scan_value(input, &rest, &value, error) || !tick_for(outline, value, error) ||
            !parse_document(outline, value, error))
            return false;
    return true;
}
