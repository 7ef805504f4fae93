/* What a view's keys do, and the menus that they open. The same rows drive the keys, the key bar
 * and the help, and a test holds the man page to them. */
#ifndef GAMMAWALK_TUI_VIEWS_BINDING_H
#define GAMMAWALK_TUI_VIEWS_BINDING_H

#include "gammawalk/tui/term/input.h"
#include "gammawalk/tui/views/view.h"

/* An item that is a command, or the beginning of one to be finished at the prompt. */
typedef struct {
    const char *label;
    const char *command;
    const char *hint; /* what to type; NULL for a whole command */
} gw_menu_item;

/* A menu is either a list of `items`, numbered from 1, or the functions below them. */
typedef struct {
    const char *title;
    const gw_menu_item *items;
    size_t item_count;
    bool opens_reports; /* a whole command runs as if typed, so that its report opens */

    uint32_t first; /* the number of the first item */
    size_t (*count)(gw_view *view);
    void (*label)(gw_buffer *out, gw_view *view, uint32_t number);
    void (*choose)(gw_view *view, uint32_t number);
    uint32_t (*current)(gw_view *view); /* the number to begin on; NULL for the first */
} gw_menu;

/* Rows count rank by rank. Within a rank come the view's own, then those of the view that it holds,
 * then those for everywhere. The first row that fits a key takes it, and the bar shows rows in the
 * same order while there is room. */
typedef enum { GW_RANK_MAIN, GW_RANK_USUAL, GW_RANK_MINOR, GW_RANKS } gw_rank;

struct gw_binding {
    gw_rank rank;
    uint32_t first; /* the keys from `first` to `last`; 0 for `last` means only the one */
    uint32_t last;
    const char *name; /* in the help and the man page; NULL for a second key to another row */
    const char *help;
    const char *bar;             /* the keys, a space and a word; NULL to leave it out of the bar */
    bool (*when)(gw_view *view); /* whether the row applies just now; NULL for always */

    /* What it does: one of these. Each is given the view whose row it is. */
    const char *command;
    const gw_menu *menu;
    void (*act)(gw_view *view);
    void (*act_on)(gw_view *view, uint32_t code);
};

/* For `act_on`: hands an arrow or a paging key to the view's `move`. */
void gw_view_move_by_key(gw_view *view, uint32_t code);

/* The row of a view that is a list or a text. */
#define GW_KEYS_TO_EITHER_END                                                                      \
    GW_RANK_MINOR, GW_KEY_HOME, GW_KEY_END, "Home, End", "move to the top or the bottom",          \
        .act_on = gw_view_move_by_key

#endif
