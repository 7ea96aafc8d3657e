#include "tests/support/brute.h"
#include "tests/support/large_polygons.h"
#include "tests/support/polygons.h"
#include "tests/support/test.h"

static int64_t minimum_of(const char *picture, CoordList sides, Coord max_side) {
    Polygon polygon = sample_picture(picture);
    int64_t minimum = brute_minimum_with_sides(&polygon, sides, max_side);
    polygon_free(&polygon);
    return minimum;
}

TEST(brute_force_knows_small_minima) {
    CoordList any = {0}, two = {(Coord[]){2}, 1, 1};
    CHECK_EQUAL(minimum_of("#####/#####", any, 0), 3);
    CHECK_EQUAL(minimum_of("###/#.#/###", any, 0), 8);
    CHECK_EQUAL(minimum_of("###/###/###", any, 0), 1);
    CHECK_EQUAL(minimum_of("###/###/###", any, 1), 9);
    CHECK_EQUAL(minimum_of("###/###/###", two, 0), 4);
    CHECK_EQUAL(minimum_of("##./###", two, 0), BRUTE_NO_COVER);
}

TEST(a_picture_survives_the_round_trip) {
    Polygon polygon = sample_picture("##./#.#/###");
    char *text = sample_picture_text(&polygon);
    CHECK_TEXT(text, "##.\n#.#\n###\n");
    memory_free(text);
    polygon_free(&polygon);
}

TEST(moving_and_scaling_keep_the_minimum) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(30); round++) {
        Polygon polygon = sample_any(&random, 7);
        int64_t minimum = brute_minimum(&polygon);
        Count area = polygon_area(&polygon);
        sample_move(&polygon, sample_pose(&random));
        sample_scale(&polygon, 2);
        CHECK_EQUAL(polygon_area(&polygon), 4 * area);
        CHECK_EQUAL(brute_minimum(&polygon), minimum);
        polygon_free(&polygon);
    }
}

TEST(large_families_have_one_ring_of_the_size_asked_for) {
    const char *names[] = {"comb", "spiral", "staircase", "convex", "random"};
    Random random = {1};
    for (size_t i = 0; i < LENGTH_OF(names); i++)
        for (size_t vertices = 4; vertices < 2000; vertices *= 3) {
            Polygon polygon = sample_named(names[i], &random, vertices);
            CHECK_EQUAL(polygon.rings.count, 1);
            CHECK_THAT(coord_abs((Coord)polygon.points.count - (Coord)vertices) <= 4,
                       "%s has %zu vertices for %zu", names[i], polygon.points.count, vertices);
            polygon_free(&polygon);
        }
}
