#include "solver/kernel/fallback.h"

#include "solver/kernel/pieces.h"

/* Families and fragments that each sweep may look at. Then the cover is completed by filling whole
 * families, and the witnesses end. */
enum { SWEEP_WORK_LIMIT = 20000000 };

typedef struct {
    Rect rect;
    uint32_t next; /* in its piece, or among the unused */
} Fragment;

/* A region from which rectangles are taken away, one after another. Each costs a query of an R-tree
 * and the fragments of the pieces that it meets. */
typedef struct {
    const PieceTree *tree;
    ARRAY(Fragment) fragments;
    IndexList first; /* for each piece, one of its fragments, or NO_INDEX */
    uint32_t unused;
    size_t piece; /* those before it are gone */
    IndexList found;
    size_t work; /* fragments looked at so far */
} Remainder;

static void add_fragment(Remainder *remainder, size_t piece, Rect rect) {
    if (rect_is_empty(rect))
        return;
    uint32_t index = remainder->unused;
    if (index == NO_INDEX) {
        index = (uint32_t)remainder->fragments.count;
        array_push(&remainder->fragments, (Fragment){.next = NO_INDEX});
    }
    remainder->unused = remainder->fragments.items[index].next;
    remainder->fragments.items[index] = (Fragment){rect, remainder->first.items[piece]};
    remainder->first.items[piece] = index;
}

/* Borrows the tree of the pieces. */
static Remainder remainder_create(const PieceList *pieces, const PieceTree *tree) {
    Remainder remainder = {.tree = tree, .unused = NO_INDEX};
    for (size_t piece = 0; piece < pieces->count; piece++) {
        array_push(&remainder.first, NO_INDEX);
        add_fragment(&remainder, piece, pieces->items[piece].rect);
    }
    return remainder;
}

/* The lowest fragment of the first piece that has any. False if nothing remains. */
static bool remainder_next(Remainder *remainder, Rect *fragment) {
    const IndexList *first = &remainder->first;
    while (remainder->piece < first->count && first->items[remainder->piece] == NO_INDEX)
        remainder->piece++;
    if (remainder->piece == first->count)
        return false;
    const Fragment *fragments = remainder->fragments.items;
    *fragment = fragments[first->items[remainder->piece]].rect;
    for (uint32_t i = first->items[remainder->piece]; i != NO_INDEX; i = fragments[i].next) {
        Rect rect = fragments[i].rect;
        if (rect.y0 < fragment->y0 || (rect.y0 == fragment->y0 && rect.x0 < fragment->x0))
            *fragment = rect;
    }
    return true;
}

static void take_from_piece(Remainder *remainder, size_t piece, Rect taken) {
    uint32_t next = remainder->first.items[piece];
    remainder->first.items[piece] = NO_INDEX;
    for (uint32_t index = next; index != NO_INDEX; index = next, remainder->work++) {
        Rect rect = remainder->fragments.items[index].rect, cut = rect_intersection(rect, taken);
        next = remainder->fragments.items[index].next;
        remainder->fragments.items[index].next = remainder->unused;
        remainder->unused = index;
        if (!rects_overlap(rect, taken)) {
            add_fragment(remainder, piece, rect);
            continue;
        }
        add_fragment(remainder, piece, (Rect){rect.x0, rect.y0, rect.x1, cut.y0});
        add_fragment(remainder, piece, (Rect){rect.x0, cut.y0, cut.x0, cut.y1});
        add_fragment(remainder, piece, (Rect){cut.x1, cut.y0, rect.x1, cut.y1});
        add_fragment(remainder, piece, (Rect){rect.x0, cut.y1, rect.x1, rect.y1});
    }
}

static void remainder_take(Remainder *remainder, Rect rect) {
    remainder->found.count = 0;
    piece_tree_find(remainder->tree, rect, &remainder->found);
    remainder->work += remainder->found.count;
    for (size_t i = 0; i < remainder->found.count; i++)
        take_from_piece(remainder, remainder->found.items[i], rect);
}

static void remainder_free(Remainder *remainder) {
    array_free(&remainder->fragments);
    array_free(&remainder->first);
    array_free(&remainder->found);
}

typedef struct {
    const Coarse *coarse;
    const Families *families;
    PieceList pieces; /* what the forced squares leave */
    PieceTree piece_tree, family_tree;
    IndexList near; /* the families of the last query */
    Remainder remainder;
    Cover cover;
    bool keeps_to_grid;
} Sweeper;

static PieceTree tree_of_families(const Families *families) {
    SCRATCH PieceList rects = {0};
    for (size_t i = 0; i < families->list.count; i++)
        array_push(&rects, (UncoveredPiece){.rect = families->list.items[i].rect});
    return piece_tree_build(&rects);
}

static void find_families(Sweeper *sweeper, Rect rect) {
    sweeper->near.count = 0;
    piece_tree_find(&sweeper->family_tree, rect, &sweeper->near);
    sweeper->remainder.work += sweeper->near.count;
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
    for (size_t i = sweeper->remainder.piece; i < sweeper->pieces.count; i++)
        rest = rect_hull(rest, sweeper->pieces.items[i].rect);
    for (size_t i = 0; i < sweeper->families->list.count; i++) {
        const Family *family = &sweeper->families->list.items[i];
        if (rects_overlap(family->rect, rest))
            fill_part(&sweeper->cover, family, rect_intersection(family->rect, rest), pack_limit);
    }
}

static void restart(Sweeper *sweeper) {
    remainder_free(&sweeper->remainder);
    sweeper->remainder = remainder_create(&sweeper->pieces, &sweeper->piece_tree);
}

static bool sweep_squares(Sweeper *sweeper, size_t pack_limit, Error *error) {
    restart(sweeper);
    const RecPackList *packs = &sweeper->cover.packs;
    for (Rect fragment;
         packs->count <= pack_limit && remainder_next(&sweeper->remainder, &fragment);) {
        if (sweeper->remainder.work > SWEEP_WORK_LIMIT && sweeper->families->hold_all_blocks) {
            fill_families(sweeper, pack_limit);
            break;
        }
        Point block = {fragment.x0, fragment.y0};
        find_families(sweeper, square_rect((Square){block.x, block.y, 1}));
        if (!sweeper->near.count)
            return coarse_refuse_block(sweeper->coarse, block, error);
        Square first;
        const Family *family = choose_member(sweeper, block, &first);
        array_push(&sweeper->cover.packs, pack_from(family, first, fragment));
        remainder_take(&sweeper->remainder, recpack_rect(array_last(packs)));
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
        cover_square_count(&sweeper->cover) > cover_square_count(&other)) {
        Cover worse = sweeper->cover;
        sweeper->cover = other;
        other = worse;
    }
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
            remainder_take(&sweeper->remainder,
                           rect_intersection(family->rect, rect_grown(run, family->side - 1)));
    }
}

/* A block outside the forced squares is independent of the blocks that force them. */
static bool sweep(Sweeper *sweeper, Error *error) {
    const Polygon *polygon = &sweeper->coarse->polygon;
    sweeper->pieces = uncovered_pieces(polygon, &sweeper->families->forced);
    sweeper->piece_tree = piece_tree_build(&sweeper->pieces);
    sweeper->family_tree = tree_of_families(sweeper->families);
    size_t pack_limit = FALLBACK_ROW_LIMIT + 4 * polygon->points.count;
    if (!sweep_squares(sweeper, pack_limit, error))
        return false;
    if (sweeper->families->sides_bind)
        try_grid(sweeper, pack_limit);
    restart(sweeper);
    for (Rect fragment; sweeper->remainder.work <= SWEEP_WORK_LIMIT &&
                        remainder_next(&sweeper->remainder, &fragment);)
        add_witness_run(sweeper, fragment);
    return true;
}

static void sweeper_free(Sweeper *sweeper) {
    remainder_free(&sweeper->remainder);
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

bool fallback_cover(const Coarse *coarse, const Families *families, Solution *solution,
                    Error *error) {
    SCOPED(sweeper_free) Sweeper sweeper = {.coarse = coarse, .families = families};
    Cover *cover = &sweeper.cover;
    if (!families->sides_bind && coarse->polygon.points.count > FALLBACK_VERTEX_LIMIT) {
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
    if (coarse->options.record && families->sides_bind)
        record_witnesses(cover, coarse->options.record);
    if (families->sides_bind)
        array_free(&cover->witnesses);
    solution->cover = *cover;
    return true;
}
