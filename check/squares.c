/* The union of the squares is the polygon (Klee's measure). The depth of a block is the number of
 * rec-packs over it, plus INSIDE if it is in the polygon. So a positive depth is a covered block
 * outside, and the depth INSIDE is an uncovered block. A line moves up. The depth along it changes
 * only at horizontal edges, and a tree keeps its extremes. */
#include "check/check.h"
#include "check/walls.h"
#include "geometry/decimal.h"

enum { INSIDE = -(1 << 29) };

/* The depths in a range of x, less the depth just before it. Node i joins 2i and 2i + 1. */
typedef struct {
    int32_t last, least, most;
    Coord length_at_least;
} Depths;

static Depths joined(Depths a, Depths b) {
    int32_t least = a.last + b.least, most = a.last + b.most;
    return (Depths){
        a.last + b.last, a.least < least ? a.least : least, a.most > most ? a.most : most,
        (a.least <= least) * a.length_at_least + (least <= a.least) * b.length_at_least};
}

static void add_step(Depths *tree, size_t leaf, int32_t step, SizeList *changed) {
    tree[leaf].least = tree[leaf].most = tree[leaf].last += step;
    array_push(changed, leaf);
}

/* Goes up level by level, as far as anything changes. */
static void update_ancestors(Depths *tree, SizeList *changed) {
    while (changed->count > 0) {
        size_t count = changed->count;
        changed->count = 0;
        for (size_t i = 0; i < count && changed->items[i] > 1; i++) {
            size_t node = changed->items[i] / 2;
            Depths old = tree[node], new = joined(tree[2 * node], tree[2 * node + 1]);
            tree[node] = new;
            changed->items[changed->count] = node;
            changed->count += (old.last != new.last) | (old.least != new.least) |
                              (old.most != new.most) | (old.length_at_least != new.length_at_least);
        }
    }
}

static size_t first_of_depth(const Depths *leaves, int32_t wanted) {
    size_t i = 0;
    for (int32_t depth = leaves[0].last; depth != wanted; depth += leaves[i].last)
        i++;
    return i;
}

static bool fail_outside(const Cover *cover, Point block, int decimals, Error *error) {
    const RecPack *pack = cover->packs.items;
    while (!rect_holds_block(recpack_rect(*pack), block))
        pack++;
    Point corner = {block.x - (block.x - pack->x) % pack->side,
                    block.y - (block.y - pack->y) % pack->side};
    error_write(error, STATUS_CHECK_FAILED, NULL, 0,
                "the square of side %s at %s holds the block at %s, which is outside the "
                "polygon",
                coord_text(pack->side, decimals).text, point_text(corner, decimals).text,
                point_text(block, decimals).text);
    error_add_place(error, corner.x, corner.y, pack->side);
    return error_add_place(error, block.x, block.y, 1);
}

static bool check_union(const Walls *walls, const Cover *cover, int decimals, Error *error) {
    const Coord *xs = walls->lines[ALONG_X].items, *ys = walls->lines[ALONG_Y].items;
    size_t leaves = 1, count = walls->count;
    while (leaves < walls->lines[ALONG_X].count)
        leaves *= 2;
    SCRATCH Depths *tree = memory_alloc(2 * leaves, sizeof *tree);
    for (size_t i = 0; i + 1 < walls->lines[ALONG_X].count; i++)
        tree[leaves + i].length_at_least = xs[i + 1] - xs[i];
    for (size_t node = leaves - 1; node > 0; node--)
        if (tree[2 * node].length_at_least > 0) /* the others stay 0, and take no memory */
            tree[node] = joined(tree[2 * node], tree[2 * node + 1]);
    const Wall *sorted = walls->sorted[ALONG_Y];
    SCRATCH SizeList changed = {0};
    Count missing = 0;
    Point block = {0};
    for (size_t i = 0, line = 1; i < count && tree[1].most <= 0; line++) {
        for (; i < count && sorted[i].column == line; i++) {
            int32_t weight = sorted[i].is_polygon ? INSIDE : 1;
            add_step(tree, leaves + sorted[i].to, weight, &changed);
            add_step(tree, leaves + sorted[i].from, -weight, &changed);
        }
        update_ancestors(tree, &changed);
        if (tree[1].most > 0)
            block = (Point){xs[first_of_depth(tree + leaves, tree[1].most)], ys[line]};
        else if (tree[1].least == INSIDE && missing == 0)
            block = (Point){xs[first_of_depth(tree + leaves, INSIDE)], ys[line]};
        if (tree[1].least == INSIDE)
            missing += (Count)tree[1].length_at_least * (ys[line + 1] - ys[line]);
    }
    if (tree[1].most > 0)
        return fail_outside(cover, block, decimals, error);
    if (missing == 0)
        return true;
    error_write(error, STATUS_CHECK_FAILED, NULL, 0, "the block at %s is uncovered (%s in all)",
                point_text(block, decimals).text, count_text(missing).text);
    return error_add_place(error, block.x, block.y, 1);
}

bool check_squares(const Polygon *polygon, const Cover *cover, Error *error) {
    const RecPack *packs = cover->packs.items;
    if (cover->packs.count >= (size_t)-INSIDE)
        return error_set(error, STATUS_LIMIT, "the cover has more than %d rec-packs", -INSIDE - 1);
    for (size_t i = 0; i < cover->packs.count; i++)
        if (!recpack_is_well_formed(packs[i])) {
            error_write(error, STATUS_CHECK_FAILED, NULL, 0,
                        "the rec-pack at %s is not a row or column of squares within range",
                        point_text((Point){packs[i].x, packs[i].y}, polygon->decimals).text);
            return error_add_place(error, packs[i].x, packs[i].y, 1);
        }
    SCOPED(walls_free) Walls walls = walls_of_polygon(polygon, 2 * cover->packs.count);
    for (size_t i = 0; i < cover->packs.count; i++) {
        Rect r = recpack_rect(packs[i]);
        Point ring[] = {{r.x0, r.y0}, {r.x1, r.y0}, {r.x1, r.y1}, {r.x0, r.y1}};
        walls_add_ring(&walls, ring, LENGTH_OF(ring));
    }
    walls_sort(&walls);
    return check_union(&walls, cover, polygon->decimals, error);
}
