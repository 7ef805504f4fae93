/* The lower pane of the Join view: the cycles now, and what a pair would make of them. */
#include "join.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/explore/report/report_algebra.h"
#include "gammawalk/tui/pictures/badge.h"
#include "gammawalk/tui/widgets/entries.h"

#include <string.h>

enum { NAME_COLUMNS = 8, RESULT_ROWS = 5, FULL_RESULT_ROWS = 7 };

typedef struct {
    const char *name;
    const gw_cover *cover;
    uint32_t start;
    uint32_t length;
    uint32_t marks[2];      /* the pair's vertices on this cycle, or 0 */
    const gw_poly *minpoly; /* of a long cycle, once the key x has found it */
    bool may_ask;           /* the key x would find it */
    gw_role role;           /* of the name */
} cycle_row;

static bool is_marked(const cycle_row *row, uint32_t vertex)
{
    return vertex == row->marks[0] || vertex == row->marks[1];
}

static int32_t vertex_columns(const cycle_row *row, uint32_t vertex)
{
    return 1 + (int32_t)gw_digits(vertex) + 2 * is_marked(row, vertex);
}

/* The columns that the whole cycle takes, or more than `most`. */
static int32_t cycle_columns(const cycle_row *row, int32_t most)
{
    int32_t columns = -1;
    uint32_t at = row->start;
    for (uint32_t i = 0; i < row->length && columns <= most;
         i++, at = gw_cover_next(row->cover, at)) {
        columns += vertex_columns(row, at);
    }
    return columns;
}

/* The whole cycle, or else the stretch around its marked vertex. */
static void draw_vertices(gw_area area, const cycle_row *row)
{
    static const char gap[] = "[...]";
    const bool whole = cycle_columns(row, area.width) <= area.width;
    const uint32_t mark = GW_MAX(row->marks[0], row->marks[1]);
    uint32_t at = whole || mark == 0 ? row->start : mark;
    for (int32_t used = 0; at != row->start && used < (area.width - 30) / 2 + 1;) {
        at = gw_cover_previous(row->cover, at);
        used += vertex_columns(row, at);
    }
    int32_t x = at != row->start ? gw_drawf(area, 0, 0, GW_ROLE_MUTED, "%s ", gap) : 0;
    do {
        if (!whole && x + vertex_columns(row, at) + (int32_t)strlen(gap) > area.width) {
            gw_draw_text(area, x, 0, GW_ROLE_MUTED, gap);
            return;
        }
        x = 1 + gw_drawf(area, x, 0, is_marked(row, at) ? GW_ROLE_CURSOR : GW_ROLE_PLAIN,
                         is_marked(row, at) ? "[%u]" : "%u", at);
        at = gw_cover_next(row->cover, at);
    } while (at != row->start);
}

/* The labels' minimal polynomial, or their span if that is too long; and the labels themselves in
 * the room that is left, or else their number. */
static void draw_labels(gw_area area, const cycle_row *row, const gw_display *display)
{
    gw_bits labels = {0};
    gw_poly minpoly = {0};
    gw_buffer text = {0};
    if (row->length <= GW_AUTOMATIC_CYCLE_LENGTH) {
        gw_cover_labels(&labels, row->cover, row->start);
        gw_period_minpoly(&minpoly, &labels, NULL, NULL);
    }
    const gw_poly *const known = minpoly.length > 0 ? &minpoly : row->minpoly;
    const size_t room = (size_t)area.width - gw_digits(row->length) - strlen(" labels  ");
    if (gw_display_shows(display, GW_PART_MINPOLY)) {
        gw_put(&text, known != NULL ? "minpoly " : row->may_ask ? "minpoly: press x" : "");
    }
    if (known != NULL &&
        (text.length == 0 || !gw_write_poly_within(&text, known, GW_MAX(room, 32) - text.length) ||
         text.length > room)) {
        gw_buffer_reset(&text);
        if (gw_display_shows(display, GW_PART_SPANS)) {
            gw_putf(&text, "span %zu", known->length - 1);
        }
    }
    int32_t x = 0;
    if (!gw_display_shows(display, GW_PART_LABELS)) {
        x = gw_drawf(area, 0, 0, GW_ROLE_MUTED, "length %u", row->length);
    } else if (labels.length > 0 &&
               strlen("labels   ") + labels.length + text.length <= (size_t)area.width) {
        x = gw_draw_text(area, 0, 0, gw_unless_marked(GW_ROLE_MUTED, display, GW_PART_LABELS),
                         "labels") +
            1;
        for (size_t i = 0; i < labels.length; i++) {
            x = gw_draw_labels(area, x, 0, gw_bits_get(&labels, i) ? "1" : "0", 1);
        }
    } else {
        x = gw_drawf(area, 0, 0, GW_ROLE_MUTED, "%u labels", row->length);
    }
    gw_draw_text(area, x + 2, 0,
                 gw_unless_marked(known != NULL ? GW_ROLE_PLAIN : GW_ROLE_MUTED, display,
                                  GW_PART_MINPOLY | GW_PART_SPANS),
                 gw_buffer_text(&text));
    gw_bits_clear(&labels);
    gw_bits_clear(&minpoly);
    gw_buffer_clear(&text);
}

/* An area of two rows has the labels under the vertices, and one of a single row beside them. */
static void draw_row(gw_area area, const cycle_row *row, const gw_display *display)
{
    const int32_t name = GW_MAX((int32_t)strlen(row->name) + 1, NAME_COLUMNS);
    area.width =
        row->cover->order <= 4 ? GW_MIN(area.width, 110) : area.width; /* keeps them close */
    const int32_t beside =
        GW_MIN(GW_MAX(area.width * 2 / 5, 34) + (row->cover->order <= 4 ? 5 : 0), area.width / 2);
    gw_draw_text(gw_area_cut_left(&area, name), 0, 0, row->role, row->name);
    const gw_area labels =
        area.height > 1 ? gw_area_cut_bottom(&area, 1) : gw_area_cut_right(&area, beside);
    gw_area_cut_right(&area, 1);
    draw_vertices(area, row);
    draw_labels(labels, row, display);
}

/* Beyond n = 4 a cycle can use two rows, if all `count` can have them. */
static int32_t rows_each(uint32_t order, size_t count, int32_t rows)
{
    return order > 4 && 2 * count <= (size_t)rows ? 2 : 1;
}

static uint32_t mark_on(const gw_cycles *cycles, uint32_t index, uint32_t vertex)
{
    return vertex != 0 && cycles->of[vertex] == index ? vertex : 0;
}

static void draw_cycle(const gw_join_frame *frame, gw_area area, uint32_t index)
{
    gw_join_state *const state = frame->view->state;
    gw_psi_facts *const facts = frame->facts;
    const gw_cycles *const cycles = gw_facts_cycles(facts, GW_NOW);
    gw_buffer name = {0};
    gw_phrase_cycle_name(&name, facts, index, 11);
    cycle_row row = {
        .name = gw_buffer_text(&name),
        .cover = &facts->cover,
        .start = cycles->starts.items[index],
        .length = cycles->lengths.items[index],
        .marks = {mark_on(cycles, index, frame->pair.r), mark_on(cycles, index, frame->pair.s)},
        .minpoly = gw_facts_extra_minpoly(facts, index),
        .may_ask = true,
        .role = gw_badge_role(gw_facts_badge(facts, cycles->starts.items[index]), false)};
    draw_row(area, &row, &frame->display);
    gw_numbers_push(&state->cycles_in_sight, index);
    gw_buffer_clear(&name);
}

/* As many cycles as fit, in order, always with the two that the pair lies on. */
static int32_t draw_cycles(const gw_join_frame *frame, gw_area area)
{
    gw_psi_facts *const facts = frame->facts;
    const gw_pair *const pair = &frame->pair;
    const gw_cycles *const cycles = gw_facts_cycles(facts, GW_NOW);
    const uint32_t count = (uint32_t)cycles->starts.count;
    const uint32_t ends[] = {pair->r != 0 ? cycles->of[pair->r] : 0,
                             pair->r != 0 ? cycles->of[pair->s] : 0};
    const bool all = count <= (uint32_t)area.height;
    const bool says_so = !all && area.height > 2;
    int32_t others = area.height - says_so - (ends[0] == ends[1] ? 1 : 2);
    const int32_t each = rows_each(facts->cover.order, count, area.height);
    int32_t y = 0;
    for (uint32_t i = 0; i < count && y < area.height; i++) {
        if (i == ends[0] || i == ends[1] || others-- > 0) {
            draw_cycle(frame, (gw_area){area.x, area.y + y, area.width, each}, i);
            y += each;
        }
    }
    if (says_so) {
        gw_drawf(area, NAME_COLUMNS, y, GW_ROLE_MUTED, "and %d more; v lists them all",
                 (int32_t)count - y);
    }
    return y + says_so;
}

typedef struct {
    const gw_display *display;
    gw_walk_facts *facts;
    const char *name;
} result;

static void write_result(gw_entries *entries, void *data)
{
    enum { SILENCE_ORDER_MAX = 8 };
    const result *const r = data;
    entries->display = *r->display;
    gw_entries_of_walk(entries, r->facts, NULL, NULL);
    if (gw_display_shows(r->display, GW_PART_WALK)) {
        entries->items[0].name = r->name;
    }
    if (r->facts->walk.order <= SILENCE_ORDER_MAX) {
        gw_entries_of_silence(entries, &r->facts->walk);
    }
}

/* The Hamiltonian cycle that there is, or would be with `flipped`. Returns whether it has a gap. */
static bool draw_result(const gw_join_frame *frame, gw_area area, const gw_pair *flipped,
                        const char *name)
{
    gw_walk_facts *const facts =
        gw_facts_preview(frame->facts, gw_host_state(frame->view->host), flipped);
    return gw_draw_entries(area, write_result, &(result){&frame->display, facts, name});
}

/* The one or two cycles that flipping the pair would make, short of a Hamiltonian one. */
static void draw_outcome(const gw_join_frame *frame, gw_area area, const char *name)
{
    const gw_pair *const pair = &frame->pair;
    gw_stretch halves[2];
    gw_cover cover = {0};
    gw_facts_pair_stretches(halves, frame->facts, pair);
    gw_cover_copy(&cover, &frame->facts->cover);
    gw_cover_flip(&cover, pair->r);
    const size_t count = pair->joins ? 1 : 2;
    const int32_t each = rows_each(cover.order, count, area.height);
    for (size_t i = 0; i < count; i++) {
        const cycle_row row = {.name = i == 0 ? name : "and",
                               .cover = &cover,
                               .start = halves[i].first,
                               .length = halves[i].length + (pair->joins ? halves[1].length : 0),
                               .marks = {halves[i].first, pair->joins ? pair->s : 0},
                               .role = GW_ROLE_STRONG};
        draw_row(gw_area_cut_top(&area, each), &row, &frame->display);
    }
    gw_cover_clear(&cover);
}

bool gw_join_draw_rows(const gw_join_frame *frame, gw_area area)
{
    const gw_pair *const pair = &frame->pair;
    bool shortened = frame->facts->cover.order > 6; /* some cycle is then too long for any row */
    if (gw_facts_cycles(frame->facts, GW_NOW)->starts.count == 1) {
        return draw_result(frame, area, NULL, "cycle");
    }
    if (pair->r == 0) {
        draw_cycles(frame, area);
        return shortened;
    }
    const bool completes = gw_facts_pair_completes(frame->facts, pair);
    gw_area above = area;
    gw_area_cut_bottom(
        &above, GW_MIN(completes ? GW_MAX(RESULT_ROWS, area.height - 5) : 2, area.height - 2));
    gw_area_cut_top(&area, draw_cycles(frame, above));
    gw_area_cut_top(&area, area.height > (completes ? FULL_RESULT_ROWS : 2));

    gw_buffer name = {0};
    gw_putf(&name, "%s %s", pair->flipped ? "undo" : "with",
            !completes || strlen(pair->name.text) <= 2 ? pair->name.text : "it");
    if (completes) {
        shortened |= draw_result(frame, area, pair, name.data);
    } else {
        draw_outcome(frame, area, name.data);
    }
    gw_buffer_clear(&name);
    return shortened;
}
