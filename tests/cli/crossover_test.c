/* --crossover, as a user meets it. */
#include <string.h>

#include "tests/support/shell.h"
#include "tests/support/test.h"

#define CROSSING "$PROJECT/examples/tour/crossing.cnf"
#define PIGEONS "$PROJECT/examples/pigeons.cnf"

TEST(answers_go_both_ways_through_a_manifest_of_format_2) {
    Run run = shell_ok("cnf2poly " CROSSING " --crossover gadget -o g --json");
    CHECK_EQUAL(run_integer(run, "crossovers"), 1);
    CHECK_EQUAL(run_integer(run, "j"), 3);
    CHECK_EQUAL(run_integer(shell_ok("cat g.json"), "format"), 2);
    CHECK_CONTAINS(shell_ok("sqcover g.wkt -o g.cover >&2 && cnf2poly decode g.json g.cover").out,
                   "s SATISFIABLE");
    shell_ok("cnf2poly decode g.json g.cover | cnf2poly encode g.json - -o e.cover");
    CHECK(run_bool(shell_ok("sqcover check g.wkt e.cover --json"), "optimal"));
}

TEST(a_proof_passes_through_the_crossovers) {
    Run run =
        shell_ok("cnf2poly verify " PIGEONS " --crossover gadget --proof --exact -o p --json");
    CHECK(run_bool(run, "certified") && !run_bool(run, "satisfiable"));
    CHECK_EQUAL(run_integer(run, "minimum"), run_integer(run, "target") + 1);
    CHECK(run_bool(shell_ok("sqcover check p.wkt p.cover --proof p.proof --json"), "optimal"));
}

TEST(without_a_crossing_the_files_are_the_same) {
    file_write("f.cnf", "1 -2 3 4 -5 0\n-1 2 0\n");
    shell_ok("cnf2poly f.cnf -o a && cnf2poly f.cnf --crossover gadget -o b && cmp a.wkt b.wkt && "
             "cmp a.json b.json");
    CHECK_EQUAL(run_integer(shell_ok("cat b.json"), "format"), 1);
}

TEST(a_note_names_the_gadget_where_it_would_help) {
    CHECK_CONTAINS(shell_ok("cnf2poly " CROSSING).err,
                   "crossovers make up 8 of the 11 junctions; --crossover gadget");
    static const char *const others[] = {CROSSING " --crossover clauses", CROSSING " --kit 1988",
                                         CROSSING " --planar-cnf", "$PROJECT/examples/slide.cnf"};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        CHECK_THAT(!strstr(shell_ok("cnf2poly %s", others[i]).err, "--crossover"), "%s", others[i]);
}

TEST(what_cannot_use_the_gadget_refuses_it) {
    static const char *const cases[][2] = {
        {CROSSING " --crossover gadget --kit 1988", "AND"},
        {CROSSING " --crossover gadget --planar-cnf", "--planar-cnf needs --crossover clauses"},
        {"verify " CROSSING " --crossover bridge",
         "--crossover takes clauses (the default) or gadget, not 'bridge'"},
        {"generate graded --crossover gadget -o d", "the graded suite is fixed"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Run run = shell_run("cnf2poly %s", cases[i][0]);
        CHECK_EQUAL(run.status, 2);
        CHECK_CONTAINS(run.err, cases[i][1]);
    }
    CHECK_TEXT(shell_ok("ls").out, "");
}

TEST(the_limit_counts_a_gadget_as_one_clause) {
    shell_ok("cnf2poly " CROSSING " --crossover gadget --max-clauses 4");
    Run run = shell_run("cnf2poly " CROSSING " --crossover gadget --max-clauses 3");
    CHECK_EQUAL(run.status, 3);
    CHECK_CONTAINS(run.err, "has 4 clauses and crossovers, over the limit of 3");
}

/* The built-in crossover, with the corridor of one port two blocks longer. */
TEST(the_manifest_keeps_the_crossover_that_a_kit_brings) {
    shell_ok("mkdir kit && cp $PROJECT/gadgets/compact/* kit && sed 's/#C$/###C/' "
             "$PROJECT/gadgets/crossover.gadget > kit/long-crossover.gadget");
    CHECK(run_bool(
        shell_ok("cnf2poly verify " CROSSING " --kit kit --crossover gadget --proof -o v --json"),
        "certified"));
    CHECK_CONTAINS(shell_ok("cat v.json").out, "long-crossover");
    CHECK_CONTAINS(shell_ok("rm -r kit && cnf2poly decode v.json v.cover").out, "s SATISFIABLE");
}

/* A decomposition that had to follow the wires of these 300 crossovers would be far wider. */
TEST(the_coverer_resolves_the_crossovers_away) {
    Run run = shell_ok("cnf2poly generate hidden --size 600 --kit compact --crossover gadget -o d "
                       ">&2 && grep -o '{\"name.*}' d/index.json");
    CHECK(run_integer(run, "crossovers") > 200);
    CHECK(run_integer(run, "tree_width") <= 20);
}

TEST(a_generated_instance_names_the_option_in_its_command) {
    shell_ok(
        "cnf2poly generate hidden --size 150 --kit compact --crossover gadget --certificate -o d");
    CHECK_CONTAINS(shell_ok("cat d/index.json").out, " --crossover gadget ");
    shell_ok("cnf2poly d/*.cnf --kit compact --crossover gadget -o - | cmp - d/*.wkt");
    CHECK_EQUAL(run_integer(shell_ok("cat d/hidden-150-s1-0001.json"), "format"), 2);
    CHECK(run_bool(shell_ok("sqcover check d/*.wkt d/*.cover --json"), "optimal"));
}
