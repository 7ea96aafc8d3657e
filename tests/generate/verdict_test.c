/* Seeded noise round the output of real solvers, and seeded damage within it. */
#include "generate/score.h"

#include <regex.h>
#include <string.h>

#include "base/random.h"
#include "base/text_buffer.h"
#include "geometry/formats/polygon_file.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

/* Each writes its answer to the models $name.* into the file `answer`. */
static const char *const solvers[] = {
    "cadical $name.at-most.cnf > answer",
    "cadical -q $name.at-most.cnf > answer",
    "minisat $name.at-most.cnf answer",
    "minisat $name.at-most.cnf /dev/stdout | cat > answer",
    "clasp $name.opb > answer",
    "clasp --opt-strategy=usc $name.old.wcnf > answer",
    "cbc $name.lp solve solution answer",
    "cbc $name.lp solve solution '$' > answer",
    "glpsol --lp $name.lp -w answer",
    "glpsol --lp $name.lp -o answer",
    ("cbc $name.lp solve solution s; awk '$3 == 1 { print $1 + 1 }' s > e; (wc -l < e; cat e) > "
     "answer"),
    ("cbc $name.lp solve solution s; awk '$3 == 1 { printf \"%s%d\", n++ ? \", \" : \"[\", $1 + 1 "
     "} "
     "END { print \"]\" }' s > answer"),
    "cp $name.cover answer",
    "sqcover $name.wkt --to csv > answer",
    "sqcover $name.wkt --to wkt > answer",
    "sqcover $name.wkt --to geojson > answer",
};

/* These have no cover, or make a false claim. */
static const struct {
    const char *command;
    ScoreVerdict verdict;
} failures[] = {
    {"cadical -d 0 --lucky=0 $name.at-most.cnf | grep ^c > answer; echo s UNKNOWN >> answer",
     VERDICT_MISSING},
    {"cbc $name.lp solve > answer", VERDICT_MISSING},
    {"glpsol --lp $name.lp > answer", VERDICT_NO_ANSWER},
    {"cbc $name.lp solve solution answer; sed -i '1s/value [0-9]*/value 1/' answer", VERDICT_WRONG},
};

static const char *const noises[] = {
    "\nreal\t0m0.020s\nuser\t0m0.010s\nsys\t0m0.001s\n",
    "real 0.02\nuser 0.01\nsys 0.00\n",
    ("0.01user 0.00system 0:00.02elapsed 95%CPU (0avgtext+0avgdata 3512maxresident)k\n"
     "0inputs+8outputs (0major+151minor)pagefaults 0swaps\n"),
    "\tMaximum resident set size (kbytes): 3512\n\tSwaps: 0\n\tExit status: 10\n",
    "Command exited with non-zero status 20\n",
    "Terminated\n",
    "[1]+  Terminated  timeout 60 solver\n",
    "[1] 12345\n",
    "run.sh: line 3: 12345 Killed  solver\n",
    "slurmstepd: error: *** JOB 17 ON x86 CANCELLED AT 2026-01-02T03:04:05 DUE TO TIME LIMIT ***\n",
    "[INFO] starting\n",
    "{\"event\": \"start\"}\n",
    "Fri Jan  2 03:04:05 UTC 2026\n",
    "exit 10\n",
    "timeout\n",
    "==========\n",
    "\033[0m\n",
    "0.02\n",
};
static const char *const stamps[] = {"0.01/0.02\t",
                                     "Jan 02 03:04:05 ",
                                     "[2026-01-02 03:04:05,678] ",
                                     "[    0.123456] ",
                                     "2026-01-02T03:04:05.678Z ",
                                     "1767323045.678 ",
                                     "00:00:01 ",
                                     "Fri Jan  2 03:04:05 UTC 2026 ",
                                     "[Fri Jan  2 03:04:05 2026] ",
                                     "2026-01-02 03:04:05 +0100 ",
                                     "01/02/26 03:04:05 PM | ",
                                     "1767323045 ",
                                     "[1767323045] "};
static const char *const exit_statuses[] = {"0\n", "10\n", "20\n", "124\n", "0.02 3512\n"};

#define ANY_OF(random, items) ((items)[random_below(random, LENGTH_OF(items))])

static void print_noise(Random *random, FILE *stream) {
    for (size_t left = random_below(random, 3); left > 0; left--)
        fputs(ANY_OF(random, noises), stream);
}

/* The file `noisy` gets the answer, with noise before it, after it and on each of its lines. */
static void write_noisy(const char *answer, Random *random) {
    SCRATCH TextBuffer *noisy = text_buffer_open();
    const char *stamp = random_below(random, 2) ? ANY_OF(random, stamps) : "";
    bool is_coloured = random_below(random, 3) == 0;
    print_noise(random, noisy->stream);
    Lines lines = {span_of(answer), 0};
    for (Span line; scan_line(&lines, &line);)
        fprintf(noisy->stream, "%s%s%.*s%s\n", stamp, is_coloured ? "\033[1;32m" : "",
                (int)span_length(line), line.begin, is_coloured ? "\033(B\033[m" : "");
    print_noise(random, noisy->stream);
    fputs(random_below(random, 3) ? "" : ANY_OF(random, exit_statuses), noisy->stream);
    file_write("noisy", text_buffer_text(noisy, NULL).bytes);
}

typedef struct {
    Listing listing;
    Polygon polygon;
} Fixture;

static void fixture_open(Fixture *fixture, const char *answer) {
    shell_ok("rm -rf set; cnf2poly generate tseitin --size 8 --kit compact --answer %s "
             "--certificate --reduced --to lp,opb,wcnf-old,cnf -o set",
             answer);
    Error error;
    CHECK_OK(listing_read("set", NULL, &fixture->listing, &error), error);
    CHECK_OK(polygon_read((Source){.name = "set/tseitin-8-s1-0001.wkt"}, (PolygonReadOptions){0},
                          &fixture->polygon, &error),
             error);
}

static void fixture_free(Fixture *fixture) {
    listing_free(&fixture->listing);
    polygon_free(&fixture->polygon);
}

static char *answer_of(const char *command) {
    shell_run("rm -f answer; name=set/tseitin-8-s1-0001; %s", command);
    return file_text("answer");
}

static void check_noisy(const Fixture *fixture, const char *answer, ScoreVerdict one,
                        ScoreVerdict other, Random *random) {
    write_noisy(answer, random);
    SCOPED(judgement_free) Judgement judgement = {0};
    Error error;
    CHECK_OK(verdict_on_file(fixture->listing.instances.items, &fixture->polygon, "noisy", NULL,
                             &judgement, &error),
             error);
    CHECK_THAT(judgement.verdict == one || judgement.verdict == other, "%s (%s) for\n%s",
               verdict_name(judgement.verdict), judgement.reason ? judgement.reason : "",
               file_text("noisy"));
}

TEST(noise_round_an_answer_never_changes_its_verdict) {
    for (uint64_t is_satisfiable = 0; is_satisfiable < 2; is_satisfiable++) {
        SCOPED(fixture_free) Fixture fixture = {0};
        fixture_open(&fixture, is_satisfiable ? "sat" : "unsat");
        Random random = {is_satisfiable};
        for (size_t i = 0; i < LENGTH_OF(solvers); i++) {
            SCRATCH char *answer = answer_of(solvers[i]);
            for (size_t round = 0; round < test_rounds(20); round++)
                check_noisy(&fixture, answer, VERDICT_OPTIMAL, VERDICT_OPTIMAL, &random);
        }
        for (size_t i = 0; i < LENGTH_OF(failures); i++) {
            SCRATCH char *answer = answer_of(failures[i].command);
            /* Both of these are reported as missing. */
            ScoreVerdict other =
                failures[i].verdict == VERDICT_NO_ANSWER ? VERDICT_MISSING : failures[i].verdict;
            for (size_t round = 0; round < test_rounds(20); round++)
                check_noisy(&fixture, answer, failures[i].verdict, other, &random);
        }
    }
}

/* A copy with a letter in place of a digit. The group of `expression` matches the candidates. */
static char *damaged(const char *answer, const char *expression, Random *random) {
    regex_t pattern;
    CHECK(regcomp(&pattern, expression, REG_EXTENDED | REG_NEWLINE) == 0);
    SCRATCH SizeList places = {0};
    regmatch_t match[2];
    for (size_t at = 0; regexec(&pattern, answer + at, 2, match, REG_NOTBOL) == 0;
         at += (size_t)match[1].rm_eo)
        array_push(&places, at + (size_t)match[1].rm_so);
    regfree(&pattern);
    CHECK_THAT(places.count > 0, "no %s in %s", expression, answer);
    char *copy = memory_format("%s", answer);
    copy[places.items[random_below(random, places.count)]] = 'q';
    return copy;
}

TEST(damage_within_the_values_is_invalid_whatever_the_noise) {
    static const struct {
        size_t solver;
        const char *value;
    } cases[] = {{0, "^v .*([1-9]) "},   {2, "([0-9]) "},         {4, " -?x([0-9])"},
                 {6, "x[0-9]+ +([01])"}, {8, "^j [0-9]+ ([01])"}, {9, "x[0-9]+ +[*] +([01])"},
                 {10, "^([0-9])"},       {11, " ([0-9])"},        {12, "^r ([0-9])"},
                 {13, ",([0-9]+),"},     {14, ", ([0-9])"}};
    SCOPED(fixture_free) Fixture fixture = {0};
    fixture_open(&fixture, "sat");
    Random random = {1};
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        SCRATCH char *answer = answer_of(solvers[cases[i].solver]);
        for (size_t round = 0; round < test_rounds(20); round++) {
            SCRATCH char *copy = damaged(answer, cases[i].value, &random);
            check_noisy(&fixture, copy, VERDICT_UNREADABLE, VERDICT_INVALID, &random);
        }
    }
}
