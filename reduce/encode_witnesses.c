/* Witnesses by construction. Along a corridor, each free square of one colour is matched with the
 * next, and a block that only those two hold is their witness. A forced square has its tip. */
#include "reduce/encode.h"

/* The block that has `corner` as a corner and lies towards both steps. */
static Point block_towards(Point corner, Point step, Point side) {
    return (Point){corner.x + (step.x + side.x - 1) / 2, corner.y + (step.y + side.y - 1) / 2};
}

static void add_block(WitnessList *witnesses, Point block) {
    array_push(witnesses, (WitnessRun){block.x, block.y, 1, 1, 1});
}

static void add_stub_tip(WitnessList *witnesses, Point centre, Point arm) {
    add_block(witnesses, block_towards(point_moved(centre, arm, 1), arm, corridor_left(arm)));
}

/* For the free squares from `start` steps after `from` up to a crossing or a link. Next to `to` the
 * witness must be on `side`, where the signal turns, so the whole run is. */
static void add_run(WitnessList *witnesses, Point from, Coord start, Point to, Point side,
                    int colour) {
    Point step = corridor_step(from, to);
    Coord first = start + (corridor_colour(point_moved(from, step, start), step) != colour);
    Coord count = (corridor_length(from, to) - first + 1) / 2;
    if (count == 0)
        return;
    Point a = block_towards(point_moved(from, step, first), step, side);
    Point b = point_moved(a, step, 2 * (count - 1));
    array_push(witnesses, (WitnessRun){coord_min(a.x, b.x), coord_min(a.y, b.y), 2,
                                       step.x ? count : 1, step.y ? count : 1});
}

void encode_loop_witnesses(Parts parts, const Taps *taps, size_t loop, WitnessList *witnesses) {
    SCRATCH CrossingList crossings = corridor_crossings(parts, taps, loop);
    for (size_t i = 0; i < crossings.count; i++) {
        Point from = crossings.items[i].centre;
        Crossing next = crossings.items[(i + 1) % crossings.count];
        Point step = corridor_step(from, next.centre);
        add_run(witnesses, from, 1, next.centre, next.side, 0);
        add_stub_tip(witnesses, next.centre, corridor_back(next.side));
        if (!crossing_is_tap(next))
            add_stub_tip(witnesses, next.centre, step);
        else if (corridor_colour(point_moved(next.centre, next.side, 1), next.side) == 0)
            add_block(witnesses, block_towards(next.centre, step, next.side));
    }
}

void encode_wire_witnesses(Parts parts, size_t wire, WitnessList *witnesses) {
    const Layout *layout = parts.layout;
    Path path = layout->wires.items[wire].path;
    size_t last = path.count - 2;
    int colour =
        !corridor_colour(path_point(layout, path, last + 1), path_step(layout, path, last));
    for (size_t i = 0; i <= last; i++) {
        Point to = path_point(layout, path, i + 1);
        Point step = path_step(layout, path, i);
        Point side = i < last ? path_step(layout, path, i + 1) : corridor_left(step);
        Coord start = i == 0 && !wire_has_tap(parts.netlist, wire) ? 0 : 1;
        add_run(witnesses, path_point(layout, path, i), start, to, side, colour);
        if (i < last) {
            add_stub_tip(witnesses, to, step);
            add_stub_tip(witnesses, to, corridor_back(side));
        }
    }
}

void encode_gate_witnesses(Parts parts, size_t gate, WitnessList *witnesses) {
    Pose pose = parts.layout->gates.items[gate].pose;
    const PointList *blocks = &parts_kind(parts, gate)->witnesses;
    for (size_t i = 0; i < blocks->count; i++) {
        Rect block =
            pose_rect(pose, square_rect((Square){blocks->items[i].x, blocks->items[i].y, 1}));
        add_block(witnesses, (Point){block.x0, block.y0});
    }
    unsigned capped = parts_capped_ports(parts, gate);
    for (int i = 0; i < JUNCTION_PORTS; i++) {
        if (capped >> i & 1) {
            Port port = parts_port(parts, gate, i);
            Point centre = point_moved(port.link, port.outward, parts_cap_depth(parts) - 2);
            add_stub_tip(witnesses, centre, port.outward);
        }
    }
}

void encode_witnesses(Parts parts, WitnessList *witnesses) {
    const Layout *layout = parts.layout;
    SCOPED(lists_free) Taps taps = taps_of_loops(parts);
    for (size_t loop = 0; loop < layout->loops.count; loop++)
        encode_loop_witnesses(parts, &taps, loop, witnesses);
    for (size_t wire = 0; wire < layout->wires.count; wire++)
        encode_wire_witnesses(parts, wire, witnesses);
    for (size_t gate = 0; gate < layout->gates.count; gate++)
        encode_gate_witnesses(parts, gate, witnesses);
    for (size_t i = 0; i < layout->bridges.count; i++) {
        RecPack pack = layout->bridges.items[i];
        array_push(witnesses, (WitnessRun){pack.x, pack.y, pack.side, pack.across, pack.up});
    }
}
