/* One whole frame: the row of views, the view or the report on top of it, a menu, and the key bar
 * or the prompt. Drawing runs no command. */
#ifndef GAMMAWALK_TUI_FRAME_H
#define GAMMAWALK_TUI_FRAME_H

#include "ui.h"

/* A smaller window gets only a notice. */
enum { GW_LEAST_WIDTH = 56, GW_LEAST_HEIGHT = 15 };

void gw_frame_draw(gw_ui *ui);

#endif
