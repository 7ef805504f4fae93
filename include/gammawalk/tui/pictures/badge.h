/* What a cycle wears wherever it is drawn: a colour, and brackets that need no colour. Badges count
 * from 0, and the first thirty all differ. */
#ifndef GAMMAWALK_TUI_PICTURES_BADGE_H
#define GAMMAWALK_TUI_PICTURES_BADGE_H

#include "gammawalk/tui/widgets/draw.h"

static inline gw_role gw_badge_role(uint32_t badge, bool lit)
{
    return (gw_role)((lit ? GW_ROLE_CYCLE_LIT : GW_ROLE_CYCLE) + badge % GW_CYCLE_COLOURS);
}

/* The opening one, and then the closing one. */
static inline const char *gw_badge_brackets(uint32_t badge)
{
    return &"(){}//**::"[2 * (size_t)(badge % 5)];
}

/* A vertex in its cycle's brackets, at least `digits` digits wide. Returns the column after it. */
static inline int32_t gw_badge_draw_vertex(gw_area area, int32_t x, int32_t y, gw_role role,
                                           uint32_t badge, uint32_t vertex, int32_t digits)
{
    const char *const brackets = gw_badge_brackets(badge);
    return gw_drawf(area, x, y, role, "%c%*u%c", brackets[0], digits, vertex, brackets[1]);
}

#endif
