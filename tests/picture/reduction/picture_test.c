#include "picture/reduction/picture.h"

#include "tests/support/shell.h"
#include "tests/support/test.h"
#include "tests/support/xml.h"

static void check_has_text(const char *group, const char *text) {
    CHECK_THAT(
        xml_query("f.svg", "count(//s:g[@class='%s']/s:text[.='%s'])", group, text).text[0] != '0',
        "no text \"%s\" in the %s", text, group);
}

static void check_has_count(const char *name, int64_t value) {
    char text[160];
    snprintf(text, sizeof text, "%s = %s", name, count_text(value).text);
    check_has_text("legend", text);
}

TEST(labels_use_the_numbers_of_the_file) {
    file_write("f.cnf", "p cnf 90 3\n7 -90 0\n0\n30 0\n");
    Run run = shell_ok("cnf2poly f.cnf --json");
    check_has_text("labels", "x90");
    check_has_text("labels", "⊥");
    CHECK_CONTAINS(xml_query("f.svg", "normalize-space(/)").text, "x7 ∨ ¬x90");
    check_has_text("legend", "bridge");
    check_has_count("V", run_integer(run, "V"));
    check_has_count("W", run_integer(run, "W"));
    check_has_count("j", 3);
    check_has_count("target V + W + 28j", run_integer(run, "target"));
    CHECK_TEXT(xml_query("f.svg", "count(//s:use)").text, "3");
}

TEST(added_variables_are_told_apart_and_the_kit_has_its_own_cost) {
    file_write("f.cnf", "p cnf 4 1\n1 2 3 4 0\n");
    Run run = shell_ok("cnf2poly f.cnf --kit compact --json");
    char target[80];
    snprintf(target, sizeof target, "target V + W + %sj",
             count_text(run_integer(run, "junction_cost")).text);
    check_has_count(target, run_integer(run, "target"));
    check_has_text("labels", "y5");
    CHECK_TEXT(xml_query("f.svg", "count(//s:g[@class='added'])").text, "1");
}

TEST(added_clauses_are_told_apart) {
    file_write("f.cnf", "p cnf 5 3\n1 2 3 0\n-1 -2 3 0\n1 -2 -3 4 5 0\n");
    Run run = shell_ok("cnf2poly f.cnf --kit compact --json");
    CHECK(run_integer(run, "crossovers") > 0);
    CHECK_TEXT(xml_query("f.svg", "count(//s:g[@class='junction']/s:use)").text, "3");
    CHECK_TEXT(xml_query("f.svg", "count(//s:g[@class='junction-added']/s:use)").text, "2");
    CHECK_TEXT(xml_query("f.svg", "count(//s:g[@class='crossover']/s:use)").text,
               count_text(run_integer(run, "j") - 5).text);
}

TEST(each_crossover_of_clauses_has_one_outline_also_from_a_manifest) {
    Run run = shell_ok("cnf2poly $PROJECT/examples/pigeons.cnf --kit compact -o f --json");
    int64_t crossovers = run_integer(run, "crossovers");
    shell_ok("seq 12 | cnf2poly encode f.json - --svg g.svg");
    const char *const pictures[] = {"f.svg", "g.svg"};
    for (size_t i = 0; i < LENGTH_OF(pictures); i++)
        CHECK_TEXT(xml_query(pictures[i],
                             "string-length(translate(//s:g[@class='crossover-outlines']/"
                             "s:path/@d, 'Mhv-. 0123456789', ''))")
                       .text,
                   count_text(crossovers).text);
    CHECK_TEXT(
        xml_query("g.svg", "count(//s:g[@class='junction' or @class='junction-false']/s:use)").text,
        "22");
}

TEST(the_two_signals_of_a_gadget_take_their_states_independently) {
    shell_ok("cnf2poly $PROJECT/examples/tour/crossing.cnf --crossover gadget -o f");
    /* A line for each assignment: the classes of the two bands. */
    Run run =
        shell_ok("for values in {,-}1\\ {,-}2\\ {,-}3; do "
                 "echo v $values 0 | cnf2poly encode f.json - --svg f.svg >&2; "
                 "echo $(grep -o 'class=\"signal[-false]*\"[^>]*><defs' f.svg | cut -d'\"' -f2); "
                 "done | sort | uniq -c | xargs");
    CHECK_TEXT(run.out, "2 signal signal 2 signal signal-false 2 signal-false signal "
                        "2 signal-false signal-false\n");
}

TEST(every_square_of_the_cover_is_drawn) {
    Run run = shell_ok("cnf2poly verify \"$PROJECT/examples/slide.cnf\" -o f --json");
    CHECK_TEXT(xml_query("f.svg", "count(//s:g[@class='squares']/s:rect) - 1").text,
               count_text(run_integer(run, "target")).text);
    CHECK_TEXT(xml_query("f.svg", "count(//s:g[@class='junction']/s:use)").text, "12");
}

TEST(an_empty_clause_takes_29) {
    file_write("f.cnf", "p cnf 1 2\n1 0\n0\n");
    shell_ok("cnf2poly verify f.cnf -o f");
    CHECK_CONTAINS(xml_query("f.svg", "normalize-space(/)").text, "⊥ false: 29 squares");
    CHECK_TEXT(xml_query("f.svg", "count(//s:g[@class='variable']/s:path)").text, "1");
    CHECK_TEXT(xml_query("f.svg", "count(//s:g[@class='junction-false']/s:use)").text, "1");
    CHECK_CONTAINS(xml_query("f.svg", "normalize-space(/)").text, "= target + 1");
}

TEST(a_false_clause_of_1988_takes_a_square_less) {
    file_write("f.cnf", "p cnf 0 1\n0\n");
    shell_run("cnf2poly verify f.cnf -o f --kit 1988");
    CHECK_CONTAINS(xml_query("f.svg", "normalize-space(/)").text, "⊥ false: 12 squares");
    check_has_text("legend", "junction, 12 squares");
    CHECK_CONTAINS(xml_query("f.svg", "normalize-space(/)").text, "= target − 1");
}

TEST(a_large_picture_is_a_small_overview) {
    Formula formula = {0};
    for (int clause = 0; clause <= PICTURE_DETAIL_LIMIT; clause++)
        formula_add_clause(&formula, NULL, 0, 0);
    Reduction reduction = {.planar.formula = formula};
    Error error;
    reduction.planar.netlist = netlist_of_formula(&formula);
    CHECK_OK(kit_load("compact", &reduction.kit, &error), error);
    for (Coord clause = 0; clause <= PICTURE_DETAIL_LIMIT; clause++)
        array_push(&reduction.layout.gates,
                   (Placement){.pose.shift = {clause % 150 * 30, clause / 150 * 30}});
    FILE *stream = fopen("f.svg", "w");
    CHECK_OK(picture_write(&reduction, NULL, (PictureOptions){.title = "large"}, stream, &error),
             error);
    CHECK(ftell(stream) < 200L * PICTURE_DETAIL_LIMIT);
    fclose(stream);
    CHECK_TEXT(xml_query("f.svg", "count(//s:defs) = 1 and not(//s:g[@class='labels'])").text,
               "true");
    reduction_free(&reduction);
}

TEST(tikz_sets_labels_as_mathematics_and_the_title_as_text) {
    file_write("\\bye_50%$€é.cnf", "p cnf 12 1\n-12 0\n");
    Run run = shell_ok("cnf2poly *.cnf -o f --tikz && cat f.tikz");
    CHECK_CONTAINS(run.out, "$\\neg$$x_{12}$");
    CHECK_CONTAINS(run.out,
                   "\\texttt{\\symbol{92}}bye\\texttt{\\symbol{95}}50\\texttt{\\symbol{37}}"
                   "\\texttt{\\symbol{36}}?é.cnf}}");
}

TEST(typed_names_stay_text_and_a_long_one_is_cut_short) {
    shell_ok("cnf2poly -e '(max1 | !a_b | x12) & !a_name_of_many_more_letters' -o f --tikz");
    check_has_text("labels", "a_b");
    CHECK_CONTAINS(xml_query("f.svg", "normalize-space(/)").text, "(¬a_name_of_many_m…)");
    Run run = shell_ok("cat f.tikz");
    CHECK_CONTAINS(run.out, " max1}}");
    CHECK_CONTAINS(run.out, "$\\neg$a\\texttt{\\symbol{95}}b");
    CHECK_CONTAINS(run.out, " $x_{12}$}}");
}

TEST(tikz_refuses_a_large_picture_and_leaves_no_file) {
    Run run =
        shell_run("seq -f '%%g 0' %d >f.cnf && cnf2poly f.cnf --tikz", PICTURE_TIKZ_LIMIT + 1);
    CHECK_EQUAL(run.status, STATUS_LIMIT);
    CHECK_CONTAINS(run.err, "TikZ picture is limited to");
    CHECK(!file_exists("f.wkt") && !file_exists("f.tikz"));
}
