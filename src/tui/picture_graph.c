#include "gammawalk/tui/pictures.h"

#include "gammawalk/text/diagram.h"

int32_t gw_picture_vertex(gw_area area, int32_t x, int32_t y, gw_walk_facts *facts, uint32_t vertex,
                          int32_t digits)
{
    if (vertex == gw_walk_end(&facts->walk)) {
        return gw_drawf(area, x, y, GW_ROLE_CURSOR, "<%*u>", digits, vertex);
    }
    if (gw_bits_get(gw_facts_visited(facts), vertex)) {
        return gw_drawf(area, x, y, GW_ROLE_STRONG, "[%*u]", digits, vertex);
    }
    return gw_drawf(area, x, y, GW_ROLE_PLAIN, "(%*u)", digits, vertex);
}

/* Bit 2A + label is set for the arcs walked, and for those on offer. */
static uint64_t bright_arcs(gw_walk_facts *facts)
{
    const gw_walk *const walk = &facts->walk;
    uint64_t arcs = 0;
    for (size_t i = 0; i < walk->labels.length; i++) {
        arcs |= UINT64_C(1) << (2 * gw_walk_vertex(walk, i) + gw_bits_get(&walk->labels, i));
    }
    for (uint32_t label = 0; label < 2 && !gw_walk_is_hamiltonian(walk); label++) {
        const bool offered = gw_facts_offer(facts, label)->status >= GW_ARC_DEAD_END;
        arcs |= (uint64_t)offered << (2 * gw_walk_end(walk) + label);
    }
    return arcs;
}

bool gw_picture_graph(gw_area area, gw_walk_facts *facts)
{
    /* In the order of gw_stroke_shape. */
    static const wchar_t strokes[][11] = {[GW_BLUE] = L"─│┌┐└┘<>^v", [GW_RED] = L"═║╔╗╚╝<>^v"};
    gw_diagram diagram = {0};
    if (!gw_diagram_layout(&diagram, facts->walk.order, area.width, area.height)) {
        return false;
    }
    gw_area_cut_left(&area, (area.width - diagram.width) / 2);
    gw_area_cut_top(&area, (area.height - diagram.height) / 2);
    const uint64_t bright = bright_arcs(facts);
    /* At a crossing the upright stroke is on top, unless only the other is bright. */
    for (uint32_t layer = 0; layer < 4; layer++) {
        for (size_t i = 0; i < diagram.stroke_count; i++) {
            const gw_stroke *const s = &diagram.strokes[i];
            const bool lit = (bright >> (2 * s->from + s->label)) & 1U;
            /* Once the cycle closes, the other arcs fade to dots, so it stands out without colour.
             */
            const bool dotted =
                !lit && gw_walk_is_hamiltonian(&facts->walk) && s->shape < GW_STROKE_HEAD_LEFT;
            if (2U * lit + (s->shape != GW_STROKE_ACROSS) == layer) {
                gw_draw_glyph(area, s->x, s->y, gw_arc_role(s->label, lit),
                              dotted ? L'·' : (uint32_t)strokes[s->label][s->shape]);
            }
        }
    }
    for (uint32_t vertex = 1; vertex <= gw_gamma_size(facts->walk.order); vertex++) {
        gw_picture_vertex(area, diagram.vertices[vertex].x, diagram.vertices[vertex].y, facts,
                          vertex, 2);
    }
    gw_diagram_clear(&diagram);
    return true;
}
