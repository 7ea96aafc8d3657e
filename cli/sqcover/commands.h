/* The commands of sqcover. */
#ifndef CLI_SQCOVER_COMMANDS_H
#define CLI_SQCOVER_COMMANDS_H

#include "cli/command.h"

extern const Program sqcover_program;

extern const Command check_command, export_command;

#endif
