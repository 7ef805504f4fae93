/* The cycles of Psi as they are now, within the whole of Gamma_n, each under its badge. */
#ifndef GAMMAWALK_TUI_PICTURES_CYCLES_H
#define GAMMAWALK_TUI_PICTURES_CYCLES_H

#include "gammawalk/explore/state/display.h"
#include "gammawalk/tui/widgets/draw.h"

/* Draws them, with the two arcs that the pair would bring in dotted, unless its r is 0. Nothing is
 * drawn if Gamma_n does not fit. */
void gw_picture_cycles(gw_area area, gw_psi_facts *facts, const gw_pair *pair,
                       const gw_display *display);

#endif
