#include "gammawalk/tui/pictures/cycles.h"

#include "gamma.h"
#include "gammawalk/tui/pictures/badge.h"

void gw_picture_cycles(gw_area area, gw_psi_facts *facts, const gw_pair *pair,
                       const gw_display *display)
{
    const gw_cover *const cover = &facts->cover;
    gw_diagram diagram = {0};
    if (!gw_picture_gamma_centre(&diagram, &area, cover->order)) {
        return;
    }
    uint64_t used = 0;
    uint64_t marked = 0;
    uint64_t brought_in = 0;
    for (uint32_t vertex = 1; vertex <= gw_gamma_size(cover->order); vertex++) {
        const bool label = gw_cover_label(cover, vertex);
        const uint32_t next = gw_cover_next(cover, vertex);
        const bool rewired = next == pair->r || next == pair->s;
        const uint32_t badge = gw_facts_badge(facts, vertex);
        const gw_role role =
            gw_badge_role(badge, rewired || vertex == pair->r || vertex == pair->s);
        used |= gw_arc_bit(vertex, label);
        marked |= gw_display_marks(display, vertex, next) ? gw_arc_bit(vertex, label) : 0;
        brought_in |= rewired ? gw_arc_bit(vertex, !label) : 0;
        gw_badge_draw_vertex(area, diagram.vertices[vertex].x, diagram.vertices[vertex].y,
                             gw_display_marks(display, vertex, 0) ? GW_ROLE_MARKED : role, badge,
                             vertex, 2);
    }
    gw_picture_gamma_lines(area, &diagram, brought_in, GW_LINE_DOTTED, GW_ROLE_BLUE, GW_ROLE_RED);
    gw_picture_gamma_lines(area, &diagram, used, GW_LINE_USUAL, GW_ROLE_BLUE, GW_ROLE_RED);
    gw_picture_gamma_lines(area, &diagram, marked, GW_LINE_USUAL, GW_ROLE_MARKED, GW_ROLE_MARKED);
    gw_diagram_clear(&diagram);
}
