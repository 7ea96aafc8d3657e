#include "reduce/parts.h"

#include "reduce/corridor.h"

static Rect stub_rect(Point centre, Point arm) {
    return corridor_rect(centre, arm, 1, 2);
}

/* Each side has the square of the crossing that it starts from, unless that is the loop's. */
static void add_path_rects(const Layout *layout, Path path, bool is_loop, RectList *rects) {
    size_t sides = is_loop ? path.count : path.count - 1;
    for (size_t i = 0; i < sides; i++) {
        Point from = path_point(layout, path, i), to = path_point(layout, path, i + 1);
        Point step = corridor_step(from, to);
        bool ends_at_bend = is_loop || i + 1 < sides;
        Coord start = is_loop || i > 0 ? -HALF_WIDTH : HALF_WIDTH;
        Coord end = corridor_length(from, to) - (ends_at_bend ? HALF_WIDTH : 0);
        array_push(rects, corridor_rect(from, step, start, end));
        if (ends_at_bend) {
            array_push(rects, stub_rect(to, step));
            array_push(rects, stub_rect(to, corridor_back(path_step(layout, path, i + 1))));
        }
    }
}

void parts_loop_rects(Parts parts, size_t loop, RectList *rects) {
    add_path_rects(parts.layout, parts.layout->loops.items[loop].path, true, rects);
}

Rect parts_tap_stub(Parts parts, size_t wire) {
    Path path = parts.layout->wires.items[wire].path;
    return stub_rect(path_point(parts.layout, path, 0),
                     corridor_back(path_step(parts.layout, path, 0)));
}

void parts_wire_rects(Parts parts, size_t wire, RectList *rects) {
    add_path_rects(parts.layout, parts.layout->wires.items[wire].path, false, rects);
}

const JunctionKind *parts_kind(Parts parts, size_t junction) {
    return &parts.kit->junctions.items[parts.layout->junctions.items[junction].kind];
}

Port parts_port(Parts parts, size_t junction, int port) {
    Pose pose = parts.layout->junctions.items[junction].pose;
    Port placed = parts_kind(parts, junction)->gadget.ports[port];
    placed.link = pose_point(pose, placed.link);
    placed.outward = pose_direction(pose, placed.outward);
    return placed;
}

unsigned parts_capped_ports(Parts parts, size_t junction) {
    Clause clause = parts.formula->clauses.items[junction];
    unsigned ports = (1U << JUNCTION_PORTS) - 1;
    for (size_t wire = clause.first; wire < clause.first + clause.count; wire++)
        ports &= ~(1U << parts.layout->wires.items[wire].port);
    return ports;
}

void parts_junction_rects(Parts parts, size_t junction, RectList *rects) {
    Pose pose = parts.layout->junctions.items[junction].pose;
    const RectList *body = &parts_kind(parts, junction)->gadget.body;
    for (size_t i = 0; i < body->count; i++)
        array_push(rects, pose_rect(pose, body->items[i]));
}

void parts_cap_rects(Parts parts, size_t junction, RectList *rects) {
    unsigned capped = parts_capped_ports(parts, junction);
    for (int i = 0; i < JUNCTION_PORTS; i++) {
        if (capped >> i & 1) {
            Port port = parts_port(parts, junction, i);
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
        array_push(&rects, parts_tap_stub(parts, wire));
        parts_wire_rects(parts, wire, &rects);
    }
    for (size_t junction = 0; junction < layout->junctions.count; junction++) {
        parts_junction_rects(parts, junction, &rects);
        parts_cap_rects(parts, junction, &rects);
    }
    for (size_t i = 0; i < layout->bridges.count; i++)
        array_push(&rects, recpack_rect(layout->bridges.items[i]));
    return rects;
}
