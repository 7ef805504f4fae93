/* The pencil's sheet: the lines so far in columns, the open division, and a mark under a slip. */
#include "pencil_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/wrap.h"
#include "gammawalk/text/write_walk.h"

#include <inttypes.h>
#include <string.h>

/* The columns for a name, between a value and its note, and for a vertex and an entry of M. */
enum { NAME = 12, GAP = 3, CELL = 4, ENTRY = 5 };

typedef struct {
    gw_sheet *sheet;
    gw_pencil *pencil;
    const gw_page *page;
    size_t width;
    size_t columns; /* for coefficients: those of F */
    size_t x;
} writer;

static void put(writer *w, gw_ink ink, const char *format, ...) GW_PRINTF(3, 4);

static void put(writer *w, gw_ink ink, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&w->sheet->text, format, arguments);
    va_end(arguments);
    while (w->sheet->inks.length < w->sheet->text.length) {
        w->x = w->sheet->text.data[w->sheet->inks.length] == '\n' ? 0 : w->x + 1;
        gw_put_char(&w->sheet->inks, (char)ink);
    }
}

static void move_to(writer *w, size_t x)
{
    put(w, GW_INK_PLAIN, "%*s", (int32_t)(x - GW_MIN(x, w->x)), "");
}

static void end_row(writer *w)
{
    put(w, GW_INK_PLAIN, "\n");
}

/* Writes a note after the value, if there is room for it. */
static bool put_note(writer *w, gw_ink ink, const char *note)
{
    const size_t x = GW_MAX(w->x, NAME + w->columns) + GAP;
    const bool fits = *note != '\0' && x + strlen(note) <= w->width;
    if (fits) {
        move_to(w, x);
        put(w, ink, "%s", note);
    }
    return fits;
}

static void put_name(writer *w, gw_ink ink, const char *name)
{
    put(w, ink, "%*s", NAME - 2, name);
}

/* Text that may run over several rows. */
static void put_flowing(writer *w, gw_ink ink, const char *text)
{
    for (const char *at = text, *next = NULL; *at != '\0'; at = next) {
        const size_t length = gw_wrap_line(at, w->width - NAME, &next);
        put(w, ink, "%s", at > text ? "\n" : "");
        move_to(w, NAME);
        put(w, ink, "%.*s", (int32_t)length, at);
    }
}

/* The coefficients of x^shift times `word`, each in the column of its power. */
static void put_coefficients(writer *w, gw_ink ink, uint64_t word, size_t shift, size_t wrong_at)
{
    const size_t length = GW_MAX(gw_word_length(word), 1);
    move_to(w, NAME + w->columns - length - shift);
    for (size_t power = length; power-- > 0;) {
        put(w, power == wrong_at ? GW_INK_WRONG : ink, "%c", (word >> power & 1) != 0 ? '1' : '0');
    }
}

/* The place for a value that is asked for. */
static void put_blank(writer *w, const char *name)
{
    put_name(w, GW_INK_STRONG, name);
    move_to(w, NAME + w->columns - 1);
    put(w, GW_INK_STRONG, "?");
}

static void put_slip(writer *w, const char *name, uint64_t right)
{
    const size_t power = gw_word_length(w->page->slip ^ right) - 1;
    gw_buffer place = {0};
    gw_buffer note = {0};
    gw_write_term(&place, power, GW_POLY_TERMS);
    gw_putf(&note, "not yet: the first difference is at %s", power > 0 ? place.data : "x^0");
    put_name(w, GW_INK_STRONG, name);
    put_coefficients(w, GW_INK_PLAIN, w->page->slip, 0, power);
    if (!put_note(w, GW_INK_WRONG, note.data)) {
        put_note(w, GW_INK_WRONG, "not yet");
    }
    end_row(w);
    move_to(w, NAME + w->columns - 1 - power);
    put(w, GW_INK_WRONG, "^");
    gw_buffer_clear(&place);
    gw_buffer_clear(&note);
}

static void put_status(writer *w, const gw_line *line)
{
    const bool right = line->status == GW_LINE_RIGHT;
    put_note(w, right ? GW_INK_RIGHT : GW_INK_QUIET,
             right                           ? "right"
             : line->status == GW_LINE_SHOWN ? "shown"
                                             : "given");
}

/* The same polynomial in terms, as far as that is short. */
static void put_terms(writer *w, const char *before, uint64_t word)
{
    gw_buffer terms = {0};
    gw_poly p = {0};
    gw_poly_set_word(&p, word);
    gw_put(&terms, before);
    if (gw_write_poly_within(&terms, &p, w->width - GW_MIN(w->width, w->x + GAP + terms.length)) &&
        word > 1) {
        put_note(w, GW_INK_QUIET, terms.data);
    }
    gw_buffer_clear(&terms);
    gw_bits_clear(&p);
}

static void put_given(writer *w, const gw_named *given)
{
    put_name(w, GW_INK_PLAIN, given->name);
    put_coefficients(w, GW_INK_PLAIN, given->value, 0, SIZE_MAX);
    put_note(w, GW_INK_QUIET, "given");
    put_terms(w, "", given->value);
    end_row(w);
}

/* The last row is the one asked for, unless all `steps` are done. */
static void put_division(writer *w, const gw_line *line, size_t steps)
{
    const size_t all = gw_line_steps(line);
    gw_buffer name = {0};
    put_name(w, GW_INK_PLAIN, line->dividend.name);
    put_coefficients(w, GW_INK_PLAIN, line->dividend.value, 0, SIZE_MAX);
    for (size_t i = 0; i < GW_MIN(steps + 1, all); i++) {
        const size_t shift =
            gw_word_length(gw_line_left_after(line, i)) - gw_word_length(line->divisor.value);
        gw_buffer_reset(&name);
        gw_put(&name, "+");
        if (shift > 0) {
            gw_put_char(&name, ' ');
            gw_write_term(&name, shift, GW_POLY_TERMS);
        }
        gw_putf(&name, " %s", line->divisor.name);
        end_row(w);
        put_name(w, GW_INK_QUIET, name.data);
        put_coefficients(w, i < steps ? GW_INK_QUIET : GW_INK_PLAIN, line->divisor.value, shift,
                         SIZE_MAX);
        end_row(w);
        if (i < steps) {
            put_name(w, GW_INK_PLAIN, "=");
            put_coefficients(w, GW_INK_PLAIN, gw_line_left_after(line, i + 1), 0, SIZE_MAX);
        } else if (w->page->has_slip &&
                   (w->page->slip_is_step || (i + 1 == all && line->kind != GW_LINE_MINPOLY))) {
            put_slip(w, "=", gw_line_left_after(line, i + 1));
        } else {
            put_blank(w, "=");
        }
    }
    end_row(w);
    gw_buffer_clear(&name);
}

/* Arcs of the cycle with a row of bits under them: labels under the arcs, or else coefficients
 * under the vertices. The first bit is the lowest. */
typedef struct {
    size_t first;
    size_t arcs;
    bool has_labels;
    const char *name;
    uint64_t bits;
    size_t known;
    size_t wrong_at;
} strip;

static void put_bits_under(writer *w, const strip *s, size_t from, size_t to)
{
    const size_t x = NAME + (s->has_labels ? 1 : 3);
    put_name(w, GW_INK_STRONG, s->name);
    for (size_t i = from; i < to + s->has_labels; i++) {
        const int32_t bit = i >= s->known ? '_' : (s->bits >> i & 1) != 0 ? '1' : '0';
        move_to(w, x + CELL * (i - from));
        put(w, i == s->wrong_at ? GW_INK_WRONG : GW_INK_PLAIN, "%c", bit);
    }
    end_row(w);
    if (s->wrong_at >= from && s->wrong_at < to + s->has_labels) {
        move_to(w, x + CELL * (s->wrong_at - from));
        put(w, GW_INK_WRONG, "^\n");
    }
}

static void put_strip(writer *w, const strip *s)
{
    const gw_walk *const cycle = &gw_exercise_facts(&w->pencil->subject)->walk;
    const size_t size = cycle->labels.length;
    const size_t across = (w->width - NAME - 2) / CELL;
    for (size_t from = 0; from < s->arcs; from += across) {
        const size_t to = GW_MIN(from + across, s->arcs);
        put_name(w, GW_INK_PLAIN, "H");
        for (size_t i = from; i <= to; i++) {
            move_to(w, NAME + CELL * (i - from));
            put(w, GW_INK_PLAIN, "%2u", gw_walk_vertex(cycle, (s->first + i) % size));
        }
        end_row(w);
        if (s->has_labels) {
            put_name(w, GW_INK_PLAIN, "labels");
            for (size_t i = from; i < to; i++) {
                move_to(w, NAME + CELL * (i - from) + 3);
                put(w, GW_INK_LABEL, "%d", gw_bits_get(&cycle->labels, (s->first + i) % size));
            }
            end_row(w);
        }
        if (s->name != NULL) {
            put_bits_under(w, s, from, to);
        }
    }
}

static uint64_t reversed(uint64_t word)
{
    uint64_t back = 0;
    for (; word != 0; word >>= 1) {
        back = back << 1 | (word & 1);
    }
    return back;
}

/* The first `known` bits of the line are filled in, unless a slip takes their place. */
static void put_strip_of(writer *w, const gw_line *line, size_t known, bool with_slip)
{
    gw_walk_facts *const facts = gw_exercise_facts(&w->pencil->subject);
    const bool sums = line->kind == GW_LINE_GENERATOR;
    strip s = {.first = sums ? gw_facts_arcs_before_vertex_n(facts) : 0,
               .arcs = sums ? gw_generator_degree(facts->walk.order) : facts->walk.labels.length,
               .has_labels = sums,
               .name = line->is.name,
               .bits = sums ? reversed(line->is.value) : line->is.value,
               .known = known,
               .wrong_at = SIZE_MAX};
    if (with_slip) {
        const uint64_t given = sums ? reversed(w->page->slip) : w->page->slip;
        const size_t first = given == s.bits ? 64 : (size_t)__builtin_ctzll(given ^ s.bits);
        s.known = w->page->slip_length;
        s.wrong_at = GW_MIN(first, s.known);
        s.bits = given;
    }
    put_strip(w, &s);
}

static void put_cycle(writer *w)
{
    const gw_walk *const cycle = &gw_exercise_facts(&w->pencil->subject)->walk;
    gw_buffer vertices = {0};
    gw_write_vertices(&vertices, cycle, gw_walk_size(cycle), w->width - NAME);
    put_name(w, GW_INK_PLAIN, "H");
    put_flowing(w, GW_INK_PLAIN, vertices.data);
    end_row(w);
    gw_buffer_clear(&vertices);
}

static void put_psi(writer *w)
{
    const gw_psi *const psi = &w->pencil->subject.state.psi;
    gw_walk path = {0};
    gw_buffer text = {0};
    for (size_t i = 0; i < psi->starts.count; i++) {
        gw_cover_path(&path, &psi->cover, psi->starts.items[i], NULL, NULL);
        gw_buffer_reset(&text);
        gw_write_vertices(&text, &path, (uint32_t)path.labels.length, GW_WHOLE);
        put(w, GW_INK_PLAIN, "%*s%zu", NAME - 3, "C_", i + 1);
        put_flowing(w, GW_INK_PLAIN, text.data);
        end_row(w);
    }
    gw_walk_clear(&path);
    gw_buffer_clear(&text);
}

static void put_value(writer *w, const gw_line *line)
{
    gw_buffer text = {0};
    gw_pencil_write_value(&text, w->pencil, line, GW_POLY_BITS);
    put_name(w, GW_INK_PLAIN, line->is.name);
    if (line->kind == GW_LINE_MATRIX) {
        const gw_matrix *const m = gw_facts_matrix(gw_exercise_psi(&w->pencil->subject), GW_AS_SET);
        move_to(w, NAME);
        for (size_t k = 0; k < m->size; k++) {
            put(w, GW_INK_PLAIN, "%*" PRId32, ENTRY, gw_matrix_get(m, line->is.value, k));
        }
    } else if (line->kind == GW_LINE_PAIRS) {
        put_flowing(w, GW_INK_PLAIN, text.data);
    } else {
        move_to(w, NAME + w->columns - GW_MIN(text.length, w->columns));
        put(w, line->kind == GW_LINE_LABELS ? GW_INK_LABEL : GW_INK_PLAIN, "%s", text.data);
    }
    put_status(w, line);
    if (line->kind == GW_LINE_RESIDUE) {
        gw_buffer_reset(&text);
        gw_putf(&text, "%s = ", line->divisor.name);
        put_terms(w, text.data, line->divisor.value);
    } else if (gw_line_is_poly(line)) {
        put_terms(w, "", line->is.value);
    }
    end_row(w);
    gw_buffer_clear(&text);
}

static void put_line_in_hand(writer *w, const gw_line *line)
{
    const gw_page *const page = w->page;
    const bool divides = page->is_open && gw_line_divides(line);
    const bool sums = page->is_open && line->kind == GW_LINE_GENERATOR;
    const bool slip_is_inside =
        sums ? page->slip_length == gw_word_length(line->is.value)
             : divides && (page->slip_is_step || (page->steps + 1 == gw_line_steps(line) &&
                                                  line->kind != GW_LINE_MINPOLY));
    if (divides) {
        end_row(w);
        put_division(w, line, page->steps);
    } else if (sums) {
        put_strip_of(w, line, page->steps + 1, page->has_slip && slip_is_inside);
    } else if (line->kind == GW_LINE_RESIDUE) {
        put_given(w, &line->divisor);
    }
    if (page->has_slip && !slip_is_inside) {
        put_slip(w, line->is.name, line->is.value);
        end_row(w);
    } else if (!sums && (!divides || page->steps == gw_line_steps(line))) {
        put_blank(w, line->is.name);
        end_row(w);
    }
}

static void put_heading(writer *w)
{
    const gw_page *const page = w->page;
    const gw_line_kind kind = page->lines[GW_MIN(page->hand, page->count - 1)].kind;
    const char *const text =
        page->plan.goal == GW_PENCIL_TREES
            ? "The ways to join these cycles are the spanning trees of G_Psi."
        : kind <= GW_LINE_GENERATOR ? "Your cycle H, and the way to its generator c_H."
        : kind > GW_LINE_GCD ? "Each row of bits is a polynomial, with its highest power first."
        : page->plan.by_factors
            ? "The shorter way: a factor of F is in d just when it divides c_H."
            : "Euclid for your cycle: divide F by c_H, then each divisor by its remainder.";
    for (const char *at = text, *next = NULL; *at != '\0'; at = next) {
        put(w, GW_INK_STRONG, "%.*s\n", (int32_t)gw_wrap_line(at, w->width, &next), at);
    }
}

/* What stands before a line: F before c_H, and the cycles' names over M. */
static void put_before(writer *w, const gw_line *line)
{
    const gw_page *const page = w->page;
    if (line->kind == GW_LINE_GENERATOR && page->hand > 1 &&
        page->plan.goal != GW_PENCIL_GENERATOR) {
        put_given(w, &(gw_named){"F", (UINT64_C(1) << w->columns) - 1});
    } else if (line->kind == GW_LINE_MATRIX && line->is.value == 0) {
        move_to(w, NAME);
        for (size_t k = 0; k < w->pencil->subject.state.psi.starts.count; k++) {
            put(w, GW_INK_QUIET, "%*s%zu", ENTRY - 1, "C_", k + 1);
        }
        end_row(w);
    }
}

static writer writer_for(gw_sheet *sheet, gw_pencil *pencil, size_t width)
{
    const gw_state *const state = &pencil->subject.state;
    const size_t columns = pencil->page.plan.goal == GW_PENCIL_TREES
                               ? ENTRY * state->psi.starts.count
                               : gw_gamma_size(state->route.order);
    return (writer){sheet,   pencil, &pencil->page, GW_MAX(width, (size_t)GW_DOCUMENT_NARROWEST),
                    columns, 0};
}

void gw_pencil_sheet(gw_sheet *out, gw_pencil *pencil, size_t width)
{
    writer w = writer_for(out, pencil, width);
    const gw_page *const page = w.page;
    const bool on_cycle = page->plan.goal != GW_PENCIL_TREES;
    gw_sheet_clear(out);
    put_heading(&w);
    if (on_cycle && page->hand == 0) {
        put_strip_of(&w, &page->lines[0], 0, page->has_slip);
        return;
    }
    const bool has_strip = on_cycle && page->hand == 1;
    if (has_strip && !page->is_open) {
        put_strip(&w, &(strip){.arcs = w.columns, .has_labels = true});
    } else if (!has_strip) {
        (on_cycle ? put_cycle : put_psi)(&w);
    }
    for (size_t i = has_strip; i < GW_MIN(page->hand + 1, page->count); i++) {
        put_before(&w, &page->lines[i]);
        (i < page->hand ? put_value : put_line_in_hand)(&w, &page->lines[i]);
    }
}

void gw_pencil_write_steps(gw_buffer *out, gw_pencil *pencil, size_t width)
{
    gw_sheet sheet = {0};
    writer w = writer_for(&sheet, pencil, width);
    const gw_line *const line = &w.page->lines[w.page->hand];
    if (gw_line_divides(line)) {
        put_division(&w, line, gw_line_steps(line));
    } else if (line->kind == GW_LINE_LABELS || line->kind == GW_LINE_GENERATOR) {
        put_strip_of(&w, line, SIZE_MAX, false);
    }
    gw_put(out, gw_buffer_text(&sheet.text));
    gw_sheet_clear(&sheet);
}

void gw_sheet_clear(gw_sheet *sheet)
{
    gw_buffer_clear(&sheet->text);
    gw_buffer_clear(&sheet->inks);
}
