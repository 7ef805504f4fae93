/* What each menu offers, and the command that a choice becomes. */
#include "gammawalk/tui/widgets/menu.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/registers/construct.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/tui/views/view.h"
#include "gammawalk/tui/widgets/prompt.h"

static void offer_stepping(gw_ui *ui, bool loaded)
{
    if (loaded) {
        gw_note_add(&ui->status, "Home rewinds, Space steps, p plays.");
    }
}

static size_t count_orders(gw_ui *ui)
{
    (void)ui;
    return GW_EXPLORER_ORDER_MAX - GW_ORDER_MIN + 1;
}

static void label_order(gw_buffer *out, gw_ui *ui, uint32_t order)
{
    (void)ui;
    gw_putf(out, "%7u vertices, 2^%u cycles", gw_gamma_size(order), gw_gamma_half(order) - order);
}

static void choose_order(gw_ui *ui, uint32_t order)
{
    if (gw_ui_run(ui, "order %u", order) && ui->view == GW_VIEW_JOIN) {
        gw_view_switch(ui, GW_VIEW_JOIN);
    }
}

static uint32_t current_order(gw_ui *ui)
{
    return gw_ui_order(ui);
}

const gw_menu gw_menu_order = {"Start afresh at order n",
                               GW_ORDER_MIN,
                               count_orders,
                               label_order,
                               choose_order,
                               current_order};

static size_t count_vertices(gw_ui *ui)
{
    return gw_gamma_size(gw_ui_order(ui));
}

static void label_vertex(gw_buffer *out, gw_ui *ui, uint32_t vertex)
{
    gw_write_binary(out, vertex, gw_ui_order(ui));
    gw_put(out, vertex == count_vertices(ui) ? "  c_H is read from here" : "");
}

static void choose_start(gw_ui *ui, uint32_t vertex)
{
    gw_ui_run(ui, "start %u", vertex);
}

static uint32_t current_start(gw_ui *ui)
{
    return ui->session->state.route.start;
}

const gw_menu gw_menu_start = {
    "Begin a new walk at vertex", 1, count_vertices, label_vertex, choose_start, current_start};

const gw_menu gw_menu_vertex = {
    "Show the arcs of vertex", 1, count_vertices, label_vertex, gw_walk_look_at, current_start};

typedef struct {
    gw_greedy_rule rule;
    uint32_t start;
    bool closes;
} greedy_run;

/* Both rules from the walk's start, then each from the other starts that work. Returns how many. */
static size_t list_greedy_runs(greedy_run *runs, gw_ui *ui)
{
    gw_vertices starts = {0};
    size_t count = 2;
    for (gw_greedy_rule rule = GW_PREFER_COMPLEMENT; rule <= GW_PREFER_DOUBLE; rule++) {
        runs[rule] = (greedy_run){rule, current_start(ui), false};
        gw_greedy_starts(&starts, gw_ui_order(ui), rule);
        for (size_t i = 0; i < starts.count; i++) {
            const size_t place = starts.items[i] == current_start(ui) ? (size_t)rule : count++;
            runs[place] = (greedy_run){rule, starts.items[i], true};
        }
    }
    gw_numbers_clear(&starts);
    return count;
}

/* A rule has at most two good starts for each of n switches. */
enum { GREEDY_RUNS_MAX = 2 + 4 * GW_EXPLORER_ORDER_MAX };

static size_t count_greedy(gw_ui *ui)
{
    greedy_run runs[GREEDY_RUNS_MAX];
    return list_greedy_runs(runs, ui);
}

static void label_greedy(gw_buffer *out, gw_ui *ui, uint32_t number)
{
    greedy_run runs[GREEDY_RUNS_MAX] = {0};
    list_greedy_runs(runs, ui);
    const greedy_run run = runs[number - 1];
    gw_putf(out, "%-22s (%s first) from %u: %s", gw_greedy_name(run.rule),
            gw_gamma_colour(gw_greedy_preference(run.rule)), run.start,
            run.closes ? "closes" : "gets stuck");
}

static void choose_greedy(gw_ui *ui, uint32_t number)
{
    greedy_run runs[GREEDY_RUNS_MAX] = {0};
    list_greedy_runs(runs, ui);
    const greedy_run run = runs[number - 1];
    offer_stepping(ui, gw_ui_run(ui, "greedy %s %u",
                                 run.rule == GW_PREFER_COMPLEMENT ? "complement" : "double",
                                 run.start));
}

const gw_menu gw_menu_greedy = {"Run a greedy rule", 1,   count_greedy, label_greedy,
                                choose_greedy,       NULL};

/* An item that is a command, or the beginning of one to be finished at the prompt. */
typedef struct {
    const char *label;
    const char *command;
    const char *hint; /* NULL for a whole command */
} plain_item;

static void choose_plain(gw_ui *ui, const plain_item *item)
{
    if (item->hint == NULL) {
        gw_ui_run(ui, "%s", item->command);
    } else {
        gw_ui_say(ui, "%s", item->hint);
        gw_prompt_open(ui, item->command);
    }
}

static const plain_item typed_cycles[] = {
    {"lfsr            the m-sequence of a primitive polynomial...", "construct lfsr ",
     "Type a primitive polynomial, such as x^4+x+1. Its degree is the order."},
    {"sequence        any bits, typed or pasted...", "sequence ",
     "Type or paste one period, such as 000100110101111."},
    {"generator       the walk of a polynomial g...", "generator ",
     "Type a polynomial, such as x^10+x^8+x^5+x+1 at n = 4."}};

static size_t count_constructions(gw_ui *ui)
{
    (void)ui;
    return gw_construction_count() + GW_COUNT(typed_cycles);
}

static void label_construction(gw_buffer *out, gw_ui *ui, uint32_t number)
{
    (void)ui;
    if (number <= gw_construction_count()) {
        gw_putf(out, "%-16s%s", gw_construction_name(number - 1),
                gw_construction_summary(number - 1));
    } else {
        gw_put(out, typed_cycles[number - 1 - gw_construction_count()].label);
    }
}

static void choose_construction(gw_ui *ui, uint32_t number)
{
    if (number <= gw_construction_count()) {
        offer_stepping(ui, gw_ui_run(ui, "construct %s", gw_construction_name(number - 1)));
    } else {
        choose_plain(ui, &typed_cycles[number - 1 - gw_construction_count()]);
    }
}

const gw_menu gw_menu_construct = {
    "Load a cycle", 1, count_constructions, label_construction, choose_construction, NULL};

static const plain_item psi_sources[] = {
    {"Example 5 of the paper (n = 4)", "psi -n 4 --starts 6 4 14", NULL},
    {"Prefer Complement from random starts", "psi --random", NULL},
    {"Prefer Complement from starts that you choose...", "psi --starts ",
     "Type the starts, such as 6 4 14."},
    {"the cycles of an LFSR...", "psi --lfsr ",
     "Type a polynomial with constant term 1, such as x^4+1."},
    {"cycles that you type...", "psi ",
     "Type each cycle in brackets. Together they hold every vertex once."},
    {"the cycle of the Walk view, to cut and rejoin", "psi --route", NULL}};

static size_t count_psi(gw_ui *ui)
{
    (void)ui;
    return GW_COUNT(psi_sources);
}

static void label_psi(gw_buffer *out, gw_ui *ui, uint32_t number)
{
    (void)ui;
    gw_put(out, psi_sources[number - 1].label);
}

static void choose_psi(gw_ui *ui, uint32_t number)
{
    choose_plain(ui, &psi_sources[number - 1]);
}

const gw_menu gw_menu_psi = {"Take Psi from", 1, count_psi, label_psi, choose_psi, NULL};

static size_t count_paired(gw_ui *ui)
{
    return count_vertices(ui) - 1;
}

static void label_paired(gw_buffer *out, gw_ui *ui, uint32_t vertex)
{
    gw_putf(out, "paired with %zu", count_vertices(ui) - vertex);
}

static void choose_paired(gw_ui *ui, uint32_t vertex)
{
    gw_psi_facts *const facts = gw_ui_psi_facts(ui);
    if (facts != NULL) {
        gw_join_look_at(ui, gw_pairs_find(gw_facts_pairs(facts), vertex));
    }
}

const gw_menu gw_menu_pair = {
    "Go to the pair of vertex", 1, count_paired, label_paired, choose_paired, NULL};

static const plain_item censuses[] = {{"a sample of 100 cycles", "census --sample 100", NULL},
                                      {"a sample of 1000", "census --sample 1000", NULL},
                                      {"a sample of 10000", "census --sample 10000", NULL},
                                      {"a sample of 100000", "census --sample 100000", NULL},
                                      {"every cycle, exactly (up to n = 6)", "census", NULL}};

static size_t count_censuses(gw_ui *ui)
{
    (void)ui;
    return GW_COUNT(censuses);
}

static void label_census(gw_buffer *out, gw_ui *ui, uint32_t number)
{
    (void)ui;
    gw_put(out, censuses[number - 1].label);
}

static void choose_census(gw_ui *ui, uint32_t number)
{
    choose_plain(ui, &censuses[number - 1]);
}

const gw_menu gw_menu_sample = {"Count the spans of", 1,   count_censuses, label_census,
                                choose_census,        NULL};
