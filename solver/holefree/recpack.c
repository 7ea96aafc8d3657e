#include "solver/holefree/recpack.h"

#include "solver/holefree/corner_square.h"
#include "solver/holefree/recpack_partial.h"

static void add_with_recpacks(PartialSolution *partial, Square seed) {
    partial_add(partial, square_rect(seed));
    for (int turns = 0; turns < 4; turns++) {
        Rect pack = partial_generate_recpack(partial, seed, turns);
        if (!rect_is_empty(pack))
            partial_add(partial, pack);
    }
}

/* The block at a convex vertex is simplicial, so its square is unambiguous without a check. */
static void add_maximal_corner_squares(PartialSolution *partial) {
    const Polygon *polygon = partial->polygon;
    for (size_t vertex = 0; vertex < polygon->points.count; vertex++) {
        if (monitor_stopped(partial->monitor))
            return;
        if (!polygon_is_convex_at(polygon, polygon->rings.items[0], vertex))
            continue;
        Square square = corner_square_of_vertex(polygon, vertex);
        if (!partial_covers_rect(partial, square_rect(square)))
            add_with_recpacks(partial, square);
    }
}

/* The newest candidates lie by the latest rec-pack, where the next square is most likely. */
static bool add_unambiguous_square(PartialSolution *partial, Error *error) {
    const SquareList *candidates = &partial->candidates.squares;
    for (size_t i = candidates->count; i-- > 0 && !monitor_stopped(partial->monitor);) {
        if (partial_is_unambiguous(partial, candidates->items[i])) {
            add_with_recpacks(partial, candidates->items[i]);
            return true;
        }
    }
    return monitor_allows(partial->monitor, error) &&
           error_set(error, STATUS_CHECK_FAILED, "recpack found no unambiguous square");
}

bool recpack_extend(const Polygon *component, const SquareList *placed, const Monitor *monitor,
                    Cover *cover, Error *error) {
    if (component->points.count > RECPACK_VERTEX_LIMIT)
        return error_set(error, STATUS_LIMIT,
                         "recpack takes at most %d vertices at once, and this needs %zu; "
                         "use --algorithm peel",
                         RECPACK_VERTEX_LIMIT, component->points.count);
    PartialSolution partial = partial_create(component, monitor);
    for (size_t i = 0; i < placed->count; i++)
        partial_add(&partial, square_rect(placed->items[i]));
    add_maximal_corner_squares(&partial);
    bool ok = true;
    while (ok && !partial_covers_polygon(&partial)) {
        monitor_note(monitor, NOTE_PROGRESS, "recpack: %zu rec-packs", partial.packs.count);
        ok = add_unambiguous_square(&partial, error);
    }
    ok = ok && monitor_allows(monitor, error);
    for (size_t i = placed->count; ok && i < partial.packs.count; i++)
        array_push(&cover->packs, recpack_filling(partial.packs.items[i]));
    partial_free(&partial);
    return ok;
}

bool recpack_cover(const Polygon *component, const Monitor *monitor, Solution *solution,
                   Error *error) {
    *solution = (Solution){.algorithm = ALGORITHM_RECPACK};
    if (!recpack_extend(component, &(SquareList){0}, monitor, &solution->cover, error))
        return false;
    solution->lower_bound = cover_square_count(&solution->cover);
    return true;
}
