/* What an exercise gives, beside its picture; and the menu of practice. */
#include "pencil.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/pencil/pencil.h"
#include "gammawalk/explore/practice/practice.h"
#include "gammawalk/explore/tasks/progress.h"
#include "gammawalk/text/figure/diagram.h"
#include "gammawalk/tui/pictures/badge.h"
#include "gammawalk/tui/pictures/cycles.h"
#include "gammawalk/tui/pictures/rings.h"
#include "gammawalk/tui/pictures/walked.h"
#include "gammawalk/tui/views/host.h"

#include <string.h>

enum { SIDE_COLUMNS = 25, WINDOW_ROWS = 7, ARC_COLUMNS = 3, UNBROKEN = 1000, SCORE_GAP = 34 };

static gw_practice *practice_of(const gw_view *view)
{
    return gw_practice_of(view->host->session);
}

/* The exercise's own facts may have the right pair joined already, so this finds others. */
static void draw_psi(gw_area area, const gw_state *state)
{
    gw_state unjoined = {0};
    gw_psi_facts facts = {0};
    gw_state_copy(&unjoined, state);
    gw_state_set_psi(&unjoined, &state->psi);
    gw_psi_facts_update(&facts, &unjoined);
    gw_picture_cycles(area, &facts, &(gw_pair){0}, &(gw_display){0});
    gw_psi_facts_clear(&facts);
    gw_state_clear(&unjoined);
}

static void draw_walk(gw_area area, gw_exercise *exercise)
{
    const gw_walked walked = {.state = &exercise->state,
                              .facts = gw_exercise_facts(exercise),
                              .display = {.hidden = GW_PARTS_ALL}};
    gw_picture_walk(area, &walked, gw_walk_end(&walked.facts->walk));
}

bool gw_draw_exercise(gw_area area, gw_exercise *exercise)
{
    gw_diagram diagram = {0};
    if (!gw_exercise_is_on_graph(exercise) ||
        !gw_diagram_layout(&diagram, gw_exercise_order(exercise), area.width, area.height)) {
        return false;
    }
    gw_diagram_clear(&diagram);
    if (gw_state_has_psi(&exercise->state)) {
        draw_psi(area, &exercise->state);
    } else {
        draw_walk(area, exercise);
    }
    return true;
}

/* The givens as lines without indents, to be wrapped at any width. */
static void put_givens(gw_buffer *out, gw_exercise *exercise)
{
    gw_buffer text = {0};
    gw_document page = gw_document_plain(&text, UNBROKEN, 0);
    exercise->kind->give(&page, exercise);
    for (const char *at = text.data; *at != '\0'; at += strspn(at, "\n ")) {
        const size_t length = strcspn(at, "\n");
        gw_putf(out, "%s%.*s", out->length > 0 ? "\n" : "", (int32_t)length, at);
        at += length;
    }
    gw_buffer_clear(&text);
}

/* Each cycle of Psi has a line after the first, in that cycle's colour. */
static void draw_givens(gw_area area, const char *givens, const gw_psi *psi)
{
    int32_t y = 0;
    for (uint32_t i = 0; *givens != '\0'; i++, givens += strspn(givens, "\n")) {
        char *const line = gw_duplicate(givens, strcspn(givens, "\n"));
        const bool is_cycle = i >= 1 && i <= psi->starts.count;
        y = gw_draw_wrapped(area, y, is_cycle ? gw_badge_role(i - 1, false) : GW_ROLE_PLAIN, line);
        givens += strlen(line);
        gw_free(line);
    }
}

static void draw_cycle_as_ring(gw_area area, const gw_walk *cycle)
{
    gw_cover cover = {0};
    gw_cover_begin(&cover, cycle->order);
    for (size_t i = 0; i < cycle->labels.length; i++) {
        gw_cover_set(&cover, gw_walk_vertex(cycle, i), gw_bits_get(&cycle->labels, i));
    }
    gw_picture_ring(gw_area_cut_top(&area, GW_RING_ROWS), &cover, cycle->start, 0,
                    &(gw_display){0});
    gw_cover_clear(&cover);
}

static int32_t draw_arc(gw_area area, int32_t x, int32_t y, bool label)
{
    gw_draw_across(area, x, y, ARC_COLUMNS - 1, gw_arc_role(label, true), label ? L'═' : L'─');
    gw_draw_glyph(area, x + ARC_COLUMNS - 1, y, gw_arc_role(label, true), '>');
    return x + ARC_COLUMNS;
}

/* The last arcs of the walk, and the two ways on from its end, which are for the user to find. */
static void draw_fork(gw_area area, gw_exercise *exercise)
{
    static const char way[] = "( ? )  blue";
    const gw_walked walked = {.state = &exercise->state,
                              .facts = gw_exercise_facts(exercise),
                              .display = {.hidden = GW_PARTS_ALL}};
    const gw_walk *const walk = &walked.facts->walk;
    const int32_t digits = (int32_t)gw_digits(gw_gamma_size(walk->order));
    const int32_t boxes = (area.width - (int32_t)sizeof way) / (digits + 2 + ARC_COLUMNS);
    const size_t arcs = walk->labels.length;
    int32_t x = 0;
    for (size_t i = arcs - GW_MIN(arcs, (size_t)GW_MAX(boxes - 1, 0)); i <= arcs; i++) {
        x = gw_picture_vertex(area, x, 0, &walked, gw_walk_vertex(walk, i), digits);
        x = i < arcs ? draw_arc(area, x, 0, gw_bits_get(&walk->labels, i)) : x;
    }
    gw_draw_text(area, draw_arc(area, x, 0, GW_BLUE), 0, GW_ROLE_STRONG, way);
    gw_draw_glyph(area, x - 2, 1, gw_arc_role(GW_RED, true), L'║');
    gw_draw_text(area, x - 2, 2, gw_arc_role(GW_RED, true), "╚═");
    gw_draw_text(area, draw_arc(area, x, 2, GW_RED), 2, GW_ROLE_STRONG, "( ? )  red");
}

/* Where Gamma_n does not fit: the cycles as rings, or the part of it around the walk's end. */
static void draw_smaller(gw_area area, gw_exercise *exercise)
{
    const gw_psi *const psi = &exercise->state.psi;
    const gw_walk *const walk = &gw_exercise_facts(exercise)->walk;
    if (!gw_exercise_is_on_graph(exercise) ||
        (size_t)area.height < GW_RING_ROWS * GW_MAX(psi->starts.count, 1)) {
        return;
    }
    for (uint32_t i = 0; i < psi->starts.count; i++) {
        gw_picture_ring(gw_area_cut_top(&area, GW_RING_ROWS), &psi->cover, psi->starts.items[i], i,
                        &(gw_display){0});
    }
    if (gw_walk_is_hamiltonian(walk)) {
        draw_cycle_as_ring(area, walk);
    } else if (psi->starts.count == 0 && walk->order <= GW_DIAGRAM_ORDER_MAX &&
               area.height >= WINDOW_ROWS) {
        draw_walk(area, exercise);
    } else if (psi->starts.count == 0) {
        draw_fork(area, exercise);
    }
}

/* The givens stand under Gamma_n, or else beside it, or else over a smaller picture. */
static void draw(gw_view *view, gw_area area)
{
    gw_exercise *const exercise = &practice_of(view)->exercise;
    gw_buffer givens = {0};
    put_givens(&givens, exercise);
    area = gw_area_inside(area);
    const int32_t rows = gw_rows_for(gw_buffer_text(&givens), area.width);
    gw_area above = area;
    gw_area left = area;
    const gw_area below = gw_area_cut_bottom(&above, rows);
    const gw_area side = gw_area_cut_right(&left, SIDE_COLUMNS);
    gw_area_cut_right(&left, 1);
    if (gw_draw_exercise(above, exercise)) {
        draw_givens(below, gw_buffer_text(&givens), &exercise->state.psi);
    } else if (gw_rows_for(gw_buffer_text(&givens), side.width) <= side.height &&
               gw_draw_exercise(left, exercise)) {
        draw_givens(side, gw_buffer_text(&givens), &exercise->state.psi);
    } else if (rows <= area.height) {
        draw_givens(gw_area_cut_top(&area, rows + 1), gw_buffer_text(&givens),
                    &exercise->state.psi);
        draw_smaller(area, exercise);
    } else {
        gw_pager_take(view->state, &givens);
        gw_pager_draw(view->state, area);
    }
    gw_buffer_clear(&givens);
}

static void summarise(gw_buffer *out, gw_view *view)
{
    gw_practice_write_score(out, practice_of(view));
}

static void move(gw_view *view, gw_motion motion)
{
    gw_pager_move(view->state, motion);
}

static void destroy(gw_view *view)
{
    gw_pager_clear(view->state);
}

/* The menu has the mixture, its kinds, each order at which most kinds can be asked, and then the
 * other kinds. So a new kind changes no item's number. */
enum { FIRST_KIND = 2, LAST_ORDER_OFFERED = 6, ORDERS = LAST_ORDER_OFFERED - GW_ORDER_MIN + 1 };

static uint32_t first_order_item(void)
{
    uint32_t number = FIRST_KIND;
    for (size_t i = 0; i < gw_exercise_kind_count(); i++) {
        number += gw_exercise_kind_at(i)->is_in_mix;
    }
    return number;
}

static bool is_order_item(uint32_t number)
{
    return number >= first_order_item() && number < first_order_item() + ORDERS;
}

/* The plan that an item stands for: it changes the kind or the order, and keeps the other. */
static gw_practice_plan plan_of(gw_view *view, uint32_t number)
{
    const gw_practice *const practice = practice_of(view);
    gw_practice_plan plan = practice != NULL ? practice->plan : (gw_practice_plan){0};
    plan.order = plan.order != 0 ? plan.order : gw_host_order(view->host);
    if (is_order_item(number)) {
        plan.order = GW_ORDER_MIN + number - first_order_item();
        plan.only = plan.only != NULL && plan.order <= plan.only->order_max ? plan.only : NULL;
    } else {
        const uint32_t first = number < first_order_item() ? FIRST_KIND : FIRST_KIND + ORDERS;
        plan.only = number >= first ? gw_exercise_kind_at(number - first) : NULL;
        plan.order = plan.only != NULL ? GW_MIN(plan.order, plan.only->order_max) : plan.order;
    }
    return plan;
}

static size_t count_items(gw_view *view)
{
    (void)view;
    return 1 + gw_exercise_kind_count() + ORDERS;
}

static void label_item(gw_buffer *out, gw_view *view, uint32_t number)
{
    const gw_practice_plan plan = plan_of(view, number);
    const char *const name = plan.only != NULL ? plan.only->name : "mixed";
    if (is_order_item(number)) {
        gw_putf(out, "n = %-7u%s, in Gamma_%u", plan.order, name, plan.order);
        return;
    }
    const gw_score score = gw_progress_score(view->host->session, name);
    gw_putf(out, "%-11s%s", name,
            plan.only != NULL ? plan.only->summary : "the paper's five kinds, by turns");
    if (plan.only != NULL && score.answered > 0) {
        gw_putf(out, "%*s%u of %u unaided", SCORE_GAP - (int32_t)strlen(plan.only->summary), "",
                score.right, score.answered);
    }
}

static void choose_item(gw_view *view, uint32_t number)
{
    const gw_practice_plan plan = plan_of(view, number);
    gw_host_run(view->host, "practice %s --order %u%s", plan.only != NULL ? plan.only->name : "",
                plan.order, plan.reviews ? " --review" : "");
}

const gw_menu gw_menu_practice = {.title = "Practice: choose a kind, or an order",
                                  .first = 1,
                                  .count = count_items,
                                  .label = label_item,
                                  .choose = choose_item};

static bool has_working(gw_view *view)
{
    return practice_of(view)->exercise.kind->pencil != NULL;
}

static const gw_binding keys[] = {
    {GW_RANK_MAIN, 'm', 0, "m", "choose the kind of exercise, or the order", "m menu",
     .menu = &gw_menu_practice},
    {GW_RANK_MAIN, 'y', 0, "y", "check your own working with the pencil", "y pencil",
     .command = "pencil --exercise", .when = has_working},
    {GW_RANK_MAIN, 'y', .command = "pencil --exercise"},
    {0}};

const gw_view_kind gw_view_practice = {
    .name = "Practice",
    .guide = "Work each exercise on paper, and type the answer. A wrong one gets a diagnosis and "
             "another try, and its kind comes back later. The exercises leave your own walk alone.",
    .keys = keys,
    .state_size = sizeof(gw_pager),
    .draw = draw,
    .summarise = summarise,
    .move = move,
    .destroy = destroy};
