/* Bits on a circle, read clockwise from the top, with the window on them in brackets. */
#ifndef GAMMAWALK_TUI_PICTURES_CIRCLE_H
#define GAMMAWALK_TUI_PICTURES_CIRCLE_H

#include "gammawalk/explore/state/display.h"
#include "gammawalk/explore/state/stepping.h"
#include "gammawalk/tui/widgets/draw.h"

/* Draws it at the left of the area, and cuts off the columns that it took. Of more bits than fit,
 * it shows those around the window. The middle has the window, and its vertex. The window of a
 * marked vertex is marked. */
void gw_draw_circle(gw_area *area, const gw_circle *circle, const gw_display *display);

#endif
