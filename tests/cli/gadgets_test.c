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

TEST(the_svg_has_a_panel_for_each_state_and_keeps_names_as_text) {
    shell_ok("cp \"$PROJECT/gadgets/tap.gadget\" '<b>&.gadget'");
    Run run = shell_ok("cnf2poly gadgets '<b>&.gadget' --svg - | tee a.svg");
    CHECK_CONTAINS(run.out, ">&lt;b&gt;&amp;<");
    CHECK_TEXT(shell_ok("grep -o 'class=\"state\"' a.svg | wc -l").out, "8\n");
}
