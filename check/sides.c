/* Restrictions on the sides of the squares. */
#include "check/check.h"
#include "geometry/decimal.h"

Coord allowed_side_within(AllowedSides sides, Coord side) {
    Coord most = sides.largest ? coord_min(side, sides.largest) : side;
    Coord best = sides.only.count ? 0 : most;
    for (size_t i = 0; i < sides.only.count; i++)
        if (sides.only.items[i] <= most)
            best = coord_max(best, sides.only.items[i]);
    return best;
}

bool check_sides(AllowedSides sides, const Cover *cover, int decimals, Error *error) {
    for (size_t i = 0; i < cover->packs.count; i++) {
        RecPack pack = cover->packs.items[i];
        if (allowed_side_within(sides, pack.side) == pack.side)
            continue;
        error_write(error, STATUS_CHECK_FAILED, NULL, 0,
                    "the square at %s has side %s, which is not allowed",
                    point_text((Point){pack.x, pack.y}, decimals).text,
                    coord_text(pack.side, decimals).text);
        return error_add_place(error, pack.x, pack.y, pack.side);
    }
    return true;
}
