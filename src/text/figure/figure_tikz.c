#include "gammawalk/text/figure/figure.h"

#include "gammawalk/text/document/notation.h"

/* With this, the figure's sizes of type come out as LaTeX's \large, \normalsize and \footnotesize.
 */
static const double POINTS_PER_PIXEL = 0.6;

/* The standalone class would crop the page too, but a small TeX installation lacks it. */
static const char OPENING[] =
    "% Compile with pdflatex, or copy the tikzpicture into a document that loads TikZ and\n"
    "% its library arrows.meta. On a slide, wrap it in \\resizebox{\\linewidth}{!}{...}.\n"
    "\\documentclass{article}\n"
    "\\usepackage{tikz}\n"
    "\\usetikzlibrary{arrows.meta}\n"
    "\\newsavebox{\\drawing}\n"
    "\\begin{document}\n"
    "\\begin{lrbox}{\\drawing}\n\n";

static const char CLOSING[] = "\n\\end{lrbox}\n"
                              "% One page, just large enough.\n"
                              "\\pdfpagewidth=\\dimexpr\\wd\\drawing+20pt\\relax\n"
                              "\\pdfpageheight=\\dimexpr\\ht\\drawing+\\dp\\drawing+20pt\\relax\n"
                              "\\hoffset=\\dimexpr10pt-1in\\relax \\voffset=\\hoffset\n"
                              "\\shipout\\box\\drawing\n"
                              "\\end{document}\n";

static void put_length(gw_buffer *out, const char *key, double pixels)
{
    gw_put(out, key);
    gw_put_decimal(out, pixels * POINTS_PER_PIXEL, 1);
    gw_put(out, "pt");
}

static void put_colour(gw_buffer *out, const char *key, uint32_t colour)
{
    gw_putf(out, "%s={rgb,255:red,%u;green,%u;blue,%u}", key, colour >> 16, colour >> 8 & 255,
            colour & 255);
}

static bool is_used(const gw_figure *figure, gw_line_style style)
{
    bool used = false;
    for (size_t i = 0; i < figure->edge_count; i++) {
        used |= figure->edges[i].style == style;
    }
    for (size_t i = 0; i < figure->legend_count; i++) {
        used |= figure->legend[i].kind == GW_LEGEND_LINE && figure->legend[i].sample == style;
    }
    return used;
}

static void put_line_style(gw_buffer *out, const gw_line_look *look)
{
    gw_putf(out, "  %s/.style={", look->name);
    put_colour(out, "color", look->colour);
    put_length(out, ", line width=", look->width);
    gw_put(out, look->dashed ? ", dash pattern=on 4.8pt off 2.4pt" : "");
    if (look->head > 0) {
        put_length(out, ", -{Latex[length=", look->head);
        put_length(out, ", width=", 0.84 * look->head);
        gw_put(out, "]}");
    }
    gw_put(out, look->marked ? ", font=\\footnotesize\\bfseries},\n" : "},\n");
}

static void put_styles(gw_buffer *out, const gw_figure *figure)
{
    put_length(out, "  x=", 1);
    put_length(out, ", y=-", 1);
    gw_put(out,
           ", font=\\footnotesize,\n"
           "  tag/.style={fill=white, text=black, inner sep=1.5pt},\n"
           "  vertex/.style={circle, draw, thick, fill=white, inner sep=0pt, font=\\normalsize");
    put_length(out, ", minimum size=", 2 * figure->radius);
    gw_put(out, "},\n");
    if (figure->directed) {
        put_colour(out, "  visited/.style={fill", GW_VISITED_FILL);
        gw_put(out, "},\n  start/.style={double, double distance=1.6pt, outer sep=1.6pt},\n"
                    "  current/.style={fill=black!90, text=white},\n");
    }
    for (gw_line_style style = 0; style < GW_LINE_STYLES; style++) {
        if (is_used(figure, style)) {
            put_line_style(out, &gw_line_looks[style]);
        }
    }
}

static void open_vertex(gw_buffer *out, uint32_t marks)
{
    gw_putf(out, "  \\node[vertex%s%s%s", marks & GW_NODE_VISITED ? ", visited" : "",
            marks & GW_NODE_START ? ", start" : "", marks & GW_NODE_CURRENT ? ", current" : "");
}

/* Ends a \node command. */
static void put_content(gw_buffer *out, gw_point at, const char *text)
{
    gw_putf(out, " at (%.0f,%.0f) {", at.x, at.y);
    gw_put_notation(out, text, GW_IN_LATEX);
    gw_put(out, "};\n");
}

static void put_edge(gw_buffer *out, const gw_figure *figure, size_t index)
{
    const gw_figure_edge *const edge = &figure->edges[index];
    gw_putf(out, "  \\draw[%s] (%s%u) ", gw_line_looks[edge->style].name, figure->node_letter,
            edge->from);
    if (edge->curved) {
        gw_putf(out, ".. controls (%.0f,%.0f) and (%.0f,%.0f) ..", edge->curve[1].x,
                edge->curve[1].y, edge->curve[2].x, edge->curve[2].y);
    } else {
        gw_put(out, "--");
    }
    gw_putf(out, " (%s%u) coordinate[pos=", figure->node_letter, edge->to);
    gw_put_decimal(out, edge->tag_along, 2);
    gw_putf(out, "] (e%zu);\n", index + 1);
}

static void put_legend_entry(gw_buffer *out, const gw_legend_entry *entry)
{
    if (entry->kind == GW_LEGEND_LINE) {
        gw_putf(out, "  \\draw[%s] (%.0f,%.0f) -- +(%d,0);\n", gw_line_looks[entry->sample].name,
                entry->at.x - GW_LEGEND_SAMPLE_WIDTH / 2.0, entry->at.y, GW_LEGEND_SAMPLE_WIDTH);
    } else if (entry->kind == GW_LEGEND_NODE) {
        open_vertex(out, entry->sample);
        gw_put(out, ", minimum size=9pt]");
        put_content(out, entry->at, "");
    }
    gw_put(out, "  \\node[right, inner sep=0pt, text height=1.6ex, text depth=.2ex]");
    put_content(out, entry->text_at, entry->text);
}

void gw_figure_write_tikz(gw_buffer *out, const gw_figure *figure)
{
    gw_putf(out, "%s\\begin{tikzpicture}[\n", OPENING);
    put_styles(out, figure);
    gw_put(out, "]\n  \\node[font=\\large]");
    put_content(out, figure->title_at, gw_buffer_text(&figure->title));
    for (uint32_t node = 1; node <= figure->node_count; node++) {
        open_vertex(out, figure->nodes[node].marks);
        gw_putf(out, "] (%s%u)", figure->node_letter, node);
        put_content(out, figure->nodes[node].at, gw_figure_node_name(figure, node).text);
    }
    for (size_t i = 0; i < figure->edge_count; i++) {
        put_edge(out, figure, i);
    }
    gw_put(out, "  % The labels come after the lines, so that no line runs over one.\n");
    for (size_t i = 0; i < figure->edge_count; i++) {
        gw_putf(out, "  \\node[%s, tag] at (e%zu) {%s};\n",
                gw_line_looks[figure->edges[i].style].name, i + 1, figure->edges[i].tag);
    }
    gw_put(out, "  % The legend.\n");
    for (size_t i = 0; i < figure->legend_count; i++) {
        put_legend_entry(out, &figure->legend[i]);
    }
    gw_putf(out, "\\end{tikzpicture}\n%s", CLOSING);
}
