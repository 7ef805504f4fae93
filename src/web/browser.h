/* What the C program asks of the page. imports.js passes each call on to page/program.js. */
#ifndef GAMMAWALK_WEB_BROWSER_H
#define GAMMAWALK_WEB_BROWSER_H

#include <stdbool.h>
#include <stdint.h>

/* Gives the browser its turn, until something happens or the time is up; -1 for no limit. With 0
 * the program goes on as soon as the browser has drawn the screen and taken any keys. */
void gw_browser_sleep(int32_t milliseconds);

bool gw_browser_has_input(void);

int32_t gw_browser_columns(void);
int32_t gw_browser_rows(void);

/* The two modes of a terminal that matter here: whether it turns a newline into CR LF, and whether
 * the program is reading single keys. */
void gw_browser_set_modes(bool adds_returns, bool reads_keys);

void gw_browser_forget_keys(void);
void gw_browser_show_key(int32_t x, int32_t y, int32_t width, const char *name,
                         const char *meaning);

/* The parts of a link. `lesson_file` is the file that its commands need beside them, or NULL. */
void gw_browser_take_link(const char *commands, const char *lesson_file);

#endif
