#include "gammawalk/tui/pictures/cycles.h"

#include "gamma.h"

bool gw_picture_cycles(gw_area area, const gw_cover *cover, const gw_pair *marked)
{
    const gw_area top = gw_area_cut_top(&area, 1);
    gw_diagram diagram = {0};
    if (!gw_picture_gamma_centre(&diagram, &area, cover->order)) {
        return false;
    }
    gw_buffer title = {0};
    gw_putf(&title, "Psi in Gamma_%u (faint: what pair %s brings in)", cover->order,
            marked->name.text);
    gw_draw_rule(top, 0, gw_buffer_text(&title));
    gw_buffer_clear(&title);

    uint64_t used = 0;
    uint64_t swapped_in = 0;
    for (uint32_t vertex = 1; vertex <= gw_gamma_size(cover->order); vertex++) {
        const bool label = gw_cover_label(cover, vertex);
        const uint32_t next = gw_cover_next(cover, vertex);
        used |= gw_arc_bit(vertex, label);
        swapped_in |= next == marked->r || next == marked->s ? gw_arc_bit(vertex, !label) : 0;
        const bool in_pair = vertex == marked->r || vertex == marked->s;
        gw_drawf(area, diagram.vertices[vertex].x, diagram.vertices[vertex].y,
                 in_pair ? GW_ROLE_CURSOR : GW_ROLE_PLAIN, in_pair ? "[%2u]" : "(%2u)", vertex);
    }
    gw_picture_gamma_arcs(area, &diagram, used, swapped_in);
    gw_diagram_clear(&diagram);
    return true;
}
