#include "gammawalk/explore/report/report_census.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report.h"
#include "gammawalk/explore/state/families.h"
#include "gammawalk/text/document/census_table.h"
#include "gammawalk/text/document/notation.h"
#include "gammawalk/text/wrap.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Up to FEW polynomials are all listed, which takes in n = 5; of more, the COMMONEST. */
enum { FEW = 24, COMMONEST = 10, BAR_MAX = 40 };

static void put_interval(gw_json *json, const gw_census *census, uint64_t count)
{
    const gw_interval interval = gw_census_interval(count, census->total);
    gw_json_open_numbers(json);
    gw_json_real(json, interval.low);
    gw_json_real(json, interval.high);
    gw_json_close_array(json);
}

/* An object with each span's count, or with the interval for its share. */
static void put_spans(gw_json *json, const gw_census *census, bool intervals)
{
    gw_json_open_object(json);
    for (size_t i = 0; i < census->span_count; i++) {
        if (!gw_json_number_key(json, census->spans[i].span)) {
            continue;
        }
        if (intervals) {
            put_interval(json, census, census->spans[i].count);
        } else {
            gw_json_number(json, census->spans[i].count);
        }
    }
    gw_json_close_object(json);
}

static void put_minpolys(gw_json *json, const gw_census *census)
{
    gw_json_open_object(json);
    for (size_t i = 0; i < census->minpoly_count; i++) {
        if (gw_json_poly_key(json, &census->minpolys[i].minpoly)) {
            gw_json_number(json, census->minpolys[i].count);
        }
    }
    gw_json_close_object(json);
}

static void write_family_name(gw_buffer *out, gw_family_kind kind)
{
    const char *name = gw_family_names;
    for (gw_family_kind before = 0; before < kind; before++) {
        name += strcspn(name, " ") + 1;
    }
    gw_put_bytes(out, name, strcspn(name, " "));
}

void gw_write_census_command(gw_buffer *out, gw_family_kind kind, bool plain, uint64_t draws)
{
    gw_put(out, "census");
    if (kind != GW_FAMILY_ALL) {
        gw_put(out, " --of ");
        write_family_name(out, kind);
    }
    gw_put(out, plain ? " --plain" : "");
    if (draws > 0) {
        gw_putf(out, " --sample %" PRIu64, draws);
    }
}

static void put_census(gw_json *json, const gw_census *census)
{
    const uint64_t greatest = gw_census_greatest(census);
    gw_json_put_number(json, "order", census->order);
    if (census->family.kind != GW_FAMILY_ALL) {
        gw_buffer name = {0};
        write_family_name(&name, census->family.kind);
        gw_json_put_text(json, "of", gw_buffer_text(&name));
        gw_buffer_clear(&name);
    }
    if (census->plain) {
        gw_json_put_bool(json, "plain", true);
    }
    gw_json_put_bool(json, "exact", census->exact);
    gw_json_put_number(json, "total", census->total);
    if (gw_json_key(json, "spans")) {
        put_spans(json, census, false);
    }
    gw_json_put_number(json, "greatest_span", gw_census_greatest_span(census));
    if (census->total > 0) {
        gw_json_put_real(json, "greatest_share", gw_census_share(census, greatest));
    } else {
        gw_json_put_text(json, "greatest_share", NULL);
    }
    if (!census->plain) {
        gw_json_put_real(json, "heuristic_share", gw_span_heuristic(census->order));
    }
    if (census->exact) {
        if (gw_json_key(json, "minpolys")) {
            put_minpolys(json, census);
        }
        return;
    }
    if (census->total == 0) {
        gw_json_put_text(json, "greatest_interval", NULL);
    } else if (gw_json_key(json, "greatest_interval")) {
        put_interval(json, census, greatest);
    }
    if (gw_json_key(json, "intervals")) {
        put_spans(json, census, true);
    }
}

static void write_spans(gw_report *report, const gw_census *census)
{
    uint64_t most = 1;
    for (size_t i = 0; i < census->span_count; i++) {
        most = GW_MAX(most, census->spans[i].count);
    }
    gw_put_char(report->out, '\n');
    gw_census_write_heading(report->out, census);
    gw_put_char(report->out, '\n');
    gw_buffer row = {0};
    for (size_t i = 0; i < census->span_count; i++) {
        const uint64_t count = census->spans[i].count;
        gw_buffer_reset(&row);
        gw_census_write_row(&row, census, i);
        gw_put(&row, "  ");
        const size_t room = gw_report_width(report) - GW_MIN(gw_report_width(report), row.length);
        const size_t bar = (size_t)((GW_MIN(room, BAR_MAX) * count + most / 2) / most);
        gw_put_repeated(&row, bar > 0 ? "#" : ".", GW_MAX(bar, 1));
        gw_putf(report->out, "%s\n", gw_buffer_text(&row));
    }
    gw_buffer_clear(&row);
}

static int commoner_first(const void *left, const void *right)
{
    const gw_minpoly_count *const a = left;
    const gw_minpoly_count *const b = right;
    return a->count != b->count ? (a->count < b->count) - (a->count > b->count)
                                : gw_poly_compare(&a->minpoly, &b->minpoly);
}

/* Most are F over a short divisor, and far easier to read that way. */
static void write_minpoly(gw_buffer *out, const gw_options *options, uint32_t order,
                          const gw_poly *f)
{
    gw_poly d = {0};
    gw_poly_all_ones(&d, gw_gamma_size(order));
    gw_poly_divrem(&d, NULL, &d, f);
    if (options->has_poly || d.length >= f->length) {
        gw_write_poly(out, f, options->has_poly ? options->poly : GW_POLY_TERMS);
    } else if (gw_poly_is_one(&d)) {
        gw_put(out, "F");
    } else {
        gw_put(out, "F/(");
        gw_write_poly(out, &d, GW_POLY_TERMS);
        gw_put_char(out, ')');
    }
    gw_bits_clear(&d);
}

static void write_minpolys(gw_report *report, const gw_census *census)
{
    const size_t count = census->minpoly_count;
    const size_t shown = count <= FEW || report->output.options.full ? count : COMMONEST;
    gw_minpoly_count *const sorted = gw_alloc(count, sizeof *sorted);
    memcpy(sorted, census->minpolys, count * sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, commoner_first);
    gw_report_line(report, "\nTheir labels have %zu minimal %s of F = x^%u + ... + 1.%s", count,
                   count > 1 ? "polynomials f, divisors" : "polynomial f, a divisor",
                   gw_span_greatest(census->order),
                   shown < count ? "\nThese are the commonest; --full lists them all." : "");
    gw_putf(report->out, "\nspan  %*s  f\n", gw_census_count_columns(census), "cycles");
    gw_buffer poly = {0};
    for (size_t i = 0; i < shown; i++) {
        gw_putf(report->out, "%4zu  %*" PRIu64 "  ", sorted[i].minpoly.length - 1,
                gw_census_count_columns(census), sorted[i].count);
        gw_buffer_reset(&poly);
        write_minpoly(&poly, &report->output.options, census->order, &sorted[i].minpoly);
        gw_put_wrapped(report->out, gw_buffer_text(&poly),
                       strlen("span    ") + (size_t)gw_census_count_columns(census),
                       report->output.width);
    }
    gw_buffer_clear(&poly);
    gw_free(sorted);
}

void gw_note_greatest_span(gw_buffer *out, const gw_census *census)
{
    const uint64_t count = gw_census_greatest(census);
    gw_note_add(out,
                "The greatest span, 2^n - %d = %u, occurs in %" PRIu64 " of %s%" PRIu64
                " cycle%s%s: %s",
                2 - census->plain, gw_census_greatest_span(census), count,
                census->exact ? "the " : "", census->total, census->total > 1 ? "s" : "",
                census->exact ? "" : " drawn", gw_percent_of(gw_census_share(census, count)).text);
    if (!census->exact) {
        const gw_interval interval = gw_census_interval(count, census->total);
        gw_putf(out, " (95%% interval %s to %s)", gw_percent_of(interval.low).text,
                gw_percent_of(interval.high).text);
    }
    if (!census->plain) {
        gw_putf(out, ". A heuristic, not a theorem, gives %s%s",
                gw_percent_of(gw_span_heuristic(census->order)).text,
                census->family.kind == GW_FAMILY_ALL ? "" : " among all cycles");
    }
}

static void write_title(gw_report *report, const gw_census *census)
{
    gw_buffer title = {0};
    gw_putf(&title, "Gamma_%u: the %sspans %s ", census->order, census->plain ? "de Bruijn " : "",
            census->exact ? "of" : "in a uniform sample of");
    if (census->exact || census->family.kind != GW_FAMILY_ALL) {
        gw_census_write_members(&title, census, GW_OF_NOW);
    } else {
        gw_putf(&title, "%" PRIu64 " of its 2^%u Hamiltonian cycles", census->total,
                gw_gamma_cycles_exponent(census->order));
    }
    gw_report_line(report, "%s", gw_buffer_text(&title));
    gw_buffer_clear(&title);
}

static void write_census(gw_report *report, const gw_census *census)
{
    write_title(report, census);
    write_spans(report, census);
    const bool shows_minpolys = gw_display_shows(&report->display, GW_PART_MINPOLY);
    if (census->plain) {
        gw_report_line(report,
                       "\nThese are the spans of the de Bruijn sequences themselves: the labels "
                       "with one more 0, %u bits in all.%s",
                       gw_gamma_size(census->order) + 1,
                       shows_minpolys ? " Each has the minimal polynomial (x + 1)^span (Theorem 2)."
                                      : "");
    } else if (census->exact && shows_minpolys) {
        write_minpolys(report, census);
    }
    gw_put_char(report->out, '\n');
}

/* Adds the note for a census that cannot be shown, and returns whether this is one. */
static bool note_if_withheld(gw_report *report, const gw_census *census, bool lists)
{
    if (gw_census_is_hidden(census, &report->display) ||
        (lists && !gw_display_shows(&report->display, GW_PART_SPANS))) {
        gw_note_add(&report->note,
                    "This census would give an answer away. It is shown once that is "
                    "no longer hidden, by `hide` (the key H), a task or a lesson.");
        return true;
    }
    if (census->total == 0) {
        gw_note_add(&report->note, "This walk is a dead end, so it has no completions to count: "
                                   "take arcs back first.");
    }
    return census->total == 0;
}

void gw_report_census(gw_report *report, const gw_census *census)
{
    if (report->json != NULL) {
        put_census(report->json, census);
    }
    if (note_if_withheld(report, census, false)) {
        return;
    }
    gw_note_greatest_span(&report->note, census);
    if (report->json == NULL &&
        (gw_report_wants_state(report) || (report->text && report->output.options.full))) {
        write_census(report, census);
    }
    gw_put(&report->note, report->output.brief || census->plain
                              ? "."
                              : ": it supposes that each irreducible factor of F, of degree k, "
                                "divides c_H independently with chance 2^-k.");
}

static void put_cycles(gw_json *json, const gw_census *census, size_t row, size_t count)
{
    gw_walk cycle = {0};
    gw_json_open_array(json);
    for (size_t i = 0; i < count; i++) {
        gw_census_cycle(&cycle, census, row, i);
        gw_json_open_object(json);
        if (gw_json_key(json, "walk")) {
            gw_report_vertices(json, &cycle, gw_walk_size(&cycle));
        }
        gw_json_put_bits(json, "labels", &cycle.labels);
        gw_json_close_object(json);
    }
    gw_json_close_array(json);
    gw_walk_clear(&cycle);
}

static void write_cycles(gw_report *report, const gw_census *census, size_t row, size_t count)
{
    gw_walk cycle = {0};
    for (size_t i = 0; i < count && gw_report_has_reader(report); i++) {
        gw_entries entries = gw_report_new_entries(report);
        gw_census_cycle(&cycle, census, row, i);
        gw_putf(report->out, "Cycle %zu of %" PRIu64 "\n", i + 1, census->spans[row].count);
        gw_entries_note_gap(
            &entries,
            gw_write_vertices(gw_entries_add_part(&entries, GW_PART_WALK, "walk", GW_ENTRY_PLAIN),
                              &cycle, gw_walk_size(&cycle), entries.width));
        gw_entries_put_bits(
            &entries, gw_entries_add_part(&entries, GW_PART_LABELS, "labels", GW_ENTRY_LABELS),
            &cycle.labels, 0);
        gw_report_entries(report, &entries);
        gw_put_char(report->out, '\n');
    }
    gw_walk_clear(&cycle);
}

void gw_report_census_cycles(gw_report *report, const gw_census *census, uint64_t span)
{
    const size_t row = gw_census_row_of(census, (uint32_t)GW_MIN(span, UINT32_MAX));
    const uint64_t count = row < census->span_count ? census->spans[row].count : 0;
    const size_t listed = count > 0 ? gw_census_listed(census, row) : 0;
    if (report->json != NULL) {
        put_census(report->json, census);
        gw_json_put_number(report->json, "count", count);
        if (gw_json_key(report->json, "list")) {
            put_cycles(report->json, census, row, listed);
        }
    }
    if (note_if_withheld(report, census, true)) {
        return;
    }
    if (report->json == NULL && report->text) {
        write_cycles(report, census, row, listed);
    }
    gw_note_add(&report->note, "%s %" PRIu64 " occurs in %" PRIu64 " of %s",
                census->plain ? "De Bruijn span" : "Span", span, count,
                census->exact ? "" : "a sample of ");
    gw_census_write_members(&report->note, census, GW_OF_NOW);
    gw_put_char(&report->note, '.');
    if (listed < count) {
        gw_note_add(&report->note, "These are the first %zu.", listed);
    }
}
