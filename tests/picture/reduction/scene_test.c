#include "picture/reduction/scene.h"

#include "check/check.h"
#include "picture/page.h"
#include "reduce/answers.h"
#include "solver/solve.h"
#include "tests/support/formulas.h"
#include "tests/support/reductions.h"
#include "tests/support/test.h"

static const char *const kits[] = {"paper", "compact", "1988"};

static Reduction random_reduction(Random *random, const char *kit) {
    Formula formula = seeded_random_planar(1 + random_below(random, 20), 2.5, SIGNS_RANDOM, random);
    Reduction reduction;
    Error error;
    CHECK_OK(reduction_build(&formula, (ReductionOptions){.kit = kit}, &reduction, &error), error);
    formula_free(&formula);
    return reduction;
}

static Count total_excess(const Scene *scene) {
    Count total = 0;
    for (PartKind kind = 0; kind < PART_KINDS; kind++)
        for (Part part = {kind, 0}; part.index < part_count(&scene->index, kind); part.index++)
            total += scene_excess(scene, part);
    return total;
}

static void check_tones(const Scene *scene, const bool *assignment) {
    const Formula *formula = &scene->reduction->planar.formula;
    for (uint32_t loop = 0; loop < (uint32_t)formula->variable_count; loop++)
        CHECK_EQUAL(scene_tone(scene, (Part){PART_LOOP, loop}),
                    assignment[loop + 1] ? TONE_LOOP : TONE_LOOP_FALSE);
    const Netlist *netlist = &scene->reduction->planar.netlist;
    for (uint32_t wire = 0; wire < netlist->wires.count; wire++)
        CHECK_EQUAL(scene_tone(scene, (Part){PART_WIRE, wire}) == TONE_WIRE,
                    literal_is_true(netlist->wires.items[wire].literal, assignment));
    for (uint32_t clause = 0; clause < formula->clauses.count; clause++)
        CHECK_EQUAL(scene_tone(scene, (Part){PART_JUNCTION, clause}) == TONE_JUNCTION,
                    formula_clause_is_true(formula, clause, assignment));
}

TEST(the_cover_of_an_assignment_shows_that_assignment) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(15); round++) {
        Reduction reduction = random_reduction(&random, kits[round % LENGTH_OF(kits)]);
        bool *assignment = seeded_random_assignment(&reduction.source, &random);
        Cover cover = answers_encode(&reduction, assignment);
        Scene scene = scene_new(&reduction, &cover, true);
        check_tones(&scene, assignment);
        CHECK_EQUAL(total_excess(&scene), cover_square_count(&cover) - reduction.counts.target);
        scene_free(&scene);
        cover_free(&cover);
        memory_free(assignment);
        reduction_free(&reduction);
    }
}

TEST(the_clauses_of_crossovers_are_found_without_their_lines) {
    Random random = {5};
    for (size_t round = 0; round < test_rounds(12); round++) {
        SCOPED(formula_free) Formula formula = seeded_uniform(6, 6, 2, 5, &random);
        for (size_t i = 0; i < formula.clauses.count; i++)
            formula.clauses.items[i].line = i + 1;
        SCOPED(reduction_free) Reduction reduction = reduction_of_formula(&formula, "compact");
        SCOPED(scene_free) Scene scene = scene_new(&reduction, NULL, true);
        CHECK_EQUAL(scene.crossovers.count, reduction.planar.crossovers);
        const Formula *planar = &reduction.planar.formula;
        for (size_t i = 0; i < planar->clauses.count; i++)
            CHECK_EQUAL(scene_clause_tone(&scene, i) == TONE_CROSSOVER,
                        planar->clauses.items[i].line == 0);
    }
}

/* Forks and crossovers may lie within the box around a junction, and still pay for themselves. */
TEST(with_crossover_gadgets_only_false_clauses_have_an_excess) {
    Random random = {4};
    for (size_t round = 0; round < test_rounds(4); round++) {
        SCOPED(formula_free) Formula formula = seeded_uniform(8, 26, 3, 3, &random);
        ReductionOptions options = {.kit = kits[round % 2], .planar.crossover = CROSSOVER_GADGET};
        SCOPED(reduction_free) Reduction reduction = {0};
        Error error;
        CHECK_OK(reduction_build(&formula, options, &reduction, &error), error);
        SCRATCH bool *assignment = seeded_random_assignment(&reduction.source, &random);
        SCOPED(cover_free) Cover cover = answers_encode(&reduction, assignment);
        SCOPED(scene_free) Scene scene = scene_new(&reduction, &cover, true);
        check_tones(&scene, assignment);
        CHECK(part_count(&scene.index, PART_RELAY) > 0);
        for (PartKind kind = 0; kind < PART_JUNCTION; kind++)
            for (Part part = {kind, 0}; part.index < part_count(&scene.index, kind); part.index++)
                CHECK_EQUAL(scene_excess(&scene, part), 0);
    }
}

TEST(any_minimum_cover_of_a_satisfiable_formula_shows_a_model) {
    Random random = {4};
    for (size_t round = 0; round < test_rounds(6); round++) {
        Formula formula = seeded_grid(10, SIGNS_PLANTED, &random);
        Reduction reduction;
        Solution solution;
        Error error;
        CHECK_OK(reduction_build(&formula, (ReductionOptions){.kit = kits[round % 2]}, &reduction,
                                 &error),
                 error);
        CHECK_OK(solve_polygon(&reduction.polygon, &(SolveOptions){0}, &solution, &error), error);
        Scene scene = scene_new(&reduction, &solution.cover, true);
        CHECK_EQUAL(formula_false_clauses(&formula, scene.states.assignment), 0);
        check_tones(&scene, scene.states.assignment);
        scene_free(&scene);
        cover_free(&solution.cover);
        reduction_free(&reduction);
        formula_free(&formula);
    }
}

/* Rows of unit squares, which run through loops, wires and junctions alike. */
static Cover cover_of_blocks(const Polygon *polygon) {
    RectList rects = polygon_to_rects(polygon);
    Cover cover = {0};
    for (size_t i = 0; i < rects.count; i++)
        for (Rect row = rects.items[i]; row.y0 < row.y1; row.y0++)
            array_push(&cover.packs, (RecPack){row.x0, row.y0, 1, row.x1 - row.x0, 1});
    array_free(&rects);
    return cover;
}

TEST(each_part_pays_for_its_own_blocks_in_the_worst_cover) {
    Random random = {2};
    for (size_t round = 0; round < test_rounds(4); round++) {
        Reduction reduction = random_reduction(&random, kits[round % 2]);
        Cover cover = cover_of_blocks(&reduction.polygon), none = {0};
        Scene scene = scene_new(&reduction, &cover, true),
              bare = scene_new(&reduction, &none, true);
        RectList rects = {0};
        for (PartKind kind = 0; kind < PART_KINDS; kind++)
            for (Part part = {kind, 0}; part.index < part_count(&scene.index, kind); part.index++) {
                Count area = 0;
                part_rects(&scene.index, part, &rects);
                for (size_t i = 0; i < rects.count; i++)
                    area += rect_area(rects.items[i]);
                CHECK_EQUAL(scene_excess(&scene, part) - scene_excess(&bare, part), area);
            }
        CHECK_EQUAL(total_excess(&bare), -reduction.counts.target);
        array_free(&rects);
        scene_free(&scene);
        scene_free(&bare);
        cover_free(&cover);
        reduction_free(&reduction);
    }
}

/* A solver may pay for a false clause in its wire, and then the junction takes only 28. */
TEST(a_square_too_many_is_shown_where_it_is) {
    Formula formula = {0};
    formula_add_clause(&formula, (int[]){1}, 1, 1);
    Reduction reduction;
    Error error;
    CHECK_OK(reduction_build(&formula, (ReductionOptions){.kit = "paper"}, &reduction, &error),
             error);
    Parts parts = reduction_parts(&reduction);
    Taps taps = taps_of_loops(parts);
    Cover cover = {0};
    PackLists lists = {&cover.packs, &cover.packs, NULL};
    encode_loop(parts, &taps, 0, false, lists);
    encode_wire(parts, 0, false, lists);
    encode_gate(parts, 0, encode_gate_state(parts, 0, (bool[]){false, true}), lists);
    Point link = parts_port(parts, 0, reduction.layout.wires.items[0].port).link;
    cover_add_square(&cover, (Square){link.x - 1, link.y - 1, 2});
    CHECK_OK(check_squares(&reduction.polygon, &cover, &error), error);

    Scene scene = scene_new(&reduction, &cover, false);
    labels_place(&scene);
    CHECK_TEXT(scene_label_text(&scene, (Part){PART_LOOP, 0}, 0, 3).text, "x1 = 0");
    CHECK_TEXT(array_last(&scene.labels).text.text, "+1");
    CHECK_EQUAL(scene_tone(&scene, (Part){PART_WIRE, 0}), TONE_WIRE);
    CHECK_EQUAL(scene_tone(&scene, (Part){PART_JUNCTION, 0}), TONE_JUNCTION);
    CHECK_EQUAL(scene.labels.count, 3);
    scene_free(&scene);
    cover_free(&cover);
    lists_free(&taps);
    reduction_free(&reduction);
    formula_free(&formula);
}

/* In tenths of a block, as a plate is a little larger than its label's box. */
static Rect in_tenths(Rect rect, Coord margin) {
    return rect_grown((Rect){10 * rect.x0, 10 * rect.y0, 10 * rect.x1, 10 * rect.y1}, margin);
}

static void check_text_fits(Label label) {
    const char *lines[LABEL_LINE_LIMIT];
    size_t count = label_split_lines(&label.text, lines);
    for (size_t i = 0; i < count; i++)
        CHECK(page_text_width(lines[i], label.part.kind == PART_LOOP) * label.font_size <=
              (double)(label.box.x1 - label.box.x0));
    CHECK(0.95 * (double)count * label.font_size <= (double)(label.box.y1 - label.box.y0) + 1e-9);
}

/* Against the assembled polygon, and so without the index that placed them. */
static void check_marks_are_clear(const Scene *scene) {
    RectList blocks = polygon_to_rects(&scene->reduction->polygon), marks = {0};
    for (size_t i = 0; i < scene->labels.count; i++) {
        Label label = scene->labels.items[i];
        check_text_fits(label);
        CHECK(rect_holds_rect(scene->bounds, label.box));
        array_push(&marks, in_tenths(label.box, label.has_plate ? 4 : 0));
    }
    for (size_t i = 0; i < scene->rings.count; i++) {
        Point block = scene->rings.items[i].block;
        array_push(&marks, in_tenths(square_rect((Square){block.x, block.y, 1}), 0));
    }
    for (size_t i = 0; i < marks.count; i++) {
        size_t overlaps = 0;
        for (size_t b = 0; b < blocks.count; b++)
            overlaps += rects_overlap(marks.items[i], in_tenths(blocks.items[b], 0));
        for (size_t other = 0; other < i; other++)
            overlaps += rects_overlap(marks.items[i], marks.items[other]);
        CHECK_EQUAL(overlaps, 0);
    }
    array_free(&marks);
    array_free(&blocks);
}

static void check_all_are_marked(const Scene *scene) {
    const Layout *layout = &scene->reduction->layout;
    const IntList *literals = &scene->reduction->planar.formula.literals;
    size_t negated = 0;
    for (size_t i = 0; i < literals->count; i++)
        negated += literals->items[i] < 0;
    CHECK_EQUAL(scene->rings.count, negated);
    CHECK_EQUAL(scene->labels.count, layout->loops.count + layout->gates.count);
}

/* Bare, as the viewer labels it, and with the false clauses of a cover. */
TEST(no_label_or_ring_covers_a_part_or_another_one) {
    Random random = {3};
    for (size_t round = 0; round < test_rounds(60); round++) {
        const char *kit = kits[round % LENGTH_OF(kits)];
        Formula formula = round % 10 == 0 ? seeded_uniform(4, 5, 1, 4, &random)
                                          : seeded_random_planar(1 + random_below(&random, 14), 2.5,
                                                                 SIGNS_RANDOM, &random);
        Reduction reduction = reduction_of_formula(&formula, kit);
        bool *assignment = seeded_random_assignment(&reduction.source, &random);
        Cover cover = answers_encode(&reduction, assignment);
        for (int way = 0; way < 3; way++) {
            Scene scene = scene_new(&reduction, way == 2 ? &cover : NULL, false);
            scene.labels_all_costs = way == 1;
            labels_place(&scene);
            check_marks_are_clear(&scene);
            check_all_are_marked(&scene);
            scene_free(&scene);
        }
        cover_free(&cover);
        memory_free(assignment);
        reduction_free(&reduction);
        formula_free(&formula);
    }
}
