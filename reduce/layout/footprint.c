#include "reduce/layout/footprint.h"

#include <string.h>

enum { CAP_SETS = 1 << JUNCTION_PORTS, SYMMETRIES = 8, MARGIN = 2 };

/* A flag for each lattice point of `bounds`. */
typedef struct {
    Rect bounds;
    Coord width;
    bool *flags;
} Raster;

static bool *flag_at(const Raster *raster, Coord x, Coord y) {
    return raster->flags + (y - raster->bounds.y0) * raster->width + (x - raster->bounds.x0);
}

static Raster raster_of(Rect bounds) {
    Coord width = bounds.x1 - bounds.x0 + 1, height = bounds.y1 - bounds.y0 + 1;
    return (Raster){bounds, width, memory_alloc((size_t)(width * height), sizeof(bool))};
}

static void raster_fill(Raster *raster, Rect patch, bool flag) {
    for (Coord y = patch.y0; y <= patch.y1; y++)
        memset(flag_at(raster, patch.x0, y), flag, (size_t)(patch.x1 - patch.x0 + 1));
}

/* All points that no free 2x2 square reaches. */
static Raster closure_of(const RectList *patches) {
    Rect hull = patches->items[0];
    for (size_t at = 0; at < patches->count; at++)
        hull = rect_hull(hull, patches->items[at]);
    Rect centres = rect_grown(hull, MARGIN);
    Raster blocked = raster_of(centres), closure = raster_of(rect_grown(centres, 1));
    for (size_t at = 0; at < patches->count; at++)
        raster_fill(&blocked, rect_grown(patches->items[at], 1), true);
    raster_fill(&closure, hull, true);
    for (Coord y = centres.y0; y <= centres.y1; y++)
        for (Coord x = centres.x0; x <= centres.x1; x++)
            if (!*flag_at(&blocked, x, y))
                raster_fill(&closure, rect_grown((Rect){x, y, x, y}, 1), false);
    memory_free(blocked.flags);
    return closure;
}

/* Extends the patch that ends just below this run if it is as wide, else starts one. */
static void add_run(RectList *patches, Rect run) {
    for (size_t at = 0; at < patches->count; at++) {
        Rect *patch = &patches->items[at];
        if (patch->x0 == run.x0 && patch->x1 == run.x1 && patch->y1 + 1 == run.y0) {
            patch->y1++;
            return;
        }
    }
    array_push(patches, run);
}

static RectList runs_of(const Raster *raster) {
    RectList patches = {0};
    for (Coord y = raster->bounds.y0; y <= raster->bounds.y1; y++) {
        for (Coord x = raster->bounds.x0; x <= raster->bounds.x1; x++) {
            Coord start = x;
            while (*flag_at(raster, x, y))
                x++;
            if (x > start)
                add_run(&patches, (Rect){start, y, x - 1, y});
        }
    }
    return patches;
}

static RectList compute_footprint(const Kit *kit, Junction junction, unsigned capped) {
    const Gadget *gadget = &kit->junctions.items[junction.kind].gadget;
    Pose pose = {.mirrored = junction.pose.mirrored, .turns = junction.pose.turns};
    RectList parts = {0};
    for (size_t at = 0; at < gadget->body.count; at++)
        array_push(&parts, pose_rect(pose, gadget->body.items[at]));
    Coord depth = parts_cap_depth((Parts){.kit = kit});
    for (int port = 0; port < JUNCTION_PORTS; port++)
        if (capped >> port & 1)
            array_push(&parts, pose_rect(pose, port_corridor(gadget->ports[port], depth)));
    Raster closure = closure_of(&parts);
    RectList patches = runs_of(&closure);
    memory_free(closure.flags);
    array_free(&parts);
    return patches;
}

Footprints footprints_for(const Kit *kit) {
    return (Footprints){
        kit, memory_alloc(kit->junctions.count * CAP_SETS * SYMMETRIES, sizeof(RectList))};
}

void footprints_free(Footprints *footprints) {
    for (size_t at = 0; at < footprints->kit->junctions.count * CAP_SETS * SYMMETRIES; at++)
        array_free(&footprints->patches[at]);
    memory_free(footprints->patches);
}

const RectList *footprint_of_junction(Footprints *footprints, Junction junction, unsigned capped) {
    size_t symmetry = 2 * (size_t)junction.pose.turns + junction.pose.mirrored;
    RectList *patches =
        &footprints->patches[(junction.kind * CAP_SETS + capped) * SYMMETRIES + symmetry];
    if (patches->count == 0)
        *patches = compute_footprint(footprints->kit, junction, capped);
    return patches;
}
