/* Tells a solver's answer from what terminals, shells and job runners print round it. Linear time.
 */
#ifndef SAT_ANSWER_NOISE_H
#define SAT_ANSWER_NOISE_H

#include "base/scan.h"

/* Overwrites `span`, which lies in `input`, with blanks. Every line keeps its number. */
void noise_blank(Input *input, Span span);

/* Blanks the colour codes of plain text, and the time stamp at the start of any line. */
void noise_remove(Input *input);

/* Whether a line is mostly numbers. Such a line is part of the values, even if it is damaged. Any
 * other, such as "Terminated" or "real 0m0.02s", is noise unless a form gives it a meaning. */
bool line_has_values(Span line);

/* Whether a line could be a process's exit status: one number from 0 to 255. */
bool is_exit_status(Span line);

#endif
