#include "pictures.h"

#include "gammawalk/text/figure/diagram.h"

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

/* A set of arcs has one bit for each. */
static uint64_t arc(uint32_t from, bool label)
{
    return UINT64_C(1) << (2 * from + label);
}

/* The arcs walked, and those on offer. */
static uint64_t bright_arcs(gw_walk_facts *facts)
{
    const gw_walk *const walk = &facts->walk;
    uint64_t arcs = 0;
    for (size_t i = 0; i < walk->labels.length; i++) {
        arcs |= arc(gw_walk_vertex(walk, i), gw_bits_get(&walk->labels, i));
    }
    for (uint32_t label = 0; label < 2 && !gw_walk_is_hamiltonian(walk); label++) {
        const bool offered = gw_facts_offer(facts, label)->status >= GW_ARC_DEAD_END;
        arcs |= offered ? arc(gw_walk_end(walk), label) : 0;
    }
    return arcs;
}

/* Lays Gamma_n out, and moves the area's corner so that the drawing is in the middle. */
static bool centre(gw_diagram *diagram, gw_area *area, uint32_t order)
{
    if (!gw_diagram_layout(diagram, order, area->width, area->height)) {
        return false;
    }
    gw_area_cut_left(area, (area->width - diagram->width) / 2);
    gw_area_cut_top(area, (area->height - diagram->height) / 2);
    return true;
}

/* Arcs that are neither bright nor faint fade to dots, so the others stand out without colour. */
static void draw_arcs(gw_area area, const gw_diagram *diagram, uint64_t bright, uint64_t faint)
{
    /* In the order of gw_stroke_shape. */
    static const wchar_t strokes[][11] = {[GW_BLUE] = L"─│┌┐└┘<>^v", [GW_RED] = L"═║╔╗╚╝<>^v"};
    /* At a crossing the stronger stroke is on top, and of two alike the upright one. */
    for (uint32_t layer = 0; layer < 6; layer++) {
        for (size_t i = 0; i < diagram->stroke_count; i++) {
            const gw_stroke *const s = &diagram->strokes[i];
            const bool lit = (bright & arc(s->from, s->label)) != 0;
            const bool solid = lit || (faint & arc(s->from, s->label)) != 0;
            const bool dotted = !solid && s->shape < GW_STROKE_HEAD_LEFT;
            if (2U * lit + 2U * solid + (s->shape != GW_STROKE_ACROSS) == layer) {
                gw_draw_glyph(area, s->x, s->y, gw_arc_role(s->label, lit),
                              dotted ? L'·' : (uint32_t)strokes[s->label][s->shape]);
            }
        }
    }
}

bool gw_picture_graph(gw_area area, gw_walk_facts *facts)
{
    gw_diagram diagram = {0};
    if (!centre(&diagram, &area, facts->walk.order)) {
        return false;
    }
    draw_arcs(area, &diagram, bright_arcs(facts),
              gw_walk_is_hamiltonian(&facts->walk) ? 0 : UINT64_MAX);
    for (uint32_t vertex = 1; vertex <= gw_gamma_size(facts->walk.order); vertex++) {
        gw_picture_vertex(area, diagram.vertices[vertex].x, diagram.vertices[vertex].y, facts,
                          vertex, 2);
    }
    gw_diagram_clear(&diagram);
    return true;
}

bool gw_picture_cover(gw_area area, const gw_cover *cover, const gw_pair *marked)
{
    const gw_area top = gw_area_cut_top(&area, 1);
    gw_diagram diagram = {0};
    if (!centre(&diagram, &area, cover->order)) {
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
        used |= arc(vertex, label);
        swapped_in |= next == marked->r || next == marked->s ? arc(vertex, !label) : 0;
        const bool in_pair = vertex == marked->r || vertex == marked->s;
        gw_drawf(area, diagram.vertices[vertex].x, diagram.vertices[vertex].y,
                 in_pair ? GW_ROLE_CURSOR : GW_ROLE_PLAIN, in_pair ? "[%2u]" : "(%2u)", vertex);
    }
    draw_arcs(area, &diagram, used, swapped_in);
    gw_diagram_clear(&diagram);
    return true;
}
