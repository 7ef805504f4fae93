/* The Join view: G_Psi, the menu of pairs, and a preview of the pair under the cursor. */
#include "join.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/tui/pictures/cycles.h"
#include "gammawalk/tui/pictures/g_psi.h"
#include "gammawalk/tui/pictures/trees.h"

#include <string.h>

typedef struct {
    int32_t pair;
    int32_t place;
    int32_t effect;
} menu_columns;

static menu_columns measure_menu(gw_psi_facts *facts, int32_t width)
{
    const uint32_t size = gw_gamma_size(facts->cover.order);
    const int32_t digits = (int32_t)gw_digits(size);
    const int32_t name = (int32_t)strlen(gw_pair_name_of(size / 2 - 1).text);
    menu_columns columns = {
        .pair = name + 2 * digits + 7,
        .place = 2 * (int32_t)gw_digits(facts->psi.starts.count +
                                        (gw_facts_only_joined(facts) ? 0 : facts->flips)) +
                 5,
        .effect = GW_MAX(digits + 6, 10)};
    if (columns.pair + columns.place + columns.effect > width / 2) {
        columns.place = 0; /* the rows below say it too */
    }
    return columns;
}

gw_pair gw_join_pair_at_cursor(gw_view *view, gw_psi_facts *facts)
{
    gw_join_state *const state = view->state;
    gw_list *const list = &state->pairs;
    list->cursor = GW_MIN(list->cursor, gw_facts_pairs(facts)->count - 1);
    return gw_facts_pair(facts, (uint32_t)list->cursor);
}

/* At large orders a span is known only under the cursor, or after the key x. */
static void write_effect(gw_buffer *out, gw_view *view, gw_psi_facts *facts, uint32_t index)
{
    gw_join_state *const state = view->state;
    const gw_pair pair = gw_facts_pair(facts, index);
    if (pair.flipped) {
        gw_put(out, gw_facts_only_joined(facts) ? "chosen" : "flipped");
    } else if (!gw_facts_pair_completes(facts, &pair) ||
               facts->cover.order <= GW_UNASKED_PAIR_SPAN_ORDER) {
        gw_phrase_pair_effect(out, facts, &pair, true, NULL, NULL);
    } else if (index == state->pairs.cursor) {
        gw_putf(
            out, "span %zu",
            gw_facts_minpolys(gw_facts_preview(facts, gw_host_state(view->host), &pair), NULL, NULL)
                    ->f.length -
                1);
    } else if (gw_facts_extra_span(facts, index) != 0) {
        gw_putf(out, "span %zu", gw_facts_extra_span(facts, index));
    } else {
        gw_put(out, "x for span");
    }
}

static void draw_menu(gw_view *view, gw_area area, gw_psi_facts *facts, menu_columns columns)
{
    gw_join_state *const state = view->state;
    gw_list *const list = &state->pairs;
    const uint32_t count = gw_facts_pairs(facts)->count;
    gw_drawf(gw_area_cut_top(&area, 1), 0, 0, GW_ROLE_MUTED, "%-*s%-*s%s", columns.pair, "  pair",
             columns.place, columns.place > 0 ? "joins" : "", "gives");
    const size_t end = gw_list_fit(list, count, area.height);
    gw_buffer text = {0};
    for (uint32_t i = (uint32_t)list->top; i < end; i++) {
        const gw_pair pair = gw_facts_pair(facts, i);
        const int32_t y = (int32_t)(i - list->top);
        const gw_role role = i == list->cursor ? GW_ROLE_CURSOR
                             : pair.flipped    ? GW_ROLE_CHOSEN
                             : pair.joins      ? GW_ROLE_PLAIN
                                               : GW_ROLE_MUTED;
        gw_draw_across(area, 0, y, area.width - 1, role, ' ');
        gw_drawf(area, 0, y, role, "%c%c%s (%u,%u)", i == list->cursor ? '>' : ' ',
                 pair.flipped ? '*' : ' ', pair.name.text, pair.r, pair.s);
        gw_buffer_reset(&text);
        if (columns.place > 0) {
            gw_phrase_pair_place(&text, facts, &pair);
            gw_put_repeated(&text, " ", (size_t)columns.place - text.length);
        }
        write_effect(&text, view, facts, i);
        gw_draw_text(area, columns.pair, y, role, gw_buffer_text(&text));
    }
    gw_list_draw_marks(list, count, area);
    gw_buffer_clear(&text);
}

/* What a large window has room for under G_Psi: both pictures, or else the first that fits. */
static void draw_companions(gw_area area, gw_psi_facts *facts, const gw_pair *pair)
{
    enum { GAP = 3, TITLE_COLUMNS = 48 };
    const int32_t trees = gw_picture_trees_width(facts);
    gw_area left = area;
    const gw_area right = gw_area_cut_right(&left, trees);
    gw_area_cut_right(&left, GAP);
    if (trees > 0 && left.width >= TITLE_COLUMNS && gw_picture_cycles(left, &facts->cover, pair)) {
        gw_picture_trees(right, facts, pair);
    } else if (!gw_picture_cycles(area, &facts->cover, pair)) {
        gw_picture_trees(area, facts, pair);
    }
}

static void draw(gw_view *view, gw_area area)
{
    gw_psi_facts *const facts = gw_host_psi_facts(view->host);
    if (facts == NULL) {
        gw_draw_wrapped(
            gw_area_inside(area), 1, GW_ROLE_PLAIN,
            "There is no Psi yet: no cycles to join.\n\nPress R for a random one, or P to choose.");
        return;
    }
    const gw_pair pair = gw_join_pair_at_cursor(view, facts);
    const menu_columns columns = measure_menu(facts, area.width);
    /* At most half for the cycles and the preview, and less where they are short. */
    const int32_t cycles = (int32_t)GW_MIN(facts->psi.starts.count, 99);
    const int32_t wanted = facts->cover.order > 6
                               ? area.height
                               : GW_MAX(cycles + 5, 12) + (facts->cover.order > 4 ? cycles + 2 : 0);
    gw_area side;
    gw_area below;
    gw_draw_panes(&area, &side, &below, columns.pair + columns.place + columns.effect + 1,
                  GW_MIN(wanted, area.height / 2));
    gw_area_cut_top(&area, gw_picture_g_psi(area, facts, &pair) + 1);
    draw_companions(area, facts, &pair);
    draw_menu(view, side, facts, columns);
    if (gw_join_draw_rows(view, below, facts, &pair)) {
        gw_draw_gap_hint(below);
    }
}

static void hint(gw_buffer *out, gw_view *view)
{
    gw_psi_facts *const facts = gw_host_psi_facts(view->host);
    if (facts != NULL) {
        const gw_pair pair = gw_join_pair_at_cursor(view, facts);
        gw_note_flip(out, &facts->cover, &pair);
        gw_note_add(out, pair.flipped ? "Enter takes the choice back."
                         : pair.joins ? "Enter joins the two cycles."
                                      : "Both are on one cycle, so Enter splits it.");
    }
}

static void summarise(gw_buffer *out, gw_view *view)
{
    gw_psi_facts *const facts = gw_host_psi_facts(view->host);
    if (facts != NULL) {
        gw_phrase_joins_left(out, facts);
    }
    const char *const comma = strchr(gw_buffer_text(out), ',');
    if (comma != NULL && (int32_t)out->length + 53 > gw_terminal_width()) {
        out->length = (size_t)(comma - out->data);
        out->data[out->length] = '\0';
    }
}

static void enter(gw_view *view)
{
    if (!gw_state_has_psi(gw_host_state(view->host)) &&
        gw_host_run(view->host,
                    gw_host_order(view->host) == 4 ? "psi --starts 6 4 14" : "psi --random")) {
        gw_host_say(view->host,
                    "%s: cycles that hold each vertex once. A pair r + s = %u on two of them joins "
                    "them. Choose one with Up and Down, and press Enter.",
                    gw_host_order(view->host) == 4 ? "Example 5's Psi" : "A random Psi",
                    gw_gamma_size(gw_host_order(view->host)));
    }
}

static void destroy(gw_view *view)
{
    gw_join_state *const state = view->state;
    gw_numbers_clear(&state->cycles_in_sight);
}

static void changed(gw_view *view, const gw_state *before)
{
    gw_join_state *const state = view->state;
    state->cycles_in_sight.count = 0;
    if (!gw_psi_equal(&before->psi, &gw_host_state(view->host)->psi)) {
        state->pairs = (gw_list){0};
        return;
    }
    /* The cursor follows a single flip that was typed, undone or made by a lesson. */
    gw_poly flips = {0};
    gw_poly_add_shifted(&flips, &before->cover.switches, 0);
    gw_poly_add_shifted(&flips, &gw_host_state(view->host)->cover.switches, 0);
    if (gw_bits_weight(&flips) == 1) {
        const uint32_t vertex =
            gw_gamma_next(gw_host_order(view->host), (uint32_t)gw_poly_degree(&flips), GW_BLUE);
        state->pairs.cursor = gw_pairs_find(gw_facts_pairs(gw_host_psi_facts(view->host)), vertex);
    }
    gw_bits_clear(&flips);
}

static void move(gw_view *view, gw_motion motion)
{
    gw_join_state *const state = view->state;
    gw_list_move(&state->pairs, gw_gamma_size(gw_host_order(view->host)) / 2, motion);
    gw_host_clear_status(view->host);
}

const gw_view_kind gw_view_join = {
    .name = "Join",
    .guide =
        "Psi is a set of cycles C1, C2, ... that hold every vertex of Gamma_n once. Two vertices r "
        "and s with r + s = 2^n - 1 are a pair. If they lie on different cycles, swapping their "
        "predecessors joins the two (Lemma 11). If they lie on one, it splits that cycle; the "
        "pieces are then called D1, D2 and so on.\n\n"
        "The picture is G_Psi: a node for each cycle, and an edge for each pair that joins two. "
        "Chosen pairs have a * and a double line. Each spanning tree joins all cycles into one "
        "Hamiltonian cycle, and any cofactor of the matrix M counts the trees (Theorem 13).\n\n"
        "A large window also shows the cycles within Gamma_n, and the ways to finish: each is a "
        "set of pairs still to join, and has a > if it holds the cursor's pair.\n\n"
        "Below are the cycles as they are now, with the cursor's pair in [ ], and under them what "
        "that pair would give. Once one cycle is left, it is the walk of view 1.",
    .keys = gw_join_keys,
    .state_size = sizeof(gw_join_state),
    .destroy = destroy,
    .hint = hint,
    .draw = draw,
    .summarise = summarise,
    .move = move,
    .enter = enter,
    .changed = changed};
