#include "tests/support/shell.h"
#include "tests/support/test.h"

static void check_refused(const char *arguments, int status, const char *message) {
    Run run = shell_run("cnf2poly search %s", arguments);
    CHECK_EQUAL(run.status, status);
    CHECK_CONTAINS(run.err, message);
}

TEST(the_command_in_each_kit_file_finds_that_file) {
    Run run = shell_ok("for file in \"$PROJECT\"/gadgets/*/*.gadget; do"
                       "  $(sed -n 's/^; Found by: //p' \"$file\") -o - | cmp - \"$file\" || exit;"
                       "done; echo compared");
    CHECK_TEXT(run.out, "compared\n");
}

TEST(finds_make_a_kit_that_verifies) {
    shell_ok("mkdir kit && for colours in 000 010; do cnf2poly search --box 9x5 --cost 8 "
             "--colours $colours --witnessed -o kit/$colours.gadget; done");
    Run run = shell_ok("cnf2poly verify \"$PROJECT/examples/slide.cnf\" --kit kit --json");
    CHECK_EQUAL(run_integer(run, "minimum"), run_integer(run, "V") + run_integer(run, "W") + 96);
}

TEST(a_table_is_given_in_the_order_in_which_it_is_printed) {
    Run run = shell_ok("cnf2poly search --box 4x4 --ports left,top --table n+1,n+1,n,n --minimise");
    CHECK_CONTAINS(run.out, "  A=0 B=1 -> 2\n  A=1 B=0 -> 1\n");
    CHECK_CONTAINS(run.out, "fewer_blocks    excluded\n");
}

TEST(none_exists_is_told_from_none_with_witnesses_and_from_out_of_time) {
    Run run = shell_ok("cnf2poly search --box 4x4 -o none.gadget");
    CHECK_CONTAINS(run.out, "none exists");
    CHECK_CONTAINS(shell_ok("cnf2poly search --box 4x4 --witnessed").out, "none with witnesses");
    run = shell_run("cnf2poly search --box 4x4 --time-limit 0 -o none.gadget --json");
    CHECK_EQUAL(run.status, 3);
    CHECK_CONTAINS(run.out, "out of time");
    CHECK(!run_bool(run, "found") && !run_bool(run, "finished"));
    CHECK(!file_exists("none.gadget"));
}

TEST(ports_on_one_edge_keep_their_spacing_and_order) {
    const char *request = "cnf2poly search --box 2x5 --ports left,left --table n,n,n,n";
    CHECK_CONTAINS(shell_ok("%s", request).out, "--spacing 4");
    CHECK(!run_bool(shell_ok("%s --json", request), "found"));
    CHECK_CONTAINS(shell_ok("%s --spacing 3", request).out, "A##.\nA##.\n.##.\nB##.\nB##.\n");
}

TEST(a_bad_request_names_its_fault) {
    check_refused("", 2, "needs a box");
    check_refused("--box 6", 2, "a size such as 6x5");
    check_refused("--box 6x25", 3, "at most 24x24");
    check_refused("--box 6x6 --ports left,up", 2, "not 'up'");
    check_refused("--box 6x6 --ports left:5", 2, "does not fit");
    check_refused("--box 6x6 --ports top,top,top,top,top", 3, "at most 4 ports");
    check_refused("--box 6x6 --colours 01", 2, "each of the 3 ports");
    check_refused("--box 6x6 --sides 2,", 2, "--sides needs");
    check_refused("--box 6x6 --table 9,8", 2, "8 costs");
    check_refused("--box 6x6 --ports top --table n,8", 2, "2 costs");
    check_refused("--box 6x6 --ports top --table 3,4", 2, "port A would save -1");
    check_refused("--box 6x6 --ports top --table 4,3 --cost 4", 2, "--cost differs");
    check_refused("--box 24x24 -o missing/a.gadget", 2, "missing/a.gadget");
}

TEST(a_crossover_that_is_found_serves_in_a_kit) {
    shell_ok("cp -r $PROJECT/gadgets/compact kit && cnf2poly search --box 9x10 --witnessed --ports "
             "left:3,top:2,right:5,bottom:5 --table n+1,n+1,n+1,n,n+1,n+1,n,n,n+1,n,n+1,n,n,n,n,n "
             "-o kit/found.gadget");
    CHECK_CONTAINS(shell_ok("cnf2poly gadgets --kit kit").out, "found (role: crossover)");
    Run run = shell_ok("cnf2poly verify $PROJECT/examples/tour/crossing.cnf --kit kit --crossover "
                       "gadget -o f --json && grep -q found f.json");
    CHECK(run_bool(run, "agrees") && run_bool(run, "reaches_target"));
}
