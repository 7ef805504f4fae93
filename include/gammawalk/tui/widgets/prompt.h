/* The : prompt, in the bottom row. The line that it edits is the one opened by gw_editor_open. */
#ifndef GAMMAWALK_TUI_WIDGETS_PROMPT_H
#define GAMMAWALK_TUI_WIDGETS_PROMPT_H

#include "gammawalk/tui/term/input.h"
#include "gammawalk/tui/widgets/draw.h"

/* Returns whether the prompt is still open. If Enter has closed it on some text, `*line` is that
 * text, to be released with free; otherwise NULL. */
bool gw_prompt_key(char **line, const gw_key *key);

/* Draws it in `bar`, and Tab's matches at the bottom of `above`. Returns the cursor's column. */
int32_t gw_prompt_draw(gw_area above, gw_area bar);

/* Draws the line alone, from column x of a row. Returns the cursor's column. */
int32_t gw_prompt_draw_line(gw_area row, int32_t x);

#endif
