/* What the default command and `verify` share: their options, the files that they write, and their
 * report. */
#ifndef CLI_CNF2POLY_CONVERSION_H
#define CLI_CNF2POLY_CONVERSION_H

#include "cli/job_options.h"
#include "cli/pictures.h"
#include "jobs/verify.h"

extern const Option conversion_output_option, conversion_no_svg_option, conversion_html_option,
    conversion_tikz_option, conversion_planar_option;

#define CONVERSION_OPTIONS                                                                         \
    &conversion_output_option, &kit_option, &strict_option, &max_clauses_option,                   \
        &conversion_no_svg_option, &conversion_html_option, &conversion_tikz_option,               \
        &no_labels_option, &conversion_planar_option

/* Fails if an option asks for a file although there is no -o. */
bool conversion_expect_no_files(const Call *call, Error *error);

/* Writes all files or none. A verdict adds its cover and proofs, and the pictures show the cover.
 */
bool conversion_write(Call *call, const Reduction *reduction, const Verdict *verdict, Error *error);

void conversion_report(Report *report, const Reduction *reduction);

#endif
