/* Two rings side by side, both clockwise. The four vertices of the trade face each other in a
 * square: its upright sides close each ring, and its level sides lead from each into the other. */
#include "gammawalk/text/figure/scenes.h"

#include "figure_steps.h"
#include "scene_parts.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"

#include <math.h>

enum { RADIUS_MAX = 122, RADIUS_MIN = 62, ARC_LEAST = 26, SQUARE = 104, PLACES_MAX = 12 };
enum { NAME_COLUMNS = 16, CAPTION_GAP = 26 };

typedef enum { BEFORE, CHOSEN, AFTER } stage;

typedef struct {
    uint32_t vertices[PLACES_MAX]; /* from the pair's vertex on; 0 for those left out */
    size_t places;
    uint32_t length;
    gw_buffer name;
    gw_line_style style;
    gw_point centre;
    double radius;
    double facing;  /* the turn at which it is nearest to the other ring */
    double opening; /* the turn from there to its first vertex, and back to its last */
} ring;

typedef struct {
    gw_scene *scene;
    gw_trade trade;
    double node_radius;
    ring rings[2];
} drawing;

static double turn_of(const ring *r, size_t place)
{
    const double share = place == 0 ? 0 : (double)place / (double)(r->places - 1);
    return r->facing + r->opening + share * (1 - 2 * r->opening);
}

static gw_point point_of(const ring *r, size_t place)
{
    return gw_point_on_circle(r->centre, r->radius, turn_of(r, place));
}

/* A long ring keeps its two ends, with one place between them for the rest. */
static void list_vertices(ring *r, const gw_cover *apart, uint32_t first)
{
    uint32_t ahead = first;
    uint32_t behind = first;
    for (size_t i = 0; 2 * i < r->places; i++) {
        behind = gw_cover_previous(apart, behind);
        r->vertices[r->places - 1 - i] = behind;
        r->vertices[i] = ahead;
        ahead = gw_cover_next(apart, ahead);
    }
    if (r->places < r->length) {
        r->vertices[r->places / 2] = 0;
    }
}

static void lay_out(ring *r, size_t side, double node_radius)
{
    const double pitch = 2 * node_radius + ARC_LEAST;
    const size_t most = GW_MIN((size_t)((2 * M_PI * RADIUS_MAX - SQUARE) / pitch) + 1, PLACES_MAX);
    r->places = GW_MIN(r->length, most);
    const double wanted = (1.3 * pitch * (double)(r->places - 1) + SQUARE) / (2 * M_PI);
    r->radius = round(fmax(fmin(wanted, RADIUS_MAX), RADIUS_MIN + node_radius));
    r->facing = side == 0 ? 0.25 : 0.75;
    r->opening = r->places == 1 ? 0 : asin(SQUARE / 2.0 / r->radius) / (2 * M_PI);
    const double away = 0.7 * SQUARE + r->radius * cos(2 * M_PI * r->opening);
    r->centre = (gw_point){round(side == 0 ? -away : away), 0};
}

static void find_rings(drawing *d, const gw_joining *joining)
{
    gw_cover apart = {0};
    gw_cycles cycles = {0};
    gw_cover_copy(&apart, joining->now);
    if (d->trade.joined) {
        gw_cover_flip(&apart, d->trade.heads[0]);
    }
    gw_cover_cycles(&cycles, &apart, &joining->psi->starts, NULL, NULL);
    gw_joining parted = *joining;
    parted.now = &apart;
    for (size_t side = 0; side < 2; side++) {
        ring *const r = &d->rings[side];
        const uint32_t cycle = cycles.of[d->trade.heads[side]];
        r->length = cycles.lengths.items[cycle];
        r->style = GW_LINE_CYCLE + (uint32_t)side;
        gw_joining_write_name(&r->name, &parted, &cycles, cycle);
        lay_out(r, side, d->node_radius);
        list_vertices(r, &apart, d->trade.heads[side]);
    }
    gw_cycles_clear(&cycles);
    gw_cover_clear(&apart);
}

/* Along the ring, from the rim of the vertex at one turn to the rim of that at another. */
static void draw_arc(const drawing *d, const ring *r, gw_look look, double from, double to)
{
    const double rim = (d->node_radius + 1) / (2 * M_PI * r->radius);
    gw_scene_arc(d->scene, look, r->centre, r->radius, from + rim, to - rim);
}

static void draw_ring(const drawing *d, const ring *r, bool is_cycle)
{
    for (size_t place = 0; place < r->places; place++) {
        const uint32_t vertex = r->vertices[place];
        const gw_figure_node node = {.marks = place == 0 ? GW_NODE_CURRENT : 0, .cycle = r->style};
        char number[16];
        snprintf(number, sizeof number, "%u", vertex);
        if (vertex != 0) {
            gw_scene_disc(d->scene, gw_node_look(&node, d->node_radius), point_of(r, place),
                          number);
        } else {
            gw_scene_text(d->scene, GW_LOOK_STRONG, point_of(r, place), GW_AROUND_POINT,
                          GW_SCENE_GAP);
        }
        if (place > 0) {
            const bool label = gw_gamma_label_into(vertex);
            draw_arc(d, r, gw_line_look(vertex == 0 ? GW_LINE_OTHER : GW_LINE_BLUE + label),
                     turn_of(r, place - 1), turn_of(r, place));
        }
    }
    const gw_look look = is_cycle ? GW_LOOK_TEXT : GW_LOOK_QUIET;
    const bool named = r->name.length <= NAME_COLUMNS;
    if (named) {
        gw_scene_text(d->scene, look, (gw_point){r->centre.x, -13}, GW_AROUND_POINT, "%s",
                      r->name.data);
    }
    gw_scene_text(d->scene, look, (gw_point){r->centre.x, named ? 13 : 0}, GW_AROUND_POINT, "%u %s",
                  r->length, r->length == 1 ? "vertex" : "vertices");
}

/* An arc into the pair's vertex on this side: the one that closes its ring, or else the one that
 * comes from the other ring. */
static void draw_traded_arc(const drawing *d, size_t side, bool closing, gw_look look)
{
    const ring *const r = &d->rings[side];
    const ring *const other = &d->rings[1 - side];
    if (closing) {
        draw_arc(d, r, look, r->facing - r->opening, r->facing + r->opening + (r->places == 1));
        return;
    }
    const gw_point from = point_of(other, other->places - 1);
    const gw_point to = point_of(r, 0);
    const double rim = d->node_radius + 1;
    gw_scene_line(d->scene, look, gw_point_toward(from, to, rim), gw_point_toward(to, from, rim));
}

static void draw_trade(const drawing *d, stage now, bool apart)
{
    for (size_t side = 0; side < 2; side++) {
        const bool label = gw_gamma_label_into(d->trade.heads[side]);
        if (now != BEFORE) {
            draw_traded_arc(d, side, !d->trade.joined, GW_LOOK_HALO);
            draw_traded_arc(d, side, !apart, gw_line_look(GW_LINE_DROPPED));
        }
        draw_traded_arc(d, side, apart, gw_line_look(GW_LINE_BLUE_WALKED + label));
    }
}

static void draw_caption(const drawing *d, stage now, bool apart, gw_point at)
{
    const uint32_t *const heads = d->trade.heads;
    gw_buffer text = {0};
    if (now == BEFORE) {
        gw_putf(&text, "The vertices %u and %u lie on %s.", heads[0], heads[1],
                apart ? "two cycles" : "one cycle");
    } else if (now == CHOSEN) {
        gw_putf(&text, "Both %u and %u have arcs to %u and to %u.", d->trade.tails[0],
                d->trade.tails[1], heads[0], heads[1]);
    } else {
        gw_trade_write_arcs(&text, &d->trade);
    }
    gw_scene_text(d->scene, GW_LOOK_CAPTION, at, GW_AROUND_POINT, "%s", text.data);
    at.y += CAPTION_GAP;
    if (now == AFTER && apart) {
        gw_scene_text(d->scene, GW_LOOK_STRONG, at, GW_AROUND_POINT, "two cycles");
    } else if (now == AFTER) {
        gw_scene_text(d->scene, GW_LOOK_STRONG, at, GW_AROUND_POINT, "one cycle of %u vertices",
                      d->rings[0].length + d->rings[1].length);
    }
    gw_buffer_clear(&text);
}

void gw_scene_of_rings(gw_scene *out, const gw_joining *joining, uint32_t pair, bool steps)
{
    const uint32_t digits = gw_digits(gw_gamma_size(joining->now->order));
    drawing d = {.scene = out,
                 .trade = gw_joining_trade(joining, pair),
                 .node_radius = fmax(17, 5.5 * digits + 5)};
    find_rings(&d, joining);
    const gw_point under = {
        (d.rings[0].centre.x - d.rings[0].radius + d.rings[1].centre.x + d.rings[1].radius) / 2,
        fmax(d.rings[0].radius, d.rings[1].radius) + d.node_radius + CAPTION_GAP};
    for (stage now = steps ? BEFORE : AFTER; now <= AFTER; now++) {
        const bool apart = d.trade.joined != (now == AFTER);
        gw_scene_begin_step(out);
        draw_trade(&d, now, apart);
        draw_ring(&d, &d.rings[0], apart);
        draw_ring(&d, &d.rings[1], apart);
        draw_caption(&d, now, apart, under);
    }
    gw_trade_write_name(&out->title, &d.trade);
    gw_scene_finish(out,
                    "Blue arcs have the label 0, and red (dashed) arcs the label 1.\n"
                    "The dark vertices trade their predecessors. The dotted arcs are not in use.");
    gw_buffer_clear(&d.rings[0].name);
    gw_buffer_clear(&d.rings[1].name);
}
