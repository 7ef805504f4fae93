#include "gammawalk/text/figure/figure.h"

#include "tikz.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/document/fitting.h"
#include "gammawalk/text/document/notation.h"

#include <string.h>

static const char WITHOUT_BEAMER[] =
    "% Outside beamer, and in a handout, the last step is shown.\n"
    "\\ifdefined\\only\\else\\def\\only<#1-#2>#3{\\ifx\\relax#2\\relax#3\\fi}\\fi\n";

static bool is_used(const gw_figure *figure, gw_line_style style)
{
    bool used = false;
    for (size_t i = 0; i < figure->edge_count; i++) {
        used |= figure->edges[i].style == style;
    }
    for (size_t i = 0; i < figure->legend_count; i++) {
        used |= figure->legend[i].kind == GW_LEGEND_LINE && figure->legend[i].sample == style;
    }
    for (size_t i = 0; i < figure->earlier_count && !used; i++) {
        used = is_used(&figure->earlier[i], style);
    }
    return used;
}

static void put_line_style(gw_buffer *out, gw_line_style style)
{
    const gw_line_look look = gw_line_look_of(style);
    gw_putf(out, "  %s/.style={", look.name);
    gw_tikz_colour(out, "color", look.colour);
    gw_tikz_length(out, ", line width=", look.width);
    for (size_t i = 0; look.dashes[i] > 0; i++) {
        gw_tikz_length(out,
                       i == 0       ? ", dash pattern=on "
                       : i % 2 == 0 ? " on "
                                    : " off ",
                       look.dashes[i]);
    }
    if (look.head > 0) {
        gw_tikz_length(out, ", -{Latex[length=", look.head);
        gw_tikz_length(out, ", width=", 0.84 * look.head);
        gw_put(out, "]}");
    }
    gw_tikz_font(out, ", font", GW_TYPE_SMALL);
    gw_put(out, look.marked ? "\\bfseries},\n" : "},\n");
    if (style >= GW_LINE_CYCLE) {
        gw_putf(out, "  on %s/.style={", look.name);
        gw_tikz_colour(out, "fill", gw_node_fill(&(gw_figure_node){.cycle = style}));
        gw_put(out, "},\n");
    }
}

static void put_styles(gw_buffer *out, const gw_figure *figure)
{
    gw_tikz_font(out, "  vertex/.style={circle, draw, thick, fill=white, font", GW_TYPE_NODE);
    gw_tikz_length(out, ", minimum size=", 2 * figure->radius);
    gw_put(out, "},\n  backed/.style={fill=white, inner sep=1.2pt},\n");
    if (figure->directed) {
        gw_tikz_colour(out, "  visited/.style={fill", GW_VISITED_FILL);
        gw_put(out, "},\n  start/.style={double, double distance=1.6pt, outer sep=1.6pt},\n"
                    "  current/.style={fill=black!90, text=white},\n");
    }
    for (uint32_t style = 0; style < GW_LINE_STYLES; style++) {
        if (is_used(figure, style)) {
            put_line_style(out, style);
        }
    }
}

static void open_vertex(gw_buffer *out, const gw_figure_node *node)
{
    gw_put(out, "  \\node[vertex");
    if (node->cycle >= GW_LINE_CYCLE) {
        gw_putf(out, ", on %s", gw_line_look_of(node->cycle).name);
    }
    gw_putf(out, "%s%s%s", node->marks & GW_NODE_VISITED ? ", visited" : "",
            node->marks & GW_NODE_START ? ", start" : "",
            node->marks & GW_NODE_CURRENT ? ", current" : "");
}

/* Ends a \node command. */
static void put_content(gw_buffer *out, gw_point at, const char *text)
{
    gw_putf(out, " at (%.0f,%.0f) {", at.x, at.y);
    gw_put_notation(out, text, GW_IN_LATEX);
    gw_put(out, "};\n");
}

/* Writes the lines for one part of one step, such as an edge. It may write none. */
typedef void part_writer(gw_buffer *out, const gw_figure *step, size_t index);

static void put_node(gw_buffer *out, const gw_figure *step, size_t index)
{
    const uint32_t node = (uint32_t)index + 1;
    open_vertex(out, &step->nodes[node]);
    gw_putf(out, "] (%s%u)", step->node_letter, node);
    put_content(out, step->nodes[node].at, gw_figure_node_name(step, node).text);
}

/* The indices go through the edges twice, so that the marked ones lie on top. */
static void put_edge(gw_buffer *out, const gw_figure *step, size_t index)
{
    const gw_figure_edge *const edge = &step->edges[index % step->edge_count];
    const gw_line_look look = gw_line_look_of(edge->style);
    if (look.marked != (index >= step->edge_count)) {
        return;
    }
    gw_putf(out, "  \\draw[%s] (%s%u) ", look.name, step->node_letter, edge->from);
    if (edge->curved) {
        gw_putf(out, ".. controls (%.0f,%.0f) and (%.0f,%.0f) ..", edge->curve[1].x,
                edge->curve[1].y, edge->curve[2].x, edge->curve[2].y);
    } else {
        gw_put(out, "--");
    }
    gw_putf(out, " (%s%u);\n", step->node_letter, edge->to);
}

static void put_tag(gw_buffer *out, const gw_figure *step, size_t index)
{
    const gw_figure_edge *const edge = &step->edges[index];
    gw_putf(out, "  \\node[%s%s]", gw_line_look_of(edge->style).name,
            edge->tag_covers ? ", backed" : "");
    put_content(out, edge->tag_at, edge->tag);
}

static void put_legend_entry(gw_buffer *out, const gw_figure *step, size_t index)
{
    if (index >= step->legend_count) {
        return;
    }
    const gw_legend_entry *const entry = &step->legend[index];
    if (entry->kind == GW_LEGEND_LINE) {
        gw_putf(out, "  \\draw[%s] (%.0f,%.0f) -- +(%d,0);\n", gw_line_look_of(entry->sample).name,
                entry->at.x - GW_LEGEND_SAMPLE_WIDTH / 2.0, entry->at.y, GW_LEGEND_SAMPLE_WIDTH);
    } else if (entry->kind == GW_LEGEND_NODE) {
        open_vertex(out, &(gw_figure_node){.marks = entry->sample});
        gw_put(out, ", minimum size=9pt]");
        put_content(out, entry->at, "");
    }
    gw_tikz_text(out, entry->text_at, (gw_type){GW_TYPE_SMALL, GW_INK, GW_FROM_POINT, false},
                 entry->text);
}

/* Shows the lines on the slides from `first` to `last`, of `count`. */
static void put_overlay(gw_buffer *out, const gw_buffer *lines, size_t first, size_t last,
                        size_t count)
{
    if (lines->length == 0 || (first == 1 && last == count)) {
        gw_put(out, gw_buffer_text(lines));
        return;
    }
    gw_putf(out, "  \\only<%zu-", first);
    if (last < count) {
        gw_putf(out, "%zu|handout:0", last);
    }
    const size_t indent = strspn(lines->data, " ");
    gw_putf(out, ">{%.*s}\n", (int32_t)(lines->length - indent - 1), lines->data + indent);
}

/* Writes each part once for each run of steps in which it looks the same. */
static void put_parts(gw_buffer *out, const gw_figure *figure, part_writer *write, size_t parts)
{
    const size_t count = figure->earlier_count + 1;
    gw_buffer lines[2] = {{0}};
    for (size_t index = 0; index < parts; index++) {
        for (size_t step = 0, first = 1; step <= count; step++) {
            gw_buffer *const now = &lines[step % 2];
            const gw_buffer *const before = &lines[1 - step % 2];
            gw_buffer_reset(now);
            if (step < count) {
                write(now, step < figure->earlier_count ? &figure->earlier[step] : figure, index);
            }
            if (step == count ||
                (step > 0 && strcmp(gw_buffer_text(now), gw_buffer_text(before)) != 0)) {
                put_overlay(out, before, first, step, count);
                first = step + 1;
            }
        }
    }
    gw_buffer_clear(&lines[0]);
    gw_buffer_clear(&lines[1]);
}

static size_t longest_legend(const gw_figure *figure)
{
    size_t most = figure->legend_count;
    for (size_t i = 0; i < figure->earlier_count; i++) {
        most = GW_MAX(most, figure->earlier[i].legend_count);
    }
    return most;
}

void gw_figure_write_tikz(gw_buffer *out, const gw_figure *figure)
{
    const char *const title = gw_buffer_text(&figure->title);
    const bool steps = figure->earlier_count > 0;
    const gw_fitting fitting = figure->bare ? GW_FIT_BOX : steps ? GW_FIT_FRAME : GW_FIT_PAGE;
    gw_fitting_open(out, fitting, title);
    gw_put(out, steps && figure->bare ? WITHOUT_BEAMER : "");
    gw_tikz_open(out);
    put_styles(out, figure);
    gw_tikz_view(out, figure->frame);
    if (fitting == GW_FIT_PAGE) {
        gw_tikz_text(out, figure->title_at,
                     (gw_type){GW_TYPE_TITLE, GW_INK, GW_AROUND_POINT, false}, title);
    }
    put_parts(out, figure, put_node, figure->node_count);
    put_parts(out, figure, put_edge, 2 * figure->edge_count);
    gw_put(out, "  % The labels come after the lines, so that no line runs over one.\n");
    put_parts(out, figure, put_tag, figure->edge_count);
    if (!figure->bare) {
        gw_put(out, "  % The legend.\n");
        put_parts(out, figure, put_legend_entry, longest_legend(figure));
    }
    gw_tikz_close(out);
    gw_fitting_close(out, fitting);
}

bool gw_figure_fits_slide(const gw_figure *figure)
{
    return gw_tikz_fits_slide(figure->frame);
}
