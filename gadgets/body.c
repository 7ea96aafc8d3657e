#include "gadgets/body.h"

#include <inttypes.h>

/* Longer than any picture, so two corridors that ever meet do so within it. */
enum { CORRIDOR_REACH = 2 * GADGET_SIZE_LIMIT };

static bool fail_at(const Gadget *gadget, Point block, Error *error) {
    error_append(error, " in row %" PRId64 ", column %" PRId64, gadget->height - block.y,
                 block.x + 1);
    return false;
}

static bool holds_only_body(const Gadget *gadget, Rect rect) {
    for (Coord y = rect.y0; y < rect.y1; y++)
        for (Coord x = rect.x0; x < rect.x1; x++)
            if (gadget_mark(gadget, (Point){x, y}) != '#')
                return false;
    return true;
}

static bool check_port(const Gadget *gadget, Port port, Error *error) {
    Rect mouth = port_corridor(port, -1);
    if (!holds_only_body(gadget, mouth)) {
        error_write(error, STATUS_CHECK_FAILED, NULL, 0, "port %c does not lie against two blocks",
                    port.letter);
        return fail_at(gadget, (Point){mouth.x0, mouth.y0}, error);
    }
    /* The corridor, with a block more on either side. */
    Point across = {port.outward.y, port.outward.x};
    Rect corridor = port_corridor(port, CORRIDOR_REACH);
    Rect lane = rect_hull(rect_shifted(corridor, across),
                          rect_shifted(corridor, (Point){-across.x, -across.y}));
    for (size_t i = 0; i < gadget->body.count; i++) {
        Rect contact = rect_intersection(lane, gadget->body.items[i]);
        if (rect_is_empty(contact))
            continue;
        error_write(error, STATUS_CHECK_FAILED, NULL, 0,
                    "a straight corridor from port %c touches the block", port.letter);
        return fail_at(gadget, (Point){contact.x0, contact.y0}, error);
    }
    return true;
}

bool body_check_ports(const Gadget *gadget, Error *error) {
    for (size_t p = 0; p < gadget->port_count; p++) {
        Port port = gadget->ports[p];
        if (!check_port(gadget, port, error))
            return false;
        for (size_t other = 0; other < p; other++)
            if (ports_corridors_touch(port, gadget->ports[other]))
                return error_set(error, STATUS_CHECK_FAILED,
                                 "straight corridors from ports %c and %c touch",
                                 gadget->ports[other].letter, port.letter);
    }
    return true;
}

bool ports_corridors_touch(Port first, Port second) {
    return rects_overlap(rect_grown(port_corridor(first, CORRIDOR_REACH), 1),
                         port_corridor(second, CORRIDOR_REACH));
}

bool ports_crowd(Port first, Port second, Coord spacing) {
    Coord apart = first.outward.x ? first.link.y - second.link.y : first.link.x - second.link.x;
    return point_equals(first.outward, second.outward) && coord_abs(apart) < spacing;
}

static bool is_inside(const Gadget *gadget, Coord x, Coord y) {
    return gadget_mark(gadget, (Point){x, y}) != '.';
}

static bool check_corner_contacts(const Gadget *gadget, Error *error) {
    for (Coord y = 1; y < gadget->height; y++)
        for (Coord x = 1; x < gadget->width; x++) {
            bool upper_right = is_inside(gadget, x, y), upper_left = is_inside(gadget, x - 1, y);
            bool is_chequered = upper_right != upper_left &&
                                upper_right == is_inside(gadget, x - 1, y - 1) &&
                                upper_left == is_inside(gadget, x, y - 1);
            if (!is_chequered)
                continue;
            error_write(error, STATUS_CHECK_FAILED, NULL, 0,
                        "two blocks meet only at a corner, the upper one");
            return fail_at(gadget, (Point){upper_right ? x : x - 1, y}, error);
        }
    return true;
}

static bool check_connected(const Gadget *gadget, Error *error) {
    SCOPED(polygon_free) Polygon body = body_polygon(gadget);
    size_t pieces = polygon_component_count(&body);
    return pieces == 1 ||
           error_set(error, STATUS_CHECK_FAILED, "the body falls into %zu pieces", pieces);
}

bool body_check(const Gadget *gadget, Error *error) {
    return body_check_ports(gadget, error) && check_corner_contacts(gadget, error) &&
           check_connected(gadget, error);
}

Polygon body_polygon(const Gadget *gadget) {
    return polygon_from_disjoint_rects(gadget->body.items, gadget->body.count);
}

Polygon body_with_ports(const Gadget *gadget) {
    SCRATCH RectList rects = {0};
    array_append(&rects, &gadget->body);
    for (size_t p = 0; p < gadget->port_count; p++)
        array_push(&rects, port_corridor(gadget->ports[p], 1));
    return polygon_from_disjoint_rects(rects.items, rects.count);
}

bool body_model(const Gadget *gadget, LatticeModel *model, Error *error) {
    SCOPED(polygon_free) Polygon region = body_with_ports(gadget);
    return lattice_model_build(&region, &(SolveOptions){0}, model, error);
}

/* The largest square in the body that has `block` in a corner, and grows along `diagonal`. */
static Square square_from_corner(const Gadget *gadget, Point block, Point diagonal) {
    Point vertex = {block.x + (diagonal.x < 0), block.y + (diagonal.y < 0)};
    Coord side = 1;
    while (holds_only_body(gadget, rect_between(vertex, point_moved(vertex, diagonal, side + 1))))
        side++;
    Rect rect = rect_between(vertex, point_moved(vertex, diagonal, side));
    assert(holds_only_body(gadget, rect) && rect_holds_block(rect, block));
    return (Square){rect.x0, rect.y0, side};
}

static void add_unless_known(const Gadget *gadget, SquareList *forced, Square square) {
    for (size_t p = 0; p < gadget->port_count; p++)
        if (rect_holds_rect(port_link(gadget->ports[p]), square_rect(square)))
            return;
    for (size_t i = 0; i < forced->count; i++)
        if (rect_holds_rect(square_rect(forced->items[i]), square_rect(square)))
            return;
    array_push(forced, square);
}

SquareList body_forced_squares(const Gadget *gadget) {
    static const Point diagonals[] = {{1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
    SquareList forced = {0};
    for (Coord y = 0; y < gadget->height; y++)
        for (Coord x = 0; x < gadget->width; x++) {
            Point block = {x, y};
            for (size_t d = 0; d < LENGTH_OF(diagonals) && gadget_mark(gadget, block) == '#'; d++)
                if (!is_inside(gadget, x - diagonals[d].x, y) &&
                    !is_inside(gadget, x, y - diagonals[d].y))
                    add_unless_known(gadget, &forced,
                                     square_from_corner(gadget, block, diagonals[d]));
        }
    return forced;
}
