/* --proof, --lrat and --drat, in both programs. */
#include "geometry/formats/wkt.h"
#include "tests/support/drat.h"
#include "tests/support/lrat.h"
#include "tests/support/polygons.h"
#include "tests/support/proofs.h"
#include "tests/support/reductions.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

#define UNSATISFIABLE "$PROJECT/examples/unsatisfiable.cnf"

TEST(verify_certifies_both_halves_and_check_confirms_the_minimum) {
    file_write("f.cnf", "p cnf 90 4\n7 90 0\n-7 90 0\n7 -90 0\n-7 -90 0\n");
    Run run = shell_ok("cnf2poly verify f.cnf -o f --proof");
    CHECK_CONTAINS(run.out,
                   "Both halves were certified: the checker confirmed the formula's refut");
    CHECK(drat_refutes("f.cnf", "f.rup"));
    CHECK(!run_bool(shell_ok("sqcover check f.wkt f.cover --json"), "optimal"));
    run = shell_ok("sqcover check f.wkt f.cover --proof f.proof --json");
    CHECK(run_bool(run, "optimal"));
    CHECK_CONTAINS(run.out, "\"proved_by\": \"refutation\"");

    run = shell_ok("cnf2poly verify $PROJECT/examples/slide.cnf --proof --json");
    CHECK(run_bool(run, "certified"));
    CHECK_CONTAINS(run.out, "\"proved_by\": \"witnesses\"");
}

TEST(a_wrong_proof_fails_the_check_and_names_its_line) {
    shell_ok("cnf2poly verify " UNSATISFIABLE " -o f --proof");
    Run run = shell_run("sed '/^t$/q' f.proof > g && sqcover check f.wkt f.cover --proof g --json");
    CHECK_EQUAL(run.status, 1);
    CHECK(!run_bool(run, "optimal") && !run_bool(run, "valid"));
    CHECK(run_bool(run, "cover_valid") && !run_bool(run, "proof_valid"));
    CHECK_CONTAINS(run.err, ": the lemmas end before a contradiction");
    run = shell_run("echo '0 0 2' > c && sqcover check f.wkt c --proof f.proof --json");
    CHECK(!run_bool(run, "valid") && !run_bool(run, "cover_valid"));
    CHECK_CONTAINS(run.out, "\"proof_valid\": null");
    run = shell_run("sed '1s/$/0/' f.proof > g && sqcover check f.wkt f.cover --proof g --drat d");
    CHECK_EQUAL(run.status, 1);
    CHECK(!file_exists("d.cnf"));
    CHECK_EQUAL(shell_run("sqcover check f.wkt f.cover --proof f.cover").status, 2);
    CHECK_EQUAL(shell_run("sqcover check f.wkt f.cover --drat d").status, 2);
    CHECK_EQUAL(shell_run("sqcover check f.wkt f.cover --lrat d").status, 2);
    run = shell_ok("(printf '\\357\\273\\277'; sed 's/$/\\r/' f.proof) | gzip > g && "
                   "sqcover check f.wkt f.cover --proof g --json");
    CHECK(run_bool(run, "optimal"));
}

TEST(the_drat_of_a_reduction_refutes_a_cnf_over_the_squares_of_the_export) {
    file_write("f.cnf", "1 2 0 -1 2 0 1 -2 0 -1 -2 0\n");
    shell_ok("cnf2poly verify f.cnf --kit compact -o f --proof && "
             "sqcover check f.wkt f.cover --proof f.proof --drat d && "
             "sqcover export f.wkt --to hgr -o f.hgr && echo 0 > empty.drat && "
             "test \"$(grep ^p f.hgr | cut -d' ' -f3)\" = \"$(grep ^p d.cnf | cut -d' ' -f3)\"");
    CHECK(drat_refutes("d.cnf", "d.drat"));
    CHECK(!drat_refutes("d.cnf", "empty.drat"));
}

TEST(an_export_replaces_an_earlier_one_but_not_the_formula) {
    shell_ok("cp " UNSATISFIABLE " f.cnf && cnf2poly verify f.cnf -o f --proof");
    const char *check = "sqcover check f.wkt f.cover --proof f.proof";
    Run run = shell_run("%s --lrat f", check);
    CHECK_EQUAL(run.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(run.err, "f.cnf: this is no earlier export");
    CHECK(!file_exists("f.lrat"));
    shell_ok("cmp f.cnf " UNSATISFIABLE);
    CHECK_CONTAINS(shell_ok("%s --drat f", check).err, "warning: replacing f.cnf");
    CHECK_TEXT(shell_ok("%s --lrat f --drat f", check).err, "");
}

TEST(a_refutation_with_a_wrong_hint_or_another_cnf_is_refused) {
    shell_ok("cnf2poly verify " UNSATISFIABLE " --kit compact -o f --proof && "
             "sqcover check f.wkt f.cover --proof f.proof --lrat d && "
             "sed -E '$s/[0-9]+ 0$/1 0/' d.lrat > hint.lrat && sed '$d' d.lrat > short.lrat && "
             "sed 's/^-//' d.cnf > other.cnf");
    CHECK(lrat_refutes("d.cnf", "d.lrat"));
    CHECK(!lrat_refutes("d.cnf", "hint.lrat"));
    CHECK(!lrat_refutes("d.cnf", "short.lrat"));
    CHECK(!lrat_refutes("other.cnf", "d.lrat"));
}

/* The first two need no search: their witnesses alone pass the target. */
TEST(every_unsatisfiable_formula_exports_a_bound_above_its_target) {
    static const char *const formulas[] = {
        "1 0 -1 0", "p cnf 0 1\n0", "1 2 0 -1 2 0 1 -2 0 -1 -2 0",
        "1 2 3 0 -1 2 3 0 1 -2 3 0 -1 -2 3 0 1 2 -3 0 -1 2 -3 0 1 -2 -3 0 -1 -2 -3 0"};
    static const char *const options[] = {"--kit paper", "--kit compact",
                                          "--kit paper --crossover gadget",
                                          "--kit compact --crossover gadget"};
    for (size_t f = 0; f < LENGTH_OF(formulas); f++)
        for (size_t o = 0; o < LENGTH_OF(options); o++) {
            file_write("f.cnf", formulas[f]);
            int64_t target = run_integer(
                shell_ok("cnf2poly verify f.cnf %s -o f --no-svg --proof --json", options[o]),
                "target");
            Run run = shell_ok("sqcover check f.wkt f.cover --proof f.proof --lrat d --json");
            CHECK(run_integer(run, "exported_bound") > target);
            CHECK_THAT(lrat_refutes("d.cnf", "d.lrat"), "%s with %s", formulas[f], options[o]);
        }
}

/* Each junction has a plate hung on it, which needs one square more than it has witnesses. */
TEST(a_kit_without_witnesses_is_certified_but_exports_less_and_says_so) {
    file_write("plate", "..#\n.#########\n.#########\n.####.####\n...######.\n.#########\n"
                        ".#########\n.######.##\n.#########\n..####...#\n");
    Run run = shell_ok("mkdir kit && for g in same odd-end odd-middle; do "
                       "sed '$d' $PROJECT/gadgets/compact/$g.gadget | cat - plate > kit/$g.gadget; "
                       "done && cnf2poly verify " UNSATISFIABLE " --kit kit -o f --proof --json");
    CHECK(run_bool(run, "certified") && run_bool(run, "agrees"));
    int64_t target = run_integer(run, "target"), junctions = run_integer(run, "j");
    run = shell_ok("sqcover check f.wkt f.cover --proof f.proof --lrat d --json");
    CHECK_EQUAL(run_integer(run, "lower_bound"), target + 1);
    CHECK_EQUAL(run_integer(run, "exported_bound"), target + 1 - junctions);
    CHECK_CONTAINS(run.out, "\"not_exported\": \"the two files show only that");
    CHECK(lrat_refutes("d.cnf", "d.lrat"));
}

static void write_polygon(const Polygon *polygon) {
    FILE *stream = fopen("p.wkt", "w");
    CHECK(stream);
    wkt_write(polygon, stream);
    fclose(stream);
}

/* Exports both formats, and returns the report. */
static Run export_plate(const Proved *proved) {
    write_polygon(&proved->polygon);
    Run run =
        shell_ok("sqcover p.wkt --max-side %1$d -o p.cover --proof p.proof > log && sqcover check "
                 "p.wkt p.cover --max-side %1$d --proof p.proof --drat d --lrat d --json",
                 proved->max_side ? (int)proved->max_side : 99);
    CHECK(lrat_refutes("d.cnf", "d.lrat"));
    char question[64];
    snprintf(question, sizeof question, "c Can %d squares",
             (int)run_integer(run, "exported_bound") - 1);
    SCRATCH char *cnf = file_text("d.cnf");
    CHECK_CONTAINS(cnf, question);
    return run;
}

TEST(plates_with_restricted_sides_export_their_minimum_in_both_formats) {
    for (size_t i = 0; i < SMALL_GAP_COUNT; i++) {
        SCOPED(proved_free) Proved proved = prove_small_gap(i);
        Run run = export_plate(&proved);
        CHECK_THAT(drat_refutes("d.cnf", "d.drat"), "plate %zu", i);
        CHECK_EQUAL(run_integer(run, "exported_bound"), proved.solution.lower_bound);
        CHECK_CONTAINS(run.out, "\"not_exported\": null");
    }
}

TEST(the_report_says_when_the_files_show_less_than_the_proof) {
    Random random = {7};
    for (size_t round = 0; round < test_rounds(4); round++) {
        SCOPED(proved_free) Proved proved = prove_plate_with_gap(&random, 26, 2);
        Run run = export_plate(&proved);
        CHECK(run_integer(run, "exported_bound") < run_integer(run, "lower_bound"));
        CHECK_CONTAINS(run.out, "\"not_exported\": \"the two files show only that");
    }
}

TEST(witnesses_alone_refute_one_square_fewer) {
    Random random = {8};
    for (size_t round = 0; round < test_rounds(10); round++) {
        SolveOptions options = {.max_side = random_between(&random, 0, 2)};
        Polygon polygon = round ? sample_plate(&random, 5, 10) : sample_picture("#/");
        SCOPED(proved_free) Proved proved = prove_polygon(polygon, &options);
        CHECK_EQUAL(run_integer(export_plate(&proved), "exported_bound"),
                    proved.solution.lower_bound);
        CHECK(drat_refutes("d.cnf", "d.drat"));
    }
}

TEST(what_cannot_be_exported_leaves_no_files) {
    Run run = shell_run(
        "echo '###' > p.txt && sqcover p.txt -o p.cover && echo 'p proof 1 0' > p.proof && "
        "sqcover check p.txt p.cover --proof p.proof --lrat d");
    CHECK_EQUAL(run.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(run.err, "p.proof: the proof has neither witnesses nor a refutation");
    run = shell_run("echo 'POLYGON ((0 0, 1e15 0, 1e15 1, 0 1, 0 0))' > p.wkt && "
                    "sqcover p.wkt -o p.cover --proof p.proof && "
                    "sqcover check p.wkt p.cover --proof p.proof --lrat d");
    CHECK_EQUAL(run.status, STATUS_LIMIT);
    CHECK(!file_exists("d.cnf") && !file_exists("d.lrat"));
}

/* Scaled by 1000, the polygon is too large for a proof beyond its witnesses. */
TEST(a_report_says_when_its_proof_shows_less_than_its_bound) {
    SCOPED(reduction_free)
    Reduction reduction = reduction_of_dimacs("1 2 0 -1 2 0 1 -2 0 -1 -2 0", "paper");
    sample_scale(&reduction.polygon, 1000);
    write_polygon(&reduction.polygon);
    Run run = shell_run("sqcover p.wkt --proof p.proof --json");
    CHECK_EQUAL(run.status, STATUS_LIMIT);
    CHECK_EQUAL(run_integer(run, "lower_bound"), reduction.counts.target + 1);
    CHECK_EQUAL(run_integer(run, "proof_bound"), reduction.counts.target);
    CHECK_CONTAINS(run.err, "the proof shows only");
}

/* No search solves the plate in a second. The strip makes the polygon too large for a proof beyond
 * witnesses, and with restricted sides there are none. */
TEST(a_stopped_run_says_when_its_proof_shows_less_than_its_bound) {
    SCOPED(polygon_free) Polygon plate = sample_plate(&(Random){4}, 150, 2);
    SCRATCH RectList rects = polygon_to_rects(&plate);
    array_push(&rects, (Rect){0, -10, 30000000, -7});
    SCOPED(polygon_free) Polygon polygon = polygon_from_rects(rects.items, rects.count);
    write_polygon(&polygon);
    Run run = shell_run("sqcover p.wkt --max-side 3 --time-limit 1 -o c --proof p.proof --json");
    CHECK_EQUAL(run.status, STATUS_LIMIT);
    CHECK_CONTAINS(run.err, "stopped early");
    CHECK_CONTAINS(run.err, "the proof shows only");
    int64_t shown = run_integer(run, "proof_bound");
    CHECK(shown < run_integer(run, "lower_bound"));
    run = shell_ok("sqcover check p.wkt c --max-side 3 --proof p.proof --json");
    CHECK_EQUAL(run_integer(run, "lower_bound"), shown);
}

TEST(the_refutation_of_the_claim_of_1988_is_certified) {
    Run run = shell_run("cnf2poly verify " UNSATISFIABLE " --kit 1988 --proof --json");
    CHECK_EQUAL(run.status, STATUS_CHECK_FAILED);
    CHECK(!run_bool(run, "agrees") && run_bool(run, "certified"));
}

TEST(generated_certificates_come_with_proofs) {
    shell_ok("cnf2poly generate tseitin --size 30 --seed 1 --count 2 --certificate --proof -o s && "
             "grep -c '\"proof\":' s/index.json | grep -x 2 && for proof in s/*.proof; do "
             "name=${proof%%.proof}; sqcover check $name.wkt $name.cover --proof $proof --json | "
             "grep '\"optimal\": true' || exit 1; done");
}

TEST(no_comment_of_ours_looks_like_a_header_to_drat_trim) {
    shell_ok("cnf2poly generate unsat --size 20 --seed 1 --to cnf -o s && "
             "cnf2poly verify " UNSATISFIABLE " -o s/f --planar-cnf --proof && "
             "sqcover check s/f.wkt s/f.cover --proof s/f.proof --drat s/d && "
             "! grep '^c.* cnf' s/*.cnf $PROJECT/examples/*.cnf");
}
