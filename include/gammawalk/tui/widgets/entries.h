/* Named values in two columns, fitted to an area. */
#ifndef GAMMAWALK_TUI_WIDGETS_ENTRIES_H
#define GAMMAWALK_TUI_WIDGETS_ENTRIES_H

#include "gammawalk/tui/widgets/draw.h"

/* Fills in the entries, from `entries->width` and the other settings. */
typedef void gw_entry_source(gw_entries *entries, void *data);

/* Draws the entries, giving long values as many rows as can be had. When rows are short, the
 * details go first, and the result and what is marked last. Returns whether anything is left out.
 */
bool gw_draw_entries(gw_area area, gw_entry_source *source, void *data);

/* Says how to see values in full, on the rule above an area. */
void gw_draw_gap_hint(gw_area below);

#endif
