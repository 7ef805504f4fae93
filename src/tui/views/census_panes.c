/* The Census view's panes: a bar for each span, the cycles of the chosen one, and the chosen cycle
 * drawn on Gamma_n. */
#include "census.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/report_census.h"
#include "gammawalk/explore/state/families.h"
#include "gammawalk/text/document/census_table.h"
#include "gammawalk/text/document/notation.h"
#include "gammawalk/text/figure/diagram.h"
#include "gammawalk/tui/pictures/walked.h"

#include <inttypes.h>
#include <string.h>

enum {
    LEAST_BARS = 3,
    LEAST_LIST_ROWS = 5, /* with the rule above it */
    LIST_MARGINS = 10,   /* the columns of a row besides its labels, at most */
    MINPOLY_COLUMNS = 34,
    MINPOLY_ORDER_MAX = 12
};

static const char marker[] = "< this cycle";

typedef struct {
    gw_view *view;
    gw_census_view *state;
    const gw_census *census;
    gw_display display;
    size_t current; /* the current cycle's span, or 0 */
    gw_cell gamma;  /* the room that Gamma_n needs; zeros if it is not drawn */
} panes;

static const gw_span_count *chosen_span(const panes *p)
{
    return &p->census->spans[p->state->spans.cursor];
}

static void draw_title(const panes *p, gw_area area)
{
    const bool current = gw_census_is_current(p->census, gw_host_state(p->view->host));
    gw_buffer text = {0};
    gw_putf(&text, "The %sspans of %s", p->census->plain ? "de Bruijn " : "",
            p->census->exact ? "" : "a sample of ");
    gw_census_write_members(&text, p->census, current ? GW_OF_NOW : GW_OF_EARLIER);
    if (p->census->family.kind == GW_FAMILY_ALL) {
        gw_putf(&text, " of Gamma_%u", p->census->order);
    }
    const int32_t x = gw_draw_text(area, 0, 0, GW_ROLE_STRONG, text.data);
    gw_buffer_reset(&text);
    if (!current && area.width - x > 16 && p->census->family.kind != GW_FAMILY_TREES) {
        gw_put(&text, ": ");
        gw_write_vertices(&text, &p->census->family.walk, gw_walk_size(&p->census->family.walk),
                          (size_t)GW_MIN(area.width - x - 2, 60));
        gw_draw_text(area, x, 0, GW_ROLE_PLAIN, text.data);
    }
    gw_buffer_clear(&text);
}

static void draw_bars(const panes *p, gw_area area, int32_t pitch)
{
    const gw_census *const census = p->census;
    gw_list *const list = &p->state->spans;
    uint64_t tallest = 1;
    for (size_t i = 0; i < census->span_count; i++) {
        tallest = GW_MAX(tallest, census->spans[i].count);
    }
    gw_buffer text = {0};
    gw_census_write_heading(&text, census);
    gw_draw_text(gw_area_cut_top(&area, 1), 2, 0, GW_ROLE_MUTED, gw_buffer_text(&text));

    const size_t end = gw_list_fit(list, census->span_count, area.height);
    for (size_t i = list->top; i < end; i++) {
        const gw_span_count *const entry = &census->spans[i];
        const int32_t y = pitch * (int32_t)(i - list->top) + pitch - 1;
        const gw_role role = entry->span == p->current ? GW_ROLE_CHOSEN : GW_ROLE_PLAIN;
        gw_buffer_reset(&text);
        gw_put(&text, i == list->cursor ? "> " : "  ");
        gw_census_write_row(&text, census, i);
        const int32_t x =
            2 + gw_draw_text(area, 0, y, i == list->cursor ? GW_ROLE_CURSOR : role, text.data);
        const int32_t room = area.width - x - (int32_t)strlen(marker) - 3;
        if (room < 1) {
            gw_draw_text(area, x - 1, y, role, entry->span == p->current ? "<" : "");
            continue;
        }
        const int32_t length = (int32_t)((double)entry->count / (double)tallest * room + 0.5);
        gw_draw_across(area, x, y, GW_MAX(length, 1), role, length > 0 ? L'█' : L'▌');
        gw_draw_text(area, x + GW_MAX(length, 1) + 1, y, role,
                     entry->span == p->current ? marker : "");
    }
    gw_list_draw_marks(list, census->span_count, area);
    gw_buffer_clear(&text);
}

/* What stands under the bars. Where rows are short, it leaves out what the bars say already. */
static void write_remark(gw_buffer *out, const panes *p, bool brief)
{
    const gw_census *const census = p->census;
    if (!brief) {
        gw_note_greatest_span(out, census);
        gw_put_char(out, '.');
    } else if (census->plain) {
        gw_putf(out, "A de Bruijn sequence is the labels with one more 0: %u bits.",
                gw_gamma_size(census->order) + 1);
    } else {
        gw_putf(out, "%s heuristic, not a theorem, gives span %u a share of %s.",
                census->family.kind == GW_FAMILY_ALL ? "A" : "Among all cycles a",
                gw_census_greatest_span(census),
                gw_percent_of(gw_span_heuristic(census->order)).text);
    }
    if (!brief && !census->exact && p->current != 0 &&
        gw_census_count(census, (uint32_t)p->current) == 0) {
        gw_putf(out, " This cycle's span, %zu, is not in the sample.", p->current);
    }
}

/* Draws the bars and the remark at the top of the area, and cuts them off. `spared` rows are left,
 * as long as a few bars fit. */
static void draw_chart(const panes *p, gw_area *area, int32_t spared)
{
    const int32_t bars = (int32_t)GW_MIN(p->census->span_count, 999);
    gw_buffer remark = {0};
    write_remark(&remark, p, false);
    int32_t spare = area->height - spared - 1 - gw_rows_for(remark.data, area->width);
    const bool roomy = spare >= GW_MIN(bars, 2 * LEAST_BARS) + 2;
    if (!roomy) {
        gw_buffer_reset(&remark);
        write_remark(&remark, p, true);
        spare = area->height - spared - 1 - gw_rows_for(remark.data, area->width);
    }
    const int32_t gap = spare >= bars + 2;
    const int32_t pitch = spare >= 2 * bars + 8 ? 2 : 1;
    draw_bars(p, gw_area_cut_top(area, 1 + GW_MIN(pitch * bars, GW_MAX(spare, LEAST_BARS))), pitch);
    gw_area_cut_top(area, gw_draw_wrapped(*area, gap, GW_ROLE_PLAIN, remark.data) + gap);
    gw_buffer_clear(&remark);
}

/* The minimal polynomials behind the chosen bar, as far as there is room. */
static void draw_minpolys(const panes *p, gw_area area)
{
    const gw_census *const census = p->census;
    if (!gw_display_shows(&p->display, GW_PART_MINPOLY) || census->plain || area.height < 2 ||
        area.width < MINPOLY_COLUMNS) {
        return;
    }
    const int32_t digits = (int32_t)gw_digits(chosen_span(p)->count);
    gw_buffer text = {0};
    int32_t y = 0;
    for (size_t i = 0; i < census->minpoly_count; i++) {
        const gw_minpoly_count *const entry = &census->minpolys[i];
        if (gw_poly_degree(&entry->minpoly) == chosen_span(p)->span && ++y < area.height) {
            gw_buffer_reset(&text);
            gw_write_poly_within(&text, &entry->minpoly, (size_t)(area.width - digits - 2));
            gw_drawf(area, 0, y, GW_ROLE_PLAIN, "%*" PRIu64 "  %s", digits, entry->count,
                     text.data);
        }
    }
    const int32_t x = gw_draw_text(area, 0, 0, GW_ROLE_MUTED, y > 0 ? "by f of the labels" : "");
    if (y >= area.height) {
        gw_drawf(area, x, 0, GW_ROLE_MUTED, " (%d of %d)", area.height - 1, y);
    }
    gw_buffer_clear(&text);
}

static void draw_list(const panes *p, gw_area area)
{
    gw_list *const list = &p->state->cycles;
    const size_t row = p->state->spans.cursor;
    const size_t count = gw_census_listed(p->census, row);
    const bool labelled = gw_display_shows(&p->display, GW_PART_LABELS);
    gw_walk own = {0};
    if (p->current == chosen_span(p)->span) {
        gw_walk_copy(&own, &gw_host_walk_facts(p->view->host)->walk);
        gw_cycle_restart(&own, p->census->family.walk.start);
    }
    if (labelled && area.height > GW_MIN((int32_t)count, 4)) {
        gw_drawf(gw_area_cut_top(&area, 1), 3 + (int32_t)gw_digits(count), 0, GW_ROLE_MUTED,
                 "labels from %u", p->census->family.walk.start);
    }
    gw_walk cycle = {0};
    gw_buffer text = {0};
    const size_t end = gw_list_fit(list, count, area.height);
    for (size_t i = list->top; i < end; i++) {
        const int32_t y = (int32_t)(i - list->top);
        int32_t x =
            1 + gw_drawf(area, 0, y, i == list->cursor ? GW_ROLE_CURSOR : GW_ROLE_MUTED, "%c %*zu",
                         i == list->cursor ? '>' : ' ', (int32_t)gw_digits(count), i + 1);
        gw_census_cycle(&cycle, p->census, row, i);
        if (labelled) {
            gw_buffer_reset(&text);
            gw_write_bits_within(&text, &cycle.labels, (size_t)GW_MAX(area.width - x - 3, 9));
            x = 1 + gw_draw_labels(area, x, y, text.data, text.length);
        }
        if (gw_walk_equal(&cycle, &own)) {
            gw_draw_text(area, x, y, GW_ROLE_CHOSEN,
                         area.width - x > (int32_t)strlen(marker) ? marker : "<");
        }
    }
    gw_list_draw_marks(list, count, area);
    gw_buffer_clear(&text);
    gw_walk_clear(&cycle);
    gw_walk_clear(&own);
}

static gw_walk_facts *chosen_facts(const panes *p)
{
    gw_census_view *const state = p->state;
    gw_walk cycle = {0};
    gw_census_cycle(&cycle, p->census, state->spans.cursor, state->cycles.cursor);
    gw_state_reset(&state->chosen, p->census->order);
    gw_state_set_route(&state->chosen, &cycle);
    gw_walk_facts_update(&state->facts, &state->chosen);
    gw_walk_clear(&cycle);
    return &state->facts;
}

/* A line that says which cycle is chosen, of how many, and its f if that fits. */
static void draw_heading(const panes *p, gw_area area)
{
    const gw_span_count *const span = chosen_span(p);
    const size_t listed = gw_census_listed(p->census, p->state->spans.cursor);
    const bool wide = area.width >= 50;
    gw_buffer text = {0};
    gw_putf(&text, "Span %u: %s%zu of ", span->span, wide ? "cycle " : "",
            p->state->cycles.cursor + 1);
    if (listed < span->count) {
        gw_putf(&text, "the first %zu of ", listed);
    }
    gw_putf(&text, "%" PRIu64 "%s", span->count, p->census->exact || !wide ? "" : " drawn");
    const int32_t room = area.width - (int32_t)text.length - 28;
    if (room >= 25 && !p->census->plain && p->census->order <= MINPOLY_ORDER_MAX &&
        gw_display_shows(&p->display, GW_PART_MINPOLY)) {
        gw_buffer f = {0};
        gw_write_poly_within(&f, &gw_facts_minpolys(chosen_facts(p), NULL, NULL)->f, (size_t)room);
        if (f.length <= (size_t)room) {
            gw_putf(&text, "; its labels have f = %s", f.data);
        }
        gw_buffer_clear(&f);
    }
    gw_draw_rule(area, 0, text.data);
    gw_buffer_clear(&text);
}

static void draw_picture(const panes *p, gw_area area)
{
    const gw_walked walked = {
        .state = &p->state->chosen, .facts = chosen_facts(p), .display = p->display};
    gw_picture_walk(area, &walked, p->census->family.walk.start);
}

static int32_t list_columns(const panes *p)
{
    return (int32_t)GW_MIN(gw_gamma_size(p->census->order), 999) + LIST_MARGINS - 2;
}

/* The chart on top; under it the list, and beside that the picture or else the polynomials. */
static void draw_stacked(const panes *p, gw_area area, bool pictured)
{
    const int32_t list_rows = GW_MAX(LEAST_LIST_ROWS, area.height / 3);
    draw_chart(p, &area, pictured ? p->gamma.y + 1 : list_rows);
    draw_heading(p, gw_area_cut_top(&area, 1));
    if (!pictured) {
        const int32_t beside = area.width - list_columns(p) - 4;
        if (beside >= MINPOLY_COLUMNS) {
            draw_minpolys(p, gw_area_cut_right(&area, beside));
            gw_area_cut_right(&area, 2);
        }
        draw_list(p, area);
        return;
    }
    gw_area side = gw_area_cut_left(&area, GW_MIN(area.width - p->gamma.x, MINPOLY_COLUMNS + 8));
    gw_area_cut_right(&side, 1);
    if (side.width >= MINPOLY_COLUMNS && p->census->exact && !p->census->plain) {
        gw_area below = gw_area_cut_bottom(&side, side.height / 3);
        gw_area_cut_top(&below, 1);
        draw_minpolys(p, below);
    }
    draw_list(p, side);
    draw_picture(p, area);
}

/* For a low area: the picture takes its whole height, and the rest a column beside it. */
static void draw_beside(const panes *p, gw_area area)
{
    draw_picture(p, gw_area_cut_right(&area, p->gamma.x));
    gw_area_cut_right(&area, 1);
    draw_chart(p, &area, LEAST_LIST_ROWS);
    draw_heading(p, gw_area_cut_top(&area, 1));
    draw_list(p, area);
}

static void draw_panes(const panes *p, gw_area area)
{
    const int32_t beside = p->gamma.x > 0 ? area.width - p->gamma.x : 0;
    const int32_t chart_rows = 2 + (int32_t)GW_MIN(p->census->span_count, LEAST_BARS);
    gw_buffer heading = {0};
    gw_census_write_heading(&heading, p->census);
    const bool table_fits = beside >= (int32_t)heading.length + 5;
    gw_buffer_clear(&heading);
    if (!gw_census_view_lists(p->view) || area.height < chart_rows + 3) {
        draw_chart(p, &area, 0);
        draw_minpolys(p, area);
    } else if (beside >= list_columns(p) && area.height > chart_rows + p->gamma.y) {
        draw_stacked(p, area, true);
    } else if (beside >= list_columns(p) && table_fits && area.height >= p->gamma.y) {
        draw_beside(p, area);
    } else {
        draw_stacked(p, area, false);
    }
}

void gw_census_view_draw(gw_view *view, gw_area area)
{
    const gw_census *const census = gw_census_view_census(view);
    const uint32_t order = gw_host_order(view->host);
    area = gw_area_inside(area);
    if (census == NULL && view->host->session->census.order == order) {
        gw_draw_wrapped(area, 1, GW_ROLE_PLAIN,
                        "This census would give a hidden answer away: f chooses another.");
        return;
    }
    if (census == NULL) {
        gw_drawf(area, 0, 1, GW_ROLE_PLAIN, "No census of Gamma_%u yet%s.", order,
                 view->host->busy ? "" : ": press s to count");
        return;
    }
    const panes p = {.view = view,
                     .state = view->state,
                     .census = census,
                     .display = gw_host_display(view->host),
                     .current = gw_census_view_current_span(view, census->plain),
                     .gamma = gw_diagram_least(order)};
    gw_census_view_settle(view, census);
    draw_title(&p,
               gw_area_cut_top(&area, area.height > 2 * p.gamma.y + 4 && area.height > 22 ? 2 : 1));
    draw_panes(&p, area);
}
