#include "gammawalk/explore/report/report.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"

/* What a text report lists without --full. */
enum { CYCLES_LISTED = 20, PAIRS_LISTED = 40, MATRIX_SHOWN = 12 };

static bool put_cycles(gw_report *report, gw_psi_facts *facts)
{
    gw_json *const json = report->json;
    const gw_cycles *const cycles = gw_facts_cycles(facts, GW_NOW);
    gw_walk path = {0};
    gw_json_open_array(json);
    bool ok = true;
    for (size_t i = 0; ok && i < cycles->starts.count && json->out->failure == 0; i++) {
        ok = gw_facts_cycle_path(&path, facts, i, report->job, report->error);
        if (ok) {
            gw_report_vertices(json, &path, cycles->lengths.items[i]);
        }
    }
    gw_json_close_array(json);
    gw_walk_clear(&path);
    return ok;
}

static void put_pairs(gw_json *json, gw_psi_facts *facts)
{
    gw_json_open_array(json);
    for (uint32_t i = 0; i < gw_facts_pairs(facts)->count && json->out->failure == 0; i++) {
        const gw_pair pair = gw_facts_pair(facts, i);
        if (pair.joins) {
            gw_json_open_object(json);
            gw_json_put_text(json, "name", pair.name.text);
            gw_json_put_number(json, "r", pair.r);
            gw_json_put_number(json, "s", pair.s);
            gw_json_close_object(json);
        }
    }
    gw_json_close_array(json);
}

static bool put_keys(gw_report *report, gw_psi_facts *facts)
{
    gw_json *const json = report->json;
    gw_json_put_number(json, "order", facts->cover.order);
    if (gw_json_key(json, "cycles") && !put_cycles(report, facts)) {
        return false;
    }
    if (gw_json_key(json, "pairs")) {
        if (!gw_facts_find_pairs(facts, report->job, report->error)) {
            return false;
        }
        put_pairs(json, facts);
    }
    if (gw_json_key(json, "trees")) {
        if (!gw_facts_find_cycles(facts, GW_AS_SET, report->job, report->error)) {
            return false;
        }
        gw_json_count(json, gw_facts_trees(facts, GW_AS_SET));
    }
    if (gw_json_key(json, "trees_left")) {
        gw_json_count(json, gw_facts_trees(facts, GW_NOW));
    }
    return true;
}

static size_t listed(const gw_report *report, size_t usually)
{
    return report->output.options.full ? SIZE_MAX : usually;
}

static bool shows(const gw_report *report, gw_part part)
{
    return gw_display_shows(&report->display, part);
}

/* Ends a line, with an arrow if a lesson speaks of it. */
static void end_line(gw_report *report, bool marked)
{
    gw_put(report->out, marked ? "   <--\n" : "\n");
}

static void write_left_out(gw_report *report, size_t count, const char *noun)
{
    if (count > 0) {
        gw_put(report->out, "[...]   ");
        gw_put_counted(report->out, count, noun);
        gw_put_char(report->out, '\n');
        report->shortened = true;
    }
}

/* The labels and their minimal polynomial, as far as they are shown. */
static bool add_labels(gw_entries *entries, gw_report *report, const gw_bits *labels)
{
    const bool with_labels = shows(report, GW_PART_LABELS);
    const bool with_minpoly = shows(report, GW_PART_MINPOLY) &&
                              (report->extras || labels->length <= GW_AUTOMATIC_CYCLE_LENGTH);
    if (!with_labels && !with_minpoly) {
        return true;
    }
    gw_buffer *const value = gw_entries_add(entries, "", GW_ENTRY_PLAIN);
    gw_entries_mark(entries, GW_PART_LABELS | GW_PART_MINPOLY);
    if (with_labels) {
        gw_put(value, "labels ");
        gw_entries_put_bits(entries, value, labels, 0);
    }
    gw_poly minpoly = {0};
    const bool ok =
        !with_minpoly || gw_period_minpoly(&minpoly, labels, report->job, report->error);
    if (ok && with_minpoly) {
        gw_put(value, with_labels ? ", their minpoly " : "minpoly of the labels ");
        gw_entries_put_poly(entries, value, &minpoly, 0);
    }
    gw_bits_clear(&minpoly);
    return ok;
}

static bool write_cycle(gw_report *report, gw_psi_facts *facts, size_t index)
{
    gw_walk path = {0};
    if (!gw_facts_cycle_path(&path, facts, index, report->job, report->error)) {
        gw_walk_clear(&path);
        return false;
    }
    gw_entries entries = gw_report_new_entries(report);
    gw_buffer name = {0};
    gw_phrase_cycle_name(&name, facts, index, 20);
    entries.shortened |=
        !gw_write_vertices(gw_entries_add(&entries, gw_buffer_text(&name), GW_ENTRY_PLAIN), &path,
                           (uint32_t)path.labels.length, entries.width);
    const bool ok = add_labels(&entries, report, &path.labels);
    gw_report_entries(report, &entries);
    gw_buffer_clear(&name);
    gw_walk_clear(&path);
    return ok;
}

static bool write_pairs(gw_report *report, gw_psi_facts *facts)
{
    const uint32_t order = facts->cover.order;
    const int32_t width = 6 + 2 * (int32_t)gw_digits(gw_gamma_size(order)) + (int32_t)order / 5;
    gw_buffer cell = {0};
    size_t joining = 0;
    bool ok = true;
    gw_putf(report->out, "%-8s%-*s  %-9s %s", "pairs", width, "", "joins", "gives");
    end_line(report, report->display.marked_parts & GW_PART_PAIRS);
    for (uint32_t i = 0; ok && i < gw_facts_pairs(facts)->count && report->out->failure == 0; i++) {
        const uint32_t r = gw_facts_pairs(facts)->r[i];
        const uint32_t *const of = gw_facts_cycles(facts, GW_NOW)->of;
        ok = gw_job_step(report->job, "counting pairs", i, gw_facts_pairs(facts)->count,
                         report->error);
        if (!ok || of[r] == of[gw_gamma_size(order) - r] ||
            joining++ >= listed(report, PAIRS_LISTED)) {
            continue;
        }
        const gw_pair pair = gw_facts_pair(facts, i);
        gw_buffer_reset(&cell);
        gw_putf(&cell, "%s (%u,%u)", pair.name.text, pair.r, pair.s);
        gw_putf(report->out, "%8s%-*s  ", "", width, gw_buffer_text(&cell));
        gw_buffer_reset(&cell);
        gw_phrase_pair_place(&cell, facts, &pair);
        gw_putf(report->out, "%-9s ", gw_buffer_text(&cell));
        ok = gw_phrase_pair_effect(report->out, facts, &pair,
                                   shows(report, GW_PART_SPANS) &&
                                       (report->extras || order <= GW_AUTOMATIC_PAIR_SPAN_ORDER),
                                   report->job, report->error);
        end_line(report, report->display.pair == pair.r || report->display.pair == pair.s);
    }
    write_left_out(report, joining - GW_MIN(joining, listed(report, PAIRS_LISTED)), "more pair");
    gw_buffer_clear(&cell);
    return ok;
}

static void write_matrix(gw_report *report, gw_psi_facts *facts)
{
    const gw_matrix *const m = gw_facts_matrix(facts, gw_facts_graph_stage(facts));
    if (m == NULL || m->size > listed(report, MATRIX_SHOWN)) {
        return;
    }
    const int32_t width = (int32_t)gw_matrix_columns(m);
    for (size_t i = 0; i < m->size; i++) {
        gw_putf(report->out, "%-7s", i == 0 ? "M" : "");
        for (size_t k = 0; k < m->size; k++) {
            gw_putf(report->out, " %*d", width, gw_matrix_get(m, i, k));
        }
        end_line(report, i == 0 && (report->display.marked_parts & GW_PART_MATRIX));
    }
    gw_entries entries = gw_report_new_entries(report);
    gw_put(gw_entries_add(&entries, "", GW_ENTRY_PLAIN),
           "M counts the pairs at each cycle, and minus those between two cycles");
    gw_report_entries(report, &entries);
}

static bool write_text(gw_report *report, gw_psi_facts *facts)
{
    const size_t cycles = gw_facts_cycles(facts, GW_NOW)->starts.count;
    const size_t shown = GW_MIN(cycles, listed(report, CYCLES_LISTED));

    if (!gw_facts_find_cycles(facts, GW_AS_SET, report->job, report->error) ||
        (cycles > 1 && !gw_facts_find_pairs(facts, report->job, report->error))) {
        return false;
    }
    gw_putf(report->out, "Psi on Gamma_%u: ", facts->cover.order);
    gw_phrase_joins_left(report->out, facts);
    gw_put_char(report->out, '\n');
    if (cycles > 1) {
        for (size_t i = 0; i < shown; i++) {
            if (!write_cycle(report, facts, i)) {
                return false;
            }
        }
        write_left_out(report, cycles - shown, "more cycle");
        if (shows(report, GW_PART_PAIRS) && !write_pairs(report, facts)) {
            return false;
        }
        if (shows(report, GW_PART_MATRIX)) {
            write_matrix(report, facts);
        }
    }
    if (shows(report, GW_PART_TREES)) {
        gw_put(report->out, "trees   ");
        gw_phrase_trees(report->out, facts, listed(report, 60));
        end_line(report, report->display.marked_parts & GW_PART_TREES);
    }
    return true;
}

static bool write_psi(gw_report *report, bool always_with_walk)
{
    if (!gw_report_goes_ahead(report)) {
        return false;
    }
    if (report->json == NULL && !gw_report_wants_state(report)) {
        return true;
    }
    gw_psi_facts *const facts = gw_report_psi_facts(report);
    if (!gw_facts_find_cycles(facts, GW_NOW, report->job, report->error)) {
        return false;
    }
    const bool with_walk = always_with_walk || gw_facts_cycles(facts, GW_NOW)->starts.count == 1;
    if (report->json != NULL) {
        return put_keys(report, facts) && (!with_walk || gw_report_walk_keys(report));
    }
    return write_text(report, facts) && (!with_walk || gw_report_walk(report));
}

bool gw_report_psi(gw_report *report)
{
    return write_psi(report, false);
}

bool gw_report_state(gw_report *report)
{
    if (!gw_state_has_psi(report->state)) {
        return gw_report_walk(report);
    }
    return write_psi(report, report->json != NULL || report->state->route.length > 0);
}
