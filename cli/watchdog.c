#include "cli/watchdog.h"

#include <stdio.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

enum { TICK_MICROSECONDS = 250000 };

static Monitor watched;           /* changes only while no timer runs */
static char last_report[1 << 15]; /* changes only while has_report is false */

static volatile sig_atomic_t is_running, was_stopped, is_terminal, has_report;

/* Not through stdio, which the signal may have interrupted. */
static void say(int descriptor, const char *text) {
    if (*text && write(descriptor, text, strlen(text)) < 0)
        _exit(STATUS_LIMIT);
}

static void tick(int signal_number) {
    (void)signal_number;
    if (!was_stopped) {
        was_stopped = monitor_stopped(&watched);
        return;
    }
    if (is_terminal)
        say(STDERR_FILENO, "\r\033[K"); /* clears the progress line */
    if (has_report)
        say(STDOUT_FILENO, last_report);
    say(STDERR_FILENO, watched.interrupted && *watched.interrupted
                           ? "interrupted\n"
                           : "the time limit was reached\n");
    _exit(STATUS_LIMIT);
}

static void set_timer(suseconds_t microseconds) {
    struct timeval period = {.tv_usec = microseconds};
    setitimer(ITIMER_REAL, &(struct itimerval){period, period}, NULL);
}

void watchdog_start(const Monitor *monitor) {
    if (monitor->deadline == 0 && !monitor->interrupted)
        return;
    is_terminal = isatty(STDERR_FILENO);
    was_stopped = has_report = false;
    watched = *monitor;
    is_running = true;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = tick, .sa_flags = SA_RESTART}, NULL);
    set_timer(TICK_MICROSECONDS);
}

void watchdog_set_last_report(const char *report) {
    snprintf(last_report, sizeof last_report, "%s", report);
    has_report = true;
}

void watchdog_dismiss(void) {
    if (is_running)
        set_timer(0);
    is_running = false;
}
