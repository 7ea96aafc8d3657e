#include "cli/sqcover/commands.h"

int main(int argc, char **argv) {
    static const Command *const commands[] = {
        &solve_command,
        &check_command,
        &export_command,
        NULL,
    };
    return program_run(
        &(Program){"sqcover", commands, "cover an orthogonal polygon with the fewest squares"},
        argc, argv);
}
