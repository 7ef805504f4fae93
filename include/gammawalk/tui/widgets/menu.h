/* A numbered list in a box. Arrows or typing a number choose, and Enter takes the choice. */
#ifndef GAMMAWALK_TUI_WIDGETS_MENU_H
#define GAMMAWALK_TUI_WIDGETS_MENU_H

#include "gammawalk/tui/widgets/scroller.h"

typedef struct {
    const char *title;
    uint32_t first; /* the number of the first item */
    size_t count;
    void (*label)(gw_buffer *out, void *data, uint32_t number);
    void *data;
    gw_list list;
    uint64_t typed; /* a number, or 0 */
} gw_menu_box;

typedef enum { GW_MENU_OPEN, GW_MENU_CANCELLED, GW_MENU_CHOSEN } gw_menu_outcome;

gw_menu_outcome gw_menu_box_key(gw_menu_box *menu, uint32_t code);

/* The number chosen. Fails if one was typed that no item has. */
bool gw_menu_box_choice(uint32_t *number, const gw_menu_box *menu, gw_error *error);

void gw_menu_box_draw(gw_menu_box *menu, gw_area area);

#endif
