/* What a picture shows of the two kinds of crossover. */
#include <stdlib.h>

#include "picture/reduction/scene.h"

/* In blocks, between a crossover's parts and its outline. */
enum { OUTLINE_MARGIN = 3 };

/* The largest variable in each clause of a crossover is one of its inner variables. */
static int inner_variable(const Formula *formula, size_t clause) {
    int largest = 0;
    for (size_t i = 0; i < formula->clauses.items[clause].count; i++)
        largest = (int)coord_max(largest, abs(formula_clause(formula, clause)[i]));
    return largest;
}

/* The inner variables of one crossover are all defined from the two signals that cross there. NULL
 * if the clause has no added variable. */
static const int *signals_of(const PlanarFormula *planar, size_t clause) {
    int added = inner_variable(&planar->formula, clause) - planar->source_variables;
    return added > 0 ? planar->definitions.items[added - 1].inputs : NULL;
}

static bool are_same_signals(const int *first, const int *second) {
    return second && first[0] == second[0] && first[1] == second[1];
}

static Rect box_with_margin(Scene *scene, Part part) {
    part_rects(&scene->index, part, &scene->index.scratch);
    return rect_grown(rects_hull(&scene->index.scratch), OUTLINE_MARGIN);
}

/* Each junction, with its inner loop and the wire from there. */
static Polygon outline_of(Scene *scene, ClauseCrossover crossover) {
    const Formula *formula = &scene->reduction->planar.formula;
    SCRATCH RectList boxes = {0};
    for (uint32_t i = 0; i < crossover.clause_count; i++) {
        uint32_t clause = crossover.first_clause + i;
        Clause wires = formula->clauses.items[clause];
        int inner = inner_variable(formula, clause);
        array_push(&boxes, box_with_margin(scene, (Part){PART_JUNCTION, clause}));
        array_push(&boxes, box_with_margin(scene, (Part){PART_LOOP, (uint32_t)inner - 1}));
        for (size_t wire = wires.first; wire < wires.first + wires.count; wire++)
            if (abs(formula->literals.items[wire]) == inner)
                array_push(&boxes, box_with_margin(scene, (Part){PART_WIRE, (uint32_t)wire}));
    }
    scene->bounds = rect_hull(scene->bounds, rects_hull(&boxes));
    return polygon_from_rects(boxes.items, boxes.count);
}

/* The crossovers' clauses end the formula. A manifest keeps no more of them than their number, so
 * they are told apart by their definitions, from the last to the first. */
void scene_find_crossovers(Scene *scene) {
    const PlanarFormula *planar = &scene->reduction->planar;
    size_t count = planar_has_gadgets(planar) ? 0 : planar->crossovers;
    uint32_t first = (uint32_t)planar->formula.clauses.count;
    while (scene->crossovers.count < count && first > 0 && signals_of(planar, first - 1)) {
        uint32_t end = first;
        const int *signals = signals_of(planar, end - 1);
        while (first > 0 && are_same_signals(signals, signals_of(planar, first - 1)))
            first--;
        ClauseCrossover crossover = {.first_clause = first, .clause_count = end - first};
        crossover.outline = outline_of(scene, crossover);
        array_push(&scene->crossovers, crossover);
    }
}

/* Those whose centre is less than a block from the line between the two links of the signal. */
RectList crossover_signal_blocks(const Gadget *gadget, int port) {
    Point from = gadget->ports[port].link, to = gadget->ports[(port + 2) % CROSSOVER_PORTS].link;
    double dx = (double)(to.x - from.x), dy = (double)(to.y - from.y);
    RectList blocks = {0};
    for (Coord y = 0; y < gadget->height; y++)
        for (Coord x = 0; x < gadget->width; x++) {
            double cross = dx * ((double)(y - from.y) + 0.5) - dy * ((double)(x - from.x) + 0.5);
            if (gadget_mark(gadget, (Point){x, y}) == '#' && cross * cross < dx * dx + dy * dy)
                array_push(&blocks, square_rect((Square){x, y, 1}));
        }
    return blocks;
}
