/* The commands that make a whole route at once. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/registers/construct.h"
#include "gammawalk/core/registers/lfsr.h"
#include "gammawalk/core/search/sample.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report_kept.h"

#include <strings.h>

static const char rule_names[] = "complement double"; /* in the order of gw_greedy_rule */

static void suggest_rules(gw_buffer *out, gw_session *session)
{
    (void)session;
    gw_put(out, rule_names);
}

/* Makes `walk` the route and reports it, if all went well so far. Clears it either way. */
static bool load_route(gw_call *call, bool ok, gw_walk *walk)
{
    if (ok) {
        gw_state_set_route(call->state, walk);
    }
    gw_walk_clear(walk);
    return ok && gw_report_walk(call->report);
}

static bool report_greedy_starts(gw_call *call, gw_greedy_rule rule)
{
    gw_vertices starts = {0};
    gw_greedy_starts(&starts, gw_call_order(call), rule);
    if (call->report->json != NULL) {
        gw_json_put_number(call->report->json, "order", gw_call_order(call));
        if (gw_json_key(call->report->json, "starts")) {
            gw_json_open_numbers(call->report->json);
            for (size_t i = 0; i < starts.count; i++) {
                gw_json_number(call->report->json, starts.items[i]);
            }
            gw_json_close_array(call->report->json);
        }
    } else {
        gw_buffer list = {0};
        for (size_t i = 0; i < starts.count; i++) {
            gw_note_add(&list, "%u", starts.items[i]);
        }
        gw_report_line(
            call->report, "%s closes a Hamiltonian cycle of Gamma_%u from %zu starts:\n%s",
            gw_greedy_name(rule), gw_call_order(call), starts.count, gw_buffer_text(&list));
        gw_buffer_clear(&list);
    }
    gw_numbers_clear(&starts);
    return true;
}

static bool run_greedy(gw_call *call)
{
    const bool all = gw_call_option(call, "--all") != NULL;
    size_t index = 0;
    uint32_t start = call->state->route.start;
    if (!gw_call_expect(call, 1, all ? 1 : 2) ||
        !gw_word_choose(&index, call->words.items[0], rule_names, "rule", call->error) ||
        (call->words.count == 2 && !gw_call_vertex(call, &start, call->words.items[1]))) {
        return false;
    }
    const gw_greedy_rule rule = (gw_greedy_rule)index;
    if (all) {
        call->shown = GW_SHOW_REPORT;
        return report_greedy_starts(call, rule);
    }
    gw_state_run_greedy(call->state, rule, start);
    const gw_walk *const walk = &gw_call_walk_facts(call)->walk;
    gw_buffer *const note = &call->report->note;
    if (gw_walk_is_hamiltonian(walk)) {
        gw_note_add(note, "%s from %u closes a Hamiltonian cycle.", gw_greedy_name(rule), start);
    } else {
        gw_note_add(note, "%s from %u is stuck at %u:", gw_greedy_name(rule), start,
                    gw_walk_end(walk));
        gw_note_short_cycle(note, walk);
    }
    return gw_report_walk(call->report);
}

const gw_command gw_command_greedy = {
    .name = "greedy",
    .arguments = "complement|double [V]",
    .summary = "run Algorithm 1 or 2",
    .details = "It starts at V, or at the start of the walk. It runs until it is stuck or the "
               "cycle closes."
               "\n  --all             list the starts that give a Hamiltonian cycle",
    .example = "greedy complement 1",
    .options = "--all",
    .run = run_greedy,
    .suggest = suggest_rules,
    .shows = GW_SHOW_WALK,
};

static bool run_finish(gw_call *call)
{
    gw_walk_facts *const facts = gw_call_walk_facts(call);
    if (!gw_call_expect(call, 0, 0) || !gw_facts_find_lost(facts, call->job, call->error)) {
        return false;
    }
    if (gw_walk_is_hamiltonian(&facts->walk)) {
        gw_note_add(&call->report->note, "The cycle is closed already.");
        return gw_report_walk(call->report);
    }
    if (gw_state_has_kept(call->state)) {
        return GW_REFUSE(call->error,
                         "no Hamiltonian cycle avoids the kept cycles: go on until the "
                         "walk is stuck, and keep that cycle too");
    }
    if (gw_facts_dead_end(facts)) {
        gw_buffer lost = {0};
        gw_write_vertex_set(&lost, gw_facts_lost(facts), 6);
        gw_put(&lost, " can no longer be reached: ");
        gw_phrase_way_back(&lost, &facts->walk);
        gw_error_set(call->error, GW_REFUSED, "this walk is a dead end, since %s",
                     gw_buffer_text(&lost));
        gw_buffer_clear(&lost);
        return false;
    }
    gw_walk walk = {0};
    gw_walk_copy(&walk, &facts->walk);
    gw_note_add(&call->report->note,
                "Finished at random: each cycle that extends the walk had the same chance.");
    return load_route(call, gw_sample_finish(&walk, gw_call_rng(call), call->job, call->error),
                      &walk);
}

const gw_command gw_command_finish = {
    .name = "finish",
    .arguments = "",
    .summary = "complete this walk at random",
    .details = "Every Hamiltonian cycle that extends the walk has the same chance.",
    .example = "finish",
    .options = "",
    .run = run_finish,
    .shows = GW_SHOW_WALK,
};

static bool run_random(gw_call *call)
{
    gw_walk walk = {.order = gw_call_order(call), .start = gw_gamma_size(gw_call_order(call))};
    gw_note_add(&call->report->note, "A random cycle: each of the 2^%u had the same chance.",
                gw_gamma_cycles_exponent(walk.order));
    return load_route(call,
                      gw_call_expect(call, 0, 0) &&
                          gw_sample_finish(&walk, gw_call_rng(call), call->job, call->error),
                      &walk);
}

const gw_command gw_command_random = {
    .name = "random",
    .arguments = "",
    .summary = "draw a Hamiltonian cycle at random",
    .details = "Every cycle has the same chance. --seed S makes the choice repeatable.",
    .example = "random",
    .options = "",
    .run = run_random,
    .shows = GW_SHOW_WALK,
};

static void note_generator(gw_call *call, const gw_poly *g, const gw_walk *walk, uint32_t stop)
{
    gw_note_add(&call->report->note, "g");
    if (gw_display_shows(&call->report->display, GW_PART_GENERATOR)) {
        gw_put(&call->report->note, " = ");
        gw_write_poly_within(&call->report->note, g, 60);
    }
    if (gw_walk_is_hamiltonian(walk)) {
        gw_putf(&call->report->note, " generates this cycle, from vertex %u.", walk->start);
        return;
    }
    gw_putf(&call->report->note, " generates no Hamiltonian cycle: after %u of %u vertices W_g ",
            gw_walk_size(walk), gw_gamma_size(walk->order));
    gw_putf(&call->report->note, stop == 0 ? "reaches %u." : "repeats %u.", stop);
    for (uint32_t order = GW_ORDER_MIN; order <= GW_ORDER_MAX; order++) {
        if (order != walk->order && gw_poly_degree(g) == gw_generator_degree(order)) {
            gw_note_add(&call->report->note,
                        "Its degree is that of a c_H at order %u: try that order.", order);
        }
    }
}

static bool run_generator(gw_call *call)
{
    gw_poly g = {0};
    gw_walk walk = {0};
    uint32_t stop = 0;
    const bool ok = gw_call_poly(call, &g, 0) &&
                    gw_walk_from_generator(&walk, &stop, gw_call_order(call), &g, call->error);
    if (ok) {
        note_generator(call, &g, &walk, stop);
        gw_state_set_generated(call->state, &walk, &g);
    }
    gw_bits_clear(&g);
    gw_walk_clear(&walk);
    return ok && gw_report_walk(call->report);
}

const gw_command gw_command_generator = {
    .name = "generator",
    .arguments = "POLY",
    .summary = "load the walk W_g of a polynomial",
    .details = "The walk stops before it would repeat a vertex or reach 0. For a list of "
               "coefficients, say in which order they stand." GW_HELP_POLY,
    .example = "generator x^10+x^8+x^5+x+1",
    .options = GW_READS_POLY,
    .run = run_generator,
    .shows = GW_SHOW_WALK,
};

static void suggest_constructions(gw_buffer *out, gw_session *session)
{
    (void)session;
    for (size_t i = 0; i < gw_construction_count(); i++) {
        gw_putf(out, "%s ", gw_construction_name(i));
    }
    gw_put(out, "lfsr");
}

static bool construct_lfsr(gw_call *call, gw_walk *walk)
{
    gw_poly p = {0};
    const bool ok = gw_call_lfsr(call, &p, 1) && gw_lfsr_cycle(walk, &p, call->error) &&
                    gw_call_adopt_order(call, walk->order, "this register");
    gw_note_add(&call->report->note, "The labels are the m-sequence of ");
    gw_write_poly_within(&call->report->note, &p, 200);
    gw_put_char(&call->report->note, '.');
    gw_bits_clear(&p);
    return ok;
}

static bool run_construct(gw_call *call)
{
    if (!gw_call_expect(call, 1, SIZE_MAX)) {
        return false;
    }
    const char *const given = call->words.items[0];
    gw_buffer names = {0};
    gw_walk walk = {0};
    size_t index = 0;
    suggest_constructions(&names, NULL);
    bool ok = gw_word_choose(&index, strcasecmp(given, "prefer-zero") == 0 ? "granddaddy" : given,
                             gw_buffer_text(&names), "construction", call->error);
    gw_buffer_clear(&names);
    if (ok && index == gw_construction_count()) {
        ok = construct_lfsr(call, &walk);
    } else if (ok) {
        ok = gw_call_expect(call, 1, 1) &&
             gw_construct(&walk, index, gw_call_order(call), call->job, call->error);
        gw_note_add(&call->report->note, "The labels are %s (%s), less one zero.",
                    gw_construction_name(index), gw_construction_summary(index));
    }
    return load_route(call, ok, &walk);
}

const gw_command gw_command_construct = {
    .name = "construct",
    .arguments = "NAME",
    .summary = "load a classic construction",
    .details = "'construct lfsr POLY' loads the m-sequence of a primitive polynomial." GW_HELP_RULE
               "\nThe names are:",
    .example = "construct granddaddy",
    .options = GW_READS_RULE,
    .run = run_construct,
    .suggest = suggest_constructions,
    .shows = GW_SHOW_WALK,
};
