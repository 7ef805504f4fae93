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

/* The colour of a line, by Graphviz's name if it has one. */
static void put_colour(gw_buffer *out, const char *key, gw_line_style style)
{
    static const char *const names[GW_LINE_CYCLE] = {
        [GW_LINE_BLUE] = "blue",        [GW_LINE_RED] = "red",
        [GW_LINE_BLUE_WALKED] = "blue", [GW_LINE_RED_WALKED] = "red",
        [GW_LINE_BLUE_UNUSED] = "blue", [GW_LINE_RED_UNUSED] = "red",
        [GW_LINE_PAIR] = "gray25",      [GW_LINE_PAIR_CHOSEN] = "darkgreen",
        [GW_LINE_OTHER] = "gray55",     [GW_LINE_DROPPED] = "gray55"};
    if (style < GW_LINE_CYCLE) {
        gw_putf(out, "%s=%s", key, names[style]);
    } else {
        gw_putf(out, "%s=\"#%06x\"", key, gw_line_look(style).colour);
    }
}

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
    const gw_look look = gw_line_look(entry->sample);
    if (look.bold) {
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
            put_colour(out, "<font color", entry->sample);
            gw_putf(out, "><b>%s:</b></font>  ",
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
    const uint32_t fill = gw_node_look(node, figure->radius).fill;
    if (fill != GW_PAPER) {
        gw_putf(out, ", fillcolor=\"#%06x\"%s", fill,
                node->marks & GW_NODE_CURRENT ? ", fontcolor=white" : "");
    }
    if (figure->placed) {
        put_point(out, ", pos=\"", node->at);
        gw_put(out, "\"");
    }
    gw_put(out, "];\n");
}

/* The arrowhead's tip, the curves up to its base, and the place of the label, beside the edge. A
 * straight line is a curve whose control points are its ends. */
static void put_course(gw_buffer *out, const gw_figure_edge *edge)
{
    const gw_point *const points = edge->points;
    const size_t last = edge->point_count - 1;
    put_point(out, ", pos=\"e,", points[last]);
    put_point(out, " ", points[0]);
    for (size_t i = 1; i <= last; i++) {
        const gw_point to = i == last ? gw_edge_before_end(edge, HEAD_LENGTH) : points[i];
        if (!edge->curved) {
            put_point(out, " ", points[i - 1]);
            put_point(out, " ", to);
        }
        put_point(out, " ", to);
    }
    put_point(out, "\", lp=\"", edge->tag_at);
    gw_put(out, "\"");
}

static void put_edge(gw_buffer *out, const gw_figure *figure, const gw_figure_edge *edge)
{
    const gw_look look = gw_line_look(edge->style);
    gw_putf(out, "  %s%u %s %s%u [label=\"%s\"", figure->node_letter, edge->from,
            figure->directed ? "->" : "--", figure->node_letter, edge->to, edge->tag);
    put_colour(out, ", color", edge->style);
    if (edge->style >= GW_LINE_CYCLE) {
        const size_t cycle = edge->style - GW_LINE_CYCLE;
        gw_putf(out, ", style=%s, arrowhead=%s", STROKES[cycle % GW_COUNT(STROKES)],
                HEADS[cycle / GW_COUNT(STROKES)]);
    } else if (look.dashes[0] > 0) {
        gw_put(out, ", style=dashed");
    }
    gw_put(out, look.bold ? ", penwidth=3.5" : "");
    put_colour(out, ", fontcolor", edge->style);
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
