/* V, W and the target by closed form. docs/gadgets.md derives them. */
#include "reduce/reduction.h"

#include "reduce/corridor.h"

/* Between two crossings at distance d lie d - 1 free squares, and a cover takes every other one.
 * A tap trades a square of the loop for its root, and a wire trades its root for its link. */
static int64_t half_of_free_squares(const Layout *layout, Path path, size_t sides) {
    int64_t squares = 0;
    for (size_t i = 0; i < sides; i++)
        squares +=
            corridor_length(path_point(layout, path, i), path_point(layout, path, i + 1)) - 1;
    return squares / 2;
}

Counts reduction_counts(Parts parts) {
    const Layout *layout = parts.layout;
    int64_t taps = (int64_t)layout->wires.count;
    int64_t junctions = (int64_t)layout->junctions.count;
    int64_t caps = JUNCTION_PORTS * junctions - taps;
    Counts counts = {.V = taps, .W = caps, .j = junctions};
    for (size_t i = 0; i < layout->loops.count; i++) {
        Path path = layout->loops.items[i].path;
        counts.V += half_of_free_squares(layout, path, path.count) + 2 * (int64_t)path.count;
    }
    for (size_t i = 0; i < layout->wires.count; i++) {
        Path path = layout->wires.items[i].path;
        counts.W +=
            half_of_free_squares(layout, path, path.count - 1) + 2 * ((int64_t)path.count - 2);
    }
    counts.W += (int64_t)cover_square_count(&(Cover){.packs = layout->bridges});
    counts.target = counts.V + counts.W + counts.j * parts.kit->junction_cost;
    return counts;
}
