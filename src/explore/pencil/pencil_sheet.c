/* The pencil's sheet: the lines so far in columns, the open division, and a mark under a slip. */
#include "pencil_pen.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/working/division_rows.h"
#include "gammawalk/text/wrap.h"
#include "gammawalk/text/write_walk.h"

#include <inttypes.h>
#include <string.h>

/* The columns between a value and its note, and for an entry of M. */
enum { GAP = 3, ENTRY = 5 };

/* Writes a note after the value, if there is room for it. */
static bool put_note(gw_pen *pen, gw_ink ink, const char *note)
{
    const size_t x = GW_MAX(pen->x, GW_NAME_COLUMNS + pen->columns) + GAP;
    const bool fits = *note != '\0' && x + strlen(note) <= pen->width;
    if (fits) {
        gw_pen_move_to(pen, x);
        gw_pen_put(pen, ink, "%s", note);
    }
    return fits;
}

/* Text that may run over several rows. */
static void put_flowing(gw_pen *pen, gw_ink ink, const char *text)
{
    for (const char *at = text, *next = NULL; *at != '\0'; at = next) {
        const size_t length = gw_wrap_line(at, pen->width - GW_NAME_COLUMNS, &next);
        gw_pen_put(pen, ink, "%s", at > text ? "\n" : "");
        gw_pen_move_to(pen, GW_NAME_COLUMNS);
        gw_pen_put(pen, ink, "%.*s", (int32_t)length, at);
    }
}

/* The coefficients of x^shift times `word`, each in the column of its power. */
static void put_coefficients(gw_pen *pen, gw_ink ink, uint64_t word, size_t shift, size_t wrong_at)
{
    const size_t length = GW_MAX(gw_packed_length(word), 1);
    gw_pen_move_to(pen, GW_NAME_COLUMNS + pen->columns - length - shift);
    for (size_t power = length; power-- > 0;) {
        gw_pen_put(pen, power == wrong_at ? GW_INK_WRONG : ink, "%c",
                   (word >> power & 1) != 0 ? '1' : '0');
    }
}

/* The place for a value that is asked for. */
static void put_blank(gw_pen *pen, const char *name)
{
    gw_pen_name(pen, GW_INK_STRONG, name);
    gw_pen_move_to(pen, GW_NAME_COLUMNS + pen->columns - 1);
    gw_pen_put(pen, GW_INK_STRONG, "?");
}

static void put_slip(gw_pen *pen, const char *name, uint64_t right)
{
    if (pen->page->slip_is_unfinished) {
        gw_pen_name(pen, GW_INK_STRONG, name);
        put_coefficients(pen, GW_INK_PLAIN, pen->page->slip, 0, SIZE_MAX);
        put_note(pen, GW_INK_WRONG, "right so far, but not finished");
        return;
    }
    const size_t power = gw_packed_length(pen->page->slip ^ right) - 1;
    gw_buffer place = {0};
    gw_buffer note = {0};
    gw_write_term(&place, power, GW_POLY_TERMS);
    gw_putf(&note, "not yet: the first difference is at %s", power > 0 ? place.data : "x^0");
    gw_pen_name(pen, GW_INK_STRONG, name);
    put_coefficients(pen, GW_INK_PLAIN, pen->page->slip, 0, power);
    if (!put_note(pen, GW_INK_WRONG, note.data)) {
        put_note(pen, GW_INK_WRONG, "not yet");
    }
    gw_pen_end_row(pen);
    gw_pen_move_to(pen, GW_NAME_COLUMNS + pen->columns - 1 - power);
    gw_pen_put(pen, GW_INK_WRONG, "^");
    gw_buffer_clear(&place);
    gw_buffer_clear(&note);
}

static void put_status(gw_pen *pen, const gw_pencil_line *line)
{
    const bool right = line->status == GW_LINE_RIGHT;
    put_note(pen, right ? GW_INK_RIGHT : GW_INK_QUIET,
             right                           ? "right"
             : line->status == GW_LINE_SHOWN ? "shown"
                                             : "given");
}

/* The same polynomial in terms, as far as that is short. */
static void put_terms(gw_pen *pen, const char *before, uint64_t word)
{
    gw_buffer terms = {0};
    gw_poly p = {0};
    gw_poly_set_word(&p, word);
    gw_put(&terms, before);
    if (gw_write_poly_within(&terms, &p,
                             pen->width - GW_MIN(pen->width, pen->x + GAP + terms.length)) &&
        word > 1) {
        put_note(pen, GW_INK_QUIET, terms.data);
    }
    gw_buffer_clear(&terms);
    gw_bits_clear(&p);
}

static void put_given(gw_pen *pen, const gw_named *given)
{
    gw_pen_name(pen, GW_INK_PLAIN, given->name);
    put_coefficients(pen, GW_INK_PLAIN, given->value, 0, SIZE_MAX);
    put_note(pen, GW_INK_QUIET, "given");
    put_terms(pen, "", given->value);
    gw_pen_end_row(pen);
}

/* The row that is asked for: a blank, or the wrong answer that was given for it. */
static void put_asked_row(gw_pen *pen, const gw_pencil_line *line, const gw_division_rows *rows)
{
    const bool is_last = rows->division.steps == gw_line_steps(line);
    if (pen->page->has_slip &&
        (pen->page->slip_is_step || (is_last && line->kind != GW_LINE_MINPOLY))) {
        put_slip(pen, rows->name.data, gw_bits_word_at(gw_division_row_value(rows), 0));
    } else {
        put_blank(pen, rows->name.data);
    }
}

/* The rows of the first `done` steps, and then those of the step that is asked for, if any. */
static void put_division(gw_pen *pen, const gw_pencil_line *line, size_t done)
{
    gw_poly dividend = {0};
    gw_poly divisor = {0};
    gw_poly_set_word(&dividend, line->dividend.value);
    gw_poly_set_word(&divisor, line->divisor.value);
    gw_division_rows rows = gw_division_rows_begin((gw_named_poly){line->dividend.name, &dividend},
                                                   (gw_named_poly){line->divisor.name, &divisor});
    do {
        const bool is_done = rows.division.steps <= done;
        const bool is_multiple = rows.kind == GW_ROW_MULTIPLE;
        if (is_done || is_multiple) {
            gw_pen_name(pen, is_multiple ? GW_INK_QUIET : GW_INK_PLAIN, rows.name.data);
            put_coefficients(pen, is_multiple && is_done ? GW_INK_QUIET : GW_INK_PLAIN,
                             gw_bits_word_at(gw_division_row_value(&rows), 0), rows.shift,
                             SIZE_MAX);
        } else {
            put_asked_row(pen, line, &rows);
        }
        gw_pen_end_row(pen);
    } while (gw_division_rows_next(&rows) && rows.division.steps <= done + 1);
    gw_division_rows_clear(&rows);
    gw_bits_clear(&dividend);
    gw_bits_clear(&divisor);
}

static void put_cycle(gw_pen *pen)
{
    const gw_walk *const cycle = &gw_exercise_facts(&pen->pencil->subject)->walk;
    gw_buffer vertices = {0};
    gw_write_vertices(&vertices, cycle, gw_walk_size(cycle), pen->width - GW_NAME_COLUMNS);
    gw_pen_name(pen, GW_INK_PLAIN, "H");
    put_flowing(pen, GW_INK_PLAIN, vertices.data);
    gw_pen_end_row(pen);
    gw_buffer_clear(&vertices);
}

static void put_psi(gw_pen *pen)
{
    const gw_psi *const psi = &pen->pencil->subject.state.psi;
    gw_buffer text = {0};
    for (size_t i = 0; i < psi->starts.count; i++) {
        gw_buffer_reset(&text);
        gw_write_psi_cycle(&text, psi, i, GW_WHOLE);
        gw_pen_put(pen, GW_INK_PLAIN, "%*s%zu", GW_NAME_COLUMNS - 3, "C", i + 1);
        put_flowing(pen, GW_INK_PLAIN, text.data);
        gw_pen_end_row(pen);
    }
    gw_buffer_clear(&text);
}

static void put_value(gw_pen *pen, const gw_pencil_line *line)
{
    gw_buffer text = {0};
    gw_pencil_write_value(&text, pen->pencil, line, GW_POLY_BITS);
    gw_pen_name(pen, GW_INK_PLAIN, line->is.name);
    if (line->kind == GW_LINE_MATRIX) {
        const gw_matrix *const m =
            gw_facts_matrix(gw_exercise_psi(&pen->pencil->subject), GW_AS_SET);
        gw_pen_move_to(pen, GW_NAME_COLUMNS);
        for (size_t k = 0; k < m->size; k++) {
            gw_pen_put(pen, GW_INK_PLAIN, "%*" PRId32, ENTRY,
                       gw_matrix_get(m, (size_t)line->is.value, k));
        }
    } else if (line->kind == GW_LINE_PAIRS) {
        put_flowing(pen, GW_INK_PLAIN, text.data);
    } else {
        gw_pen_move_to(pen, GW_NAME_COLUMNS + pen->columns - GW_MIN(text.length, pen->columns));
        gw_pen_put(pen, line->kind == GW_LINE_LABELS ? GW_INK_LABEL : GW_INK_PLAIN, "%s",
                   text.data);
    }
    put_status(pen, line);
    if (line->kind == GW_LINE_RESIDUE) {
        gw_buffer_reset(&text);
        gw_putf(&text, "%s = ", line->divisor.name);
        put_terms(pen, text.data, line->divisor.value);
    } else if (gw_line_is_poly(line)) {
        put_terms(pen, "", line->is.value);
    }
    gw_pen_end_row(pen);
    gw_buffer_clear(&text);
}

static void put_line_in_hand(gw_pen *pen, const gw_pencil_line *line)
{
    const gw_pencil_page *const page = pen->page;
    const bool divides = page->is_open && gw_line_divides(line);
    const bool sums = page->is_open && line->kind == GW_LINE_GENERATOR;
    const bool slip_is_inside =
        sums ? page->slip_length == gw_packed_length(line->is.value)
             : divides && (page->slip_is_step || (page->steps + 1 == gw_line_steps(line) &&
                                                  line->kind != GW_LINE_MINPOLY));
    if (divides) {
        gw_pen_end_row(pen);
        pen->sheet->division_at = pen->sheet->text.length;
        put_division(pen, line, page->steps);
    } else if (sums) {
        gw_pen_strip(pen, line, page->steps + 1, page->has_slip && slip_is_inside);
    } else if (line->kind == GW_LINE_RESIDUE) {
        put_given(pen, &line->divisor);
    }
    if (page->has_slip && !slip_is_inside) {
        put_slip(pen, line->is.name, line->is.value);
        gw_pen_end_row(pen);
    } else if (!sums && (!divides || page->steps == gw_line_steps(line))) {
        put_blank(pen, line->is.name);
        gw_pen_end_row(pen);
    }
}

static void put_heading(gw_pen *pen)
{
    const gw_pencil_page *const page = pen->page;
    const gw_pencil_line_kind kind = page->lines[GW_MIN(page->hand, page->count - 1)].kind;
    const char *const text =
        page->plan.goal == GW_PENCIL_TREES
            ? "The ways to join these cycles are the spanning trees of G_Psi."
        : kind <= GW_LINE_GENERATOR ? "Your cycle H, and the way to its generator c_H."
        : kind > GW_LINE_GCD ? "Each row of bits is a polynomial, with its highest power first."
        : page->plan.by_factors
            ? "The shorter way: a factor of F is in d exactly when it divides c_H."
            : "Euclid for your cycle: divide F by c_H, then each divisor by its remainder.";
    for (const char *at = text, *next = NULL; *at != '\0'; at = next) {
        gw_pen_put(pen, GW_INK_STRONG, "%.*s\n", (int32_t)gw_wrap_line(at, pen->width, &next), at);
    }
}

/* What stands before a line: F before c_H, and the cycles' names over M. */
static void put_before(gw_pen *pen, const gw_pencil_line *line)
{
    const gw_pencil_page *const page = pen->page;
    if (line->kind == GW_LINE_GENERATOR && page->hand > 1 &&
        page->plan.goal != GW_PENCIL_GENERATOR) {
        put_given(pen, &(gw_named){"F", (UINT64_C(1) << pen->columns) - 1});
    } else if (line->kind == GW_LINE_MATRIX && line->is.value == 0) {
        gw_pen_move_to(pen, GW_NAME_COLUMNS);
        for (size_t k = 0; k < pen->pencil->subject.state.psi.starts.count; k++) {
            gw_pen_put(pen, GW_INK_QUIET, "%*s%zu", ENTRY - 1, "C", k + 1);
        }
        gw_pen_end_row(pen);
    }
}

static gw_pen pen_for(gw_sheet *sheet, gw_pencil *pencil, size_t width)
{
    const gw_state *const state = &pencil->subject.state;
    const size_t columns = pencil->page.plan.goal == GW_PENCIL_TREES
                               ? ENTRY * state->psi.starts.count
                               : gw_gamma_size(state->route.order);
    return (gw_pen){sheet,   pencil, &pencil->page, GW_MAX(width, (size_t)GW_DOCUMENT_NARROWEST),
                    columns, 0};
}

void gw_pencil_sheet(gw_sheet *out, gw_pencil *pencil, size_t width)
{
    gw_pen pen = pen_for(out, pencil, width);
    const gw_pencil_page *const page = pen.page;
    const bool on_cycle = page->plan.goal != GW_PENCIL_TREES;
    gw_sheet_clear(out);
    put_heading(&pen);
    if (on_cycle && page->hand == 0) {
        gw_pen_strip(&pen, &page->lines[0], 0, page->has_slip);
        return;
    }
    const bool has_strip = on_cycle && page->hand == 1;
    if (has_strip && !page->is_open) {
        gw_pen_cycle(&pen);
    } else if (!has_strip) {
        (on_cycle ? put_cycle : put_psi)(&pen);
    }
    for (size_t i = has_strip; i < GW_MIN(page->hand + 1, page->count); i++) {
        put_before(&pen, &page->lines[i]);
        (i < page->hand ? put_value : put_line_in_hand)(&pen, &page->lines[i]);
    }
}

void gw_pencil_write_steps(gw_buffer *out, gw_pencil *pencil, size_t width)
{
    gw_sheet sheet = {0};
    gw_pen pen = pen_for(&sheet, pencil, width);
    const gw_pencil_line *const line = &pen.page->lines[pen.page->hand];
    if (gw_line_divides(line)) {
        put_division(&pen, line, gw_line_steps(line));
    } else if (line->kind == GW_LINE_LABELS || line->kind == GW_LINE_GENERATOR) {
        gw_pen_strip(&pen, line, SIZE_MAX, false);
    }
    gw_put(out, gw_buffer_text(&sheet.text));
    gw_sheet_clear(&sheet);
}

void gw_sheet_clear(gw_sheet *sheet)
{
    gw_buffer_clear(&sheet->text);
    gw_buffer_clear(&sheet->inks);
    sheet->division_at = 0;
}
