#include "jobs/job.h"

#include "sat/dimacs.h"

bool job_convert(const Job *job, const Formula *formula, const char *name, Reduction *reduction,
                 Error *error) {
    ReductionOptions options = {
        .kit = job->kit ? job->kit : "paper",
        .planar = {.file = name,
                   .strict = job->strict,
                   .clause_limit = job->clause_limit ? job->clause_limit : REDUCTION_CLAUSE_LIMIT,
                   .monitor = job->monitor}};
    *reduction = (Reduction){0};
    return crossover_from_name(job->crossover, &options.planar.crossover, error) &&
           reduction_build(formula, options, reduction, error);
}

bool job_convert_dimacs(const Job *job, Source dimacs, Reduction *reduction, Error *error) {
    *reduction = (Reduction){0};
    Input input;
    SCOPED(formula_free) Formula formula = {0};
    bool is_read = source_read(dimacs, job->monitor, &input, error) &&
                   dimacs_parse(&input, job->monitor, &formula, error);
    input_free(&input);
    return is_read && job_convert(job, &formula, input.name, reduction, error);
}
