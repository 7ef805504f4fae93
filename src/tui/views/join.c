/* The Join view: its operations, and its menu of pairs. */
#include "join.h"

#include "keep.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/tui/pictures/badge.h"
#include "gammawalk/tui/pictures/g_psi.h"

#include <string.h>

enum { VERB_COLUMNS = 7, SPLIT_NAME_COLUMNS = 8 };

typedef struct {
    int32_t pair;
    int32_t effect;
    int32_t span;
} menu_columns;

static menu_columns measure_menu(const gw_join_frame *frame, int32_t width)
{
    gw_psi_facts *const facts = frame->facts;
    const uint32_t size = gw_gamma_size(facts->cover.order);
    const int32_t digits = (int32_t)gw_digits(size);
    const size_t nodes = gw_facts_cycles(facts, gw_facts_graph_stage(facts))->starts.count;
    const bool spans = gw_facts_cycles(facts, GW_NOW)->starts.count == 2 &&
                       gw_display_shows(&frame->display, GW_PART_SPANS);
    menu_columns columns = {.pair = (int32_t)strlen(gw_pair_name_of(size / 2 - 1).text) +
                                    2 * digits + 7,
                            .effect = VERB_COLUMNS + 2 * (int32_t)gw_digits(nodes) + 9,
                            .span = spans ? GW_MAX(digits, 4) + 1 : 0};
    if (columns.pair + columns.effect + columns.span + GW_JOIN_GRAPH_COLUMNS > width) {
        columns.effect = VERB_COLUMNS; /* the rings name the cycles too */
    }
    return columns;
}

int32_t gw_join_menu_columns(const gw_join_frame *frame, int32_t view_width)
{
    const menu_columns columns = measure_menu(frame, view_width);
    return columns.pair + columns.effect + columns.span;
}

gw_pair gw_join_pair_at_cursor(gw_view *view, gw_psi_facts *facts)
{
    gw_join_state *const state = view->state;
    gw_list *const list = &state->pairs;
    const uint32_t wanted = gw_host_display(view->host).pair;
    if (wanted != state->begun_on && wanted != 0 && wanted < gw_gamma_size(facts->cover.order)) {
        list->cursor = gw_pairs_find(gw_facts_pairs(facts), wanted);
    }
    state->begun_on = wanted;
    list->cursor = GW_MIN(list->cursor, gw_facts_pairs(facts)->count - 1);
    return gw_facts_pair(facts, (uint32_t)list->cursor);
}

static const gw_poly *minpoly_with(gw_view *view, gw_psi_facts *facts, const gw_pair *pair)
{
    return &gw_facts_minpolys(gw_facts_preview(facts, gw_host_state(view->host), pair), NULL, NULL)
                ->f;
}

/* At large orders a span is known only under the cursor, or after the key x. Otherwise it is 0. */
static size_t known_span(const gw_join_frame *frame, const gw_pair *pair, uint32_t index)
{
    size_t span = gw_facts_extra_span(frame->facts, index);
    if (frame->facts->cover.order <= GW_AUTOMATIC_PAIR_SPAN_ORDER) {
        gw_facts_pair_span(&span, frame->facts, pair, NULL, NULL);
    } else if (pair->r == frame->pair.r) {
        span = minpoly_with(frame->view, frame->facts, pair)->length - 1;
    }
    return span;
}

/* The two nodes of G_Psi that the pair joins, or has joined; or else the one cycle that it is on.
 */
static void draw_place(gw_area area, gw_psi_facts *facts, const gw_pair *pair, bool lit)
{
    if (pair->joins || (pair->flipped && gw_facts_only_joined(facts))) {
        const int32_t x = gw_picture_node(area, 0, 0, facts, pair->r, lit);
        gw_picture_node(area, x + 1, 0, facts, pair->s, lit);
        return;
    }
    const uint32_t badge = gw_facts_badge(facts, pair->r);
    gw_buffer name = {0};
    gw_phrase_cycle_name(&name, facts, gw_facts_cycles(facts, GW_NOW)->of[pair->r],
                         SPLIT_NAME_COLUMNS);
    gw_drawf(area, 0, 0, gw_badge_role(badge, lit), "%c%s%c", gw_badge_brackets(badge)[0],
             gw_buffer_text(&name), gw_badge_brackets(badge)[1]);
    gw_buffer_clear(&name);
}

static void draw_menu_row(const gw_join_frame *frame, gw_area area, menu_columns columns,
                          uint32_t index)
{
    static const char *const verbs[2][2] = {{"splits", "joins"}, {"joined", "parted"}};
    const gw_pair pair = gw_facts_pair(frame->facts, index);
    const bool at_cursor = pair.r == frame->pair.r;
    const gw_role role = at_cursor      ? GW_ROLE_CURSOR
                         : pair.flipped ? GW_ROLE_STRONG
                         : pair.joins   ? GW_ROLE_PLAIN
                                        : GW_ROLE_MUTED;
    const bool marked = frame->display.pair == pair.r || frame->display.pair == pair.s;
    gw_draw_across(area, 0, 0, area.width, role, ' ');
    gw_drawf(gw_area_cut_left(&area, columns.pair), 0, 0, marked ? GW_ROLE_MARKED : role,
             "%c%c%s (%u,%u)", at_cursor ? '>' : ' ', pair.flipped ? '*' : ' ', pair.name.text,
             pair.r, pair.s);
    gw_draw_text(gw_area_cut_left(&area, VERB_COLUMNS), 0, 0, role,
                 verbs[pair.flipped][pair.joins]);
    if (columns.span > 0 && pair.joins) {
        const size_t span = known_span(frame, &pair, index);
        if (span > 0) {
            gw_drawf(gw_area_cut_right(&area, columns.span), 0, 0, role, "%*zu ", columns.span - 1,
                     span);
        }
    }
    if (columns.effect > VERB_COLUMNS) {
        draw_place(area, frame->facts, &pair, at_cursor);
    }
}

static void draw_heading(const gw_join_frame *frame, gw_area heading, menu_columns columns)
{
    const bool is_automatic = frame->facts->cover.order <= GW_AUTOMATIC_PAIR_SPAN_ORDER;
    const gw_role role = gw_unless_marked(GW_ROLE_MUTED, &frame->display, GW_PART_PAIRS);
    const char *const spans = columns.span == 0 ? "" : is_automatic ? "span " : "x for span ";
    const int32_t end_of_words =
        columns.pair + columns.effect + columns.span - (int32_t)strlen(spans);
    const uint32_t sum = gw_gamma_size(frame->facts->cover.order);
    if ((int32_t)(sizeof "  pairs, with sum " + gw_digits(sum)) <= end_of_words) {
        gw_drawf(heading, 2, 0, role, "pairs, with sum %u", sum);
    } else {
        gw_draw_text(heading, 2, 0, role, "pair");
    }
    gw_draw_text(heading, end_of_words, 0, role, spans);
}

void gw_join_draw_menu(const gw_join_frame *frame, gw_area area, int32_t view_width)
{
    gw_join_state *const state = frame->view->state;
    gw_list *const list = &state->pairs;
    const menu_columns columns = measure_menu(frame, view_width);
    const uint32_t count = gw_facts_pairs(frame->facts)->count;
    draw_heading(frame, gw_area_cut_top(&area, area.height > 4 || columns.span > 0), columns);
    const size_t end = gw_list_fit(list, count, area.height);
    gw_list_draw_marks(list, count, area);
    gw_area_cut_right(&area, 1);
    for (size_t i = list->top; i < end; i++) {
        draw_menu_row(frame, gw_area_cut_top(&area, 1), columns, (uint32_t)i);
    }
}

static void draw(gw_view *view, gw_area area)
{
    gw_join_frame frame = {.view = view,
                           .facts = gw_host_psi_facts(view->host),
                           .display = gw_host_display(view->host)};
    if (frame.facts == NULL) {
        gw_join_draw_unfinished(view, area);
        return;
    }
    if (gw_display_shows(&frame.display, GW_PART_PAIRS)) {
        frame.pair = gw_join_pair_at_cursor(view, frame.facts);
    }
    gw_join_draw_panes(&frame, area);
}

static void hint(gw_buffer *out, gw_view *view)
{
    gw_psi_facts *const facts = gw_host_psi_facts(view->host);
    const gw_display display = gw_host_display(view->host);
    if (facts == NULL || !gw_display_shows(&display, GW_PART_PAIRS)) {
        return;
    }
    const gw_pair pair = gw_join_pair_at_cursor(view, facts);
    gw_note_add(out, pair.flipped ? "Enter takes the choice back."
                     : pair.joins ? "Enter joins the two cycles."
                                  : "Both are on one cycle, so Enter splits it.");
    if (!gw_facts_pair_completes(facts, &pair)) {
        return;
    }
    gw_note_add(out, "That makes a Hamiltonian cycle");
    if (gw_display_shows(&display, GW_PART_SPANS)) {
        gw_putf(out, " of span %zu", minpoly_with(view, facts, &pair)->length - 1);
    }
    if (gw_display_shows(&display, GW_PART_MINPOLY)) {
        gw_put(out, ", whose labels have minpoly ");
        gw_write_poly_within(out, minpoly_with(view, facts, &pair),
                             (size_t)GW_MAX(2 * gw_terminal_width() - 112, 20));
    }
    gw_put_char(out, '.');
}

static void summarise(gw_buffer *out, gw_view *view)
{
    gw_psi_facts *const facts = gw_host_psi_facts(view->host);
    if (facts != NULL) {
        gw_phrase_joins_left(out, facts);
    } else if (gw_state_has_kept(gw_host_state(view->host))) {
        gw_put_counted(out, gw_host_state(view->host)->kept.starts.count, "cycle");
        gw_put(out, " kept");
    }
    const char *const comma = strchr(gw_buffer_text(out), ',');
    if (comma != NULL && (int32_t)out->length + 53 > gw_terminal_width()) {
        out->length = (size_t)(comma - out->data);
        out->data[out->length] = '\0';
    }
}

/* A walk that has closed a short cycle is the beginning of a Psi, so it gets no other. */
static void enter(gw_view *view)
{
    gw_host *const host = view->host;
    const bool example = gw_host_order(host) == 4;
    if (gw_state_has_psi(gw_host_state(host))) {
        if (gw_keep_is_due(view)) {
            gw_host_say(host, "To build a new Psi from the short cycle that your "
                              "walk has closed, press 1 and then k.");
        }
    } else if (!gw_state_has_kept(gw_host_state(host)) && !gw_keep_is_due(view) &&
               gw_host_run(host, example ? "psi --starts 6 4 14" : "psi --random")) {
        gw_host_say(host,
                    "These cycles, called Psi, hold each vertex once (%s). Each has its own "
                    "colour and brackets. Up/Down choose a pair; Enter joins.",
                    example ? "the paper's Example 5" : "a random choice");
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
        state->begun_on = 0;
        state->page = GW_PANE_NONE;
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
        "The rings are the cycles under the cursor. In [ ] at their ends stand the pair and its "
        "two predecessors. Of the four arcs between those, two are in use and two are dotted, and "
        "Enter trades them. Each cycle has a colour and brackets of its own; joined cycles share "
        "them.\n\n"
        "G_Psi has a node for each cycle, and an edge for each pair that joins two. "
        "Chosen pairs have a * and a heavy line. Each spanning tree joins all cycles into one "
        "Hamiltonian cycle, and any cofactor of the matrix M counts the trees (Theorem 13).\n\n"
        "p turns to what the window has no room for: all the cycles with what the pair would give, "
        "the cycles within Gamma_n, and the ways to finish. Each way is a "
        "set of pairs still to join, and has a > if it holds the cursor's pair.\n\n"
        "Once one cycle is left, it is the walk of view 1. To build your own Psi, get stuck there "
        "and press k.",
    .keys = gw_join_keys,
    .state_size = sizeof(gw_join_state),
    .needs_every_row = true,
    .destroy = destroy,
    .hint = hint,
    .draw = draw,
    .summarise = summarise,
    .move = move,
    .enter = enter,
    .changed = changed};
