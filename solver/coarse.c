#include "solver/coarse.h"

Coarse coarse_create(const Polygon *polygon, const SolveOptions *options) {
    Point origin = polygon->points.items[0];
    Coord step = options->max_side;
    for (size_t i = 0; i < options->sides.count; i++)
        step = coord_gcd(options->sides.items[i], step);
    for (size_t i = 0; step != 1 && i < polygon->points.count; i++) {
        step = coord_gcd(polygon->points.items[i].x - origin.x, step);
        step = coord_gcd(polygon->points.items[i].y - origin.y, step);
    }
    if (step == 1)
        return (Coarse){{0, 0}, 1, *polygon, *options};
    Coarse coarse = {origin, step, *polygon, *options};
    coarse.polygon.points = (PointList){0};
    for (size_t i = 0; i < polygon->points.count; i++) {
        Point offset = point_moved(polygon->points.items[i], origin, -1);
        array_push(&coarse.polygon.points, (Point){offset.x / step, offset.y / step});
    }
    coarse.options.max_side /= step;
    coarse.options.sides = (CoordList){0};
    for (size_t i = 0; i < options->sides.count; i++)
        array_push(&coarse.options.sides, options->sides.items[i] / step);
    return coarse;
}

/* The point of the original that (x, y) stands for. */
static Point coarse_point(const Coarse *coarse, Coord x, Coord y) {
    return point_moved(coarse->origin, (Point){x, y}, coarse->step);
}

bool coarse_refuse_block(const Coarse *coarse, Point block, Error *error) {
    return sides_refuse_block(&coarse->polygon, coarse_point(coarse, block.x, block.y), error);
}

/* Scales back a corner, and the side or step that goes with it. */
static void scale_back(const Coarse *coarse, Coord *x, Coord *y, Coord *length) {
    Point corner = coarse_point(coarse, *x, *y);
    *x = corner.x;
    *y = corner.y;
    *length *= coarse->step;
}

void coarse_finish(Coarse *coarse, Solution *solution) {
    if (coarse->step == 1)
        return;
    Cover *cover = &solution->cover;
    for (size_t i = 0; i < cover->packs.count; i++) {
        RecPack *pack = &cover->packs.items[i];
        scale_back(coarse, &pack->x, &pack->y, &pack->side);
    }
    for (size_t i = 0; i < cover->witnesses.count; i++) {
        WitnessRun *run = &cover->witnesses.items[i];
        scale_back(coarse, &run->x, &run->y, &run->step);
    }
    ProofRecord *record = &solution->record;
    for (size_t i = 0; i < record->blocks.count; i++) {
        Point *block = &record->blocks.items[i];
        *block = coarse_point(coarse, block->x, block->y);
    }
    for (size_t i = 0; i < record->squares.count; i++) {
        Square *square = &record->squares.items[i];
        scale_back(coarse, &square->x, &square->y, &square->side);
    }
    array_free(&coarse->polygon.points);
    array_free(&coarse->options.sides);
}
