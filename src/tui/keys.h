/* The keys that work everywhere, and how they combine with those of the view in front. */
#ifndef GAMMAWALK_TUI_KEYS_H
#define GAMMAWALK_TUI_KEYS_H

#include "ui.h"

/* Ends with a row of zeros. */
extern const gw_binding gw_keys_everywhere[];

typedef struct {
    const gw_binding *row;
    gw_view *view; /* the one that it acts on */
    bool everywhere;
} gw_key_in_force;

typedef struct {
    gw_key_in_force *items;
    size_t count;
    size_t capacity;
} gw_keys_in_force;

/* The rows that apply just now, in the order that gw_rank gives. Release `items` with gw_free. */
gw_keys_in_force gw_keys_gather(gw_ui *ui);

/* The first of them that takes the key, or NULL. */
const gw_key_in_force *gw_keys_find(const gw_keys_in_force *keys, uint32_t code);

/* Does what the key means in the view. */
void gw_keys_press(gw_ui *ui, uint32_t code);

/* key_help.c */
void gw_keys_draw_bar(gw_ui *ui, gw_area bar);
void gw_keys_show_help(gw_view *view);

#endif
