/* Reads what another solver answered to a problem in variables that are 0 or 1: its claim, which
 * nothing here checks, and its solution. The form of an answer is told by its content. Inputs are
 * plain text that has been through noise_remove. Linear time. */
#ifndef SAT_ANSWER_ANSWER_H
#define SAT_ANSWER_ANSWER_H

#include "base/array.h"
#include "base/scan.h"

typedef enum {
    ANSWER_UNSTATED,      /* the form has no status, as with a bare list */
    ANSWER_UNKNOWN,       /* the solver gave up, with a solution or without */
    ANSWER_SATISFIABLE,   /* or feasible: there is a solution, but perhaps a better one too */
    ANSWER_OPTIMAL,       /* no solution is better */
    ANSWER_UNSATISFIABLE, /* there is no solution, says a SAT, MaxSAT or pseudo-Boolean solver */
    ANSWER_INFEASIBLE     /* there is none, says an LP solver */
} AnswerStatus;

typedef struct {
    AnswerStatus status;
    size_t line;        /* of the status; 0 if it is unstated */
    Excerpt words;      /* the status as the solver put it, for messages only */
    bool has_solution;  /* any status may come without one, and the last two always do */
    size_t value_count; /* how many variables the solution names */
    bool has_objective;
    double objective; /* as printed, so it may be a rounding error away from a whole number */
} AnswerClaim;

typedef enum {
    VALUES_AS_LITERALS, /* which may go on into a CNF's auxiliary variables */
    VALUES_AS_STRING,   /* a digit for each variable from the first */
    VALUES_AS_COLUMNS   /* of variables by name or number */
} ValueForm;

typedef struct {
    int64_t variable;
    uint32_t line; /* an input has fewer than 2^32 bytes */
    bool is_true;
} GivenValue;

/* Owns its literals. */
typedef struct {
    AnswerClaim claim;
    ValueForm form;
    IntList literals;    /* of the last solution, by rising variable, each variable at most once */
    size_t beyond_count; /* of values for variables that the problem lacks, which are left out */
    GivenValue first_beyond;
} Answer;

typedef struct {
    int variable_count;
    /* Then a lone number on the first line is the size of a PACE solution, and not a literal. */
    bool is_hitting_set;
} Question;

#define ANSWER_FORM_NAMES                                                                          \
    "s and v lines, lists of literals, lines such as 'x1 1', PACE hitting sets, and the solution " \
    "files of MiniSat, CBC, CPLEX, GLPK, HiGHS, SCIP and Gurobi (.sol)"

/* Blanks what terminals and job runners add to plain text: colour codes, and the time stamp at the
 * start of any line. Every line keeps its number. */
void noise_remove(Input *input);

/* Blanks `span`, which lies in `input`, in the same way. */
void noise_blank(Input *input, Span span);

/* Whether a line is mostly numbers. Such a line is part of the values, even if it is damaged. Any
 * other, such as "Terminated" or "real 0m0.02s", is noise unless a form gives it a meaning. */
bool line_has_values(Span line);

/* Whether a line is just one number, as an exit status is, or the memory that `time` measured. */
bool is_lone_number(Span line);

/* Whether the text has a solver's claim or values, even in a form that is not read. A cover file
 * and a bare log have not. */
bool answer_is_recognised(const Input *input);

/* Of several solutions the last counts, and so of statuses and objective values. An answer without
 * a solution is no error, but a damaged or fractional one is, and so is one in a form that is not
 * read. On failure `answer` is empty. */
bool answer_parse(const Input *input, Question question, Answer *answer, Error *error);

static inline bool status_affirms(AnswerStatus status) {
    return status == ANSWER_SATISFIABLE || status == ANSWER_OPTIMAL;
}

/* Whether the solver says that there is no solution, or gave up without one. */
bool answer_denies_solution(const AnswerClaim *claim);

/* Fails unless there is a solution. `noun` is what the caller makes of one, such as "cover". */
bool answer_expect_solution(const AnswerClaim *claim, const char *file, const char *noun,
                            Error *error);

void answer_free(Answer *answer);

#endif
