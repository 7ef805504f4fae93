/* A running register: its cells and wires, and the bits that it has made. */
#ifndef GAMMAWALK_TUI_PICTURES_REGISTER_H
#define GAMMAWALK_TUI_PICTURES_REGISTER_H

#include "gammawalk/explore/state/stepping.h"
#include "gammawalk/tui/widgets/draw.h"

enum { GW_REGISTER_LEAST_ROWS = 6, GW_TAPE_ROWS = 3 };

/* The cells in the register's own style, with the tapped ones lit and a wire for each product.
 * Where the products are too many for the area, one box stands for them; too many cells lose their
 * middle. Returns the rows used.
 */
int32_t gw_draw_register(gw_area area, const gw_register *r);

/* The output, followed in brackets by what is in the cells, under the bits that it is meant to
 * make. Those are called `target`, in this role, and left out if that is NULL. Returns the rows
 * used. */
int32_t gw_draw_tape(gw_area area, const gw_running *running, const char *target, gw_role role);

#endif
