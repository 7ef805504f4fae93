/* What the page asks of the C program. Apart from gw_page_run, these are called while the program
 * sleeps, and do not sleep themselves. */
#ifndef GAMMAWALK_WEB_EXPORTS_H
#define GAMMAWALK_WEB_EXPORTS_H

#include <stdbool.h>

/* Runs the program, and exits. It follows the file of commands `link`, unless that is NULL.
 * Otherwise, with `resumes`, it goes on from this tab's own work, or else from the latest of any.
 */
void gw_page_run(const char *link, bool resumes, bool wants_shell);

/* Keeps the work, as the program does when it ends. */
void gw_page_keep_work(void);

/* Calls gw_browser_take_link with a link to the present state. */
void gw_page_make_link(void);

/* The file of the open lesson, or "". Valid until the next call. */
const char *gw_page_lesson_file(void);

/* The command that opens this file, if it is a lesson or saved work; otherwise NULL. */
const char *gw_page_opener_of(const char *path);

/* For gw_outside_take_command. */
void gw_page_give_command(const char *line);

void gw_page_interrupt(void);
void gw_page_resize(void);

#endif
