#include "figure_gamma.h"

#include "figure_geometry.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/figure/diagram.h"

#include <math.h>

enum { RADIUS = 16, CIRCLE_RADIUS = 20, CIRCLE_PITCH = 54, TWO_WAY_BULGE = 15 };

/* Where vertices 1, 2, ... stand, in tens of pixels from the centre. The drawings show the
 * symmetries of the de Bruijn graph (see gw_walk_window), less its zero vertex. They are
 * close enough for a 4:3 slide, and leave each label a place clear of every line. */
static const gw_point GAMMA_3[] = {{13, -10}, {13, 10}, {5, 0},    {-13, 10},
                                   {20, 0},   {-5, 0},  {-13, -10}};
static const gw_point GAMMA_4[] = {{0, -19}, {19, 0},  {0, -6},   {0, 19},  {32, 0},
                                   {0, 6},   {-19, 0}, {-26, 15}, {9, -6},  {26, 15},
                                   {9, 6},   {-9, 6},  {26, -15}, {-9, -6}, {-26, -15}};
static const gw_point GAMMA_5[] = {
    {-7, -21}, {5, 6},   {-8, -13}, {5, -6},  {30, -18}, {-9, 0},    {-14, 7},  {-7, 21},
    {18, 0},   {30, 18}, {24, 11},  {-8, 13}, {24, -11}, {-14, -7},  {-26, 0},  {-30, 18},
    {-5, 6},   {14, -7}, {9, 0},    {7, 21},  {35, 0},   {8, 13},    {-5, -6},  {-24, 11},
    {8, -13},  {26, 0},  {14, 7},   {-18, 0}, {7, -21},  {-24, -11}, {-30, -18}};
static const gw_point *const PLACES[] = {[3] = GAMMA_3, [4] = GAMMA_4, [5] = GAMMA_5};

bool gw_figure_check_order(uint32_t order, gw_figure_options options, gw_error *error)
{
    if (options.as_on_screen && order > GW_DIAGRAM_ORDER_MAX) {
        return GW_FAIL(
            error, GW_LIMIT,
            "the explorer draws Gamma_n whole only up to n = %d: leave out --layout screen",
            GW_DIAGRAM_ORDER_MAX);
    }
    return order <=
               (options.placer == GW_PLACED_BY_US ? GW_FIGURE_ORDER_MAX : GW_GRAPHVIZ_ORDER_MAX) ||
           GW_FAIL(error, GW_LIMIT,
                   "Gamma_%u is too large to draw: the limit is n = %d for tikz and svg, and n = "
                   "%d for dot",
                   order, GW_FIGURE_ORDER_MAX, GW_GRAPHVIZ_ORDER_MAX);
}

void gw_figure_begin_gamma(gw_figure *out, uint32_t order, gw_line_style blue, gw_line_style red)
{
    gw_figure_begin(out, gw_gamma_size(order), "", true);
    for (uint32_t arc = 2; arc < 2 * (out->node_count + 1); arc++) {
        const bool label = arc % 2;
        const uint32_t to = gw_gamma_next(order, arc / 2, label);
        if (to != 0) {
            gw_figure_add_edge(out, arc / 2, to, label ? red : blue)->tag[0] = label ? '1' : '0';
        }
    }
}

/* The arcs stand in order of their tails, and vertex 2^(n-1) lacks its blue one. */
gw_figure_edge *gw_figure_arc(gw_figure *figure, uint32_t from, bool label)
{
    return &figure->edges[2 * (from - 1) + label - (from > figure->node_count / 2)];
}

/* A chord between near neighbours bows inwards, clear of the vertices between them. */
static double chord_bulge(const gw_figure *figure, const gw_figure_edge *edge)
{
    const uint32_t size = figure->node_count;
    const uint32_t ahead = edge->to - edge->from + (edge->to < edge->from ? size : 0);
    const uint32_t apart = GW_MIN(ahead, size - ahead);
    const double bulge = apart <= size / 4 ? 14.0 * GW_MIN(apart + 2, 6) : 0;
    return ahead == apart ? -bulge : bulge;
}

/* The middle of a character, or of a vertex if `columns` is its width. */
static gw_point screen_point(const gw_figure *figure, int32_t x, int32_t y, int32_t columns)
{
    return (gw_point){round(0.55 * figure->radius * (x + columns / 2.0)),
                      round(1.3 * figure->radius * y)};
}

/* Where the level or upright line through `near` meets a vertex's rim. */
static gw_point rim_point(const gw_figure *figure, uint32_t vertex, gw_point near, bool upright)
{
    const gw_point at = figure->nodes[vertex].at;
    const double rim = gw_figure_rim(figure, vertex);
    if (!upright) {
        return gw_point_toward(at, near, rim);
    }
    const double rise = sqrt(rim * rim - (near.x - at.x) * (near.x - at.x));
    return (gw_point){near.x, at.y + copysign(rise, near.y - at.y)};
}

/* Each arc keeps the corners that it has on the screen. */
static void place_as_on_screen(gw_figure *figure, uint32_t order)
{
    const gw_cell least = gw_diagram_least(order);
    gw_diagram diagram = {0};
    gw_diagram_layout(&diagram, order, least.x, least.y);
    figure->as_on_screen = true;
    figure->radius = order < GW_DIAGRAM_ORDER_MAX ? CIRCLE_RADIUS : RADIUS;
    for (uint32_t vertex = 1; vertex <= figure->node_count; vertex++) {
        const gw_cell cell = diagram.vertices[vertex];
        figure->nodes[vertex].at = screen_point(figure, cell.x, cell.y, GW_DIAGRAM_VERTEX_WIDTH);
    }
    for (const gw_stroke *s = diagram.strokes; s < diagram.strokes + diagram.stroke_count; s++) {
        gw_figure_edge *const arc = gw_figure_arc(figure, s->from, s->label);
        const gw_point at = screen_point(figure, s->x, s->y, 1);
        const bool upright = s->shape == GW_STROKE_UPRIGHT || s->shape >= GW_STROKE_HEAD_UP;
        if (arc->point_count == 0) {
            arc->points[arc->point_count++] = rim_point(figure, arc->from, at, upright);
        }
        if (s->shape >= GW_STROKE_HEAD_LEFT) {
            arc->points[arc->point_count++] = rim_point(figure, arc->to, at, upright);
        } else if (s->shape >= GW_STROKE_TOP_LEFT) {
            arc->points[arc->point_count++] = at;
        }
    }
    gw_diagram_clear(&diagram);
}

static void place_for_paper(gw_figure *figure, uint32_t order)
{
    const bool on_circle = order >= GW_COUNT(PLACES);
    figure->radius = on_circle ? CIRCLE_RADIUS : RADIUS;
    if (on_circle) {
        gw_figure_place_on_circle(figure, figure->node_count * CIRCLE_PITCH / (2 * M_PI),
                                  1.0 / figure->node_count);
    } else {
        for (uint32_t vertex = 1; vertex <= figure->node_count; vertex++) {
            const gw_point at = PLACES[order][vertex - 1];
            figure->nodes[vertex].at = (gw_point){10 * at.x, 10 * at.y};
        }
    }
    for (gw_figure_edge *edge = figure->edges; edge < figure->edges + figure->edge_count; edge++) {
        if (edge->from == edge->to) {
            gw_figure_loop(figure, edge);
        } else if (gw_gamma_next(order, edge->to, gw_gamma_label_into(edge->from)) == edge->from) {
            gw_figure_bend(figure, edge, TWO_WAY_BULGE);
        } else {
            gw_figure_bend(figure, edge, on_circle ? chord_bulge(figure, edge) : 0);
        }
    }
}

void gw_figure_place_gamma(gw_figure *figure, uint32_t order, gw_figure_options options)
{
    figure->bare = options.bare;
    if (order <= GW_FIGURE_ORDER_MAX) {
        (options.as_on_screen ? place_as_on_screen : place_for_paper)(figure, order);
        gw_figure_finish(figure);
    }
}
