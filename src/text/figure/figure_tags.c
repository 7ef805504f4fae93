/* Finding a clear place for each edge's tag. An arc's label stands beside it, since a 1 on a dashed
 * line looks like one more dash. A pair's longer tag stands on its edge. */
#include "figure_geometry.h"

#include <math.h>

/* In pixels: the pieces in which an edge is checked; the gap from a tag to the middle of any line,
 * and the gap that is better still, since it leaves no doubt whose tag it is. */
enum { PROBE_SPACING = 2, CLEARANCE = 3, ELBOW_ROOM = 9 };

/* What each thing in a tag's way costs. Hiding text is far worse than hiding a line. */
enum { NEAR_LINE = 1, ON_LINE = 8, ON_ARROWHEAD = 20, ON_TEXT = 80 };

/* Past so many edges hardly any place is clear, and it is enough to try a quarter of them. */
enum { PLACES_ALONG = 41, CROWDED_EDGES = 128 };

static bool overlap(gw_box a, gw_box b)
{
    return a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
}

static bool meets_disc(gw_box box, gw_point centre, double radius)
{
    const gw_box point = {centre, centre};
    return overlap(box, gw_box_grown(point, radius)) &&
           gw_point_distance(centre, (gw_point){fmin(fmax(centre.x, box.low.x), box.high.x),
                                                fmin(fmax(centre.y, box.low.y), box.high.y)}) <
               radius;
}

/* Whether the edge's curve between two parameters comes near the box, by halving it. */
static bool passes(const gw_figure_edge *edge, double from, double to, double length, gw_box box)
{
    const double middle = (from + to) / 2;
    const gw_point at = gw_edge_point(edge, middle);
    return overlap(box, gw_box_grown((gw_box){at, at}, length / 2)) &&
           (length <= PROBE_SPACING || passes(edge, from, middle, length / 2, box) ||
            passes(edge, middle, to, length / 2, box));
}

/* What another edge, or the tag's own, costs a tag that takes up `box`. */
static uint32_t edge_clutter(const gw_figure *figure, const gw_figure_edge *edge, bool own,
                             gw_box box)
{
    const gw_point head = gw_edge_before_end(edge, 0.7 * GW_HEAD_MAX);
    const double speed = gw_edge_top_speed(edge);
    uint32_t sum = figure->directed && meets_disc(box, head, 0.55 * GW_HEAD_MAX) ? ON_ARROWHEAD : 0;
    if ((figure->directed || !own) && passes(edge, 0, 1, speed, gw_box_grown(box, ELBOW_ROOM))) {
        sum += passes(edge, 0, 1, speed, gw_box_grown(box, CLEARANCE)) ? ON_LINE
               : own                                                   ? 0
                                                                       : NEAR_LINE;
    }
    return sum;
}

/* The cost of the tag where it stands, among the first `placed` tags. It stops at `enough`. */
static uint32_t clutter(const gw_figure *figure, const gw_figure_edge *edge, size_t placed,
                        uint32_t enough)
{
    const gw_box box = gw_edge_tag_box(figure, edge);
    uint32_t sum = 0;
    for (uint32_t node = 1; node <= figure->node_count; node++) {
        sum += ON_TEXT * meets_disc(box, figure->nodes[node].at, gw_figure_rim(figure, node) + 1);
    }
    for (size_t i = 0; i < figure->edge_count && sum < enough; i++) {
        const gw_figure_edge *const other = &figure->edges[i];
        sum += edge_clutter(figure, other, other == edge, box);
        if (other != edge && i < placed) {
            sum += ON_TEXT * overlap(gw_box_grown(box, 1), gw_edge_tag_box(figure, other));
        }
    }
    return sum;
}

/* `side` is 1 for the left of the edge, -1 for its right, and 0 for the edge itself. */
static void move_tag(const gw_figure *figure, gw_figure_edge *edge, double along, double side)
{
    const gw_point at = gw_edge_point(edge, along);
    const gw_point ahead = gw_edge_point(edge, along + 0.01);
    const gw_point normal = gw_point_aside((gw_point){0, 0}, at, ahead, side);
    edge->tag_at = (gw_point){0, 0};
    const gw_point half =
        gw_box_grown(gw_edge_tag_box(figure, edge), CLEARANCE + PROBE_SPACING).high;
    const double distance = fabs(normal.x) * half.x + fabs(normal.y) * half.y - 0.5;
    edge->tag_at = (gw_point){round(at.x + distance * normal.x), round(at.y + distance * normal.y)};
}

/* Tries places from the middle of the edge outwards, and keeps the first with the least clutter. */
static void place_tag(const gw_figure *figure, gw_figure_edge *edge, size_t placed)
{
    const uint32_t sides = figure->directed ? 2 : 1;
    const uint32_t stride = figure->directed && figure->edge_count > CROWDED_EDGES ? 4 : 1;
    uint32_t least = UINT32_MAX;
    gw_point best = {0, 0};
    for (uint32_t i = 0; i < PLACES_ALONG / stride * sides && least > 0; i++) {
        const uint32_t k = i / sides;
        move_tag(figure, edge, 0.5 + stride * (k % 2 == 0 ? 0.01 * k : -0.01 * (k + 1)),
                 figure->directed ? 1 - 2.0 * (i % 2) : 0);
        const uint32_t found = clutter(figure, edge, placed, least);
        if (found < least) {
            least = found;
            best = edge->tag_at;
        }
    }
    edge->tag_at = best;
    edge->tag_covers = !figure->directed || least >= ON_LINE;
}

void gw_figure_place_tags(gw_figure *figure)
{
    for (size_t i = 0; i < figure->edge_count; i++) {
        place_tag(figure, &figure->edges[i], i);
    }
}
