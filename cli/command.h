/* Programs and their commands as data, which running, help and the manual page all read. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "cli/options.h"
#include "cli/report.h"
#include "jobs/job.h"

/* What a command is given. --json, --quiet, --verbose and --time-limit are already applied. */
typedef struct {
    Arguments arguments;
    Monitor monitor;
    Job job;       /* with that monitor */
    Report report; /* printed after the command, whether it succeeds or fails */
} Call;

static inline Source call_operand(const Call *call, size_t index) {
    return (Source){.name = call->arguments.operands.items[index]};
}

typedef struct {
    const char *name;     /* NULL for the command that runs when none is named */
    const char *operands; /* for the usage line, as in "POLYGON COVER" */
    size_t least_operands, most_operands;
    const Option *in_place_of_operand; /* if this is given, there is none; may be NULL */
    const char *summary;               /* one sentence */
    const Option *const *options;      /* ended by NULL */
    const char *examples;              /* lines, each ending in '\n' */
    /* Ctrl-C stops the monitor instead of the program, for a command with a partial result. */
    bool survives_interrupt;
    /* Runs in a memory guard. On false, the error's status is the exit status. */
    bool (*run)(Call *call, Error *error);
} Command;

typedef struct {
    const char *name;
    const Command *const *commands; /* ended by NULL */
    const char *purpose;            /* a phrase, for the manual page */
} Program;

/* Parses the arguments, runs a command, prints help and errors, and gives the exit status. */
int program_run(const Program *program, int argc, char **argv);

#endif
