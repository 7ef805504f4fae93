/* The terminal under ncurses: its life cycle, and single cells. Drawing names a role and a Unicode
 * character; only this module knows colours, and what stands in for a character in ASCII. */
#ifndef GAMMAWALK_TUI_TERM_TERMINAL_H
#define GAMMAWALK_TUI_TERM_TERMINAL_H

#include "gammawalk/core/base/error.h"

#include <stdint.h>

enum { GW_CYCLE_COLOURS = 6 };

typedef enum {
    GW_ROLE_PLAIN,
    GW_ROLE_STRONG,
    GW_ROLE_MUTED,
    GW_ROLE_BLUE,
    GW_ROLE_RED,
    GW_ROLE_BLUE_MUTED,
    GW_ROLE_RED_MUTED,
    GW_ROLE_BLUE_FILLED, /* a filled role colours the whole cell: for what has just happened */
    GW_ROLE_RED_FILLED,
    GW_ROLE_CHOSEN_FILLED,
    GW_ROLE_ERROR_FILLED,
    GW_ROLE_VISITED,
    GW_ROLE_CHOSEN,
    GW_ROLE_CURSOR, /* also the vertex where the walk stands */
    GW_ROLE_BAR,
    GW_ROLE_BAR_KEY,
    GW_ROLE_ERROR,
    GW_ROLE_MARKED, /* what a lesson speaks of */
    GW_ROLE_CYCLE,  /* the first of the cycles' colours, none of which is red or blue */
    GW_ROLE_CYCLE_LIT = GW_ROLE_CYCLE + GW_CYCLE_COLOURS, /* the same, standing out */
    GW_ROLES = GW_ROLE_CYCLE_LIT + GW_CYCLE_COLOURS
} gw_role;

/* Whether standard input and output are a terminal that can move its cursor; if not, why. */
bool gw_terminal_is_usable(gw_error *error);

bool gw_terminal_open(bool ascii, bool colour, gw_error *error);

/* Restores the terminal's modes and screen. Harmless when it is not open. */
void gw_terminal_close(void);

/* Gives the terminal back, stops the process, and takes it again when the process is back in the
 * foreground. If a signal to end comes first, nothing more may be drawn or read. */
void gw_terminal_suspend(void);

/* Takes up the window's size and the terminal's modes anew, and repaints with the next frame. */
void gw_terminal_refit(void);

/* Whether it shows nothing but ASCII. */
bool gw_terminal_is_ascii(void);

int32_t gw_terminal_width(void);
int32_t gw_terminal_height(void);

void gw_terminal_begin_frame(void);

/* Returns the columns that the character took. */
int32_t gw_terminal_put(int32_t x, int32_t y, gw_role role, uint32_t code);

/* Whether nothing but blanks has been put in this row of the frame. */
bool gw_terminal_row_is_blank(int32_t y);

/* Takes row y out of the frame. The rows below it move up, as far as the row before `end`. */
void gw_terminal_remove_row(int32_t y, int32_t end);

/* Shows the frame, with the cursor at (x, y), or hidden if x is negative. */
void gw_terminal_end_frame(int32_t x, int32_t y);

#endif
