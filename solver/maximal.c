/* A line moves right, and keeps for each row how far left a square that ends on the line may
 * reach. Rows of equal reach form a band. A band that reaches further than both its neighbours is
 * a pit: a square as high as the pit slides along it, which gives a horizontal family. When that
 * square leaves the shallower neighbour behind, the pit is filled up to it, since no later square
 * can use its depth. Vertical families slide between a band and a wall on the line.
 *
 * Invariant: each pit is higher than the distance from the line to its shallower neighbour's reach.
 * Hence a square at a band's reach may always extend into a deeper neighbour, and the bands that
 * a wall finds beyond its ends are merged right afterwards, which pays for finding them. */
#include "solver/maximal.h"

#include <assert.h>

#include "geometry/ranks.h"

#define OUTSIDE INT64_MAX
#define NOT_A_PIT INT64_MAX

/* A vertical edge between two rows. It opens the polygon to its right, or closes it. */
typedef struct {
    int64_t order; /* see wall_order */
    uint32_t low, high;
} Wall;

/* The band that starts at a row is stored at that row. */
typedef struct {
    Coord y;
    Coord reach;     /* OUTSIDE also if no band starts here */
    Coord pit_since; /* the first x of the line at which it was a pit of this height */
    uint32_t below, above;
} Band;

/* A pit that may be due for filling at a stop. */
typedef struct {
    uint32_t band, next;
} Event;

typedef struct {
    CoordList stops; /* the x of the walls */
    size_t stop;
    Coord now; /* the least x of the line that has not been dealt with */
    size_t row_count;
    Band *bands; /* a ring, closed by the outside band at row 0 */
    RankSet starts;
    uint32_t *first_event; /* by stop */
    ARRAY(Event) events;   /* item 0 ends a list */
    RectList families;
} Front;

/* The closing walls of one stop. */
typedef struct {
    const Wall *first, *end;
    const Wall *nearest_below; /* moves up with the bands that are examined */
} Closings;

static Coord top_of(const Front *front, const Band *band) {
    return front->bands[band->above].y;
}

static Coord shallower_reach_beside(const Front *front, const Band *band) {
    return coord_min(front->bands[band->below].reach, front->bands[band->above].reach);
}

/* The first x of the line at which the pit is filled, or OUTSIDE if that is not yet known. */
static Coord filling_time(const Front *front, const Band *pit) {
    Coord reach = shallower_reach_beside(front, pit);
    return reach == OUTSIDE ? OUTSIDE : reach + (top_of(front, pit) - pit->y);
}

/* The first stop at or after `x`. An exponential search, because most pits are filled within a few
 * stops. */
static size_t first_stop_from(const Front *front, Coord x) {
    const CoordList *stops = &front->stops;
    size_t low = front->stop;
    size_t high = low;
    for (size_t stride = 1; high < stops->count && stops->items[high] < x; stride *= 2) {
        low = high + 1;
        high += stride;
    }
    return bisect_values(stops->items, low, high < stops->count ? high : stops->count, x);
}

/* Called whenever a band or one of its neighbours has changed. */
static void watch_if_pit(Front *front, uint32_t row) {
    Band *band = &front->bands[row];
    if (band->reach == OUTSIDE || shallower_reach_beside(front, band) <= band->reach)
        return;
    if (band->pit_since == NOT_A_PIT)
        band->pit_since = front->now;
    Coord time = filling_time(front, band);
    if (time == OUTSIDE)
        return;
    size_t stop = first_stop_from(front, time);
    array_push(&front->events, (Event){row, front->first_event[stop]});
    front->first_event[stop] = (uint32_t)front->events.count - 1;
}

/* If the band is a pit, reports its family, whose last member ends at `x1`. */
static void end_pit(Front *front, Band *band, Coord x1) {
    if (band->pit_since == NOT_A_PIT)
        return;
    Coord top = top_of(front, band);
    Coord side = top - band->y;
    Coord x0 = coord_max(band->reach, band->pit_since - side);
    if (x0 + side <= x1)
        array_push(&front->families, (Rect){x0, band->y, x1, top});
    band->pit_since = NOT_A_PIT;
}

static void give_rows_to_band_below(Front *front, uint32_t row) {
    Band *band = &front->bands[row];
    front->bands[band->below].above = band->above;
    front->bands[band->above].below = band->below;
    band->reach = OUTSIDE;
    rank_set_toggle(&front->starts, row);
}

/* Joins the band to its neighbours of equal reach, and returns where the result starts. */
static uint32_t merge_with_equals(Front *front, uint32_t row) {
    Band band = front->bands[row];
    if (band.above != 0 && front->bands[band.above].reach == band.reach)
        give_rows_to_band_below(front, band.above);
    if (front->bands[band.below].reach != band.reach)
        return row;
    give_rows_to_band_below(front, row);
    return band.below;
}

static void fill_due_pits(Front *front) {
    uint32_t *first = &front->first_event[front->stop];
    while (*first) {
        Event event = front->events.items[*first];
        *first = event.next;
        Band *pit = &front->bands[event.band];
        if (pit->pit_since == NOT_A_PIT)
            continue;
        Coord time = filling_time(front, pit);
        if (time > front->stops.items[front->stop])
            continue;
        end_pit(front, pit, time - 1);
        pit->reach = shallower_reach_beside(front, pit);
        watch_if_pit(front, merge_with_equals(front, event.band));
    }
}

static uint32_t band_holding(const Front *front, uint32_t row) {
    return (uint32_t)rank_set_before(&front->starts, (size_t)row + 1);
}

/* The squares from a band's reach to the line that hold one of its rows. */
typedef struct {
    Coord side;
    Coord lowest, highest; /* their y */
    bool has_floor, has_ceiling;
} Slide;

static Slide slide_of(const Front *front, const Band *band) {
    Coord side = front->now - 1 - band->reach;
    bool has_floor = front->bands[band->below].reach > band->reach;
    bool has_ceiling = front->bands[band->above].reach > band->reach;
    return (Slide){side, has_floor ? band->y : band->y - side + 1,
                   top_of(front, band) - (has_ceiling ? side : 1), has_floor, has_ceiling};
}

/* The walls from `y0` to `y1` have no gap that a square could grow through. A square that meets
 * them only at a corner is maximal if the floor or ceiling stops it at the other. */
static void report_vertical_family(Front *front, Coord x0, Slide slide, Coord y0, Coord y1) {
    Coord lowest = coord_max(slide.lowest, y0 - slide.side + 1);
    Coord highest = coord_min(slide.highest, y1 - 1);
    if (slide.has_floor && slide.lowest == y0 - slide.side)
        lowest = slide.lowest;
    if (slide.has_ceiling && slide.highest == y1)
        highest = slide.highest;
    if (lowest <= highest)
        array_push(&front->families, (Rect){x0, lowest, x0 + slide.side, highest + slide.side});
}

/* Of the walls that do not face the band, only the nearest on each side matter. */
static void report_squares_of_band(Front *front, uint32_t row, Closings *closings) {
    const Band *bands = front->bands;
    Slide slide = slide_of(front, &bands[row]);
    if (slide.has_floor && slide.has_ceiling && slide.highest <= slide.lowest)
        return;
    while (closings->nearest_below + 1 < closings->end && closings->nearest_below[1].high <= row)
        closings->nearest_below++;
    const Wall *wall = closings->nearest_below;
    Coord y0 = bands[wall->low].y;
    for (; wall + 1 < closings->end && wall->low < bands[row].above; wall++) {
        if (bands[wall[1].low].y - bands[wall->high].y > slide.side) {
            report_vertical_family(front, bands[row].reach, slide, y0, bands[wall->high].y);
            y0 = bands[wall[1].low].y;
        }
    }
    report_vertical_family(front, bands[row].reach, slide, y0, bands[wall->high].y);
}

static bool slides_to_wall(const Front *front, uint32_t row, const Wall *wall) {
    if (front->bands[row].reach == OUTSIDE)
        return false;
    Slide slide = slide_of(front, &front->bands[row]);
    return slide.lowest <= front->bands[wall->high].y &&
           slide.highest + slide.side >= front->bands[wall->low].y;
}

static void report_vertical_families(Front *front, Closings closings) {
    const Band *bands = front->bands;
    uint32_t unseen = 0;
    for (const Wall *wall = closings.first; wall < closings.end; wall++) {
        uint32_t row = band_holding(front, wall->low);
        row = row > unseen ? row : unseen;
        while (row > unseen && slides_to_wall(front, bands[row].below, wall))
            row = bands[row].below;
        for (; row < wall->high || slides_to_wall(front, row, wall); row = bands[row].above)
            report_squares_of_band(front, row, &closings);
        unseen = row;
    }
}

static void start_band_at(Front *front, uint32_t row) {
    if (rank_set_has(&front->starts, row))
        return;
    uint32_t below = band_holding(front, row);
    Band *cut = &front->bands[below];
    end_pit(front, cut, front->now - 1);
    front->bands[row] = (Band){front->bands[row].y, cut->reach, NOT_A_PIT, below, cut->above};
    front->bands[cut->above].below = row;
    cut->above = row;
    rank_set_toggle(&front->starts, row);
}

static void set_reach(Front *front, const Wall *wall, Coord reach) {
    start_band_at(front, wall->low);
    start_band_at(front, wall->high);
    Band *band = &front->bands[wall->low];
    end_pit(front, band, front->now - 1);
    while (band->above != wall->high) {
        end_pit(front, &front->bands[band->above], front->now - 1);
        give_rows_to_band_below(front, band->above);
    }
    band->reach = reach;
    uint32_t row = merge_with_equals(front, wall->low);
    watch_if_pit(front, front->bands[row].below);
    watch_if_pit(front, row);
    watch_if_pit(front, front->bands[row].above);
}

/* A wall's order is this number plus its lower row. So walls are sorted by stop, then closing
 * before opening, and then upwards. */
static int64_t wall_order(const Front *front, size_t stop, bool opens) {
    return (int64_t)((2 * stop + opens) * front->row_count);
}

/* Appends the x of each vertical edge to `xs`, and the y of its two ends to `ys`. */
static void list_vertical_edges(const Polygon *polygon, Coord *xs, Coord *ys) {
    for (size_t r = 0; r < polygon->rings.count; r++) {
        Ring ring = polygon->rings.items[r];
        const Point *points = polygon->points.items + ring.first;
        for (size_t i = points[0].x == points[1].x ? 0 : 1; i < ring.count; i += 2) {
            *xs++ = points[i].x;
            *ys++ = points[i].y;
            *ys++ = points[ring_next(ring, i)].y;
        }
    }
}

/* Sets up the stops and the rows, and returns the walls in order. Row 0 lies below the polygon. */
static Wall *start_front(Front *front, const Polygon *polygon) {
    size_t count = polygon->points.count / 2;
    assert(count < UINT32_MAX / 16);
    Coord *xs = memory_resize(NULL, 3 * count, sizeof *xs);
    Coord *ys = xs + count;
    list_vertical_edges(polygon, xs, ys);
    front->stops = coords_to_ranks(xs, count);
    SCRATCH CoordList rows = coords_to_ranks(ys, 2 * count);
    front->row_count = rows.count;
    Wall *walls = memory_resize(NULL, count, sizeof *walls);
    for (size_t i = 0; i < count; i++) {
        Coord low = coord_min(ys[2 * i], ys[2 * i + 1]);
        Coord high = coord_max(ys[2 * i], ys[2 * i + 1]);
        bool opens = ys[2 * i] == high;
        walls[i] = (Wall){wall_order(front, (size_t)xs[i], opens) + low, (uint32_t)low + 1,
                          (uint32_t)high + 1};
    }
    memory_free(xs);
    sort_by_key(walls, count, sizeof *walls, offsetof(Wall, order));
    front->bands = memory_resize(NULL, rows.count + 1, sizeof *front->bands);
    for (size_t row = 0; row <= rows.count; row++)
        front->bands[row] = (Band){row ? rows.items[row - 1] : 0, OUTSIDE, NOT_A_PIT, 0, 0};
    front->starts = rank_set_new(rows.count + 1);
    rank_set_toggle(&front->starts, 0);
    front->first_event = memory_alloc(front->stops.count + 1, sizeof *front->first_event);
    array_reserve(&front->families, 2 * count);
    array_reserve(&front->events, count);
    array_push(&front->events, (Event){0});
    return walls;
}

RectList maximal_families(const Polygon *polygon) {
    Front front = {0};
    SCRATCH Wall *walls = start_front(&front, polygon);
    const Wall *wall = walls;
    const Wall *end = walls + polygon->points.count / 2;
    while (wall < end) {
        fill_due_pits(&front);
        Coord x = front.stops.items[front.stop++];
        front.now = x + 1;
        Closings closings = {wall, wall, wall};
        while (closings.end < end && closings.end->order < wall_order(&front, front.stop - 1, true))
            closings.end++;
        report_vertical_families(&front, closings);
        for (; wall < end && wall->order < wall_order(&front, front.stop, false); wall++)
            set_reach(&front, wall, wall < closings.end ? OUTSIDE : x);
    }
    memory_free(front.bands);
    memory_free(front.first_event);
    rank_set_free(&front.starts);
    array_free(&front.events);
    array_free(&front.stops);
    return front.families;
}
