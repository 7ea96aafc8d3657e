/* The commands of sqcover that solve and check. */
#include "base/array.h"
#include "solver/solve.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

static const char STRIP[] = "POLYGON ((0 0, 3.5 0, 3.5 1, 0 1, 0 0))\n";

static Run run_with_status(int status, const char *command) {
    Run run = shell_run("%s", command);
    CHECK_THAT(run.status == status, "status %d from '%s': %s", run.status, command, run.err);
    return run;
}

TEST(a_solved_cover_is_proved_by_the_check) {
    file_write("frame.txt", "#####\n##.##\n#####\n#####\n");
    Run run = shell_ok("sqcover frame.txt -o frame.cover --svg frame.svg --json");
    CHECK_EQUAL(run_integer(run, "squares"), 6);
    CHECK_EQUAL(run_integer(run, "lower_bound"), 6);
    CHECK_EQUAL(run_integer(run, "vertices"), 8);
    CHECK_EQUAL(run_integer(run, "holes"), 1);
    CHECK_EQUAL(run_integer(run, "knobs"), 4);
    CHECK_EQUAL(run_integer(run, "blocks"), 19);
    CHECK(run_bool(run, "optimal") && file_exists("frame.svg"));
    CHECK_CONTAINS(run.out, "\"proof\": \"witnesses\"");
    run = shell_ok("sqcover check frame.txt frame.cover --json");
    CHECK(run_bool(run, "valid") && run_bool(run, "optimal"));
    CHECK_EQUAL(run_integer(run, "lower_bound"), 6);
}

TEST(covers_and_sides_are_in_the_units_of_the_input) {
    file_write("strip.wkt", STRIP);
    Run run = shell_ok("gzip -c strip.wkt | sqcover - -o - | sqcover check strip.wkt - --json");
    CHECK_EQUAL(run_integer(run, "squares"), 4);
    CHECK_EQUAL(run_integer(shell_ok("sqcover strip.wkt --max-side 0.5 --json"), "squares"), 14);
    CHECK_EQUAL(run_integer(shell_ok("sqcover strip.wkt --sides 0.5,1,2 --json"), "squares"), 4);
    CHECK_CONTAINS(run_with_status(2, "sqcover strip.wkt --sides 0.25").err, "multiple of 0.1");
}

TEST(light_pixels_are_inside_when_inverted) {
    file_write("dots.txt", "#..\n#..\n");
    CHECK_EQUAL(run_integer(shell_ok("sqcover dots.txt --json"), "squares"), 2);
    CHECK_EQUAL(run_integer(shell_ok("sqcover dots.txt --invert --json"), "squares"), 1);
}

TEST(warnings_do_not_read_like_errors) {
    static const char *const cases[][2] = {
        {"echo .. | sqcover -", "<stdin>: warning: the picture has no dark pixel"},
        {"printf '#\\n\\n#' | sqcover -", "<stdin>:2: warning: blank lines"},
        {"echo POLYGON EMPTY | sqcover - --invert", "<stdin>: warning: --invert has no effect"},
        {"echo 'POLYGON ((0 0, 2 0, 2 2, 0 2), (0 0, 1 0, 1 1, 0 1))' | sqcover -",
         "<stdin>: warning: some edges run along"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        CHECK_CONTAINS(shell_ok("%s", cases[i][0]).err, cases[i][1]);
}

TEST(a_cover_without_witnesses_is_valid_but_not_optimal) {
    file_write("strip.wkt", STRIP);
    file_write("bare.cover", "p cover 1 4\nr 0 0 1 3 1\nr 2.5 0 1 1 1\n");
    Run run = shell_ok("sqcover check strip.wkt bare.cover --json");
    CHECK(run_bool(run, "valid") && !run_bool(run, "optimal"));
    CHECK_EQUAL(run_integer(run, "lower_bound"), 0);
    run = run_with_status(1, "sqcover check strip.wkt bare.cover --max-side 0.5");
    CHECK_CONTAINS(run.err, "has side 1, which is not allowed");
}

TEST(a_wrong_cover_fails_the_check) {
    static const char *const cases[][2] = {
        {"p cover 1 3\nr 0 0 1 3 1\n", "bad.cover: the block at (3, 0) is uncovered"},
        {"p cover 1 4\nr 0 0 1 4 1\n", "the block at (3.5, 0), which is outside"},
        {"p cover 1 3\nr 0 0 1 3 1\nr 2.5 0 1 1 1\n", "bad.cover:1: the header says 3 squares"},
        {"p cover 1 4\nr 0 0 1 3 1\nr 2.5 0 1 1 1\nw 0 0 0.9 4 1\n", "(0.9, 0)"},
    };
    file_write("strip.wkt", STRIP);
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        file_write("bad.cover", cases[i][0]);
        Run run = run_with_status(1, "sqcover check strip.wkt bad.cover --json");
        CHECK(!run_bool(run, "valid") && !run_bool(run, "optimal"));
        CHECK_CONTAINS(run.err, cases[i][1]);
    }
}

/* The polygon has 1,802 vertices, which keep recpack busy for hours. */
static void check_stopped_early(const char *command) {
    shell_ok("awk 'BEGIN { for (i = 0; i < 900; i++) { y = 9 + i * i %% 7 + i %% 2 * 7; "
             "print 3 * i, y; print 3 * i + 3, y } print 2700, 0; print 0, 0 }' >skyline");
    Run run = run_with_status(3, command);
    int64_t squares = run_integer(run, "squares");
    CHECK(!run_bool(run, "optimal") && run_integer(run, "lower_bound") < squares);
    run = shell_ok("sqcover check skyline best.cover --json");
    CHECK_EQUAL(run_integer(run, "squares"), squares);
}

TEST(a_time_limit_leaves_the_best_cover) {
    check_stopped_early("sqcover skyline --algorithm recpack --time-limit 0 -o best.cover --json");
}

/* The pipe opens once the program has read the polygon, and is about to search. */
TEST(an_interrupt_leaves_the_best_cover) {
    check_stopped_early("mkfifo pipe; "
                        "sqcover skyline --algorithm recpack -o best.cover --svg pipe --json & "
                        "{ kill -INT $!; cat >/dev/null; } <pipe; wait $!");
}

TEST(bad_usage_writes_nothing) {
    file_write("strip.wkt", STRIP);
    CHECK_CONTAINS(run_with_status(2, "sqcover strip.wkt --algorithm best -o c").err, "'best'");
    run_with_status(2, "sqcover strip.wkt --sides 1, -o c");
    run_with_status(2, "sqcover strip.wkt --max-side 0 -o c");
    run_with_status(2, "sqcover strip.wkt -o c --svg missing/picture.svg");
    run_with_status(2, "sqcover strip.wkt -o - --svg -");
    run_with_status(2, "sqcover check - - <strip.wkt");
    run_with_status(2, "sqcover strip.wkt -o strip.wkt");
    char *kept = file_text("strip.wkt");
    CHECK_TEXT(kept, STRIP);
    CHECK(!file_exists("c"));
    memory_free(kept);
}

TEST(an_unknown_algorithm_is_refused_with_the_names_of_all) {
    Run run = shell_run("echo '##' | sqcover - --algorithm fastest");
    CHECK_EQUAL(run.status, 2);
    CHECK_CONTAINS(run.err, "unknown algorithm 'fastest'");
    for (Algorithm algorithm = ALGORITHM_AUTO; algorithm <= ALGORITHM_KERNEL; algorithm++)
        CHECK_CONTAINS(run.err, algorithm_name(algorithm));
}
