#include "reduce/corridor.h"

#include <string.h>

/* A point on a horizontal or vertical line, so that the taps of one side sort together. */
typedef struct {
    bool is_vertical;
    Coord line, along;
    Crossing tap;
} Place;

typedef ARRAY(Place) PlaceList;

static Place place_of(Crossing crossing, bool is_vertical) {
    Point at = crossing.centre;
    return (Place){is_vertical, is_vertical ? at.x : at.y, is_vertical ? at.y : at.x, crossing};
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
    Crossing bend = {from, corridor_step(from, to), NO_INDEX};
    bool is_vertical = bend.side.y != 0;
    array_push(crossings, bend);
    size_t start = places_before(taps, place_of(bend, is_vertical));
    size_t end = places_before(taps, place_of((Crossing){.centre = to}, is_vertical));
    /* The side runs either with the order of the places or against it. */
    for (size_t at = start; at < end; at++)
        array_push(crossings, taps->items[at].tap);
    for (size_t at = start; at > end; at--)
        array_push(crossings, taps->items[at - 1].tap);
}

CrossingList corridor_crossings(Parts parts, const Taps *taps, size_t loop) {
    const Layout *layout = parts.layout;
    SCRATCH PlaceList places = {0};
    IndexSpan wires = lists_at(taps, loop);
    for (size_t i = 0; i < wires.count; i++) {
        Path wire = layout->wires.items[wires.items[i]].path;
        Crossing tap = {path_point(layout, wire, 0), path_step(layout, wire, 0), wires.items[i]};
        array_push(&places, place_of(tap, tap.side.x != 0));
    }
    array_sort(&places, compare_places);
    CrossingList crossings = {0};
    Path path = layout->loops.items[loop].path;
    for (size_t i = 0; i < path.count; i++)
        add_side(&places, path_point(layout, path, i), path_point(layout, path, i + 1), &crossings);
    return crossings;
}

Taps taps_of_loops(Parts parts) {
    SCOPED(lists_free) Lists loop_of_wire = {0};
    for (size_t wire = 0; wire < parts.netlist->wires.count; wire++) {
        if (wire_has_tap(parts.netlist, wire))
            array_push(&loop_of_wire.members, wire_loop(parts.netlist, wire));
        lists_close(&loop_of_wire);
    }
    return lists_transposed(&loop_of_wire, parts.netlist->loop_count);
}

static bool are_in_line(Point a, Point b, Point c) {
    return (a.x == b.x && b.x == c.x) || (a.y == b.y && b.y == c.y);
}

Path path_from_tail(PointList *points, size_t first, bool is_closed) {
    Point *path = points->items + first;
    size_t count = 0, start = 0;
    for (size_t at = 0; at < points->count - first; at++) {
        while (count >= 2 && are_in_line(path[count - 2], path[count - 1], path[at]))
            count--;
        path[count++] = path[at];
    }
    while (is_closed && count - start >= 3) {
        if (are_in_line(path[count - 2], path[count - 1], path[start]))
            count--;
        else if (are_in_line(path[count - 1], path[start], path[start + 1]))
            start++;
        else
            break;
    }
    memmove(path, path + start, (count - start) * sizeof *path);
    points->count = first + count - start;
    return (Path){first, count - start};
}

Path path_round_box(PointList *points, Rect box) {
    array_push(points, (Point){box.x0, box.y0});
    array_push(points, (Point){box.x1, box.y0});
    array_push(points, (Point){box.x1, box.y1});
    array_push(points, (Point){box.x0, box.y1});
    return (Path){points->count - 4, 4};
}
