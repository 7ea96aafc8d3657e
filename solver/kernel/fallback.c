/* The answer without a model: one sweep places squares greedily, and another witnesses. Their work
 * is bounded, so that a run that has been stopped can afford them. */
#include "solver/kernel/kernel.h"

#include "solver/kernel/pieces.h"

/* Families and fragments that each sweep may look at. Then the cover is completed by filling whole
 * families, and the witnesses end. */
enum { SWEEP_WORK_LIMIT = 20000000 };

/* A sweep takes rectangles away from what the forced squares leave, one after another. Each costs a
 * query of an R-tree, and the fragments of the pieces that it meets. */
typedef struct {
    const Families *families;
    PieceList pieces;
    PieceTree piece_tree, family_tree;
    RectList *fragments;   /* for each piece, what remains of it; see fragments_of */
    size_t piece;          /* those before it are gone */
    IndexList found, near; /* the pieces, and the families, of the last query */
    size_t work;           /* families and fragments looked at so far */
    Cover cover;
    bool keeps_to_grid;
} Sweeper;

/* A piece has a list only from when it is first met until the sweep has passed it. */
static RectList *fragments_of(Sweeper *sweeper, size_t piece) {
    RectList *fragments = &sweeper->fragments[piece];
    if (!fragments->items && piece >= sweeper->piece)
        array_push(fragments, sweeper->pieces.items[piece].rect);
    return fragments;
}

/* The lowest fragment of the first piece that has any. False if nothing remains. */
static bool next_fragment(Sweeper *sweeper, Rect *lowest) {
    for (; sweeper->piece < sweeper->pieces.count; sweeper->piece++) {
        RectList *fragments = fragments_of(sweeper, sweeper->piece);
        for (size_t i = 0; i < fragments->count; i++) {
            Rect rect = fragments->items[i];
            if (i == 0 || rect.y0 < lowest->y0 || (rect.y0 == lowest->y0 && rect.x0 < lowest->x0))
                *lowest = rect;
        }
        if (fragments->count > 0)
            return true;
        array_free(fragments);
    }
    return false;
}

static void cut_out(RectList *fragments, Rect taken) {
    for (size_t i = fragments->count; i-- > 0;) {
        Rect rect = fragments->items[i], cut = rect_intersection(rect, taken);
        if (rect_is_empty(cut))
            continue;
        fragments->items[i] = array_pop(fragments);
        Rect around[] = {{rect.x0, rect.y0, rect.x1, cut.y0},
                         {rect.x0, cut.y0, cut.x0, cut.y1},
                         {cut.x1, cut.y0, rect.x1, cut.y1},
                         {rect.x0, cut.y1, rect.x1, rect.y1}};
        for (size_t k = 0; k < LENGTH_OF(around); k++)
            if (!rect_is_empty(around[k]))
                array_push(fragments, around[k]);
    }
}

static void take_away(Sweeper *sweeper, Rect taken) {
    sweeper->found.count = 0;
    piece_tree_find(&sweeper->piece_tree, taken, &sweeper->found);
    for (size_t i = 0; i < sweeper->found.count; i++) {
        RectList *fragments = fragments_of(sweeper, sweeper->found.items[i]);
        sweeper->work += 1 + fragments->count;
        cut_out(fragments, taken);
    }
}

/* Makes all pieces whole again. */
static void restart(Sweeper *sweeper) {
    for (size_t piece = sweeper->piece; piece < sweeper->pieces.count; piece++)
        array_free(&sweeper->fragments[piece]);
    sweeper->piece = sweeper->work = 0;
}

static void find_families(Sweeper *sweeper, Rect rect) {
    sweeper->near.count = 0;
    piece_tree_find(&sweeper->family_tree, rect, &sweeper->near);
    sweeper->work += sweeper->near.count;
}

static const Family *near_family(const Sweeper *sweeper, size_t i) {
    return &sweeper->families->list.items[sweeper->near.items[i]];
}

/* The member that holds `block`, and reaches furthest right and up. */
static Square member_from(const Family *family, Point block) {
    return (Square){coord_min(block.x, family->rect.x1 - family->side),
                    coord_min(block.y, family->rect.y1 - family->side), family->side};
}

static Count area_beyond(const Family *family, Point block) {
    Rect member = square_rect(member_from(family, block));
    return rect_area((Rect){block.x, block.y, member.x1, member.y1});
}

/* The square over `block` in a grid of this side. */
static Square in_grid(Point block, Coord side) {
    return (Square){block.x - (block.x % side + side) % side,
                    block.y - (block.y % side + side) % side, side};
}

/* The family whose member reaches furthest from `block`, and that member. If the sweep keeps to a
 * grid, one of that side in the grid is preferred. */
static const Family *choose_member(const Sweeper *sweeper, Point block, Square *member) {
    const Family *best = near_family(sweeper, 0);
    for (size_t i = 1; i < sweeper->near.count; i++)
        if (area_beyond(near_family(sweeper, i), block) > area_beyond(best, block))
            best = near_family(sweeper, i);
    *member = in_grid(block, best->side);
    for (size_t i = 0; sweeper->keeps_to_grid && i < sweeper->near.count; i++) {
        const Family *family = near_family(sweeper, i);
        if (family->side == best->side && rect_holds_rect(family->rect, square_rect(*member)))
            return family;
    }
    *member = member_from(best, block);
    return best;
}

/* The row or column of members that goes furthest through the fragment from `first`. */
static RecPack pack_from(const Family *family, Square first, Rect fragment) {
    Rect room = rect_intersection(family->rect, fragment);
    Coord across = coord_max(1, (room.x1 - first.x) / first.side);
    Coord up = coord_max(1, (room.y1 - first.y) / first.side);
    return (RecPack){first.x, first.y, first.side, across >= up ? across : 1,
                     across >= up ? 1 : up};
}

/* Covers a part of a family with its members. */
static void fill_part(Cover *cover, const Family *family, Rect part, size_t pack_limit) {
    Square first = member_from(family, (Point){part.x0, part.y0});
    Rect rect = rect_hull(part, square_rect(first));
    Axis axis = rect.x1 - rect.x0 < rect.y1 - rect.y0 ? AXIS_X : AXIS_Y;
    Coord side = family->side, end = rect_high(rect, axis);
    for (Coord next = rect_low(rect, axis); next < end && cover->packs.count <= pack_limit;
         next += side) {
        Coord low = coord_min(next, end - side);
        cover_fill_rect(cover, rect_with_range(rect, axis, low, low + side));
    }
}

/* Fills each family, as far as the pieces that remain reach into it. */
static void fill_families(Sweeper *sweeper, size_t pack_limit) {
    Rect rest = array_last(&sweeper->pieces).rect;
    for (size_t i = sweeper->piece; i < sweeper->pieces.count; i++)
        rest = rect_hull(rest, sweeper->pieces.items[i].rect);
    for (size_t i = 0; i < sweeper->families->list.count; i++) {
        const Family *family = &sweeper->families->list.items[i];
        if (rects_overlap(family->rect, rest))
            fill_part(&sweeper->cover, family, rect_intersection(family->rect, rest), pack_limit);
    }
}

static bool sweep_squares(Sweeper *sweeper, size_t pack_limit, Error *error) {
    restart(sweeper);
    const RecPackList *packs = &sweeper->cover.packs;
    for (Rect fragment; packs->count <= pack_limit && next_fragment(sweeper, &fragment);) {
        if (sweeper->work > SWEEP_WORK_LIMIT && sweeper->families->hold_all_blocks) {
            fill_families(sweeper, pack_limit);
            break;
        }
        Point block = {fragment.x0, fragment.y0};
        find_families(sweeper, square_rect((Square){block.x, block.y, 1}));
        if (!sweeper->near.count)
            return coarse_refuse_block(sweeper->families->coarse, block, error);
        Square first;
        const Family *family = choose_member(sweeper, block, &first);
        array_push(&sweeper->cover.packs, pack_from(family, first, fragment));
        take_away(sweeper, recpack_rect(array_last(packs)));
    }
    return packs->count <= pack_limit ||
           error_set(
               error, STATUS_LIMIT,
               "a cover by such small squares takes more than %d rec-packs; allow larger sides",
               FALLBACK_ROW_LIMIT);
}

/* Small squares that follow a ragged outline leave ever more slivers, which a grid avoids. But a
 * grid wastes squares along straight walls, so the better of the two covers is kept. */
static void try_grid(Sweeper *sweeper, size_t pack_limit) {
    SCOPED(cover_free) Cover other = sweeper->cover;
    sweeper->cover = (Cover){0};
    sweeper->keeps_to_grid = true;
    if (!sweep_squares(sweeper, pack_limit, &(Error){0}) ||
        cover_square_count(&sweeper->cover) > cover_square_count(&other))
        SWAP(sweeper->cover, other);
}

/* Puts witnesses along the longer edge of the fragment, as far apart as any square there is large,
 * and takes away every block that may share a square with one. */
static void add_witness_run(Sweeper *sweeper, Rect fragment) {
    bool is_row = fragment.x1 - fragment.x0 >= fragment.y1 - fragment.y0;
    Axis axis = is_row ? AXIS_X : AXIS_Y;
    Coord low = rect_low(fragment, axis), high = rect_high(fragment, axis), step = 1;
    Rect block = square_rect((Square){fragment.x0, fragment.y0, 1});
    find_families(sweeper, rect_with_range(block, axis, low, high));
    for (size_t i = 0; i < sweeper->near.count; i++)
        step = coord_max(step, near_family(sweeper, i)->side);
    Coord count = (high - low - 1) / step + 1;
    array_push(&sweeper->cover.witnesses,
               (WitnessRun){block.x0, block.y0, step, is_row ? count : 1, is_row ? 1 : count});
    Rect run = rect_with_range(block, axis, low, low + (count - 1) * step + 1);
    for (size_t i = 0; i < sweeper->near.count; i++) {
        const Family *family = near_family(sweeper, i);
        if (rects_overlap(family->rect, run))
            take_away(sweeper, rect_intersection(family->rect, rect_grown(run, family->side - 1)));
    }
}

/* A block outside the forced squares is independent of the blocks that force them. */
static bool sweep(Sweeper *sweeper, Error *error) {
    const Families *families = sweeper->families;
    const Polygon *polygon = &families->coarse->polygon;
    PieceList pieces = sweeper->pieces = uncovered_pieces(polygon, &families->forced);
    sweeper->fragments = memory_alloc(pieces.count, sizeof *sweeper->fragments);
    sweeper->piece_tree = piece_tree_build(pieces.items, pieces.count, sizeof(UncoveredPiece));
    sweeper->family_tree =
        piece_tree_build(families->list.items, families->list.count, sizeof(Family));
    size_t pack_limit = FALLBACK_ROW_LIMIT + 4 * polygon->points.count;
    if (!sweep_squares(sweeper, pack_limit, error))
        return false;
    if (families->sides_bind)
        try_grid(sweeper, pack_limit);
    restart(sweeper);
    for (Rect fragment; sweeper->work <= SWEEP_WORK_LIMIT && next_fragment(sweeper, &fragment);)
        add_witness_run(sweeper, fragment);
    return true;
}

static void sweeper_free(Sweeper *sweeper) {
    restart(sweeper);
    memory_free(sweeper->fragments);
    array_free(&sweeper->found);
    array_free(&sweeper->near);
    array_free(&sweeper->family_tree);
    array_free(&sweeper->piece_tree);
    array_free(&sweeper->pieces);
}

/* No allowed square holds two witnesses, so a unit square can stand for all over one. */
static void record_witnesses(const Cover *cover, ProofRecord *record) {
    for (size_t i = 0; i < cover->witnesses.count; i++) {
        WitnessRun run = cover->witnesses.items[i];
        for (Coord k = 0; k < run.across * run.up; k++) {
            Point block = witness_run_block(run, k);
            proof_record_add_forced(record, block, (Square){block.x, block.y, 1});
        }
    }
}

bool fallback_cover(const Families *families, Solution *solution, Error *error) {
    SCOPED(sweeper_free) Sweeper sweeper = {.families = families};
    Cover *cover = &sweeper.cover;
    if (!families->sides_bind && families->coarse->polygon.points.count > FALLBACK_VERTEX_LIMIT) {
        for (size_t i = 0; i < families->list.count; i++)
            fill_part(cover, &families->list.items[i], families->list.items[i].rect, SIZE_MAX);
    } else if (!sweep(&sweeper, error)) {
        cover_free(cover);
        return false;
    }
    for (size_t i = 0; i < families->forced.count; i++) {
        cover_add_square(cover, families->forced.items[i]);
        cover_add_witness(cover, families->forcing_blocks.items[i]);
    }
    solution->lower_bound = cover_witness_count(cover);
    if (families->coarse->options.keeps_record && families->sides_bind)
        record_witnesses(cover, &solution->record);
    if (families->sides_bind)
        array_free(&cover->witnesses);
    solution->cover = *cover;
    return true;
}
