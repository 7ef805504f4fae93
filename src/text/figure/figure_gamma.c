#include "gammawalk/text/figure/figure.h"

#include "figure_geometry.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"
#include "gammawalk/text/write_walk.h"

#include <math.h>

enum {
    RADIUS = 18,
    CIRCLE_RADIUS = 20,
    CIRCLE_PITCH = 54,
    TWO_WAY_BULGE = 15,
    SPELLED_ORDER_MAX = 6
};

/* Where vertices 1, 2, ... stand, in tens of pixels from the centre. The drawings show the
 * symmetries of the de Bruijn graph (see gw_walk_window), less its zero vertex. */
static const gw_point GAMMA_3[] = {{20, -11}, {20, 11}, {7, 0},    {-20, 11},
                                   {33, 0},   {-7, 0},  {-20, -11}};
static const gw_point GAMMA_4[] = {{0, -22}, {25, 0},  {0, -7},   {0, 22},   {43, 0},
                                   {0, 7},   {-25, 0}, {-33, 16}, {11, -7},  {33, 16},
                                   {11, 7},  {-11, 7}, {33, -16}, {-11, -7}, {-33, -16}};
static const gw_point GAMMA_5[] = {
    {-11, -24}, {6, 7},   {-12, -15}, {6, -7},   {45, -17}, {-12, 0},   {-19, 7},  {-11, 24},
    {27, 0},    {45, 17}, {36, 11},   {-12, 15}, {36, -11}, {-19, -7},  {-36, 0},  {-45, 17},
    {-6, 7},    {19, -7}, {12, 0},    {11, 24},  {52, 0},   {12, 15},   {-6, -7},  {-36, 11},
    {12, -15},  {36, 0},  {19, 7},    {-27, 0},  {11, -24}, {-36, -11}, {-45, -17}};
static const gw_point *const PLACES[] = {[3] = GAMMA_3, [4] = GAMMA_4, [5] = GAMMA_5};

static void mark_vertices(gw_figure *figure, const gw_walk *walk)
{
    for (uint32_t i = 0; i < gw_walk_size(walk); i++) {
        figure->nodes[gw_walk_vertex(walk, i)].marks = GW_NODE_VISITED;
    }
    figure->nodes[walk->start].marks |= GW_NODE_START;
    figure->nodes[gw_walk_end(walk)].marks |= GW_NODE_CURRENT;
}

static void add_arc(gw_figure *figure, uint32_t order, uint32_t from, bool label,
                    gw_line_style blue)
{
    const uint32_t to = gw_gamma_next(order, from, label);
    if (to != 0) {
        gw_figure_add_edge(figure, from, to, blue + label)->tag[0] = label ? '1' : '0';
    }
}

/* The walked arcs come last, in walking order, so that they lie on top. */
static void add_arcs(gw_figure *figure, const gw_walk *walk)
{
    const size_t arcs = walk->labels.length;
    bool *const walked = gw_alloc(2 * (figure->node_count + 1), sizeof *walked);
    for (size_t i = 0; i < arcs; i++) {
        walked[2 * gw_walk_vertex(walk, i) + gw_bits_get(&walk->labels, i)] = true;
    }
    for (uint32_t arc = 2; arc < 2 * (figure->node_count + 1); arc++) {
        if (!walked[arc]) {
            add_arc(figure, walk->order, arc / 2, arc % 2,
                    arcs > 0 ? GW_LINE_BLUE_UNUSED : GW_LINE_BLUE);
        }
    }
    for (size_t i = 0; i < arcs; i++) {
        add_arc(figure, walk->order, gw_walk_vertex(walk, i), gw_bits_get(&walk->labels, i),
                GW_LINE_BLUE_WALKED);
    }
    gw_free(walked);
}

static void write_title(gw_buffer *title, const gw_walk *walk)
{
    gw_putf(title, "Gamma_%u", walk->order);
    if (gw_walk_is_hamiltonian(walk)) {
        gw_putf(title, " with a Hamiltonian cycle from %u", walk->start);
    } else if (walk->labels.length > 0) {
        gw_put(title, " with a walk of ");
        gw_put_counted(title, walk->labels.length, "arc");
        gw_putf(title, " from %u to %u", walk->start, gw_walk_end(walk));
    }
}

static void add_legend(gw_figure *figure, const gw_walk *walk)
{
    const bool moved = walk->labels.length > 0;
    gw_figure_add_legend(figure, GW_LEGEND_LINE, GW_LINE_BLUE, "blue, label 0");
    gw_figure_add_legend(figure, GW_LEGEND_LINE, GW_LINE_RED, "red, label 1");
    if (moved) {
        gw_figure_add_legend(figure, GW_LEGEND_LINE,
                             GW_LINE_BLUE_WALKED + gw_bits_get(&walk->labels, 0), "walked");
        gw_figure_add_legend(figure, GW_LEGEND_NODE, GW_NODE_VISITED, "visited");
    }
    gw_figure_add_legend(figure, GW_LEGEND_NODE, GW_NODE_VISITED | GW_NODE_START, "start");
    gw_figure_add_legend(figure, GW_LEGEND_NODE, GW_NODE_CURRENT, "current");
    if (moved && walk->order <= SPELLED_ORDER_MAX) {
        gw_buffer note = {0};
        gw_put(&note, "Walk: ");
        gw_write_vertices(&note, walk, gw_walk_size(walk), GW_WHOLE);
        gw_put(&note, "\nLabels: ");
        gw_write_bits(&note, &walk->labels);
        gw_figure_add_note(figure, gw_buffer_text(&note));
        gw_buffer_clear(&note);
    }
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

static void place(gw_figure *figure, uint32_t order)
{
    const bool on_circle = order >= GW_COUNT(PLACES);
    figure->radius = on_circle ? CIRCLE_RADIUS : RADIUS;
    if (on_circle) {
        gw_figure_place_on_circle(figure, figure->node_count * CIRCLE_PITCH / (2 * M_PI),
                                  1.0 / figure->node_count);
    }
    for (uint32_t vertex = 1; vertex <= figure->node_count && !on_circle; vertex++) {
        const gw_point at = PLACES[order][vertex - 1];
        figure->nodes[vertex].at = (gw_point){10 * at.x, 10 * at.y};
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
    gw_figure_finish(figure);
}

bool gw_figure_of_walk(gw_figure *out, const gw_walk *walk, gw_placer placer, gw_error *error)
{
    if (walk->order > (placer == GW_PLACED_BY_US ? GW_FIGURE_ORDER_MAX : GW_GRAPHVIZ_ORDER_MAX)) {
        return GW_FAIL(error, GW_LIMIT,
                       "Gamma_%u is too large to draw: the limit is n = %d for tikz and svg, and n "
                       "= %d for dot",
                       walk->order, GW_FIGURE_ORDER_MAX, GW_GRAPHVIZ_ORDER_MAX);
    }
    gw_figure_begin(out, gw_gamma_size(walk->order), "", true);
    write_title(&out->title, walk);
    mark_vertices(out, walk);
    add_arcs(out, walk);
    add_legend(out, walk);
    if (walk->order <= GW_FIGURE_ORDER_MAX) {
        place(out, walk->order);
    }
    return true;
}
