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

static void add_bend_stubs(RecPackList *packs, Point centre, Point arrival, Point departure) {
    add_square_beside(packs, centre, arrival);
    add_square_beside(packs, centre, corridor_back(departure));
}

void encode_loop(Parts parts, const Taps *taps, size_t loop, bool value, PackLists lists) {
    int colour = parts.layout->loops.items[loop].true_colour ^ !value;
    SCRATCH CrossingList crossings = corridor_crossings(parts, taps, loop);
    for (size_t i = 0; i < crossings.count; i++) {
        Point from = crossings.items[i].centre;
        Crossing next = crossings.items[(i + 1) % crossings.count];
        Point step = corridor_step(from, next.centre);
        add_run(lists.chosen, from, step, 1, corridor_length(from, next.centre) - 1, colour);
        if (crossing_is_tap(next)) {
            add_run(lists.chosen, next.centre, next.side, 1, 1, colour);
            add_square_beside(lists.forced, next.centre, corridor_back(next.side));
        } else {
            add_bend_stubs(lists.forced, next.centre, step, next.side);
        }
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
    int colour =
        corridor_colour(path_point(layout, path, last + 1), path_step(layout, path, last)) ^ !on;
    for (size_t i = 0; i <= last; i++) {
        Point from = path_point(layout, path, i);
        Point to = path_point(layout, path, i + 1);
        Point step = corridor_step(from, to);
        /* A bend has no square at its centre. */
        Coord first = i == 0 ? start : 1, end = corridor_length(from, to) - (i < last ? 1 : 0);
        add_run(lists.chosen, from, step, first, end, colour);
        if (i < last)
            add_bend_stubs(lists.forced, to, step, path_step(layout, path, i + 1));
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
    unsigned capped = parts_capped_ports(parts, gate);
    for (int i = 0; i < JUNCTION_PORTS; i++) {
        if (capped >> i & 1) {
            Port port = parts_port(parts, gate, i);
            Point tip = point_moved(port.link, port.outward, parts_cap_depth(parts));
            add_square_beside(lists.forced, tip, corridor_back(port.outward));
        }
    }
}

Cover encode_assignment(Parts parts, const bool *assignment) {
    const Layout *layout = parts.layout;
    Cover cover = {0};
    PackLists lists = {&cover.packs, &cover.packs};
    SCOPED(lists_free) Taps taps = taps_of_loops(parts);
    for (size_t loop = 0; loop < layout->loops.count; loop++)
        encode_loop(parts, &taps, loop, assignment[loop + 1], lists);
    for (size_t wire = 0; wire < layout->wires.count; wire++)
        encode_wire(parts, wire, wire_is_on_under(parts, wire, assignment), lists);
    for (size_t gate = 0; gate < layout->gates.count; gate++)
        encode_gate(parts, gate, encode_gate_state(parts, gate, assignment), lists);
    for (size_t i = 0; i < layout->bridges.count; i++)
        array_push(&cover.packs, layout->bridges.items[i]);
    return cover;
}
