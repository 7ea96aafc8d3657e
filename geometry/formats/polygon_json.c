/* Polygons as GeoJSON, and as instances of the CG:SHOP 2023 challenge. */
#include "base/json_scan.h"
#include "geometry/formats/readers.h"

typedef bool ItemParser(Outline *outline, Span item);

/* A stop point after a walk over a value, which takes long if that is large. */
static void tick_for(Outline *outline, Span value) {
    enum { LARGE_VALUE = 1 << 16 };
    outline_tick(outline);
    if (span_length(value) >= LARGE_VALUE)
        stop_point();
}

/* `parse_first` takes the first item, and `parse` all others. */
static bool parse_items(Outline *outline, Span array, ItemParser *parse_first, ItemParser *parse) {
    if (*array.begin != '[')
        return parse_fail_expecting(outline, array.begin, "an array");
    for (Span item; json_next_item(&array, &item); parse_first = parse) {
        tick_for(outline, item);
        if (!parse_first(outline, item))
            return false;
    }
    return true;
}

static bool parse_each(Outline *outline, Span array, ItemParser *parse) {
    return parse_items(outline, array, parse, parse);
}

/* Some programs quote their numbers to keep them exact. */
static bool unquote_number(Outline *outline, Span *value) {
    if (*value->begin == '[' || *value->begin == '{')
        return parse_fail_expecting(outline, value->begin, "a number");
    if (*value->begin == '"')
        *value = (Span){value->begin + 1, value->end - 1};
    return true;
}

static bool parse_point(Outline *outline, Span point) {
    static const char *const names[] = {"x", "y", "width", "w", "side", "size"};
    Span rest = point, texts[LENGTH_OF(names)];
    bool has_both;
    if (*point.begin == '[') {
        has_both = json_next_item(&rest, &texts[AXIS_X]) && json_next_item(&rest, &texts[AXIS_Y]);
    } else {
        json_members(point, names, LENGTH_OF(names), texts);
        for (size_t i = AXES; i < LENGTH_OF(names); i++)
            if (span_length(texts[i]) > 0)
                outline_doubt(outline, DOUBT_SIZE, point.begin);
        has_both = span_length(texts[AXIS_X]) > 0 && span_length(texts[AXIS_Y]) > 0;
    }
    if (!has_both)
        return parse_fail_expecting(outline, point.begin, "a point with x and y");
    return unquote_number(outline, &texts[AXIS_X]) && unquote_number(outline, &texts[AXIS_Y]) &&
           outline_parse_vertex(outline, texts[AXIS_X], texts[AXIS_Y], point.begin);
}

static bool parse_shell(Outline *outline, Span ring) {
    return parse_each(outline, ring, parse_point) &&
           outline_close_ring(outline, false, ring.end - 1);
}

static bool parse_hole(Outline *outline, Span ring) {
    return parse_each(outline, ring, parse_point) &&
           outline_close_ring(outline, true, ring.end - 1);
}

static bool parse_polygon(Outline *outline, Span rings) {
    if (*rings.begin != '[')
        return parse_fail_expecting(outline, rings.begin, "an array of rings");
    return parse_items(outline, rings, parse_shell, parse_hole);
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

static bool require(const Outline *outline, const Span *members, Member member) {
    return span_length(members[member]) > 0 ||
           parse_fail(outline, members[member].begin, "expected a GeoJSON object with \"%s\"",
                      member_names[member]);
}

static bool parse_members(Outline *outline, Span object, const Span *members) {
    Span type = members[TYPE];
    if (!require(outline, members, TYPE))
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
        return require(outline, members, types[i].parts) &&
               (types[i].has_many ? parse_each(outline, parts, types[i].parse)
                                  : types[i].parse(outline, parts));
    }
    return parse_fail(outline, type.begin,
                      "the type %s is not a Polygon, a MultiPolygon or a collection of them",
                      span_excerpt(type).text);
}

/* NESTING_LIMIT bounds the recursion. */
static bool parse_geojson(Outline *outline, Span object) {
    Span members[MEMBERS];
    json_members(object, member_names, MEMBERS, members);
    tick_for(outline, object);
    return parse_members(outline, object, members);
}

/* An array of GeoJSON objects, of rings or of points. */
static bool parse_bare_array(Outline *outline, Span array) {
    Span first, inner;
    Span rest = array;
    if (!json_next_item(&rest, &first))
        return parse_fail_expecting(outline, array.begin, "a polygon");
    if (json_find_member(first, "type", &inner))
        return parse_each(outline, array, parse_geojson);
    bool holds_rings = *first.begin == '[' && json_next_item(&first, &inner) &&
                       (*inner.begin == '[' || *inner.begin == '{');
    return holds_rings ? parse_polygon(outline, array) : parse_shell(outline, array);
}

static bool parse_document(Outline *outline, Span value) {
    if (*value.begin == '[')
        return parse_bare_array(outline, value);
    Span members[MEMBERS];
    json_members(value, member_names, MEMBERS, members);
    tick_for(outline, value);
    bool has_holes = span_length(members[HOLES]) > 0 && !span_is(members[HOLES], "null");
    if (span_length(members[SHELL]) > 0)
        return parse_shell(outline, members[SHELL]) &&
               (!has_holes || parse_each(outline, members[HOLES], parse_hole));
    if (span_length(members[TYPE]) > 0)
        return parse_members(outline, value, members);
    return parse_fail(outline, value.begin,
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

bool polygon_json_parse(Outline *outline) {
    const Input *input = outline->input;
    for (Span rest = {input->bytes, input->bytes + input->size}, value; rest.begin < rest.end;)
        if (!json_scan_value(input, &rest, &value, outline->error) ||
            !parse_document(outline, value))
            return false;
    return true;
}
