#include "gadgets/body.h"
#include "gadgets/kit.h"
#include "tests/support/brute.h"
#include "tests/support/gadgets.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

TEST(the_papers_junctions_cost_28_or_29) {
    Kit kit = kit_named("paper");
    CHECK_EQUAL(kit.junction_cost, 28);
    CHECK(!kit.negated);
    CHECK_EQUAL(kit.junctions.count, 2);
    for (size_t i = 0; i < kit.junctions.count; i++) {
        const JunctionKind *junction = &kit.junctions.items[i];
        for (unsigned state = 0; state < 8; state++)
            CHECK_EQUAL(table_cost(&junction->table, state), state ? 28 : 29);
        CHECK_EQUAL(junction->table.forced.count, 20);
        CHECK_EQUAL(junction->witnesses.count, 28);
    }
    kit_free(&kit);
}

static void check_refused(const char *name, Status status, const char *message) {
    Kit kit;
    Error error;
    CHECK(!kit_load(name, &kit, &error));
    CHECK_EQUAL(error.status, status);
    CHECK_CONTAINS(error.message, message);
    CHECK(!kit.name && !kit.junctions.count);
}

static void check_only_side_2(const Gadget *gadget) {
    Polygon region = body_with_ports(gadget);
    SquareList squares = brute_maximal_squares(&region);
    for (size_t i = 0; i < squares.count; i++)
        CHECK_EQUAL(squares.items[i].side, 2);
    array_free(&squares);
    polygon_free(&region);
}

/* With the blocks of the ports, which stand for the last witnesses of the wires. */
static void check_witnesses_avoid_the_links(const JunctionKind *junction) {
    Cover cover = {0};
    for (size_t i = 0; i < junction->witnesses.count; i++)
        cover_add_witness(&cover, junction->witnesses.items[i]);
    for (size_t p = 0; p < junction->gadget.port_count; p++) {
        Rect outside = port_corridor(junction->gadget.ports[p], 1);
        cover_add_witness(&cover, (Point){outside.x0, outside.y0});
    }
    Polygon region = body_with_ports(&junction->gadget);
    CHECK(brute_witnesses_are_valid(&region, &cover));
    polygon_free(&region);
    cover_free(&cover);
}

TEST(each_or_junction_has_a_witness_for_each_square) {
    static const char *const names[] = {"paper", "compact"};
    for (size_t n = 0; n < LENGTH_OF(names); n++) {
        Kit kit = kit_named(names[n]);
        for (size_t i = 0; i < kit.junctions.count; i++) {
            CHECK_EQUAL(kit.junctions.items[i].witnesses.count, kit.junction_cost);
            check_witnesses_avoid_the_links(&kit.junctions.items[i]);
        }
        kit_free(&kit);
    }
}

TEST(the_compact_kit_costs_7_or_8_with_one_side_length) {
    Kit kit = kit_named("compact");
    CHECK_EQUAL(kit.junction_cost, 7);
    CHECK(!kit.negated);
    for (size_t i = 0; i < kit.junctions.count; i++) {
        CHECK_TEXT(costs_of(&kit.junctions.items[i].gadget).text, "8 7 7 7 7 7 7 7");
        check_only_side_2(&kit.junctions.items[i].gadget);
    }
    kit_free(&kit);
}

TEST(the_1988_kit_costs_12_only_with_all_ports_on) {
    Kit kit = kit_named("1988");
    CHECK_EQUAL(kit.junction_cost, 13);
    CHECK(kit.negated);
    for (size_t i = 0; i < kit.junctions.count; i++) {
        CHECK_TEXT(costs_of(&kit.junctions.items[i].gadget).text, "13 13 13 13 13 13 13 12");
        check_only_side_2(&kit.junctions.items[i].gadget);
    }
    kit_free(&kit);
}

static void copy_compact_kit(void) {
    shell_ok("rm -rf mine && cp -r \"$PROJECT/gadgets/compact\" mine");
}

TEST(a_folder_is_a_kit_with_or_without_declared_roles) {
    copy_compact_kit();
    shell_ok("cp \"$PROJECT\"/gadgets/{bend,cap,tap,wire}.gadget mine && sed -i '/^;/d' mine/* && "
             "echo notes > mine/README && echo junk > mine/._same.gadget");
    Kit kit = kit_named("mine/");
    CHECK_EQUAL(kit.junction_cost, 7);
    CHECK_EQUAL(kit.junctions.count, 3);
    kit_free(&kit);
}

TEST(a_complete_kit_leaves_out_a_gadget_without_a_role) {
    copy_compact_kit();
    shell_ok("sed '/^;/d' \"$PROJECT/examples/small-or.gadget\" > mine/spare.gadget");
    Kit kit = kit_named("mine");
    CHECK_EQUAL(kit.junctions.count, 3);
    kit_free(&kit);
}

TEST(a_corridor_part_may_be_turned_but_not_changed) {
    copy_compact_kit();
    file_write("mine/cap.gadget", "##\n##\nAA\n");
    Kit kit = kit_named("mine");
    kit_free(&kit);
    file_write("mine/cap.gadget", "###A\n###A\n");
    check_refused("mine", STATUS_CHECK_FAILED, "mine: cap: differs from the built-in cap");
}

static void check_refused_with(const char *picture, const char *message) {
    copy_compact_kit();
    file_write("mine/z-junction.gadget", picture);
    check_refused("mine", STATUS_CHECK_FAILED, message);
}

TEST(a_folder_with_an_unfit_junction_is_refused) {
    check_refused_with("A##B\nA##B\n", "mine: z-junction: has 2 ports");
    check_refused_with("..CC..\n..##..\nA####B\nA####B\n", "its costs are 3 2 3 2 3 2 2 1");
    check_refused_with("..BB...\nA#####C\nA#####C\n...##..\n", "is an OR gate of cost 3, but");
    check_refused_with("..BB...\nA#####C\nA#####C\n...##..\n..#....\n", "only at a corner");
    check_refused_with("..BB#..\nA#####C\nA#####C\n...##..\n", "from port B touches the block");
    check_refused_with("A##.\nA##.\n.##.\nB##C\nB##C\n", "A and B face the same way");
    shell_ok("cp \"$PROJECT/gadgets/1988/same.gadget\" mine/z-junction.gadget");
    check_refused("mine", STATUS_CHECK_FAILED, "is an AND gate of cost 13, but");
}

TEST(a_kit_needs_both_patterns_of_colours) {
    copy_compact_kit();
    shell_ok("rm mine/same*");
    check_refused("mine", STATUS_CHECK_FAILED, "no junction whose ports have one colour");
    copy_compact_kit();
    shell_ok("rm mine/odd*");
    check_refused("mine", STATUS_CHECK_FAILED, "no junction whose ports have both colours");
}

TEST(a_kit_that_cannot_be_read_is_bad_input) {
    check_refused("tiny", STATUS_BAD_INPUT, "a kit is paper, compact, 1988 or a folder");
    check_refused("", STATUS_BAD_INPUT, "a kit is paper, compact, 1988 or a folder");
    check_refused(".", STATUS_BAD_INPUT, "no .gadget files");
    copy_compact_kit();
    file_write("mine/same.gadget", "##\n#?\n");
    check_refused("mine", STATUS_BAD_INPUT, "mine/same.gadget:2: ");
}

static Kit crossing_kit(const char *name) {
    Kit kit = kit_named(name);
    Error error;
    CHECK_OK(kit_prepare_crossing(&kit, &error), error);
    return kit;
}

TEST(the_crossover_costs_16_if_both_wires_have_a_link_and_else_17) {
    SCOPED(kit_free) Kit kit = crossing_kit("compact");
    CHECK_TEXT(costs_of(&kit.crossover.gadget).text,
               "17 17 17 16 17 17 16 16 17 16 17 16 16 16 16 16");
    check_only_side_2(&kit.crossover.gadget);
    CHECK_EQUAL(kit.crossover.witnesses.count, 16);
    check_witnesses_avoid_the_links(&kit.crossover);
    CHECK_EQUAL(kit.fork.witnesses.count, 4);
    check_witnesses_avoid_the_links(&kit.fork);
}

static void check_cannot_cross(const char *name, Status status, const char *message) {
    SCOPED(kit_free) Kit kit = kit_named(name);
    Error error;
    CHECK(!kit_prepare_crossing(&kit, &error));
    CHECK_EQUAL(error.status, status);
    CHECK_CONTAINS(error.message, message);
}

TEST(a_kit_may_bring_its_own_crossover_which_is_checked_when_it_is_used) {
    copy_compact_kit();
    shell_ok("tac \"$PROJECT/gadgets/crossover.gadget\" > mine/flipped.gadget");
    SCOPED(kit_free) Kit kit = crossing_kit("mine");
    CHECK_TEXT(kit.crossover.gadget.name, "flipped");
    file_write("mine/flipped.gadget",
               "; role: crossover\n..BB\n..##\nA####C\nA####C\n..##\n..DD\n");
    check_cannot_cross("mine", STATUS_CHECK_FAILED, "mine: flipped: ports A and C must face");
    shell_ok("cp \"$PROJECT/gadgets/crossover.gadget\" mine");
    check_refused("mine", STATUS_CHECK_FAILED, "flipped is a second crossover");
    check_cannot_cross("1988", STATUS_BAD_INPUT, "needs a kit of OR gates");
}
