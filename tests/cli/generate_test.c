#include "base/array.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

#define SET "cnf2poly generate random --size 12 --seed 7 --count 5 --certificate"

/* Prints a Python expression of the index `index` and its first instance `first`. */
static const char *from_index(const char *folder, const char *expression) {
    return shell_ok("python3 -c 'import json; index = json.load(open(\"%s/index.json\")); "
                    "first = index[\"instances\"][0]; print(%s, end=\"\")'",
                    folder, expression)
        .out;
}

static int64_t first_integer(const char *folder, const char *key) {
    return run_integer(shell_ok("cat %s/*-0001.entry", folder), key);
}

TEST(the_coverer_finds_the_optimum_that_each_family_promises) {
    const struct {
        const char *family;
        int excess;
    } cases[] = {{"planted", 0},
                 {"unsat --kit compact", 1},
                 {"chessboard", 1},
                 {"hidden --kit compact", 0},
                 {"tseitin --answer sat", 0},
                 {"tseitin --answer unsat", 1}};
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        shell_ok("rm -rf set; cnf2poly generate %s --size 30 --certificate -o set",
                 cases[i].family);
        int64_t target = first_integer("set", "target");
        CHECK_EQUAL(first_integer("set", "optimum"), target + cases[i].excess);
        CHECK_EQUAL(run_bool(shell_ok("cat set/*.entry"), "satisfiable"), !cases[i].excess);
        Run run = shell_ok("sqcover set/*.wkt --json");
        CHECK(run_bool(run, "optimal"));
        CHECK_EQUAL(run_integer(run, "squares"), target + cases[i].excess);
        run = shell_ok("sqcover check set/*.wkt set/*.cover --json");
        CHECK_EQUAL(run_integer(run, "squares"), target + cases[i].excess);
        CHECK_EQUAL(run_integer(run, "lower_bound"), target);
    }
}

TEST(a_random_optimum_far_above_the_target_comes_with_its_certificate_and_proof) {
    shell_ok("cnf2poly generate random --size 40 --density 10 --kit compact --certificate --proof "
             "-o set");
    int64_t optimum = first_integer("set", "optimum");
    CHECK(optimum > first_integer("set", "target") + 1);
    CHECK_EQUAL(first_integer("set", "lower_bound"), optimum);
    CHECK_EQUAL(first_integer("set", "upper_bound"), optimum);
    Run run = shell_ok("sqcover check set/*.wkt set/*.cover --proof set/*.proof --json");
    CHECK(run_bool(run, "optimal"));
    CHECK_EQUAL(run_integer(run, "squares"), optimum);
}

TEST(the_kernel_in_the_index_is_the_one_that_is_exported) {
    shell_ok("cnf2poly generate chessboard --size 40 --to hgr,wcnf-old,opb-2024 --reduced -o set");
    int64_t figures[] = {first_integer("set", "kernel_blocks"),
                         first_integer("set", "kernel_squares"), first_integer("set", "offset")};
    const char *const keys[] = {"constraints", "variables", "offset"};
    Run run = shell_ok("sqcover export set/*.wkt --reduced -o k.hgr --json");
    for (size_t i = 0; i < LENGTH_OF(keys); i++)
        CHECK_EQUAL(run_integer(run, keys[i]), figures[i]);
    int64_t width = first_integer("set", "tree_width");
    CHECK(width >= 2 && width < figures[1]);
    shell_ok("cmp k.hgr set/*.hgr && grep -q ^p.wcnf set/*.old.wcnf && "
             "grep -q intsize set/*.2024.opb && "
             "grep -q \"kernel_sha256.:.$(sha256sum < k.hgr | cut -c-64)\" set/index.json");
    file_write("again", from_index("set", "index[\"command\"], \"-o copy\""));
    shell_ok("sh again && diff -r set copy");
}

TEST(a_list_of_sizes_is_shared_out_among_the_shards) {
    shell_ok("for size in 4 9 6; do cnf2poly generate planted --size $size -o whole || exit; done");
    const char *command = "cnf2poly generate planted --size 4,9,6,9 -o set --json --shard";
    CHECK_EQUAL(run_integer(shell_ok("%s 1/2", command), "written"), 2);
    CHECK_EQUAL(run_integer(shell_ok("%s 2/2", command), "written"), 1);
    shell_ok("diff -r whole set");
}

TEST(the_first_shard_of_the_graded_suite_is_its_first_grade) {
    shell_ok("cnf2poly generate graded --shard 1/100 -o set");
    CHECK_TEXT(from_index("set", "first[\"grade\"], first[\"kit\"], len(index[\"instances\"])"),
               "1 compact 1");
    file_write("again", from_index("set", "first[\"command\"], \"-o copy\""));
    shell_ok("sh again && diff -r set copy");
}

TEST(only_the_listed_grades_are_written) {
    shell_ok("cnf2poly generate graded --grade 2,1,2 -o set");
    CHECK_TEXT(from_index("set", "[i[\"grade\"] for i in index[\"instances\"]]"), "[1, 2]");
}

/* The sum is of the formulas that release 0.1.0 wrote, without the comment that names it. */
TEST(the_families_of_the_first_release_keep_their_formulas) {
    Run run =
        shell_ok("for family in planted unsat random tseitin chessboard; do cnf2poly generate "
                 "$family --size 70 --kit compact -o set > /dev/null || exit; done; "
                 "grep -hv ^c set/*.cnf | cksum");
    CHECK_TEXT(run.out, "883900763 3500\n");
}

TEST(an_instance_is_what_converting_its_formula_gives) {
    shell_ok("cnf2poly generate planted --size 9 --density 0.75 -o a/b && "
             "cnf2poly a/b/*.cnf --strict --no-svg -o again && "
             "cmp again.wkt a/b/*.wkt && cmp again.json a/b/planted*.json");
}

TEST(the_index_has_checksums_and_commands_that_make_the_files_again) {
    shell_ok("cnf2poly generate tseitin --size 8 --seed 3 --count 2 --svg --certificate "
             "--to hgr,lp --to cnf,opb,wcnf -o set");
    CHECK_TEXT(from_index("set", "*[index[key] for key in (\"format\", \"family\", \"size\", "
                                 "\"seed\")], [i[\"satisfiable\"] for i in index[\"instances\"]]"),
               "1 tseitin 8 3 [False, True]");
    file_write("sums", from_index("set", "\"\".join(f\"{digest}  set/{name}\\n\" for name, digest "
                                         "in first[\"sha256\"].items())"));
    CHECK_TEXT(shell_ok("sha256sum -c sums | grep -c OK").out, "10\n");
    file_write("all", from_index("set", "index[\"command\"], \"-o whole\""));
    file_write("one", from_index("set", "index[\"instances\"][1][\"command\"], \"-o part\""));
    shell_ok("sh all && diff -r set whole && sh one && cmp set/*2.entry part/*.entry");
}

TEST(shards_under_gnu_parallel_give_the_bytes_of_one_run) {
    shell_ok(SET " -o whole");
    shell_ok("seq 3 | HOME=$PWD parallel --will-cite -j3 " SET " --shard {}/3 -o together");
    shell_ok("diff -r whole together");

    shell_ok("seq 0 2 | HOME=$PWD parallel --will-cite -j3 " SET " --shard {}/3 -o part{}");
    CHECK_TEXT(from_index("part2", "[i[\"number\"] for i in index[\"instances\"]]"), "[2, 5]");
    Run run = shell_ok("mkdir merged && for part in part?; do cp $part/* merged; done && " SET
                       " -o merged --json");
    CHECK_EQUAL(run_integer(run, "written"), 0);
    shell_ok("diff -r whole merged");
}

/* A pipe in place of a file holds the run inside its third instance until it is killed. */
TEST(a_killed_run_resumes) {
    shell_ok(SET " -o whole");
    shell_ok("mkdir set && mkfifo set/random-12-s7-0003.wkt; " SET " -o set & "
             "while kill -0 $! && [ ! -e set/random-12-s7-0002.entry ]; do sleep 0.02; done; "
             "kill -9 $!; wait; rm set/random-12-s7-0003.wkt");
    CHECK(!file_exists("set/random-12-s7-0003.cnf"));
    Run run = shell_ok(SET " -o set --json");
    CHECK_EQUAL(run_integer(run, "kept"), 2);
    CHECK_EQUAL(run_integer(run, "written"), 3);
    shell_ok("diff -r whole set");
}

TEST(damaged_instances_are_made_again) {
    shell_ok(SET " -o whole && cp -r whole set && echo >> set/random-12-s7-0001.wkt && "
                 "rm set/*0002.json && echo '{\"cnf\":' > set/random-12-s7-0004.entry");
    Run run = shell_ok(SET " -o set --json");
    CHECK_CONTAINS(run.err, "random-12-s7-0001, which has a missing or damaged file");
    CHECK_EQUAL(run_integer(run, "written"), 3);
    shell_ok("diff -r whole set");
}

TEST(a_changed_answer_never_reaches_the_index) {
    shell_ok(SET
             " -o whole && cp -r whole set && "
             "sed -i 's/\"optimum\":/&1/' set/*0001.entry && sed -i 's/$/\\r/' set/*0002.entry");
    Run run = shell_ok(SET " --shard 2/5 -o set --json");
    CHECK_CONTAINS(run.err, "0001.entry: changed since it was written");
    CHECK_EQUAL(run_integer(run, "instances"), 4);
    CHECK_EQUAL(run_integer(shell_ok(SET " -o set --json"), "written"), 1);
    shell_ok("cmp whole/index.json set/index.json");
}

TEST(other_options_replace_an_instance_and_leave_nothing_stale) {
    shell_ok("cnf2poly generate planted --size 5 --to lp -o set");
    Run run = shell_ok("cnf2poly generate planted --size 5 --kit compact -o set");
    CHECK_CONTAINS(run.err, "other options");
    shell_ok("cnf2poly generate planted --size 5 --kit compact -o fresh && diff -r fresh set");
}

TEST(a_folder_may_hold_several_sets) {
    shell_ok("cnf2poly generate planted --size 10 -o set && echo '[]' > set/junk.entry && "
             "cnf2poly generate unsat --size 5 -o set && rm set/unsat*.wkt");
    Run run = shell_ok("cnf2poly generate planted --size 5 -o set");
    CHECK_CONTAINS(run.err, "junk.entry: not an entry");
    CHECK_CONTAINS(run.err, "unsat-5-s1-0001.wkt: missing");
    CHECK_TEXT(from_index("set", "index[\"family\"], index[\"size\"], index[\"command\"], "
                                 "[i[\"size\"] for i in index[\"instances\"]]"),
               "planted None None [5, 10]");
}

TEST(a_time_limit_gives_status_3_and_an_index_of_what_is_done) {
    Run run =
        shell_run("cnf2poly generate planted --size 50 --count 1000000 --time-limit 0.1 -o s");
    CHECK_EQUAL(run.status, STATUS_LIMIT);
    shell_ok("test $(grep -c sha256 s/index.json) = $(ls s | grep -c entry)");
}

TEST(bad_requests_are_refused_before_any_folder_is_made) {
    const char *const cases[][2] = {
        {"plant --size 5 -o set",
         "planted, unsat, random, tseitin, chessboard or hidden; or graded"},
        {"planted -o set", "--size N"},
        {"planted --size 5", "-o DIR"},
        {"planted --size 0 -o set", "--size"},
        {"planted --size 5,,6 -o set", "separated by commas, not ''"},
        {"graded --size 5 -o set", "takes no --size"},
        {"graded --grade 1,11 -o set", "from 1 to 10, separated by commas, not '11'"},
        {"planted --size 5 --grade 1 -o set", "no --grade, which is only for the graded suite"},
        {"planted --size 5 --reduced -o set", "--reduced needs --to"},
        {"planted --size 5 --shard 4/3 -o set", "--shard needs I/N"},
        {"planted --size 5 --shard 0/0 -o set", "--shard needs I/N"},
        {"planted --size 5 --density nan -o set", "--density needs a number"},
        {"unsat --size 5 --density 2 -o set", "no --density, which is only for the planted and"},
        {"unsat --size 5 --answer sat -o set", "no --answer, which is only for the tseitin"},
        {"unsat --size 5 --to lp,mps -o set", "not 'mps'"},
        {"unsat --size 5 --kit 1988 -o set", "AND junctions"},
        {"unsat --size 5 -o file/set", "cannot create the folder"},
    };
    file_write("file", "");
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Run run = shell_run("cnf2poly generate %s", cases[i][0]);
        CHECK_EQUAL(run.status, STATUS_BAD_INPUT);
        CHECK_CONTAINS(run.err, cases[i][1]);
    }
    CHECK_EQUAL(shell_run("cnf2poly generate unsat --size 1000001 -o set").status, STATUS_LIMIT);
    CHECK(!file_exists("set"));
}
