/* The witnesses are inside and pairwise independent. One sweep along x finds the pairs that are at
 * least as far apart in x as in y, and its mirror image finds the others.
 *
 * Pairs. A witness is alive while some valid square has it in its first column and the line in its
 * last. Each new witness is compared with the nearest live one below, and above. That is enough: of
 * the dependent pairs take p, q with the least min(|dx|, |dy|), say |dy|. Their square shrinks to
 * the columns from p to q, so p is alive at q. A live witness in a nearer row would lie in that
 * square, or be older and have a larger one, which holds p or q. Either gives a smaller |dy|.
 *
 * Runs. Only some blocks of a run are listed for that test; the rest are hidden in stretches. The
 * sweep along a stretch confirms that between its two listed ends there is a plain corridor, no
 * higher than the step, with no listed witness and no other stretch along it. A square over a
 * hidden block lies in that corridor, so it holds no other witness: one hidden in a stretch across
 * would need a corridor that is higher than long. A stretch that fails is cut there, which lists
 * two more blocks, and both sweeps are repeated. Only a round that cuts nothing accepts. */
#include "check/check.h"
#include "check/max_tree.h"
#include "check/walls.h"
#include "geometry/decimal.h"

/* A solver's run may begin and end in a crossing. Listing so many at each end saves it a round. */
enum { LISTED_AT_ENDS = 2 };

/* The blocks of row `y` that lie a multiple of `step` after `first`, and before `last`. */
typedef struct {
    Coord y, first, last, step;
    uint32_t next_due;
} Stretch;

/* The rows from `floor` to below `ceiling`. A room is a gap between two edges on the line. */
typedef struct {
    uint32_t floor, ceiling;
} Gap;

typedef struct {
    PointList listed;
    ARRAY(Stretch) stretches[2]; /* by heading; item 0 stands for none */
    size_t listed_limit;
    bool is_settled; /* no stretch has failed in this round */
    int rounds, decimals;
    /* The rest belongs to one sweep. */
    Heading heading;
    CoordList xs, ys;
    MaxTree edges;  /* by row: the column where its last horizontal edge ended, or MAX_TREE_TOP */
    MaxTree alive;  /* by row: the column of its last witness, or 0 once that is found dead */
    bool *is_floor; /* by row: whether the inside is above that edge */
    uint32_t *passing; /* by row: the stretch in the corridor above that edge */
    uint32_t *due;     /* by column: a list of the stretches that begin just before it */
} Checker;

static Point point_along(Heading heading, Coord x, Coord y) {
    return heading == ALONG_X ? (Point){x, y} : (Point){y, x};
}

/* `problem` ends the sentence "the witness at (x, y) ...". */
static bool fail_witness(const Checker *checker, Point swept, const char *problem, Error *error) {
    Point at = point_along(checker->heading, swept.x, swept.y);
    error_write(error, STATUS_CHECK_FAILED, NULL, 0, "the witness at %s %s",
                point_text(at, checker->decimals).text, problem);
    return error_add_place(error, at.x, at.y, 1);
}

static bool fail_pair(const Checker *checker, Point p, Point q, Square both, Error *error) {
    p = point_along(checker->heading, p.x, p.y);
    q = point_along(checker->heading, q.x, q.y);
    Point corner = point_along(checker->heading, both.x, both.y);
    int decimals = checker->decimals;
    error_write(error, STATUS_CHECK_FAILED, NULL, 0,
                "the witnesses at %s and %s are not independent: the square of side %s at %s "
                "holds both",
                point_text(p, decimals).text, point_text(q, decimals).text,
                coord_text(both.side, decimals).text, point_text(corner, decimals).text);
    error_add_place(error, p.x, p.y, 1);
    error_add_place(error, q.x, q.y, 1);
    return error_add_place(error, corner.x, corner.y, both.side);
}

/* The rows around `row` that no horizontal edge has parted from it, from `column` to the line. */
static inline Gap gap_since(const Checker *checker, uint32_t row, uint32_t column) {
    return (Gap){max_tree_find(checker->edges, row, DOWNWARDS, column),
                 max_tree_find(checker->edges, row + 1, UPWARDS, column)};
}

static Coord height_of(const Checker *checker, Gap gap) {
    return checker->ys.items[gap.ceiling] - checker->ys.items[gap.floor];
}

/* A stretch that hides any block is due after the column of its first one. */
static void schedule(Checker *checker, uint32_t index) {
    Stretch *stretch = &checker->stretches[checker->heading].items[index];
    if (stretch->last - stretch->first <= stretch->step)
        return;
    size_t column = bisect_values(checker->xs.items, 0, checker->xs.count, stretch->first + 1);
    stretch->next_due = checker->due[column];
    checker->due[column] = index;
}

/* The corridor above `floor` is plain and empty only before `x`. Cuts a stretch that goes on. */
static void interrupt(Checker *checker, uint32_t floor, Coord x) {
    Stretch *head = &checker->stretches[checker->heading].items[checker->passing[floor]];
    checker->passing[floor] = 0;
    if (x >= head->last)
        return;
    checker->is_settled = false;
    if (checker->listed.count > checker->listed_limit)
        return;
    Stretch tail = *head;
    head->last = head->first + coord_max(x - head->first, 0) / head->step * head->step;
    tail.first = head->last + head->step;
    if (head->last > head->first)
        array_push(&checker->listed, point_along(checker->heading, head->last, tail.y));
    if (tail.first < tail.last)
        array_push(&checker->listed, point_along(checker->heading, tail.first, tail.y));
    array_push(&checker->stretches[checker->heading], tail);
    schedule(checker, (uint32_t)checker->stretches[checker->heading].count - 1);
}

/* Finds the rows around a witness on the line, and interrupts the stretch there. */
static bool enter_room(Checker *checker, Coord x, uint32_t row, Gap *room, Error *error) {
    *room = gap_since(checker, row, MAX_TREE_TOP - 1);
    interrupt(checker, room->floor, x);
    return checker->is_floor[room->floor] ||
           fail_witness(checker, (Point){x, checker->ys.items[row]}, "is outside the polygon",
                        error);
}

static bool begin_stretches(Checker *checker, uint32_t column, Error *error) {
    while (checker->due[column]) {
        uint32_t index = checker->due[column];
        Stretch stretch = checker->stretches[checker->heading].items[index];
        checker->due[column] = stretch.next_due;
        size_t row = bisect_values(checker->ys.items, 0, checker->ys.count, stretch.y);
        Gap room;
        if (!enter_room(checker, stretch.first, (uint32_t)row, &room, error))
            return false;
        checker->passing[room.floor] = index;
        if (height_of(checker, room) > stretch.step)
            interrupt(checker, room.floor, stretch.first);
    }
    return true;
}

/* A horizontal edge begins or ends at each end of a wall. */
static void pass_vertex(Checker *checker, uint32_t column, uint32_t row, bool is_floor) {
    interrupt(checker, row, checker->xs.items[column]);
    max_tree_set(checker->edges, row,
                 checker->edges.values[row] == MAX_TREE_TOP ? column : MAX_TREE_TOP);
    checker->is_floor[row] = is_floor;
}

/* A wall changes the room that it stands in or on. If it closes, the witnesses of its rows die. */
static void pass_wall(Checker *checker, Wall wall) {
    uint32_t low = wall.from < wall.to ? wall.from : wall.to;
    interrupt(checker, max_tree_find(checker->edges, low - 1, DOWNWARDS, wall.column),
              checker->xs.items[wall.column]);
    pass_vertex(checker, wall.column, wall.from, false);
    pass_vertex(checker, wall.column, wall.to, true);
    for (uint32_t row = wall.from;
         row < wall.to && (row = max_tree_find(checker->alive, row, UPWARDS, 0)) < wall.to;)
        max_tree_set(checker->alive, row, 0);
}

/* Compares a witness with the nearest live one, going `way` within its `room`. */
static bool check_neighbour(Checker *checker, Wall witness, Gap room, Way way, Error *error) {
    const Coord *xs = checker->xs.items, *ys = checker->ys.items;
    Point q = {xs[witness.column], ys[witness.from]};
    for (uint32_t row = witness.from;; max_tree_set(checker->alive, row, 0)) {
        row = max_tree_find(checker->alive, row, way, 0);
        if (row < room.floor || row >= room.ceiling)
            return true;
        Point p = {xs[checker->alive.values[row]], ys[row]};
        Coord side = q.x - p.x + 1;
        Gap gap = room; /* it can only be smaller, and is not if p is on the line */
        if (side > 1 && side <= height_of(checker, room))
            gap = gap_since(checker, row, checker->alive.values[row]);
        if (height_of(checker, gap) < side)
            continue;
        if (witness.from < gap.floor || witness.from >= gap.ceiling || coord_abs(q.y - p.y) >= side)
            return true;
        if (point_equals(p, q))
            return fail_witness(checker, p, "is listed twice", error);
        Coord bottom = coord_min(coord_min(p.y, q.y), ys[gap.ceiling] - side);
        return fail_pair(checker, p, q, (Square){p.x, bottom, side}, error);
    }
}

static bool check_witness(Checker *checker, Wall witness, Error *error) {
    Gap room;
    if (!enter_room(checker, checker->xs.items[witness.column], witness.from, &room, error) ||
        !check_neighbour(checker, witness, room, DOWNWARDS, error) ||
        !check_neighbour(checker, witness, room, UPWARDS, error))
        return false;
    max_tree_set(checker->alive, witness.from, witness.column);
    return true;
}

static bool sweep(Checker *checker, const Walls *walls, Heading heading, Error *error) {
    checker->heading = heading;
    checker->xs = walls->lines[heading];
    checker->ys = walls->lines[!heading];
    checker->edges = max_tree_new(checker->ys.count);
    checker->alive = max_tree_new(checker->ys.count);
    checker->is_floor = memory_alloc(checker->ys.count, sizeof *checker->is_floor);
    checker->passing = memory_alloc(checker->ys.count, sizeof *checker->passing);
    checker->due = memory_alloc(checker->xs.count, sizeof *checker->due);
    for (uint32_t i = 1; i < checker->stretches[heading].count; i++)
        schedule(checker, i);
    const Wall *sorted = walls->sorted[heading];
    bool valid = true;
    for (size_t i = 0; valid && i < walls->count; i++) {
        valid = begin_stretches(checker, sorted[i].column, error);
        if (sorted[i].is_polygon)
            pass_wall(checker, sorted[i]);
        else
            valid = valid && check_witness(checker, sorted[i], error);
    }
    memory_free(checker->edges.nodes);
    memory_free(checker->alive.nodes);
    memory_free(checker->is_floor);
    memory_free(checker->passing);
    memory_free(checker->due);
    return valid;
}

static bool check_round(Checker *checker, const Polygon *polygon, Error *error) {
    const Point *listed = checker->listed.items;
    SCOPED(walls_free) Walls walls = walls_of_polygon(polygon, checker->listed.count);
    for (size_t i = 0; i < checker->listed.count; i++)
        walls_add_ring(&walls, (Point[]){listed[i], listed[i]}, 2);
    walls_sort(&walls);
    bool is_last =
        ++checker->rounds == WITNESS_ROUND_LIMIT || checker->listed.count > checker->listed_limit;
    checker->is_settled = true;
    bool valid = sweep(checker, &walls, ALONG_X, error) && sweep(checker, &walls, ALONG_Y, error);
    if (valid && is_last && !checker->is_settled)
        return error_set(error, STATUS_LIMIT,
                         "too many runs of witnesses interleave or jump over corridors; "
                         "write runs that each stay within one stretch of corridor");
    return valid;
}

static bool add_run(Checker *checker, WitnessRun run, Error *error) {
    if (!witness_run_is_well_formed(run)) {
        error_write(error, STATUS_CHECK_FAILED, NULL, 0,
                    "the run of witnesses at %s is not a row or column within range",
                    point_text((Point){run.x, run.y}, checker->decimals).text);
        return error_add_place(error, run.x, run.y, 1);
    }
    Heading heading = run.up > 1 ? ALONG_Y : ALONG_X;
    Point start = point_along(heading, run.x, run.y);
    Coord count = run.across * run.up;
    for (Coord i = 0; i < count; i++) {
        Coord x = start.x + i * run.step, hidden = count - 2 * (Coord)LISTED_AT_ENDS;
        array_push(&checker->listed, point_along(heading, x, start.y));
        if (i == LISTED_AT_ENDS - 1 && hidden > 0) {
            array_push(&checker->stretches[heading],
                       (Stretch){start.y, x, x + (hidden + 1) * run.step, run.step, 0});
            i += hidden;
        }
    }
    return true;
}

bool check_witnesses(const Polygon *polygon, const Cover *cover, Error *error) {
    Checker checker = {.is_settled = cover->witnesses.count == 0, .decimals = polygon->decimals};
    checker.listed_limit =
        WITNESS_LISTING_LIMIT +
        WITNESS_LISTING_PER_ITEM * (polygon->points.count + cover->witnesses.count);
    array_push(&checker.stretches[ALONG_X], (Stretch){.last = INT64_MIN});
    array_push(&checker.stretches[ALONG_Y], (Stretch){.last = INT64_MIN});
    array_reserve(&checker.listed, cover->witnesses.count * 2 * LISTED_AT_ENDS);
    bool valid = true;
    for (size_t i = 0; valid && i < cover->witnesses.count; i++)
        valid = add_run(&checker, cover->witnesses.items[i], error);
    while (valid && !checker.is_settled)
        valid = check_round(&checker, polygon, error);
    array_free(&checker.listed);
    array_free(&checker.stretches[ALONG_X]);
    array_free(&checker.stretches[ALONG_Y]);
    return valid;
}
