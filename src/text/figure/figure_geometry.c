#include "figure_geometry.h"

#include "gammawalk/core/base/memory.h"

#include <math.h>

enum { MARGIN = 16, BARE_MARGIN = 3, LEGEND_ROW = 24, LEGEND_GAP = 8, LEGEND_WIDTH_MIN = 560 };

static gw_point between(gw_point a, gw_point b, double share)
{
    return (gw_point){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

double gw_point_distance(gw_point a, gw_point b)
{
    return sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
}

gw_point gw_point_toward(gw_point from, gw_point to, double distance)
{
    return between(from, to, distance / gw_point_distance(from, to));
}

gw_point gw_point_aside(gw_point point, gw_point from, gw_point to, double distance)
{
    const double share = distance / gw_point_distance(from, to);
    return (gw_point){point.x + (to.y - from.y) * share, point.y - (to.x - from.x) * share};
}

gw_point gw_edge_point(const gw_figure_edge *edge, double along)
{
    const gw_point *const p = edge->curve;
    const gw_point middle = between(p[1], p[2], along);
    return between(between(between(p[0], p[1], along), middle, along),
                   between(middle, between(p[2], p[3], along), along), along);
}

static gw_box box_around(gw_point at, double half_width, double half_height)
{
    return (gw_box){{at.x - half_width, at.y - half_height},
                    {at.x + half_width, at.y + half_height}};
}

gw_box gw_edge_tag_box(const gw_figure *figure, const gw_figure_edge *edge)
{
    if (figure->directed) { /* one digit */
        return box_around(edge->tag_at, 0.3 * GW_TYPE_SMALL, 0.4 * GW_TYPE_SMALL);
    }
    return box_around(edge->tag_at, 0.55 * gw_text_extent(edge->tag, GW_TYPE_SMALL) + 2,
                      GW_TYPE_SMALL / 2.0 + 2);
}

void gw_figure_place_on_circle(gw_figure *figure, double radius, double turn)
{
    for (uint32_t node = 1; node <= figure->node_count; node++) {
        const double angle = 2 * M_PI * (turn + (node - 1.0) / figure->node_count);
        figure->nodes[node].at =
            (gw_point){round(radius * sin(angle)), round(-radius * cos(angle))};
    }
}

double gw_figure_rim(const gw_figure *figure, uint32_t node)
{
    return figure->radius + (figure->nodes[node].marks & GW_NODE_START ? GW_START_RING : 0);
}

/* The curve meets each rim in the direction of its control point, as in TikZ. */
static void set_curve(const gw_figure *figure, gw_figure_edge *edge, gw_point first,
                      gw_point second)
{
    edge->curve[0] =
        gw_point_toward(figure->nodes[edge->from].at, first, gw_figure_rim(figure, edge->from));
    edge->curve[3] =
        gw_point_toward(figure->nodes[edge->to].at, second, gw_figure_rim(figure, edge->to));
    edge->curve[1] = edge->curved ? first : between(edge->curve[0], edge->curve[3], 1.0 / 3);
    edge->curve[2] = edge->curved ? second : between(edge->curve[0], edge->curve[3], 2.0 / 3);
}

void gw_figure_bend(const gw_figure *figure, gw_figure_edge *edge, double bulge)
{
    const gw_point from = figure->nodes[edge->from].at;
    const gw_point to = figure->nodes[edge->to].at;
    edge->curved = bulge != 0;
    set_curve(figure, edge, gw_point_aside(between(from, to, 0.3), from, to, bulge * 4 / 3),
              gw_point_aside(between(from, to, 0.7), from, to, bulge * 4 / 3));
}

void gw_figure_loop(const gw_figure *figure, gw_figure_edge *edge)
{
    const gw_point at = figure->nodes[edge->from].at;
    const gw_point far = gw_point_toward(at, (gw_point){0, 0}, -3.8 * figure->radius);
    edge->curved = true;
    set_curve(figure, edge, gw_point_aside(far, at, far, 2.4 * figure->radius),
              gw_point_aside(far, at, far, -2.4 * figure->radius));
}

static void enclose(gw_box *box, gw_box other)
{
    box->low = (gw_point){fmin(box->low.x, other.low.x), fmin(box->low.y, other.low.y)};
    box->high = (gw_point){fmax(box->high.x, other.high.x), fmax(box->high.y, other.high.y)};
}

static gw_box node_box(const gw_figure *figure, uint32_t node)
{
    return box_around(figure->nodes[node].at, gw_figure_rim(figure, node),
                      gw_figure_rim(figure, node));
}

static gw_box graph_box(const gw_figure *figure)
{
    gw_box box = node_box(figure, 1);
    for (uint32_t node = 2; node <= figure->node_count; node++) {
        enclose(&box, node_box(figure, node));
    }
    for (size_t i = 0; i < figure->edge_count; i++) {
        enclose(&box, gw_edge_tag_box(figure, &figure->edges[i]));
        for (uint32_t tenth = 1; tenth < 10; tenth++) {
            enclose(&box, box_around(gw_edge_point(&figure->edges[i], tenth / 10.0), 2, 2));
        }
    }
    return box;
}

/* Sets the entries in rows from `corner`, and widens the frame to hold them. */
static void place_legend(gw_figure *figure, gw_box *frame, gw_point corner, double width)
{
    gw_point at = corner;
    for (size_t i = 0; i < figure->legend_count; i++) {
        gw_legend_entry *const entry = &figure->legend[i];
        const double sample = entry->kind == GW_LEGEND_LINE   ? GW_LEGEND_SAMPLE_WIDTH
                              : entry->kind == GW_LEGEND_NODE ? GW_LEGEND_SAMPLE_WIDTH / 2.0
                                                              : 0;
        const double indent = sample > 0 ? sample + LEGEND_GAP : 0;
        const double extent = indent + gw_text_extent(entry->text, GW_TYPE_SMALL);
        if (i > 0 &&
            (sample == 0 || entry[-1].kind == GW_LEGEND_TEXT || at.x + extent > corner.x + width)) {
            at = (gw_point){corner.x, at.y + LEGEND_ROW};
        }
        entry->at = (gw_point){at.x + sample / 2, at.y};
        entry->text_at = (gw_point){at.x + indent, at.y};
        enclose(frame, (gw_box){at, {at.x + extent, at.y + LEGEND_ROW / 2.0}});
        at.x += extent + 2 * LEGEND_GAP;
    }
}

static void copy_places(gw_figure *step, const gw_figure *figure)
{
    for (uint32_t node = 1; node <= figure->node_count; node++) {
        step->nodes[node].at = figure->nodes[node].at;
    }
    for (size_t i = 0; i < figure->edge_count; i++) {
        const gw_line_style style = step->edges[i].style;
        step->edges[i] = figure->edges[i];
        step->edges[i].style = style;
    }
}

/* A figure with steps stands in a frame of beamer's, which shows its title. */
static void place_captions(gw_figure *figure)
{
    const gw_box graph = figure->frame;
    const double middle = (graph.low.x + graph.high.x) / 2;
    double width = fmax(graph.high.x - graph.low.x, LEGEND_WIDTH_MIN);
    for (size_t i = 0; i < figure->legend_count; i++) {
        width = fmax(width, gw_text_extent(figure->legend[i].text, GW_TYPE_SMALL));
    }
    if (figure->earlier_count == 0) {
        const double title = gw_text_extent(gw_buffer_text(&figure->title), GW_TYPE_TITLE);
        figure->title_at = (gw_point){middle, graph.low.y - 1.6 * GW_TYPE_TITLE};
        enclose(&figure->frame,
                box_around(figure->title_at, fmax(title, width) / 2, GW_TYPE_TITLE / 2.0));
    }
    const gw_point corner = {middle - width / 2, graph.high.y + 1.1 * LEGEND_ROW};
    place_legend(figure, &figure->frame, corner, width);
    for (size_t i = 0; i < figure->earlier_count; i++) {
        place_legend(&figure->earlier[i], &figure->frame, corner, width);
    }
}

void gw_figure_finish(gw_figure *figure)
{
    gw_figure_place_tags(figure);
    for (size_t i = 0; i < figure->earlier_count; i++) {
        copy_places(&figure->earlier[i], figure);
    }
    figure->placed = true;
    figure->frame = graph_box(figure);
    if (!figure->bare) {
        place_captions(figure);
    }
    const double margin = figure->bare || figure->earlier_count > 0 ? BARE_MARGIN : MARGIN;
    enclose(&figure->frame, box_around(figure->frame.low, margin, margin));
    enclose(&figure->frame, box_around(figure->frame.high, margin, margin));
}
