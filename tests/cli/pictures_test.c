/* The options that draw a cover, in each command that has them. */
#include "base/array.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"
#include "tests/support/xml.h"

static void check_count(const char *path, const char *nodes, Count expected) {
    CHECK_TEXT(xml_query(path, "count(%s)", nodes).text, count_text(expected).text);
}

TEST(encode_draws_the_cover_of_each_assignment) {
    shell_ok("cnf2poly $PROJECT/examples/one-clause.cnf -o f");
    for (int x1 = 0; x1 <= 1; x1++) {
        Run run = shell_ok("echo v %d 2 -3 0 | cnf2poly encode f.json - --svg f.svg --tikz f.tikz "
                           "-o f.cover --json",
                           x1 ? 1 : -1);
        /* The legend has one square and one link. */
        check_count("f.svg", "//s:g[@class='squares']/s:rect", run_integer(run, "squares") + 1);
        check_count("f.svg", "//s:g[@class='links']/s:rect", x1 + 1);
        check_count("f.svg", "//s:g[@class='junction-false']", !x1);
        CHECK_CONTAINS(shell_ok("sqcover check f.wkt f.cover >&2 && cat f.tikz").out,
                       x1 ? "$x_{1}$ = 1" : "29 squares");
        shell_ok("grep -o 'viewBox=\"[^\"]*\\|class=\"outline.*' f.svg > frame%d", x1);
    }
    shell_ok("cmp frame0 frame1"); /* from one slide to the next, the polygon stays put */
}

TEST(a_cover_and_its_pictures_are_written_together_or_not_at_all) {
    shell_ok("cnf2poly $PROJECT/examples/one-clause.cnf -o f --no-svg && echo v 1 2 3 0 > model && "
             "cnf2poly encode f.json model -o f.cover && cp f.json kept");
    const char *const commands[] = {"cnf2poly encode f.json model", "sqcover check f.wkt f.cover"};
    for (size_t i = 0; i < LENGTH_OF(commands); i++) {
        CHECK_EQUAL(shell_run("%s -o a --svg b --tikz no/c", commands[i]).status, 2);
        CHECK_EQUAL(shell_run("%s -o - --svg -", commands[i]).status, 2);
        CHECK(!file_exists("a") && !file_exists("b"));
    }
    CHECK_EQUAL(shell_run("cnf2poly encode f.json model --svg f.json").status, 2);
    CHECK_EQUAL(shell_run("sqcover check f.wkt f.cover --tikz f.cover").status, 2);
    shell_ok("cmp f.json kept && sqcover check f.wkt f.cover");
}

/* A block is 80 pixels, and the picture's corner is (24, 70). */
static void check_marks(const char *cover, const char *options, const char *path_data) {
    file_write("p.cover", cover);
    Run run =
        shell_run("sqcover check p.wkt p.cover -o saved --svg p.svg --tikz p.tikz %s", options);
    CHECK_EQUAL(run.status, 1);
    CHECK_TEXT(
        shell_ok("sed -n 's/.*class=\"fault\".* d=\"\\([^\"]*\\).*/\\1/p' p.svg | xargs").out,
        path_data);
    CHECK_CONTAINS(xml_query("p.svg", "//s:g[@class='legend']").text, "Check failed: ");
    shell_ok("! grep 'No square inside' p.svg && grep 'Check failed' p.tikz && rm p.svg p.tikz");
    CHECK(!file_exists("saved"));
}

TEST(a_failed_check_draws_what_is_at_fault) {
    file_write("p.wkt", "POLYGON ((0 0, 3 0, 3 2, 0 2, 0 0))");
    check_marks("p cover 1 2\nr 0 0 2 1 1\nr 2 0 1 1 1\n", "", "M184 70h80v80h-80z\n");
    check_marks("p cover 1 2\nr 0 0 2 2 1\n", "", "M184 70h160v160h-160z M264 150h80v80h-80z\n");
    check_marks("p cover 1 2\nr 0 0 2 1 1\nr 1 0 2 1 1\nw 0 0 1 2 1\n", "",
                "M24 150h80v80h-80z M104 150h80v80h-80z M24 70h160v160h-160z\n");
    check_marks("p cover 1 2\nr 0 0 2 1 1\nr 1 0 2 1 1\nw 4 1 1 1 1\n", "", "M344 70h80v80h-80z\n");
    check_marks("p cover 1 2\nr 0 0 2 1 1\nr 1 0 2 1 1\n", "--max-side 1",
                "M24 70h160v160h-160z\n");
    check_marks("p cover 1 9\nr 0 0 2 1 1\n", "", "\n");
}

TEST(the_name_of_a_wrong_proof_marks_no_block) {
    file_write("p.wkt", "POLYGON ((0 0, 3 0, 3 2, 0 2, 0 0))");
    file_write("run (1, 1).proof", "p proof 1 3\n");
    check_marks("p cover 1 2\nr 0 0 2 1 1\nr 1 0 2 1 1\n", "--proof 'run (1, 1).proof'", "\n");
}

TEST(a_fault_is_marked_in_a_polygon_with_decimals) {
    file_write("p.wkt", "POLYGON ((0 0, 0.3 0, 0.3 0.2, 0 0.2, 0 0))");
    check_marks("p cover 1 2\nr 0 0 0.2 1 1\nr 0.2 0 0.1 1 1\n", "", "M184 70h80v80h-80z\n");
}

TEST(no_labels_leaves_only_the_drawing) {
    shell_ok("cnf2poly verify $PROJECT/examples/one-clause.cnf -o f --no-labels --tikz && "
             "! grep node f.tikz");
    check_count("f.svg", "//s:text | //s:g[@class='negations']/*", 0);
    const char *const commands[] = {"echo v 1 2 3 0 | cnf2poly encode f.json -", "sqcover f.wkt",
                                    "sqcover check f.wkt f.cover",
                                    "cnf2poly gadgets --kit compact"};
    for (size_t i = 0; i < LENGTH_OF(commands); i++) {
        shell_ok("%s --svg a.svg --tikz a.tikz --no-labels && ! grep node a.tikz && "
                 "grep -q 'rounded corners' a.tikz && tail -1 a.tikz | grep 'end{tikzpicture}'",
                 commands[i]);
        CHECK_TEXT(xml_query("a.svg", "count(//s:text) = 0 and count(//s:rect) > 90").text, "true");
    }
}

TEST(tikz_refuses_a_large_cover_and_leaves_no_file) {
    shell_ok("(echo p cover 1 12000; seq -f 'r %%g 0 1 1 1' 0 11999) > p.cover");
    file_write("p.wkt", "POLYGON ((0 0, 12000 0, 12000 1, 0 1, 0 0))");
    Run run = shell_run("sqcover check p.wkt p.cover --svg p.svg --tikz p.tikz");
    CHECK_EQUAL(run.status, STATUS_LIMIT);
    CHECK_CONTAINS(run.err, "the limit is 12000");
    CHECK(!file_exists("p.svg") && !file_exists("p.tikz"));
}
