/* The jobs: converting, covering, checking and verifying, each put together once. The programs
 * (cli/) and the library (api/) only translate their arguments into a Job, and a result into a
 * report or a handle. A job prints nothing, and runs inside its caller's memory guard. */
#ifndef JOBS_JOB_H
#define JOBS_JOB_H

#include "base/input.h"
#include "solver/solution.h"

/* What the user asked for. It borrows its texts, and zero is the default of every field. A job
 * takes the fields that concern it. */
typedef struct {
    const Monitor *monitor;

    /* Converting a formula */
    const char *kit, *crossover;
    bool strict;
    size_t clause_limit;

    /* Reading a polygon or a cover */
    const char *inside;
    bool invert, no_snap;

    /* Covering and checking. Sides are in the units of the polygon's file, as in "0.5,2". */
    const char *sides, *max_side;
    Algorithm algorithm;
    EngineKind engine;
    Patience *patience;
    FILE *proof; /* if set, covering prints a proof of its lower bound here */
} Job;

#endif
