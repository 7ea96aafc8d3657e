#include "solver/holefree/knobs.h"

#include "solver/holefree/corner_square.h"
#include "solver/holefree/knobs_split.h"
#include "solver/holefree/recpack.h"

/* Any non-knob convex vertex will do. One far from the last cut tends to halve the piece. */
static bool find_non_knob_convex(const KnobsPiece *piece, size_t *vertex) {
    size_t count = piece->polygon.points.count;
    for (size_t i = 0; i < count; i++) {
        *vertex = (count / 3 + i) % count;
        if (piece_is_non_knob_convex(piece, *vertex))
            return true;
    }
    return false;
}

/* Each separating square is in the cover once, so a leaf takes its own as given. That stands for
 * the paper's subtraction of |Q| - 1. */
static bool cover_leaf(const KnobsPiece *leaf, const Monitor *monitor, Cover *cover, Error *error) {
    SquareList placed = {0};
    for (size_t vertex = 0; vertex < leaf->is_placed.count; vertex++)
        if (leaf->is_placed.items[vertex])
            array_push(&placed, corner_square_of_vertex(&leaf->polygon, vertex));
    bool ok = recpack_extend(&leaf->polygon, &placed, monitor, cover, error);
    array_free(&placed);
    return ok;
}

bool knobs_cover(const Polygon *component, const Monitor *monitor, Solution *solution,
                 Error *error) {
    *solution = (Solution){.algorithm = ALGORITHM_KNOBS};
    KnobsPieceList pending = {0};
    array_push(&pending, piece_create(component));
    bool ok = true;
    while (pending.count) {
        KnobsPiece piece = array_pop(&pending);
        size_t vertex;
        ok = ok && monitor_allows(monitor, error);
        if (ok && find_non_knob_convex(&piece, &vertex))
            cover_add_square(&solution->cover, piece_split(&piece, vertex, &pending));
        else if (ok)
            ok = cover_leaf(&piece, monitor, &solution->cover, error);
        piece_free(&piece);
    }
    array_free(&pending);
    if (!ok)
        cover_free(&solution->cover);
    solution->lower_bound = cover_square_count(&solution->cover);
    return ok;
}
