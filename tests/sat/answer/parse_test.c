#include "sat/answer/answer.h"

#include <string.h>

#include "base/random.h"
#include "tests/support/capture.h"
#include "tests/support/test.h"

enum { VARIABLES = 4, NO_OBJECTIVE = -1 };

#define GLPK_HEADING(status)                                                                       \
    "Problem:\nRows: 1\nColumns: 4 (4 integer)\nNon-zeros: 2\nStatus:     " status "\n"            \
    "Objective:  squares = 3 (MINimum)\n\n No. Row name Activity\n--- ---\n 1 r.5 2 1\n\n"         \
    " No. Column name Activity\n--- ---\n"
#define GLPK_COLUMNS " 1 x1 * 1 0 1\n 2 x2 * 1 0 1\n 3 x4 * 1 0 1\n 4 x3 * 0 0 1\n\nEnd of output\n"
#define CPLEX(status)                                                                              \
    "<?xml version = \"1.0\"?>\n<CPLEXSolution version=\"1.2\">\n <header\n "                      \
    "objectiveValue=\"3\"\n"                                                                       \
    " solutionStatusString=\"" status "\"/>\n<constraint name=\"x3\" slack=\"1\"/>\n<variables>\n" \
    "<variable name=\"x1\" index=\"0\" value=\"1\"/><variable value = '0.9999999' name='x2'/>\n"   \
    "<!-- > <variable name=\"x3\" value=\"1\"/> -->\n<variable name=\"x4\"\n value=\"1\"/>\n"      \
    "</variables>\n"

static bool parse(const char *text, Answer *answer, Error *error) {
    Input input = input_from_string("answer", text);
    noise_remove(&input);
    CHECK_THAT(answer_is_recognised(&input), "not recognised: %s", text);
    bool ok = answer_parse(&input, (Question){VARIABLES, .is_hitting_set = true}, answer, error);
    input_free(&input);
    return ok;
}

/* `values` has a 1 for each true variable and a 0 for each other; NULL for no solution. */
static void check_answer(const char *text, const char *values, AnswerStatus status, int objective) {
    Answer answer;
    Error error;
    CHECK_THAT(parse(text, &answer, &error), "%s in %s", error.message, text);
    char found[] = "0000";
    for (size_t i = 0; i < answer.literals.count; i++)
        if (answer.literals.items[i] > 0)
            found[answer.literals.items[i] - 1] = '1';
    AnswerClaim claim = answer.claim;
    answer_free(&answer);
    CHECK_THAT(claim.has_solution == (values != NULL) && !strcmp(found, values ? values : "0000"),
               "%s from %s", claim.has_solution ? found : "no solution", text);
    CHECK_THAT(claim.status == status, "status %d from %s", claim.status, text);
    CHECK_THAT((claim.has_objective ? claim.objective : NO_OBJECTIVE) == objective,
               "objective %g from %s", claim.objective, text);
}

static void check_values(const char *text) {
    check_answer(text, "1101", ANSWER_UNSTATED, NO_OBJECTIVE);
}

static void check_no_solution(const char *text, AnswerStatus status) {
    check_answer(text, NULL, status, NO_OBJECTIVE);
}

TEST(of_several_solutions_the_last_counts) {
    check_values("v 1111\nv 0010\nv 1101\n");
    check_values("v 11\nv 11\nv 110\nv 1\n");
    check_values("v 1 2 3 4\nv 1 2\nv -3 4\n");
    check_values("v -1 2 3 4 0\nv 4 2 1 0\nv 0\n");
    check_values("c Answer: 1\nv x3\nc Answer: 2\nv x1 x2 x4\n");
    check_values("[1, 2, 3, 4]\n[1, 2, -3, 4]\n");
    check_answer("o 4\nv 1111\no 3\ns OPTIMUM FOUND\nv 1101\n", "1101", ANSWER_OPTIMAL, 3);
    check_answer("s SATISFIABLE\nv 3 0\ns SATISFIABLE\nv 1 2 -3 4 0\ns SOLUTIONS 2\n", "1101",
                 ANSWER_SATISFIABLE, NO_OBJECTIVE);
}

TEST(values_are_read_as_people_write_them) {
    check_values("1 2 -3\n4 0\n");
    check_values("a log\n 17 3 3\nv 1 2\n-3 4 0\n5 6\n");
    check_values("[\n  1,\n  2,\n  -3,\n  4\n]");
    check_values("{\n  \"assignment\": [1,2,-3,4]\n}\n");
    check_values("x1 = 1.0\nx2=1\nx3 = -0.0\nx4: 1\n");
    check_values("x1 = 1, x2 = 1, x3 = 0, x4 = 1\n");
    check_values("{'x1': True, 'x2': 1.0, 'x3': False, 'x4': 1}\n");
    check_values("name,solution\nx1,1\nx2,1,0\n\"x3\",\"0\"\nx4,\"0,99999\"\n");
    check_values(",name,solution\n0,x1,1\n1,x2,1\n2,x3,0\n3,x4,1\n");
    check_values("solution,name\n1,x1\n1,x2\n0,x3\n1,x4\n");
    check_values("[1.0, 2.0, -3.0, 4.0]");
    check_values("v 1101\n12 7\n");
    check_values("name;solution\nx1;1,0\nx2;0,99999\nx3;0\nx4;1;;\n");
}

TEST(noise_is_not_taken_for_values_nor_values_for_noise) {
    check_values("0.01 1 2\n0.02 -3 4 0\n");
    check_values("solution name\n1.0 x1\n1.0 x2\n0.0 x3\n1.0 x4\n");
    check_values("{'restarts': 0}\n[ 1.0 ,\n 2.0 , -3.0,\n 4.0 ]\n");
    check_values("running on x86 node 7\nx1 1\nVariable x2 = 1\nx4 1\n");
    check_values("v 1 2 -3 4\n30\n");
    check_values("v 1 2 -3\n4\n");
    check_values("12:00:01 UTC 1 2\n12:00:01 UTC -3 4 0\n");
    check_answer("12:00:01 SAT\n1 2 -3 4 0\n0.02 3512\n", "1101", ANSWER_SATISFIABLE, NO_OBJECTIVE);
    check_answer("starting\n3\n1\n2\n4\n0\n", "1101", ANSWER_UNSTATED, 3);
    check_answer("True\n[1, 2, -3, 4]\nFalse\n", "1101", ANSWER_SATISFIABLE, NO_OBJECTIVE);
    check_no_solution("17 3 3\nUNSATISFIABLE\n20\n", ANSWER_UNSATISFIABLE);
    check_no_solution("17 3 3\nINDETERMINATE\n0\n", ANSWER_UNKNOWN);
    check_no_solution("s TIMEOUT\n1 0 12.5 3\n", ANSWER_UNKNOWN);
    check_answer(" J 0 0 0\ns mip 1 2 o 1\nj 1 0\nj 2 1\n", "0100", ANSWER_OPTIMAL, 1);
    check_no_solution("CpSolverResponse summary:\nstatus: UNKNOWN\n", ANSWER_UNKNOWN);
}

TEST(claims_come_with_the_solution) {
    check_answer("SAT\n1 2 -3 4 0\n", "1101", ANSWER_SATISFIABLE, NO_OBJECTIVE);
    check_answer("True\n[1, 2, -3, 4]\n", "1101", ANSWER_SATISFIABLE, NO_OBJECTIVE);
    check_answer("s SATISFIABLE\nv 1 2 -3 4 5 -6", "1101", ANSWER_SATISFIABLE, NO_OBJECTIVE);
    check_answer("o 3\nv 1101\ns UNKNOWN\n", "1101", ANSWER_UNKNOWN, 3);
    check_answer("3\n1\n2\n4\n", "1101", ANSWER_UNSTATED, 3);
    check_answer("Optimal \u2013 objective value 1.000\n 0 x1 1 1\n", "1000", ANSWER_OPTIMAL, 1);
    check_answer("Optimal (within gap tolerance) - objective value 1\n 0 x1 1 1\n", "1000",
                 ANSWER_SATISFIABLE, 1);
    check_answer("Stopped on time - objective value 1\n 0 x1 1 1\n", "1000", ANSWER_UNKNOWN, 1);
    check_answer("Model status\nOptimal\n\nFeasible\nObjective 1\nx2 1\n", "0100", ANSWER_OPTIMAL,
                 1);
    check_answer("solution status: optimal solution found\nobjective value: 1\nx2 1 (obj:1)\n",
                 "0100", ANSWER_OPTIMAL, 1);
    check_answer("# Objective value = 1\nx2 1\n", "0100", ANSWER_UNSTATED, 1);
    check_answer("s mip 1 2 f 1\ni 1 1\nj 1 0\nj 2 1\ne o f\n", "0100", ANSWER_SATISFIABLE, 1);
    check_answer("s bas 1 2 f f 1\nj 1 l 0 1\nj 2 b 1 0\n", "0100", ANSWER_OPTIMAL, 1);
    check_answer(GLPK_HEADING("INTEGER OPTIMAL") GLPK_COLUMNS, "1101", ANSWER_OPTIMAL, 3);
    check_answer(GLPK_HEADING("INTEGER NON-OPTIMAL") GLPK_COLUMNS, "1101", ANSWER_SATISFIABLE, 3);
    check_answer(CPLEX("integer optimal solution") "</CPLEXSolution>", "1101", ANSWER_OPTIMAL, 3);
    check_answer(CPLEX("integer optimal, tolerance") "</CPLEXSolution>", "1101", ANSWER_SATISFIABLE,
                 3);
}

TEST(a_claim_without_a_solution_is_data_too) {
    check_no_solution("s UNSATISFIABLE\n", ANSWER_UNSATISFIABLE);
    check_no_solution("UNSAT\n", ANSWER_UNSATISFIABLE);
    check_no_solution("s SOLUTIONS 0\n", ANSWER_UNSATISFIABLE);
    check_no_solution("False\nNone\n", ANSWER_UNSATISFIABLE);
    check_no_solution("Infeasible - objective value 2\n 0 x1 0.5 1\n", ANSWER_INFEASIBLE);
    check_no_solution("Model status\nInfeasible\n", ANSWER_INFEASIBLE);
    check_no_solution("Columns\n0 0 1 0.5 x1\nModel status: Infeasible\n", ANSWER_INFEASIBLE);
    check_no_solution("Model is infeasible\n", ANSWER_INFEASIBLE);
    check_no_solution("Problem is infeasible - 0.00 seconds\n", ANSWER_INFEASIBLE);
    check_no_solution("s mip 1 1 n 0\nj 1 0\n", ANSWER_INFEASIBLE);
    check_no_solution(GLPK_HEADING("INTEGER EMPTY") GLPK_COLUMNS, ANSWER_INFEASIBLE);
    check_no_solution("INDET\n", ANSWER_UNKNOWN);
    check_no_solution("c cadical\nc UNKNOWN\n", ANSWER_UNKNOWN);
    check_no_solution("{\"assignment\": null}", ANSWER_UNKNOWN);
    check_no_solution("s mip 1 1 u 0\nj 1 0\n", ANSWER_UNKNOWN);
    check_no_solution(GLPK_HEADING("INTEGER UNDEFINED") GLPK_COLUMNS, ANSWER_UNKNOWN);
    check_no_solution("Model status\nTime limit reached\n# Primal solution values\nInfeasible\n"
                      "x1 0.5\n",
                      ANSWER_UNKNOWN);
    check_no_solution("| a log |\nCPU time : 0 s\n\nSATISFIABLE\n", ANSWER_SATISFIABLE);
    check_answer("o 5\no 3\ns OPTIMUM FOUND\n", NULL, ANSWER_OPTIMAL, 3);
}

TEST(a_damaged_answer_is_refused_by_its_line) {
    static const char *const cases[][2] = {
        {"SAT\n1 two 0\n", "answer:2: 'two' is not a literal"},
        {"SAT\n1 2 0\n3 0\n", "answer:3: 3 follows the 0"},
        {"v 1 2\nv 3 -2 0\n", "answer:2: variable 2 is both true and false"},
        {"s SATISFIABLE\nv 1 -2 -", "answer:2: the output was cut short"},
        {"s SATISFIABLE\nv 1 -2 3 4 5 1", "answer:2: the output was cut short"},
        {"s SATISFIABLE\nv 1 -2\nKilled\n", "answer:2: the output was cut short"},
        {"s SATISFIABLE\nv 1 -2 -\nTerminated\n", "answer:2: the output was cut short"},
        {"s SATISFIABLE\nv 1 -2 3Terminated\n", "answer:2: the output was cut short"},
        {"s SATISFIABLE\nv 1 -2 3 4 -1\nreal 0m1.0s\n", "answer:2: the output was cut short"},
        {"s SATISFIABLE\nv", "answer:2: the output was cut short"},
        {"o 3\nv x1 -x2\n", "answer:2: the output was cut short"},
        {"s SATISFIABLE\nv 1 -\nv 3 4 0\n", "answer:2: '-' is not a literal"},
        {"sat\n((define-fun x1 () Bool true))\n", "this is an SMT solver's model"},
        {"\n[1,\n 0, 1]", "answer:3: '0' is not a literal"},
        {"[1, 1, 1, 1]", "answer:1: variable 1 is listed twice"},
        {"[1, 2,", "answer:1: expected a JSON value"},
        {"{\"assignment\": 7}", "no list of literals"},
        {"x0 = 1\n", "answer:1: 'x0' is no variable; they are numbered from 1 to 4"},
        {"x1 = 1\nx2 = 0,5\n", "answer:2: x2 has the value '0,5'"},
        {"s mip 1 2 o 1\nj 1 1\n", "the heading says '2' columns, but the file has 1"},
        {GLPK_HEADING("OPTIMAL") " 1 x1 B 0.5 0 1\n", "answer:14: x1 has the value '0.5'"},
        {GLPK_HEADING("OPTIMAL") " 1 x1 B 1 0 1\n", "the heading says '4' columns"},
        {CPLEX("optimal"), "cut off before </CPLEXSolution>"},
        {"<CPLEXSolution>\n<variable name='y' value='1'/>", "answer:2: 'y' is no variable"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Answer answer;
        Error error;
        CHECK_THAT(!parse(cases[i][0], &answer, &error), "accepted %s", cases[i][0]);
        CHECK_CONTAINS(error.message, cases[i][1]);
    }
}

static void print_wrapped(Random *random, bool as_string, int count, bool *values, FILE *stream) {
    bool wraps = !as_string && random_below(random, 2);
    fputs("v ", stream);
    for (int variable = 1; variable <= count; variable++) {
        values[variable] = random_below(random, 2);
        if (as_string)
            fputc(values[variable] ? '1' : '0', stream);
        else
            fprintf(stream, "%d ", values[variable] ? variable : -variable);
        if (wraps && random_below(random, 3) == 0)
            fputs("\nv ", stream);
    }
    fputs(!as_string && random_below(random, 2) ? "0\n" : "\n", stream);
}

TEST(the_last_of_random_solutions_is_read_with_or_without_lines_between) {
    enum { MOST = 24 };
    for (uint64_t seed = 0; seed < test_rounds(2000); seed++) {
        Random random = {seed};
        int count = (int)random_between(&random, 2, MOST);
        bool as_string = random_below(&random, 2), values[MOST + 1] = {0};
        Capture capture;
        FILE *stream = capture_open(&capture);
        for (int64_t left = random_between(&random, 1, 4); left > 0; left--) {
            fputs(random_below(&random, 2) ? "o 1\n" : "", stream);
            print_wrapped(&random, as_string, count, values, stream);
        }
        Input input = capture_close(&capture);
        Answer answer;
        Error error;
        CHECK_THAT(answer_parse(&input, (Question){.variable_count = count}, &answer, &error) &&
                       answer.literals.count == (size_t)count,
                   "misread %s", input.bytes);
        for (int variable = 1; variable <= count; variable++)
            CHECK_THAT(answer.literals.items[variable - 1] ==
                           (values[variable] ? variable : -variable),
                       "variable %d in %s", variable, input.bytes);
        answer_free(&answer);
        input_free(&input);
    }
}
