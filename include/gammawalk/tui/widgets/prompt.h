/* The : prompt, in the bottom row. */
#ifndef GAMMAWALK_TUI_WIDGETS_PROMPT_H
#define GAMMAWALK_TUI_WIDGETS_PROMPT_H

#include "gammawalk/tui/ui.h"

/* Opens it with some text already typed. */
void gw_prompt_open(gw_ui *ui, const char *text);
void gw_prompt_key(gw_ui *ui, const gw_key *key);

/* Draws it in `bar`, and Tab's matches at the bottom of `above`. Returns the cursor's column. */
int32_t gw_prompt_draw(gw_area above, gw_area bar);

#endif
