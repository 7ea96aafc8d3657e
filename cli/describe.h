/* The manual page and the bash completion of a program, made from the same descriptions as its
 * help, so that none of them can fall behind. Both go to standard output. */
#ifndef CLI_DESCRIBE_H
#define CLI_DESCRIBE_H

#include "cli/command.h"

/* `common` lists the options of every command, and ends in NULL. */
void describe_as_manual(const Program *program, const Option *const *common);
void describe_as_completion(const Program *program, const Option *const *common);

#endif
