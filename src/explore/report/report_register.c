#include "gammawalk/explore/report/report_register.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report_stepping.h"
#include "gammawalk/text/write_register.h"

#include <inttypes.h>
#include <string.h>

enum { OTHER_READINGS_SHOWN = 5, LEAST_TAPS_BITS = 24 };

void gw_typed_register_clear(gw_typed_register *typed)
{
    gw_rule_clear(&typed->rule);
    gw_register_clear(&typed->reg);
    gw_words_clear(&typed->commands);
    gw_words_clear(&typed->meanings);
}

/* A copy of the register that has put out the bits to be shown. */
static bool run_copy(gw_register *out, gw_report *report, const gw_register_found *found)
{
    gw_register_copy(out, &found->running->reg);
    return gw_register_run(out, found->length, report->job, report->error);
}

static bool make_bits(gw_bits *out, gw_report *report, const gw_register_found *found)
{
    gw_register r = {0};
    const bool ok = run_copy(&r, report, found);
    gw_bits_slice(out, &r.bits, 0, ok ? found->length : 0);
    gw_register_clear(&r);
    return ok;
}

/* As a number whose top bit is the first. */
static void put_hex(gw_buffer *out, const gw_bits *state)
{
    uint64_t number = 0;
    for (size_t i = 0; i < state->length; i++) {
        number = 2 * number + gw_bits_get(state, i);
    }
    gw_putf(out, "0x%0*" PRIX64, (int32_t)(state->length + 3) / 4, number);
}

/* The first bits that a bare polynomial gives as the connection polynomial.
 * Writes nothing if they are the same bits. */
static void put_taps_reading(gw_buffer *out, const gw_register_found *found)
{
    const gw_typed_register *const typed = &found->typed;
    if (!typed->bare_polynomial || !gw_bits_get(&typed->reg.taps, 0)) {
        return;
    }
    const size_t count = GW_MAX(gw_register_cells(&typed->reg) + 16, LEAST_TAPS_BITS);
    gw_register own = {0};
    gw_register other = {0};
    gw_bits state = {0};
    gw_register_copy(&own, &found->running->reg);
    gw_register_copy(&other, &typed->reg);
    gw_register_state(&state, &typed->reg, 0);
    gw_poly_reciprocal(&other.taps, &other.taps);
    gw_register_load(&other, typed->reg.style, &state);
    gw_register_skip(&other, typed->skip, NULL, NULL);
    gw_register_run(&other, count, NULL, NULL);
    gw_register_run(&own, count, NULL, NULL);
    if (!gw_bits_equal(&own.bits, &other.bits)) {
        gw_write_bit_range(out, &other.bits, 0, count);
    }
    gw_register_clear(&own);
    gw_register_clear(&other);
    gw_bits_clear(&state);
}

/* The successive states as the key `states`, or with `hex` as `states_hex`. */
static bool put_states_key(gw_report *report, const gw_register_found *found, bool hex)
{
    gw_json *const json = report->json;
    if (!gw_json_key(json, hex ? "states_hex" : "states")) {
        return true;
    }
    gw_register r = {0};
    gw_bits state = {0};
    gw_buffer text = {0};
    const bool ok = run_copy(&r, report, found);
    gw_json_open_array(json);
    for (size_t tick = 0; ok && tick < found->length && gw_report_has_reader(report); tick++) {
        gw_register_state(&state, &r, tick);
        if (hex) {
            gw_buffer_reset(&text);
            put_hex(&text, &state);
            gw_json_text(json, text.data);
        } else {
            gw_json_bits(json, &state);
        }
    }
    gw_json_close_array(json);
    gw_register_clear(&r);
    gw_bits_clear(&state);
    gw_buffer_clear(&text);
    return ok;
}

static void put_readings_key(gw_json *json, const gw_typed_register *typed)
{
    gw_json_open_array(json);
    for (size_t i = 0; i < typed->commands.count; i++) {
        gw_json_open_object(json);
        gw_json_put_text(json, "command", typed->commands.items[i]);
        gw_json_put_text(json, "meaning", typed->meanings.items[i]);
        gw_json_close_object(json);
    }
    gw_json_close_array(json);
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

/* In JSON the line on --taps is a note. */
static void note_taps_reading(gw_report *report, const gw_register_found *found)
{
    gw_buffer bits = {0};
    put_taps_reading(&bits, found);
    if (bits.length > 0) {
        gw_putf(&report->warnings,
                "With --taps, as the connection polynomial, the bits begin %s.\n", bits.data);
    }
    gw_buffer_clear(&bits);
}

static bool put_keys(gw_report *report, const gw_register_found *found)
{
    static const char *const loaded[] = {[GW_LOADED_ROUTE] = "route", [GW_LOADED_PSI] = "psi"};
    gw_json *const json = report->json;
    const gw_register *const r = &found->running->reg;
    gw_json_put_number(json, "stages", gw_register_cells(r));
    gw_json_put_bool(json, "linear", gw_register_is_linear(r));
    put_period_keys(json, &found->orbit);
    gw_bits state = {0};
    gw_register_state(&state, &found->typed.reg, 0);
    gw_json_put_bits(json, "state", &state);
    gw_bits_clear(&state);
    bool ok = true;
    if (gw_json_key(json, "bits")) {
        gw_bits bits = {0};
        ok = make_bits(&bits, report, found);
        gw_json_bits(json, &bits);
        gw_bits_clear(&bits);
    }
    if (found->lists_states) {
        ok = ok && put_states_key(report, found, false) &&
             (!found->typed.hex || put_states_key(report, found, true));
    }
    if (found->typed.expected > 0 && gw_json_key(json, "readings")) {
        put_readings_key(json, &found->typed);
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
    if (json->only == NULL) {
        note_taps_reading(report, found);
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

static void put_state(gw_entries *entries, gw_buffer *value, const gw_register *r, bool hex)
{
    gw_bits state = {0};
    gw_register_state(&state, r, 0);
    gw_entries_put_bits(entries, value, &state, 0);
    if (hex) {
        gw_put(value, " = ");
        put_hex(value, &state);
    }
    gw_bits_clear(&state);
}

/* The entries are plain where they hold other digits than bits, which would be coloured as bits. */
static void add_states(gw_entries *entries, const gw_register_found *found)
{
    const gw_typed_register *const typed = &found->typed;
    const gw_entry_kind kind = typed->hex ? GW_ENTRY_PLAIN : GW_ENTRY_LABELS;
    gw_buffer *value = gw_entries_add(entries, "state", kind);
    put_state(entries, value, &typed->reg, typed->hex);
    gw_put(value, typed->reg.style.output_right ? ", with the output cell on the right" : "");
    if (typed->skip > 0) {
        value = gw_entries_add(entries, "skipped", GW_ENTRY_PLAIN);
        gw_put_counted(value, typed->skip, "bit");
        gw_put(value, ", up to the state ");
        put_state(entries, value, &found->running->reg, typed->hex);
    }
}

static void add_taps_reading(gw_entries *entries, const gw_register_found *found)
{
    gw_buffer bits = {0};
    put_taps_reading(&bits, found);
    if (bits.length > 0) {
        gw_putf(gw_entries_add(entries, "with --taps", GW_ENTRY_PLAIN),
                "%s... as the connection polynomial", bits.data);
    }
    gw_buffer_clear(&bits);
}

static bool write_states(gw_report *report, const gw_register_found *found)
{
    gw_buffer *const out = report->out;
    const size_t cells = gw_register_cells(&found->running->reg);
    const size_t first = found->typed.skip;
    const int32_t width = (int32_t)GW_MAX(gw_digits(first + found->length - 1), strlen("tick"));
    gw_register r = {0};
    gw_bits state = {0};
    const bool ok = run_copy(&r, report, found);
    gw_putf(out, "\n%*s  out  state\n", width, "tick");
    for (size_t tick = 0; ok && tick < found->length && gw_report_has_reader(report); tick++) {
        gw_register_state(&state, &r, tick);
        gw_putf(out, "%*zu  %3d%s", width, first + tick, gw_bits_get(&r.bits, tick),
                cells > 0 ? "  " : "");
        gw_write_bits(out, &state);
        if (found->typed.hex) {
            gw_put(out, "  ");
            put_hex(out, &state);
        }
        gw_put_char(out, '\n');
    }
    gw_register_clear(&r);
    gw_bits_clear(&state);
    return ok;
}

/* A command is never wrapped, so that it can be copied. */
static void write_readings(gw_report *report, const gw_typed_register *typed)
{
    const size_t count = typed->commands.count;
    const size_t shown =
        report->output.options.full ? count : GW_MIN(count, 1 + OTHER_READINGS_SHOWN);
    gw_putf(report->out, "\nWithout --expect, this reading is:\n  %s\n", typed->commands.items[0]);
    for (size_t i = 1; i < shown; i++) {
        gw_put_char(report->out, '\n');
        gw_report_line(report, "Another reading fits too. %s", typed->meanings.items[i]);
        gw_putf(report->out, "  %s\n", typed->commands.items[i]);
    }
    if (shown < count) {
        gw_putf(report->out, "\n--full lists all %zu readings that fit.\n", count);
    }
}

static bool write_text(gw_report *report, const gw_register_found *found)
{
    const gw_register *const r = &found->running->reg;
    gw_bits bits = {0};
    const bool ok = make_bits(&bits, report, found);
    if (ok) {
        gw_put(report->out, found->typed.expected > 0 && gw_report_wants_state(report) ? "\n" : "");
        gw_entries entries = gw_report_new_entries(report);
        gw_phrase_register(report->out, found->running, &report->display);
        gw_put_char(report->out, '\n');
        entries.shortened |= !gw_write_recurrence(gw_entries_add(&entries, "rule", GW_ENTRY_RESULT),
                                                  r, entries.width);
        if (gw_display_shows(&report->display, GW_PART_MINPOLY)) {
            add_polynomials(&entries, found);
        }
        add_states(&entries, found);
        if (found->orbit.period > 0) {
            put_period(gw_entries_add(&entries, "period", GW_ENTRY_RESULT), found);
        }
        gw_buffer *const value = gw_entries_add(&entries, "bits", GW_ENTRY_LABELS);
        gw_write_bits(value, &bits);
        gw_put(value, !found->length_is_asked && bits.length < found->orbit.period ? "..." : "");
        add_taps_reading(&entries, found);
        gw_report_entries(report, &entries);
    }
    if (ok && found->typed.expected > 0) {
        write_readings(report, &found->typed);
    }
    gw_bits_clear(&bits);
    return ok && (!found->lists_states || write_states(report, found));
}

/* Beside a view the note is all there is, so it begins with the rule and its period. */
static void sum_up(gw_report *report, const gw_register_found *found)
{
    enum { RULE_WIDTH = 60 };
    gw_buffer text = {0};
    gw_put(&text, "The rule is ");
    gw_write_recurrence(&text, &found->running->reg, RULE_WIDTH);
    if (found->orbit.period > 0) {
        gw_put(&text, ". Its period is ");
        put_period(&text, found);
    }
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
    } else if (gw_report_wants_state(report) ||
               (report->text &&
                (found->length_is_asked || found->lists_states || found->typed.expected > 0))) {
        ok = write_text(report, found);
        gw_put(report->out, found->loaded != GW_LOADED_NOTHING && !found->brief ? "\n" : "");
    } else if (found->running->kind == GW_RUNS_RULE) {
        sum_up(report, found);
    }
    if (report->json == NULL && found->brief) {
        return ok;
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
