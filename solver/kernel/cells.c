#include "solver/kernel/cells.h"

#include "solver/kernel/pieces.h"

typedef struct {
    Rect rect;
    uint32_t family;
} Holder;

typedef ARRAY(Holder) HolderList;

/* Moves from left to right through one piece, in strips that no family begins or ends in. */
typedef struct {
    Cells *cells;
    Error *error;
    size_t steps;
    UncoveredPiece piece;
    HolderList waiting; /* by their left side */
    HolderList active, just_ended;
    bool *is_used; /* for each family, whether a block lies in it and in no other */
} Slicer;

/* Called at each step of the work, with the number of pairs that it holds by then. */
static bool may_go_on(Slicer *slicer, size_t pairs) {
    stop_point_in_loop(slicer->steps++);
    return pairs <= KERNEL_ENTRY_LIMIT ||
           error_set(
               slicer->error, STATUS_LIMIT,
               "the model of this polygon passes its limit of %d pairs of a cell and a family",
               KERNEL_ENTRY_LIMIT);
}

/* For each piece, the families that overlap it or end just below it. */
static bool find_holders(Slicer *slicer, const PieceList *pieces, Lists *holders) {
    const Families *families = slicer->cells->families;
    SCRATCH PieceTree tree = piece_tree_build(pieces->items, pieces->count, sizeof(UncoveredPiece));
    SCOPED(lists_free) Lists overlapped = {0};
    array_reserve(&overlapped.ends, families->list.count);
    array_reserve(&overlapped.members, 4 * families->list.count);
    for (size_t i = 0; i < families->list.count; i++) {
        Rect reach = families->list.items[i].rect;
        reach.y1++;
        piece_tree_find(&tree, reach, &overlapped.members);
        lists_close(&overlapped);
        if (!may_go_on(slicer, overlapped.members.count))
            return false;
    }
    array_free(&tree); /* before the peak */
    *holders = lists_transposed(&overlapped, (uint32_t)pieces->count);
    return true;
}

/* Whether a square can end, along `axis`, just before some block of the cell. */
static bool may_hold_an_end(const Slicer *slicer, const Cell *cell, Axis axis) {
    if (cell->opens[axis])
        return true;
    IndexSpan holders = cell_holders(slicer->cells, cell);
    for (uint32_t i = 0; i < holders.count; i++) {
        const Family *family = cells_family(slicer->cells, holders.items[i]);
        if (rect_low(family->rect, axis) + family->side < rect_high(cell->rect, axis))
            return true;
    }
    return false;
}

/* Whether all members of some family that every cover uses hold the whole cell. */
static bool is_surely_covered(const Slicer *slicer, const Cell *cell) {
    IndexSpan holders = cell_holders(slicer->cells, cell);
    for (uint32_t i = 0; i < holders.count; i++) {
        if (!slicer->is_used[holders.items[i]])
            continue;
        const Family *family = cells_family(slicer->cells, holders.items[i]);
        Rect core = {family->rect.x1 - family->side, family->rect.y1 - family->side,
                     family->rect.x0 + family->side, family->rect.y0 + family->side};
        if (rect_holds_rect(core, cell->rect))
            return true;
    }
    return false;
}

/* Whether the model must keep the cell. The first cell that lies in one family only is made to
 * open, so that every cover of the model uses that family. */
static bool is_needed(Slicer *slicer, Cell *cell) {
    IndexSpan holders = cell_holders(slicer->cells, cell);
    if (is_surely_covered(slicer, cell))
        return false;
    if (holders.count > 1)
        return may_hold_an_end(slicer, cell, AXIS_X) && may_hold_an_end(slicer, cell, AXIS_Y);
    if (!slicer->is_used[holders.items[0]])
        slicer->is_used[holders.items[0]] = cell->opens[AXIS_X] = cell->opens[AXIS_Y] = true;
    return true;
}

/* Drops the cells that were kept before one of their families was known to be used. */
static void drop_covered_cells(Slicer *slicer) {
    CellList *list = &slicer->cells->list;
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++)
        if (cell_holders(slicer->cells, &list->items[i]).count == 1 ||
            !is_surely_covered(slicer, &list->items[i]))
            list->items[kept++] = list->items[i];
    list->count = kept;
}

/* The cell of a strip from `y` upwards. Its holders are the last list. */
static Cell cell_from(Slicer *slicer, Rect strip, Coord y) {
    Lists *holders = &slicer->cells->holders;
    const UncoveredPiece *piece = &slicer->piece;
    bool is_on_floor = y == strip.y0 &&
                       coord_max(strip.x0, piece->floor_x0) < coord_min(strip.x1, piece->floor_x1);
    Cell cell = {{strip.x0, y, strip.x1, strip.y1},
                 lists_count(holders),
                 {strip.x0 == piece->rect.x0, is_on_floor}};
    for (size_t i = 0; i < slicer->active.count; i++) {
        const Holder *holder = &slicer->active.items[i];
        if (holder->rect.y0 > y) {
            cell.rect.y1 = coord_min(cell.rect.y1, holder->rect.y0);
        } else if (holder->rect.y1 > y) {
            cell.rect.y1 = coord_min(cell.rect.y1, holder->rect.y1);
            array_push(&holders->members, holder->family);
        }
        cell.opens[AXIS_Y] |= holder->rect.y1 == y;
    }
    lists_close(holders);
    for (size_t i = 0; !cell.opens[AXIS_X] && i < slicer->just_ended.count; i++) {
        const Rect *ended = &slicer->just_ended.items[i].rect;
        cell.opens[AXIS_X] = ended->y0 < cell.rect.y1 && y < ended->y1;
    }
    return cell;
}

static bool slice_strip(Slicer *slicer, Rect strip) {
    Cells *cells = slicer->cells;
    for (Coord y = strip.y0; y < strip.y1;) {
        if (!may_go_on(slicer, cells->holders.members.count))
            return false;
        Cell cell = cell_from(slicer, strip, y);
        uint32_t holder_count = cell_holders(cells, &cell).count;
        if (!holder_count)
            return coarse_refuse_block(cells->families->coarse, (Point){strip.x0, y},
                                       slicer->error);
        if (is_needed(slicer, &cell)) {
            array_push(&cells->list, cell);
        } else {
            cells->holders.ends.count--;
            cells->holders.members.count -= holder_count;
        }
        y = cell.rect.y1;
    }
    return true;
}

static void retire_holders_at(Slicer *slicer, Coord x) {
    size_t kept = 0;
    slicer->just_ended.count = 0;
    for (size_t i = 0; i < slicer->active.count; i++) {
        Holder holder = slicer->active.items[i];
        if (holder.rect.x1 > x)
            slicer->active.items[kept++] = holder;
        else
            array_push(&slicer->just_ended, holder);
    }
    slicer->active.count = kept;
}

static bool slice_piece(Slicer *slicer, IndexSpan holders) {
    HolderList *waiting = &slicer->waiting;
    Rect piece = slicer->piece.rect;
    waiting->count = slicer->active.count = 0;
    for (uint32_t i = 0; i < holders.count; i++) {
        Rect rect = rect_intersection(cells_family(slicer->cells, holders.items[i])->rect, piece);
        array_push(waiting, (Holder){rect, holders.items[i]});
    }
    sort_by_key(waiting->items, waiting->count, sizeof(Holder), offsetof(Holder, rect.x0));
    size_t next = 0;
    for (Rect strip = piece; strip.x0 < piece.x1; strip.x0 = strip.x1) {
        retire_holders_at(slicer, strip.x0);
        for (; next < waiting->count && waiting->items[next].rect.x0 == strip.x0; next++)
            array_push(&slicer->active, waiting->items[next]);
        strip.x1 = next < waiting->count ? waiting->items[next].rect.x0 : piece.x1;
        for (size_t i = 0; i < slicer->active.count; i++)
            strip.x1 = coord_min(strip.x1, slicer->active.items[i].rect.x1);
        if (!slice_strip(slicer, strip))
            return false;
    }
    return true;
}

static void slicer_free(Slicer *slicer) {
    memory_free(slicer->is_used);
    array_free(&slicer->waiting);
    array_free(&slicer->active);
    array_free(&slicer->just_ended);
}

bool cells_build(const Families *families, Cells *cells, Error *error) {
    *cells = (Cells){.families = families};
    SCOPED(slicer_free) Slicer slicer = {cells, .error = error};
    SCRATCH PieceList pieces = uncovered_pieces(&families->coarse->polygon, &families->forced);
    SCOPED(lists_free) Lists holders = {0};
    stop_point();
    if (!find_holders(&slicer, &pieces, &holders))
        return false;
    array_reserve(&cells->list, holders.members.count);
    array_reserve(&cells->holders.ends, holders.members.count);
    array_reserve(&cells->holders.members, 2 * holders.members.count);
    slicer.is_used = memory_alloc(families->list.count, sizeof *slicer.is_used);
    for (size_t i = 0; i < pieces.count; i++) {
        slicer.piece = pieces.items[i];
        if (!slice_piece(&slicer, lists_at(&holders, i)))
            return false;
    }
    drop_covered_cells(&slicer);
    return true;
}

void cells_free(Cells *cells) {
    array_free(&cells->list);
    lists_free(&cells->holders);
}
