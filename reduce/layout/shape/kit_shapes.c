#include "reduce/layout/shape/kit_shapes.h"

#include "reduce/corridor.h"
#include "reduce/layout/compass.h"

/* Beyond the hull, which holds the caps, a bend needs its own half width and a gap. */
enum { CAP_DEPTH = 2, LEAD_LENGTH = HALF_WIDTH + 1 };

enum { CAP_SETS = 1 << JUNCTION_PORTS, SYMMETRIES = 8 };

static bool comes_before(Outlet a, Outlet b) {
    if (a.direction != b.direction)
        return a.direction < b.direction;
    return compass_advance(a.link, a.direction + 1) < compass_advance(b.link, b.direction + 1);
}

/* The variant without leads that uses the ports in the bit set `ports`. */
static GateVariant bare_variant(const Kit *kit, size_t kind, bool mirrored, unsigned ports) {
    const Gadget *gadget = &kit_kind(kit, kind)->gadget;
    Pose pose = {.mirrored = mirrored};
    GateVariant variant = {.kind = kind, .mirrored = mirrored};
    variant.hull = pose_rect(pose, rects_hull(&gadget->body));
    for (int port = 0; port < (int)gadget->port_count; port++) {
        Point link = pose_point(pose, gadget->ports[port].link);
        Point outward = pose_direction(pose, gadget->ports[port].outward);
        if (!(ports >> port & 1)) {
            variant.hull = rect_hull(variant.hull, corridor_rect(link, outward, 0, CAP_DEPTH));
            continue;
        }
        Outlet outlet = {port, corridor_colour(link, outward), link, link,
                         0,    compass_of_step(outward)};
        uint32_t at = variant.outlet_count++;
        for (; at > 0 && comes_before(outlet, variant.outlets[at - 1]); at--)
            variant.outlets[at] = variant.outlets[at - 1];
        variant.outlets[at] = outlet;
    }
    return variant;
}

/* Whether two straight corridors from these ports keep `distance` between their centre lines. */
static bool rays_keep_apart(Outlet a, Outlet b, Rect hull, Coord distance) {
    Coord far = hull.x1 - hull.x0 + hull.y1 - hull.y0;
    Point a_step = compass_step(a.direction - a.lead), b_step = compass_step(b.direction - b.lead);
    Rect a_ray = rect_between(point_moved(a.link, a_step, 1), point_moved(a.link, a_step, far));
    Rect b_ray = rect_between(point_moved(b.link, b_step, 1), point_moved(b.link, b_step, far));
    Rect between = rect_intersection(a_ray, b_ray);
    return between.x0 - between.x1 >= distance || between.y0 - between.y1 >= distance;
}

static bool outlets_are_clear(const GateVariant *variant) {
    const Outlet *outlets = variant->outlets;
    uint32_t count = variant->outlet_count;
    for (uint32_t at = 0; count > 1 && at < count; at++) {
        Outlet a = outlets[at], b = outlets[(at + 1) % count];
        if (a.direction >= b.direction + (at + 1 == count ? 4 : 0))
            return false;
        /* A bend's stub reaches towards a neighbour on the same side. */
        bool same_side = a.direction - a.lead == b.direction - b.lead;
        if (!rays_keep_apart(a, b, variant->hull, same_side ? STUB_PITCH : CORRIDOR_PITCH))
            return false;
    }
    return true;
}

/* A lead may later grow by one block, for its colour. Two on one side are staggered, so that their
 * stubs do not meet. */
static void place_leads(GateVariant *variant) {
    Rect body = variant->hull;
    Coord stagger[4] = {0};
    for (Outlet *outlet = variant->outlets; outlet < variant->outlets + variant->outlet_count;
         outlet++) {
        if (outlet->lead == 0)
            continue;
        int side = compass_reduced(outlet->direction - outlet->lead);
        Coord length = compass_reach(body, side) - compass_advance(outlet->link, side) +
                       LEAD_LENGTH + 1 + stagger[side];
        stagger[side] += STUB_PITCH;
        outlet->corner = point_moved(outlet->link, compass_step(side), length);
        variant->hull = rect_hull(variant->hull, rect_round(outlet->corner, CROSSING_RADIUS));
    }
}

static void add_with_each_outlet_first(KitShapes *shapes, GateRole role, GateVariant variant) {
    uint32_t count = variant.outlet_count;
    for (uint32_t round = 0; round < count; round++) {
        Outlet first = variant.outlets[0];
        first.direction += 4;
        int colours[GADGET_PORT_LIMIT];
        for (uint32_t at = 0; at < count; at++) {
            variant.outlets[at] = at + 1 < count ? variant.outlets[at + 1] : first;
            colours[at] = variant.outlets[at].colour;
        }
        array_push(&shapes->variants[role][count - 1][colour_pattern(colours, count)], variant);
    }
}

static void add_with_all_leads(KitShapes *shapes, GateRole role, GateVariant bare) {
    /* Digit i of `choice` in base 3 is the lead of outlet i, plus 1. */
    static const int choices[] = {1, 3, 9, 27, 81};
    for (int choice = 0; choice < choices[bare.outlet_count]; choice++) {
        GateVariant variant = bare;
        for (uint32_t at = 0; at < bare.outlet_count; at++) {
            variant.outlets[at].lead = choice / choices[at] % 3 - 1;
            variant.outlets[at].direction += variant.outlets[at].lead;
        }
        if (!outlets_are_clear(&variant))
            continue;
        /* A lead that could be straight is better left to the wire's own bends. */
        bool needed = true;
        for (uint32_t at = 0; at < bare.outlet_count; at++) {
            GateVariant plainer = variant;
            plainer.outlets[at] = bare.outlets[at];
            needed &= variant.outlets[at].lead == 0 || !outlets_are_clear(&plainer);
        }
        if (!needed)
            continue;
        place_leads(&variant);
        add_with_each_outlet_first(shapes, role, variant);
    }
}

KitShapes kit_shapes_of(const Kit *kit) {
    size_t kinds = kit_kind_count(kit);
    KitShapes shapes = {.kit = kit,
                        .blocks = memory_alloc(kinds, sizeof(Coord)),
                        .footprints =
                            memory_alloc(kinds * CAP_SETS * SYMMETRIES, sizeof(ClosedRectList))};
    for (size_t kind = 0; kind < kinds; kind++) {
        const Gadget *gadget = &kit_kind(kit, kind)->gadget;
        shapes.blocks[kind] = gadget_block_count(gadget);
        GateRole role = kind == kit_kind_of_role(kit, GATE_FORK) ? GATE_FORK : GATE_CROSSOVER;
        if (kind < kit->junctions.count)
            role = GATE_JUNCTION;
        /* Only a junction may leave ports unused. */
        unsigned all = table_all_on(gadget->port_count);
        for (unsigned ports = role == GATE_JUNCTION ? 1 : all; ports <= all; ports++)
            for (int mirrored = 0; mirrored < 2; mirrored++)
                add_with_all_leads(&shapes, role, bare_variant(kit, kind, mirrored, ports));
    }
    return shapes;
}

void kit_shapes_free(KitShapes *shapes) {
    for (int role = 0; role < GATE_ROLES; role++)
        for (int count = 0; count < GADGET_PORT_LIMIT; count++)
            for (int pattern = 0; pattern < COLOUR_PATTERNS; pattern++)
                array_free(&shapes->variants[role][count][pattern]);
    for (size_t at = 0; at < kit_kind_count(shapes->kit) * CAP_SETS * SYMMETRIES; at++)
        array_free(&shapes->footprints[at]);
    memory_free(shapes->footprints);
    memory_free(shapes->blocks);
}

/* Extends the rectangle that ends just below this run if it is as wide, else starts one. */
static void add_run(ClosedRectList *rects, ClosedRect run) {
    for (size_t at = 0; at < rects->count; at++) {
        ClosedRect *rect = &rects->items[at];
        if (rect->x0 == run.x0 && rect->x1 == run.x1 && rect->y1 + 1 == run.y0) {
            rect->y1++;
            return;
        }
    }
    array_push(rects, run);
}

/* The taken points of a grid whose border is free. */
static ClosedRectList runs_of(const Occupancy *grid) {
    ClosedRectList rects = {0};
    for (Coord y = grid->bounds.y0; y <= grid->bounds.y1; y++) {
        for (Coord x = grid->bounds.x0; x <= grid->bounds.x1; x++) {
            Coord start = x;
            while (!occupancy_is_free(grid, (Rect){x, y, x, y}))
                x++;
            if (x > start)
                add_run(&rects, (Rect){start, y, x - 1, y});
        }
    }
    return rects;
}

/* All points that no free 2x2 square reaches. */
static ClosedRectList closure_of(const RectList *parts) {
    Rect hull = rects_hull(parts);
    SCOPED(occupancy_free) Occupancy grid = occupancy_create(rect_grown(hull, HALF_WIDTH + 1));
    occupancy_fill(&grid, rect_grown(hull, HALF_WIDTH), true);
    for (size_t at = 0; at < parts->count; at++)
        occupancy_fill(&grid, rect_grown(parts->items[at], HALF_WIDTH), false);
    SCRATCH ClosedRectList free_centres = runs_of(&grid);
    occupancy_fill(&grid, hull, true);
    for (size_t at = 0; at < free_centres.count; at++)
        occupancy_fill(&grid, rect_grown(free_centres.items[at], HALF_WIDTH), false);
    return runs_of(&grid);
}

const ClosedRectList *footprint_of_gate(KitShapes *shapes, Parts parts, size_t gate) {
    Placement placed = parts.layout->gates.items[gate];
    size_t shape = placed.kind * CAP_SETS + parts_capped_ports(parts, gate);
    size_t symmetry = 2 * (size_t)placed.pose.turns + placed.pose.mirrored;
    ClosedRectList *footprint = &shapes->footprints[shape * SYMMETRIES + symmetry];
    if (footprint->count == 0) {
        SCRATCH RectList rects = {0};
        parts_gate_rects(parts, gate, &rects);
        parts_cap_rects(parts, gate, &rects);
        for (size_t at = 0; at < rects.count; at++)
            rects.items[at] = rect_shifted(rects.items[at], corridor_back(placed.pose.shift));
        *footprint = closure_of(&rects);
    }
    return footprint;
}
