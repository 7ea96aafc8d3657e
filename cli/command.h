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
    size_t operand_count;
    bool operand_is_optional;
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

/* The options that make up a Job, for the commands that take them. */
extern const Option kit_option, crossover_option, strict_option, max_clauses_option, invert_option,
    inside_option, no_snap_option, sides_option, max_side_option, algorithm_option, engine_option;

/* Those that say what a polygon's file means, for a command's list of options. */
#define READING_OPTIONS &invert_option, &inside_option, &no_snap_option

/* Fills all of `job` but its monitor. `program` is for messages. */
bool job_from_arguments(const Arguments *arguments, const char *program, Job *job, Error *error);

/* The help, the manual page and the bash completion of a program. They are made from the same
 * descriptions of its commands, so that none can fall behind, and go to standard output. */

extern const char help_footer[];

/* The help of the default command also lists the others. */
void help_print(const Program *program, const Command *command, const OptionList *options);

/* `common` lists the options of every command, and ends in NULL. */
void describe_as_manual(const Program *program, const Option *const *common);
void describe_as_completion(const Program *program, const Option *const *common);

#endif
