/* Drawing a placed graph, with its legend and its steps, as a scene. */
#include "gammawalk/text/figure/figure.h"

#include "figure_geometry.h"
#include "scene_parts.h"
#include "gammawalk/text/document/notation.h"

#include <math.h>

enum { SAMPLE_WIDTH = 40, SAMPLE_RADIUS = 7, LEGEND_ROW = 24, LEGEND_GAP = 8 };
enum { LEGEND_WIDTH_MIN = 560, LABELS_INDENT = 30, NEWS_ROW = 36 };

static const gw_look TAG_GROUND = {"label ground", .fill = GW_PAPER};
static const gw_look LOST_HALO = {"grey halo", 0xdcdcdc, .width = 14};

static gw_disc_name disc_name(const gw_figure *figure, uint32_t node)
{
    gw_disc_name name;
    snprintf(name.text, sizeof name.text, "%s%u", figure->node_letter, node);
    return name;
}

static void draw_node(gw_scene *scene, const gw_figure *step, uint32_t number)
{
    const gw_figure_node *const node = &step->nodes[number];
    const gw_node_name name = gw_figure_node_name(step, number);
    gw_scene_add(scene, &(gw_shape){GW_SHAPE_DISC, gw_node_look(node, step->radius), &node->at, 1,
                                    name.text, .name = disc_name(step, number)});
}

static void draw_edge(gw_scene *scene, const gw_figure *step, const gw_figure_edge *edge,
                      gw_look look, const char *description)
{
    gw_shape shape = {edge->curved ? GW_SHAPE_CURVE : GW_SHAPE_LINE, look, edge->points,
                      edge->point_count, .text = description};
    if (!step->as_on_screen) { /* or else its lines do not point at the nodes' centres */
        shape.from = disc_name(step, edge->from);
        shape.to = disc_name(step, edge->to);
    }
    gw_scene_add(scene, &shape);
}

static void draw_edges(gw_scene *scene, const gw_figure *step, bool bold)
{
    for (const gw_figure_edge *e = step->edges; e < step->edges + step->edge_count; e++) {
        const gw_look look = gw_line_look(e->style);
        if (look.bold == bold) {
            char description[96];
            snprintf(description, sizeof description, "%s to %s: %s",
                     gw_figure_node_name(step, e->from).text, gw_figure_node_name(step, e->to).text,
                     e->tag);
            draw_edge(scene, step, e, look, description);
        }
    }
}

/* Bold edges lie on top of the others, and no line runs over a tag. */
static void draw_graph(gw_scene *scene, const gw_figure *step)
{
    const gw_figure_edge *const end = step->edges + step->edge_count;
    for (uint32_t node = 1; node <= step->node_count; node++) {
        draw_node(scene, step, node);
    }
    for (const gw_figure_edge *edge = step->edges; edge < end; edge++) {
        if (edge->change != GW_EDGE_UNCHANGED) {
            draw_edge(scene, step, edge, edge->change == GW_EDGE_GAINED ? GW_LOOK_HALO : LOST_HALO,
                      NULL);
        }
    }
    draw_edges(scene, step, false);
    draw_edges(scene, step, true);
    for (const gw_figure_edge *edge = step->edges; edge < end; edge++) {
        if (edge->tag_covers) {
            gw_scene_box(scene, TAG_GROUND, gw_edge_tag_box(step, edge), NULL);
        }
        gw_scene_text(scene, gw_line_look(edge->style), edge->tag_at, GW_AROUND_POINT, "%s",
                      edge->tag);
    }
}

static void draw_sample(gw_scene *scene, const gw_legend_entry *entry, gw_point at)
{
    if (entry->kind == GW_LEGEND_LINE) {
        gw_scene_line(scene, gw_line_look(entry->sample), at,
                      (gw_point){at.x + SAMPLE_WIDTH, at.y});
    } else if (entry->kind == GW_LEGEND_NODE) {
        const gw_look node = gw_node_look(&(gw_figure_node){.marks = entry->sample}, SAMPLE_RADIUS);
        gw_look look = node;
        snprintf(look.name, sizeof look.name, "small %.25s", node.name);
        gw_scene_disc(scene, look, (gw_point){at.x + SAMPLE_WIDTH / 4.0, at.y}, NULL);
    }
}

/* Sets the entries in rows of this width, from `corner` on. */
static void draw_legend(gw_scene *scene, const gw_figure *step, gw_point corner, double width)
{
    static const double indents[] = {[GW_LEGEND_LINE] = SAMPLE_WIDTH + LEGEND_GAP,
                                     [GW_LEGEND_NODE] = SAMPLE_WIDTH / 2.0 + LEGEND_GAP};
    gw_point at = corner;
    for (size_t i = 0; i < step->legend_count; i++) {
        const gw_legend_entry *const entry = &step->legend[i];
        const double indent = indents[entry->kind];
        const double extent = indent + gw_text_extent(entry->text, GW_TYPE_SMALL);
        if (i > 0 && (entry->kind == GW_LEGEND_TEXT || entry[-1].kind == GW_LEGEND_TEXT ||
                      at.x + extent > corner.x + width)) {
            at = (gw_point){corner.x, at.y + LEGEND_ROW};
        }
        draw_sample(scene, entry, at);
        gw_scene_text(scene, GW_LOOK_SMALL, (gw_point){at.x + indent, at.y}, GW_FROM_POINT, "%s",
                      entry->text);
        at.x += extent + 2 * LEGEND_GAP;
    }
}

/* Draws what stands under the graph in one step of the figure. */
static void draw_captions(gw_scene *scene, const gw_figure *figure, const gw_figure *step,
                          gw_box graph)
{
    gw_point at = {(graph.low.x + graph.high.x) / 2, graph.high.y + LEGEND_ROW};
    if (figure->labels.length > 0) {
        const double half = (double)figure->labels.length * GW_TAPE_PITCH / 2;
        gw_scene_tape(scene, (gw_point){at.x - half + LABELS_INDENT, at.y},
                      (gw_tape){"labels", &step->labels, 0, step->labels.length, true});
    } else if (step->news.length > 0) {
        gw_scene_text(scene, GW_LOOK_CAPTION, at, GW_AROUND_POINT, "%s", step->news.data);
    }
    if (!figure->bare) {
        double width = fmax(graph.high.x - graph.low.x, LEGEND_WIDTH_MIN);
        for (size_t i = 0; i < figure->legend_count; i++) {
            width = fmax(width, gw_text_extent(figure->legend[i].text, GW_TYPE_SMALL));
        }
        at.y += figure->earlier_count > 0 ? NEWS_ROW : 0;
        draw_legend(scene, step, (gw_point){at.x - width / 2, at.y}, width);
    }
}

void gw_figure_draw(gw_scene *out, const gw_figure *figure)
{
    gw_scene alone = {0};
    draw_graph(&alone, figure);
    const gw_box graph = gw_scene_bounds(&alone);
    gw_scene_clear(&alone);
    for (size_t i = 0; i <= figure->earlier_count; i++) {
        const gw_figure *const step = i < figure->earlier_count ? &figure->earlier[i] : figure;
        gw_scene_begin_step(out);
        draw_graph(out, step);
        draw_captions(out, figure, step, graph);
    }
    out->bare = figure->bare;
    gw_put(&out->title, gw_buffer_text(&figure->title));
    gw_scene_finish(out, "");
}

void gw_figure_write_tikz(gw_buffer *out, const gw_figure *figure)
{
    gw_scene scene = {0};
    gw_figure_draw(&scene, figure);
    gw_scene_write_tikz(out, &scene);
    gw_scene_clear(&scene);
}
