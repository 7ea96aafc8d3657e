/* A minimum cover of a polygon, which the checker has accepted. */
#ifndef JOBS_SOLVE_H
#define JOBS_SOLVE_H

#include "jobs/problem.h"

/* A job that is stopped, or reaches a limit on size or memory, still succeeds with the best cover
 * that it has. If the job takes a proof, `*proved` is the bound that the proof shows. The caller
 * frees `solution`, on failure too. */
bool job_solve(const Job *job, const Problem *problem, Solution *solution, Count *proved,
               Error *error);

/* Fails with STATUS_LIMIT if the search was cut short, and says why and what is known. */
bool solution_expect_minimum(const Solution *solution, Error *error);

#endif
