#include "gammawalk/explore/report/report_register.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report_stepping.h"
#include "gammawalk/text/write_register.h"

#include <inttypes.h>

static bool make_bits(gw_bits *out, gw_report *report, const gw_register_found *found)
{
    gw_register r = {0};
    gw_register_copy(&r, &found->running->reg);
    const bool ok = gw_register_run(&r, found->length, report->job, report->error);
    gw_bits_slice(out, &r.bits, 0, ok ? found->length : 0);
    gw_register_clear(&r);
    return ok;
}

static void put_period_keys(gw_json *json, const gw_orbit *orbit)
{
    char period[24];
    snprintf(period, sizeof period, "%" PRIu64, orbit->period);
    if (orbit->period == 0) {
        gw_json_put_text(json, "maximal", NULL);
        gw_json_put_text(json, "period", NULL);
        return;
    }
    gw_json_put_bool(json, "maximal", orbit->maximal);
    gw_json_put_count(json, "period", period);
    gw_json_put_number(json, "tail", orbit->tail);
}

static bool put_keys(gw_report *report, const gw_register_found *found)
{
    static const char *const loaded[] = {[GW_LOADED_ROUTE] = "route", [GW_LOADED_PSI] = "psi"};
    gw_json *const json = report->json;
    const gw_register *const r = &found->running->reg;
    gw_json_put_number(json, "stages", gw_register_cells(r));
    gw_json_put_bool(json, "linear", gw_register_is_linear(r));
    put_period_keys(json, &found->orbit);
    gw_json_put_bits(json, "state", &r->bits);
    bool ok = true;
    if (gw_json_key(json, "bits")) {
        gw_bits bits = {0};
        ok = make_bits(&bits, report, found);
        gw_json_bits(json, &bits);
        gw_bits_clear(&bits);
    }
    if (gw_json_key(json, "recurrence")) {
        gw_json_rule(json, gw_write_recurrence, r);
    }
    if (gw_json_key(json, "feedback")) {
        gw_json_rule(json, gw_write_feedback, r);
    }
    if (gw_register_is_linear(r)) {
        gw_json_put_poly(json, "polynomial", &r->taps);
    }
    if (found->minpoly.length > 0 && found->loaded != GW_LOADED_ROUTE) {
        gw_json_put_poly(json, "minpoly", &found->minpoly);
        gw_json_put_number(json, "span", found->minpoly.length - 1);
    }
    gw_json_put_text(json, "loaded", loaded[found->loaded]);
    return ok;
}

static void put_period(gw_buffer *out, const gw_register_found *found)
{
    const gw_orbit *const orbit = &found->orbit;
    const size_t cells = gw_register_cells(&found->running->reg);
    gw_put_number(out, orbit->period);
    if (orbit->tail > 0) {
        gw_put(out, " (after the first ");
        gw_put_counted(out, orbit->tail, "bit");
        gw_put_char(out, ')');
    }
    if (orbit->maximal && orbit->period == 1 && cells > 1) {
        gw_putf(out, " from this state, but 2^%zu - 1 from any other: maximal", cells);
    } else if (orbit->maximal) {
        gw_putf(out, " = 2^%zu - 1: maximal", cells);
    } else if (cells < 64 && orbit->period == UINT64_C(1) << cells) {
        gw_putf(out, " = 2^%zu: it goes through every state", cells);
    } else {
        gw_putf(out, ", short of the maximal 2^%zu - 1", cells);
    }
}

static void add_polynomials(gw_entries *entries, const gw_register_found *found)
{
    const gw_register *const r = &found->running->reg;
    if (gw_register_is_linear(r)) {
        gw_poly connection = {0};
        gw_poly_reciprocal(&connection, &r->taps);
        gw_buffer *const value = gw_entries_add(entries, "characteristic", GW_ENTRY_PLAIN);
        gw_entries_put_poly(entries, value, &r->taps, 0);
        gw_put(value, found->orbit.maximal ? ", primitive" : "");
        gw_entries_put_poly(entries, gw_entries_add(entries, "connection", GW_ENTRY_PLAIN),
                            &connection, 0);
        gw_bits_clear(&connection);
    }
    if (found->minpoly.length > 0 && !gw_bits_equal(&found->minpoly, &r->taps)) {
        gw_buffer *const value = gw_entries_add(entries, "minimal", GW_ENTRY_PLAIN);
        gw_entries_put_poly(entries, value, &found->minpoly, 0);
        gw_put(value, ", for the bits from this state");
    }
}

static bool write_text(gw_report *report, const gw_register_found *found)
{
    const gw_register *const r = &found->running->reg;
    gw_bits bits = {0};
    const bool ok = make_bits(&bits, report, found);
    if (ok) {
        gw_entries entries = gw_report_new_entries(report);
        gw_phrase_register(report->out, found->running, &report->display);
        gw_put_char(report->out, '\n');
        entries.shortened |= !gw_write_recurrence(gw_entries_add(&entries, "rule", GW_ENTRY_RESULT),
                                                  r, entries.width);
        if (gw_display_shows(&report->display, GW_PART_MINPOLY)) {
            add_polynomials(&entries, found);
        }
        gw_entries_put_bits(&entries, gw_entries_add(&entries, "state", GW_ENTRY_LABELS), &r->bits,
                            0);
        if (found->orbit.period > 0) {
            put_period(gw_entries_add(&entries, "period", GW_ENTRY_RESULT), found);
        }
        gw_buffer *const value = gw_entries_add(&entries, "bits", GW_ENTRY_LABELS);
        gw_write_bits(value, &bits);
        gw_put(value, !found->length_is_asked && bits.length < found->orbit.period ? "..." : "");
        gw_report_entries(report, &entries);
    }
    gw_bits_clear(&bits);
    return ok;
}

/* Beside a view the note is all there is, so it begins with the rule and its period. */
static void sum_up(gw_report *report, const gw_register_found *found)
{
    enum { RULE_WIDTH = 60 };
    gw_buffer text = {0};
    gw_put(&text, "The rule is ");
    gw_write_recurrence(&text, &found->running->reg, RULE_WIDTH);
    gw_put(&text, ". Its period is ");
    put_period(&text, found);
    gw_put_char(&text, '.');
    if (report->note.length > 0) {
        gw_note_add(&text, "%s", gw_buffer_text(&report->note));
    }
    gw_buffer_reset(&report->note);
    gw_put(&report->note, gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

bool gw_report_register(gw_report *report, const gw_register_found *found)
{
    bool ok = true;
    if (report->json != NULL) {
        ok = put_keys(report, found);
    } else if (gw_report_wants_state(report) || (report->text && found->length_is_asked)) {
        ok = write_text(report, found);
        gw_put(report->out, found->loaded != GW_LOADED_NOTHING ? "\n" : "");
    } else if (found->running->kind == GW_RUNS_RULE) {
        sum_up(report, found);
    }
    /* The Psi report begins by numbering every vertex, which a key that is already out can spare.
     */
    if (report->json != NULL && report->json->only != NULL && report->json->found) {
        return ok && gw_report_goes_ahead(report);
    }
    return ok && (found->loaded == GW_LOADED_ROUTE ? gw_report_walk(report)
                  : found->loaded == GW_LOADED_PSI ? gw_report_psi(report)
                                                   : true);
}
