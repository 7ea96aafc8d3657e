#include "cli/cnf2poly/commands.h"

int main(int argc, char **argv) {
    return program_run(&cnf2poly_program, argc, argv);
}
