/* The stages of the layout engine, and the effort that each gets. */
#include "reduce/layout/sketch.h"

static void lay_out_lone_part(const Formula *formula, Layout *layout) {
    static const Point corners[] = {{0, 0}, {3, 0}, {3, 3}, {0, 3}};
    if (formula->clauses.count > 0) {
        array_push(&layout->junctions, (Junction){0});
        return;
    }
    array_push(&layout->loops, (Loop){{0, LENGTH_OF(corners)}, 0});
    for (size_t at = 0; at < LENGTH_OF(corners); at++)
        array_push(&layout->points, corners[at]);
}

bool layout_connected(const Formula *formula, const Kit *kit, const Monitor *monitor,
                      Layout *layout, Error *error) {
    *layout = (Layout){0};
    if (formula->literals.count == 0) {
        lay_out_lone_part(formula, layout);
        return true;
    }
    Embedding embedding = {0};
    if (!monitor_allows(monitor, error) || !embed_formula(formula, &embedding, error))
        return false;
    Plane plane = plane_from_embedding(formula, &embedding);
    embedding_free(&embedding);
    Field field = field_compute(&plane);
    FittingList fittings = fittings_of_kit(kit);
    Brief brief = {formula, kit, &fittings, &plane, &field};
    Shape shape;
    bool done = shape_choose(brief, 0.1, &shape, error);
    if (done) {
        *layout = sketch_layout(brief, &shape, 20);
        shape_free(&shape);
    }
    array_free(&fittings);
    field_free(&field);
    plane_free(&plane);
    return done;
}
