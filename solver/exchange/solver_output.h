/* Reads which variables another solver set to true. Linear time; knows nothing of squares but
 * their number. Every function takes an input that is plain text already. */
#ifndef SOLVER_EXCHANGE_SOLVER_OUTPUT_H
#define SOLVER_EXCHANGE_SOLVER_OUTPUT_H

#include "base/input.h"

typedef enum {
    OUTPUT_UNKNOWN, /* a cover file, for one */
    OUTPUT_COLUMNS, /* names and values, from CBC, HiGHS and their like */
    OUTPUT_V_LINES, /* literals, or a string of 0 and 1 */
    OUTPUT_ELEMENTS /* PACE: a count, and then one element on each line */
} OutputKind;

OutputKind solver_output_recognise(const Input *input);

/* `is_chosen` has `square_count` flags; item i is variable i + 1. An output that says
 * there is no solution is an error. Of several solutions, the last one counts. */
bool solver_output_parse(const Input *input, OutputKind kind, size_t square_count, bool *is_chosen,
                         Error *error);

#endif
