#include "gammawalk/explore/report/report_algebra.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write_register.h"

/* A rule shows its degree, which is the span. */
enum { RULE_PARTS = GW_PART_MINPOLY | GW_PART_SPANS };

void gw_massey_move_of(gw_massey_move *out, const gw_feed *feed)
{
    gw_bits bits = {0};
    gw_bits_slice(&bits, &feed->bits, 0, gw_feed_steps(feed));
    gw_massey_run(&out->run, &out->correction, &bits, feed->at);
    gw_massey_minpoly(&out->minpoly, &out->run);
    gw_bits_clear(&bits);
}

void gw_massey_move_clear(gw_massey_move *move)
{
    gw_massey_clear(&move->run);
    gw_correction_clear(&move->correction);
    gw_bits_clear(&move->minpoly);
}

bool gw_feed_check(const gw_feed *feed, const gw_display *display, gw_error *error)
{
    if (feed->length == 0) {
        return GW_REFUSE(error, "there are no bits to read yet: walk some arcs, or give bits, as "
                                "in 'massey 100111'");
    }
    return feed->typed || gw_display_shows(display, GW_PART_LABELS) ||
           GW_REFUSE(error, "the labels are hidden just now: give other bits, as in 'massey "
                            "100111'");
}

void gw_phrase_feed(gw_buffer *out, const gw_feed *feed)
{
    gw_put(out, "Berlekamp-Massey on ");
    if (gw_feed_steps(feed) < feed->length) {
        gw_putf(out, "the first %zu bits of ", gw_feed_steps(feed));
    }
    gw_put(out, feed->period > 0 ? "two periods of " : "");
    if (feed->typed) {
        gw_put_counted(out, feed->length - feed->period, "bit");
    } else {
        gw_put(out, feed->period > 0 ? "the labels" : "the labels so far");
    }
}

void gw_phrase_massey_step(gw_buffer *out, const gw_massey_move *move, const gw_display *display)
{
    const gw_massey *const run = &move->run;
    const size_t at = gw_massey_at(run);
    if (at == 0) {
        gw_put(out, "No bit has been read. The first rule is 1, which predicts only zeros.");
        return;
    }
    const bool bit = gw_bits_get(&run->bits, at - 1);
    if (!gw_massey_missed(run, at - 1)) {
        gw_putf(out, "Bit %zu is %d, as the rule predicted. The rule stays.", at, bit);
        return;
    }
    gw_putf(out, "Bit %zu is %d, but the rule predicted %d.", at, bit, !bit);
    const size_t span = gw_massey_span(run);
    const size_t before = span - move->correction.failed_shift;
    if (!gw_display_shows(display, GW_PART_SPANS)) {
        return;
    }
    if (span > before) {
        gw_putf(out, " The span must grow to %zu - %zu = %zu.", at, before, span);
    } else {
        gw_put(out, " Another rule of the same span fits.");
    }
}

/* "x^2 * failed". */
static void put_shifted(gw_buffer *out, const char *name, size_t shift)
{
    if (shift > 0) {
        gw_write_term(out, shift, GW_POLY_TERMS);
        gw_put(out, " * ");
    }
    gw_put(out, name);
}

/* The two rules whose errors cancel, and their sum with each shifted into place. */
static void add_correction(gw_entries *entries, const gw_correction *correction)
{
    enum { REMARK = 20 };
    gw_entries_put_poly(entries, gw_entries_add_part(entries, RULE_PARTS, "failed", GW_ENTRY_PLAIN),
                        &correction->failed, 0);
    gw_buffer *value = gw_entries_add_part(entries, RULE_PARTS, "earlier", GW_ENTRY_PLAIN);
    gw_entries_put_poly(entries, value, &correction->earlier, REMARK);
    if (correction->earlier_failed_at > 0) {
        gw_putf(value, ", which failed at bit %zu", correction->earlier_failed_at);
    } else {
        gw_put(value, ", since no rule has failed before");
    }
    value = gw_entries_add_part(entries, RULE_PARTS, "repair", GW_ENTRY_PLAIN);
    put_shifted(value, "failed", correction->failed_shift);
    gw_put(value, " + ");
    put_shifted(value, "earlier", correction->earlier_shift);
    gw_put(value, correction->earlier_failed_at > 0 ? ": errors cancel" : "");
}

void gw_entries_of_massey(gw_entries *entries, const gw_massey_move *move)
{
    const size_t at = gw_massey_at(&move->run);
    const size_t span = gw_massey_span(&move->run);
    if (at > 0 && gw_massey_missed(&move->run, at - 1)) {
        add_correction(entries, &move->correction);
    }
    gw_entries_put_poly(entries, gw_entries_add_part(entries, RULE_PARTS, "rule", GW_ENTRY_RESULT),
                        &move->minpoly, 0);
    gw_register reg = {0};
    gw_register_from_poly(&reg, &move->minpoly, &move->run.bits);
    gw_buffer *value = gw_entries_add_part(entries, RULE_PARTS, "means", GW_ENTRY_DETAIL);
    gw_entries_note_gap(entries,
                        gw_write_recurrence(value, &reg, gw_entries_room(entries, value, 0)));
    gw_register_clear(&reg);
    value = gw_entries_add_part(entries, GW_PART_SPANS, "span", GW_ENTRY_PLAIN);
    gw_putf(value, "%zu%s", span, 2 * span > at ? "; other rules of this span fit too" : "");
}

/* The latest bits that fit on a line, each above its prediction and the span after it. */
static void write_steps(gw_report *report, const gw_massey *run)
{
    enum { NAME_COLUMNS = 10 };
    const size_t at = gw_massey_at(run);
    const int32_t pitch = (int32_t)gw_digits(gw_massey_span(run)) + 1;
    const size_t room = (gw_report_width(report) - NAME_COLUMNS) / (size_t)pitch;
    const size_t first = report->output.options.full || at <= room ? 0 : at - room;
    const size_t end = GW_MIN(run->bits.length, GW_MAX(at, first + room));
    if (first > 0 || end < run->bits.length) {
        gw_report_line(report, "These are bits %zu to %zu%s.", first + 1, end,
                       first > 0 ? "; --full prints the earlier ones too" : "");
    }
    gw_put(report->out, "bits     ");
    for (size_t i = first; i < end; i++) {
        gw_putf(report->out, "%*d", pitch, gw_bits_get(&run->bits, i));
    }
    gw_put(report->out, at > 0 ? "\npredicted" : "");
    for (size_t i = first; i < at; i++) {
        gw_putf(report->out, "%*d", pitch, gw_bits_get(&run->predicted, i));
    }
    if (at > 0 && gw_display_shows(&report->display, GW_PART_SPANS)) {
        gw_put(report->out, "\nprofile  ");
        for (size_t i = first; i < at; i++) {
            gw_putf(report->out, "%*u", pitch, run->profile.items[i]);
        }
    }
    gw_put_char(report->out, '\n');
}

static void write_text(gw_report *report, const gw_feed *feed, const gw_massey_move *move)
{
    gw_entries entries = gw_report_new_entries(report);
    gw_buffer text = {0};
    gw_phrase_feed(&text, feed);
    gw_report_line(report, "%s, with %zu read", text.data, feed->at);
    write_steps(report, &move->run);
    gw_buffer_reset(&text);
    gw_phrase_massey_step(&text, move, &report->display);
    gw_report_line(report, "%s", text.data);
    gw_entries_of_massey(&entries, move);
    gw_report_entries(report, &entries);
    gw_buffer_clear(&text);
}

/* Only the last rule is kept, so this runs the algorithm again. */
static void put_steps(gw_json *json, const gw_massey *done)
{
    gw_massey run = {0};
    gw_poly minpoly = {0};
    gw_massey_begin(&run, &done->bits);
    gw_json_open_array(json);
    for (size_t i = 0; i < gw_massey_at(done); i++) {
        gw_massey_step(&run, NULL);
        gw_json_open_object(json);
        gw_json_put_number(json, "bit", gw_bits_get(&run.bits, i));
        gw_json_put_number(json, "predicted", gw_bits_get(&run.predicted, i));
        gw_json_put_number(json, "span", gw_massey_span(&run));
        gw_massey_minpoly(&minpoly, &run);
        gw_json_put_poly(json, "minpoly", &minpoly);
        gw_json_close_object(json);
    }
    gw_json_close_array(json);
    gw_massey_clear(&run);
    gw_bits_clear(&minpoly);
}

static void put_keys(gw_json *json, const gw_massey_move *move)
{
    gw_json_put_number(json, "at", gw_massey_at(&move->run));
    if (gw_json_key(json, "profile")) {
        gw_json_open_numbers(json);
        for (size_t i = 0; i < gw_massey_at(&move->run); i++) {
            gw_json_number(json, move->run.profile.items[i]);
        }
        gw_json_close_array(json);
    }
    if (gw_json_key(json, "steps")) {
        put_steps(json, &move->run);
    }
    gw_json_put_number(json, "span", gw_massey_span(&move->run));
    gw_json_put_poly(json, "minpoly", &move->minpoly);
}

void gw_report_massey(gw_report *report, const gw_feed *feed)
{
    gw_massey_move move = {0};
    if (report->json != NULL) {
        gw_massey_move_of(&move, feed);
        put_keys(report->json, &move);
    } else if (gw_report_wants_state(report)) {
        gw_massey_move_of(&move, feed);
        write_text(report, feed, &move);
    }
    gw_massey_move_clear(&move);
}
