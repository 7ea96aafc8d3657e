#include "base/array.h"
#include "tests/support/reading.h"
#include "tests/support/test.h"

TEST(every_print_of_a_box_gives_the_box) {
    static const char *const prints[] = {
        "[(0, 0), (4, 0), (4, 2), (0, 2)]",
        "((0.0, 0.0), (4.0, 0.0),\n (4.0, 2.0), (0.0, 2.0))",
        "(0,0), (4,0), (4,2), (0,2)",
        "# a box\npoints = [\n    [0, 0],  # first\n    [4, 0],\n    [4, 2],\n    [0, 2],\n]\n",
        "points = [(0, 0),\n (4, 0),\n (4, 2),\n (0, 2)]",
        "[[0. 0.]\n [4. 0.]\n [4. 2.]\n [0. 2.]]",
        "[[0, 0, null], [4, 0, NaN], [4, 2, 1], [0, 2, 1]]",
        "Polygon([(0, 0), (4, 0), (4, 2), (0, 2)])",
        "[(np.int64(0), np.int64(0)), (np.int64(4), 0), Point(4, 2), (0, 2)]",
        "[[[0,0]],[[0,2]],[[4,2]],[[4,0]]]",
        "[[[0 0]]\n\n [[0 2]]\n\n [[4 2]]\n\n [[4 0]]]\n",
        "(array([[[0, 0]],\n\n [[0, 2]],\n\n [[4, 2]],\n\n [[4, 0]]], dtype=int32),)",
    };
    for (size_t i = 0; i < LENGTH_OF(prints); i++)
        check_reads_as(prints[i], "POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))");
}

TEST(further_rings_are_holes_but_contours_are_shells) {
    check_reads_as("[[(0, 0), (3, 0), (3, 3), (0, 3)], [(1, 1), (2, 1), (2, 2), (1, 2)]]",
                   "POLYGON ((0 0, 3 0, 3 3, 0 3, 0 0), (2 1, 1 1, 1 2, 2 2, 2 1))");
    const char *two = "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 1, 0 0)), ((2 0, 3 0, 3 1, 2 1, 2 0)))";
    check_reads_as("[[[[0,0]],[[0,1]],[[1,1]],[[1,0]]], [[[2,0]],[[2,1]],[[3,1]],[[3,0]]]]", two);
    check_reads_as("[[[[0,0],[0,1],[1,1],[1,0]]], [[[2,0],[2,1],[3,1],[3,0]]]]", two);
    check_reads_as("[[0,0],[0,1],[1,1],[1,0]]\n[[2,0],[2,1],[3,1],[3,0]]\n", two);
}

TEST(damaged_lists_are_refused_with_the_cause) {
    static const char *const cases[][2] = {
        {"[[0 0]\n [4 0]\n ...\n [0 2]]", "in:3: the text is cut off"},
        {"[(0, 0), (4, 0),\n(4, 2), (0, 2)", "in:2: expected a number, a list, or the bracket"},
        {"[(0, 0), (4, 0), 4, 2, (0, 2)]", "nested like the first"},
        {"[(0, 0), (4, 0), (4,), (0, 2)]", "expected a point with x and y"},
        {"[(0, 0), (4, 0),\n(3, 2), (0, 2)]", "in:2: the edge from (4, 0) to (3, 2) is slanted"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        check_refused(cases[i][0], STATUS_BAD_INPUT, cases[i][1]);
}
