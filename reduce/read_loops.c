/* The value of each loop in a cover, from one probe: the free square after its first corner. In a
 * cover of target size that very square is there, or the loop has the other colour. */
#include "reduce/reduction.h"

#include "reduce/corridor.h"

/* The lower left corner of a probe, as a row and a place in it; or the same for columns. */
typedef struct {
    Coord line, along;
    size_t loop;
} Probe;

static int compare_probes(const void *first, const void *second) {
    const Probe *a = first;
    const Probe *b = second;
    return a->line != b->line ? coord_order(a->line, b->line) : coord_order(a->along, b->along);
}

static Point probe_centre(const Layout *layout, size_t loop) {
    Path path = layout->loops.items[loop].path;
    return point_moved(path_point(layout, path, 0), path_step(layout, path, 0), 1);
}

static void mark_probes(const Layout *layout, const Cover *cover, bool in_columns, bool *present) {
    size_t count = layout->loops.count;
    SCRATCH Probe *probes = memory_alloc(count, sizeof *probes);
    for (size_t loop = 0; loop < count; loop++) {
        Point at = point_moved(probe_centre(layout, loop), (Point){1, 1}, -1);
        probes[loop] = in_columns ? (Probe){at.x, at.y, loop} : (Probe){at.y, at.x, loop};
    }
    array_sort_items(probes, count, sizeof *probes, compare_probes);
    for (size_t i = 0; i < cover->packs.count; i++) {
        RecPack pack = cover->packs.items[i];
        if (pack.side != 2 || (pack.up > 1) != in_columns)
            continue;
        Probe start = in_columns ? (Probe){pack.x, pack.y, 0} : (Probe){pack.y, pack.x, 0};
        Probe end = {start.line, start.along + 2 * pack.across * pack.up, 0};
        for (size_t at = bisect_items(probes, count, sizeof start, &start, compare_probes);
             at < count && compare_probes(&probes[at], &end) < 0; at++)
            present[probes[at].loop] |= (probes[at].along - start.along) % 2 == 0;
    }
}

bool *reduction_read_loops(const Reduction *reduction, const Cover *cover) {
    const Layout *layout = &reduction->layout;
    bool *assignment = memory_alloc(layout->loops.count + 1, sizeof *assignment);
    bool *present = assignment + 1;
    mark_probes(layout, cover, false, present);
    mark_probes(layout, cover, true, present);
    for (size_t i = 0; i < layout->loops.count; i++) {
        Loop loop = layout->loops.items[i];
        int colour = corridor_colour(probe_centre(layout, i), path_step(layout, loop.path, 0));
        assignment[i + 1] = present[i] == (colour == loop.true_colour);
    }
    return assignment;
}
