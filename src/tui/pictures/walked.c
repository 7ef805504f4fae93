#include "gammawalk/tui/pictures/walked.h"

#include "gamma.h"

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

/* The arcs walked, and those on offer. */
static uint64_t bright_arcs(gw_walk_facts *facts)
{
    const gw_walk *const walk = &facts->walk;
    uint64_t arcs = 0;
    for (size_t i = 0; i < walk->labels.length; i++) {
        arcs |= gw_arc_bit(gw_walk_vertex(walk, i), gw_bits_get(&walk->labels, i));
    }
    for (uint32_t label = 0; label < 2 && !gw_walk_is_hamiltonian(walk); label++) {
        const bool offered = gw_facts_offer(facts, label)->status >= GW_ARC_DEAD_END;
        arcs |= offered ? gw_arc_bit(gw_walk_end(walk), label) : 0;
    }
    return arcs;
}

bool gw_picture_walk(gw_area area, gw_walk_facts *facts)
{
    gw_diagram diagram = {0};
    if (!gw_picture_gamma_centre(&diagram, &area, facts->walk.order)) {
        return false;
    }
    gw_picture_gamma_arcs(area, &diagram, bright_arcs(facts),
                          gw_walk_is_hamiltonian(&facts->walk) ? 0 : UINT64_MAX);
    for (uint32_t vertex = 1; vertex <= gw_gamma_size(facts->walk.order); vertex++) {
        gw_picture_vertex(area, diagram.vertices[vertex].x, diagram.vertices[vertex].y, facts,
                          vertex, 2);
    }
    gw_diagram_clear(&diagram);
    return true;
}
