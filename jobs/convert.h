/* From a formula to its reduction. On failure the reduction is empty. */
#ifndef JOBS_CONVERT_H
#define JOBS_CONVERT_H

#include "jobs/job.h"
#include "reduce/reduction.h"

/* `name` is what messages call the formula. */
bool job_convert(const Job *job, const Formula *formula, const char *name, Reduction *reduction,
                 Error *error);

bool job_convert_dimacs(const Job *job, Source dimacs, Reduction *reduction, Error *error);

#endif
