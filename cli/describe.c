/* The manual page and the bash completion. */
#include <ctype.h>
#include <string.h>

#include "cli/command.h"

/* Prints text so that roff shows it as it is. */
static void print_roff(const char *text) {
    for (bool starts_line = true; *text; starts_line = *text++ == '\n') {
        if (starts_line && *text == '.')
            fputs("\\&", stdout);
        if (*text == '-')
            fputs("\\-", stdout);
        else if (*text == '\\')
            fputs("\\e", stdout);
        else if (*text == '\'')
            fputs("\\(aq", stdout);
        else
            putchar(*text);
    }
}

static void print_roff_options(const Option *const *options) {
    for (; *options; options++) {
        const Option *option = *options;
        fputs(".TP\n\\fB", stdout);
        if (option->letter)
            printf("\\-%c, ", option->letter);
        fputs("\\-\\-", stdout);
        print_roff(option->name);
        fputs("\\fR \\fI", stdout);
        print_roff(option->value ? option->value : "");
        fputs("\\fR\n", stdout);
        print_roff(option->help);
        putchar('\n');
    }
}

static void print_roff_usage(const Program *program, const Command *command) {
    printf("\\fB%s%s%s\\fR [OPTIONS] ", program->name, command->name ? " " : "",
           command->name ? command->name : "");
    print_roff(command->operands);
    putchar('\n');
}

void describe_as_manual(const Program *program, const Option *const *common) {
    fputs(".TH ", stdout);
    for (const char *letter = program->name; *letter; letter++)
        putchar(toupper((unsigned char)*letter));
    printf(" 1 %s \"cnf2poly %s\"\n.SH NAME\n%s \\- ", CNF2POLY_DATE, CNF2POLY_VERSION,
           program->name);
    print_roff(program->purpose);
    puts("\n.SH SYNOPSIS\n.nf");
    for (const Command *const *command = program->commands; *command; command++)
        print_roff_usage(program, *command);
    puts(".fi\n.SH COMMANDS");
    for (const Command *const *command = program->commands; *command; command++) {
        fputs(".SS ", stdout);
        print_roff_usage(program, *command);
        print_roff((*command)->summary);
        putchar('\n');
        print_roff_options((*command)->options);
        puts(".PP\n.EX");
        print_roff((*command)->examples);
        puts(".EE");
    }
    puts(".SH OPTIONS OF EVERY COMMAND");
    print_roff_options(common);
    puts(".SH FILES AND EXIT STATUS");
    print_roff(help_footer);
    puts(".SH SEE ALSO\n.BR cnf2poly (1),\n.BR sqcover (1),\n"
         "and the pages in share/doc/cnf2poly under the installation prefix.");
}

static void print_option_words(const Option *const *options) {
    for (; *options; options++)
        printf(" --%s", (*options)->name);
}

static void print_choices(const Option *const *options) {
    for (; *options; options++) {
        const char *value = (*options)->value;
        if (!value || !strchr(value, '|'))
            continue;
        printf("    --%s) choices='", (*options)->name);
        for (; *value; value++)
            if (!isupper((unsigned char)*value))
                putchar(*value == '|' ? ' ' : *value);
        puts("' ;;");
    }
}

void describe_as_completion(const Program *program, const Option *const *common) {
    printf("_%s() {\n    local word=${COMP_WORDS[COMP_CWORD]} choices='' options='", program->name);
    print_option_words(common);
    fputs("'\n    ((COMP_CWORD == 1)) && choices='", stdout);
    for (const Command *const *command = program->commands; *command; command++)
        if ((*command)->name)
            printf(" %s", (*command)->name);
    puts("'\n    case ${COMP_WORDS[1]} in");
    for (int unnamed = 0; unnamed <= 1; unnamed++) {
        for (const Command *const *command = program->commands; *command; command++) {
            if (((*command)->name == NULL) != unnamed)
                continue;
            printf("    %s) options+='", unnamed ? "*" : (*command)->name);
            print_option_words((*command)->options);
            puts("' ;;");
        }
    }
    puts("    esac\n    case ${COMP_WORDS[COMP_CWORD - 1]} in");
    for (const Command *const *command = program->commands; *command; command++)
        print_choices((*command)->options);
    printf("    esac\n"
           "    [[ $word == -* ]] && choices=$options\n"
           "    mapfile -t COMPREPLY < <(compgen -W \"$choices\" -- \"$word\")\n"
           "    ((COMP_CWORD == 1)) && mapfile -t -O ${#COMPREPLY[@]} COMPREPLY < <(compgen -f -- "
           "\"$word\")\n"
           "    return 0\n"
           "}\n"
           "complete -o default -o filenames -F _%s %s\n",
           program->name, program->name);
}
