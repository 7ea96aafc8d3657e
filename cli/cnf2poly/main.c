#include "cli/command.h"

int main(int argc, char **argv) {
    static const Command *const commands[] = {
        NULL,
    };
    return program_run(&(Program){"cnf2poly", commands}, argc, argv);
}
