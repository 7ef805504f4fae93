#include "gamma.h"

bool gw_picture_gamma_centre(gw_diagram *diagram, gw_area *area, uint32_t order)
{
    if (!gw_diagram_layout(diagram, order, area->width, area->height)) {
        return false;
    }
    gw_area_cut_left(area, (area->width - diagram->width) / 2);
    gw_area_cut_top(area, (area->height - diagram->height) / 2);
    return true;
}

void gw_picture_gamma_arcs(gw_area area, const gw_diagram *diagram, uint64_t bright, uint64_t faint)
{
    /* In the order of gw_stroke_shape. */
    static const wchar_t strokes[][11] = {[GW_BLUE] = L"─│┌┐└┘<>^v", [GW_RED] = L"═║╔╗╚╝<>^v"};
    /* At a crossing the stronger stroke is on top, and of two alike the upright one. */
    for (uint32_t layer = 0; layer < 6; layer++) {
        for (size_t i = 0; i < diagram->stroke_count; i++) {
            const gw_stroke *const s = &diagram->strokes[i];
            const bool lit = (bright & gw_arc_bit(s->from, s->label)) != 0;
            const bool solid = lit || (faint & gw_arc_bit(s->from, s->label)) != 0;
            const bool dotted = !solid && s->shape < GW_STROKE_HEAD_LEFT;
            if (2U * lit + 2U * solid + (s->shape != GW_STROKE_ACROSS) == layer) {
                gw_draw_glyph(area, s->x, s->y, gw_arc_role(s->label, lit),
                              dotted ? L'·' : (uint32_t)strokes[s->label][s->shape]);
            }
        }
    }
}
