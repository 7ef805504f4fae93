/* The Census view: a bar for each span, with the current cycle's marked. */
#include "gammawalk/tui/views/host.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/report_census.h"
#include "gammawalk/text/document/census_table.h"

#include <inttypes.h>
#include <string.h>

static const char marker[] = "< this cycle";

typedef struct {
    gw_list spans;
    uint32_t tried_order; /* so that a census that was stopped does not start again */
} census_state;

static const gw_census *census_of(const gw_view *view)
{
    return view->host->session->census.order == gw_host_order(view->host)
               ? &view->host->session->census
               : NULL;
}

static void prepare(gw_view *view)
{
    census_state *const state = view->state;
    const uint32_t order = gw_host_order(view->host);
    if (census_of(view) != NULL || state->tried_order == order) {
        return;
    }
    state->tried_order = order;
    /* A first sample takes well under a second. */
    const uint32_t sample = order <= 12 ? 1000 : order <= 16 ? 100 : 20;
    if (order <= GW_ENUMERATE_ANY_ORDER_MAX
            ? gw_host_run(view->host, "census")
            : gw_host_run(view->host, "census --sample %u", sample)) {
        state->tried_order = 0;
    }
}

/* The current cycle's span, or 0 if the walk is open or its span is hidden. */
static size_t current_span(gw_view *view)
{
    gw_walk_facts *const facts = gw_host_walk_facts(view->host);
    const gw_display display = gw_host_display(view->host);
    size_t span = 0;
    if (gw_walk_is_hamiltonian(&facts->walk) && gw_display_shows(&display, GW_PART_SPANS)) {
        gw_facts_span(&span, facts, NULL, NULL);
    }
    return span;
}

static void draw_bars(gw_view *view, gw_area area, const gw_census *census, int32_t pitch)
{
    census_state *const state = view->state;
    gw_list *const list = &state->spans;
    const size_t current = current_span(view);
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
        const gw_role role = entry->span == current ? GW_ROLE_CHOSEN : GW_ROLE_PLAIN;
        gw_buffer_reset(&text);
        gw_put(&text, i == list->cursor ? "> " : "  ");
        gw_census_write_row(&text, census, i);
        const int32_t x =
            2 + gw_draw_text(area, 0, y, i == list->cursor ? GW_ROLE_CURSOR : role, text.data);
        const int32_t room = GW_MAX(area.width - x - (int32_t)strlen(marker) - 3, 1);
        const int32_t length = (int32_t)((double)entry->count / (double)tallest * room + 0.5);
        gw_draw_across(area, x, y, GW_MAX(length, 1), role, length > 0 ? L'█' : L'▌');
        gw_draw_text(area, x + GW_MAX(length, 1) + 1, y, role,
                     entry->span == current ? marker : "");
    }
    gw_list_draw_marks(list, census->span_count, area);
    gw_buffer_clear(&text);
}

/* The minimal polynomials behind the chosen bar, as far as there is room. */
static void draw_minpolys(gw_view *view, gw_area area, const gw_census *census)
{
    census_state *const state = view->state;
    const uint32_t span = census->spans[state->spans.cursor].span;
    const int32_t digits = (int32_t)gw_digits(census->total);
    gw_buffer text = {0};
    int32_t y = 0;
    for (size_t i = 0; i < census->minpoly_count && area.height > 2; i++) {
        const gw_minpoly_count *const entry = &census->minpolys[i];
        if (gw_poly_degree(&entry->minpoly) == span && ++y < area.height) {
            gw_buffer_reset(&text);
            gw_write_poly_within(&text, &entry->minpoly, (size_t)(area.width - digits - 4));
            gw_drawf(area, 2, y, GW_ROLE_PLAIN, "%*" PRIu64 "  %s", digits, entry->count,
                     text.data);
        }
    }
    if (y > 0) {
        const int32_t x =
            gw_drawf(area, 0, 0, GW_ROLE_STRONG,
                     "Span %u: cycles by the minimal polynomial of their labels", span);
        if (y >= area.height) {
            gw_drawf(area, x, 0, GW_ROLE_MUTED, " (%d of %d)", area.height - 1, y);
        }
    }
    gw_buffer_clear(&text);
}

static void draw(gw_view *view, gw_area area)
{
    const gw_census *const census = census_of(view);
    area = gw_area_inside(area);
    if (census == NULL) {
        gw_drawf(area, 0, 1, GW_ROLE_PLAIN, "No census of Gamma_%u yet%s.",
                 gw_host_order(view->host), view->host->busy ? "" : ": press s to count");
        return;
    }
    gw_drawf(gw_area_cut_top(&area, area.height > 14 ? 2 : 1), 0, 0, GW_ROLE_STRONG,
             census->exact ? "The spans of all %" PRIu64 " Hamiltonian cycles of Gamma_%u"
                           : "The spans of a sample of %" PRIu64 " Hamiltonian cycles of Gamma_%u",
             census->total, census->order);
    gw_buffer text = {0};
    gw_note_greatest_span(&text, census);
    gw_put_char(&text, '.');
    const size_t current = current_span(view);
    if (current != 0 && gw_census_count(census, (uint32_t)current) == 0) {
        gw_putf(&text, " This cycle's span, %zu, is not in the sample.", current);
    }
    const int32_t room = area.height - gw_rows_for(text.data, area.width) - 1;
    const int32_t bars = (int32_t)GW_MIN(census->span_count, 999);
    const int32_t pitch = 2 * bars + 12 < room ? 2 : 1;
    draw_bars(view, gw_area_cut_top(&area, GW_MIN(pitch * bars + 1, room)), census, pitch);
    gw_area_cut_top(&area, gw_draw_wrapped(area, 1, GW_ROLE_PLAIN, text.data) + 1);
    const gw_display display = gw_host_display(view->host);
    if (gw_display_shows(&display, GW_PART_MINPOLY)) {
        draw_minpolys(view, area, census);
    }
    gw_buffer_clear(&text);
}

static void hint(gw_buffer *out, gw_view *view)
{
    (void)view;
    gw_put(out, "Choose a span with Up and Down; Enter loads a cycle whose labels have it.");
}

static void load_cycle(gw_view *view)
{
    census_state *const state = view->state;
    const gw_census *const census = census_of(view);
    if (census != NULL) {
        gw_host_run(view->host, "find --span %u",
                    census->spans[GW_MIN(state->spans.cursor, census->span_count - 1)].span);
    }
}

static void summarise(gw_buffer *out, gw_view *view)
{
    const size_t span = current_span(view);
    if (span != 0) {
        gw_putf(out, "this cycle: span %zu", span);
    }
}

static void move(gw_view *view, gw_motion motion)
{
    census_state *const state = view->state;
    const size_t count = view->host->session->census.span_count;
    gw_list_fit(&state->spans, count, (int32_t)state->spans.rows);
    gw_list_move(&state->spans, count, motion);
    gw_host_clear_status(view->host);
}

/* A new census is shown at its greatest span, unless the user is in the Lessons view. */
static bool take_request(gw_view *view, gw_request request)
{
    census_state *const state = view->state;
    if (request != GW_WANT_CENSUS || gw_host_front_view(view->host)->kind == &gw_view_lessons) {
        return false;
    }
    state->spans.cursor = SIZE_MAX;
    gw_host_clear_status(view->host); /* the chart says it */
    return true;
}

static const gw_menu_item censuses[] = {{"a sample of 100 cycles", "census --sample 100", NULL},
                                        {"a sample of 1000", "census --sample 1000", NULL},
                                        {"a sample of 10000", "census --sample 10000", NULL},
                                        {"a sample of 100000", "census --sample 100000", NULL},
                                        {"every cycle, exactly (up to n = 6)", "census", NULL}};

static const gw_menu sample_menu = {
    .title = "Count the spans of", .items = censuses, .item_count = GW_COUNT(censuses)};

static const gw_binding keys[] = {
    {GW_RANK_MAIN, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "choose a span", "Up/Down span",
     .act_on = gw_view_move_by_key},
    {GW_RANK_MAIN, GW_KEY_ENTER, 0, "Enter", "load a cycle of that span", "Enter load",
     .act = load_cycle},
    {GW_RANK_MAIN, 's', 0, "s", "count again: a sample, or exactly", "s sample",
     .menu = &sample_menu},
    {GW_RANK_MINOR, 'R', 0, "R", "a random Hamiltonian cycle", "R random", .command = "random"},
    {GW_KEYS_TO_EITHER_END},
    {0}};

const gw_view_kind gw_view_census = {
    .name = "Census",
    .guide =
        "The span of a cycle is the degree of its labels' minimal polynomial. Each bar counts the "
        "Hamiltonian cycles of one span: all of them up to n = 6, as in Table 1, and beyond that a "
        "uniform sample, with an interval that holds the true share 95 times in 100.\n\n"
        "The paper ends by asking how many cycles have the greatest span, 2^n - 2. The heuristic "
        "is a guess and no theorem: it lets each irreducible factor of F, of degree k, divide c_H "
        "independently with chance 2^-k.",
    .keys = keys,
    .state_size = sizeof(census_state),
    .hint = hint,
    .take_request = take_request,
    .prepare = prepare,
    .draw = draw,
    .summarise = summarise,
    .move = move};
