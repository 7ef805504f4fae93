#include "gammawalk/text/figure/figure.h"

#include "figure_geometry.h"

enum { LEGEND_RADIUS = 7 };

static void put_circle(gw_buffer *out, gw_point at, double radius, uint32_t fill)
{
    gw_putf(out,
            "<circle cx=\"%.0f\" cy=\"%.0f\" r=\"%.0f\" fill=\"#%06x\" stroke=\"#%06x\" "
            "stroke-width=\"1.5\"/>\n",
            at.x, at.y, radius, fill, (uint32_t)GW_INK);
}

static void put_disc(gw_buffer *out, const gw_figure_node *node, double radius)
{
    if (node->marks & GW_NODE_START) {
        put_circle(out, node->at, radius + GW_START_RING, GW_PAPER);
    }
    put_circle(out, node->at, radius, gw_node_fill(node));
}

/* Under an arrowhead the line stops short, or it would blunt the tip. */
static void put_line(gw_buffer *out, const gw_point curve[4], const gw_line_look *look)
{
    const gw_point tip = curve[3];
    const gw_point end = gw_point_toward(tip, curve[2], 0.7 * look->head);
    gw_putf(out,
            "<path d=\"M%.0f %.0f C%.0f %.0f %.0f %.0f %.0f %.0f\" fill=\"none\" stroke=\"#%06x\" "
            "stroke-width=\"%u",
            curve[0].x, curve[0].y, curve[1].x, curve[1].y, curve[2].x, curve[2].y, end.x, end.y,
            look->colour, look->width);
    for (size_t i = 0; look->dashes[i] > 0; i++) {
        gw_putf(out, "%s%d", i == 0 ? "\" stroke-dasharray=\"" : " ", look->dashes[i]);
    }
    gw_put(out, "\"/>\n");
    if (look->head > 0) {
        const gw_point base = gw_point_toward(tip, curve[2], look->head);
        const gw_point left = gw_point_aside(base, base, tip, 0.42 * look->head);
        const gw_point right = gw_point_aside(base, base, tip, -0.42 * look->head);
        gw_putf(out, "<path d=\"M%.0f %.0f L%.0f %.0f %.0f %.0f Z\" fill=\"#%06x\"/>\n", tip.x,
                tip.y, left.x, left.y, right.x, right.y, look->colour);
    }
}

static void put_edge(gw_buffer *out, const gw_figure *figure, const gw_figure_edge *edge)
{
    const gw_line_look look = gw_line_look_of(edge->style);
    gw_putf(out, "<g class=\"%s\"><title>%s to %s: %s</title>\n", look.name,
            gw_figure_node_name(figure, edge->from).text,
            gw_figure_node_name(figure, edge->to).text, edge->tag);
    put_line(out, edge->curve, &look);
    gw_put(out, "</g>\n");
}

static void put_edges(gw_buffer *out, const gw_figure *figure, bool marked)
{
    for (size_t i = 0; i < figure->edge_count; i++) {
        if (gw_line_look_of(figure->edges[i].style).marked == marked) {
            put_edge(out, figure, &figure->edges[i]);
        }
    }
}

static void put_tag(gw_buffer *out, const gw_figure *figure, const gw_figure_edge *edge)
{
    const gw_line_look look = gw_line_look_of(edge->style);
    if (edge->tag_covers) {
        gw_svg_box(out, gw_edge_tag_box(figure, edge), GW_PAPER);
    }
    gw_svg_text(out, edge->tag_at,
                (gw_type){GW_TYPE_SMALL, look.colour, GW_AROUND_POINT, look.marked}, edge->tag);
}

static void put_node(gw_buffer *out, const gw_figure *figure, uint32_t number)
{
    const gw_figure_node *const node = &figure->nodes[number];
    const uint32_t colour = node->marks & GW_NODE_CURRENT ? GW_PAPER : GW_INK;
    put_disc(out, node, figure->radius);
    gw_svg_text(out, node->at, (gw_type){GW_TYPE_NODE, colour, GW_AROUND_POINT, false},
                gw_figure_node_name(figure, number).text);
}

static void put_legend_entry(gw_buffer *out, const gw_legend_entry *entry)
{
    const gw_point at = entry->at;
    if (entry->kind == GW_LEGEND_LINE) {
        const double half = GW_LEGEND_SAMPLE_WIDTH / 2.0;
        const gw_point line[4] = {{at.x - half, at.y}, at, at, {at.x + half, at.y}};
        const gw_line_look look = gw_line_look_of(entry->sample);
        put_line(out, line, &look);
    } else if (entry->kind == GW_LEGEND_NODE) {
        put_disc(out, &(gw_figure_node){.marks = entry->sample, .at = at}, LEGEND_RADIUS);
    }
    gw_svg_text(out, entry->text_at, (gw_type){GW_TYPE_SMALL, GW_INK, GW_FROM_POINT, false},
                entry->text);
}

void gw_figure_write_svg(gw_buffer *out, const gw_figure *figure)
{
    const char *const title = gw_buffer_text(&figure->title);
    gw_svg_open(out, figure->frame, title);
    if (!figure->bare) {
        gw_svg_text(out, figure->title_at, (gw_type){GW_TYPE_TITLE, GW_INK, GW_AROUND_POINT, false},
                    title);
    }
    put_edges(out, figure, false);
    put_edges(out, figure, true);
    for (size_t i = 0; i < figure->edge_count; i++) {
        put_tag(out, figure, &figure->edges[i]);
    }
    for (uint32_t node = 1; node <= figure->node_count; node++) {
        put_node(out, figure, node);
    }
    for (size_t i = 0; i < figure->legend_count && !figure->bare; i++) {
        put_legend_entry(out, &figure->legend[i]);
    }
    gw_svg_close(out);
}
