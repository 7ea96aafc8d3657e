#include "solver/kernel/families.h"

#include "solver/kernel/pair_set.h"
#include "solver/maximal.h"

/* Bit 0 of a corner is set on the right, and bit 1 at the top. */
enum { CORNER_COUNT = 4 };

/* The set of convex vertices outgrows the cache, so corners are fetched this early. */
enum { FAMILIES_AHEAD = 4 };

/* Tells apart the two convex vertices where blocks meet at a corner. */
static Point corner_key(Point point, unsigned corner) {
    return (Point){2 * point.x + (corner & 1), 2 * point.y + (corner >> 1)};
}

static Point corner_point(Rect rect, unsigned corner) {
    return (Point){corner & 1 ? rect.x1 : rect.x0, corner & 2 ? rect.y1 : rect.y0};
}

static Square square_in_corner(Rect rect, unsigned corner, Coord side) {
    return (Square){corner & 1 ? rect.x1 - side : rect.x0, corner & 2 ? rect.y1 - side : rect.y0,
                    side};
}

static PairSet convex_vertices(const Polygon *polygon) {
    PairSet vertices = {0};
    pair_set_reserve(&vertices, polygon->points.count / 2);
    for (size_t r = 0; r < polygon->rings.count; r++) {
        Ring ring = polygon->rings.items[r];
        const Point *points = polygon->points.items + ring.first;
        for (size_t i = 0; i < ring.count; i++) {
            if (!polygon_is_convex_at(polygon, ring, i))
                continue;
            Rect inside = rect_between(points[ring_previous(ring, i)], points[ring_next(ring, i)]);
            unsigned corner = (points[i].x == inside.x1) + 2U * (points[i].y == inside.y1);
            pair_set_add(&vertices, corner_key(points[i], corner));
        }
    }
    return vertices;
}

static void prefetch_corners(const PairSet *convex, Rect rect) {
    for (unsigned corner = 0; corner < CORNER_COUNT; corner++)
        pair_set_prefetch(convex, corner_key(corner_point(rect, corner), corner));
}

/* A member in a corner of the family is forced if that corner is a convex vertex. Two corners have
 * the same member unless the family slides between them. Returns whether any is forced. */
static bool add_forced_members(Families *families, const Family *family, const PairSet *convex) {
    unsigned distinct = family_slides(family, AXIS_X) + 2U * family_slides(family, AXIS_Y);
    unsigned taken = 0;
    for (unsigned corner = 0; corner < CORNER_COUNT; corner++) {
        unsigned member = 1U << (corner & distinct);
        if (taken & member ||
            !pair_set_has(convex, corner_key(corner_point(family->rect, corner), corner)))
            continue;
        taken |= member;
        Square block = square_in_corner(family->rect, corner, 1);
        array_push(&families->forced, square_in_corner(family->rect, corner, family->side));
        array_push(&families->forcing_blocks, (Point){block.x, block.y});
    }
    return taken;
}

/* Where the sides bind, many large squares hold the same small one. So the corners of the members
 * of each side are united, and cut into disjoint rectangles. */
static void add_without_repeats(Families *families, Family *shrunk, size_t count) {
    sort_by_key(shrunk, count, sizeof *shrunk, offsetof(Family, side));
    for (size_t next = 0; next < count;) {
        Coord side = shrunk[next].side;
        SCRATCH RectList corners = {0};
        for (; next < count && shrunk[next].side == side; next++) {
            Rect rect = shrunk[next].rect;
            array_push(&corners, (Rect){rect.x0, rect.y0, rect.x1 - side + 1, rect.y1 - side + 1});
        }
        SCOPED(polygon_free) Polygon united = polygon_from_rects(corners.items, corners.count);
        array_free(&corners);
        corners = polygon_to_rects(&united);
        for (size_t i = 0; i < corners.count; i++) {
            Rect rect = corners.items[i];
            array_push(&families->list,
                       (Family){{rect.x0, rect.y0, rect.x1 + side - 1, rect.y1 + side - 1}, side});
        }
    }
    if (count)
        sort_by_key(families->list.items, families->list.count, sizeof(Family),
                    offsetof(Family, rect.y0));
}

Families families_find(const Coarse *coarse) {
    Families families = {coarse, .hold_all_blocks = true};
    SCRATCH ARRAY(Family) shrunk = {0};
    SCRATCH RectList rects = maximal_families(&coarse->polygon);
    /* Cells come from the bottom up, and find their families in the cache if those do too. */
    sort_by_key(rects.items, rects.count, sizeof(Rect), offsetof(Rect, y0));
    SCRATCH PairSet convex = convex_vertices(&coarse->polygon);
    array_reserve(&families.list, rects.count);
    array_reserve(&families.forced, convex.count);
    array_reserve(&families.forcing_blocks, convex.count);
    for (size_t i = 0; i < rects.count; i++) {
        if (i + FAMILIES_AHEAD < rects.count)
            prefetch_corners(&convex, rects.items[i + FAMILIES_AHEAD]);
        Coord maximal_side = family_side(rects.items[i]);
        Family family = {rects.items[i], sides_largest_within(&coarse->options, maximal_side)};
        families.sides_bind |= family.side < maximal_side;
        families.hold_all_blocks &= family.side > 0;
        if (!family.side)
            continue;
        bool has_forced_member = add_forced_members(&families, &family, &convex);
        if (has_forced_member && !family_slides(&family, AXIS_X) && !family_slides(&family, AXIS_Y))
            continue;
        if (family.side < maximal_side)
            array_push(&shrunk, family);
        else
            array_push(&families.list, family);
    }
    add_without_repeats(&families, shrunk.items, shrunk.count);
    return families;
}

void families_free(Families *families) {
    array_free(&families->list);
    array_free(&families->forced);
    array_free(&families->forcing_blocks);
}
