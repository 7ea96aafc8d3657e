/* The programs, the C library and the Python package give the same answers to the same jobs. This
 * file answers them in C, and fronts.py through the other two. */
#include <inttypes.h>

#include "api/cnf2poly.h"
#include "geometry/formats/wkt.h"
#include "sat/dimacs.h"
#include "tests/support/formulas.h"
#include "tests/support/polygons.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

#define FILE_NAMED(name) ((cnf2poly_source){name, NULL, 0})

typedef struct {
    FILE *jobs, *answers;
} Transcript;

static Transcript transcript_open(void) {
    return (Transcript){fopen("jobs", "w"), fopen("answers", "w")};
}

static void note_job(Transcript to, const char *job, const char *file, const char *word) {
    fprintf(to.jobs, "%s %s %s\n", job, file, word);
    fprintf(to.answers, "%s %s %s\n", job, file, word);
}

static void note_counts(Transcript to, const cnf2poly_cover *cover, int64_t bound) {
    fprintf(to.answers, "%" PRId64 " squares, bound %" PRId64 "\n", cnf2poly_cover_squares(cover),
            bound);
}

/* Frees the cover, which is NULL after an error. */
static void note_cover(Transcript to, cnf2poly_cover *cover, const cnf2poly_error *error) {
    if (!cover) {
        fprintf(to.answers, "status %d\n", error->status);
        return;
    }
    note_counts(to, cover, cnf2poly_cover_lower_bound(cover));
    CHECK(cnf2poly_cover_write(cover, to.answers, NULL));
    cnf2poly_cover_free(cover);
}

static void cover_in_c(Transcript to, const char *file, const char *max_side) {
    note_job(to, "cover", file, max_side);
    cnf2poly_options options = {.size = sizeof options, .seconds = 1e6, .max_side = max_side};
    cnf2poly_error error;
    cnf2poly_polygon *polygon = cnf2poly_polygon_read(FILE_NAMED(file), NULL, &error);
    note_cover(to, polygon ? cnf2poly_solve_with(polygon, &options, &error) : NULL, &error);
    cnf2poly_polygon_free(polygon);
}

static void check_in_c(Transcript to, const char *file, const char *cover_file) {
    note_job(to, "check", file, cover_file);
    cnf2poly_error error;
    cnf2poly_polygon *polygon = cnf2poly_polygon_read(FILE_NAMED(file), NULL, &error);
    CHECK_OK(polygon, error);
    cnf2poly_cover *cover = cnf2poly_cover_read(polygon, FILE_NAMED(cover_file), NULL, &error);
    cnf2poly_bound bound;
    if (cover && cnf2poly_check_with(polygon, cover, NULL, NULL, &bound, &error))
        note_counts(to, cover, bound.lower_bound);
    else
        note_cover(to, NULL, &error);
    cnf2poly_cover_free(cover);
    cnf2poly_polygon_free(polygon);
}

static void verify_in_c(Transcript to, const char *file, const char *kit) {
    note_job(to, "verify", file, kit);
    cnf2poly_options options = {.size = sizeof options, .kit = kit};
    cnf2poly_error error;
    cnf2poly_verdict verdict;
    cnf2poly_reduction *reduction = cnf2poly_reduce_source(FILE_NAMED(file), &options, &error);
    note_cover(to, reduction ? cnf2poly_reduction_verify(reduction, NULL, &verdict, &error) : NULL,
               &error);
    cnf2poly_reduction_free(reduction);
}

static void compare_fronts(Transcript to) {
    CHECK(fclose(to.jobs) == 0 && fclose(to.answers) == 0);
    static const char *const fronts[] = {"program", "python"};
    for (size_t i = 0; i < LENGTH_OF(fronts); i++) {
        Run run = shell_run(PYTHON "$PROJECT/tests/api/fronts.py %s < jobs | diff answers - | head",
                            fronts[i]);
        CHECK_THAT(run.status == 0, "%s: %s%s", fronts[i], run.out, run.err);
    }
}

TEST(all_fronts_cover_and_check_seeded_polygons_alike) {
    Transcript to = transcript_open();
    Random random = {1};
    for (size_t round = 0; round < test_rounds(12); round++) {
        SCOPED(polygon_free) Polygon polygon = sample_any(&random, 9);
        SCRATCH char *file = memory_format("%zu.wkt", round);
        SCRATCH char *own = memory_format("%zu.cover", round);
        FILE *stream = fopen(file, "w");
        wkt_write(&polygon, stream);
        CHECK(fclose(stream) == 0);
        shell_ok("sqcover %s -o %s", file, own);
        cover_in_c(to, file, round % 2 ? "2" : "9");
        check_in_c(to, file, own);
        check_in_c(to, file, "0.cover");
    }
    compare_fronts(to);
    shell_ok("grep -qx 'status 1' answers");
}

TEST(all_fronts_verify_seeded_formulas_alike) {
    Transcript to = transcript_open();
    Random random = {2};
    for (size_t round = 0; round < test_rounds(8); round++) {
        SCOPED(formula_free) Formula formula = seeded_uniform(3, 7, 1, 3, &random);
        SCRATCH char *file = memory_format("%zu.cnf", round);
        FILE *stream = fopen(file, "w");
        dimacs_write(&formula, stream);
        CHECK(fclose(stream) == 0);
        verify_in_c(to, file, round % 2 ? "paper" : "compact");
    }
    verify_in_c(to, "0.cnf", "no-such-kit");
    compare_fronts(to);
}

TEST(all_fronts_take_a_cover_of_the_unsnapped_numbers_and_a_solvers_answer) {
    shell_ok("cp $PROJECT/tests/cli/inputs/noise-strip.* . && echo '##' > bar.txt && "
             "echo 'v 1 2 0' > bar.sol");
    Transcript to = transcript_open();
    check_in_c(to, "noise-strip.geojson", "noise-strip.cover");
    check_in_c(to, "bar.txt", "bar.sol");
    compare_fronts(to);
    CHECK_TEXT(shell_ok("grep squares answers").out, "4 squares, bound 4\n2 squares, bound 0\n");
}

TEST(all_fronts_give_a_cover_past_the_limit_on_the_model) {
    file_write("hall.wkt", "POLYGON ((0 0, 30001 0, 30001 9001, 0 9001, 0 0), "
                           "(1 1, 1 2, 2 2, 2 1, 1 1))");
    CHECK_CONTAINS(shell_run("sqcover hall.wkt --max-side 3").err, "passes its limit");
    Transcript to = transcript_open();
    cover_in_c(to, "hall.wkt", "3");
    compare_fronts(to);
    shell_ok("grep -q 'squares, bound' answers");

    /* Only a C caller without any limit or callback, who counts on a minimum, gets none. */
    cnf2poly_error error;
    cnf2poly_polygon *hall = cnf2poly_polygon_read(FILE_NAMED("hall.wkt"), NULL, &error);
    cnf2poly_options options = {.size = sizeof options, .max_side = "3"};
    CHECK(hall && !cnf2poly_solve_with(hall, &options, &error) && error.status == CNF2POLY_LIMIT);
    cnf2poly_polygon_free(hall);
}

TEST(the_library_names_no_option_of_the_programs) {
    cnf2poly_error error;
    cnf2poly_polygon *polygon = cnf2poly_polygon_parse("##", 2, &error);
    cnf2poly_options options = {.size = sizeof options, .max_side = "x"};
    CHECK(polygon && !cnf2poly_solve_with(polygon, &options, &error));
    CHECK_CONTAINS(error.message, "max_side needs a positive multiple");
    cnf2poly_polygon_free(polygon);
}
