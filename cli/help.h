/* The help, the manual page and the bash completion of a program. They are made from the same
 * descriptions of its commands, so that none can fall behind, and go to standard output. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/command.h"

extern const char help_footer[];

/* The help of the default command also lists the others. */
void help_print(const Program *program, const Command *command, const OptionList *options);

/* `common` lists the options of every command, and ends in NULL. */
void describe_as_manual(const Program *program, const Option *const *common);
void describe_as_completion(const Program *program, const Option *const *common);

#endif
