#include "figure_gamma.h"
#include "figure_steps.h"
#include "gammawalk/text/write.h"
#include "gammawalk/text/write_walk.h"

static void write_title(gw_buffer *title, const gw_walk *walk)
{
    gw_putf(title, "Gamma_%u", walk->order);
    if (gw_walk_is_hamiltonian(walk)) {
        gw_putf(title, " with a Hamiltonian cycle from %u", walk->start);
    } else if (walk->labels.length > 0) {
        gw_put(title, " with a walk of ");
        gw_put_counted(title, walk->labels.length, "arc");
        gw_putf(title, " from %u to %u", walk->start, gw_walk_end(walk));
    }
}

/* The next three show the first `arcs` arcs of the walk. A step has its labels in a row of their
 * own, and not in the legend. */

static void spell_walk(gw_figure *figure, const gw_walk *walk, uint32_t arcs, bool steps)
{
    gw_buffer note = {0};
    gw_put(&note, "Walk: ");
    gw_write_vertices(&note, walk, arcs < gw_walk_size(walk) ? arcs + 1 : arcs, GW_WHOLE);
    if (!steps) {
        gw_put(&note, "\nLabels: ");
        gw_write_bit_range(&note, &walk->labels, 0, arcs);
    }
    gw_figure_add_note(figure, gw_buffer_text(&note));
    gw_buffer_clear(&note);
}

static void mark_walk(gw_figure *figure, const gw_walk *walk, uint32_t arcs, bool steps)
{
    uint32_t at = walk->start;
    figure->nodes[at].marks = GW_NODE_VISITED | GW_NODE_START;
    for (uint32_t i = 0; i < arcs; i++) {
        const bool label = gw_bits_get(&walk->labels, i);
        gw_figure_edge *const arc = gw_figure_arc(figure, at, label);
        arc->style = GW_LINE_BLUE_WALKED + label;
        arc->change = steps && i + 1 == arcs ? GW_EDGE_GAINED : GW_EDGE_UNCHANGED;
        at = arc->to;
        figure->nodes[at].marks |= GW_NODE_VISITED;
    }
    figure->nodes[at].marks |= GW_NODE_CURRENT;
}

static void paint(gw_figure *figure, const gw_walk *walk, uint32_t arcs, bool steps)
{
    const bool moved = walk->labels.length > 0;
    const gw_line_style blue = moved ? GW_LINE_BLUE_UNUSED : GW_LINE_BLUE;
    gw_figure_begin_gamma(figure, walk->order, blue, blue + 1);
    gw_figure_add_legend(figure, GW_LEGEND_LINE, GW_LINE_BLUE, "blue, label 0");
    gw_figure_add_legend(figure, GW_LEGEND_LINE, GW_LINE_RED, "red, label 1");
    if (!moved && walk->start == figure->node_count) {
        return;
    }
    mark_walk(figure, walk, arcs, steps);
    if (moved) {
        gw_figure_add_legend(figure, GW_LEGEND_LINE,
                             GW_LINE_BLUE_WALKED + gw_bits_get(&walk->labels, 0), "walked");
        gw_figure_add_legend(figure, GW_LEGEND_NODE, GW_NODE_VISITED, "visited");
    }
    gw_figure_add_legend(figure, GW_LEGEND_NODE, GW_NODE_VISITED | GW_NODE_START, "start");
    gw_figure_add_legend(figure, GW_LEGEND_NODE, GW_NODE_CURRENT, "current");
    if (steps) {
        gw_bits_slice(&figure->labels, &walk->labels, 0, arcs);
    }
    if (moved && walk->order <= GW_SPELLED_ORDER_MAX) {
        spell_walk(figure, walk, arcs, steps);
    }
}

bool gw_figure_of_walk(gw_figure *out, const gw_walk *walk, gw_figure_options options,
                       gw_error *error)
{
    if (!gw_figure_check_order(walk->order, options, error) ||
        (options.steps && !gw_figure_add_steps(out, walk->labels.length, "arc", error))) {
        return false;
    }
    for (uint32_t arcs = 0; arcs < out->earlier_count; arcs++) {
        paint(&out->earlier[arcs], walk, arcs, true);
    }
    paint(out, walk, (uint32_t)walk->labels.length, options.steps);
    write_title(&out->title, walk);
    gw_figure_place_gamma(out, walk->order, options);
    return true;
}
