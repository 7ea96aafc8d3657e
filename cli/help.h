/* The text of --help, made from the description of a command. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/command.h"

extern const char help_footer[];

/* The help of the default command also lists the others. */
void help_print(const Program *program, const Command *command, const OptionList *options);

#endif
