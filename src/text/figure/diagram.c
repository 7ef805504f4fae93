#include "gammawalk/text/figure/diagram.h"

#include "diagram_plans.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/gamma.h"

#include <stdlib.h>

/* In per cent: the most that a plan grows, and how far one direction may outgrow the other. */
enum { GROWTH_MAX = 250, DISTORTION_MAX = 160 };

typedef struct {
    gw_diagram *out;
    size_t capacity;
    const gw_plan *plan;
    int32_t *columns; /* where each column of the plan goes */
} drawing;

static int32_t sign(int32_t value)
{
    return (value > 0) - (value < 0);
}

/* The plan's `length`, stretched to fill `room`, but little more than the other way can be. */
static int32_t grown(int32_t length, int32_t room, int32_t other_length, int32_t other_room)
{
    const int64_t growth = GW_MIN(GROWTH_MAX, (int64_t)other_room * DISTORTION_MAX / other_length);
    return (int32_t)GW_MIN(room, length * growth / 100);
}

/* total * part / parts, rounded to the nearest whole number. */
static int32_t share(int32_t total, int32_t part, int32_t parts)
{
    return (2 * total * part + parts) / (2 * parts);
}

/* Shares the spare columns among the gaps between columns that no vertex spans. Cells only ever
 * move apart, so what is clear in the plan stays clear. */
static int32_t *spread_columns(const gw_plan *plan, uint32_t size, int32_t width)
{
    bool *tied = gw_alloc((size_t)plan->width,
                          sizeof *tied); /* a vertex spans this column and the one before */
    for (uint32_t vertex = 1; vertex <= size; vertex++) {
        for (int32_t i = 1; i < GW_DIAGRAM_VERTEX_WIDTH; i++) {
            tied[plan->vertices[vertex].place.x + i] = true;
        }
    }
    int32_t *columns = gw_alloc((size_t)plan->width, sizeof *columns);
    int32_t gaps = 0;
    for (int32_t x = 1; x < plan->width; x++) {
        gaps += !tied[x];
        columns[x] = gaps;
    }
    for (int32_t x = 1; x < plan->width; x++) {
        columns[x] = x + share(width - plan->width, columns[x], GW_MAX(gaps, 1));
    }
    gw_free(tied);
    return columns;
}

static gw_cell stretched(const drawing *d, gw_cell place)
{
    return (gw_cell){d->columns[place.x], share(d->out->height - 1, place.y, d->plan->height - 1)};
}

/* Reads the "x,y" at `*route`, and moves past it. */
static gw_cell read_point(const drawing *d, const char **route)
{
    char *end = NULL;
    const int32_t x = (int32_t)strtol(*route, &end, 10);
    const int32_t y = (int32_t)strtol(end + 1, &end, 10);
    *route = end;
    return stretched(d, (gw_cell){x, y});
}

static gw_stroke_shape corner_shape(gw_cell in, gw_cell out)
{
    const bool left = in.x < 0 || out.x > 0;
    if (in.y < 0 || out.y > 0) {
        return left ? GW_STROKE_TOP_LEFT : GW_STROKE_TOP_RIGHT;
    }
    return left ? GW_STROKE_BOTTOM_LEFT : GW_STROKE_BOTTOM_RIGHT;
}

static gw_stroke_shape head_shape(gw_cell step)
{
    if (step.y == 0) {
        return step.x < 0 ? GW_STROKE_HEAD_LEFT : GW_STROKE_HEAD_RIGHT;
    }
    return step.y < 0 ? GW_STROKE_HEAD_UP : GW_STROKE_HEAD_DOWN;
}

static void add_stroke(drawing *d, gw_stroke stroke)
{
    gw_diagram *out = d->out;
    out->strokes = gw_reserve(out->strokes, &d->capacity, out->stroke_count + 1, sizeof stroke);
    out->strokes[out->stroke_count++] = stroke;
}

static void draw_arc(drawing *d, uint32_t from, bool label)
{
    const char *route = d->plan->vertices[from].routes[label];
    if (route == NULL) {
        return;
    }
    gw_cell at = read_point(d, &route);
    gw_cell step = {0, 0};
    for (bool first = true; *route != '\0'; first = false) {
        const gw_cell to = read_point(d, &route);
        const gw_cell before = step;
        step = (gw_cell){sign(to.x - at.x), sign(to.y - at.y)};
        if (!first) {
            add_stroke(d, (gw_stroke){at.x, at.y, corner_shape(before, step), from, label});
        }
        const gw_stroke_shape line = step.y == 0 ? GW_STROKE_ACROSS : GW_STROKE_UPRIGHT;
        for (int32_t i = 1; i < abs(to.x - at.x) + abs(to.y - at.y); i++) {
            add_stroke(d, (gw_stroke){at.x + i * step.x, at.y + i * step.y, line, from, label});
        }
        at = to;
    }
    d->out->strokes[d->out->stroke_count - 1].shape = head_shape(step);
}

bool gw_diagram_layout(gw_diagram *out, uint32_t order, int32_t width, int32_t height)
{
    *out = (gw_diagram){0};
    const gw_plan *plan = gw_diagram_plan(order);
    if (plan == NULL || width < plan->width || height < plan->height) {
        return false;
    }
    out->width = grown(plan->width, width, plan->height, height);
    out->height = grown(plan->height, height, plan->width, width);
    const uint32_t size = gw_gamma_size(order);
    drawing d = {.out = out, .plan = plan, .columns = spread_columns(plan, size, out->width)};
    for (uint32_t vertex = 1; vertex <= size; vertex++) {
        out->vertices[vertex] = stretched(&d, plan->vertices[vertex].place);
        draw_arc(&d, vertex, GW_BLUE);
        draw_arc(&d, vertex, GW_RED);
    }
    gw_free(d.columns);
    return true;
}

gw_cell gw_diagram_least(uint32_t order)
{
    const gw_plan *plan = gw_diagram_plan(order);
    return plan != NULL ? (gw_cell){plan->width, plan->height} : (gw_cell){0, 0};
}

void gw_diagram_shift(gw_diagram *diagram, int32_t columns, int32_t rows)
{
    for (size_t i = 0; i < GW_COUNT(diagram->vertices); i++) {
        diagram->vertices[i].x += columns;
        diagram->vertices[i].y += rows;
    }
    for (size_t i = 0; i < diagram->stroke_count; i++) {
        diagram->strokes[i].x += columns;
        diagram->strokes[i].y += rows;
    }
}

void gw_diagram_clear(gw_diagram *diagram)
{
    gw_free(diagram->strokes);
    *diagram = (gw_diagram){0};
}
