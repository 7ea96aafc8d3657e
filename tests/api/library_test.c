#include "api/cnf2poly.h"

#include <string.h>

#include "base/memory.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

static cnf2poly_reduction *reduce(const char *dimacs, cnf2poly_error *error) {
    return cnf2poly_reduce(dimacs, strlen(dimacs), NULL, error);
}

static cnf2poly_polygon *parse_polygon(const char *text) {
    cnf2poly_error error;
    cnf2poly_polygon *polygon = cnf2poly_polygon_parse(text, strlen(text), &error);
    CHECK_OK(polygon, error);
    return polygon;
}

TEST(an_unsatisfiable_formula_needs_more_than_the_target) {
    cnf2poly_error error;
    cnf2poly_reduction *reduction = reduce("p cnf 2 2\n2 0\n-2 0\n", &error);
    CHECK_OK(reduction, error);
    CHECK_EQUAL(cnf2poly_reduction_variables(reduction), 2);
    cnf2poly_cover *cover = cnf2poly_solve(cnf2poly_reduction_polygon(reduction), 0, &error);
    CHECK_OK(cover, error);
    CHECK(cnf2poly_cover_is_optimal(cover));
    CHECK_EQUAL(cnf2poly_cover_squares(cover), cnf2poly_reduction_target(reduction) + 1);
    CHECK(!cnf2poly_reduction_decode(reduction, cover, (bool[2]){false}, &error));
    CHECK_EQUAL(error.status, CNF2POLY_CHECK_FAILED);
    cnf2poly_cover_free(cover);
    cnf2poly_reduction_free(reduction);
}

TEST(polygons_and_covers_go_through_files_in_their_own_units) {
    cnf2poly_error error;
    cnf2poly_polygon *polygon = parse_polygon("POLYGON ((0 0, 1.5 0, 1.5 0.5, 0 0.5, 0 0))");
    cnf2poly_cover *cover = cnf2poly_solve(polygon, 60, &error);
    CHECK_OK(cover, error);
    FILE *wkt = fopen("p.wkt", "w");
    FILE *packs = fopen("p.cover", "w");
    CHECK(cnf2poly_polygon_write(polygon, wkt, NULL) && cnf2poly_cover_write(cover, packs, NULL));
    fclose(wkt);
    fclose(packs);
    CHECK_EQUAL(run_integer(shell_ok("sqcover check p.wkt p.cover --json"), "squares"), 3);
    char *text = file_text("p.cover");
    cnf2poly_cover *read = cnf2poly_cover_parse(polygon, text, strlen(text), &error);
    CHECK_OK(read, error);
    bool proved = false;
    CHECK(!cnf2poly_cover_is_optimal(read));
    CHECK(cnf2poly_check(polygon, read, &proved, NULL) && proved);
    cnf2poly_polygon *other = parse_polygon("POLYGON ((0 0, 15 0, 15 5, 0 5, 0 0))");
    CHECK(!cnf2poly_check(other, read, NULL, NULL));
    memory_free(text);
    cnf2poly_polygon_free(other);
    cnf2poly_cover_free(read);
    cnf2poly_cover_free(cover);
    cnf2poly_polygon_free(polygon);
}

TEST(the_library_has_the_version_of_the_programs) {
    CHECK_CONTAINS(shell_ok("cnf2poly --version").out, cnf2poly_version());
}

TEST(failures_reach_the_caller) {
    cnf2poly_error error;
    CHECK(!reduce("1 two 0\n", NULL));
    CHECK(!reduce("c\n1 two 0\n", &error));
    CHECK_EQUAL(error.status, CNF2POLY_BAD_INPUT);
    CHECK_CONTAINS(error.message, "<formula>:2: 'two' is not a literal");
    cnf2poly_polygon *polygon = parse_polygon("##\n");
    FILE *full = fopen("/dev/full", "w");
    CHECK(!cnf2poly_polygon_write(polygon, full, &error));
    CHECK_CONTAINS(error.message, "No space left");
    fclose(full);
    cnf2poly_polygon_free(polygon);
    cnf2poly_polygon_free(NULL);
    cnf2poly_cover_free(NULL);
    cnf2poly_reduction_free(NULL);
}
