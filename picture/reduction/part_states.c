/* What the squares of a valid cover say about each part. The cover may be any solver's: it may be
 * above the target, and its rec-packs may run through several parts. They are never expanded. */
#include <stdlib.h>

#include "picture/reduction/scene.h"

static bool has_link_of(RecPack pack, const Layout *layout, size_t wire) {
    Rect link = wire_link(layout, wire);
    return pack.side == 2 && rect_holds_rect(recpack_rect(pack), link) &&
           (link.x0 - pack.x) % 2 == 0 && (link.y0 - pack.y) % 2 == 0;
}

/* How many of the rec-pack's first squares lie within `piece`, which owns the very first. */
static Coord members_in_piece(RecPack pack, PartPiece piece) {
    Rect first = square_rect((Square){pack.x, pack.y, pack.side});
    if (piece.part.kind == PART_JUNCTION || !rect_holds_rect(piece.rect, first))
        return 1;
    return pack.up > 1 ? coord_min(pack.up, (piece.rect.y1 - pack.y) / pack.side)
                       : coord_min(pack.across, (piece.rect.x1 - pack.x) / pack.side);
}

static void charge_pack(PartStates *states, PartIndex *index, RecPack pack) {
    bool upright = pack.up > 1;
    Coord *left = upright ? &pack.up : &pack.across, *position = upright ? &pack.y : &pack.x;
    const PartPiece *owner;
    while (*left > 0 &&
           (owner = part_index_find_owner(index, square_rect(recpack_square(pack, 0))))) {
        Part part = owner->part;
        Coord members = members_in_piece(pack, *owner);
        states->excess[part.kind][part.index] += members;
        if (part.kind == PART_WIRE && has_link_of(pack, index->parts.layout, part.index))
            states->has_link[part.index] = true;
        *left -= members;
        *position += members * pack.side;
    }
}

/* The squares that the target allows a part. */
static int64_t share_of(const PartIndex *index, Part part, Cover *scratch) {
    Parts parts = index->parts;
    if (part.kind == PART_JUNCTION || part.kind == PART_RELAY) {
        size_t gate = part_gate(index, part);
        return parts_gate_cost(parts, gate) + __builtin_popcount(parts_capped_ports(parts, gate));
    }
    scratch->packs.count = 0;
    part_squares(index, part, 0, (PackLists){&scratch->packs, &scratch->packs, NULL});
    return (int64_t)cover_square_count(scratch);
}

/* A junction needs only one link, so a solver may drop the signal of a wire that its loop turns on.
 * A loop with a square to spare has no one value, and there the link alone speaks. */
static void follow_loops(PartStates *states, Parts parts) {
    for (size_t wire = 0; wire < parts.layout->wires.count; wire++) {
        int variable = abs(parts.netlist->wires.items[wire].literal);
        bool is_on = states->has_link[wire] ||
                     (states->excess[PART_LOOP][variable - 1] == 0 &&
                      encode_wire_is_on(parts, wire, states->assignment[variable]));
        states->wire_true[wire] = is_on != parts.kit->negated;
    }
}

PartStates part_states_of_cover(const Reduction *reduction, PartIndex *index, const Cover *cover) {
    size_t wires = reduction->layout.wires.count;
    PartStates states = {.assignment = reduction_read_loops(reduction, cover),
                         .has_link = memory_alloc(wires, sizeof(bool)),
                         .wire_true = memory_alloc(wires, sizeof(bool))};
    SCOPED(cover_free) Cover scratch = {0};
    for (PartKind kind = 0; kind < PART_KINDS; kind++) {
        size_t count = part_count(index, kind);
        states.excess[kind] = memory_alloc(count, sizeof(int64_t));
        for (Part part = {kind, 0}; part.index < count; part.index++)
            states.excess[kind][part.index] = -share_of(index, part, &scratch);
    }
    for (size_t i = 0; i < cover->packs.count; i++)
        charge_pack(&states, index, cover->packs.items[i]);
    follow_loops(&states, index->parts);
    return states;
}
