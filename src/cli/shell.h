/* The line shell: every command, without the full screen. On a terminal it edits lines with
 * readline; from a pipe or a file it just reads them, and prints no prompt. */
#ifndef GAMMAWALK_CLI_SHELL_H
#define GAMMAWALK_CLI_SHELL_H

#include "console.h"

/* Runs until `quit` or the end of input. The exit status is that of the first command that failed,
 * except on a terminal, where the user has seen that already. */
int32_t gw_shell_run(gw_console *console);

#endif
