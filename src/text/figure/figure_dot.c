#include "gammawalk/text/figure/figure.h"

#include "figure_geometry.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/document/notation.h"

/* In points, as Graphviz draws them. */
enum { HEAD_LENGTH = 10 };

/* Graphviz has only three strokes, so further cycles differ in their arrowheads. */
static const char *const STROKES[] = {"solid", "dashed", "dotted"};
static const char *const HEADS[] = {"normal",   "empty", "vee",  "diamond",
                                    "odiamond", "dot",   "odot", "box"};

/* Graphviz has y upwards. */
static void put_point(gw_buffer *out, const char *before, gw_point at)
{
    gw_putf(out, "%s%.0f,%.0f", before, at.x, 0 - at.y);
}

/* A label cannot show a sample, so it gets the sample's look in words. */
static const char *sample_in_words(const gw_figure *figure, const gw_legend_entry *entry)
{
    if (entry->kind == GW_LEGEND_TEXT) {
        return "";
    }
    if (entry->kind == GW_LEGEND_NODE) {
        if (entry->sample & GW_NODE_START) {
            return "double ring: ";
        }
        return entry->sample & GW_NODE_CURRENT ? "dark: " : "shaded: ";
    }
    const gw_line_look look = gw_line_look_of(entry->sample);
    if (look.marked) {
        return "thick: ";
    }
    if (look.dashes[0] > 0) {
        return "dashed: ";
    }
    return figure->directed ? "solid: " : "thin: ";
}

/* The legend is part of the graph's label, so that every node and edge is a true one. */
static void put_label(gw_buffer *out, const gw_figure *figure)
{
    gw_put(out,
           "  label=<<table border=\"0\">\n    <tr><td height=\"44\"><font point-size=\"20\">");
    gw_put_notation(out, gw_buffer_text(&figure->title), GW_IN_DOT);
    gw_put(out, "</font>");
    for (size_t i = 0; i < figure->legend_count; i++) {
        const gw_legend_entry *const entry = &figure->legend[i];
        const bool cycle = entry->kind == GW_LEGEND_LINE && entry->sample >= GW_LINE_CYCLE;
        const bool same_row =
            i > 0 && !cycle && entry->kind != GW_LEGEND_TEXT && entry->kind == entry[-1].kind;
        gw_put(out, same_row ? ";  " : "</td></tr>\n    <tr><td>");
        if (cycle) {
            gw_putf(out, "<font color=%s><b>%s:</b></font>  ",
                    gw_line_look_of(entry->sample).colour_name,
                    STROKES[(entry->sample - GW_LINE_CYCLE) % GW_COUNT(STROKES)]);
        } else {
            gw_put(out, sample_in_words(figure, entry));
        }
        gw_put_notation(out, entry->text, GW_IN_DOT);
    }
    gw_put(out, "</td></tr>\n  </table>>;\n");
}

static void put_node(gw_buffer *out, const gw_figure *figure, uint32_t number)
{
    const gw_figure_node *const node = &figure->nodes[number];
    gw_putf(out, "  %s%u [shape=%s", figure->node_letter, number,
            node->marks & GW_NODE_START ? "doublecircle" : "circle");
    if (*figure->node_letter != '\0') {
        gw_put(out, ", label=<");
        gw_put_notation(out, gw_figure_node_name(figure, number).text, GW_IN_DOT);
        gw_put(out, ">");
    }
    if (gw_node_fill(node) != GW_PAPER) {
        gw_putf(out, ", fillcolor=\"#%06x\"%s", gw_node_fill(node),
                node->marks & GW_NODE_CURRENT ? ", fontcolor=white" : "");
    }
    if (figure->placed) {
        put_point(out, ", pos=\"", node->at);
        gw_put(out, "\"");
    }
    gw_put(out, "];\n");
}

/* The arrowhead's tip, the curve up to its base, and the place of the label, beside the curve. */
static void put_course(gw_buffer *out, const gw_figure_edge *edge)
{
    const gw_point *const curve = edge->curve;
    put_point(out, ", pos=\"e,", curve[3]);
    for (size_t i = 0; i < 3; i++) {
        put_point(out, " ", curve[i]);
    }
    put_point(out, " ", gw_point_toward(curve[3], curve[2], HEAD_LENGTH));
    put_point(out, "\", lp=\"", edge->tag_at);
    gw_put(out, "\"");
}

static void put_edge(gw_buffer *out, const gw_figure *figure, const gw_figure_edge *edge)
{
    const gw_line_look look = gw_line_look_of(edge->style);
    gw_putf(out, "  %s%u %s %s%u [label=\"%s\", color=%s", figure->node_letter, edge->from,
            figure->directed ? "->" : "--", figure->node_letter, edge->to, edge->tag,
            look.colour_name);
    if (edge->style >= GW_LINE_CYCLE) {
        const size_t cycle = edge->style - GW_LINE_CYCLE;
        gw_putf(out, ", style=%s, arrowhead=%s", STROKES[cycle % GW_COUNT(STROKES)],
                HEADS[cycle / GW_COUNT(STROKES)]);
    } else if (look.dashes[0] > 0) {
        gw_put(out, ", style=dashed");
    }
    gw_putf(out, "%s, fontcolor=%s", look.marked ? ", penwidth=3.5" : "", look.colour_name);
    if (figure->placed && figure->directed) {
        put_course(out, edge);
    }
    gw_put(out, "];\n");
}

void gw_figure_write_dot(gw_buffer *out, const gw_figure *figure)
{
    gw_putf(out, "// Draw with: dot -Tpdf FILE -o figure.pdf\n%s {\n",
            figure->directed ? "digraph Gamma" : "graph G_Psi");
    if (figure->placed) {
        gw_put(out, "  layout=nop2; // keeps the positions below; remove it to let dot choose\n");
    }
    gw_put(out, "  rankdir=LR; ranksep=1; nodesep=0.4; pad=0.2; outputorder=edgesfirst; "
                "fontname=Helvetica;\n");
    if (!figure->bare) {
        put_label(out, figure);
    }
    gw_put(out, "  node [fontname=Helvetica, fontsize=16, width=0.44, margin=0, "
                "style=filled, fillcolor=white];\n"
                "  edge [fontname=Helvetica];\n");
    for (uint32_t node = 1; node <= figure->node_count; node++) {
        put_node(out, figure, node);
    }
    for (size_t i = 0; i < figure->edge_count; i++) {
        put_edge(out, figure, &figure->edges[i]);
    }
    gw_put(out, "}\n");
}
