/* The Census view: what it counts, and its keys. */
#include "census.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/registers/sequence.h"
#include "gammawalk/explore/report/report_census.h"
#include "gammawalk/explore/state/families.h"

const gw_census *gw_census_view_census(const gw_view *view)
{
    const gw_census *const census = &view->host->session->census;
    const gw_display display = gw_host_display(view->host);
    return census->order == gw_host_order(view->host) && !gw_census_is_hidden(census, &display)
               ? census
               : NULL;
}

void gw_census_view_settle(gw_view *view, const gw_census *census)
{
    gw_census_view *const state = view->state;
    state->spans.cursor = GW_MIN(state->spans.cursor, census->span_count - 1);
    const size_t listed = gw_census_listed(census, state->spans.cursor);
    state->cycles.cursor = GW_MIN(state->cycles.cursor, GW_MAX(listed, 1) - 1);
}

bool gw_census_view_lists(gw_view *view)
{
    const gw_census *const census = gw_census_view_census(view);
    const gw_display display = gw_host_display(view->host);
    return census != NULL && gw_census_listed(census, 0) > 0 &&
           gw_display_shows(&display, GW_PART_SPANS);
}

size_t gw_census_view_current_span(gw_view *view, bool plain)
{
    gw_walk_facts *const facts = gw_host_walk_facts(view->host);
    const gw_display display = gw_host_display(view->host);
    size_t span = 0;
    if (!gw_walk_is_hamiltonian(&facts->walk) || !gw_display_shows(&display, GW_PART_SPANS)) {
        return 0;
    }
    if (plain) {
        gw_bits sequence = {0};
        gw_sequence_de_bruijn(&sequence, &facts->walk);
        gw_period_span(&span, &sequence, NULL, NULL);
        gw_bits_clear(&sequence);
    } else {
        gw_facts_span(&span, facts, NULL, NULL);
    }
    return span;
}

/* The family of the last census at this order, hidden or not, and whether that was plain. */
static gw_family_kind last_kind(const gw_view *view)
{
    const gw_census *const census = &view->host->session->census;
    return census->order == gw_host_order(view->host) ? census->family.kind : GW_FAMILY_ALL;
}

static bool last_was_plain(const gw_view *view)
{
    const gw_census *const census = &view->host->session->census;
    return census->order == gw_host_order(view->host) && census->plain;
}

static bool run_census(gw_view *view, gw_family_kind kind, bool plain, uint64_t draws)
{
    gw_buffer command = {0};
    gw_write_census_command(&command, kind, plain, draws);
    const bool ok = gw_host_run(view->host, "%s", gw_buffer_text(&command));
    gw_buffer_clear(&command);
    return ok;
}

/* Counts the family exactly if that is possible, and otherwise draws a sample that takes well under
 * a second. */
static bool count_or_sample(gw_view *view, gw_family_kind kind, bool plain)
{
    const uint32_t order = gw_host_order(view->host);
    gw_family family = {0};
    const bool exists = gw_state_family(&family, gw_host_state(view->host), kind, NULL);
    if (exists && kind == GW_FAMILY_TREES) {
        family.cycles = gw_facts_cycles(gw_host_psi_facts(view->host), GW_NOW);
    }
    const bool exact = !exists || gw_family_check(&family, NULL, NULL);
    gw_family_clear(&family);
    const uint64_t sample = order <= 12 ? 1000 : order <= 16 ? 100 : 20;
    return run_census(view, kind, plain, exact ? 0 : sample);
}

static void prepare(gw_view *view)
{
    gw_census_view *const state = view->state;
    const uint32_t order = gw_host_order(view->host);
    if (view->host->session->census.order == order || state->tried_order == order) {
        return;
    }
    state->tried_order = order;
    if (count_or_sample(view, GW_FAMILY_ALL, false)) {
        state->tried_order = 0;
    }
}

static void destroy(gw_view *view)
{
    gw_census_view *const state = view->state;
    gw_state_clear(&state->chosen);
    gw_walk_facts_clear(&state->facts);
}

static void hint(gw_buffer *out, gw_view *view)
{
    const gw_census *const census = gw_census_view_census(view);
    if (census == NULL) {
        return;
    }
    gw_put(out, gw_census_view_lists(view)
                    ? "Up and Down choose a span, Left and Right one of its cycles; Enter loads it."
                    : "Choose a span with Up and Down; Enter loads a cycle that has it.");
    if (!gw_census_is_current(census, gw_host_state(view->host))) {
        gw_put(out, " The state has changed since this census: f counts afresh.");
    } else if (!census->exact && gw_census_view_lists(view)) {
        gw_put(out, " In a sample they are the cycles drawn, and one may come twice.");
    }
}

static void load_cycle(gw_view *view)
{
    const gw_census_view *const state = view->state;
    const gw_census *const census = gw_census_view_census(view);
    if (census == NULL || gw_census_listed(census, 0) == 0) {
        return;
    }
    gw_census_view_settle(view, census);
    gw_walk cycle = {0};
    gw_buffer vertices = {0};
    gw_census_cycle(&cycle, census, state->spans.cursor, state->cycles.cursor);
    gw_write_vertices(&vertices, &cycle, gw_walk_size(&cycle), GW_WHOLE);
    if (gw_host_run(view->host, "walk %s", gw_buffer_text(&vertices)) &&
        view->host->status.length == 0 && gw_host_front_view(view->host) == view) {
        gw_host_say(view->host,
                    "That is now the current cycle: 1 shows it in Walk, and 3 its algebra.");
    }
    gw_buffer_clear(&vertices);
    gw_walk_clear(&cycle);
}

static void summarise(gw_buffer *out, gw_view *view)
{
    const bool plain = last_was_plain(view);
    const size_t span = gw_census_view_current_span(view, plain);
    if (span != 0) {
        gw_putf(out, plain ? "de Bruijn span %zu" : "this cycle: span %zu", span);
    }
}

static void move(gw_view *view, gw_motion motion)
{
    gw_census_view *const state = view->state;
    const size_t count = view->host->session->census.span_count;
    gw_list_fit(&state->spans, count, (int32_t)state->spans.rows);
    gw_list_move(&state->spans, count, motion);
    state->cycles.cursor = 0;
    gw_host_clear_status(view->host);
}

/* Past the last cycle of a span comes the first of the next, so one key goes round them all. */
static void turn_cycle(gw_view *view, uint32_t code)
{
    gw_census_view *const state = view->state;
    const gw_census *const census = gw_census_view_census(view);
    const size_t spans = census->span_count;
    gw_census_view_settle(view, census);
    if (code == GW_KEY_RIGHT || code == ']') {
        if (++state->cycles.cursor == gw_census_listed(census, state->spans.cursor)) {
            state->spans.cursor = (state->spans.cursor + 1) % spans;
            state->cycles.cursor = 0;
        }
    } else if (state->cycles.cursor-- == 0) {
        state->spans.cursor = (state->spans.cursor + spans - 1) % spans;
        state->cycles.cursor = gw_census_listed(census, state->spans.cursor) - 1;
    }
    gw_host_clear_status(view->host);
}

/* A new census is shown at its greatest span, unless the user is in the Lessons view. */
static bool take_request(gw_view *view, gw_request request)
{
    gw_census_view *const state = view->state;
    if (request != GW_WANT_CENSUS || gw_host_front_view(view->host)->kind == &gw_view_lessons) {
        return false;
    }
    state->spans.cursor = SIZE_MAX;
    state->cycles.cursor = 0;
    gw_host_clear_status(view->host); /* the chart says it */
    return true;
}

static const struct {
    const char *label;
    uint64_t draws;
} sizes[] = {{"a sample of 100 cycles", 100},
             {"a sample of 1000", 1000},
             {"a sample of 10000", 10000},
             {"a sample of 100000", 100000},
             {"every cycle, exactly", 0}};

static size_t count_sizes(gw_view *view)
{
    (void)view;
    return GW_COUNT(sizes);
}

static void label_size(gw_buffer *out, gw_view *view, uint32_t number)
{
    gw_put(out, sizes[number - 1].label);
    if (sizes[number - 1].draws == 0 && last_kind(view) == GW_FAMILY_ALL) {
        gw_putf(out, " (up to n = %d)", GW_ENUMERATE_ANY_ORDER_MAX);
    }
}

static void choose_size(gw_view *view, uint32_t number)
{
    run_census(view, last_kind(view), last_was_plain(view), sizes[number - 1].draws);
}

static const gw_menu sample_menu = {.title = "Count the spans of",
                                    .first = 1,
                                    .count = count_sizes,
                                    .label = label_size,
                                    .choose = choose_size};

static const struct {
    const char *label;
    gw_family_kind kind;
} families[] = {{"all Hamiltonian cycles", GW_FAMILY_ALL},
                {"the completions of this walk", GW_FAMILY_COMPLETIONS},
                {"the ways to finish joining Psi", GW_FAMILY_TREES},
                {"this cycle's neighbours: one split and one join away", GW_FAMILY_NEIGHBOURS}};

/* After the families comes an item that changes between the two kinds of span. */
static size_t count_families(gw_view *view)
{
    (void)view;
    return GW_COUNT(families) + 1;
}

static void label_family(gw_buffer *out, gw_view *view, uint32_t number)
{
    gw_put(out, number <= GW_COUNT(families) ? families[number - 1].label
                : last_was_plain(view)       ? "the same, by the spans of the labels"
                                             : "the same, by the spans of the de Bruijn sequences");
}

static void choose_family(gw_view *view, uint32_t number)
{
    if (number <= GW_COUNT(families)) {
        count_or_sample(view, families[number - 1].kind, last_was_plain(view));
    } else {
        count_or_sample(view, last_kind(view), !last_was_plain(view));
    }
}

static uint32_t current_family(gw_view *view)
{
    uint32_t number = 1;
    while (families[number - 1].kind != last_kind(view)) {
        number++;
    }
    return number;
}

static const gw_menu family_menu = {.title = "Take a census of",
                                    .first = 1,
                                    .count = count_families,
                                    .label = label_family,
                                    .choose = choose_family,
                                    .current = current_family};

static const gw_binding keys[] = {
    {GW_RANK_MAIN, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "choose a span", "Up/Down span",
     .act_on = gw_view_move_by_key},
    {GW_RANK_MAIN, ']', 0, "], Right", "the next cycle, and then those of the next span",
     "[/] cycle", .act_on = turn_cycle, .when = gw_census_view_lists},
    {GW_RANK_MAIN, '[', 0, "[, Left", "the cycle before", .act_on = turn_cycle,
     .when = gw_census_view_lists},
    {GW_RANK_MINOR, GW_KEY_RIGHT, .act_on = turn_cycle, .when = gw_census_view_lists},
    {GW_RANK_MINOR, GW_KEY_LEFT, .act_on = turn_cycle, .when = gw_census_view_lists},
    {GW_RANK_MAIN, GW_KEY_ENTER, 0, "Enter", "load the chosen cycle", "Enter load",
     .act = load_cycle},
    {GW_RANK_MAIN, 'f', 0, "f", "count another family, or the de Bruijn spans", "f family",
     .menu = &family_menu},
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
        "Under the bars are the cycles of the chosen span, by their labels, and the chosen cycle "
        "is "
        "drawn on Gamma_n where that fits: Gamma_5 needs a window of about 132x40. Of very many "
        "cycles the first are listed; ':find --span L --all' lists them all, in the same order. In "
        "a sample they are the cycles that were drawn.\n\n"
        "A family is the completions of this walk, the ways to finish joining Psi, or the "
        "neighbours of this cycle. Its census stays while you load its cycles, and the title then "
        "says that it is of an earlier state.\n\n"
        "The paper ends by asking how many cycles have the greatest span, 2^n - 2. The heuristic "
        "is a guess and no theorem: it lets each irreducible factor of F, of degree k, divide c_H "
        "independently with chance 2^-k.",
    .keys = keys,
    .state_size = sizeof(gw_census_view),
    .destroy = destroy,
    .hint = hint,
    .take_request = take_request,
    .prepare = prepare,
    .draw = gw_census_view_draw,
    .summarise = summarise,
    .move = move};
