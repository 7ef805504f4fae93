#include "gamma.h"

#include "gammawalk/core/base/memory.h"

bool gw_picture_gamma_centre(gw_diagram *diagram, gw_area *area, uint32_t order)
{
    if (!gw_diagram_layout(diagram, order, area->width, area->height)) {
        return false;
    }
    gw_area_cut_left(area, (area->width - diagram->width) / 2);
    gw_area_cut_top(area, (area->height - diagram->height) / 2);
    return true;
}

/* Along one direction, where a drawing of this length begins within the room. If it is too long,
 * `middle` comes as near the middle as keeps the cells from `first` to `last` in sight. */
static int32_t origin(int32_t length, int32_t room, int32_t middle, int32_t first, int32_t last)
{
    if (length <= room) {
        return (room - length) / 2;
    }
    const int32_t skipped = GW_MIN(GW_MAX(middle - room / 2, last + 1 - room), first);
    return -GW_MAX(GW_MIN(skipped, length - room), 0);
}

bool gw_picture_gamma_window(gw_diagram *diagram, gw_area area, uint32_t order, uint32_t vertex)
{
    const gw_cell least = gw_diagram_least(order);
    gw_diagram_layout(diagram, order, GW_MAX(area.width, least.x), GW_MAX(area.height, least.y));
    const gw_cell at = diagram->vertices[vertex];
    gw_cell low = at;
    gw_cell high = at;
    for (size_t i = 0; i < diagram->stroke_count; i++) {
        const gw_stroke *const s = &diagram->strokes[i];
        if (s->from == vertex) {
            low = (gw_cell){GW_MIN(low.x, s->x), GW_MIN(low.y, s->y)};
            high = (gw_cell){GW_MAX(high.x, s->x), GW_MAX(high.y, s->y)};
        }
    }
    gw_diagram_shift(
        diagram,
        origin(diagram->width, area.width, (low.x + high.x) / 2, at.x - 2,
               at.x + GW_DIAGRAM_VERTEX_WIDTH + 1),
        origin(diagram->height, area.height, (low.y + high.y) / 2, at.y - 1, at.y + 1));
    return least.x <= area.width && least.y <= area.height;
}

void gw_picture_gamma_lines(gw_area area, const gw_diagram *diagram, uint64_t arcs, gw_line line,
                            gw_role blue, gw_role red)
{
    /* In the order of gw_stroke_shape. */
    static const wchar_t strokes[][2][11] = {[GW_LINE_DOTTED] = {L"······<>^v", L"······<>^v"},
                                             [GW_LINE_USUAL] = {L"─│┌┐└┘<>^v", L"═║╔╗╚╝<>^v"},
                                             [GW_LINE_HEAVY] = {L"━┃┏┓┗┛<>^v", L"━┃┏┓┗┛<>^v"}};
    /* At a crossing the upright stroke is on top. */
    for (uint32_t upright = 0; upright < 2; upright++) {
        for (size_t i = 0; i < diagram->stroke_count; i++) {
            const gw_stroke *const s = &diagram->strokes[i];
            if ((arcs & gw_arc_bit(s->from, s->label)) != 0 &&
                (s->shape != GW_STROKE_ACROSS) == upright) {
                gw_draw_glyph(area, s->x, s->y, s->label == GW_RED ? red : blue,
                              (uint32_t)strokes[line][s->label][s->shape]);
            }
        }
    }
}

static bool is_crossing(const gw_diagram *diagram, const gw_stroke *stroke)
{
    for (size_t i = 0; i < diagram->stroke_count; i++) {
        const gw_stroke *const other = &diagram->strokes[i];
        if (other != stroke && other->x == stroke->x && other->y == stroke->y) {
            return true;
        }
    }
    return false;
}

/* A tag there would seem to begin an arc of that vertex. */
static bool is_over_or_under_vertex(const gw_diagram *diagram, const gw_stroke *stroke)
{
    for (size_t vertex = 1; vertex < GW_COUNT(diagram->vertices); vertex++) {
        const gw_cell at = diagram->vertices[vertex];
        if ((stroke->y == at.y - 1 || stroke->y == at.y + 1) && stroke->x >= at.x &&
            stroke->x < at.x + GW_DIAGRAM_VERTEX_WIDTH) {
            return true;
        }
    }
    return false;
}

void gw_picture_gamma_tag(gw_area area, const gw_diagram *diagram, uint32_t from, bool label,
                          gw_role role, uint32_t code)
{
    const gw_stroke *first = diagram->strokes;
    while (first->from != from || first->label != label) {
        first++;
    }
    const gw_stroke *head = first;
    while (head->shape < GW_STROKE_HEAD_LEFT) {
        head++;
    }
    const gw_stroke *s = first + (head - first) / 2;
    while (s > first && (s->shape > GW_STROKE_UPRIGHT || is_crossing(diagram, s) ||
                         is_over_or_under_vertex(diagram, s))) {
        s--;
    }
    gw_draw_glyph(area, s->x, s->y, role, code);
}

void gw_picture_gamma_arcs(gw_area area, const gw_diagram *diagram, uint64_t bright, uint64_t faint)
{
    gw_picture_gamma_lines(area, diagram, ~(bright | faint), GW_LINE_DOTTED, GW_ROLE_BLUE_MUTED,
                           GW_ROLE_RED_MUTED);
    gw_picture_gamma_lines(area, diagram, faint, GW_LINE_USUAL, GW_ROLE_BLUE_MUTED,
                           GW_ROLE_RED_MUTED);
    gw_picture_gamma_lines(area, diagram, bright, GW_LINE_USUAL, GW_ROLE_BLUE, GW_ROLE_RED);
}
