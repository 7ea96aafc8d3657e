#include "reduce/parts.h"

#include "reduce/corridor.h"

static Rect stub_rect(Point centre, Point arm) {
    return corridor_rect(centre, arm, 1, 2);
}

/* Each side has the square of the bend that it starts from. The first side begins `first_start`
 * steps after the first point of the path. */
static void add_path_rects(const Layout *layout, Path path, bool is_loop, Coord first_start,
                           RectList *rects) {
    size_t sides = is_loop ? path.count : path.count - 1;
    for (size_t i = 0; i < sides; i++) {
        Point from = path_point(layout, path, i), to = path_point(layout, path, i + 1);
        Point step = corridor_step(from, to);
        bool ends_at_bend = is_loop || i + 1 < sides;
        Coord start = i > 0 ? -HALF_WIDTH : first_start;
        Coord end = corridor_length(from, to) - (ends_at_bend ? HALF_WIDTH : 0);
        array_push(rects, corridor_rect(from, step, start, end));
        if (ends_at_bend) {
            array_push(rects, stub_rect(to, step));
            array_push(rects, stub_rect(to, corridor_back(path_step(layout, path, i + 1))));
        }
    }
}

void parts_loop_rects(Parts parts, size_t loop, RectList *rects) {
    add_path_rects(parts.layout, parts.layout->loops.items[loop].path, true, -HALF_WIDTH, rects);
}

Rect parts_tap_stub(Parts parts, size_t wire) {
    Path path = parts.layout->wires.items[wire].path;
    return stub_rect(path_point(parts.layout, path, 0),
                     corridor_back(path_step(parts.layout, path, 0)));
}

void parts_wire_rects(Parts parts, size_t wire, RectList *rects) {
    Coord start = wire_has_tap(parts.netlist, wire) ? HALF_WIDTH : 0;
    add_path_rects(parts.layout, parts.layout->wires.items[wire].path, false, start, rects);
}

const JunctionKind *parts_kind(Parts parts, size_t gate) {
    return kit_kind(parts.kit, parts.layout->gates.items[gate].kind);
}

int parts_gate_cost(Parts parts, size_t gate) {
    if (parts.netlist->gates.items[gate].role == GATE_JUNCTION)
        return parts.kit->junction_cost;
    const JunctionKind *kind = parts_kind(parts, gate);
    return table_cost(&kind->table, table_all_on(kind->gadget.port_count));
}

Port parts_port(Parts parts, size_t gate, int port) {
    Pose pose = parts.layout->gates.items[gate].pose;
    Port placed = parts_kind(parts, gate)->gadget.ports[port];
    placed.link = pose_point(pose, placed.link);
    placed.outward = pose_direction(pose, placed.outward);
    return placed;
}

unsigned parts_capped_ports(Parts parts, size_t gate) {
    Gate inputs = parts.netlist->gates.items[gate];
    if (inputs.role != GATE_JUNCTION)
        return 0;
    unsigned ports = (1U << JUNCTION_PORTS) - 1;
    for (size_t wire = inputs.first; wire < inputs.first + inputs.count; wire++)
        ports &= ~(1U << parts.layout->wires.items[wire].port);
    return ports;
}

void parts_gate_rects(Parts parts, size_t gate, RectList *rects) {
    Pose pose = parts.layout->gates.items[gate].pose;
    const RectList *body = &parts_kind(parts, gate)->gadget.body;
    for (size_t i = 0; i < body->count; i++)
        array_push(rects, pose_rect(pose, body->items[i]));
}

void parts_cap_rects(Parts parts, size_t gate, RectList *rects) {
    unsigned capped = parts_capped_ports(parts, gate);
    for (int i = 0; i < JUNCTION_PORTS; i++) {
        if (capped >> i & 1) {
            Port port = parts_port(parts, gate, i);
            array_push(rects, corridor_rect(port.link, port.outward, 0, parts_cap_depth(parts)));
        }
    }
}

RectList parts_all_rects(Parts parts) {
    const Layout *layout = parts.layout;
    RectList rects = {0};
    for (size_t loop = 0; loop < layout->loops.count; loop++)
        parts_loop_rects(parts, loop, &rects);
    for (size_t wire = 0; wire < layout->wires.count; wire++) {
        if (wire_has_tap(parts.netlist, wire))
            array_push(&rects, parts_tap_stub(parts, wire));
        parts_wire_rects(parts, wire, &rects);
    }
    for (size_t gate = 0; gate < layout->gates.count; gate++) {
        parts_gate_rects(parts, gate, &rects);
        parts_cap_rects(parts, gate, &rects);
    }
    for (size_t i = 0; i < layout->bridges.count; i++)
        array_push(&rects, recpack_rect(layout->bridges.items[i]));
    return rects;
}
