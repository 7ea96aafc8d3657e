/* The forks and crossovers of a drawing. Each signal is followed upstream, from its junction to its
 * loop. */
#include "reduce/planar/rewrite.h"

typedef struct {
    const Drawing *drawing;
    Netlist *netlist;
    uint32_t *crossovers; /* by link: the first wire of its gate, or NO_INDEX until it has one */
    uint32_t *waiting;    /* by dart of a variable: the wire that its piece must feed there */
} Wiring;

/* Follows a wire upstream along the strand of `dart`. Returns the wire on the far side. */
static uint32_t pass_strand(Wiring *wiring, uint32_t wire, uint32_t dart) {
    if (!dart_is_crossing(wiring->drawing, dart))
        return wire;
    uint32_t *first = &wiring->crossovers[dart / DARTS_PER_LINK];
    if (*first == NO_INDEX)
        *first = netlist_add_gate(wiring->netlist, GATE_CROSSOVER, (int[]){0, 0}, 2);
    Signal *signals = wiring->netlist->wires.items;
    uint32_t feeder = signals[wire].feeder = *first + dart % 2;
    signals[feeder].literal = signals[wire].literal;
    return feeder;
}

/* From the piece of a junction to a variable, or to a piece of the clause that branches. There lies
 * the loop of an added variable. */
static void follow_clause(Wiring *wiring, uint32_t wire, uint32_t dart) {
    const Drawing *drawing = wiring->drawing;
    for (;;) {
        wire = pass_strand(wiring, wire, dart);
        dart = dart_opposite(dart);
        wiring->waiting[dart] = wire;
        if (dart_is_contact(drawing, dart) || !dart_is_paired(drawing, dart))
            return;
        dart = dart_next(drawing, dart);
    }
}

/* Feeds all wires that wait at a piece from one that comes in at `entry`, and returns that. Only
 * neighbours can share a fork without a crossing. */
static uint32_t add_forks(Wiring *wiring, uint32_t entry) {
    const Drawing *drawing = wiring->drawing;
    Netlist *netlist = wiring->netlist;
    uint32_t dart = dart_next(drawing, entry), wire = wiring->waiting[dart];
    while ((dart = dart_next(drawing, dart)) != entry) {
        int literal = netlist->wires.items[wire].literal;
        uint32_t feeder = netlist_add_gate(netlist, GATE_FORK, &literal, 1);
        netlist->wires.items[wire].feeder = feeder;
        netlist->wires.items[wiring->waiting[dart]].feeder = feeder;
        wire = feeder;
    }
    return wire;
}

/* A dart with the sign of `contact` in the piece that is the loop: that where both signs meet, or
 * else that of the contact. */
static uint32_t find_loop(const Drawing *drawing, uint32_t contact, IndexList *pieces) {
    drawing_list_pieces(drawing, contact, pieces);
    for (size_t i = 0; i < pieces->count; i++)
        if (dart_is_at_loop(drawing, pieces->items[i]))
            return pieces->items[i];
    return contact;
}

/* The wires of one sign, from the leaves of their tree to the loop. */
static void follow_literal(Wiring *wiring, uint32_t net, int sign) {
    const Drawing *drawing = wiring->drawing;
    uint32_t contact = drawing_any_contact(drawing, net, sign);
    if (contact == NO_INDEX || dart_sign(drawing, contact) != sign)
        return;
    SCRATCH IndexList pieces = {0};
    drawing_list_pieces(drawing, find_loop(drawing, contact, &pieces), &pieces);
    for (size_t i = pieces.count - 1; i > 0; i--) {
        uint32_t entry = pieces.items[i];
        wiring->waiting[dart_opposite(entry)] =
            pass_strand(wiring, add_forks(wiring, entry), entry);
    }
}

void wire_drawing(const Drawing *drawing, const IndexList *inlets, Netlist *netlist) {
    SCRATCH uint32_t *crossovers = indices_unset(drawing->darts.count / DARTS_PER_LINK);
    SCRATCH uint32_t *waiting = indices_unset(drawing->darts.count);
    Wiring wiring = {drawing, netlist, crossovers, waiting};
    for (uint32_t wire = 0; wire < inlets->count; wire++)
        if (inlets->items[wire] != NO_INDEX)
            follow_clause(&wiring, wire, inlets->items[wire]);
    for (uint32_t net = 0; net < (uint32_t)drawing->nets->formula.variable_count; net++) {
        follow_literal(&wiring, net, 1);
        follow_literal(&wiring, net, -1);
    }
}
