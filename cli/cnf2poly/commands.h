/* The commands of cnf2poly, each in the file of its name. */
#ifndef CLI_CNF2POLY_COMMANDS_H
#define CLI_CNF2POLY_COMMANDS_H

#include "cli/command.h"

extern const Program cnf2poly_program;

extern const Command gadgets_command;
extern const Command search_command;
extern const Command generate_command;
extern const Command score_command;
extern const Command verify_command;
extern const Command encode_command;
extern const Command decode_command;

#endif
