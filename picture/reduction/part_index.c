#include "picture/reduction/part_index.h"

PartIndex part_index_new(Parts parts, Rect bounds) {
    PartIndex index = {.parts = parts, .taps = taps_of_loops(parts), .bounds = bounds};
    for (size_t gate = 0; gate < parts.netlist->gates.count; gate++)
        index.junction_count += parts.netlist->gates.items[gate].role == GATE_JUNCTION;
    return index;
}

void part_index_free(PartIndex *index) {
    lists_free(&index->taps);
    memory_free(index->first_entry);
    array_free(&index->entries);
    array_free(&index->pieces);
    array_free(&index->found);
    array_free(&index->scratch);
}

size_t part_count(const PartIndex *index, PartKind kind) {
    const Layout *layout = index->parts.layout;
    const size_t counts[PART_KINDS] = {[PART_LOOP] = layout->loops.count,
                                       [PART_WIRE] = layout->wires.count,
                                       [PART_BRIDGE] = layout->bridges.count,
                                       [PART_JUNCTION] = index->junction_count,
                                       [PART_RELAY] = layout->gates.count - index->junction_count};
    return counts[kind];
}

size_t part_number(const PartIndex *index, Part part) {
    size_t number = part.index;
    for (PartKind kind = 0; kind < part.kind; kind++)
        number += part_count(index, kind);
    return number;
}

void part_rects(const PartIndex *index, Part part, RectList *rects) {
    Parts parts = index->parts;
    rects->count = 0;
    if (part.kind == PART_LOOP) {
        parts_loop_rects(parts, part.index, rects);
        IndexSpan wires = lists_at(&index->taps, part.index);
        for (size_t tap = 0; tap < wires.count; tap++)
            array_push(rects, parts_tap_stub(parts, wires.items[tap]));
    } else if (part.kind == PART_WIRE) {
        parts_wire_rects(parts, part.index, rects);
    } else if (part.kind == PART_BRIDGE) {
        array_push(rects, recpack_rect(parts.layout->bridges.items[part.index]));
    } else {
        parts_gate_rects(parts, part_gate(index, part), rects);
        parts_cap_rects(parts, part_gate(index, part), rects);
    }
}

void part_squares(const PartIndex *index, Part part, unsigned state, PackLists lists) {
    Parts parts = index->parts;
    if (part.kind == PART_LOOP)
        encode_loop(parts, &index->taps, part.index, state, lists);
    else if (part.kind == PART_WIRE)
        encode_wire(parts, part.index, state, lists);
    else if (part.kind == PART_BRIDGE)
        encode_bridge(parts.layout->bridges.items[part.index], lists);
    else
        encode_gate(parts, part_gate(index, part), state, lists);
}

Rect wire_link(const Layout *layout, size_t wire) {
    Path path = layout->wires.items[wire].path;
    Point centre = layout->points.items[path.first + path.count - 1];
    return rect_grown(rect_between(centre, centre), 1);
}

/* The cells at the edge also hold what lies beyond them. */
static Point cell_of(const PartIndex *index, Coord x, Coord y) {
    Coord column = (x - index->bounds.x0) / index->cell_side;
    Coord row = (y - index->bounds.y0) / index->cell_side;
    return (Point){coord_max(0, coord_min(column, index->columns - 1)),
                   coord_max(0, coord_min(row, index->rows - 1))};
}

void part_index_add(PartIndex *index, PartPiece piece) {
    Point low = cell_of(index, piece.rect.x0, piece.rect.y0);
    Point high = cell_of(index, piece.rect.x1 - 1, piece.rect.y1 - 1);
    for (Coord row = low.y; row <= high.y; row++)
        for (Coord column = low.x; column <= high.x; column++) {
            uint32_t *first = &index->first_entry[row * index->columns + column];
            array_push(&index->entries, (CellEntry){(uint32_t)index->pieces.count, *first});
            *first = (uint32_t)index->entries.count - 1;
        }
    array_push(&index->pieces, piece);
}

static void make_grid(PartIndex *index) {
    const Layout *layout = index->parts.layout;
    Count wanted = (Count)layout->points.count + layout->gates.count + 1;
    for (index->cell_side = 16;; index->cell_side *= 2) {
        index->columns = (index->bounds.x1 - index->bounds.x0) / index->cell_side + 1;
        index->rows = (index->bounds.y1 - index->bounds.y0) / index->cell_side + 1;
        if ((Count)index->columns * index->rows <= 2 * wanted)
            break;
    }
    index->first_entry = indices_unset((size_t)(index->columns * index->rows));
}

void part_index_build(PartIndex *index) {
    make_grid(index);
    RectList *rects = &index->scratch;
    for (PartKind kind = 0; kind < PART_KINDS; kind++)
        for (Part part = {kind, 0}; part.index < part_count(index, kind); part.index++) {
            part_rects(index, part, rects);
            if (kind == PART_JUNCTION)
                part_index_add(index, (PartPiece){.rect = rects_hull(rects), .part = part});
            else
                for (size_t i = 0; i < rects->count; i++)
                    part_index_add(index, (PartPiece){.rect = rects->items[i], .part = part});
        }
}

/* A piece is reported from the cell that has the lower left block of what it shares with `area`. */
static void find_in_cell(PartIndex *index, Point cell, Rect area) {
    uint32_t entry = index->first_entry[cell.y * index->columns + cell.x];
    for (; entry != NO_INDEX; entry = index->entries.items[entry].next) {
        const PartPiece *piece = &index->pieces.items[index->entries.items[entry].piece];
        Rect shared = rect_intersection(piece->rect, area);
        if (!rect_is_empty(shared) && point_equals(cell_of(index, shared.x0, shared.y0), cell))
            array_push(&index->found, *piece);
    }
}

const PartPieceList *part_index_find(PartIndex *index, Rect area) {
    Point low = cell_of(index, area.x0, area.y0), high = cell_of(index, area.x1 - 1, area.y1 - 1);
    index->found.count = 0;
    for (Coord row = low.y; row <= high.y; row++)
        for (Coord column = low.x; column <= high.x; column++)
            find_in_cell(index, (Point){column, row}, area);
    return &index->found;
}

static bool part_meets(PartIndex *index, Part part, Rect area) {
    part_rects(index, part, &index->scratch);
    for (size_t i = 0; i < index->scratch.count; i++)
        if (rects_overlap(index->scratch.items[i], area))
            return true;
    return false;
}

bool part_index_is_clear(PartIndex *index, Rect area) {
    const PartPieceList *found = part_index_find(index, area);
    for (size_t i = 0; i < found->count; i++) {
        PartPiece piece = found->items[i];
        if (piece.is_label || piece.part.kind != PART_JUNCTION ||
            part_meets(index, piece.part, area))
            return false;
    }
    return true;
}

const PartPiece *part_index_find_owner(PartIndex *index, Rect square) {
    const PartPieceList *found = part_index_find(index, square);
    const PartPiece *best = NULL;
    for (size_t i = 0; i < found->count; i++) {
        const PartPiece *piece = &found->items[i];
        if (piece->is_label)
            continue;
        /* The box around a junction may overlap any part, which is why its kind comes last. */
        if (!best || piece->part.kind < best->part.kind ||
            (best->part.kind == PART_JUNCTION && part_meets(index, piece->part, square)))
            best = piece;
    }
    return best;
}
