/* Ends the program at its time limit, or on Ctrl-C, while it has nothing to save.
 *
 * Work may wait for a pipe, or spend seconds in another library, where nothing polls the monitor.
 * A timer polls it instead. If the work does not stop by itself within a quarter of a second, the
 * program says why and exits with STATUS_LIMIT. Files are then as after a kill.
 *
 * program.c starts the watchdog once, before any command. A command can only dismiss it. */
#ifndef CLI_WATCHDOG_H
#define CLI_WATCHDOG_H

#include "base/monitor.h"

/* Watches a copy of the monitor. Takes SIGALRM, unless the monitor can never stop. */
void watchdog_start(const Monitor *monitor);

/* A copy of this goes to standard output if the watchdog ends the program. Call it at most once. */
void watchdog_set_last_report(const char *report);

/* For a command that from here on has a result worth the wait, and ends by itself when stopped. */
void watchdog_dismiss(void);

#endif
