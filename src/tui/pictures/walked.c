#include "gammawalk/tui/pictures/walked.h"

#include "gamma.h"
#include "gammawalk/tui/pictures/badge.h"

int32_t gw_picture_vertex(gw_area area, int32_t x, int32_t y, const gw_walked *walked,
                          uint32_t vertex, int32_t digits)
{
    const bool here =
        vertex == (walked->here != 0 ? walked->here : gw_walk_end(&walked->facts->walk));
    const bool visited = gw_bits_get(gw_facts_visited(walked->facts), vertex);
    const uint32_t kept = gw_facts_kept_cycle(walked->facts, vertex);
    const char *const brackets = here ? "<>" : kept > 0 ? "{}" : visited ? "[]" : "()";
    const gw_role role = gw_display_marks(&walked->display, vertex, 0) ? GW_ROLE_MARKED
                         : here                                        ? GW_ROLE_CURSOR
                         : kept > 0 ? gw_badge_role(kept - 1, false)
                         : visited  ? GW_ROLE_VISITED
                                    : GW_ROLE_PLAIN;
    gw_buffer text = {0};
    gw_putf(&text, "%c%*u%c", brackets[0], digits, vertex, brackets[1]);
    for (size_t i = 0; i < text.length; i++) { /* a window may cut it, and wants no dots */
        gw_draw_glyph(area, x++, y, role, (uint8_t)text.data[i]);
    }
    gw_buffer_clear(&text);
    return x;
}

/* Sets of arcs. */
typedef struct {
    uint64_t walked;
    uint64_t latest; /* the last one of an open walk */
    uint64_t offered;
    uint64_t usable; /* by an open walk: those that touch no kept cycle */
    uint64_t marked;
} arc_sets;

static arc_sets sort_arcs(const gw_walked *walked)
{
    const gw_walk *const walk = &walked->facts->walk;
    const bool open = !gw_walk_is_hamiltonian(walk);
    arc_sets arcs = {0};
    for (size_t i = 0; i < walk->labels.length; i++) {
        const uint64_t arc = gw_arc_bit(gw_walk_vertex(walk, i), gw_bits_get(&walk->labels, i));
        arcs.walked |= arc;
        arcs.latest = open ? arc : 0;
    }
    if (gw_facts_stuck(walked->facts)) { /* the arc that closes its short cycle */
        arcs.latest = gw_arc_bit(gw_walk_end(walk), gw_gamma_label_into(walk->start));
    }
    for (uint32_t label = 0; label < 2; label++) {
        if (open && gw_display_shows(&walked->display, GW_PART_ARCS) &&
            gw_facts_offer(walked->facts, label)->status >= GW_ARC_DEAD_END) {
            arcs.offered |= gw_arc_bit(gw_walk_end(walk), label);
        }
        for (uint32_t from = 1; from <= gw_gamma_size(walk->order); from++) {
            const uint32_t to = gw_gamma_next(walk->order, from, label);
            if (open && gw_facts_kept_cycle(walked->facts, from) == 0 && to != 0 &&
                gw_facts_kept_cycle(walked->facts, to) == 0) {
                arcs.usable |= gw_arc_bit(from, label);
            }
            if (to != 0 && gw_display_marks(&walked->display, from, to)) {
                arcs.marked |= gw_arc_bit(from, label);
            }
        }
    }
    return arcs;
}

/* A heavy line is the same for blue and red, so each arc walked carries its label, or its key. */
static void draw_tags(gw_area area, const gw_diagram *diagram, const gw_walked *walked,
                      const arc_sets *arcs)
{
    const gw_walk *const walk = &walked->facts->walk;
    const char *const tags = gw_display_shows(&walked->display, GW_PART_LABELS) ? "01" : "br";
    for (size_t i = 0; i < walk->labels.length; i++) {
        const uint32_t from = gw_walk_vertex(walk, i);
        const bool label = gw_bits_get(&walk->labels, i);
        const gw_role role = arcs->marked & gw_arc_bit(from, label)   ? GW_ROLE_MARKED
                             : arcs->latest & gw_arc_bit(from, label) ? gw_filled_arc_role(label)
                                                                      : gw_arc_role(label, true);
        gw_picture_gamma_tag(area, diagram, from, label, role, (uint8_t)tags[label]);
    }
}

static void draw_kept_arcs(gw_area area, const gw_diagram *diagram, const gw_walked *walked)
{
    for (uint32_t from = 1; from <= gw_gamma_size(walked->facts->walk.order); from++) {
        const uint32_t kept = gw_facts_kept_cycle(walked->facts, from);
        if (kept > 0) {
            const gw_role role = gw_badge_role(kept - 1, false);
            gw_picture_gamma_lines(
                area, diagram, gw_arc_bit(from, gw_cover_label(&walked->state->kept.cover, from)),
                GW_LINE_USUAL, role, role);
        }
    }
}

bool gw_picture_walk(gw_area area, const gw_walked *walked, uint32_t vertex)
{
    const gw_walk *const walk = &walked->facts->walk;
    const arc_sets arcs = sort_arcs(walked);
    gw_diagram diagram = {0};
    const bool whole = gw_picture_gamma_window(&diagram, area, walk->order, vertex);
    gw_picture_gamma_arcs(area, &diagram, arcs.offered, arcs.usable);
    draw_kept_arcs(area, &diagram, walked);
    gw_picture_gamma_lines(area, &diagram, arcs.walked, GW_LINE_HEAVY, GW_ROLE_BLUE, GW_ROLE_RED);
    /* Only an arc that was taken is heavy, and the one that closes a stuck walk was not. */
    gw_picture_gamma_lines(area, &diagram, arcs.latest,
                           (arcs.latest & arcs.walked) != 0 ? GW_LINE_HEAVY : GW_LINE_USUAL,
                           GW_ROLE_BLUE_FILLED, GW_ROLE_RED_FILLED);
    gw_picture_gamma_lines(area, &diagram, arcs.marked & ~arcs.walked, GW_LINE_USUAL,
                           GW_ROLE_MARKED, GW_ROLE_MARKED);
    gw_picture_gamma_lines(area, &diagram, arcs.marked & arcs.walked, GW_LINE_HEAVY, GW_ROLE_MARKED,
                           GW_ROLE_MARKED);
    draw_tags(area, &diagram, walked, &arcs);
    for (uint32_t v = 1; v <= gw_gamma_size(walk->order); v++) {
        gw_picture_vertex(area, diagram.vertices[v].x, diagram.vertices[v].y, walked, v, 2);
    }
    gw_diagram_clear(&diagram);
    return whole;
}
