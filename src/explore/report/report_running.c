#include "gammawalk/explore/report/report_stepping.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/text/write_register.h"

#include <string.h>

const char *gw_running_target_name(const gw_running *running, const gw_display *display)
{
    if (running->typed) {
        return running->kind == GW_RUNS_RULE ? NULL : "known";
    }
    return gw_display_shows(display, GW_PART_LABELS) ? "labels" : NULL;
}

void gw_phrase_register(gw_buffer *out, const gw_running *running, const gw_display *display)
{
    const bool labels = !running->typed && gw_display_shows(display, GW_PART_LABELS);
    if (running->kind == GW_RUNS_RULE || running->kind == GW_RUNS_FEEDBACK) {
        gw_put(out, gw_register_is_linear(&running->reg) ? "A " : "A nonlinear ");
        gw_put(out, labels ? "register that makes the labels" : "shift register");
    } else if (labels) {
        gw_putf(out, "The shortest linear register that makes the labels%s",
                running->kind == GW_RUNS_PREFIX ? " so far" : "");
    } else {
        gw_putf(out, "The shortest linear register that %s the ",
                running->kind == GW_RUNS_PREFIX ? "fits" : "repeats");
        gw_put_counted(out, running->known, "known bit");
    }
    gw_put(out, ": ");
    gw_put_counted(out, gw_register_cells(&running->reg), "cell");
    gw_put(out, running->reg.style.galois ? ", in Galois form" : "");
}

/* The bit that comes into the last cell at the next tick. */
static bool next_bit(const gw_register *r)
{
    const size_t ticks = gw_register_ticks(r);
    return r->style.galois ? gw_bits_get(&r->bits, ticks) && gw_bits_get(&r->taps, 0)
                           : gw_register_feedback(r, ticks);
}

void gw_phrase_galois_tick(gw_buffer *out, bool bit)
{
    gw_put(out, bit ? "a 1 goes out, so the bits shift and each tap adds 1"
                    : "a 0 goes out, so the bits only shift");
}

bool gw_phrase_next_bit(gw_buffer *out, const gw_register *r, size_t width)
{
    const size_t room = width - GW_MIN(width, strlen(" = ?"));
    const size_t before = out->length;
    const bool whole = gw_write_feedback(out, r, room);
    gw_buffer sum = {0};
    gw_put(&sum, " = ");
    if (whole && gw_write_feedback_sum(&sum, r, gw_register_ticks(r), room) &&
        gw_register_cells(r) > 0 && out->length - before + sum.length <= room) {
        gw_put(out, gw_buffer_text(&sum));
    }
    if (!whole && gw_register_is_linear(r)) {
        out->length = before;
        gw_putf(out, "the sum of the %zu tapped cells", gw_bits_weight(&r->taps) - 1);
    }
    gw_put(out, " = ?");
    gw_buffer_clear(&sum);
    return whole || gw_register_is_linear(r);
}

static void note_prediction(gw_buffer *out, const gw_running *running)
{
    const size_t place = running->reg.bits.length - 1;
    bool real = false;
    if (running->kind != GW_RUNS_PREFIX || place < running->known) {
        return;
    }
    gw_note_add(out, "That predicts bit %zu", place + 1);
    if (gw_running_target(&real, running, place)) {
        gw_put(out, real == gw_bits_get(&running->reg.bits, place) ? ", rightly" : ", wrongly");
    }
    gw_put_char(out, '.');
}

static void note_tick(gw_buffer *out, const gw_running *running)
{
    enum { SUM_WIDTH = 44 };
    const gw_register *const r = &running->reg;
    const size_t ticks = gw_register_ticks(r);
    const size_t cells = gw_register_cells(r);
    if (ticks == 0) {
        return;
    }
    gw_buffer sum = {0};
    const bool whole = gw_write_feedback_sum(&sum, r, ticks - 1, SUM_WIDTH) && !r->style.galois;
    gw_note_add(out, "Tick %zu: %d went out, and ", ticks, gw_bits_get(&r->bits, ticks - 1));
    if (whole && sum.length > 1) {
        gw_putf(out, "%s = ", gw_buffer_text(&sum));
    }
    if (r->style.galois) {
        gw_put(out,
               gw_bits_get(&r->bits, ticks - 1) ? "each tap added 1." : "the bits only shifted.");
    } else {
        gw_putf(out, "%d came in.", gw_bits_get(&r->bits, r->bits.length - 1));
    }
    note_prediction(out, running);
    if (cells > 0 && gw_bits_same_run(&r->bits, 0, ticks, cells)) {
        gw_note_add(out, "The cells are as they began, so the output will repeat.");
    }
    gw_buffer_clear(&sum);
}

/* `count` bits from `first` on, as a key or else as an entry. */
static void put_range(gw_report *report, gw_entries *entries, const char *name, const gw_bits *bits,
                      size_t first, size_t count)
{
    gw_bits range = {0};
    gw_bits_slice(&range, bits, first, count);
    if (report->json != NULL) {
        gw_json_put_bits(report->json, name, &range);
    } else if (count > 0) {
        gw_entries_put_bits(entries, gw_entries_add(entries, name, GW_ENTRY_LABELS), &range, 0);
    }
    gw_bits_clear(&range);
}

static void put_cells(gw_report *report, gw_entries *entries, const char *name,
                      const gw_register *r)
{
    gw_bits state = {0};
    gw_register_state(&state, r, gw_register_ticks(r));
    put_range(report, entries, name, &state, 0, state.length);
    gw_bits_clear(&state);
}

static void put_predicted(gw_report *report, gw_entries *entries, const gw_running *running)
{
    const gw_bits *const made = &running->reg.bits;
    const size_t known = GW_MIN(running->known, made->length);
    if (running->kind == GW_RUNS_PREFIX) {
        put_range(report, entries, "predicted", made, known, made->length - known);
    }
}

static void put_keys(gw_report *report, const gw_running *running)
{
    const gw_register *const r = &running->reg;
    const size_t ticks = gw_register_ticks(r);
    gw_json_put_number(report->json, "stages", gw_register_cells(r));
    gw_json_put_number(report->json, "ticks", ticks);
    put_cells(report, NULL, "state", r);
    put_range(report, NULL, "output", &r->bits, 0, ticks);
    gw_json_put_number(report->json, "next", next_bit(r));
    put_predicted(report, NULL, running);
    if (running->known < running->target.length) {
        gw_json_put_number(report->json, "wrong", gw_running_wrong(running));
    }
}

static void write_text(gw_report *report, const gw_running *running)
{
    const gw_register *const r = &running->reg;
    const size_t ticks = gw_register_ticks(r);
    const char *const target = gw_running_target_name(running, &report->display);
    gw_entries entries = gw_report_new_entries(report);
    gw_phrase_register(report->out, running, &report->display);
    gw_put_char(report->out, '\n');
    if (target != NULL) {
        put_range(report, &entries, target, &running->target, 0, running->known);
    }
    put_range(report, &entries, "output", &r->bits, 0, ticks);
    put_cells(report, &entries, "cells", r);
    put_predicted(report, &entries, running);
    if (r->style.galois) {
        gw_phrase_galois_tick(gw_entries_add(&entries, "next", GW_ENTRY_PLAIN),
                              gw_bits_get(&r->bits, ticks));
    } else {
        entries.shortened |= !gw_phrase_next_bit(
            gw_entries_add(&entries, "new bit", GW_ENTRY_PLAIN), r, entries.width);
    }
    gw_report_entries(report, &entries);
}

void gw_report_running(gw_report *report, const gw_running *running)
{
    note_tick(&report->note, running);
    if (report->json != NULL) {
        put_keys(report, running);
    } else if (gw_report_wants_state(report)) {
        write_text(report, running);
    }
}
