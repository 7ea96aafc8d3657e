#include "solver/holefree/chordal.h"

#include <string.h>

#include "solver/block_rows.h"
#include "tests/support/brute.h"
#include "tests/support/polygons.h"
#include "tests/support/test.h"

/* In a forest, the nodes of a set are connected when exactly one has its parent outside it. */
static void check_squares_over_block_are_connected(SquareList squares, CliqueTree tree,
                                                   Point block) {
    size_t holders = 0, tops = 0;
    for (size_t i = 0; i < tree.count; i++) {
        TreeNode node = tree.items[i];
        if (!rect_holds_block(square_rect(squares.items[node.square]), block))
            continue;
        holders++;
        tops += node.parent == node.square ||
                !rect_holds_block(square_rect(squares.items[node.parent]), block);
    }
    CHECK_EQUAL(tops, holders > 0);
}

TEST(the_maximal_squares_form_a_clique_tree_so_the_graph_is_chordal) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(60); round++) {
        Polygon polygon = sample_hole_free(&random, 10);
        sample_stretch(&polygon, &random, random_between(&random, 1, 4));
        BlockRows rows = block_rows_create(&polygon, &(SolveOptions){0});
        SquareList squares = rows.squares;
        SquareList expected = brute_maximal_squares(&polygon);
        CHECK_EQUAL(squares.count, expected.count);
        CHECK(memcmp(squares.items, expected.items, squares.count * sizeof(Square)) == 0);
        CliqueTree tree = clique_tree_build(&squares);
        CHECK_EQUAL(tree.count, squares.count);
        Rect box = polygon_bounds(&polygon);
        for (Coord y = box.y0; y < box.y1; y++)
            for (Coord x = box.x0; x < box.x1; x++)
                check_squares_over_block_are_connected(squares, tree, (Point){x, y});
        array_free(&tree);
        array_free(&expected);
        block_rows_free(&rows);
        polygon_free(&polygon);
    }
}

TEST(witnesses_stay_independent_when_scaled_back) {
    Random random = {2};
    for (size_t round = 0; round < test_rounds(60); round++) {
        Polygon polygon = sample_hole_free(&random, 9);
        sample_scale(&polygon, random_between(&random, 1, 4));
        sample_move(&polygon, sample_pose(&random));
        Solution solution;
        Error error;
        CHECK_OK(chordal_cover(&polygon, &(SolveOptions){0}, &solution, &error), error);
        CHECK(brute_squares_are_valid(&polygon, &solution.cover));
        CHECK(brute_witnesses_are_valid(&polygon, &solution.cover));
        CHECK_EQUAL(cover_witness_count(&solution.cover), cover_square_count(&solution.cover));
        cover_free(&solution.cover);
        polygon_free(&polygon);
    }
}

/* Its overlapping pairs take several batches. */
TEST(a_wide_corridor_is_a_few_recpacks) {
    Polygon polygon = polygon_from_rects(&(Rect){0, 0, 101, 3000}, 1);
    Solution solution;
    Error error;
    CHECK_OK(chordal_cover(&polygon, &(SolveOptions){0}, &solution, &error), error);
    CHECK_EQUAL(cover_square_count(&solution.cover), 30);
    CHECK_EQUAL(solution.lower_bound, 30);
    CHECK(solution.cover.packs.count <= 2 && solution.cover.witnesses.count <= 2);
    cover_free(&solution.cover);
    polygon_free(&polygon);
}

TEST(thin_upright_corridors_are_recpacks_too) {
    Polygon polygon = sample_picture("#.#/#.#/#.#/#.#/###");
    Solution solution;
    Error error;
    CHECK_OK(chordal_cover(&polygon, &(SolveOptions){0}, &solution, &error), error);
    CHECK_EQUAL(solution.cover.packs.count, 3);
    CHECK_EQUAL(solution.cover.witnesses.count, 3);
    cover_free(&solution.cover);
    polygon_free(&polygon);
}

TEST(chordal_refuses_too_many_blocks) {
    Polygon strip = polygon_from_rects(&(Rect){0, 0, 1000000000000000, 3}, 1);
    Solution solution;
    Error error;
    CHECK(!chordal_cover(&strip, &(SolveOptions){0}, &solution, &error));
    CHECK_EQUAL(error.status, STATUS_LIMIT);
    CHECK_CONTAINS(error.message, "at most 5000000 blocks, and this needs 3000000000000000");
    polygon_free(&strip);
}
