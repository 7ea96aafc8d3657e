/* Polygon files as people save them. The covers in inputs/ were written by release 0.1.0, and must
 * not be regenerated. */
#include "base/array.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

#define IN_INPUTS "cd \"$PROJECT/tests/cli/inputs\" && "

TEST(awkward_files_give_their_minimum_and_say_what_was_decided) {
    static const struct {
        const char *arguments;
        int squares;
        const char *note; /* NULL for none */
    } cases[] = {
        {"hash-row.csv", 5, NULL},
        {"hash-ids.csv", 3, NULL},
        {"null-row.csv", 3, ":3: warning: a row or feature has no geometry"},
        {"name-like-wkt.csv", 5, NULL},
        {"semicolon-in-name.csv", 3, NULL},
        {"mask01.png", 3, "the nonzero ones are taken"},
        {"mask01.png --inside dark", 2, "the levels 0 and 1 all count as inside"},
        {"white-sprite.png", 3, "the opaque ones are taken"},
        {"white-sprite.png --invert", 3, "the opaque ones are taken"},
        {"two-tone-sprite.png", 1, "--inside opaque"},
        {"two-tone-sprite.png --inside opaque", 3, NULL},
        {"noise-square.geojson", 1, "snapped"},
        {"noise-strip.geojson", 3, "snapped"},
        {"noise-strip.geojson --no-snap", 4, NULL},
        {"qgis-17-decimals.wkt", 3, "snapped"},
        {"opencv-contour.json", 3, NULL},
        {"tuples.txt", 3, NULL},
        {"matrix01.txt", 3, NULL},
        {"grid.pgm", 3, NULL},
        {"grid.map", 3, NULL},
        {"spaces.txt", 8, NULL},
        {"point-and-polygon.geojson", 3, ":1: warning: a point has no area"},
        {"shapely-repr.txt", 3, NULL},
        {"hex-wkb.csv", 3, NULL},
        {"occupancy.pgm --inside light", 3, "warning: the levels 205 and 254 all count as inside"},
        {"occupancy.pgm --invert", 3, "warning: the levels 205 and 254 all count as inside"},
        {"occupancy.pgm --inside 250-255", 1, NULL},
        {"tiles.csv --inside 0-99", 1, NULL},
        {"tiles.csv --inside -1--1", 2, NULL},
        {"mask255.csv", 1, NULL},
        {"check square.wkt sized-cover.csv", 1, NULL},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Run run = shell_ok(IN_INPUTS "sqcover %s --json", cases[i].arguments);
        CHECK_THAT(run_integer(run, "squares") == cases[i].squares, "%s: %s", cases[i].arguments,
                   run.out);
        if (cases[i].note)
            CHECK_CONTAINS(run.err, cases[i].note);
        else
            CHECK_TEXT(run.err, "");
    }
}

TEST(what_is_refused_names_its_cause) {
    static const char *const cases[][2] = {
        {"ref-cells.csv", "ref-cells.csv:5: '#REF!' is not a number"},
        {"thousands-point.csv", ":3: the point in '1.250' seems to mark thousands"},
        {"multisurface.csv", ":2: a MULTISURFACE is not read"},
        {"grid.pgm --inside blue", "--inside needs dark, light, opaque or nonzero"},
        {"spaces.txt --inside 0-1", "no levels for a range to choose"},
        {"rectangles.csv", ":1: the columns 'x,y,width,height' make each row a rectangle"},
        {"occupancy.yaml", "describes a robot's map; give the picture that its 'image' names"},
        {"tiles.csv", "the values -1, 0 and 6"},
        {"tiles.csv", "; choose with --inside LOW-HIGH or --inside nonzero"},
        {"mask.bmp", "this is a BMP picture"},
        {"<(printf 'RIFF\\4\\0\\0\\0WEBP')", "this is a binary file"},
        {"<(echo '[[6, 6, -1], [6, 0, -1]]')", "if this is a matrix, choose its values"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Run run = shell_run(IN_INPUTS "sqcover %s", cases[i][0]);
        CHECK_EQUAL(run.status, 2);
        CHECK_CONTAINS(run.err, cases[i][1]);
    }
}

TEST(a_cover_of_the_exact_reading_still_checks) {
    Run run = shell_ok(IN_INPUTS "sqcover check noise-square.geojson noise-square.cover --json");
    CHECK(run_bool(run, "valid") && run_integer(run, "squares") == 2);
    CHECK_CONTAINS(run.err, "as with --no-snap");
    run = shell_ok(IN_INPUTS "cat noise-strip.cover | sqcover check noise-strip.geojson - --json");
    CHECK(run_bool(run, "valid") && run_integer(run, "squares") == 4);
    CHECK(shell_run(IN_INPUTS "sqcover check noise-strip.geojson noise-square.cover").status != 0);
    run = shell_ok(IN_INPUTS
                   "sqcover noise-strip.geojson -o - | sqcover check noise-strip.geojson - --json");
    CHECK(run_bool(run, "optimal") && run_integer(run, "squares") == 3);
}

TEST(the_time_limit_ends_the_wait_for_a_pipe_but_spares_a_small_file) {
    Run run = shell_run("mkfifo silent && sqcover - --time-limit 0.01 <> silent");
    CHECK_EQUAL(run.status, 3);
    CHECK_CONTAINS(run.err, "time limit");
    run = shell_run(IN_INPUTS "sqcover tuples.txt --time-limit 0.000001 --json");
    CHECK(run_integer(run, "squares") >= 3);
}
