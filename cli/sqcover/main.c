#include "cli/command.h"

int main(int argc, char **argv) {
    static const Command *const commands[] = {
        NULL,
    };
    return program_run(
        &(Program){"sqcover", commands, "cover an orthogonal polygon with the fewest squares"},
        argc, argv);
}
