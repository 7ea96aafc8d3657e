/* cnf2poly score, on answers of real solvers and on false ones. */
#include <string.h>

#include "base/array.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

/* The first instance is unsatisfiable, and the second satisfiable. */
#define SUITE "cnf2poly generate tseitin --size 8 --seed 3 --count 2 --kit compact -o set "
#define NO "tseitin-8-s3-0001"
#define YES "tseitin-8-s3-0002"

/* Runs `command` in an empty folder of answers, and gives the verdicts with the exit status. */
static const char *verdicts_after(const char *command) {
    shell_run("rm -rf out && mkdir out && cd out && %s", command);
    return shell_ok("cnf2poly score set out --csv > csv; status=$?; "
                    "echo $(tail -n +2 csv | cut -d, -f4) $status")
        .out;
}

TEST(real_solvers_are_right_on_whole_and_reduced_models) {
    const char *const commands[] = {"cbc $name.lp solve solution $answer",
                                    "glpsol --lp $name.lp -w $answer",
                                    "clasp --opt-strategy=usc $name.opb > $answer",
                                    "clasp --opt-strategy=usc $name.old.wcnf | gzip > $answer",
                                    "cadical $name.at-most.cnf > $answer",
                                    "minisat $name.at-most.cnf $answer",
                                    "sqcover $name.wkt --to geojson > $answer"};
    for (int is_reduced = 0; is_reduced < 2; is_reduced++) {
        shell_ok(SUITE "--to lp,opb,wcnf-old,cnf %s", is_reduced ? "--reduced" : "");
        for (size_t i = 0; i < LENGTH_OF(commands); i++) {
            char *loop = memory_format(
                "for n in " NO " " YES "; do name=../set/$n answer=$n.out; %s; done", commands[i]);
            const char *verdicts = verdicts_after(loop);
            CHECK_THAT(!strcmp(verdicts, "optimal optimal 0\n"), "%s: %s", commands[i], verdicts);
            memory_free(loop);
        }
    }
}

/* Chooses every square of the satisfiable instance's model. */
#define ALL "echo v $(seq $(sed -n 's/^p hs \\([0-9]*\\).*/\\1/p' ../set/" YES ".hgr))"
#define BEST "cbc ../set/" YES ".lp solve solution " YES ".sol"

TEST(each_kind_of_answer_gets_its_verdict) {
    const char *const cases[][2] = {
        {"touch other.sol " YES "0.sol", "missing missing 0\n"},
        {"echo s UNKNOWN > " NO ".a; echo c killed > " YES ".a", "missing missing 0\n"},
        {"echo s UNSATISFIABLE | tee " NO ".a " YES ".a", "optimal wrong 1\n"},
        {"echo Infeasible - objective value 0 > " NO ".a", "wrong missing 1\n"},
        {"printf 'o 1\\ns OPTIMUM FOUND\\n' > " NO ".a", "wrong missing 1\n"},
        {"(echo s SATISFIABLE; " ALL ") > " YES ".a", "missing above 0\n"},
        {"(echo s OPTIMUM FOUND; " ALL ") > " YES ".a", "missing wrong 1\n"},
        {BEST "; sed -i '1s/value [0-9]*/value 1/' *.sol", "missing wrong 1\n"},
        {"echo v 1 0 > " NO ".a; echo v 1 nonsense > " YES ".a", "invalid invalid 1\n"},
        {"cp ../set/" YES ".cover .; echo w 0 -999 1 1 1 >> *.cover", "missing invalid 1\n"},
        {"cp ../set/*.cover .; echo nonsense > " NO ".log; " ALL " > " YES ".a",
         "optimal optimal 0\n"},
        {"cp ../set/*.cover .; echo v 1 0 > " NO ".a; echo UNSAT > " YES ".a", "invalid wrong 1\n"},
    };
    for (int is_reduced = 0; is_reduced < 2; is_reduced++) {
        shell_ok(SUITE "--to lp,hgr,cnf --certificate %s", is_reduced ? "--reduced" : "");
        for (size_t i = 0; i < LENGTH_OF(cases); i++) {
            const char *verdicts = verdicts_after(cases[i][0]);
            CHECK_THAT(!strcmp(verdicts, cases[i][1]), "%s: %s", cases[i][0], verdicts);
        }
    }
}

/* Each case is the suite's models, a command that answers, and the verdicts with the status. */
static void check_cases(const char *const (*cases)[3], size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || strcmp(cases[i][0], cases[i - 1][0]) != 0)
            shell_ok("rm -rf set && " SUITE "--reduced --certificate --to %s", cases[i][0]);
        const char *verdicts = verdicts_after(cases[i][1]);
        CHECK_THAT(!strcmp(verdicts, cases[i][2]), "%s: %s", cases[i][1], verdicts);
    }
}

#define BOTH " | tee " NO ".a " YES ".a"
#define MODEL "cadical -q ../set/" YES ".at-most.cnf"
#define HIGHS_LOG                                                                                  \
    "Running HiGHS\\nObjective function is integral with scale 1\\n S => Solve LP; T => Evaluate " \
    "node\\n"                                                                                      \
    " J 0 0 0 0.00%% -inf 11 Large 0 0 0 0 0.0s\\n 0 0 0 0.00%% -inf inf inf 0 0 0 0 0.0s\\n"

TEST(an_untidy_log_gets_the_verdict_of_a_tidy_one) {
    const char *const cases[][3] = {
        {"lp,cnf", "printf 's UNSATISFIABLE\\n\\nreal\\t0m0.02s\\n'" BOTH, "optimal wrong 1\n"},
        {"lp,cnf", "printf 's UNSATISFIABLE\\n\\033[0m\\n'" BOTH, "optimal wrong 1\n"},
        {"lp,cnf", "printf '1 2 0\\nd 1 2 0\\n-3' > " NO ".drat; echo s UNKNOWN > " NO ".a",
         "missing missing 0\n"},
        {"lp,cnf", "echo False" BOTH, "optimal wrong 1\n"},
        {"lp,cnf", "printf 'o 5\\nTerminated\\n'" BOTH, "missing missing 0\n"},
        {"lp,cnf", "printf 'o 5\\n124\\n'" BOTH, "missing missing 0\n"},
        {"lp,cnf", "echo -9 > " NO ".exit; mkdir " YES ".tmp", "missing missing 0\n"},
        {"lp,cnf", "echo timeout" BOTH, "missing missing 0\n"},
        {"lp,cnf",
         "printf 'Columns\\n Index Status Lower Upper Primal Dual Type Name\\n"
         " 0  0 1   Integer x1\\nRows\\n\\nModel status: Time limit reached\\n\\n"
         "Objective value: inf\\n'" BOTH,
         "missing missing 0\n"},
        {"lp,cnf",
         "printf 'Model status\\nTime limit reached\\n\\n# Primal solution values\\nNone\\n' > " NO
         ".sol; "
         "printf '" HIGHS_LOG "  Status  Time limit reached\\n  Solution status  -\\n' > " NO
         ".log; "
         "printf '" HIGHS_LOG "  Status  Optimal\\n' > " YES ".log; " BEST,
         "missing optimal 0\n"},
        {"lp,cnf", "(" MODEL "; echo s UNSATISFIABLE) > " YES ".a", "missing optimal 0\n"},
        {"lp,cnf", MODEL " | sed 's,^,0.01/0.02\\t,' > " YES ".a", "missing optimal 0\n"},
        {"lp,cnf",
         BEST " > " YES ".log; echo 0 > " YES ".exit; echo 124 > " NO ".exit; "
              "echo 60.01 59.9 1234 > " NO ".time; echo 1 2 9 > " YES ".stats",
         "missing optimal 0\n"},
    };
    check_cases(cases, LENGTH_OF(cases));
}

#define SCIP_SAYS(status)                                                                          \
    "printf 'SCIP version 9\\np 0.1s| 1 | 0 |\\ns 0.2s| 1 | 0 |\\nv 0.3s| 1 | 0 |\\n"              \
    "SCIP Status        : problem is solved [" status "]\\n'"

TEST(a_claim_is_judged_by_the_models_that_the_suite_has) {
    const char *const cases[][3] = {
        {"cnf", "echo s SATISFIABLE" BOTH, "wrong missing 1\n"},
        {"cnf", "echo status: INFEASIBLE" BOTH, "optimal wrong 1\n"},
        {"cnf,wcnf", "echo s SATISFIABLE" BOTH, "missing missing 0\n"},
        {"wcnf", "echo s UNSATISFIABLE" BOTH, "wrong wrong 1\n"},
        {"lp", "echo s UNSATISFIABLE" BOTH, "wrong wrong 1\n"},
        {"lp", SCIP_SAYS("infeasible") BOTH, "wrong wrong 1\n"},
        {"lp",
         BEST "; (" SCIP_SAYS(
             "optimal solution found") "; awk '$3 == 1 || NR == 2 { print $2, 1 }' *.sol) > " YES
                                       ".a; rm *.sol",
         "missing wrong 1\n"},
        {"lp",
         BEST
         "; (" SCIP_SAYS("optimal solution found") "; awk '$3 == 1 { print $2, 1 }' *.sol) > " YES
                                                   ".a; rm *.sol",
         "missing optimal 0\n"},
    };
    check_cases(cases, LENGTH_OF(cases));
}

TEST(the_reason_quotes_a_claim_without_its_label) {
    shell_ok(SUITE "--to lp");
    verdicts_after(SCIP_SAYS("infeasible") BOTH);
    CHECK_CONTAINS(shell_run("cnf2poly score set out").out,
                   "says 'problem is solved [infeasible]'");
}

TEST(the_reason_names_what_is_amiss_with_an_answer) {
    const char *const cases[][2] = {
        {"cadical ../set/" NO ".cnf > " NO ".a", "answers the formula " NO ".cnf"},
        {"minisat ../set/" YES ".cnf " YES ".a", "answers the formula " YES ".cnf"},
        {"echo '{\"SolutionInfo\": {}, \"Vars\": [{\"VarName\": \"x1\", \"X\": 1}]}' > " NO ".a",
         "this is Gurobi's JSON, which is not read; the forms that are: s and v lines"},
        {"printf 'status: OPTIMAL\\nsolution: 1\\nsolution: 0\\n' > " NO ".a",
         "this is CP-SAT's text"},
        {MODEL " | head -c 30 > " YES ".a", "line 2: the output was cut short"},
        {"(" MODEL " | head -c 30; echo Terminated) > " YES ".a",
         "line 2: the output was cut short"},
        {MODEL " | head -c 300 | head -n 2 > " YES ".a", "line 2: the output was cut short"},
    };
    shell_ok(SUITE "--to cnf");
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        CHECK_CONTAINS(verdicts_after(cases[i][0]), "invalid");
        CHECK_CONTAINS(shell_run("cnf2poly score set out").out, cases[i][1]);
    }
}

/* Rewrites the index as Python would, after `statement`, in which `entries` are its instances. */
static Run score_after_rewriting(const char *statement, const char *options) {
    return shell_run(
        "python3 -c 'import json; index = json.load(open(\"whole.json\"), parse_int=float); "
        "entries = index[\"instances\"]\n%s\n"
        "json.dump(index, open(\"set/index.json\", \"w\"), indent=1, %s)' && "
        "cnf2poly score set out --json",
        statement, options);
}

TEST(the_seal_shows_a_changed_bound_but_not_a_changed_layout) {
    shell_ok(SUITE
             "--certificate && cp set/index.json whole.json && mkdir out && sqcover check set/" YES
             ".wkt set/" YES ".cover --to csv | sed '$p' > out/" YES ".csv");
    Run run = score_after_rewriting("", "");
    CHECK_TEXT(run.err, "");
    CHECK_EQUAL(run_integer(run, "above"), 1);
    run = score_after_rewriting("", "sort_keys=True");
    CHECK_CONTAINS(run.err, YES " does not end in its seal");
    CHECK_EQUAL(run_integer(run, "above"), 1);
    run = score_after_rewriting(
        "for key in \"optimum\", \"lower_bound\", \"upper_bound\": entries[1][key] += 1", "");
    CHECK_EQUAL(run.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(run.err, "the seal of " YES " is broken");
}

TEST(the_table_the_json_and_the_csv_say_the_same) {
    shell_ok(SUITE "--certificate && mkdir out && echo UNSAT > 'out/" NO ".a,\"b' && "
                   "sqcover check set/" YES ".wkt set/" YES
                   ".cover --to csv | sed '$p;$p' > out/" YES ".csv");
    Run run = shell_ok("cnf2poly score set out");
    CHECK_CONTAINS(run.out, "  optimal: rightly says that ");
    CHECK_CONTAINS(run.out,
                   "  above by 2\n1 optimal, 1 above, 0 open, 0 invalid, 0 wrong, 0 missing\n");
    run = shell_ok(
        "cnf2poly score set out --json > j && cnf2poly score set out --csv > c && "
        "python3 -c 'import csv, json; rows = json.load(open(\"j\"))[\"instances\"]; "
        "texts = [{k: \"\" if v is None else str(v) for k, v in r.items()} for r in rows]; "
        "print(texts == list(csv.DictReader(open(\"c\"))), rows[0][\"squares\"], "
        "rows[1][\"squares\"] - rows[1][\"optimum\"], rows[1][\"above_by\"])'");
    CHECK_TEXT(run.out, "True None 2 2\n");
}

TEST(a_suite_does_not_answer_itself) {
    Run run = shell_ok(SUITE "--certificate > /dev/null && echo UNSAT > set/" NO ".out && "
                             "cnf2poly score set ./set --json");
    CHECK_TEXT(run.err, "");
    CHECK(run_integer(run, "optimal") == 1 && run_integer(run, "missing") == 1);
}

TEST(answers_to_ones_own_reduced_export_need_the_option) {
    shell_ok(SUITE "&& mkdir out && sqcover export set/" NO ".wkt --reduced -o m.lp && "
                   "cbc m.lp solve solution out/" NO ".sol");
    CHECK_EQUAL(run_integer(shell_run("cnf2poly score set out --json"), "invalid"), 1);
    CHECK_EQUAL(run_integer(shell_ok("cnf2poly score set out --reduced --json"), "optimal"), 1);
}

#define UNSEAL "s/,\"seal\":\"[^\"]*\"//"
#define RELEASED "random-16-s1-0001"

/* Release 0.1.0 wrote this suite, and knew no optimum. It must not be regenerated. */
TEST(without_a_known_optimum_only_a_proof_makes_a_cover_optimal) {
    shell_ok("cp -r $PROJECT/tests/cli/suite-0.1 set && sqcover set/*.wkt --to csv > best && "
             "sed '$p' best > worse");
    CHECK_TEXT(verdicts_after("cp ../best " RELEASED ".csv"), "open 0\n");
    CHECK_TEXT(verdicts_after("echo s UNSATISFIABLE > " RELEASED ".a"), "optimal 0\n");
    int best = (int)run_integer(shell_ok("sqcover set/*.wkt --json"), "squares");
    shell_ok("sed -i 's/\"optimum\":null/&,\"upper_bound\":%d/; " UNSEAL "' set/index.json", best);
    CHECK_TEXT(verdicts_after("cp ../best " RELEASED ".csv"), "open 0\n");
    CHECK_TEXT(verdicts_after("cp ../worse " RELEASED ".csv"), "above 0\n");
    CHECK_CONTAINS(shell_ok("cnf2poly score set out").out, "unknown  above by at least 1\n");
}

TEST(a_damaged_suite_is_an_error_and_no_verdict) {
    const char *const cases[][2] = {
        {"rm -r out", "out: cannot list"},
        {"rm set/index.json", "set/index.json: "},
        {"echo [] > set/index.json", "not the index of a suite"},
        {"sed -i 's/\"format\": 1/\"format\": 2/' set/index.json", "index format 2 is unknown"},
        {"sed -i 's/\"target\":/&-/' set/index.json", "index.json:9: the \"target\""},
        {"sed -i 's/\"optimum\":/&1/; " UNSEAL "' set/index.json",
         "refutes the bounds that the index gives"},
        {"sed -i 's/\"kernel_sha256\":\"/&0/; " UNSEAL "' set/index.json",
         "reduces it to another model"},
        {"echo >> set/" YES ".wkt", "changed since the index was written"},
    };
    shell_ok(SUITE "--certificate --to lp --reduced && mv set whole");
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        shell_ok("rm -rf set out; cp -r whole set && mkdir out && cp set/*.cover out && %s",
                 cases[i][0]);
        Run run = shell_run("cnf2poly score set out");
        CHECK_EQUAL(run.status, STATUS_BAD_INPUT);
        CHECK_CONTAINS(run.err, cases[i][1]);
        CHECK_TEXT(run.out, "");
    }
}
