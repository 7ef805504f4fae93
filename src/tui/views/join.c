/* The Join view: G_Psi, the menu of pairs, and a preview of the pair under the cursor. */
#include "gammawalk/tui/views/view.h"

#include "join_rows.h"
#include "pictures.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/tui/busy.h"
#include "gammawalk/tui/frame.h"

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

static gw_pair pair_at_cursor(gw_ui *ui, gw_psi_facts *facts)
{
    gw_list *const list = &ui->join.pairs;
    list->cursor = GW_MIN(list->cursor, gw_facts_pairs(facts)->count - 1);
    return gw_facts_pair(facts, (uint32_t)list->cursor);
}

/* Past the live limit, a span is known only under the cursor or after x. */
static void write_effect(gw_buffer *out, gw_ui *ui, gw_psi_facts *facts, uint32_t index)
{
    const gw_pair pair = gw_facts_pair(facts, index);
    const gw_join_extras *const extras = &ui->join.extras;
    if (pair.flipped) {
        gw_put(out, gw_facts_only_joined(facts) ? "chosen" : "flipped");
    } else if (!gw_facts_pair_completes(facts, &pair) ||
               facts->cover.order <= GW_UNASKED_PAIR_SPAN_ORDER) {
        gw_phrase_pair_effect(out, facts, &pair, true, NULL, NULL);
    } else if (index == ui->join.pairs.cursor) {
        gw_putf(out, "span %zu",
                gw_facts_minpolys(gw_join_preview(ui, &pair), NULL, NULL)->f.length - 1);
    } else if (index - extras->first_pair < extras->spans.count) {
        gw_putf(out, "span %u", extras->spans.items[index - extras->first_pair]);
    } else {
        gw_put(out, "x for span");
    }
}

static void draw_menu(gw_ui *ui, gw_area area, gw_psi_facts *facts, menu_columns columns)
{
    gw_list *const list = &ui->join.pairs;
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
        write_effect(&text, ui, facts, i);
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
    if (trees > 0 && left.width >= TITLE_COLUMNS && gw_picture_cover(left, &facts->cover, pair)) {
        gw_picture_trees(right, facts, pair);
    } else if (!gw_picture_cover(area, &facts->cover, pair)) {
        gw_picture_trees(area, facts, pair);
    }
}

void gw_join_draw_panes(gw_ui *ui, gw_area area)
{
    gw_psi_facts *const facts = gw_ui_psi_facts(ui);
    if (facts == NULL) {
        gw_draw_wrapped(
            gw_area_inside(area), 1, GW_ROLE_PLAIN,
            "There is no Psi yet: no cycles to join.\n\nPress R for a random one, or P to choose.");
        return;
    }
    const gw_pair pair = pair_at_cursor(ui, facts);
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
    gw_area_cut_top(&area, gw_picture_psi(area, facts, &pair) + 1);
    draw_companions(area, facts, &pair);
    draw_menu(ui, side, facts, columns);
    if (gw_join_draw_rows(ui, below, facts, &pair)) {
        gw_draw_gap_hint(below);
    }
}

static void draw(gw_ui *ui, gw_area area)
{
    gw_psi_facts *const facts = gw_ui_psi_facts(ui);
    gw_buffer hint = {0};
    if (facts != NULL && ui->status.length == 0) {
        const gw_pair pair = pair_at_cursor(ui, facts);
        gw_note_flip(&hint, &facts->cover, &pair);
        gw_note_add(&hint, pair.flipped ? "Enter takes the choice back."
                           : pair.joins ? "Enter joins the two cycles."
                                        : "Both are on one cycle, so Enter splits it.");
    }
    gw_view_draw_status(ui, &area, gw_buffer_text(&hint));
    gw_join_draw_panes(ui, area);
    gw_buffer_clear(&hint);
}

static void summarise(gw_buffer *out, gw_ui *ui)
{
    gw_psi_facts *const facts = gw_ui_psi_facts(ui);
    if (facts != NULL) {
        gw_phrase_joins_left(out, facts);
    }
    const char *const comma = strchr(gw_buffer_text(out), ',');
    if (comma != NULL && (int32_t)out->length + 53 > gw_terminal_width()) {
        out->length = (size_t)(comma - out->data);
        out->data[out->length] = '\0';
    }
}

static void enter(gw_ui *ui)
{
    if (!gw_state_has_psi(&ui->session->state) &&
        gw_ui_run(ui, gw_ui_order(ui) == 4 ? "psi --starts 6 4 14" : "psi --random")) {
        gw_ui_say(ui,
                  "%s: cycles that hold each vertex once. A pair r + s = %u on two of them joins "
                  "them. Choose one with Up and Down, and press Enter.",
                  gw_ui_order(ui) == 4 ? "Example 5's Psi" : "A random Psi",
                  gw_gamma_size(gw_ui_order(ui)));
    }
}

void gw_join_forget_extras(gw_join_extras *extras)
{
    for (size_t i = 0; i < extras->cycles.count; i++) {
        gw_bits_clear(&extras->minpolys[i]);
    }
    gw_free(extras->minpolys);
    gw_numbers_clear(&extras->cycles);
    gw_numbers_clear(&extras->spans);
    *extras = (gw_join_extras){0};
}

static void changed(gw_ui *ui, const gw_state *before)
{
    gw_join_forget_extras(&ui->join.extras);
    ui->join.cycles_in_sight.count = 0;
    if (!gw_psi_equal(&before->psi, &ui->session->state.psi)) {
        ui->join.pairs = (gw_list){0};
        return;
    }
    /* The cursor follows a single flip that was typed, undone or made by a lesson. */
    gw_poly flips = {0};
    gw_poly_add_shifted(&flips, &before->cover.switches, 0);
    gw_poly_add_shifted(&flips, &ui->session->state.cover.switches, 0);
    if (gw_bits_weight(&flips) == 1) {
        const uint32_t vertex =
            gw_gamma_next(gw_ui_order(ui), (uint32_t)gw_poly_degree(&flips), GW_BLUE);
        ui->join.pairs.cursor = gw_pairs_find(gw_facts_pairs(gw_ui_psi_facts(ui)), vertex);
    }
    gw_bits_clear(&flips);
}

void gw_join_look_at(gw_ui *ui, uint32_t pair)
{
    const uint32_t count = gw_gamma_size(gw_ui_order(ui)) / 2;
    gw_ui_say(ui, "%s", "");
    if (pair < count) {
        ui->join.pairs.cursor = pair;
    } else {
        gw_ui_say(ui, "There is no pair %s: the last is %s.", gw_pair_name_of(pair).text,
                  gw_pair_name_of(count - 1).text);
    }
}

static void move(gw_ui *ui, gw_motion motion)
{
    gw_list_move(&ui->join.pairs, gw_gamma_size(gw_ui_order(ui)) / 2, motion);
    gw_ui_say(ui, "%s", "");
}

/* Thousands of pairs in a row can lie on the same two cycles. */
void gw_join_skip(gw_ui *ui, bool forward)
{
    gw_psi_facts *const facts = gw_ui_psi_facts(ui);
    if (facts == NULL) {
        return;
    }
    const gw_pair from = pair_at_cursor(ui, facts);
    const gw_pairs *const pairs = gw_facts_pairs(facts);
    const uint32_t *const of = gw_facts_cycles(facts, GW_NOW)->of;
    uint32_t at = (uint32_t)ui->join.pairs.cursor;
    for (uint32_t tried = 1; tried < pairs->count; tried++) {
        at = (at + (forward ? 1 : pairs->count - 1)) % pairs->count;
        const uint32_t one = of[pairs->r[at]];
        const uint32_t other = of[from.r + from.s - pairs->r[at]];
        if (one != other && (GW_MIN(one, other) != GW_MIN(of[from.r], of[from.s]) ||
                             GW_MAX(one, other) != GW_MAX(of[from.r], of[from.s]))) {
            gw_join_look_at(ui, at);
            return;
        }
    }
    gw_ui_say(ui, "There are no other cycles to join.");
}

void gw_join_flip(gw_ui *ui)
{
    gw_ui_run(ui, "flip %s", gw_pair_name_of((uint32_t)ui->join.pairs.cursor).text);
}

static bool compute_extras(gw_join_extras *out, gw_ui *ui, gw_psi_facts *facts, gw_error *error)
{
    const gw_job *const job = &ui->session->job;
    const gw_numbers *const in_sight = &ui->join.cycles_in_sight;
    const size_t cycles = in_sight->count;
    const gw_list list = ui->join.pairs;
    out->minpolys = gw_alloc(cycles, sizeof *out->minpolys);
    for (size_t i = 0; i < cycles; i++) { /* copied first, since a tick may draw a new frame */
        gw_numbers_push(&out->cycles, in_sight->items[i]);
    }
    gw_walk path = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < cycles; i++) {
        ok = gw_facts_cycle_path(&path, facts, out->cycles.items[i], job, error) &&
             gw_period_minpoly(&out->minpolys[i], &path.labels, job, error);
    }
    gw_walk_clear(&path);
    out->first_pair = (uint32_t)list.top;
    for (size_t i = list.top; ok && i < GW_MIN(list.top + list.rows, gw_facts_pairs(facts)->count);
         i++) {
        const gw_pair pair = gw_facts_pair(facts, (uint32_t)i);
        size_t span = 0;
        ok = gw_job_tick(job, "finding spans", i - list.top, list.rows, error) &&
             (!gw_facts_pair_completes(facts, &pair) ||
              gw_facts_pair_span(&span, facts, &pair, job, error));
        gw_numbers_push(&out->spans, (uint32_t)span);
    }
    for (gw_stage stage = GW_AS_SET; ok && stage <= GW_NOW; stage++) {
        gw_facts_trees(facts, stage);
    }
    return ok;
}

void gw_join_compute_extras(gw_ui *ui)
{
    gw_psi_facts *const facts = gw_ui_psi_facts(ui);
    gw_join_extras extras = {0};
    gw_error error = {0};
    if (facts == NULL) {
        return;
    }
    gw_frame_draw(ui); /* which settles what is in sight */
    gw_busy_begin(ui);
    const bool ok = compute_extras(&extras, ui, facts, &error);
    gw_busy_end(ui);
    gw_join_forget_extras(ok ? &ui->join.extras : &extras);
    if (ok) {
        ui->join.extras = extras;
        gw_ui_say(ui, "Computed: the spans and minimal polynomials in sight, and the trees.");
    } else {
        gw_ui_complain(ui, &error);
    }
}

static uint32_t contexts(gw_ui *ui)
{
    (void)ui;
    return GW_IN_JOIN;
}

const gw_view gw_view_join = {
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
    .contexts = contexts,
    .draw = draw,
    .summarise = summarise,
    .move = move,
    .enter = enter,
    .changed = changed};
