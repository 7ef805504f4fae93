#include "gammawalk/explore/report/report_algebra.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

/* A 0 comes in on the right. */
static void shift_left(gw_row *out, const gw_row *row)
{
    gw_bits_slice(&out->places, &row->places, 1, row->places.length - 1);
    gw_bits_push(&out->places, false);
    out->first = row->first - 1;
    out->last = row->last + 1;
}

void gw_row_move_of(gw_row_move *out, const gw_state *state)
{
    gw_row_move_clear(out);
    out->order = state->route.order;
    out->arcs = state->route.position;
    gw_bits_slice(&out->fallen, &state->arcs, 0, out->arcs);
    gw_row_of_state(&out->now, state, out->arcs);
    if (out->arcs > 0) {
        gw_row_of_state(&out->before, state, out->arcs - 1);
        shift_left(&out->shifted, &out->before);
    }
}

void gw_row_move_clear(gw_row_move *move)
{
    gw_bits_clear(&move->fallen);
    gw_row_clear(&move->before);
    gw_row_clear(&move->shifted);
    gw_row_clear(&move->now);
}

void gw_phrase_row_name(gw_buffer *out, size_t arcs)
{
    if (arcs > 0) {
        gw_write_term(out, arcs, GW_POLY_TERMS);
        gw_put_char(out, ' ');
    }
    gw_put_char(out, 'g');
}

void gw_phrase_row_shift(gw_buffer *out, const gw_row_move *move, const gw_display *display)
{
    if (move->arcs == 0) {
        gw_putf(out, "The last %u bits of the row are the vertex.", move->order);
    } else if (gw_display_shows(display, GW_PART_LABELS)) {
        gw_put(out, gw_bits_get(&move->fallen, move->arcs - 1)
                        ? "A 1 fell off, so the arc is red. Adding F flips every bit."
                        : "A 0 fell off, so the arc is blue. Nothing is added.");
    }
}

void gw_phrase_row_outlook(gw_buffer *out, const gw_row_move *move, const gw_display *display)
{
    const gw_row *const row = &move->now;
    if (!gw_display_shows_row(display)) {
        gw_put(out, "The rest of the row is hidden, since it would give answers away.");
    } else if (row->is_contradictory) {
        gw_put(out, "No g makes this walk: its arcs contradict each other about this row.");
    } else if (row->is_least) {
        gw_putf(out, "This row has the lowest degree of all, %u. It is called c_H.",
                gw_generator_degree(move->order));
    } else if (!gw_row_is_fixed(row, 0)) {
        gw_put(out, "Each ? is still open. Choosing an arc chooses the next bit to fall off.");
    } else {
        const bool label = gw_bits_get(&row->places, 0);
        gw_putf(out, "Next a %d falls off, which is the %s arc", label, gw_gamma_colour(label));
        gw_put(out, move->arcs + 1 == gw_gamma_size(move->order) ? " back to the first row." : ".");
    }
}

static void put_places(gw_buffer *out, const gw_row *row, size_t from, size_t to)
{
    for (size_t place = from; place < to; place++) {
        gw_put_char(out, gw_row_digit(row, place));
    }
}

/* A bar stands before the last n places. */
static gw_buffer *add_row(gw_entries *entries, const char *name, gw_entry_kind kind,
                          const gw_row *row, uint32_t order)
{
    enum { USUAL_PLACES = 40 };
    gw_buffer *const value =
        gw_entries_add_part(entries, GW_PART_GENERATOR | GW_PART_LABELS, name, kind);
    const size_t head = row->places.length - order;
    const bool is_whole = head <= USUAL_PLACES || entries->width >= GW_WHOLE;
    const size_t side = (USUAL_PLACES - strlen(GW_GAP)) / 2;
    put_places(value, row, 0, is_whole ? head : side);
    if (!is_whole) {
        gw_put(value, GW_GAP);
        put_places(value, row, head - side, head);
    }
    gw_put_char(value, '|');
    put_places(value, row, head, row->places.length);
    gw_entries_note_gap(entries, is_whole);
    return value;
}

static void write_text(gw_report *report, const gw_row_move *move)
{
    gw_entries entries = gw_report_new_entries(report);
    gw_buffer text = {0};
    gw_phrase_row_name(&text, move->arcs);
    gw_report_line(report, "The row %s mod F, from x^%zu down to 1", text.data,
                   move->now.places.length - 1);
    if (move->arcs > 0) {
        gw_putf(add_row(&entries, "before", GW_ENTRY_PLAIN, &move->before, move->order),
                "  vertex %u", move->before.vertex);
        gw_put(add_row(&entries, "shifted", GW_ENTRY_PLAIN, &move->shifted, move->order),
               "  times x");
    }
    const bool has_f = move->arcs > 0 && gw_bits_get(&move->fallen, move->arcs - 1);
    gw_put(add_row(&entries, "row", GW_ENTRY_RESULT, &move->now, move->order),
           has_f ? "  plus F" : "");
    gw_put_number(gw_entries_add(&entries, "vertex", GW_ENTRY_PLAIN), move->now.vertex);
    if (move->arcs > 0) {
        gw_entries_put_bits(
            &entries, gw_entries_add_part(&entries, GW_PART_LABELS, "fell off", GW_ENTRY_LABELS),
            &move->fallen, 0);
    }
    gw_report_entries(report, &entries);
    gw_buffer_reset(&text);
    gw_phrase_row_shift(&text, move, &report->display);
    gw_put(&text, text.length > 0 ? "\n" : "");
    gw_phrase_row_outlook(&text, move, &report->display);
    gw_report_line(report, "%s", text.data);
    gw_buffer_clear(&text);
}

static void put_keys(gw_json *json, const gw_row *row)
{
    if (gw_row_is_whole(row)) {
        gw_json_put_bits(json, "row", &row->places);
    } else if (gw_json_key(json, "row")) {
        gw_buffer text = {0};
        put_places(&text, row, 0, row->places.length);
        gw_json_text(json, text.data);
        gw_buffer_clear(&text);
    }
    gw_json_put_number(json, "vertex", row->vertex);
    if (gw_row_is_fixed(row, 0)) {
        gw_json_put_number(json, "label", gw_bits_get(&row->places, 0));
    } else {
        gw_json_put_text(json, "label", NULL);
    }
}

void gw_report_row(gw_report *report)
{
    gw_row_move move = {0};
    if (report->json != NULL) {
        gw_row_of_state(&move.now, report->state, report->state->route.position);
        put_keys(report->json, &move.now);
    } else if (gw_report_wants_state(report)) {
        gw_row_move_of(&move, report->state);
        write_text(report, &move);
    }
    gw_row_move_clear(&move);
}
