#include "figure_geometry.h"

#include "gammawalk/core/base/memory.h"

#include <math.h>

enum { MARGIN = 16, ELBOW_ROOM = 9, LEGEND_ROW = 24, LEGEND_GAP = 8, LEGEND_WIDTH_MIN = 560 };

/* An edge is checked in pieces of this length. */
enum { PROBE_SPACING = 6 };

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

gw_box gw_edge_tag_box(const gw_figure_edge *edge)
{
    const double boldness = gw_line_looks[edge->style].marked ? 1.15 : 1;
    return box_around(gw_edge_point(edge, edge->tag_along),
                      boldness * gw_text_extent(edge->tag, GW_TYPE_SMALL) / 2 + 2,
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

static double rim_radius(const gw_figure *figure, uint32_t node)
{
    return figure->radius + (figure->nodes[node].marks & GW_NODE_START ? GW_START_RING : 0);
}

/* The curve meets each rim in the direction of its control point, as in TikZ. */
static void set_curve(const gw_figure *figure, gw_figure_edge *edge, gw_point first,
                      gw_point second)
{
    edge->curve[0] =
        gw_point_toward(figure->nodes[edge->from].at, first, rim_radius(figure, edge->from));
    edge->curve[3] =
        gw_point_toward(figure->nodes[edge->to].at, second, rim_radius(figure, edge->to));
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
    const gw_point far = gw_point_toward(at, (gw_point){0, 0}, -4.2 * figure->radius);
    edge->curved = true;
    set_curve(figure, edge, gw_point_aside(far, at, far, 2.6 * figure->radius),
              gw_point_aside(far, at, far, -2.6 * figure->radius));
}

static bool overlap(gw_box a, gw_box b)
{
    return a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
}

static void enclose(gw_box *box, gw_box other)
{
    box->low = (gw_point){fmin(box->low.x, other.low.x), fmin(box->low.y, other.low.y)};
    box->high = (gw_point){fmax(box->high.x, other.high.x), fmax(box->high.y, other.high.y)};
}

static gw_box node_box(const gw_figure *figure, uint32_t node)
{
    return box_around(figure->nodes[node].at, rim_radius(figure, node), rim_radius(figure, node));
}

/* Whether the edge's curve between two parameters comes near the box, by halving it. */
static bool passes(const gw_figure_edge *edge, double from, double to, double length, gw_box box)
{
    const double middle = (from + to) / 2;
    const double reach = fmax(length, PROBE_SPACING) / 2;
    return overlap(box, box_around(gw_edge_point(edge, middle), reach, reach)) &&
           (length <= PROBE_SPACING || passes(edge, from, middle, length / 2, box) ||
            passes(edge, middle, to, length / 2, box));
}

/* A bound on the curve's speed: no part is longer than this times the range of its parameter. */
static double top_speed(const gw_figure_edge *edge)
{
    const gw_point *const p = edge->curve;
    return 3 * fmax(gw_point_distance(p[0], p[1]),
                    fmax(gw_point_distance(p[1], p[2]), gw_point_distance(p[2], p[3])));
}

/* How much is in the way of an edge's tag. Hiding text is far worse than hiding a line. */
static double clutter(const gw_figure *figure, const gw_figure_edge *edge)
{
    const gw_box box = gw_edge_tag_box(edge);
    const gw_box around = {{box.low.x - ELBOW_ROOM, box.low.y - ELBOW_ROOM},
                           {box.high.x + ELBOW_ROOM, box.high.y + ELBOW_ROOM}};
    double sum = 0;
    for (uint32_t node = 1; node <= figure->node_count; node++) {
        sum += 20 * overlap(box, node_box(figure, node));
    }
    for (const gw_figure_edge *other = figure->edges; other < figure->edges + figure->edge_count;
         other++) {
        const double head = gw_line_looks[other->style].head * 0.7;
        sum += 5 * overlap(box, box_around(other->curve[3], head, head));
        if (other != edge) {
            sum += 20 * (other < edge && overlap(box, gw_edge_tag_box(other)));
            if (passes(other, 0, 1, top_speed(other), around)) {
                sum += passes(other, 0, 1, top_speed(other), box) ? 1 : 0.25;
            }
        }
    }
    return sum;
}

/* Tries places from the middle of the edge outwards, and keeps the first with the least clutter. */
static void place_tag(const gw_figure *figure, gw_figure_edge *edge)
{
    double least = INFINITY;
    double best = 0;
    for (uint32_t i = 0; i <= 40 && least > 0; i++) {
        edge->tag_along = 0.5 + (i % 2 == 0 ? 0.01 * i : -0.01 * (i + 1));
        const double found = clutter(figure, edge);
        if (found < least) {
            least = found;
            best = edge->tag_along;
        }
    }
    edge->tag_along = best;
}

static gw_box graph_box(const gw_figure *figure)
{
    gw_box box = node_box(figure, 1);
    for (uint32_t node = 2; node <= figure->node_count; node++) {
        enclose(&box, node_box(figure, node));
    }
    for (size_t i = 0; i < figure->edge_count; i++) {
        enclose(&box, gw_edge_tag_box(&figure->edges[i]));
        for (uint32_t tenth = 1; tenth < 10; tenth++) {
            enclose(&box, box_around(gw_edge_point(&figure->edges[i], tenth / 10.0), 2, 2));
        }
    }
    return box;
}

/* Sets the entries in rows from `corner`, and widens the frame to hold them. */
static void place_legend(gw_figure *figure, gw_point corner, double width)
{
    gw_point at = corner;
    for (size_t i = 0; i < figure->legend_count; i++) {
        gw_legend_entry *const entry = &figure->legend[i];
        const double sample = entry->kind == GW_LEGEND_LINE   ? GW_LEGEND_SAMPLE_WIDTH
                              : entry->kind == GW_LEGEND_NODE ? GW_LEGEND_SAMPLE_WIDTH / 2.0
                                                              : 0;
        const double indent = sample > 0 ? sample + LEGEND_GAP : 0;
        const double extent = indent + gw_text_extent(entry->text, GW_TYPE_SMALL);
        if (i > 0 && (sample == 0 || at.x + extent > corner.x + width)) {
            at = (gw_point){corner.x, at.y + LEGEND_ROW};
        }
        entry->at = (gw_point){at.x + sample / 2, at.y};
        entry->text_at = (gw_point){at.x + indent, at.y};
        enclose(&figure->frame, (gw_box){at, {at.x + extent, at.y + LEGEND_ROW / 2.0}});
        at.x += extent + 2 * LEGEND_GAP;
    }
}

void gw_figure_finish(gw_figure *figure)
{
    for (size_t i = 0; i < figure->edge_count; i++) {
        place_tag(figure, &figure->edges[i]);
    }
    const gw_box graph = graph_box(figure);
    const double middle = (graph.low.x + graph.high.x) / 2;
    double width = fmax(graph.high.x - graph.low.x, LEGEND_WIDTH_MIN);
    for (size_t i = 0; i < figure->legend_count; i++) {
        width = fmax(width, gw_text_extent(figure->legend[i].text, GW_TYPE_SMALL));
    }
    const double title = gw_text_extent(gw_buffer_text(&figure->title), GW_TYPE_TITLE);
    figure->placed = true;
    figure->title_at = (gw_point){middle, graph.low.y - 1.6 * GW_TYPE_TITLE};
    figure->frame = graph;
    enclose(&figure->frame,
            box_around(figure->title_at, fmax(title, width) / 2, GW_TYPE_TITLE / 2.0));
    place_legend(figure, (gw_point){middle - width / 2, graph.high.y + 1.3 * LEGEND_ROW}, width);
    enclose(&figure->frame, box_around(figure->frame.low, MARGIN, MARGIN));
    enclose(&figure->frame, box_around(figure->frame.high, MARGIN, MARGIN));
}
