#include "parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/phrases.h"

#include <string.h>

/* Without --full, nothing is shortened up to n = 5. With it, tables and polynomials are whole up to
 * n = 12. */
enum {
    ROWS = 32,
    FIRST_ROWS = 10,
    LAST_ROWS = 5,
    FULL_ORDER = 12,
    FULL_ROWS = 1 << FULL_ORDER,
    VALUE_WIDTH = 230,
    FULL_CYCLE_WIDTH = 2000, /* a table's cell must fit on a page */
    FULL_VALUE_WIDTH = 9 * FULL_ROWS
};

gw_buffer *gw_working_piece(gw_working *w)
{
    w->pieces = gw_reserve(w->pieces, &w->piece_capacity, w->piece_count + 1, sizeof(gw_buffer *));
    w->pieces[w->piece_count] = gw_alloc(1, sizeof(gw_buffer));
    return w->pieces[w->piece_count++];
}

void gw_working_clear(gw_working *w)
{
    for (size_t i = 0; i < w->piece_count; i++) {
        gw_buffer_clear(w->pieces[i]);
        gw_free(w->pieces[i]);
    }
    gw_free(w->pieces);
    gw_buffer_clear(&w->advice);
    *w = (gw_working){0};
}

const char *gw_working_format(gw_working *w, const char *format, ...)
{
    gw_buffer *const piece = gw_working_piece(w);
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(piece, format, arguments);
    va_end(arguments);
    return gw_buffer_text(piece);
}

size_t gw_working_value_width(const gw_working *w)
{
    return w->full ? FULL_VALUE_WIDTH : VALUE_WIDTH;
}

void gw_working_theory(gw_working *w, const char *format, ...)
{
    gw_buffer *const text = gw_working_piece(w);
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(text, format, arguments);
    va_end(arguments);
    for (size_t i = 0; w->said != NULL && i < w->said->count; i++) {
        if (strcmp(w->said->items[i], text->data) == 0) {
            return;
        }
    }
    if (w->said != NULL) {
        gw_words_push(w->said, text->data, text->length);
    }
    gw_document_paragraph(w->document, "%s", text->data);
}

const char *gw_working_term(gw_working *w, size_t power)
{
    gw_buffer *const piece = gw_working_piece(w);
    gw_write_term(piece, power, GW_POLY_TERMS);
    return gw_buffer_text(piece);
}

const char *gw_working_poly(gw_working *w, const gw_poly *p)
{
    gw_buffer *const piece = gw_working_piece(w);
    gw_entries entries = {.width = gw_working_value_width(w), .poly = w->poly};
    gw_entries_put_poly(&entries, piece, p, 0);
    w->shortened |= entries.shortened;
    return gw_buffer_text(piece);
}

const char *gw_working_bits(gw_working *w, const gw_bits *bits)
{
    gw_buffer *const piece = gw_working_piece(w);
    w->shortened |= !gw_write_bits_within(piece, bits, w->full ? FULL_ROWS : 2 * ROWS);
    return gw_buffer_text(piece);
}

const char *gw_working_row(gw_working *w, const gw_bits *bits, size_t others)
{
    const size_t room = w->document->room - others - gw_digits(gw_working_size(w)) - 2;
    gw_buffer *const piece = gw_working_piece(w);
    w->shortened |= !gw_write_bits_within(piece, bits, GW_MIN(room, 2 * (size_t)ROWS));
    return gw_buffer_text(piece);
}

const char *gw_working_binary(gw_working *w, uint32_t value)
{
    gw_buffer *const piece = gw_working_piece(w);
    gw_write_binary(piece, value, gw_working_order(w));
    return gw_buffer_text(piece);
}

const char *gw_working_coefficients(gw_working *w, const gw_poly *p, size_t width)
{
    gw_buffer *const piece = gw_working_piece(w);
    const gw_partial_poly whole = {.values = *p, .top = p->length};
    w->shortened |= p->length > 0 && !gw_write_partial_bits(piece, &whole, width);
    return p->length > 0 ? gw_buffer_text(piece) : "0";
}

const char *gw_working_vertices(gw_working *w, const gw_walk *path, uint32_t count)
{
    gw_buffer *const piece = gw_working_piece(w);
    w->shortened |=
        !gw_write_vertices(piece, path, count, w->full ? FULL_CYCLE_WIDTH : VALUE_WIDTH);
    return gw_buffer_text(piece);
}

size_t gw_working_next_row(gw_working *w, gw_table *table, size_t i, size_t count)
{
    const size_t first = w->full ? FULL_ROWS / 2 : FIRST_ROWS;
    const size_t last = w->full ? FULL_ROWS / 2 - 2 : LAST_ROWS;
    if (count <= (w->full ? FULL_ROWS : ROWS) || i + 1 != first) {
        return i + 1;
    }
    gw_table_row(table, "[...] %zu more rows", count - first - last);
    w->shortened = true;
    return count - last;
}

void gw_working_needs_cycle(gw_working *w, const char *what)
{
    const gw_route *const route = &w->state->route;
    gw_buffer *const advice = &w->advice;
    gw_buffer_reset(advice);
    gw_putf(advice, "%s needs a Hamiltonian cycle", what);
    if (route->length + 1 == gw_working_size(w)) {
        gw_putf(advice, ": `next %u` follows the route to its end.",
                route->length - route->position);
    } else if (route->position == 0 && w->psi != NULL &&
               gw_facts_cycles(w->psi, GW_NOW)->starts.count > 1) {
        gw_put(advice, ": `join --random` makes one from $Psi$, and `finish` from the walk.");
    } else if (route->position > 0 && gw_working_shows(w, GW_PART_DEAD_ENDS) &&
               gw_facts_dead_end(w->facts)) {
        gw_put(advice, ", and this walk is a dead end: go `back`, or take a `random` cycle.");
    } else {
        gw_put(advice, ": `step` on, or let `finish` complete the walk.");
    }
}

bool gw_working_can_tabulate(gw_working *w, const char *what)
{
    if (gw_working_order(w) > FULL_ORDER) {
        gw_document_paragraph(w->document, "%s is worked only up to $n = %d$.", what, FULL_ORDER);
        return false;
    }
    if (!gw_working_is_closed(w)) {
        gw_working_needs_cycle(w, what);
    }
    return gw_working_is_closed(w);
}

void gw_working_needs_psi(gw_working *w, const char *what)
{
    gw_buffer_reset(&w->advice);
    gw_putf(&w->advice, "%s needs a $Psi$: set one with `psi --random`%s.", what,
            gw_working_order(w) == 4 ? ", or that of Example 5 with `psi --starts 6 4 14`" : "");
}
