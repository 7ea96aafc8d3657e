/* Turns another solver's answer to an exported model into a cover. It does not check the cover. */
#ifndef SOLVER_EXCHANGE_IMPORT_H
#define SOLVER_EXCHANGE_IMPORT_H

#include "base/input.h"
#include "geometry/formats/squares_file.h"
#include "sat/answer/answer.h"
#include "solver/exchange/model.h"

/* Like squares_parse, but it passes over noise before and after the squares, with a warning. */
bool import_squares(Input *input, Units units, const Monitor *monitor, Cover *cover, Error *error);

/* Reads a cover file, squares, or a solver's answer (sat/answer/answer.h), recognised by content.
 * For an answer it rebuilds the model, so `options` must have the sides that the export had.
 * On failure `cover` is empty.
 *
 * An answer without a solution is no error: it gives an empty cover, and `claim` says why. The
 * claimed objective includes the model's offset. A cover file has a solution and claims nothing.
 * Text with neither a claim nor values is an error, which leaves `claim->has_solution` false; other
 * errors leave it true. */
bool import_parse_with_claim(Input *input, const Polygon *polygon, const SolveOptions *options,
                             ModelScope scope, Cover *cover, AnswerClaim *claim, Error *error);

#endif
