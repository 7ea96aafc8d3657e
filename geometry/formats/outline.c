#include "geometry/formats/outline.h"

bool refuse_vertex_count(const char *file, size_t line, Error *error) {
    return error_past_limit(error, file, line, "more vertices than the limit of %zu", VERTEX_LIMIT);
}

static bool refuse_long_number(const Outline *outline, Numeral numeral) {
    return parse_past_limit(
        outline, numeral.at,
        "'%s' passes the limit of 18 digits for a coordinate; round or scale it",
        span_excerpt(numeral.text).text);
}

bool outline_scan_number(Outline *outline, Axis axis, Numeral numeral, Decimal *value) {
    const Input *input = outline->input;
    DecimalScan scan = decimal_scan(numeral.text, numeral.mark, value);
    bool is_exact = scan == DECIMAL_OK && coord_abs(value->digits) <= COORD_LIMIT;
    if (scan == DECIMAL_MALFORMED)
        return parse_fail(outline, numeral.at, "'%s' is not a number",
                          span_excerpt(numeral.text).text);
    outline_tick(outline);
    if (outline->stops_at_long_number && (!is_exact || snap_is_long(*value))) {
        outline->met_long_number = true;
        return false;
    }
    if (!outline->survey && !outline->grid)
        return is_exact || refuse_long_number(outline, numeral);
    Count rounded;
    if (!decimal_scan_rounded(numeral.text, numeral.mark, &rounded))
        return refuse_long_number(outline, numeral);
    if (outline->grid) {
        *value = snap_to_grid(outline->grid, axis, rounded);
        return true;
    }
    snap_survey_add(outline->survey, axis, rounded, is_exact ? value : NULL);
    *value = (Decimal){0};
    return outline->survey->samples[axis].count <= 2 * VERTEX_LIMIT ||
           refuse_vertex_count(input->name, text_line_at(input, numeral.at), outline->error);
}

void outline_doubt(Outline *outline, Doubt doubt, const char *at) {
    outline_tick(outline);
    if (outline->doubts[doubt].count++ == 0)
        outline->doubts[doubt].first = at;
}

static bool scale_number(Decimal value, int decimals, Coord *coord) {
    return decimal_to_coord(value, decimals, coord) && coord_abs(*coord) <= COORD_LIMIT;
}

static bool refine_unit(Polygon *rings, int decimals) {
    for (size_t i = 0; i < rings->points.count; i++) {
        Point *point = &rings->points.items[i];
        if (!scale_number((Decimal){point->x, rings->decimals}, decimals, &point->x) ||
            !scale_number((Decimal){point->y, rings->decimals}, decimals, &point->y))
            return false;
    }
    rings->decimals = decimals;
    return true;
}

static bool scale_vertex(Outline *outline, Decimal x, Decimal y, const char *at, Point *point) {
    Polygon *rings = &outline->rings;
    int decimals = (int)coord_max(rings->decimals, coord_max(x.decimals, y.decimals));
    if ((decimals == rings->decimals || refine_unit(rings, decimals)) &&
        scale_number(x, decimals, &point->x) && scale_number(y, decimals, &point->y))
        return true;
    return parse_past_limit(
        outline, at,
        "at (%s, %s), the coordinates need %d decimals and so pass the limit of 18 "
        "digits; round them",
        coord_text(x.digits, x.decimals).text, coord_text(y.digits, y.decimals).text, decimals);
}

static bool check_edge(const Outline *outline, const char *which, Point from, Point to,
                       const char *at) {
    int decimals = outline->rings.decimals;
    return from.x == to.x || from.y == to.y ||
           parse_fail(outline, at,
                      "the %s from %s to %s is slanted; edges must be horizontal or vertical",
                      which, point_text(from, decimals).text, point_text(to, decimals).text);
}

static bool is_collinear(Point a, Point b, Point c) {
    return (a.x == b.x && b.x == c.x) || (a.y == b.y && b.y == c.y);
}

/* For three points on a line. */
static bool check_goes_on(const Outline *outline, Point before, Point here, Point after,
                          const char *at) {
    bool turns_back = coord_order(before.x, here.x) * coord_order(after.x, here.x) > 0 ||
                      coord_order(before.y, here.y) * coord_order(after.y, here.y) > 0;
    return !turns_back || parse_fail(outline, at, "the ring doubles back on itself at %s",
                                     point_text(here, outline->rings.decimals).text);
}

static void drop_last_point(Outline *outline) {
    outline->rings.points.count--;
    outline->offsets.count--;
}

/* Drops the last point if the ring goes straight on from it to `next`. */
static bool merge_last_edge(Outline *outline, Point next, const char *at) {
    const PointList *points = &outline->rings.points;
    if (points->count - outline->ring_start < 2)
        return true;
    Point before = points->items[points->count - 2];
    if (!is_collinear(before, array_last(points), next))
        return true;
    if (!check_goes_on(outline, before, array_last(points), next, at))
        return false;
    drop_last_point(outline);
    return true;
}

bool outline_add_vertex(Outline *outline, Decimal x, Decimal y, const char *at) {
    PointList *points = &outline->rings.points;
    Point point;
    if (outline->survey)
        return true;
    if (!scale_vertex(outline, x, y, at, &point))
        return false;
    if (points->count > outline->ring_start) {
        if (point_equals(array_last(points), point))
            return true;
        if (!check_edge(outline, "edge", array_last(points), point, at) ||
            !merge_last_edge(outline, point, at))
            return false;
    }
    if (points->count > VERTEX_LIMIT)
        return refuse_vertex_count(outline->input->name, text_line_at(outline->input, at),
                                   outline->error);
    array_push(points, point);
    array_push(&outline->offsets, (uint32_t)(at - outline->input->bytes));
    return true;
}

bool outline_parse_vertex(Outline *outline, Span x, Span y, const char *at) {
    Decimal x_value, y_value;
    return outline_scan_number(outline, AXIS_X, numeral_in_input(x), &x_value) &&
           outline_scan_number(outline, AXIS_Y, numeral_in_input(y), &y_value) &&
           outline_add_vertex(outline, x_value, y_value, at);
}

/* If the ring began in the middle of an edge, its last point becomes its first. */
static bool merge_first_edge(Outline *outline, const char *at) {
    Point *first = &outline->rings.points.items[outline->ring_start];
    Point last = array_last(&outline->rings.points);
    if (!is_collinear(last, first[0], first[1]))
        return true;
    if (!check_goes_on(outline, last, first[0], first[1], at))
        return false;
    *first = last;
    outline->offsets.items[outline->ring_start] = array_last(&outline->offsets);
    drop_last_point(outline);
    return true;
}

bool outline_close_ring(Outline *outline, bool is_hole, const char *at) {
    const PointList *points = &outline->rings.points;
    size_t start = outline->ring_start;
    if (outline->survey)
        return true;
    if (points->count == start)
        return parse_fail(outline, at, "a ring has no vertices");
    Point first = points->items[start];
    if (points->count - start < 3)
        return parse_fail(outline, at, "the ring at %s encloses no area",
                          point_text(first, outline->rings.decimals).text);
    if (point_equals(array_last(points), first))
        drop_last_point(outline);
    if (!check_edge(outline, "closing edge", array_last(points), first, at) ||
        !merge_last_edge(outline, first, at) || !merge_first_edge(outline, at))
        return false;
    array_push(&outline->rings.rings, (Ring){start, points->count - start, is_hole});
    outline->ring_start = points->count;
    return true;
}

void outline_free(Outline *outline) {
    polygon_free(&outline->rings);
    array_free(&outline->offsets);
}
