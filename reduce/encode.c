/* Witnesses come by construction. Along a corridor, each free square of one colour is matched with
 * the next, and a block that only those two hold is their witness. A forced square has its tip. */
#include "reduce/encode.h"

/* Adds the 2x2 square centred one step from `origin`. */
static void add_square_beside(RecPackList *packs, Point origin, Point step) {
    array_push(packs, recpack_filling(corridor_rect(origin, step, 0, 2)));
}

/* Adds the squares of one colour among those centred `first` to `last` steps from `origin`. */
static void add_run(RecPackList *packs, Point origin, Point step, Coord first, Coord last,
                    int colour) {
    if (corridor_colour(point_moved(origin, step, first), step) != colour)
        first++;
    if ((last - first) % 2 != 0)
        last--;
    if (first <= last)
        array_push(packs, recpack_filling(corridor_rect(origin, step, first - 1, last + 1)));
}

/* The block that has `corner` as a corner and lies towards both steps. */
static Point block_towards(Point corner, Point step, Point side) {
    return (Point){corner.x + (step.x + side.x - 1) / 2, corner.y + (step.y + side.y - 1) / 2};
}

static void add_witness(WitnessList *witnesses, Point block) {
    if (witnesses)
        array_push(witnesses, (WitnessRun){block.x, block.y, 1, 1, 1});
}

static void add_stub_tip(WitnessList *witnesses, Point centre, Point arm) {
    add_witness(witnesses, block_towards(point_moved(centre, arm, 1), arm, corridor_left(arm)));
}

/* For the free squares from `start` steps after `from` up to a crossing or a link. Next to `to` the
 * witness must be on `side`, where the signal turns, so the whole run is. */
static void add_witness_run(WitnessList *witnesses, Point from, Coord start, Point to, Point side,
                            int colour) {
    Point step = corridor_step(from, to);
    Coord first = start + (corridor_colour(point_moved(from, step, start), step) != colour);
    Coord count = (corridor_length(from, to) - first + 1) / 2;
    if (!witnesses || count == 0)
        return;
    Point a = block_towards(point_moved(from, step, first), step, side);
    Point b = point_moved(a, step, 2 * (count - 1));
    array_push(witnesses, (WitnessRun){coord_min(a.x, b.x), coord_min(a.y, b.y), 2,
                                       step.x ? count : 1, step.y ? count : 1});
}

void encode_loop(Parts parts, const Taps *taps, size_t loop, bool value, PackLists lists) {
    int colour = parts.layout->loops.items[loop].true_colour ^ !value;
    SCRATCH CrossingList crossings = corridor_crossings(parts, taps, loop);
    for (size_t i = 0; i < crossings.count; i++) {
        Point from = crossings.items[i].centre;
        Crossing next = crossings.items[(i + 1) % crossings.count];
        Point step = corridor_step(from, next.centre);
        add_run(lists.chosen, from, step, 1, corridor_length(from, next.centre) - 1, colour);
        add_witness_run(lists.witnesses, from, 1, next.centre, next.side, 0);
        add_stub_tip(lists.witnesses, next.centre, corridor_back(next.side));
        if (crossing_is_tap(next)) {
            add_run(lists.chosen, next.centre, next.side, 1, 1, colour);
            if (corridor_colour(point_moved(next.centre, next.side, 1), next.side) == 0)
                add_witness(lists.witnesses, block_towards(next.centre, step, next.side));
        } else {
            add_square_beside(lists.forced, next.centre, step);
            add_stub_tip(lists.witnesses, next.centre, step);
        }
        add_square_beside(lists.forced, next.centre, corridor_back(next.side));
    }
}

bool encode_wire_is_on(Parts parts, size_t wire, bool value) {
    bool literal_holds = (parts.netlist->wires.items[wire].literal > 0) == value;
    return literal_holds != parts.kit->negated;
}

void encode_wire(Parts parts, size_t wire, bool on, PackLists lists) {
    const Layout *layout = parts.layout;
    Path path = layout->wires.items[wire].path;
    size_t last = path.count - 2;
    Coord start = wire_has_tap(parts.netlist, wire) ? 2 : 0; /* the root is the loop's */
    int link_colour =
        corridor_colour(path_point(layout, path, last + 1), path_step(layout, path, last));
    for (size_t i = 0; i <= last; i++) {
        Point from = path_point(layout, path, i);
        Point to = path_point(layout, path, i + 1);
        Point step = corridor_step(from, to);
        Point side = i < last ? path_step(layout, path, i + 1) : corridor_left(step);
        /* A bend has no square at its centre. */
        Coord first = i == 0 ? start : 1, end = corridor_length(from, to) - (i < last ? 1 : 0);
        add_run(lists.chosen, from, step, first, end, link_colour ^ !on);
        add_witness_run(lists.witnesses, from, first, to, side, !link_colour);
        for (int stub = 0; i < last && stub < 2; stub++) {
            Point arm = stub == 0 ? step : corridor_back(side);
            add_square_beside(lists.forced, to, arm);
            add_stub_tip(lists.witnesses, to, arm);
        }
    }
}

static bool wire_is_on_under(Parts parts, size_t wire, const bool *assignment) {
    return encode_wire_is_on(parts, wire, assignment[wire_loop(parts.netlist, wire) + 1]);
}

unsigned encode_gate_state(Parts parts, size_t gate, const bool *assignment) {
    Gate inputs = parts.netlist->gates.items[gate];
    unsigned state = parts.kit->negated ? parts_capped_ports(parts, gate) : 0;
    for (size_t wire = inputs.first; wire < inputs.first + inputs.count; wire++) {
        int port = parts.layout->wires.items[wire].port;
        state |= wire_is_on_under(parts, wire, assignment) ? 1U << port
                                                           : gate_outputs(inputs.role, port);
    }
    return state;
}

static bool is_forced(const Table *table, RecPack pack) {
    for (size_t i = 0; i < table->forced.count; i++) {
        Square square = table->forced.items[i];
        if (square.x == pack.x && square.y == pack.y && square.side == pack.side)
            return pack.across * pack.up == 1;
    }
    return false;
}

void encode_gate(Parts parts, size_t gate, unsigned state, PackLists lists) {
    Pose pose = parts.layout->gates.items[gate].pose;
    const Table *table = &parts_kind(parts, gate)->table;
    const RecPackList *packs = &table->covers[state].packs;
    for (size_t i = 0; i < packs->count; i++) {
        RecPackList *list = is_forced(table, packs->items[i]) ? lists.forced : lists.chosen;
        array_push(list, recpack_filling(pose_rect(pose, recpack_rect(packs->items[i]))));
    }
    const PointList *blocks = &parts_kind(parts, gate)->witnesses;
    for (size_t i = 0; lists.witnesses && i < blocks->count; i++) {
        Rect block =
            pose_rect(pose, square_rect((Square){blocks->items[i].x, blocks->items[i].y, 1}));
        add_witness(lists.witnesses, (Point){block.x0, block.y0});
    }
    unsigned capped = parts_capped_ports(parts, gate);
    for (int i = 0; i < JUNCTION_PORTS; i++) {
        if (capped >> i & 1) {
            /* The end of a cap is like a stub. */
            Port port = parts_port(parts, gate, i);
            Point centre =
                point_moved(port.link, port.outward, parts_cap_depth(parts) - STUB_REACH);
            add_square_beside(lists.forced, centre, port.outward);
            add_stub_tip(lists.witnesses, centre, port.outward);
        }
    }
}

void encode_bridge(RecPack pack, PackLists lists) {
    array_push(lists.forced, pack);
    if (lists.witnesses)
        array_push(lists.witnesses, (WitnessRun){pack.x, pack.y, pack.side, pack.across, pack.up});
}

Cover encode_assignment(Parts parts, const bool *assignment) {
    const Layout *layout = parts.layout;
    Cover cover = {0};
    PackLists lists = {&cover.packs, &cover.packs, parts.kit->negated ? NULL : &cover.witnesses};
    SCOPED(lists_free) Taps taps = taps_of_loops(parts);
    for (size_t loop = 0; loop < layout->loops.count; loop++)
        encode_loop(parts, &taps, loop, assignment[loop + 1], lists);
    for (size_t wire = 0; wire < layout->wires.count; wire++)
        encode_wire(parts, wire, wire_is_on_under(parts, wire, assignment), lists);
    for (size_t gate = 0; gate < layout->gates.count; gate++)
        encode_gate(parts, gate, encode_gate_state(parts, gate, assignment), lists);
    for (size_t i = 0; i < layout->bridges.count; i++)
        encode_bridge(layout->bridges.items[i], lists);
    return cover;
}
