#include "walk_menus.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/registers/construct.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/tui/views/host.h"

static void offer_stepping(gw_view *view, bool loaded)
{
    if (loaded && gw_host_front_view(view->host) == view) { /* a lesson has other uses for them */
        gw_note_add(&view->host->status, "Home rewinds, Space steps, p plays.");
    }
}

typedef struct {
    gw_greedy_rule rule;
    uint32_t start;
    bool closes;
} greedy_run;

/* Whether the menu may say beforehand which runs close. */
static bool tells_outcomes(gw_view *view)
{
    const gw_display display =
        gw_display_for_walk(gw_host_walk_facts(view->host), gw_host_display(view->host));
    return gw_display_shows(&display, GW_PART_DEAD_ENDS);
}

/* Both rules from the walk's start; then, if that may be told, each from the other starts that
 * work. Returns how many. */
static size_t list_greedy_runs(greedy_run *runs, gw_view *view)
{
    const uint32_t start = gw_host_state(view->host)->route.start;
    gw_vertices starts = {0};
    size_t count = 2;
    for (gw_greedy_rule rule = GW_PREFER_COMPLEMENT; rule <= GW_PREFER_DOUBLE; rule++) {
        runs[rule] = (greedy_run){rule, start, false};
        gw_greedy_starts(&starts, gw_host_order(view->host), rule);
        for (size_t i = 0; i < starts.count; i++) {
            const size_t place = starts.items[i] == start ? (size_t)rule : count++;
            runs[place] = (greedy_run){rule, starts.items[i], true};
        }
    }
    gw_numbers_clear(&starts);
    return tells_outcomes(view) ? count : 2;
}

/* Each of the two rules closes from at most 2n starts. */
enum { GREEDY_RUNS_MAX = 2 + 4 * GW_EXPLORER_ORDER_MAX };

static size_t count_greedy(gw_view *view)
{
    greedy_run runs[GREEDY_RUNS_MAX];
    return list_greedy_runs(runs, view);
}

static void label_greedy(gw_buffer *out, gw_view *view, uint32_t number)
{
    greedy_run runs[GREEDY_RUNS_MAX] = {0};
    list_greedy_runs(runs, view);
    const greedy_run run = runs[number - 1];
    gw_putf(out, "%-22s (%s first) from %u", gw_greedy_name(run.rule),
            gw_gamma_colour(gw_greedy_preference(run.rule)), run.start);
    if (tells_outcomes(view)) {
        gw_put(out, run.closes ? ": closes" : ": gets stuck");
    }
}

static void choose_greedy(gw_view *view, uint32_t number)
{
    greedy_run runs[GREEDY_RUNS_MAX] = {0};
    list_greedy_runs(runs, view);
    const greedy_run run = runs[number - 1];
    offer_stepping(view, gw_host_run(view->host, "greedy %s %u",
                                     run.rule == GW_PREFER_COMPLEMENT ? "complement" : "double",
                                     run.start));
}

const gw_menu gw_menu_greedy = {.title = "Run a greedy rule",
                                .first = 1,
                                .count = count_greedy,
                                .label = label_greedy,
                                .choose = choose_greedy};

static const gw_menu_item typed_cycles[] = {
    {"lfsr            the m-sequence of a primitive polynomial...", "construct lfsr ",
     "Type a primitive polynomial, such as x^4+x+1. Its degree is the order."},
    {"sequence        any bits, typed or pasted...", "sequence ",
     "Type or paste one period, such as 000100110101111."},
    {"generator       the walk of a polynomial g...", "generator ",
     "Type a polynomial, such as x^10+x^8+x^5+x+1 at n = 4."}};

static size_t count_constructions(gw_view *view)
{
    (void)view;
    return gw_construction_count() + GW_COUNT(typed_cycles);
}

static void label_construction(gw_buffer *out, gw_view *view, uint32_t number)
{
    (void)view;
    if (number <= gw_construction_count()) {
        gw_putf(out, "%-16s%s", gw_construction_name(number - 1),
                gw_construction_summary(number - 1));
    } else {
        gw_put(out, typed_cycles[number - 1 - gw_construction_count()].label);
    }
}

static void choose_construction(gw_view *view, uint32_t number)
{
    if (number <= gw_construction_count()) {
        offer_stepping(view,
                       gw_host_run(view->host, "construct %s", gw_construction_name(number - 1)));
    } else {
        gw_host_take_item(view->host, &typed_cycles[number - 1 - gw_construction_count()]);
    }
}

const gw_menu gw_menu_construct = {.title = "Load a cycle",
                                   .first = 1,
                                   .count = count_constructions,
                                   .label = label_construction,
                                   .choose = choose_construction};
