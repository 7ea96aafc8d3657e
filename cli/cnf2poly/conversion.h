/* What the default command and `verify` share: their options, the files that they write, and their
 * report. */
#ifndef CLI_CNF2POLY_CONVERSION_H
#define CLI_CNF2POLY_CONVERSION_H

#include "cli/pictures.h"
#include "jobs/verify.h"

extern const Option conversion_expression_option, conversion_output_option, conversion_svg_option,
    conversion_no_svg_option, conversion_html_option, conversion_tikz_option,
    conversion_planar_option;

#define CONVERSION_OPTIONS                                                                         \
    &conversion_expression_option, &conversion_output_option, &kit_option, &crossover_option,      \
        &strict_option, &max_clauses_option, &conversion_svg_option, &conversion_no_svg_option,    \
        &conversion_html_option, &conversion_tikz_option, &no_labels_option,                       \
        &conversion_planar_option

/* Reduces the formula of -e, or else the file of the first operand. Before that, it fails if the
 * options ask for files that cannot be written, as without a prefix. */
bool conversion_build(const Call *call, bool has_prefix, Reduction *reduction, Error *error);

/* What messages call that formula. */
const char *conversion_input_name(const Call *call);

/* Writes all files or none; without a prefix, only that of --svg. A verdict adds its cover and
 * proofs, and the pictures show the cover. */
bool conversion_write(Call *call, bool has_prefix, const Reduction *reduction,
                      const Verdict *verdict, Error *error);

void conversion_report(Report *report, const Reduction *reduction);

#endif
