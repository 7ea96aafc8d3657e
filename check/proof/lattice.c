#include "check/proof/lattice.h"

/* Returns the area. Lists the lower end of each vertical unit edge, unless `crossings` is NULL. */
static Count walk_edges(const Polygon *polygon, PointList *crossings) {
    Count area = 0;
    for (size_t r = 0; r < polygon->rings.count; r++) {
        Ring ring = polygon->rings.items[r];
        const Point *points = polygon->points.items + ring.first;
        for (size_t i = 0; i < ring.count; i++) {
            Point from = points[i], to = points[ring_next(ring, i)];
            area += (Count)from.x * (to.y - from.y);
            for (Coord y = coord_min(from.y, to.y); crossings && y < coord_max(from.y, to.y); y++)
                array_push(crossings, (Point){from.x, y});
        }
    }
    return area;
}

/* Along a row, the crossings enter and leave the polygon in turn. */
static void list_rows(const Polygon *polygon, Lattice *lattice) {
    SCRATCH PointList crossings = {0};
    walk_edges(polygon, &crossings);
    sort_by_key(crossings.items, crossings.count, sizeof(Point), offsetof(Point, x));
    sort_by_key(crossings.items, crossings.count, sizeof(Point), offsetof(Point, y));
    for (size_t i = 0; i + 1 < crossings.count; i += 2) {
        Point in = crossings.items[i], out = crossings.items[i + 1];
        array_push(&lattice->rows, (BlockRow){in.y, in.x, out.x, lattice->place_count});
        lattice->place_count += (uint32_t)(out.x - in.x + 1);
    }
}

static bool starts_after(BlockRow row, Coord x, Coord y) {
    return row.y > y || (row.y == y && row.x0 > x);
}

/* `row` is the last one that does not start after the block. */
static uint32_t place_in(BlockRow row, Coord x, Coord y) {
    return row.y == y && x < row.x1 ? row.first + (uint32_t)(x - row.x0) : 0;
}

bool lattice_of_polygon(const Polygon *polygon, Lattice *lattice, Error *error) {
    *lattice = (Lattice){.place_count = 2};
    if (walk_edges(polygon, NULL) > PROOF_BLOCK_LIMIT)
        return error_set(error, STATUS_LIMIT,
                         "a proof beyond witnesses is checked for at most %d blocks",
                         PROOF_BLOCK_LIMIT);
    list_rows(polygon, lattice);
    const BlockRow *rows = lattice->rows.items;
    uint32_t *side = lattice->side = memory_alloc(lattice->place_count, sizeof *side);
    lattice->above = memory_alloc(lattice->place_count, sizeof *lattice->above);
    for (size_t r = lattice->rows.count, upper = r - 1; r-- > 0;)
        for (Coord x = rows[r].x1; x-- > rows[r].x0;) {
            while (starts_after(rows[upper], x, rows[r].y + 1))
                upper--;
            uint32_t place = place_in(rows[r], x, rows[r].y);
            uint32_t above = lattice->above[place] = place_in(rows[upper], x, rows[r].y + 1);
            side[place] =
                1 + (uint32_t)coord_min(side[place + 1], coord_min(side[above], side[above + 1]));
        }
    return true;
}

uint32_t lattice_place(const Lattice *lattice, Coord x, Coord y) {
    size_t after = 0;
    BISECT(after, lattice->rows.count, !starts_after(lattice->rows.items[after], x, y));
    return after ? place_in(lattice->rows.items[after - 1], x, y) : 0;
}

/* A square of side s holds the smaller ones that start one block to the right, up, or both. */
SquareList lattice_maximal_squares(const Lattice *lattice, AllowedSides sides) {
    SquareList squares = {0};
    SCRATCH bool *is_held = memory_alloc(lattice->place_count, sizeof *is_held);
    for (size_t r = 0; r < lattice->rows.count; r++) {
        BlockRow row = lattice->rows.items[r];
        for (Coord x = row.x0; x < row.x1; x++) {
            uint32_t place = place_in(row, x, row.y), above = lattice->above[place];
            Coord side = allowed_side_within(sides, lattice->side[place]);
            if (side && !is_held[place])
                array_push(&squares, (Square){x, row.y, side});
            uint32_t next[] = {place + 1, above, above + 1};
            for (size_t i = 0; side > 1 && i < LENGTH_OF(next); i++)
                is_held[next[i]] |= allowed_side_within(sides, lattice->side[next[i]]) < side;
        }
    }
    return squares;
}

void lattice_free(Lattice *lattice) {
    array_free(&lattice->rows);
    memory_free(lattice->above);
    memory_free(lattice->side);
}
