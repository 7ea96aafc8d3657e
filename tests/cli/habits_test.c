/* What a newcomer types first: a formula with names, `help`, and the name of a picture. */
#include "tests/support/shell.h"
#include "tests/support/test.h"

TEST(a_typed_formula_keeps_its_names_through_the_manifest) {
    shell_ok("cnf2poly verify -e '(rain | snow) & !rain & !\"<a\\\\>\"' -o f");
    CHECK_TEXT(shell_ok("cnf2poly decode f.json f.cover").out,
               "c 1: rain = false\nc 2: snow = true\nc 3: <a\\\\> = false\n"
               "s SATISFIABLE\nv -1 2 -3 0\n");
    Run run = shell_ok("cnf2poly decode f.json f.cover --json | python3 -c "
                       "'import json, sys; print(*json.load(sys.stdin)[\"names\"].items())'");
    CHECK_TEXT(run.out, "('rain', False) ('snow', True) ('<a\\\\\\\\>', False)\n");
    for (int is_json = 0; is_json <= 1; is_json++) {
        run = shell_ok("cnf2poly decode f.json f.cover %s | cnf2poly encode f.json - --json",
                       is_json ? "--json" : "");
        CHECK_EQUAL(run_integer(run, "false_clauses"), 0);
    }
    run = shell_run("sed 's/,\"label\":\"snow\"//' f.json | cnf2poly decode - f.cover");
    CHECK_CONTAINS(run.err, "\"label\" is missing or wrong in entry 2");
}

TEST(a_typed_formula_gives_the_polygon_of_its_dimacs_file) {
    shell_ok("cmp <(cnf2poly -e '(a | !b) & (b | c)' -o -) <(echo 1 -2 0 2 3 0 | cnf2poly - -o -)");
    CHECK_CONTAINS(shell_ok("cnf2poly -e a").err, "wrote formula.wkt formula.svg formula.json");
    Run run = shell_run("cnf2poly -e a b");
    CHECK_EQUAL(run.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(run.err, "put quotes round");
}

TEST(help_is_a_command_unless_a_file_has_that_name) {
    shell_ok("cmp <(cnf2poly help) <(cnf2poly --help) && "
             "cmp <(cnf2poly help verify) <(cnf2poly verify --help) && "
             "cmp <(sqcover help check) <(sqcover check --help) && test -z \"$(ls)\"");
    shell_ok("echo 1 0 > help && cnf2poly help && test -s help.wkt");
}

TEST(svg_names_the_picture) {
    CHECK_TEXT(shell_ok("cnf2poly -e a --svg pic.svg >&2 && ls && rm *").out,
               "formula.json\nformula.wkt\npic.svg\n");
    CHECK_TEXT(shell_ok("cnf2poly verify -e a --svg pic.svg >&2 && ls").out, "pic.svg\n");
    shell_ok("cnf2poly verify -e a -o f && cmp f.svg pic.svg");
    shell_ok("cnf2poly -e a -o - --svg plain.svg | cmp - f.wkt && test -s plain.svg");
    CHECK_EQUAL(shell_run("cnf2poly -e a --svg pic.svg --no-svg").status, STATUS_BAD_INPUT);
}

TEST(a_prefix_with_an_extension_gets_a_note) {
    Run run = shell_ok("cnf2poly -e a -o pic.svg && test -s pic.svg.svg");
    CHECK_CONTAINS(run.err, "--svg FILE names the picture");
    CHECK_TEXT(shell_ok("cnf2poly -e a -o v1.2").err, "wrote v1.2.wkt v1.2.svg v1.2.json\n");
}
