/* The text of --help. */
#include "cli/command.h"

#include <string.h>

enum { HELP_COLUMN = 28, PAGE_WIDTH = 80 };

const char help_footer[] =
    "A file named - is standard input or output. Exit status: 0 done, 1 a check\n"
    "failed, 2 bad usage, bad input or a failed write, 3 a limit was reached.\n";

/* Continues a line that has reached `indent`. */
static void print_wrapped(const char *text, int indent) {
    for (int column = indent; *text; text += strspn(text, " ")) {
        int length = (int)strcspn(text, " ");
        if (column > indent && column + 1 + length > PAGE_WIDTH)
            column = printf("\n%*s", indent, "") - 1;
        column += printf("%s%.*s", column > indent ? " " : "", length, text);
        text += length;
    }
    putchar('\n');
}

static void print_description(int column, const char *text, int indent) {
    if (column + 2 > indent)
        column = printf("\n") - 1;
    printf("%*s", indent - column, "");
    print_wrapped(text, indent);
}

static void print_option(const Option *option) {
    int column = option->letter ? printf("  -%c, ", option->letter) : printf("      ");
    column += printf("--%s", option->name);
    if (option->value)
        column += printf(" %s", option->value);
    print_description(column, option->help, HELP_COLUMN);
}

static void print_usage(const char *lead, const Program *program, const Command *command) {
    printf("%s %s%s%s [OPTIONS] %s\n", lead, program->name, command->name ? " " : "",
           command->name ? command->name : "", command->operands);
}

static void print_commands(const Program *program) {
    printf("\nCommands, each explained by '%s help COMMAND':\n", program->name);
    for (const Command *const *other = program->commands; *other; other++)
        if ((*other)->name)
            print_description(printf("  %s", (*other)->name), (*other)->summary, 12);
}

void help_print(const Program *program, const Command *command, const OptionList *options) {
    print_usage("Usage:", program, command);
    for (const Command *const *other = program->commands; *other && !command->name; other++)
        if ((*other)->name)
            print_usage("      ", program, *other);
    putchar('\n');
    print_wrapped(command->summary, 0);
    if (!command->name)
        print_commands(program);
    printf("\nOptions:\n");
    for (size_t i = 0; i < options->count; i++)
        print_option(options->items[i]);
    printf("\nExamples:\n");
    for (const char *line = command->examples; *line; line += strcspn(line, "\n") + 1)
        printf("  %.*s\n", (int)strcspn(line, "\n"), line);
    printf("\n%s", help_footer);
}
