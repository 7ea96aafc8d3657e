#include "sat/engine.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

TEST(each_engine_certifies_the_same_minimum) {
    static const char *const names[] = {"auto", "picosat", "cadical"};
    shell_ok("cnf2poly generate tseitin --size 8 --seed 1 --kit compact -o . && mv *.cnf f.cnf");
    for (EngineKind kind = ENGINE_AUTO; kind <= ENGINE_CADICAL; kind++) {
        Run run = shell_run("cnf2poly verify f.cnf --kit compact --exact --proof --no-svg -o f "
                            "--json --engine %s",
                            names[kind]);
        if (!engine_is_built(kind)) {
            CHECK_EQUAL(run.status, STATUS_BAD_INPUT);
            CHECK_CONTAINS(run.err, "no CaDiCaL");
            continue;
        }
        int64_t minimum = run_integer(run_succeeded(run), "target") + 1;
        CHECK(run_bool(run, "certified"));
        CHECK_EQUAL(run_integer(run, "minimum"), minimum);
        run = shell_ok("sqcover f.wkt --json --engine %s", names[kind]);
        CHECK_EQUAL(run_integer(run, "squares"), minimum);
    }
}

TEST(the_environment_cannot_change_what_cadical_does) {
    const char *engine = engine_is_built(ENGINE_CADICAL) ? "cadical" : "auto";
    shell_ok("cnf2poly generate tseitin --size 30 --seed 1 --kit compact -o . && mv *.wkt f.wkt");
    Run run = shell_ok(
        "sqcover f.wkt --engine %s -o f.cover --proof clean.proof -q > clean.out 2>&1 && "
        "CADICAL_API_TRACE=trace CADICALAPITRACE=no/such/folder CADICAL_LIDRUP_TRACE=lidrup "
        "CADICAL_LRAT=1 CADICAL_FRAT=1 CADICAL_VERBOSE=3 CADICAL_REPORT=1 "
        "CADICAL_BLOCK=1 CADICAL_RESTARTINT=1000 "
        "sqcover f.wkt --engine %s -o f.cover --proof f.proof -q > f.out 2>&1 && "
        "cmp clean.proof f.proof && cmp clean.out f.out && "
        "sqcover check f.wkt f.cover --proof f.proof --json",
        engine, engine);
    CHECK(run_bool(run, "optimal"));
    CHECK(!file_exists("trace") && !file_exists("lidrup"));
}

TEST(an_unknown_engine_is_bad_usage) {
    Run run = shell_run("echo '#' | sqcover - --engine minisat");
    CHECK_EQUAL(run.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(run.err, "sqcover: unknown engine 'minisat'");
}

TEST(tables_settle_a_narrow_kernel_and_the_checker_accepts_their_proof) {
    Run run = shell_ok("cnf2poly generate chessboard --size 700 --kit compact -o . >log && "
                       "echo {$(grep -o '\"optimum\": *[0-9]*' index.json)}");
    int64_t optimum = run_integer(run, "optimum");
    run = shell_ok("sqcover *.wkt -o cover --proof proof --verbose --json");
    CHECK_CONTAINS(run.err, "tables: width");
    CHECK_EQUAL(run_integer(run, "squares"), optimum);
    CHECK(run_bool(shell_ok("sqcover check *.wkt cover --proof proof --json"), "optimal"));
}
