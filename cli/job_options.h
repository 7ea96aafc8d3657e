/* The options that make up a Job, for the commands that take them. */
#ifndef CLI_JOB_OPTIONS_H
#define CLI_JOB_OPTIONS_H

#include "cli/options.h"
#include "jobs/job.h"

extern const Option kit_option, crossover_option, strict_option, max_clauses_option, invert_option,
    inside_option, no_snap_option, sides_option, max_side_option, algorithm_option, engine_option;

/* Those that say what a polygon's file means, for a command's list of options. */
#define READING_OPTIONS &invert_option, &inside_option, &no_snap_option

/* Fills all of `job` but its monitor. `program` is for messages. */
bool job_from_arguments(const Arguments *arguments, const char *program, Job *job, Error *error);

#endif
