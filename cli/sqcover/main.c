#include "cli/sqcover/commands.h"

int main(int argc, char **argv) {
    return program_run(&sqcover_program, argc, argv);
}
