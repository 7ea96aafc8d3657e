#include "solver/exchange/import.h"

#include <string.h>

#include "tests/support/polygons.h"
#include "tests/support/test.h"

/* A 5 by 2 rectangle has four maximal squares, and square i starts at x = i - 1. */
static bool parse(const char *text, Cover *cover, Error *error) {
    Polygon polygon = sample_picture("#####/#####");
    Input input = input_from_string("answer", text);
    AnswerClaim claim;
    bool ok = import_parse_with_claim(&input, &polygon, &(SolveOptions){0}, SCOPE_WHOLE, cover,
                                      &claim, error) &&
              answer_expect_solution(&claim, input.name, "cover", error);
    input_free(&input);
    polygon_free(&polygon);
    return ok;
}

static void check_gives_squares_1_2_4(const char *text) {
    Cover cover;
    Error error;
    CHECK_THAT(parse(text, &cover, &error), "%s in %s", error.message, text);
    char chosen[] = "....";
    for (size_t i = 0; i < cover.packs.count; i++)
        chosen[cover.packs.items[i].x] = '#';
    CHECK_THAT(strcmp(chosen, "##.#") == 0 && cover_square_count(&cover) == 3, "%s from %s", chosen,
               text);
    cover_free(&cover);
}

static void check_refused(const char *text, const char *message) {
    Cover cover;
    Error error;
    CHECK_THAT(!parse(text, &cover, &error), "accepted %s", text);
    CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(error.message, message);
    CHECK_EQUAL(cover.packs.count, 0);
}

TEST(solutions_of_lp_solvers_are_read) {
    check_gives_squares_1_2_4("Optimal - objective value 3.00000000\n"
                              "      0 x1    1    1\n      1 x2    0.99999999    1\n"
                              "      2 x3    2.2204460492503131e-16    1\n**    3 x4    1    1\n");
    check_gives_squares_1_2_4("Model status\nOptimal\n\n# Primal solution values\nFeasible\n"
                              "Objective 3\n# Columns 4\nx1 1\nx2 1\nx3 -0\nx4 1\n# Rows 1\nr0 1\n"
                              "\n# Dual solution values\nFeasible\n# Columns 4\nx1 0\nx3 0.5\n");
    check_gives_squares_1_2_4("Model status\nOptimal\n# Columns -3\nx1 1 0\nx2 1 1\nx4 1 3\n");
    check_gives_squares_1_2_4("Columns\n Index Status Lower Upper Primal Dual Type Name\n"
                              " 0    0 1 1   Integer x1\n 1 BS 0 1 1 0 Integer x2\n"
                              " 2    0 1 0   Integer x3\n 3 UB 0 1 1 0 Integer x4\n"
                              "Rows\n 0 1 inf 1 HiGHS_R0\n\nModel status: Optimal\n");
    check_gives_squares_1_2_4("# Objective value = 3\nx1 1\nx2 1\nx3 0\nx4 1");
}

TEST(v_lines_are_read_in_every_form_and_the_last_assignment_counts) {
    check_gives_squares_1_2_4("c solver\no 3\ns OPTIMUM FOUND\nv 1101\n");
    check_gives_squares_1_2_4("v 11\nv 01\n");
    check_gives_squares_1_2_4("o 4\nv 1111\no 3\nv 1101\ns OPTIMUM FOUND\n");
    check_gives_squares_1_2_4("s OPTIMUM FOUND\nv 1 2 -3 4\n");
    check_gives_squares_1_2_4("s SATISFIABLE\nv 1\nv 2 -3\nc between\nv 4 5 -6\nv 0\n");
    check_gives_squares_1_2_4("v 1 2 3 4 0\nv 1 2 4 0\n");
    check_gives_squares_1_2_4("c Answer: 1\nv x1 x2 x3 x4\nc Answer: 2\nv x1 x2\nv -x3 x4\no 3\n");
    check_gives_squares_1_2_4("\xEF\xBB\xBFs SATISFIABLE\r\nv 1\t2 -3 4 0\r\n");
}

TEST(hitting_sets_and_cover_files_are_read) {
    check_gives_squares_1_2_4("c a comment\n3\n4\n\nc another\n1\n2");
    check_gives_squares_1_2_4("c v 1 2\np cover 1 3\nr 0 0 2 1 1\nr 1 0 2 1 1\nr 3 0 2 1 1\n");
}

TEST(an_answer_without_a_cover_is_refused) {
    check_refused("c cadical\ns UNSATISFIABLE\n", "answer:2: the solver found no cover");
    check_refused("s UNKNOWN\n", "the solver found no cover: 's UNKNOWN'");
    check_refused("s SATISFIABLE\n", "answer:1: no 'v' lines");
    check_refused("Infeasible - objective value 0\n 0 x1 1 1\n", "answer:1: the solver found no");
    check_refused("Stopped on time (no integer solution - continuous used) - objective value 2\n",
                  "the solver found no cover");
    check_refused("Model status\nTime limit reached\n\n# Primal solution values\nNone\n",
                  "answer:2: the solver found no cover: 'Time limit reached'");
    check_refused("hello\n", "answer:1: expected the header 'p cover");
}

TEST(a_claim_without_a_cover_can_be_had_as_data) {
    Polygon polygon = sample_picture("###/###");
    Input input = input_from_string("answer", "Infeasible - objective value 2\n 0 x1 1 1\n");
    Cover cover;
    AnswerClaim claim;
    Error error;
    CHECK_OK(import_parse_with_claim(&input, &polygon, &(SolveOptions){0}, SCOPE_WHOLE, &cover,
                                     &claim, &error),
             error);
    CHECK(claim.status == ANSWER_INFEASIBLE && !claim.has_solution && !cover.packs.count);
    input_free(&input);
    polygon_free(&polygon);
}

TEST(a_damaged_answer_is_refused_by_its_line) {
    check_refused("x1 1\nx2 0.5\n", "answer:2: x2 has the value '0.5', which is neither 0 nor 1");
    check_refused("x1 nan\n", "neither 0 nor 1");
    check_refused("x1 1\nx2\n", "answer:2: x2 has no value");
    check_refused("x5 1\n", "the squares 1 to 4, and not '5'");
    check_refused("v 11011\n", "the string has 5 values, and the model 4 squares");
    check_refused("v 11\nv 2\n", "answer:2: expected a string of 0 and 1");
    check_refused("v 1 2 -1 0\n", "variable 1 is both true and false");
    check_refused("v 1 two\n", "'two' is not a literal");
    check_refused("v 1 99999999999999999999\n", "is not a literal");
    check_refused("v 1 0 2\n", "2 follows the 0");
    check_refused("3\n1\n2\n", "answer:1: the first line says 3 elements, but 2 follow");
    check_refused("2\n1\n1\n", "answer:3: variable 1 is listed twice");
    check_refused("1\n0\n", "'0' is no variable; they are numbered from 1 to 4");
    check_refused("2\n1 2\n", "answer:2: expected the number of one element");
}
