#include "solver/solution.h"

#include "geometry/decimal.h"

Coord sides_largest_within(const SolveOptions *options, Coord side) {
    if (options->max_side)
        side = coord_min(side, options->max_side);
    if (!options->sides.count)
        return side;
    Coord largest = 0;
    for (size_t i = 0; i < options->sides.count; i++)
        if (options->sides.items[i] <= side)
            largest = coord_max(largest, options->sides.items[i]);
    return largest;
}

bool sides_refuse_block(const Polygon *polygon, Point block, Error *error) {
    return error_set(error, STATUS_BAD_INPUT, "no square of an allowed side covers the block at %s",
                     point_text(block, polygon->decimals).text);
}
