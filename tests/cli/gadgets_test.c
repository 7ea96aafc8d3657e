#include "base/array.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

static void check_fails(const char *arguments, int status, const char *message) {
    Run run = shell_run("cnf2poly gadgets %s", arguments);
    CHECK_EQUAL(run.status, status);
    CHECK_CONTAINS(run.err, message);
}

TEST(every_built_in_kit_is_valid) {
    Run run = shell_ok("cnf2poly gadgets --json");
    CHECK(run_bool(run, "valid"));
    CHECK_EQUAL(run_integer(run, "junction_cost"), 28);
    CHECK_CONTAINS(run.out, "\"gadgets\"");
    CHECK_CONTAINS(run.out, "eleven forced 2x2 squares");
    CHECK_EQUAL(run_integer(shell_ok("cnf2poly gadgets --kit compact --json"), "junction_cost"), 7);
    CHECK_EQUAL(run_integer(shell_ok("cnf2poly gadgets --kit 1988 --json"), "junction_cost"), 13);
}

TEST(one_file_has_its_table_printed) {
    Run run = shell_ok("printf 'A####B\\nA####B\\n' | cnf2poly gadgets -");
    CHECK_CONTAINS(run.out, "  A=0 B=0 -> 2\n  A=0 B=1 -> 2\n  A=1 B=0 -> 2\n  A=1 B=1 -> 1\n");
    CHECK_CONTAINS(run.err, "has no role");
}

TEST(a_damaged_gadget_fails_with_status_1) {
    shell_ok("cp -r \"$PROJECT/gadgets\" kit && sed -i '$d' kit/junction-same.gadget");
    check_fails("--kit kit", 1, "kit: junction-same: expected ");
    shell_ok("cp kit/junction-same.gadget renamed.gadget");
    check_fails("renamed.gadget", 1, "renamed.gadget: expected ");
    CHECK(!run_bool(shell_run("cnf2poly gadgets renamed.gadget --json"), "valid"));
    CHECK_EQUAL(shell_run("cnf2poly \"$PROJECT/examples/slide.cnf\" --kit kit").status, 1);
    CHECK(!file_exists("slide.wkt"));
}

TEST(a_name_tells_the_role_of_a_file_that_declares_none) {
    file_write("wire.gadget", "A###B\nA###B\n");
    check_fails("wire.gadget", 1, "differs from the built-in wire");
    file_write("my-junction.gadget", "A###B\nA###B\n");
    check_fails("my-junction.gadget", 1, "has 2 ports");
    /* One more bump keeps the gate, but not the paper's counts. */
    shell_ok("sed '/^;/d' \"$PROJECT/gadgets/junction-same.gadget\" |"
             "sed '2s/.*/.##.........#...../' > junction-same.gadget");
    check_fails("junction-same.gadget", 1, "expected 29 squares when no port is on");
    shell_ok("sed '/^;/d' \"$PROJECT/gadgets/compact/same.gadget\" > junction-same.gadget");
    shell_ok("cnf2poly gadgets junction-same.gadget");
}

TEST(a_port_cut_off_from_its_body_is_damage_too) {
    file_write("a.gadget", "A.###B\nA####B\n");
    check_fails("a.gadget --draw --svg a.svg", 1, "port A does not lie against two blocks");
}

TEST(a_kit_of_sound_gadgets_can_still_be_invalid) {
    shell_ok("cp -r \"$PROJECT/gadgets/compact\" kit && cp \"$PROJECT\"/examples/*.gadget kit");
    check_fails("--kit kit", 1, "is an OR gate of cost 3, but");
}

TEST(bad_input_to_gadgets_is_status_2) {
    file_write("a.gadget", "; a comment\nA##\nA#x\n");
    check_fails("a.gadget", 2, "a.gadget:3: 'x' in column 3");
    check_fails("missing.gadget", 2, "missing.gadget");
    check_fails("a.gadget --kit paper", 2, "not both");
    shell_ok("cp -r \"$PROJECT/gadgets/compact\" kit && cp kit/same.gadget .");
    check_fails("same.gadget --svg same.gadget", 2, "same.gadget");
    check_fails("--kit kit --svg kit/same.gadget", 2, "kit/same.gadget: this name is a gadget's");
    shell_ok("cmp same.gadget kit/same.gadget");
}

TEST(a_failed_table_names_every_wrong_state) {
    file_write("junction.gadget", "..CC..\n..##..\nA####B\nA####B\n");
    check_fails("junction.gadget", 1,
                "Nearest is an OR gate, but A=0 B=1 C=0 costs 3, not 2; A=1 B=0 C=0 costs 3, not "
                "2; A=1 B=1 C=1 costs 1, not 2");
    shell_ok("sed '/^;/d' \"$PROJECT/gadgets/junction-same.gadget\" |"
             "sed '2s/.*/.##.........#...../' > junction-same.gadget");
    check_fails("junction-same.gadget", 1, "A=0 B=0 C=0 costs 30, not 29; A=0 B=0 C=1 costs 29");
}

TEST(a_kit_as_the_argument_suggests_the_option) {
    shell_ok("mkdir mine");
    check_fails("mine", 2, "write --kit mine");
    check_fails("compact", 2, "write --kit compact");
}

TEST(an_exported_kit_gives_the_same_polygons_and_edits_are_kept) {
    shell_ok("for kit in paper compact 1988; do cnf2poly gadgets --kit $kit --export new/$kit && "
             "cnf2poly gadgets --kit new/$kit && "
             "cnf2poly $PROJECT/examples/one-clause.cnf --kit $kit -o - > a.wkt && "
             "cnf2poly $PROJECT/examples/one-clause.cnf --kit new/$kit -o - | cmp - a.wkt || "
             "exit 1; done");
    shell_ok("rm new/paper/bend.gadget && echo edited > new/paper/wire.gadget");
    check_fails("--export new/paper", 2, "the file exists");
    CHECK(!file_exists("new/paper/bend.gadget"));
    CHECK_TEXT(shell_ok("cat new/paper/wire.gadget").out, "edited\n");
}

TEST(colours_are_reported_as_they_were_asked_for) {
    const char *const wanted[] = {"000", "010", "101", "001"};
    for (size_t i = 0; i < LENGTH_OF(wanted); i++) {
        Run run = shell_ok("cnf2poly search --box 7x5 --witnessed --colours %s -o %s.gadget | "
                           "grep -o 'port colours.*' | tr -dc 01",
                           wanted[i], wanted[i]);
        CHECK_TEXT(run.out, wanted[i]);
    }
    CHECK_CONTAINS(shell_ok("cnf2poly gadgets 010.gadget").out, "port colours 010\n");
}

TEST(states_choose_the_panels) {
    Run run = shell_ok("cnf2poly gadgets --states 100,000 --svg - | grep -o "
                       "'>[^<>]*\\(=\\|square\\)[^<>]*<' | head -4");
    CHECK_TEXT(run.out, ">A=1 B=0 C=0<\n>28 squares + 1 link<\n>A=0 B=0 C=0<\n>29 squares<\n");
    check_fails("--states 00000 --svg a.svg", 2, "a digit for each port");
    check_fails("--states 01,,1 --svg a.svg", 2, "--states needs");
    CHECK(!file_exists("a.svg"));
}

TEST(the_svg_has_a_panel_for_each_state_and_keeps_names_as_text) {
    shell_ok("cp \"$PROJECT/gadgets/tap.gadget\" '<b>&.gadget'");
    Run run = shell_ok("cnf2poly gadgets '<b>&.gadget' --svg - | tee a.svg");
    CHECK_CONTAINS(run.out, ">&lt;b&gt;&amp;<");
    CHECK_TEXT(shell_ok("grep -o 'class=\"state\"' a.svg | wc -l").out, "8\n");
}

TEST(a_crossover_is_checked_for_its_ports_and_its_table) {
    CHECK_CONTAINS(shell_ok("cnf2poly gadgets --kit compact").out, "ok      two wires that cross");
    shell_ok("! cnf2poly gadgets --kit 1988 | grep crossover");
    file_write("a.gadget", "; role: crossover\nA##B\nA##B\n");
    check_fails("a.gadget", 1, "has 2 ports, and a crossover has 4");
    shell_ok("sed '/^;/!y/BC/CB/' \"$PROJECT/gadgets/crossover.gadget\" > a.gadget");
    check_fails("a.gadget", 1, "ports A and B must be at right angles");
    /* A plain crossing of corridors joins the two signals. */
    file_write("a.gadget", "; role: crossover\n..BB\n..##\nA#####C\nA#####C\n..##\n..##\n..DD\n");
    check_fails("a.gadget", 1, "A=0 B=0 C=1 D=1 costs ");
}

TEST(the_report_ends_with_a_verdict_on_lemma_67) {
    CHECK_CONTAINS(shell_ok("cnf2poly gadgets | tail -3").out,
                   "Lemma 67 holds for junction-same: 28 squares if some literal is true, and else "
                   "29.\n  So does its proof");
    CHECK_CONTAINS(shell_ok("cnf2poly gadgets --kit compact --json").out,
                   "\"lemma_67\": \"Lemma 67 holds for odd-end with other numbers: 7 squares");
    CHECK_CONTAINS(shell_ok("cnf2poly gadgets --kit 1988").out, "not hold for same: it is an AND");
    shell_ok(
        "sed 's/: junction/: paper-junction/' $PROJECT/gadgets/compact/same.gadget > a.gadget");
    CHECK_CONTAINS(shell_run("cnf2poly gadgets a.gadget").out, "else 8.\n  But it lacks");
    file_write("junction.gadget", "..CC..\n..##..\nA####B\nA####B\n");
    CHECK_CONTAINS(shell_run("cnf2poly gadgets junction.gadget").out, "it is no OR gate");
    file_write("junction.gadget", "A.###B\nA####B\n");
    CHECK_CONTAINS(shell_run("cnf2poly gadgets junction.gadget").out, "its shape is not sound");
    shell_ok("! cnf2poly gadgets $PROJECT/gadgets/tap.gadget | grep Lemma");
}

TEST(the_papers_witnesses_have_the_papers_names) {
    Run run = shell_ok("cnf2poly gadgets $PROJECT/gadgets/junction-same.gadget --states 000,010 "
                       "--svg - | grep -o '>[pq][0-9]*<' | tr -d '<>\\n'");
    CHECK_TEXT(run.out, "q1q2q3q4q5q6q7q8q9p1p2p3p4p5p6p7p8");
}
