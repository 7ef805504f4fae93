/* Menus: a numbered list in a box. Arrows or typing a number choose, and Enter takes the choice. */
#ifndef GAMMAWALK_TUI_WIDGETS_MENU_H
#define GAMMAWALK_TUI_WIDGETS_MENU_H

#include "gammawalk/tui/ui.h"

struct gw_menu {
    const char *title;
    uint32_t first; /* the number of the first item */
    size_t (*count)(gw_ui *ui);
    void (*label)(gw_buffer *out, gw_ui *ui, uint32_t number);
    void (*choose)(gw_ui *ui, uint32_t number);
    uint32_t (*current)(gw_ui *ui); /* the number to begin on; NULL for the first */
};

extern const gw_menu gw_menu_order, gw_menu_start, gw_menu_vertex, gw_menu_greedy,
    gw_menu_construct, gw_menu_psi, gw_menu_pair, gw_menu_sample;

void gw_menu_open(gw_ui *ui, const gw_menu *menu);
void gw_menu_key(gw_ui *ui, const gw_key *key);
void gw_menu_draw(gw_ui *ui, gw_area area);

#endif
