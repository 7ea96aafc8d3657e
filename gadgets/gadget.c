#include "gadgets/gadget.h"

Rect port_corridor(Port port, Coord length) {
    Point across = {port.outward.y, port.outward.x};
    Point far_end = point_moved(port.link, port.outward, length);
    return rect_between(point_moved(port.link, across, -1), point_moved(far_end, across, 1));
}

char gadget_mark(const Gadget *gadget, Point block) {
    if (!rect_holds_block((Rect){0, 0, gadget->width, gadget->height}, block))
        return '.';
    return gadget->picture[(gadget->height - 1 - block.y) * (gadget->width + 1) + block.x];
}

Coord gadget_block_count(const Gadget *gadget) {
    Count blocks = 0;
    for (size_t i = 0; i < gadget->body.count; i++)
        blocks += rect_area(gadget->body.items[i]);
    return (Coord)blocks;
}

bool gadget_has_one_colour(const Gadget *gadget) {
    for (size_t p = 1; p < gadget->port_count; p++)
        if (port_colour(gadget->ports[p]) != port_colour(gadget->ports[0]))
            return false;
    return true;
}

const char *role_name(Role role) {
    static const char *const names[] = {"none", "wire",     "bend",           "tap",
                                        "cap",  "junction", "paper-junction", "crossover"};
    return names[role];
}

void gadget_free(Gadget *gadget) {
    memory_free(gadget->name);
    memory_free(gadget->picture);
    array_free(&gadget->body);
    *gadget = (Gadget){0};
}
