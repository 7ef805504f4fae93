/* The cycles of Psi as they are now, within the whole of Gamma_n. */
#ifndef GAMMAWALK_TUI_PICTURES_CYCLES_H
#define GAMMAWALK_TUI_PICTURES_CYCLES_H

#include "gammawalk/tui/widgets/draw.h"

/* Draws them under a title, with the two arcs that the marked pair would swap in. False, with
 * nothing drawn, if Gamma_n does not fit. */
bool gw_picture_cycles(gw_area area, const gw_cover *cover, const gw_pair *marked);

#endif
