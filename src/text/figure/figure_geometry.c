#include "figure_geometry.h"

#include "gammawalk/text/document/notation.h"

#include <math.h>

double gw_edge_top_speed(const gw_figure_edge *edge)
{
    double sum = 0;
    double longest = 0;
    for (size_t i = 1; i < edge->point_count; i++) {
        const double length = gw_point_distance(edge->points[i - 1], edge->points[i]);
        sum += length;
        longest = fmax(longest, length);
    }
    return edge->curved ? 3 * longest : sum;
}

gw_point gw_edge_point(const gw_figure_edge *edge, double along)
{
    if (edge->curved) {
        return gw_point_on_curve(edge->points, along);
    }
    const gw_point *from = edge->points;
    double left = along * gw_edge_top_speed(edge);
    for (;
         from + 2 < edge->points + edge->point_count && left > gw_point_distance(from[0], from[1]);
         from++) {
        left -= gw_point_distance(from[0], from[1]);
    }
    return gw_point_toward(from[0], from[1], left);
}

gw_point gw_edge_before_end(const gw_figure_edge *edge, double distance)
{
    const gw_point *const end = &edge->points[edge->point_count - 1];
    return gw_point_toward(end[0], end[-1], distance);
}

gw_box gw_edge_tag_box(const gw_figure *figure, const gw_figure_edge *edge)
{
    if (figure->directed) { /* one digit */
        return gw_box_around(edge->tag_at, 0.3 * GW_TYPE_SMALL, 0.4 * GW_TYPE_SMALL);
    }
    return gw_box_around(edge->tag_at, 0.55 * gw_text_extent(edge->tag, GW_TYPE_SMALL) + 2,
                         GW_TYPE_SMALL / 2.0 + 2);
}

void gw_figure_place_on_circle(gw_figure *figure, double radius, double turn)
{
    for (uint32_t node = 1; node <= figure->node_count; node++) {
        figure->nodes[node].at =
            gw_point_on_circle((gw_point){0, 0}, radius, turn + (node - 1.0) / figure->node_count);
    }
}

double gw_figure_rim(const gw_figure *figure, uint32_t node)
{
    return figure->radius + (figure->nodes[node].marks & GW_NODE_START ? GW_RING_GAP : 0);
}

/* The curve meets each rim in the direction of its control point, as in TikZ. */
static void set_curve(const gw_figure *figure, gw_figure_edge *edge, gw_point first,
                      gw_point second)
{
    edge->point_count = edge->curved ? 4 : 2;
    edge->points[0] =
        gw_point_toward(figure->nodes[edge->from].at, first, gw_figure_rim(figure, edge->from));
    edge->points[1] = first;
    edge->points[2] = second;
    edge->points[edge->point_count - 1] =
        gw_point_toward(figure->nodes[edge->to].at, second, gw_figure_rim(figure, edge->to));
}

void gw_figure_bend(const gw_figure *figure, gw_figure_edge *edge, double bulge)
{
    const gw_point from = figure->nodes[edge->from].at;
    const gw_point to = figure->nodes[edge->to].at;
    edge->curved = bulge != 0;
    set_curve(figure, edge,
              gw_point_aside(gw_point_between(from, to, 0.3), from, to, bulge * 4 / 3),
              gw_point_aside(gw_point_between(from, to, 0.7), from, to, bulge * 4 / 3));
}

void gw_figure_loop(const gw_figure *figure, gw_figure_edge *edge)
{
    const gw_point at = figure->nodes[edge->from].at;
    const gw_point far = gw_point_toward(at, (gw_point){0, 0}, -3.8 * figure->radius);
    edge->curved = true;
    set_curve(figure, edge, gw_point_aside(far, at, far, 2.4 * figure->radius),
              gw_point_aside(far, at, far, -2.4 * figure->radius));
}

static void copy_places(gw_figure *step, const gw_figure *figure)
{
    step->as_on_screen = figure->as_on_screen;
    step->radius = figure->radius;
    for (uint32_t node = 1; node <= figure->node_count; node++) {
        step->nodes[node].at = figure->nodes[node].at;
    }
    for (size_t i = 0; i < figure->edge_count; i++) {
        const gw_figure_edge own = step->edges[i];
        step->edges[i] = figure->edges[i];
        step->edges[i].style = own.style;
        step->edges[i].change = own.change;
    }
}

void gw_figure_finish(gw_figure *figure)
{
    gw_figure_place_tags(figure);
    for (size_t i = 0; i < figure->earlier_count; i++) {
        copy_places(&figure->earlier[i], figure);
    }
    figure->placed = true;
}
