#include "export_figures.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/report_stepping.h"
#include "gammawalk/explore/state/algebra.h"
#include "gammawalk/text/figure/scenes.h"

#include <stdlib.h>

bool gw_export_graph(gw_figure *out, gw_call *call, gw_figure_options options)
{
    const gw_walk *const walk = &gw_call_walk_facts(call)->walk;
    if (gw_call_option(call, "--unmarked") != NULL) {
        const gw_walk none = {.order = walk->order, .start = gw_gamma_size(walk->order)};
        return gw_figure_of_walk(out, &none, options, call->error);
    }
    if (options.steps && walk->labels.length == 0) {
        return GW_REFUSE(call->error,
                         "--steps shows a walk arc by arc, and no arc is walked yet: %s",
                         gw_state_has_psi(call->state)
                             ? "'export tikz cycles FILE --steps' shows the joins of Psi"
                             : "walk first, as with 'greedy complement 1'");
    }
    return gw_figure_of_walk(out, walk, options, call->error);
}

/* Lists the flipped pairs in the order in which they were flipped, as far back as undo reaches.
 * Those of one command, or from before that, go by their letters. */
static void find_turns(gw_numbers *turns, const gw_call *call, const gw_pairs *pairs)
{
    const gw_psi *const psi = &call->state->psi;
    gw_history past = call->session->history; /* only read, so it is not cleared */
    gw_state earlier = {0};
    gw_numbers later = {0};
    for (uint32_t i = 0; i < pairs->count; i++) {
        if (gw_cover_is_flipped(&call->state->cover, &psi->cover, pairs->r[i])) {
            gw_numbers_push(turns, i);
        }
    }
    gw_state_copy(&earlier, &call->session->state);
    /* The turns from `open` on are settled. Each step back settles those that it takes away. */
    for (size_t open = turns->count;
         open > 1 && gw_history_earlier(&earlier, &past) && gw_psi_equal(&earlier.psi, psi);
         past.done--) {
        size_t kept = 0;
        later.count = 0;
        for (size_t i = 0; i < open; i++) {
            if (gw_cover_is_flipped(&earlier.cover, &psi->cover, pairs->r[turns->items[i]])) {
                turns->items[kept++] = turns->items[i];
            } else {
                gw_numbers_push(&later, turns->items[i]);
            }
        }
        for (size_t i = 0; i < later.count; i++) {
            turns->items[kept + i] = later.items[i];
        }
        open = kept;
    }
    gw_state_clear(&earlier);
    gw_numbers_clear(&later);
}

/* Psi as it is now. `needs_join` is NULL, or the reason why a pair must have been flipped; then
 * `turns` gets the flips in their order. */
static bool find_joining(gw_joining *out, gw_numbers *turns, gw_call *call, const char *needs_join)
{
    gw_psi_facts *const facts = gw_call_psi_facts(call);
    if (facts == NULL || !gw_facts_find_pairs(facts, call->job, call->error)) {
        return false;
    }
    if (needs_join != NULL) {
        find_turns(turns, call, gw_facts_pairs(facts));
        if (turns->count == 0) {
            return GW_REFUSE(call->error,
                             "%s, and none is made yet: join first, as with 'join --random'",
                             needs_join);
        }
    }
    *out = (gw_joining){&facts->psi, gw_facts_cycles(facts, GW_AS_SET), gw_facts_pairs(facts),
                        &facts->cover, turns};
    return true;
}

static bool build_joining(gw_figure *out, gw_call *call, gw_figure_options options, bool as_g_psi)
{
    gw_joining joining = {0};
    gw_numbers turns = {0};
    const bool ok =
        find_joining(&joining, &turns, call,
                     options.steps ? "--steps shows the joins one by one" : NULL) &&
        (as_g_psi ? gw_figure_of_psi : gw_figure_of_cycles)(out, &joining, options, call->error);
    gw_numbers_clear(&turns);
    return ok;
}

bool gw_export_cycles(gw_figure *out, gw_call *call, gw_figure_options options)
{
    return build_joining(out, call, options, false);
}

bool gw_export_psi(gw_figure *out, gw_call *call, gw_figure_options options)
{
    return build_joining(out, call, options, true);
}

bool gw_export_rings(gw_scene *out, gw_call *call, bool steps)
{
    gw_joining joining = {0};
    gw_numbers turns = {0};
    const bool ok = find_joining(&joining, &turns, call, "the rings show the last join");
    if (ok) {
        gw_scene_of_rings(out, &joining, turns.items[turns.count - 1], steps);
    }
    gw_numbers_clear(&turns);
    return ok;
}

/* Without steps, a scene shows where the moves `made` have led. The steps go there from the start.
 * If no move is made yet, they go through the moves `ahead`, as far as the limit. */
static bool choose_moves(gw_moves *out, gw_call *call, bool steps, size_t made, size_t ahead,
                         const char *move)
{
    *out = (gw_moves){steps ? 0 : made,
                      steps && made == 0 ? GW_MIN(ahead, GW_FIGURE_MOVES_MAX) : made};
    return gw_figure_check_moves(out->last - out->first, move, call->error);
}

/* Runs a register until its cells hold what they held before, as far as the limit on steps. */
static size_t ticks_until_repeat(gw_register *r)
{
    gw_register_run(r, GW_FIGURE_MOVES_MAX, NULL, NULL);
    for (size_t ticks = 1; ticks < GW_FIGURE_MOVES_MAX; ticks++) {
        for (size_t earlier = 0; earlier < ticks; earlier++) {
            if (gw_bits_same_run(&r->bits, earlier, ticks, gw_register_cells(r))) {
                return ticks;
            }
        }
    }
    return GW_FIGURE_MOVES_MAX;
}

bool gw_export_register(gw_scene *out, gw_call *call, bool steps)
{
    const gw_display whole = {0};
    gw_running running = {0};
    gw_moves ticks = {0};
    bool ok = gw_running_current(&running, call->session, gw_call_walk_facts(call), true, call->job,
                                 call->error) &&
              (running.kind != GW_RUNS_NOTHING ||
               GW_REFUSE(call->error, "there is no register to draw yet: 'finish' the walk, or "
                                      "give one, as in 'register x^4+x+1'"));
    if (ok) {
        const size_t made = gw_register_ticks(&running.reg);
        const size_t ahead = steps && made == 0 ? ticks_until_repeat(&running.reg) : 0;
        ok = choose_moves(&ticks, call, steps, made, ahead, "tick");
    }
    if (ok) {
        gw_phrase_register(&out->title, &running, &whole);
        gw_scene_of_register(out, &running.reg, &running.target,
                             gw_running_target_name(&running, &whole), ticks);
    }
    gw_running_clear(&running);
    return ok;
}

bool gw_export_circle(gw_scene *out, gw_call *call, bool steps)
{
    gw_circle circle = {0};
    gw_moves slides = {0};
    gw_circle_current(&circle, call->session, call->state, gw_call_walk_facts(call));
    const bool ok =
        (circle.bits.length > 0 ||
         GW_REFUSE(call->error, "the walk is not a cycle yet, so its labels make no circle: "
                                "'finish' it, or give bits, as in 'window 00010111'")) &&
        choose_moves(&slides, call, steps, (size_t)llabs(circle.slid), circle.bits.length - 1,
                     "move");
    if (ok) {
        gw_phrase_circle(&out->title, &circle, &(gw_display){0});
        gw_scene_of_circle(out, &circle.bits, circle.width, circle.slid < 0, slides);
    }
    gw_circle_clear(&circle);
    return ok;
}

bool gw_export_row(gw_scene *out, gw_call *call, bool steps)
{
    const gw_poly *const given = &call->state->given;
    gw_walk route = {0};
    gw_moves arcs = {0};
    gw_state_route(&route, call->state);
    const bool ok =
        (!steps || route.labels.length > 0 ||
         GW_REFUSE(call->error, "--steps moves the row arc by arc, and no arc is walked "
                                "yet: walk first, as with 'greedy complement 1'")) &&
        choose_moves(&arcs, call, steps, gw_call_walk_facts(call)->walk.labels.length,
                     route.labels.length, "arc");
    if (ok) {
        gw_scene_of_row(out, &route, given->length > 0 ? given : NULL, arcs);
    }
    gw_walk_clear(&route);
    return ok;
}

bool gw_export_components(gw_scene *out, gw_call *call, bool steps)
{
    (void)steps;
    if (!gw_components_exist(call->state, call->error)) {
        return false;
    }
    gw_components components = {0};
    gw_components_of_state(&components, call->state,
                           gw_trial_rule(call->session, gw_call_order(call)));
    gw_scene_of_components(out, &components);
    gw_components_clear(&components);
    return true;
}

bool gw_export_profile(gw_scene *out, gw_call *call, bool steps)
{
    gw_feed feed = {0};
    gw_moves read = {0};
    gw_feed_current(&feed, call->session, call->state, &gw_call_walk_facts(call)->walk);
    gw_bits_resize(&feed.bits, gw_feed_steps(&feed));
    const bool ok =
        (feed.length > 0 ||
         GW_REFUSE(call->error, "there are no bits to make a profile of: walk first, or give "
                                "some, as in 'massey 100111'")) &&
        choose_moves(&read, call, steps, feed.at, feed.bits.length, "bit");
    if (ok) {
        gw_scene_of_profile(out, &feed.bits, read);
    }
    if (ok && feed.bits.length < feed.length) {
        gw_putf(&call->report->warnings, "This profile has only the first %zu of the %zu bits.\n",
                feed.bits.length, feed.length);
    }
    gw_feed_clear(&feed);
    return ok;
}
