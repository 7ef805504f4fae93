#include "gammawalk/explore/report/report.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/report_kept.h"

static bool put_closed_keys(gw_report *report, gw_walk_facts *facts)
{
    gw_json *const json = report->json;
    const struct {
        const char *key;
        const gw_poly *value;
    } polys[] = {{"gcd", &facts->minpolys.d},
                 {"minpoly", &facts->minpolys.f},
                 {"series_minpoly", &facts->minpolys.f_star}};
    for (size_t i = 0; i < GW_COUNT(polys); i++) {
        if (gw_json_key(json, polys[i].key)) {
            if (gw_facts_minpolys(facts, report->job, report->error) == NULL) {
                return false;
            }
            gw_json_poly(json, polys[i].value);
        }
    }
    if (gw_json_key(json, "span")) {
        size_t span = 0;
        if (!gw_facts_span(&span, facts, report->job, report->error)) {
            return false;
        }
        gw_json_number(json, span);
    }
    if (gw_json_key(json, "series")) {
        gw_bits series = {0};
        gw_cycle_series(&series, &facts->walk);
        gw_json_bits(json, &series);
        gw_bits_clear(&series);
    }
    return true;
}

bool gw_report_walk_keys(gw_report *report)
{
    gw_json *const json = report->json;
    gw_walk_facts *const facts = gw_report_walk_facts(report);
    const gw_walk *const walk = &facts->walk;
    if (gw_json_key(json, "walk")) {
        gw_report_vertices(json, walk, gw_walk_size(walk));
    }
    gw_json_put_bits(json, "labels", &walk->labels);
    gw_json_put_bool(json, "hamiltonian", gw_walk_is_hamiltonian(walk));
    if (gw_json_key(json, "generator")) {
        gw_json_partial(json, gw_facts_canonical(facts));
    }
    if (gw_json_key(json, "g")) {
        gw_json_partial(json, gw_facts_g(facts));
    }
    if (gw_walk_is_hamiltonian(walk)) {
        return put_closed_keys(report, facts);
    }
    if (gw_json_key(json, "dead_end")) {
        if (!gw_facts_find_lost(facts, report->job, report->error)) {
            return false;
        }
        gw_json_bool(json, gw_facts_dead_end(facts));
    }
    if (gw_json_key(json, "completions")) {
        if (!gw_facts_find_completions(facts, report->job, report->error)) {
            return false;
        }
        gw_json_count(json, gw_facts_completions(facts));
    }
    gw_json_put_number(json, "ahead", report->state->route.length - report->state->route.position);
    return gw_report_kept_key(report);
}

static void write_heading(gw_report *report, gw_walk_facts *facts)
{
    const gw_walk *const walk = &facts->walk;
    const uint32_t size = gw_gamma_size(walk->order);
    if (gw_walk_is_hamiltonian(walk)) {
        gw_putf(report->out, "Gamma_%u: a Hamiltonian cycle, through all %u vertices\n",
                walk->order, size);
        return;
    }
    gw_putf(report->out, "Gamma_%u: %u of %u vertices, %sat ", walk->order, gw_walk_size(walk),
            size, gw_facts_stuck(facts) ? "stuck " : "");
    gw_phrase_vertex(report->out, walk->order, gw_walk_end(walk), &report->display, 32);
    gw_put_char(report->out, '\n');
}

static void add_offer(gw_entries *entries, const gw_offer *offer, bool label)
{
    gw_buffer beyond = {0};
    gw_phrase_offer(&beyond, offer, &entries->display, GW_WHOLE);
    if (offer->status == GW_ARC_OPEN && offer->completions == NULL && beyond.length > 0) {
        gw_put(&beyond, "; too many cycles lie beyond it to count them");
    }
    const uint32_t parts = (offer->status == GW_ARC_DEAD_END ? GW_PART_DEAD_ENDS
                            : offer->status == GW_ARC_OPEN   ? GW_PART_COUNTS
                                                             : 0);
    gw_buffer *const value =
        gw_entries_add_part(entries, GW_PART_ARCS, gw_gamma_colour(label), GW_ENTRY_PLAIN);
    gw_entries_mark(entries, parts);
    if (offer->to != 0) {
        gw_putf(value, "to %u%s", offer->to, beyond.length > 0 ? ": " : "");
    }
    gw_put(value, gw_buffer_text(&beyond));
    gw_buffer_clear(&beyond);
}

/* In words, the vertices and arcs that the picture would mark. */
static void add_marks(gw_entries *entries)
{
    const gw_display *const display = &entries->display;
    gw_buffer *const value = gw_entries_add(entries, "look at", GW_ENTRY_PLAIN);
    for (const gw_marked *m = display->marks; m < display->marks + display->mark_count; m++) {
        gw_putf(value, "%s%s %u", m > display->marks ? ", " : "", m->to == 0 ? "vertex" : "arc",
                m->from);
        if (m->to != 0) {
            gw_putf(value, " -> %u", m->to);
        }
    }
}

bool gw_report_walk(gw_report *report)
{
    if (!gw_report_goes_ahead(report)) {
        return false;
    }
    if (report->json != NULL) {
        gw_json_put_number(report->json, "order", gw_report_order(report));
        return gw_report_walk_keys(report);
    }
    if (!gw_report_wants_state(report)) {
        return true;
    }
    gw_walk_facts *const facts = gw_report_walk_facts(report);
    gw_entries entries = gw_report_new_entries(report);
    const bool ok = gw_facts_find_offers(facts, report->job, report->error) &&
                    gw_entries_of_walk(&entries, facts, report->state, report->error);
    if (ok) {
        if (!gw_walk_is_hamiltonian(&facts->walk)) {
            add_offer(&entries, gw_facts_offer(facts, GW_BLUE), GW_BLUE);
            add_offer(&entries, gw_facts_offer(facts, GW_RED), GW_RED);
        }
        if (gw_facts_stuck(facts)) {
            gw_putf(gw_entries_add(&entries, "stuck", GW_ENTRY_RESULT),
                    "%u -> %u closes a short cycle; 'keep V' keeps it, and goes on from V",
                    gw_walk_end(&facts->walk), facts->walk.start);
        }
        if (report->display.mark_count > 0) {
            add_marks(&entries);
        }
        write_heading(report, facts);
        gw_report_entries(report, &entries);
    }
    gw_entries_clear(&entries);
    return ok;
}
