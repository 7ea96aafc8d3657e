#include "reduce/picture/reading.h"

#include "reduce/corridor.h"

static bool has_square_at(RecPack pack, Point centre) {
    Rect square = {centre.x - 1, centre.y - 1, centre.x + 1, centre.y + 1};
    return pack.side == 2 && rect_holds_rect(recpack_rect(pack), square) &&
           (square.x0 - pack.x) % 2 == 0 && (square.y0 - pack.y) % 2 == 0;
}

/* A solver need not carry the signal to a junction that has another, so the root counts too. */
static bool turns_wire_on(const Layout *layout, size_t wire, RecPack pack) {
    Path path = layout->wires.items[wire].path;
    Point root = point_moved(path_point(layout, path, 0), path_step(layout, path, 0), 1);
    return has_square_at(pack, root) ||
           has_square_at(pack, path_point(layout, path, path.count - 1));
}

static void note_wires_turned_on(Reading *reading, const Atlas *atlas, const PatchList *met,
                                 RecPack pack) {
    for (size_t i = 0; i < met->count; i++) {
        Part part = met->items[i].part;
        if (part.kind == PART_WIRE && turns_wire_on(atlas->parts.layout, part.index, pack))
            reading->wire_true[part.index] = !atlas->parts.kit->negated;
    }
}

/* How many members, from the first, surely have the owner of the first. */
static Coord members_in_patch(RecPack pack, Patch patch) {
    Rect first = square_rect((Square){pack.x, pack.y, pack.side});
    if (patch.part.kind == PART_JUNCTION || !rect_holds_rect(patch.rect, first))
        return 1;
    return pack.up > 1 ? coord_min(pack.up, (patch.rect.y1 - pack.y) / pack.side)
                       : coord_min(pack.across, (patch.rect.x1 - pack.x) / pack.side);
}

static void charge_pack(Reading *reading, Atlas *atlas, RecPack pack) {
    bool upright = pack.up > 1;
    Coord *left = upright ? &pack.up : &pack.across, *position = upright ? &pack.y : &pack.x;
    Patch owner;
    while (*left > 0 &&
           atlas_find_owner(atlas, square_rect((Square){pack.x, pack.y, pack.side}), &owner)) {
        Part part = owner.part;
        Coord members = members_in_patch(pack, owner);
        reading->excess[part.kind][part.index] += members;
        note_wires_turned_on(reading, atlas, &atlas->found, pack);
        *left -= members;
        *position += members * pack.side;
    }
}

/* The squares that the target allows a part. */
static int64_t share_of(const Atlas *atlas, Part part, Cover *scratch) {
    Parts parts = atlas->parts;
    if (part.kind == PART_JUNCTION) {
        size_t caps = JUNCTION_PORTS - parts.formula->clauses.items[part.index].count;
        return parts.kit->junction_cost + (int64_t)caps;
    }
    scratch->packs.count = 0;
    atlas_part_squares(atlas, part, 0, (PackLists){&scratch->packs, &scratch->packs});
    return (int64_t)cover_square_count(scratch);
}

Reading reading_of_cover(const Reduction *reduction, Atlas *atlas, const Cover *cover) {
    size_t wires = reduction->layout.wires.count;
    Reading reading = {.assignment = reduction_read_loops(reduction, cover),
                       .wire_true = memory_alloc(wires, sizeof(bool))};
    for (size_t wire = 0; wire < wires; wire++)
        reading.wire_true[wire] = reduction->kit.negated;

    Cover scratch = {0};
    for (PartKind kind = 0; kind < PART_KINDS; kind++) {
        size_t count = atlas_part_count(atlas, kind);
        reading.excess[kind] = memory_alloc(count, sizeof(int64_t));
        for (Part part = {kind, 0}; part.index < count; part.index++)
            reading.excess[kind][part.index] = -share_of(atlas, part, &scratch);
    }
    cover_free(&scratch);

    for (size_t i = 0; i < cover->packs.count; i++)
        charge_pack(&reading, atlas, cover->packs.items[i]);
    return reading;
}

void reading_free(Reading *reading) {
    memory_free(reading->assignment);
    memory_free(reading->wire_true);
    for (PartKind kind = 0; kind < PART_KINDS; kind++)
        memory_free(reading->excess[kind]);
    *reading = (Reading){0};
}
