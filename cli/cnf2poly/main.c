#include "cli/cnf2poly/commands.h"

int main(int argc, char **argv) {
    static const Command *const commands[] = {
        &convert_command,
        &verify_command,
        &encode_command,
        &decode_command,
        &gadgets_command,
        &search_command,
        NULL,
    };
    static const Program program = {"cnf2poly", commands,
                                    "turn a CNF formula into a polygon to cover with squares"};
    return program_run(&program, argc, argv);
}
