/* What all pictures of the whole of Gamma_n share: their place, and their arcs. */
#ifndef GAMMAWALK_TUI_PICTURES_GAMMA_H
#define GAMMAWALK_TUI_PICTURES_GAMMA_H

#include "gammawalk/text/figure/diagram.h"
#include "gammawalk/tui/widgets/draw.h"

/* A set of arcs has one bit for each. */
static inline uint64_t gw_arc_bit(uint32_t from, bool label)
{
    return UINT64_C(1) << (2 * from + label);
}

/* Lays Gamma_n out, and moves the area's corner so that the drawing is in the middle. False if it
 * does not fit. */
bool gw_picture_gamma_centre(gw_diagram *diagram, gw_area *area, uint32_t order);

/* Arcs that are neither bright nor faint fade to dots, so the others stand out without colour. */
void gw_picture_gamma_arcs(gw_area area, const gw_diagram *diagram, uint64_t bright,
                           uint64_t faint);

#endif
