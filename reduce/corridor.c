#include "reduce/corridor.h"

#include <stdlib.h>

#include "base/bisect.h"

/* A point on a horizontal or vertical line, so that the taps of one side sort together. */
typedef struct {
    bool is_vertical;
    Coord line, along;
    Point side;
} Place;

typedef ARRAY(Place) PlaceList;

static Place place_of(Point point, bool is_vertical, Point side) {
    return (Place){is_vertical, is_vertical ? point.x : point.y, is_vertical ? point.y : point.x,
                   side};
}

static int compare_places(const void *first, const void *second) {
    const Place *a = first;
    const Place *b = second;
    if (a->is_vertical != b->is_vertical)
        return a->is_vertical - b->is_vertical;
    return a->line != b->line ? coord_order(a->line, b->line) : coord_order(a->along, b->along);
}

static size_t places_before(const PlaceList *places, Place bound) {
    return bisect_items(places->items, places->count, sizeof bound, &bound, compare_places);
}

static void add_side(const PlaceList *taps, Point from, Point to, CrossingList *crossings) {
    Point step = corridor_step(from, to);
    bool is_vertical = step.y != 0;
    array_push(crossings, (Crossing){from, step, false});
    size_t at = places_before(taps, place_of(from, is_vertical, step));
    size_t end = places_before(taps, place_of(to, is_vertical, step));
    while (at != end) {
        Place tap = taps->items[at < end ? at++ : --at];
        Point centre = is_vertical ? (Point){tap.line, tap.along} : (Point){tap.along, tap.line};
        array_push(crossings, (Crossing){centre, tap.side, true});
    }
}

CrossingList corridor_crossings(Parts parts, const Taps *taps, size_t loop) {
    const Layout *layout = parts.layout;
    PlaceList places = {0};
    for (size_t i = taps->first.items[loop]; i < taps->first.items[loop + 1]; i++) {
        Path wire = layout->wires.items[taps->wires.items[i]].path;
        Point side = path_step(layout, wire, 0);
        array_push(&places, place_of(path_point(layout, wire, 0), side.x != 0, side));
    }
    array_sort(&places, compare_places);
    CrossingList crossings = {0};
    Path path = layout->loops.items[loop].path;
    for (size_t i = 0; i < path.count; i++)
        add_side(&places, path_point(layout, path, i), path_point(layout, path, i + 1), &crossings);
    array_free(&places);
    return crossings;
}

Taps taps_of_loops(Parts parts) {
    const IntList *literals = &parts.formula->literals;
    size_t loops = (size_t)parts.formula->variable_count;
    Taps taps = {
        {memory_alloc(loops + 2, sizeof(uint32_t)), loops + 1, loops + 2},
        {memory_alloc(literals->count, sizeof(uint32_t)), literals->count, literals->count}};
    /* Counted two places up, so that filling moves each start into its own place. */
    for (size_t wire = 0; wire < literals->count; wire++)
        taps.first.items[abs(literals->items[wire]) + 1]++;
    for (size_t loop = 0; loop < loops; loop++)
        taps.first.items[loop + 2] += taps.first.items[loop + 1];
    for (size_t wire = 0; wire < literals->count; wire++)
        taps.wires.items[taps.first.items[abs(literals->items[wire])]++] = (uint32_t)wire;
    return taps;
}

void taps_free(Taps *taps) {
    array_free(&taps->first);
    array_free(&taps->wires);
}
