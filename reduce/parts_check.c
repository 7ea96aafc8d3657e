/* The legality of a layout, as reduce/layout.h states it. O(n log n) in its corners. */
#include "reduce/parts.h"

#include <inttypes.h>

#include "base/union_find.h"
#include "reduce/encode.h"

static bool refuse(Error *error, const char *part, size_t index, const char *fault, Point at) {
    return error_set(error, STATUS_CHECK_FAILED, "%s %zu %s at (%" PRId64 " %" PRId64 ")", part,
                     index + 1, fault, at.x, at.y);
}

/* The first point whose next side is slanted, too short or does not turn; or path.count. */
static size_t first_bad_side(const Layout *layout, Path path, bool is_closed, bool starts_at_link) {
    size_t sides = path.count - !is_closed;
    for (size_t i = 0; i < sides; i++) {
        Point from = path_point(layout, path, i);
        Point to = path_point(layout, path, i + 1);
        bool ends_at_link = !is_closed && i + 1 == sides;
        bool is_vertical = from.x == to.x;
        if (is_vertical == (from.y == to.y))
            return i;
        /* Each end that is a link lets the side be shorter by one. */
        int links = ends_at_link + (starts_at_link && i == 0);
        if (corridor_length(from, to) < CROSSING_GAP - links * (CROSSING_GAP - LINK_GAP))
            return i;
        if (!ends_at_link && is_vertical == (path_step(layout, path, i + 1).x == 0))
            return i;
    }
    return path.count;
}

static bool check_path(Parts parts, bool is_loop, size_t index, Error *error) {
    const Layout *layout = parts.layout;
    Path path = is_loop ? layout->loops.items[index].path : layout->wires.items[index].path;
    const char *part = is_loop ? "loop" : "wire";
    if (path.count < (is_loop ? 4U : 2U))
        return error_set(error, STATUS_CHECK_FAILED, "%s %zu has too few points", part, index + 1);
    size_t bad =
        first_bad_side(layout, path, is_loop, !is_loop && !wire_has_tap(parts.netlist, index));
    return bad == path.count ||
           refuse(error, part, index, "has a side that is slanted, too short or not turning",
                  path_point(layout, path, bad));
}

/* Whether a path that leaves `point` in the direction `step` comes out of this port. */
static bool leaves_port(Port port, Point point, Point step) {
    return point_equals(point, port.link) && point_equals(step, port.outward);
}

static bool check_wire(Parts parts, size_t index, Error *error) {
    const Layout *layout = parts.layout;
    Wire wire = layout->wires.items[index];
    if (!check_path(parts, false, index, error))
        return false;
    Port port = parts_wire_port(parts, index);
    Point end = path_point(layout, wire.path, wire.path.count - 1);
    Point arrival = path_step(layout, wire.path, wire.path.count - 2);
    if (!leaves_port(port, end, corridor_back(arrival)))
        return refuse(error, "wire", index, "misses its port", end);
    Point start = path_point(layout, wire.path, 0), step = path_step(layout, wire.path, 0);
    uint32_t source = wire_source(parts.netlist, index);
    if (source != NO_INDEX &&
        !leaves_port(parts_port(parts, source, wire.source_port), start, step))
        return refuse(error, "wire", index, "misses its source", start);
    Point root = point_moved(start, step, 1);
    int colour = layout->loops.items[wire_loop(parts.netlist, index)].true_colour ^
                 !encode_wire_is_on(parts, index, true);
    if (corridor_colour(root, step) != colour)
        return refuse(error, "wire", index, "has a root of the wrong colour", root);
    return corridor_colour(end, arrival) == colour ||
           refuse(error, "wire", index, "has a link of the wrong colour", end);
}

/* Takes `port` out of the bit set `ports`. False if it is not there. */
static bool take_port(unsigned *ports, int port) {
    bool is_free = port >= 0 && port < GADGET_PORT_LIMIT && *ports >> port & 1;
    if (is_free)
        *ports &= ~(1U << port);
    return is_free;
}

/* Gives each wire that ends in the gate the ports where it must go on. */
static bool check_gate(Parts parts, size_t index, unsigned *outputs, Error *error) {
    Placement placed = parts.layout->gates.items[index];
    Gate gate = parts.netlist->gates.items[index];
    const char *part = gate.role == GATE_JUNCTION ? "junction" : "gate";
    if (gate.role == GATE_JUNCTION ? placed.kind >= parts.kit->junctions.count
                                   : placed.kind != kit_kind_of_role(parts.kit, gate.role))
        return refuse(error, part, index, "is not in the kit", placed.pose.shift);
    unsigned free_ports = table_all_on(parts_kind(parts, index)->gadget.port_count);
    for (size_t wire = gate.first; wire < gate.first + gate.count; wire++) {
        int port = parts.layout->wires.items[wire].port;
        if (!take_port(&free_ports, port))
            return refuse(error, part, index, "lacks a free port", placed.pose.shift);
        outputs[wire] = gate_outputs(gate.role, port);
        free_ports &= ~outputs[wire];
    }
    return true;
}

/* Each signal goes on at just the ports where its gate puts it out, and comes from a tap. A ring of
 * wires without a tap could be true for nothing. */
static bool check_signals(Parts parts, unsigned *outputs, Error *error) {
    const Signal *signals = parts.netlist->wires.items;
    size_t count = parts.netlist->wires.count;
    SCRATCH uint32_t *trees = union_find_singletons(count);
    for (uint32_t wire = 0; wire < count; wire++) {
        uint32_t feeder = signals[wire].feeder;
        if (feeder == NO_INDEX)
            continue;
        if (signals[feeder].literal != signals[wire].literal ||
            !take_port(&outputs[feeder], parts.layout->wires.items[wire].source_port))
            return error_set(error, STATUS_CHECK_FAILED, "wire %u does not continue its feeder",
                             wire + 1);
        if (!union_find_join(trees, wire, feeder))
            return error_set(error, STATUS_CHECK_FAILED, "wire %u comes from no loop", wire + 1);
    }
    for (size_t wire = 0; wire < count; wire++)
        if (outputs[wire] != 0)
            return error_set(error, STATUS_CHECK_FAILED, "wire %zu does not go on", wire + 1);
    return true;
}

static bool check_loop(Parts parts, const Taps *taps, size_t loop, Error *error) {
    Path path = parts.layout->loops.items[loop].path;
    if (!check_path(parts, true, loop, error))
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

static size_t component_count(const Netlist *netlist) {
    size_t count = netlist_node_count(netlist);
    SCRATCH uint32_t *parents = union_find_singletons(count);
    SCRATCH GraphEdgeList edges = netlist_edges(netlist);
    for (size_t at = 0; at < edges.count; at++)
        count -= union_find_join(parents, edges.items[at].ends[0], edges.items[at].ends[1]);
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
        contact += (Count)6 * (layout->wires.items[i].path.count - 2) +
                   (wire_has_tap(parts.netlist, i) ? 4 : 0);
    for (size_t kind = 0; kind < kit_kind_count(parts.kit); kind++) {
        const Gadget *gadget = &kit_kind(parts.kit, kind)->gadget;
        const RectList *body = &gadget->body;
        SCOPED(polygon_free) Polygon shape = polygon_from_disjoint_rects(body->items, body->count);
        Count within = (perimeter_of_rects(body) - polygon_perimeter(&shape)) / 2;
        for (size_t i = 0; i < layout->gates.count; i++)
            if (layout->gates.items[i].kind == kind)
                contact += within + (Count)2 * gadget->port_count;
    }
    /* Components and bridges form a tree, joined along single units. */
    return contact + component_count(parts.netlist) + layout->bridges.count - 1;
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
    if (polygon_component_count(&polygon) != 1)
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
    if (layout->loops.count != parts.netlist->loop_count ||
        layout->wires.count != parts.netlist->wires.count ||
        layout->gates.count != parts.netlist->gates.count)
        return error_set(error, STATUS_CHECK_FAILED,
                         "the parts do not match the formula in number");
    SCRATCH unsigned *outputs = memory_alloc(layout->wires.count, sizeof *outputs);
    for (size_t gate = 0; gate < layout->gates.count; gate++)
        if (!check_gate(parts, gate, outputs, error))
            return false;
    if (!check_signals(parts, outputs, error))
        return false;
    for (size_t wire = 0; wire < layout->wires.count; wire++)
        if (!check_wire(parts, wire, error))
            return false;
    SCOPED(lists_free) Taps taps = taps_of_loops(parts);
    for (size_t loop = 0; loop < layout->loops.count; loop++)
        if (!check_loop(parts, &taps, loop, error))
            return false;
    for (size_t bridge = 0; bridge < layout->bridges.count; bridge++) {
        RecPack pack = layout->bridges.items[bridge];
        if (pack.side != 2 || coord_min(pack.across, pack.up) != 1)
            return refuse(error, "bridge", bridge, "is not 2 wide", (Point){pack.x, pack.y});
    }
    return check_contacts(parts, assembled, error);
}
