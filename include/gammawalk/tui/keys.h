/* The table of keys, which drives what they do, the key bar and the help. A test holds the man page
 * to it. */
#ifndef GAMMAWALK_TUI_KEYS_H
#define GAMMAWALK_TUI_KEYS_H

#include "gammawalk/tui/widgets/menu.h"

typedef struct {
    uint32_t contexts; /* of gw_context */
    uint32_t first;    /* the keys from `first` to `last`; 0 for `last` means only the one */
    uint32_t last;
    const char *name; /* in the help and the man page; NULL for a second key to the row above */
    const char *help;
    const char *bar; /* the keys, a space and a word; NULL to leave it out of the bar */

    /* What it does: one of these. */
    const char *command;
    const gw_menu *menu;
    void (*act)(gw_ui *ui);
    void (*act_on)(gw_ui *ui, uint32_t code);
} gw_binding;

size_t gw_binding_count(void);
const gw_binding *gw_binding_at(size_t index);

/* The row that takes the key in these contexts, or NULL. */
const gw_binding *gw_binding_for(uint32_t contexts, uint32_t code);

/* Does what the key means in the view. */
void gw_keys_press(gw_ui *ui, uint32_t code);

/* Whether the key moves a cursor, and how. */
bool gw_keys_motion(gw_motion *motion, uint32_t code);

/* key_help.c */
void gw_keys_draw_bar(gw_ui *ui, gw_area bar);
void gw_keys_show_help(gw_ui *ui);

#endif
