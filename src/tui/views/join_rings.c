/* The main picture of the Join view, and the words that go with it. */
#include "join.h"

#include "keep.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report_kept.h"
#include "gammawalk/text/wrap.h"
#include "gammawalk/tui/pictures/badge.h"
#include "gammawalk/tui/pictures/rings.h"

#include <stdlib.h>
#include <string.h>

enum { NAME_COLUMNS = 10, SIGN_COLUMNS = 12 };

/* Which arcs are traded, and on a second line why that joins or splits. */
static void write_caption(gw_buffer *out, const gw_pair *pair, uint32_t before_r, uint32_t before_s)
{
    static const char *const reasons[2][2] = {
        {"Each row will then close on itself, so the one cycle splits in two.",
         "Each ring will then run on into the other, so the two become one cycle."},
        {"Each old ring now runs on into the other instead of closing: one cycle.",
         "Each row now closes on itself instead of running into the other: two cycles."}};
    if (pair->flipped) {
        gw_putf(out, "The dotted %u -> %u and %u -> %u were traded for %u -> %u and %u -> %u.",
                before_s, pair->r, before_r, pair->s, before_s, pair->s, before_r, pair->r);
    } else {
        gw_putf(out, "Enter trades %u -> %u and %u -> %u for the dotted %u -> %u and %u -> %u.",
                before_r, pair->r, before_s, pair->s, before_r, pair->s, before_s, pair->r);
    }
    gw_putf(out, "\n%s", reasons[pair->flipped][pair->joins]);
}

/* Those of the longest caption, so that nothing below it moves with the cursor. */
static int32_t caption_rows(const gw_join_frame *frame, int32_t width)
{
    const uint32_t size = gw_gamma_size(frame->facts->cover.order);
    gw_buffer text = {0};
    write_caption(&text, &(gw_pair){.r = size, .s = size, .flipped = true, .joins = true}, size,
                  size);
    const int32_t rows = gw_rows_for(gw_buffer_text(&text), width - 2);
    gw_buffer_clear(&text);
    return rows;
}

/* Draws a line again wherever it names an arc, in that arc's colour. */
static void colour_arcs(gw_area area, int32_t x, int32_t y, const char *line, size_t length)
{
    static const char arrow[] = " -> ";
    for (const char *at = strstr(line, arrow); at != NULL && at + strlen(arrow) < line + length;
         at = strstr(at + 1, arrow)) {
        const char *from = at;
        while (from > line && from[-1] != ' ') {
            from--;
        }
        char *end = NULL;
        const uint32_t to = (uint32_t)strtoul(at + strlen(arrow), &end, 10);
        gw_draw_bytes(area, x + (int32_t)(from - line), y,
                      gw_arc_role(gw_gamma_label_into(to), true), from, (size_t)(end - from));
    }
}

static void draw_caption(const gw_join_frame *frame, gw_area area)
{
    const gw_cover *const cover = &frame->facts->cover;
    gw_buffer text = {0};
    write_caption(&text, &frame->pair, gw_cover_previous(cover, frame->pair.r),
                  gw_cover_previous(cover, frame->pair.s));
    const char *rest = gw_buffer_text(&text);
    for (int32_t y = 0; *rest != '\0' && y < area.height; y++) {
        const char *const line = rest;
        const size_t length = gw_wrap_line(line, (size_t)area.width, &rest);
        const int32_t x = (area.width - (int32_t)length) / 2;
        gw_draw_bytes(area, x, y, GW_ROLE_PLAIN, line, length);
        colour_arcs(area, x, y, line, length);
    }
    gw_buffer_clear(&text);
}

static void draw_title(const gw_join_frame *frame, gw_area area)
{
    const gw_pair *const pair = &frame->pair;
    const uint32_t order = frame->facts->cover.order;
    const uint32_t low = gw_gamma_switch_before(order, pair->r);
    gw_buffer title = {0};
    gw_putf(&title, "Pair %s (%u,%u)", pair->name.text, pair->r, pair->s);
    const size_t name = title.length;
    gw_putf(&title, ": [%u] and [%u] each have arcs to [%u] and [%u]", low,
            low + gw_gamma_half(order), pair->r, pair->s);
    if ((int32_t)title.length + SIGN_COLUMNS > area.width) {
        title.data[name] = '\0';
    }
    gw_draw_rule(area, 0, title.data);
    gw_buffer_clear(&title);
}

/* The number of rings that fit, out of `count`. If some do not, the last row says so. */
static size_t make_room_for_rings(gw_area *area, size_t count, const char *where)
{
    if (count * GW_RING_ROWS <= (size_t)area->height) {
        return count;
    }
    const size_t shown = (size_t)GW_MAX(area->height - 1, 0) / GW_RING_ROWS;
    gw_drawf(gw_area_cut_bottom(area, 1), NAME_COLUMNS, 0, GW_ROLE_MUTED,
             "%zu %s; v lists them all", count - shown, where);
    return shown;
}

/* Cuts the ring's rows off the area. */
static void draw_named_ring(gw_area *area, const char *name, const gw_cover *cover, uint32_t start,
                            uint32_t badge, const gw_display *display)
{
    gw_area rows = gw_area_cut_top(area, GW_RING_ROWS);
    gw_draw_text(gw_area_cut_left(&rows, NAME_COLUMNS), 0, 0, gw_badge_role(badge, false), name);
    gw_picture_ring(rows, cover, start, badge, display);
}

/* With the pairs hidden there is no cursor, so it shows all the cycles. */
static void draw_all_rings(const gw_join_frame *frame, gw_area area)
{
    const gw_vertices *const starts = &gw_facts_cycles(frame->facts, GW_NOW)->starts;
    const size_t shown = make_room_for_rings(&area, starts->count, "more");
    gw_buffer name = {0};
    for (size_t i = 0; i < shown; i++) {
        gw_buffer_reset(&name);
        gw_phrase_cycle_name(&name, frame->facts, i, NAME_COLUMNS);
        draw_named_ring(&area, gw_buffer_text(&name), &frame->facts->cover, starts->items[i],
                        gw_facts_badge(frame->facts, starts->items[i]), &frame->display);
    }
    gw_buffer_clear(&name);
}

int32_t gw_join_rings_rows(const gw_join_frame *frame, int32_t width)
{
    enum { RINGS_MAX = 8 };
    const size_t cycles = gw_facts_cycles(frame->facts, GW_NOW)->starts.count;
    return 1 + (frame->pair.r != 0 ? GW_TRADE_ROWS + caption_rows(frame, width)
                                   : GW_RING_ROWS * (int32_t)GW_MIN(cycles, RINGS_MAX));
}

void gw_join_draw_rings(const gw_join_frame *frame, gw_area area)
{
    if (frame->pair.r == 0) {
        gw_draw_rule(gw_area_cut_top(&area, 1), 0, "The cycles");
        draw_all_rings(frame, gw_area_inside(area));
        return;
    }
    draw_title(frame, gw_area_cut_top(&area, area.height > GW_TRADE_ROWS_LEAST));
    const int32_t caption = caption_rows(frame, area.width);
    const int32_t room = area.height - (area.height >= GW_TRADE_ROWS_LEAST + caption ? caption : 0);
    const bool folded = room >= GW_TRADE_ROWS_FOLDED;
    const int32_t padding = !folded && room >= GW_TRADE_ROWS + 2;
    const int32_t rows = folded                  ? GW_TRADE_ROWS_FOLDED
                         : room >= GW_TRADE_ROWS ? GW_TRADE_ROWS
                                                 : GW_TRADE_ROWS_LEAST;
    area = gw_area_inside(area);
    gw_area_cut_top(&area, padding);
    gw_picture_trade(gw_area_cut_top(&area, padding + rows), frame->facts, &frame->pair,
                     &frame->display);
    if (area.height >= caption) {
        draw_caption(frame, area);
    }
}

static void write_next_step(gw_buffer *out, gw_view *view)
{
    gw_walk_facts *const facts = gw_host_walk_facts(view->host);
    const gw_bits *const visited = gw_facts_visited(facts);
    const size_t left = visited->length - gw_bits_weight(visited);
    if (gw_keep_is_due(view)) {
        gw_note_short_cycle(out, &facts->walk);
        gw_note_add(out, "Press k to keep it%s.",
                    left > 0 ? ", and start the next" : ": then every vertex is on a cycle");
    } else if (facts->kept.starts.count > 0) {
        gw_note_add(out, "Press 1, and walk on from %u until you are stuck.",
                    gw_walk_end(&facts->walk));
    } else {
        gw_put(
            out,
            "There is no Psi yet: no cycles to join.\n\nPress R for a random one, or P to choose.");
        return;
    }
    if (left > 0) {
        gw_bits others = {0};
        gw_psi_free_vertices(&others, visited);
        gw_put(out, "\nStill free: ");
        gw_write_vertex_set(out, &others, facts->walk.order <= 6 ? 10 : 4);
        gw_put_char(out, '.');
        gw_bits_clear(&others);
    }
}

void gw_join_draw_unfinished(gw_view *view, gw_area area)
{
    const gw_display display = gw_host_display(view->host);
    const gw_psi *const kept = &gw_host_state(view->host)->kept;
    gw_psi psi = {0};
    gw_buffer text = {0};
    gw_psi_copy(&psi, kept);
    if (gw_keep_is_due(view)) {
        gw_psi_add(&psi, &gw_host_walk_facts(view->host)->walk);
    }
    gw_draw_rule(gw_area_cut_top(&area, psi.starts.count > 0), 0, "The cycles so far");
    area = gw_area_inside(area);
    write_next_step(&text, view);
    gw_area rings = area;
    gw_area_cut_bottom(&rings, gw_rows_for(gw_buffer_text(&text), area.width) + 1);
    rings.height = (int32_t)GW_MIN((size_t)rings.height, GW_RING_ROWS * psi.starts.count);
    gw_draw_wrapped(area, rings.height + 1, GW_ROLE_PLAIN, gw_buffer_text(&text));
    const size_t shown = make_room_for_rings(&rings, psi.starts.count, "earlier");
    for (size_t i = psi.starts.count - shown; i < psi.starts.count; i++) {
        gw_buffer_reset(&text);
        gw_putf(&text, i < kept->starts.count ? "C%zu" : "your walk", i + 1);
        draw_named_ring(&rings, gw_buffer_text(&text), &psi.cover, psi.starts.items[i], (uint32_t)i,
                        &display);
    }
    gw_psi_clear(&psi);
    gw_buffer_clear(&text);
}
