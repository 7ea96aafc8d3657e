#include "reduce/manifest.h"

#include <string.h>

#include "base/random.h"
#include "tests/support/reductions.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

static const char AWKWARD[] = "p cnf 20 6\n2 -4 6 8 -9 0\n2 4 6 0\n-2 4 6 0\n2 -4 -6 0\n15 0\n0\n";

static char *manifest_text(const Reduction *reduction) {
    FILE *stream = fopen("m.json", "w");
    manifest_write(reduction, stream);
    fclose(stream);
    return file_text("m.json");
}

static char *manifest_of_dimacs(const char *dimacs, const char *kit) {
    Reduction reduction = reduction_of_dimacs(dimacs, kit);
    char *text = manifest_text(&reduction);
    reduction_free(&reduction);
    return text;
}

static bool parse_text(const char *text, Reduction *reduction, Error *error) {
    Input input = input_from_string("m.json", text);
    bool ok = manifest_parse(&input, reduction, error);
    input_free(&input);
    return ok;
}

TEST(a_manifest_reads_back_whole) {
    static const char *const kits[] = {"paper", "compact", "1988"};
    for (size_t i = 0; i < 2 * LENGTH_OF(kits); i++) {
        char *text = manifest_of_dimacs(i % 2 ? AWKWARD : "p cnf 0 0\n", kits[i / 2]);
        Reduction reduction;
        Error error;
        CHECK_OK(parse_text(text, &reduction, &error), error);
        char *again = manifest_text(&reduction);
        CHECK_TEXT(again, text);
        memory_free(again);
        memory_free(text);
        reduction_free(&reduction);
    }
}

/* Replaces the first of three texts by the second, and expects the third in the message. Takes
 * `text`. */
static void expect_fault(char *text, const char *const change[3]) {
    char *place = strstr(text, change[0]);
    CHECK(place);
    memcpy(place, change[1], strlen(change[0]));
    Reduction reduction;
    Error error;
    CHECK_THAT(!parse_text(text, &reduction, &error), "accepted %s", change[1]);
    CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(error.message, change[2]);
    memory_free(text);
}

/* These files stay as they are: every later release must read them. */
TEST(stored_files_of_format_1_still_open) {
    const char *stored = "$PROJECT/tests/reduce/format-1";
    Run run = shell_ok("cnf2poly decode %s.json %s.cover", stored, stored);
    CHECK_TEXT(run.out, "s SATISFIABLE\nv -1 2 -3 4 -5 0\n");
    run = shell_ok("echo v -2 -4 0 | cnf2poly encode %s.json - --json", stored);
    CHECK_EQUAL(run_integer(run, "squares"), run_integer(run, "target") + 2);
}

TEST(stored_files_of_format_2_still_open) {
    const char *stored = "$PROJECT/tests/reduce/format-2";
    Run run = shell_ok("cnf2poly decode %s.json %s.cover", stored, stored);
    CHECK_TEXT(run.out, "s SATISFIABLE\nv 1 2 3 0\n");
    run = shell_ok("echo v -1 2 3 0 | cnf2poly encode %s.json - --json", stored);
    CHECK_EQUAL(run_integer(run, "squares"), run_integer(run, "target") + 1);
}

/* Of the eight clauses on three variables, all but the one that 1 2 3 makes false. */
static char *manifest_with_gadgets(void) {
    SCOPED(formula_free)
    Formula formula =
        formula_of_dimacs("1 2 3 0 -1 2 3 0 1 -2 3 0 -1 -2 3 0 1 2 -3 0 -1 2 -3 0 1 -2 -3 0\n");
    SCOPED(reduction_free) Reduction reduction = reduction_with_gadgets(&formula, "compact");
    return manifest_text(&reduction);
}

TEST(a_manifest_with_forks_and_crossovers_reads_back_whole) {
    SCRATCH char *text = manifest_with_gadgets();
    CHECK_CONTAINS(text, "\"role\":\"fork\"");
    SCOPED(reduction_free) Reduction reduction = {0};
    Error error;
    CHECK_OK(parse_text(text, &reduction, &error), error);
    SCRATCH char *again = manifest_text(&reduction);
    CHECK_TEXT(again, text);
}

TEST(damage_to_forks_and_crossovers_is_refused) {
    static const char *const cases[][3] = {
        {"\"format\": 2", "\"format\": 1", "the manifest is damaged"},
        {"\"feeder\"", "\"fodder\"", "does not go on"},
        {"\"source_port\"", "\"source_part\"", "\"source_port\" is missing or wrong"},
        {":\"fork\"", ":\"fort\"", "\"role\" is missing or wrong"},
        {"\"role\":\"crossover\"", "\"role\":     \"fork\"", "\"literals\" is missing or wrong"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        expect_fault(manifest_with_gadgets(), cases[i]);
}

TEST(a_manifest_may_be_rewritten_by_another_json_tool) {
    const char *stored = "$PROJECT/tests/reduce/format-1";
    Run run = shell_ok("python3 -m json.tool --sort-keys %s.json | "
                       "sed '1s/{/{\"V\": 0,/; s/\"kit\"/\"\\\\u006bit\"/; s/#/\\\\u0023/g' | "
                       "cnf2poly decode - %s.cover",
                       stored, stored);
    CHECK_TEXT(run.out, "s SATISFIABLE\nv -1 2 -3 4 -5 0\n");
}

TEST(the_integers_of_a_manifest_may_be_rewritten_as_floats) {
    const char *stored = "$PROJECT/tests/reduce/format-1";
    Run run = shell_ok("python3 -c 'import json, sys; "
                       "json.dump(json.load(sys.stdin, parse_int=float), sys.stdout)' "
                       "< %s.json > floats.json && grep -q '\"format\": 1.0' floats.json && "
                       "cnf2poly decode floats.json %s.cover",
                       stored, stored);
    CHECK_TEXT(run.out, "s SATISFIABLE\nv -1 2 -3 4 -5 0\n");
    run = shell_run("sed -E 's/(\"V\": [0-9]+).0/\\1.5/' floats.json | cnf2poly decode - %s.cover",
                    stored);
    CHECK_CONTAINS(run.err, "\"V\" is missing or wrong");
}

TEST(a_damaged_manifest_is_refused_with_its_fault) {
    static const char *const cases[][3] = {
        {"\"format\": 1", "\"format\": 3", "m.json: manifest format 3 needs a newer cnf2poly"},
        {"\"format\": 1", "\"farmat\": 1", "m.json: not a manifest"},
        {"\"tool\":", "\"tool\" ", "m.json:3: expected ':'"},
        {"\"tool\":", "\"t\":0}{", "m.json:3: expected no more text"},
        {"\"paper\"", "\"pa\\er\"", "m.json:5: the manifest is damaged: \"kit\" is missing"},
        {"\"j\": 1", "\"j\": 2", "m.json:12: the manifest is damaged: \"j\" is missing or wrong"},
        {"\"port\":", "\"part\":", "\"port\" is missing or wrong in entry 1 of \"wires\""},
        {"\"literals\":[1", "\"literals\":[9", "\"literals\" is missing or wrong"},
        {"[1,-2,3],\"shape\"", "[1,2, 3],\"shape\"", "wire 2 has a root of the wrong colour"},
        {"\"mirrored\"", "\"mirrorer\"", "\"mirrored\" is missing or wrong"},
        {"#####", "##.##", "the manifest is damaged"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        expect_fault(manifest_of_dimacs("1 -2 3 0\n", "paper"), cases[i]);
}

TEST(encode_refuses_a_manifest_whose_formula_was_edited) {
    memory_free(manifest_of_dimacs("1 -2 3 0\n", "paper"));
    shell_ok("sed 's/^ *\\[1,-2,3\\]/[1,2,3]/' m.json > edited.json");
    Run run = shell_run("echo v -1 2 -3 0 | cnf2poly encode edited.json -");
    CHECK_EQUAL(run.status, STATUS_CHECK_FAILED);
    CHECK_CONTAINS(run.err, "not the one that was laid out");
}

/* Takes `text`. */
static void change_digits(char *text) {
    Random random = {6};
    size_t refused = 0;
    for (size_t round = 0; round < test_rounds(100); round++) {
        char *digit = strpbrk(text + random_below(&random, strlen(text)), "0123456789");
        if (!digit)
            continue;
        char original = *digit;
        *digit = (char)('0' + random_below(&random, 10));
        Reduction reduction;
        Error error;
        if (parse_text(text, &reduction, &error))
            CHECK_OK(parts_check(reduction_parts(&reduction), NULL, &error), error);
        else
            refused++;
        reduction_free(&reduction);
        *digit = original;
    }
    CHECK(refused > 20);
    memory_free(text);
}

TEST(a_changed_digit_is_refused_or_leaves_a_legal_layout) {
    change_digits(manifest_of_dimacs("1 -2 3 0\n2 0\n4 0\n", "paper"));
    change_digits(manifest_with_gadgets());
}
