/* The legality of a layout, as reduce/layout.h states it. O(n log n) in its corners. */
#include "reduce/parts.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/sort.h"
#include "base/union_find.h"
#include "reduce/encode.h"

static bool refuse(Error *error, const char *part, size_t index, const char *fault, Point at) {
    return error_set(error, STATUS_CHECK_FAILED, "%s %zu %s at (%" PRId64 " %" PRId64 ")", part,
                     index + 1, fault, at.x, at.y);
}

/* The first point whose next side is slanted, too short or does not turn; or path.count. */
static size_t first_bad_side(const Layout *layout, Path path, bool is_closed) {
    size_t sides = path.count - !is_closed;
    for (size_t i = 0; i < sides; i++) {
        Point from = path_point(layout, path, i);
        Point to = path_point(layout, path, i + 1);
        bool ends_at_link = !is_closed && i + 1 == sides;
        bool is_vertical = from.x == to.x;
        if (is_vertical == (from.y == to.y))
            return i;
        if (corridor_length(from, to) < (ends_at_link ? LINK_GAP : CROSSING_GAP))
            return i;
        if (!ends_at_link && is_vertical == (path_step(layout, path, i + 1).x == 0))
            return i;
    }
    return path.count;
}

static bool check_path(const Layout *layout, Path path, bool is_loop, size_t index, Error *error) {
    const char *part = is_loop ? "loop" : "wire";
    if (path.count < (is_loop ? 4U : 2U))
        return error_set(error, STATUS_CHECK_FAILED, "%s %zu has too few points", part, index + 1);
    size_t bad = first_bad_side(layout, path, is_loop);
    return bad == path.count ||
           refuse(error, part, index, "has a side that is slanted, too short or not turning",
                  path_point(layout, path, bad));
}

static bool check_wire(Parts parts, size_t junction, size_t index, Error *error) {
    const Layout *layout = parts.layout;
    Wire wire = layout->wires.items[index];
    if (!check_path(layout, wire.path, false, index, error))
        return false;
    Port port = parts_port(parts, junction, wire.port);
    Point end = path_point(layout, wire.path, wire.path.count - 1);
    Point arrival = path_step(layout, wire.path, wire.path.count - 2);
    if (!point_equals(end, port.link) || !point_equals(arrival, corridor_back(port.outward)))
        return refuse(error, "wire", index, "misses its port", end);
    Point step = path_step(layout, wire.path, 0);
    Point root = point_moved(path_point(layout, wire.path, 0), step, 1);
    int literal = parts.formula->literals.items[index];
    int colour =
        layout->loops.items[abs(literal) - 1].true_colour ^ !encode_wire_is_on(parts, index, true);
    if (corridor_colour(root, step) != colour)
        return refuse(error, "wire", index, "has a root of the wrong colour", root);
    return corridor_colour(end, arrival) == colour ||
           refuse(error, "wire", index, "has a link of the wrong colour", end);
}

static bool check_junction(Parts parts, size_t index, Error *error) {
    Junction junction = parts.layout->junctions.items[index];
    Clause clause = parts.formula->clauses.items[index];
    if (junction.kind >= parts.kit->junctions.count)
        return refuse(error, "junction", index, "is not in the kit", junction.pose.shift);
    unsigned taken = 0;
    for (size_t wire = clause.first; wire < clause.first + clause.count; wire++) {
        int port = parts.layout->wires.items[wire].port;
        if (port < 0 || port >= JUNCTION_PORTS || taken >> port & 1)
            return refuse(error, "junction", index, "lacks a free port", junction.pose.shift);
        taken |= 1U << port;
        if (!check_wire(parts, index, wire, error))
            return false;
    }
    return true;
}

static bool check_loop(Parts parts, const Taps *taps, size_t loop, Error *error) {
    Path path = parts.layout->loops.items[loop].path;
    if (!check_path(parts.layout, path, true, loop, error))
        return false;
    SCRATCH CrossingList crossings = corridor_crossings(parts, taps, loop);
    if (crossings.count != path.count + lists_at(taps, loop).count)
        return refuse(error, "loop", loop, "misses one of its taps", crossings.items[0].centre);
    for (size_t i = 0; i < crossings.count; i++) {
        Point centre = crossings.items[i].centre;
        Point next = crossings.items[(i + 1) % crossings.count].centre;
        if (corridor_length(centre, next) < CROSSING_GAP)
            return refuse(error, "loop", loop, "has crossings too close together", centre);
    }
    return true;
}

static Count perimeter_of_rects(const RectList *rects) {
    Count perimeter = 0;
    for (size_t i = 0; i < rects->count; i++) {
        Rect rect = rects->items[i];
        perimeter += (Count)2 * (rect.x1 - rect.x0 + rect.y1 - rect.y0);
    }
    return perimeter;
}

/* Of the incidence graph. */
static size_t component_count(const Formula *formula) {
    size_t variables = (size_t)formula->variable_count, count = variables + formula->clauses.count;
    SCRATCH uint32_t *parents = union_find_singletons(count);
    for (size_t clause = 0; clause < formula->clauses.count; clause++)
        for (size_t at = 0; at < formula->clauses.items[clause].count; at++)
            count -= union_find_join(parents, (uint32_t)(variables + clause),
                                     (uint32_t)abs(formula_clause(formula, clause)[at]) - 1);
    return count;
}

/* The length along which the rectangles of a legal layout meet. */
static Count intended_contact(Parts parts) {
    const Layout *layout = parts.layout;
    Count contact = 0;
    /* Corridors meet along 2 units: three times at a bend and once at a port; twice at a tap. */
    for (size_t i = 0; i < layout->loops.count; i++)
        contact += (Count)6 * layout->loops.items[i].path.count;
    for (size_t i = 0; i < layout->wires.count; i++)
        contact += (Count)6 * (layout->wires.items[i].path.count - 2) + 4;
    for (size_t kind = 0; kind < parts.kit->junctions.count; kind++) {
        const RectList *body = &parts.kit->junctions.items[kind].gadget.body;
        SCOPED(polygon_free) Polygon shape = polygon_from_disjoint_rects(body->items, body->count);
        Count within = (perimeter_of_rects(body) - polygon_perimeter(&shape)) / 2;
        for (size_t i = 0; i < layout->junctions.count; i++)
            if (layout->junctions.items[i].kind == kind)
                contact += within + (Count)2 * JUNCTION_PORTS;
    }
    /* Components and bridges form a tree, joined along single units. */
    return contact + component_count(parts.formula) + layout->bridges.count - 1;
}

static bool check_no_corner_contact(const Polygon *polygon, Error *error) {
    size_t count = polygon->points.count;
    SCRATCH Point *points = memory_copy(polygon->points.items, count, sizeof *points);
    sort_by_key(points, count, sizeof *points, offsetof(Point, y));
    sort_by_key(points, count, sizeof *points, offsetof(Point, x));
    for (size_t i = 1; i < count; i++)
        if (point_equals(points[i - 1], points[i]))
            return error_set(error, STATUS_CHECK_FAILED,
                             "parts touch at the corner (%" PRId64 " %" PRId64 ")", points[i].x,
                             points[i].y);
    return true;
}

/* An overlap would take from the area of the union, and any further contact from its perimeter. */
static bool check_contacts(Parts parts, Polygon *assembled, Error *error) {
    SCRATCH RectList rects = parts_all_rects(parts);
    SCOPED(polygon_free) Polygon polygon = polygon_from_rects(rects.items, rects.count);
    Count area = 0;
    for (size_t i = 0; i < rects.count; i++)
        area += rect_area(rects.items[i]);
    if (polygon_area(&polygon) != area)
        return error_set(error, STATUS_CHECK_FAILED, "parts overlap");
    if (polygon.rings.count - polygon_hole_count(&polygon) != 1)
        return error_set(error, STATUS_CHECK_FAILED, "the parts are not one piece");
    if (polygon_perimeter(&polygon) != perimeter_of_rects(&rects) - 2 * intended_contact(parts))
        return error_set(error, STATUS_CHECK_FAILED, "parts touch along an edge");
    if (!check_no_corner_contact(&polygon, error))
        return false;
    if (assembled) {
        *assembled = polygon;
        polygon = (Polygon){0};
    }
    return true;
}

bool parts_check(Parts parts, Polygon *assembled, Error *error) {
    const Layout *layout = parts.layout;
    if (layout->loops.count != (size_t)parts.formula->variable_count ||
        layout->wires.count != parts.formula->literals.count ||
        layout->junctions.count != parts.formula->clauses.count)
        return error_set(error, STATUS_CHECK_FAILED,
                         "the parts do not match the formula in number");
    for (size_t junction = 0; junction < layout->junctions.count; junction++)
        if (!check_junction(parts, junction, error))
            return false;
    SCOPED(lists_free) Taps taps = taps_of_loops(parts);
    for (size_t loop = 0; loop < layout->loops.count; loop++)
        if (!check_loop(parts, &taps, loop, error))
            return false;
    return check_contacts(parts, assembled, error);
}
