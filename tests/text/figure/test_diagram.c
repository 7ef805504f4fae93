#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/gamma.h"
#include "gammawalk/text/figure/diagram.h"

/* What a reader sees in one cell. */
typedef struct {
    uint32_t vertex;
    size_t count;
    const gw_stroke *strokes[2];
} cell;

typedef struct {
    const gw_diagram *diagram;
    cell *cells;
} sheet;

static const gw_cell STEPS[] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
enum { LEFT, RIGHT, UP, DOWN }; /* opposite sides differ in their lowest bit */

/* The sides of its cell that a shape reaches. */
static const uint32_t SIDES[] = {
    [GW_STROKE_ACROSS] = 1 << LEFT | 1 << RIGHT,
    [GW_STROKE_UPRIGHT] = 1 << UP | 1 << DOWN,
    [GW_STROKE_TOP_LEFT] = 1 << RIGHT | 1 << DOWN,
    [GW_STROKE_TOP_RIGHT] = 1 << LEFT | 1 << DOWN,
    [GW_STROKE_BOTTOM_LEFT] = 1 << RIGHT | 1 << UP,
    [GW_STROKE_BOTTOM_RIGHT] = 1 << LEFT | 1 << UP,
    [GW_STROKE_HEAD_LEFT] = 1 << RIGHT,
    [GW_STROKE_HEAD_RIGHT] = 1 << LEFT,
    [GW_STROKE_HEAD_UP] = 1 << DOWN,
    [GW_STROKE_HEAD_DOWN] = 1 << UP,
};

static bool is_head(const gw_stroke *stroke)
{
    return stroke->shape >= GW_STROKE_HEAD_LEFT;
}

static bool is_straight(const gw_stroke *stroke)
{
    return stroke->shape <= GW_STROKE_UPRIGHT;
}

static bool within(const sheet *s, int32_t x, int32_t y)
{
    return x >= 0 && x < s->diagram->width && y >= 0 && y < s->diagram->height;
}

static cell *cell_at(const sheet *s, int32_t x, int32_t y)
{
    assert_true(within(s, x, y));
    return &s->cells[y * s->diagram->width + x];
}

/* Empty beyond the edge. */
static cell beside(const sheet *s, int32_t x, int32_t y, uint32_t side)
{
    x += STEPS[side].x;
    y += STEPS[side].y;
    return within(s, x, y) ? *cell_at(s, x, y) : (cell){0};
}

static const gw_stroke *reaching(cell c, uint32_t side)
{
    for (size_t i = 0; i < c.count; i++) {
        if (SIDES[c.strokes[i]->shape] >> side & 1) {
            return c.strokes[i];
        }
    }
    return NULL;
}

static sheet paint(const gw_diagram *diagram, uint32_t order)
{
    const sheet s = {diagram,
                     gw_alloc((size_t)diagram->width * (size_t)diagram->height, sizeof(cell))};
    for (uint32_t vertex = 1; vertex <= gw_gamma_size(order); vertex++) {
        for (int32_t i = 0; i < GW_DIAGRAM_VERTEX_WIDTH; i++) {
            cell *c = cell_at(&s, diagram->vertices[vertex].x + i, diagram->vertices[vertex].y);
            assert_int_equal(c->vertex, 0);
            c->vertex = vertex;
        }
    }
    for (size_t i = 0; i < diagram->stroke_count; i++) {
        cell *c = cell_at(&s, diagram->strokes[i].x, diagram->strokes[i].y);
        assert_int_equal(c->vertex, 0);
        assert_true(c->count < 2);
        c->strokes[c->count++] = &diagram->strokes[i];
    }
    return s;
}

/* Follows an arc by its shapes alone, counting its cells. Returns the vertex pointed at. */
static uint32_t follow(const sheet *s, const gw_stroke *stroke, uint32_t heading, size_t *cells)
{
    assert_true(is_straight(stroke));
    for (++*cells; !is_head(stroke); ++*cells) {
        heading = (uint32_t)__builtin_ctz(SIDES[stroke->shape] & ~(1U << (heading ^ 1)));
        const gw_stroke *next = reaching(beside(s, stroke->x, stroke->y, heading), heading ^ 1);
        assert_ptr_equal(next, stroke + 1);
        assert_int_equal(stroke[1].from, stroke->from);
        assert_int_equal(stroke[1].label, stroke->label);
        stroke++;
    }
    return beside(s, stroke->x, stroke->y, heading).vertex;
}

static void check_arcs_out_of(const sheet *s, uint32_t order, uint32_t vertex, size_t *cells)
{
    const gw_cell place = s->diagram->vertices[vertex];
    uint32_t targets[2] = {0, 0};
    for (int32_t x = place.x; x < place.x + GW_DIAGRAM_VERTEX_WIDTH; x++) {
        for (uint32_t side = LEFT; side <= DOWN; side++) {
            const gw_stroke *first = reaching(beside(s, x, place.y, side), side ^ 1);
            if (first != NULL) {
                assert_int_equal(first->from, vertex);
                assert_int_equal(targets[first->label], 0);
                targets[first->label] = follow(s, first, side, cells);
            }
        }
    }
    assert_int_equal(targets[GW_BLUE], gw_gamma_next(order, vertex, GW_BLUE));
    assert_int_equal(targets[GW_RED], gw_gamma_next(order, vertex, GW_RED));
}

static void check_crossing(const sheet *s, const gw_stroke *stroke)
{
    assert_true(is_straight(stroke));
    for (uint32_t side = LEFT; side <= DOWN; side++) {
        const cell next = beside(s, stroke->x, stroke->y, side);
        assert_int_equal(next.count, 1);
        const gw_stroke *neighbour = reaching(next, side ^ 1);
        assert_true(neighbour != NULL && !is_head(neighbour));
        assert_int_equal(
            beside(s, stroke->x + STEPS[side].x, stroke->y + STEPS[side].y, side).vertex != 0 &&
                reaching(next, side) != NULL,
            false);
    }
}

/* Whatever is to the left or right of a stroke is joined to it, or is what a head points at. */
static void check_room(const sheet *s, const gw_stroke *stroke)
{
    for (uint32_t side = LEFT; side <= RIGHT; side++) {
        const cell next = beside(s, stroke->x, stroke->y, side);
        const bool reaches = reaching(*cell_at(s, stroke->x, stroke->y), side) != NULL;
        const bool points =
            stroke->shape == (side == LEFT ? GW_STROKE_HEAD_LEFT : GW_STROKE_HEAD_RIGHT);
        assert_int_equal(next.count != 0 || next.vertex != 0, reaches || points);
    }
}

static void check_drawing(uint32_t order, int32_t width, int32_t height)
{
    gw_diagram diagram;
    assert_true(gw_diagram_layout(&diagram, order, width, height));
    assert_true(diagram.width <= width && diagram.height <= height);
    const sheet s = paint(&diagram, order);
    size_t cells = 0;
    for (uint32_t vertex = 1; vertex <= gw_gamma_size(order); vertex++) {
        check_arcs_out_of(&s, order, vertex, &cells);
    }
    assert_int_equal(cells, diagram.stroke_count);
    for (size_t i = 0; i < diagram.stroke_count; i++) {
        const gw_stroke *stroke = &diagram.strokes[i];
        check_room(&s, stroke);
        if (cell_at(&s, stroke->x, stroke->y)->count == 2) {
            check_crossing(&s, stroke);
        }
    }
    gw_free(s.cells);
    gw_diagram_clear(&diagram);
}

TEST(the_strokes_give_exactly_the_arcs_at_every_size)
{
    for (uint32_t order = GW_ORDER_MIN; order <= GW_DIAGRAM_ORDER_MAX; order++) {
        for (int32_t height = order == 5 ? 26 : 12; height <= 44; height++) {
            for (int32_t width = order == 5 ? 90 : 52; width <= 170; width += 3 + height % 5) {
                check_drawing(order, width, height);
            }
        }
    }
}

TEST(whatever_is_accepted_in_less_room_is_as_clear)
{
    for (uint32_t order = GW_ORDER_MIN; order <= GW_DIAGRAM_ORDER_MAX; order++) {
        for (int32_t size = -2; size < 90; size++) {
            gw_diagram diagram;
            if (gw_diagram_layout(&diagram, order, size, 26)) {
                check_drawing(order, size, 26);
            }
            gw_diagram_clear(&diagram);
            if (gw_diagram_layout(&diagram, order, 90, size)) {
                check_drawing(order, 90, size);
            }
            gw_diagram_clear(&diagram);
        }
    }
}

TEST(a_drawing_grows_with_the_room_but_keeps_its_proportions)
{
    gw_diagram diagram;
    assert_true(gw_diagram_layout(&diagram, 4, 90, 24));
    assert_int_equal(diagram.width, 90);
    assert_int_equal(diagram.height, 24);
    gw_diagram_clear(&diagram);
    assert_true(gw_diagram_layout(&diagram, 4, INT32_MAX, 12));
    assert_between(diagram.width, 53, 90);
    gw_diagram_clear(&diagram);
    check_drawing(5, INT32_MAX, INT32_MAX);
}

TEST(what_cannot_be_drawn_is_declined)
{
    gw_diagram diagram;
    assert_false(gw_diagram_layout(&diagram, 6, 500, 500));
    assert_false(gw_diagram_layout(&diagram, 2, 500, 500));
    assert_false(gw_diagram_layout(&diagram, 5, 52, 12));
    assert_false(gw_diagram_layout(&diagram, 3, 1, 1));
    assert_null(diagram.strokes);
    assert_int_equal(diagram.stroke_count, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_strokes_give_exactly_the_arcs_at_every_size),
        cmocka_unit_test(whatever_is_accepted_in_less_room_is_as_clear),
        cmocka_unit_test(a_drawing_grows_with_the_room_but_keeps_its_proportions),
        cmocka_unit_test(what_cannot_be_drawn_is_declined),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
