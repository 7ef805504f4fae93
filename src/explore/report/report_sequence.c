#include "gammawalk/explore/report/report_sequence.h"

#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/explore/report/notes.h"

const char *gw_kind_name(gw_sequence_kind kind)
{
    static const char *const names[] = {[GW_KIND_OTHER] = "other",
                                        [GW_KIND_MODIFIED] = "modified",
                                        [GW_KIND_DE_BRUIJN] = "de-bruijn"};
    return names[kind];
}

void gw_analysis_clear(gw_analysis *a)
{
    gw_bits_clear(&a->bits);
    gw_sequence_clear(&a->sequence);
    gw_bits_clear(&a->minpoly);
    gw_bits_clear(&a->connection);
}

bool gw_analysis_minpoly(gw_analysis *a)
{
    gw_report *const report = a->report;
    if (a->minpoly.length > 0) {
        return true;
    }
    bool ok = true;
    if (a->prefix) {
        ok = gw_berlekamp_massey(&a->minpoly, NULL, &a->bits, report->job, report->error);
    } else if (a->sequence.kind != GW_KIND_MODIFIED) {
        ok = gw_period_minpoly(&a->minpoly, &a->sequence.period, report->job, report->error);
    } else {
        gw_walk_facts *const facts = gw_report_walk_facts(report);
        ok = gw_facts_minpolys(facts, report->job, report->error) != NULL;
        gw_bits_copy(&a->minpoly, &facts->minpolys.f);
    }
    gw_poly_reciprocal(&a->connection, &a->minpoly);
    return ok;
}

bool gw_analysis_is_unique(const gw_analysis *a)
{
    return 2 * (a->minpoly.length - 1) <= a->bits.length;
}

static bool has_repeat(const gw_sequence *s)
{
    return s->kind == GW_KIND_OTHER && s->order != 0;
}

void gw_put_repeat(gw_buffer *out, const gw_sequence *s)
{
    gw_put(out, "the window ");
    gw_write_binary(out, s->window, s->order);
    if (s->first == s->second) {
        gw_putf(out, " stands at bit %zu, and a modified sequence lacks it", s->first + 1);
    } else {
        gw_putf(out, " repeats, at bits %zu and %zu", s->first + 1, s->second + 1);
    }
}

/* The bits of the period, which for an unwrapped sequence are fewer than were given. */
static size_t length_of(const gw_analysis *a)
{
    return a->sequence.unwrapped ? a->sequence.period.length : a->bits.length;
}

/* `p` is one of the two that gw_analysis_minpoly computes. */
static bool put_poly_key(gw_analysis *a, const char *key, const gw_poly *p)
{
    if (!gw_json_key(a->report->json, key)) {
        return true;
    }
    const bool ok = gw_analysis_minpoly(a);
    if (ok) {
        gw_json_poly(a->report->json, p);
    }
    return ok;
}

static bool put_minpoly_keys(gw_analysis *a)
{
    gw_report *const report = a->report;
    gw_json *const json = report->json;
    const bool in_walk_report = a->sequence.kind == GW_KIND_MODIFIED;
    if (!in_walk_report && gw_json_key(json, "span")) {
        size_t span = 0;
        const bool alone = json->only != NULL && !a->prefix;
        if (alone ? !gw_period_span(&span, &a->sequence.period, report->job, report->error)
                  : !gw_analysis_minpoly(a)) {
            return false;
        }
        gw_json_number(json, alone ? span : a->minpoly.length - 1);
    }
    return (in_walk_report || put_poly_key(a, "minpoly", &a->minpoly)) &&
           put_poly_key(a, "connection", &a->connection);
}

static void put_repeat_keys(gw_json *json, const gw_sequence *s)
{
    gw_json_open_object(json);
    if (gw_json_key(json, "window")) {
        gw_json_window(json, s->window, s->order);
    }
    gw_json_put_number(json, "first", s->first + 1);
    gw_json_put_number(json, "second", s->second + 1);
    gw_json_close_object(json);
}

static bool put_json(gw_analysis *a)
{
    gw_json *const json = a->report->json;
    const gw_sequence *const s = &a->sequence;
    gw_json_put_text(json, "kind", gw_kind_name(s->kind));
    gw_json_put_number(json, "length", length_of(a));
    gw_json_put_text(json, "reading", a->prefix ? "prefix" : s->unwrapped ? "unwrapped" : "period");
    if (a->prefix) {
        gw_json_put_bool(json, "unique", gw_analysis_is_unique(a));
    } else {
        gw_json_put_number(json, "period", s->period.length);
    }
    if (has_repeat(s) && gw_json_key(json, "repeat")) {
        put_repeat_keys(json, s);
    }
    bool ok = put_minpoly_keys(a);
    if (ok && s->kind == GW_KIND_MODIFIED) {
        ok = gw_report_walk(a->report);
    } else if (ok && s->kind == GW_KIND_DE_BRUIJN) {
        gw_json_put_number(json, "order", s->order);
        if (gw_json_key(json, "modified")) {
            gw_json_open_object(json);
            ok = gw_report_walk(a->report);
            gw_json_close_object(json);
        }
    }
    return ok;
}

static void write_heading(gw_analysis *a)
{
    const gw_sequence *const s = &a->sequence;
    gw_buffer text = {0};
    gw_put_counted(&text, length_of(a), "bit");
    gw_put(&text, a->prefix ? ", read as a prefix: only the beginning of a sequence."
                            : ", read as one period");
    if (s->kind != GW_KIND_OTHER) {
        gw_putf(&text, ": a %sde Bruijn sequence of order %u.",
                s->kind == GW_KIND_MODIFIED ? "modified " : "", s->order);
    } else if (!a->prefix) {
        gw_put(&text, " (--prefix reads them as a beginning).");
    }
    if (s->kind == GW_KIND_OTHER && !a->prefix && s->period.length < a->bits.length) {
        gw_note_add(&text, "They repeat: the true period is %zu.", s->period.length);
    }
    if (has_repeat(s)) {
        gw_putf(&text, "\nThe length fits order %u, but this is not a de Bruijn sequence:\n",
                s->order);
        gw_put_repeat(&text, s);
        gw_put_char(&text, '.');
    }
    gw_report_line(a->report, "%s", gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

/* Table 2 prints series, so a reader may well have typed one in. */
static void write_other_reading(gw_analysis *a)
{
    gw_entries entries = gw_report_new_entries(a->report);
    gw_bits reversed = {0};
    gw_walk cycle = {0};
    gw_poly generator = {0};
    gw_buffer text = {0};
    gw_bits_reverse(&reversed, &a->sequence.cycle.labels);
    gw_cycle_from_labels(&cycle, a->sequence.order, &reversed);
    gw_cycle_generator(&generator, &cycle);
    gw_entries_put_poly(&entries, &text, &generator, 0);
    gw_report_line(
        a->report,
        "The bits were taken as the labels of a cycle. As a series, which is what Table 2 "
        "prints, they have c_H = %s; the command 'series' loads that cycle.",
        gw_buffer_text(&text));
    a->report->shortened |= entries.shortened;
    gw_bits_clear(&reversed);
    gw_walk_clear(&cycle);
    gw_bits_clear(&generator);
    gw_buffer_clear(&text);
}

bool gw_analysis_shows(const gw_analysis *a, gw_part part)
{
    return a->report->json != NULL || gw_display_shows(&a->report->display, part);
}

static void add_polynomials(gw_entries *entries, const gw_analysis *a)
{
    gw_buffer *value =
        gw_entries_add_part(entries, GW_PART_MINPOLY, "minimal polynomial", GW_ENTRY_PLAIN);
    if (a->sequence.kind == GW_KIND_DE_BRUIJN) {
        gw_putf(value, "(x + 1)^%zu = ", a->minpoly.length - 1);
    }
    gw_entries_put_poly(entries, value, &a->minpoly, 0);
    value = gw_entries_add_part(entries, GW_PART_MINPOLY | GW_PART_SERIES, "connection polynomial",
                                GW_ENTRY_PLAIN);
    gw_entries_put_poly(entries, value, &a->connection, 0);
}

static bool write_text(gw_analysis *a)
{
    gw_report *const report = a->report;
    const bool has_modified =
        a->sequence.kind == GW_KIND_DE_BRUIJN && gw_analysis_shows(a, GW_PART_SPANS);
    size_t modified_span = 0;
    if (!gw_analysis_minpoly(a) ||
        (has_modified && !gw_facts_span(&modified_span, gw_report_walk_facts(report), report->job,
                                        report->error))) {
        return false;
    }
    write_heading(a);
    gw_entries entries = gw_report_new_entries(report);
    gw_putf(gw_entries_add_part(&entries, GW_PART_SPANS, "span", GW_ENTRY_RESULT), "%zu",
            a->minpoly.length - 1);
    add_polynomials(&entries, a);
    if (has_modified) {
        gw_putf(gw_entries_add(&entries, "modified sequence", GW_ENTRY_RESULT),
                "span %zu, once a zero is taken from the longest run", modified_span);
    }
    gw_report_entries(report, &entries);
    if (a->sequence.kind == GW_KIND_OTHER || a->brief) {
        return true;
    }
    gw_put_char(report->out, '\n');
    if (!gw_report_walk(report)) {
        return false;
    }
    if (gw_analysis_shows(a, GW_PART_GENERATOR) && gw_analysis_shows(a, GW_PART_SERIES)) {
        write_other_reading(a);
    }
    return true;
}

bool gw_report_analysis(gw_analysis *a)
{
    return a->report->json != NULL ? put_json(a) : !a->report->text || write_text(a);
}
