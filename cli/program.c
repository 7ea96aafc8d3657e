/* Runs a program: its arguments, its help, one command, its errors and its exit status. */
#include "cli/command.h"

#include <errno.h>
#include <fcntl.h>
#include <malloc.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/output.h"
#include "cli/console.h"
#include "cli/watchdog.h"

static const Option json_option = {"json", 0, NULL, "print the result as one JSON object"};
static const Option time_option = {"time-limit", 0, "SECONDS", "stop by then, with status 3"};
static const Option quiet_option = {"quiet", 'q', NULL, "print no notes, warnings or progress"};
static const Option verbose_option = {"verbose", 'v', NULL, "say what each stage did"};
static const Option help_option = {"help", 'h', NULL, "print this help"};
static const Option version_option = {"version", 0, NULL, "print the version"};

static const Option describe_option = {"describe", 0, "man|bash",
                                       "print the manual page or the completion"};

static const Option *const common_options[] = {
    &json_option, &time_option,    &quiet_option, &verbose_option,
    &help_option, &version_option, NULL};

typedef struct {
    const Program *program;
    char **words;
    size_t word_count;
    const Command *command;
    Console console;
    Call call;
} Invocation;

static volatile sig_atomic_t interrupted;

static void note_interrupt(int signal_number) {
    (void)signal_number;
    interrupted = 1;
}

/* The first Ctrl-C stops the search but no write, and the second stops the program. */
static void catch_interrupt(Monitor *monitor) {
    struct sigaction action = {.sa_handler = note_interrupt,
                               .sa_flags = (int)SA_RESETHAND | SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    monitor->interrupted = &interrupted;
}

static OptionList options_of(const Command *command) {
    OptionList options = {0};
    for (const Option *const *option = command->options; *option; option++)
        array_push(&options, *option);
    for (const Option *const *option = common_options; *option; option++)
        array_push(&options, *option);
    if (!command->name)
        array_push(&options, &describe_option);
    return options;
}

static bool is_plain_flag(const char *word) {
    static const char *const flags[] = {"--json", "--quiet", "-q", "--verbose",
                                        "-v",     "--help",  "-h"};
    for (size_t i = 0; i < LENGTH_OF(flags); i++)
        if (strcmp(word, flags[i]) == 0)
            return true;
    return false;
}

/* A word that is neither a file nor like the name of one. */
static bool is_meant_as_command(const char *word) {
    return !strpbrk(word, "./-") && access(word, F_OK) != 0;
}

/* Takes the command's name out of the words. Only the common flags may come before it. A first
 * word "help" stands for --help, unless a file has that name. */
static const Command *take_command(Invocation *invocation) {
    static char help_flag[] = "--help";
    char **first = invocation->words;
    if (invocation->word_count && strcmp(*first, "help") == 0 && is_meant_as_command(*first))
        *first = help_flag;
    size_t at = 0;
    while (at < invocation->word_count && is_plain_flag(invocation->words[at]))
        at++;
    const Command *unnamed = NULL;
    for (const Command *const *command = invocation->program->commands; *command; command++) {
        if (!(*command)->name) {
            unnamed = *command;
        } else if (at < invocation->word_count &&
                   strcmp(invocation->words[at], (*command)->name) == 0) {
            memmove(invocation->words + 1, invocation->words, at * sizeof *invocation->words);
            invocation->words++;
            invocation->word_count--;
            return *command;
        }
    }
    return unnamed;
}

static bool set_deadline(Call *call, Error *error) {
    const char *text = arguments_text(&call->arguments, &time_option, NULL);
    if (!text)
        return true;
    char *end;
    double seconds = strtod(text, &end);
    if (end == text || *end || !isfinite(seconds) || seconds < 0)
        return error_set(error, STATUS_BAD_INPUT, "--time-limit needs seconds, not '%s'", text);
    call->monitor.deadline = monitor_now() + seconds;
    return true;
}

static bool check_operands(const Command *command, const Arguments *arguments, Error *error) {
    const char *const *operands = arguments->operands.items;
    if (arguments_have(arguments, command->in_place_of_operand))
        return arguments->operands.count == 0 ||
               error_set(error, STATUS_BAD_INPUT,
                         "--%s takes the place of %s, so '%s' is one too many; put quotes round a "
                         "text with spaces",
                         command->in_place_of_operand->name, command->operands, operands[0]);
    if (!command->name && arguments->operands.count > command->operand_count &&
        is_meant_as_command(operands[0]))
        return error_set(error, STATUS_BAD_INPUT, "unknown command '%s'", operands[0]);
    if (arguments->operands.count < command->operand_count && !command->operand_is_optional)
        return error_set(error, STATUS_BAD_INPUT, "expected %s", command->operands);
    if (arguments->operands.count > command->operand_count)
        return error_set(error, STATUS_BAD_INPUT, "unexpected argument '%s'",
                         operands[command->operand_count]);
    size_t from_stdin = 0;
    for (size_t i = 0; i < arguments->operands.count; i++)
        from_stdin += strcmp(operands[i], "-") == 0;
    return from_stdin <= 1 ||
           error_set(error, STATUS_BAD_INPUT, "only one file can come from standard input");
}

static bool fail_with_usage(const Invocation *invocation, Error *error) {
    const char *name = invocation->command->name;
    error_name_file(error, invocation->program->name);
    error_append(error, "; see '%s%s%s --help'", invocation->program->name, name ? " " : "",
                 name ? name : "");
    return false;
}

static bool describe(const Program *program, const char *form, Error *error) {
    if (strcmp(form, "man") == 0)
        describe_as_manual(program, common_options);
    else if (strcmp(form, "bash") == 0)
        describe_as_completion(program, common_options);
    else
        return error_set(error, STATUS_BAD_INPUT, "--describe takes man or bash, not '%s'", form);
    return true;
}

/* Runs the command under the watchdog, and then prints its report. */
static bool run_command(Invocation *invocation, Error *error) {
    Call *call = &invocation->call;
    const Arguments *arguments = &call->arguments;
    if (!job_from_arguments(arguments, invocation->program->name, &call->job, error))
        return false;
    invocation->console = console_create(arguments_have(arguments, &quiet_option),
                                         arguments_have(arguments, &verbose_option));
    call->monitor.listen = console_listen;
    call->monitor.context = &invocation->console;
    call->job.monitor = &call->monitor;
    SCRATCH TextBuffer *text = text_buffer_open();
    call->report = (Report){.is_json = arguments_have(arguments, &json_option), .text = text};
    if (invocation->command->survives_interrupt)
        catch_interrupt(&call->monitor);
    watchdog_start(&call->monitor);
    bool ok = invocation->command->run(call, error);
    watchdog_dismiss();
    console_clear_progress(&invocation->console);
    fputs(report_finish(&call->report), stdout);
    return ok;
}

static bool run_invocation(void *context, Error *error) {
    Invocation *invocation = context;
    invocation->command = take_command(invocation);
    SCRATCH OptionList options = options_of(invocation->command);
    SCOPED(arguments_free) Arguments parsed = {0};
    if (!arguments_parse(&options, invocation->words, invocation->word_count, &parsed, error))
        return fail_with_usage(invocation, error);
    Call *call = &invocation->call;
    call->arguments = parsed;
    if (arguments_have(&parsed, &help_option)) {
        help_print(invocation->program, invocation->command, &options);
        return true;
    }
    if (arguments_have(&parsed, &version_option)) {
        printf("%s %s\n", invocation->program->name, CNF2POLY_VERSION);
        return true;
    }
    if (arguments_have(&parsed, &describe_option))
        return describe(invocation->program, arguments_text(&parsed, &describe_option, ""), error);
    if (!check_operands(invocation->command, &parsed, error) || !set_deadline(call, error))
        return fail_with_usage(invocation, error);
    return run_command(invocation, error);
}

/* Each stage frees what the next one needs. Memory that went back to the system in between would
 * cost a page fault for each of its pages again, which is a quarter of a short run. */
static void keep_freed_memory(void) {
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
}

/* The next file to be opened would take the number of a closed standard descriptor, and get its
 * text. What holds the number instead fails to read and write just as a closed one does. */
static bool hold_closed_descriptors(Error *error) {
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0 && open("/", O_PATH) != descriptor)
            return error_set(error, STATUS_BAD_INPUT, "descriptor %d is closed", descriptor);
    return true;
}

static void make_way_for_file(void *context, int descriptor) {
    Invocation *invocation = context;
    if (descriptor == STDOUT_FILENO)
        invocation->call.report.is_muted = true;
    else
        invocation->console.carries_file = true;
}

static void print_error(const Program *program, const Error *error) {
    if (error->option)
        fprintf(stderr, "%s: --%s ", program->name, error->option);
    if (error->advice)
        fprintf(stderr, "%s; %s\n", error->message, error->advice);
    else
        fprintf(stderr, "%s\n", error->message);
}

int program_run(const Program *program, int argc, char **argv) {
    keep_freed_memory();
    /* A closed pipe and a file size limit become failed writes. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    Invocation invocation = {.program = program, .words = argv + 1, .word_count = (size_t)argc - 1};
    Error error;
    output_watch((OutputWatcher){make_way_for_file, &invocation});
    bool ok = hold_closed_descriptors(&error) && memory_guard(run_invocation, &invocation, &error);
    watchdog_dismiss(); /* also after the guard was unwound */
    output_watch((OutputWatcher){0});
    console_clear_progress(&invocation.console);
    errno = 0;
    if ((fflush(stdout) != 0 || ferror(stdout)) && (ok || error.status != STATUS_BAD_INPUT))
        ok = error_at(&error, "<stdout>", 0, "cannot write: %s", strerror(errno ? errno : EPIPE));
    if (ok)
        return STATUS_OK;
    print_error(program, &error);
    return (int)error.status;
}
