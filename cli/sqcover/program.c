#include "cli/sqcover/commands.h"

static const Command *const commands[] = {&solve_command, &check_command, &export_command, NULL};

const Program sqcover_program = {"sqcover", commands,
                                 "cover an orthogonal polygon with the fewest squares"};
