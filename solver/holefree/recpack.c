#include "solver/holefree/recpack.h"

#include "geometry/pose.h"
#include "geometry/sweep.h"
#include "solver/holefree/corner_square.h"

static void push_part_within(RectList *parts, Rect rect, Rect window) {
    if (rects_overlap(rect, window))
        array_push(parts, rect_intersection(rect, window));
}

/* Whether R and `others` together cover `window`. */
static bool covers_with(const PartialSolution *partial, const Rect *others, size_t other_count,
                        Rect window) {
    SCRATCH RectList parts = {0};
    for (size_t i = 0; i < partial->packs.count; i++)
        push_part_within(&parts, partial->packs.items[i], window);
    for (size_t i = 0; i < other_count; i++)
        push_part_within(&parts, others[i], window);
    Count total = 0, area = rect_area(window);
    for (size_t i = 0; i < parts.count && total < area; i++)
        total += rect_area(parts.items[i]);
    return total >= area && rects_union_area(parts.items, parts.count) == area;
}

bool partial_covers_rect(const PartialSolution *partial, Rect rect) {
    return covers_with(partial, NULL, 0, rect);
}

bool partial_covers_polygon(const PartialSolution *partial) {
    return rects_union_area(partial->packs.items, partial->packs.count) ==
           polygon_area(partial->polygon);
}

static bool add_if_new(CoordList *coords, Coord coord) {
    for (size_t i = 0; i < coords->count; i++)
        if (coords->items[i] == coord)
            return false;
    array_push(coords, coord);
    return true;
}

static bool has_square(const SquareList *squares, Square square) {
    for (size_t i = 0; i < squares->count; i++) {
        Square other = squares->items[i];
        if (other.x == square.x && other.y == square.y && other.side == square.side)
            return true;
    }
    return false;
}

static void add_squares_at(const PartialSolution *partial, Point corner, SquareList *squares) {
    for (int quadrant = 0; quadrant < 4; quadrant++) {
        Square square = corner_square_at(partial->polygon, corner, quadrant_direction(quadrant));
        if (square.side && square_is_maximal(partial->polygon, square) &&
            !has_square(squares, square) && !partial_covers_rect(partial, square_rect(square)))
            array_push(squares, square);
    }
}

/* Adds the lines that pass within `padding` of `point`. O(n^2) for each new one. */
static void add_lines_near(const PartialSolution *partial, Point point, Coord padding,
                           GridSquares *grid) {
    const CoordList *xs = &partial->vertex_lines.xs, *ys = &partial->vertex_lines.ys;
    for (Coord offset = -padding; offset <= padding; offset++) {
        stop_point();
        Point near = {point.x + offset, point.y + offset};
        if (add_if_new(&grid->lines.xs, near.x))
            for (size_t i = 0; i < ys->count; i++)
                add_squares_at(partial, (Point){near.x, ys->items[i]}, &grid->squares);
        if (add_if_new(&grid->lines.ys, near.y))
            for (size_t i = 0; i < xs->count; i++)
                add_squares_at(partial, (Point){xs->items[i], near.y}, &grid->squares);
    }
}

static void add_lines_of_rect(const PartialSolution *partial, Rect rect, Coord padding,
                              GridSquares *grid) {
    add_lines_near(partial, (Point){rect.x0, rect.y0}, padding, grid);
    add_lines_near(partial, (Point){rect.x1, rect.y1}, padding, grid);
}

static void drop_covered_squares(const PartialSolution *partial, Rect pack, SquareList *squares) {
    size_t kept = 0;
    for (size_t i = 0; i < squares->count; i++) {
        Rect rect = square_rect(squares->items[i]);
        if (!rects_overlap(rect, pack) || !partial_covers_rect(partial, rect))
            squares->items[kept++] = squares->items[i];
    }
    squares->count = kept;
}

static void free_lines(GridLines *lines) {
    array_free(&lines->xs);
    array_free(&lines->ys);
}

static void free_grid(GridSquares *grid) {
    free_lines(&grid->lines);
    array_free(&grid->squares);
}

PartialSolution partial_create(const Polygon *polygon) {
    PartialSolution partial = {.polygon = polygon};
    for (size_t i = 0; i < polygon->points.count; i++) {
        add_if_new(&partial.vertex_lines.xs, polygon->points.items[i].x);
        add_if_new(&partial.vertex_lines.ys, polygon->points.items[i].y);
    }
    for (size_t i = 0; i < polygon->points.count; i++) {
        add_lines_near(&partial, polygon->points.items[i], 0, &partial.candidates);
        add_lines_near(&partial, polygon->points.items[i], 1, &partial.padded);
    }
    return partial;
}

void partial_add(PartialSolution *partial, Rect pack) {
    array_push(&partial->packs, pack);
    drop_covered_squares(partial, pack, &partial->candidates.squares);
    drop_covered_squares(partial, pack, &partial->padded.squares);
    add_lines_of_rect(partial, pack, 0, &partial->candidates);
    add_lines_of_rect(partial, pack, 1, &partial->padded);
}

/* Adds to D' those `squares` that overlap `tested` and hold an uncovered block outside it. */
static void add_rivals(const PartialSolution *partial, const SquareList *squares, Rect tested,
                       RectList *rivals) {
    for (size_t i = 0; i < squares->count; i++) {
        Rect rect = square_rect(squares->items[i]);
        if (rects_overlap(rect, tested) && !covers_with(partial, &tested, 1, rect))
            array_push(rivals, rect);
    }
}

/* The part of D that `square` itself adds is costly, so it is built only if the rest leaves some
 * block of the square without a rival. */
bool partial_is_unambiguous(const PartialSolution *partial, Square square) {
    if (!square_is_maximal(partial->polygon, square))
        return false;
    Rect tested = square_rect(square);
    SCRATCH RectList rivals = {0};
    add_rivals(partial, &partial->padded.squares, tested, &rivals);
    if (covers_with(partial, rivals.items, rivals.count, tested))
        return false;
    SCOPED(free_grid) GridSquares own = {0};
    array_append(&own.lines.xs, &partial->padded.lines.xs);
    array_append(&own.lines.ys, &partial->padded.lines.ys);
    add_lines_of_rect(partial, tested, 1, &own);
    add_rivals(partial, &own.squares, tested, &rivals);
    return !covers_with(partial, rivals.items, rivals.count, tested);
}

/* Where the strip to the right of `seed` ends, in the turned plane. That is at the seed's own
 * right side unless the edges e1 and e2 go on from both its right corners. */
static Coord end_of_strip(const Polygon *polygon, Pose turned, Rect seed) {
    Coord end = INT64_MAX;
    int walls = 0;
    Point from = pose_point(turned, array_last(&polygon->points));
    for (size_t i = 0; i < polygon->points.count; i++) {
        Point to = pose_point(turned, polygon->points.items[i]);
        Rect edge = rect_between(from, to);
        walls += edge.x0 < seed.x1 && seed.x1 < edge.x1 && (to.y == seed.y0 || to.y == seed.y1);
        if (seed.y0 <= to.y && to.y <= seed.y1 && to.x >= seed.x1)
            end = coord_min(end, to.x);
        from = to;
    }
    return walls == 2 ? end : seed.x1;
}

/* The paper stops at the next corner strictly beyond the seed. That overlooks a vertex level with
 * the seed's side, and a rec-pack that begins at or before that side. */
Rect partial_generate_recpack(const PartialSolution *partial, Square seed, int turns) {
    Pose turned = {.turns = turns}, turned_back = {.turns = (4 - turns) % 4};
    Rect start = pose_rect(turned, square_rect(seed));
    Rect room = {start.x1, start.y0, end_of_strip(partial->polygon, turned, start), start.y1};
    for (size_t i = 0; i < partial->packs.count; i++) {
        Rect pack = pose_rect(turned, partial->packs.items[i]);
        if (rects_overlap(pack, room))
            room.x1 = coord_max(room.x0, pack.x0);
    }
    room.x1 -= (room.x1 - room.x0) % seed.side;
    return pose_rect(turned_back, room);
}

void partial_free(PartialSolution *partial) {
    free_lines(&partial->vertex_lines);
    array_free(&partial->packs);
    free_grid(&partial->candidates);
    free_grid(&partial->padded);
}

static void add_with_recpacks(PartialSolution *partial, Square seed) {
    partial_add(partial, square_rect(seed));
    for (int turns = 0; turns < 4; turns++) {
        Rect pack = partial_generate_recpack(partial, seed, turns);
        if (!rect_is_empty(pack))
            partial_add(partial, pack);
    }
}

/* The block at a convex vertex is simplicial, so its square is unambiguous without a check. */
static void add_maximal_corner_squares(PartialSolution *partial) {
    const Polygon *polygon = partial->polygon;
    for (size_t vertex = 0; vertex < polygon->points.count; vertex++) {
        stop_point();
        if (!polygon_is_convex_at(polygon, polygon->rings.items[0], vertex))
            continue;
        Square square = corner_square_of_vertex(polygon, vertex);
        if (!partial_covers_rect(partial, square_rect(square)))
            add_with_recpacks(partial, square);
    }
}

/* The newest candidates lie by the latest rec-pack, where the next square is most likely. */
static bool add_unambiguous_square(PartialSolution *partial, Error *error) {
    const SquareList *candidates = &partial->candidates.squares;
    for (size_t i = candidates->count; i-- > 0;) {
        stop_point();
        if (partial_is_unambiguous(partial, candidates->items[i])) {
            add_with_recpacks(partial, candidates->items[i]);
            return true;
        }
    }
    return error_set(error, STATUS_CHECK_FAILED, "recpack found no unambiguous square");
}

bool recpack_extend(const Polygon *component, const SquareList *placed, const Monitor *monitor,
                    Cover *cover, Error *error) {
    if (component->points.count > RECPACK_VERTEX_LIMIT)
        return error_set(error, STATUS_LIMIT,
                         "recpack takes at most %d vertices at once, and this needs %zu; "
                         "use --algorithm peel",
                         RECPACK_VERTEX_LIMIT, component->points.count);
    SCOPED(partial_free) PartialSolution partial = partial_create(component);
    for (size_t i = 0; i < placed->count; i++)
        partial_add(&partial, square_rect(placed->items[i]));
    add_maximal_corner_squares(&partial);
    while (!partial_covers_polygon(&partial)) {
        monitor_note(monitor, NOTE_PROGRESS, "recpack: %zu rec-packs", partial.packs.count);
        if (!add_unambiguous_square(&partial, error))
            return false;
    }
    for (size_t i = placed->count; i < partial.packs.count; i++)
        array_push(&cover->packs, recpack_filling(partial.packs.items[i]));
    return true;
}

bool recpack_cover(const Polygon *component, const SolveOptions *options, Solution *solution,
                   Error *error) {
    *solution = (Solution){0};
    if (!recpack_extend(component, &(SquareList){0}, options->monitor, &solution->cover, error))
        return false;
    solution->lower_bound = cover_square_count(&solution->cover);
    return true;
}
