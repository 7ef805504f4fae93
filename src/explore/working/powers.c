/* The remainders x^i g mod F. Upwards they give the walk (Definition 1), and downwards the long
 * division of c_H by F as a power series (Lemma 4). */
#include "parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/phrases.h"

enum { GAP = 5, ROW_BITS_MAX = 62 };

/* The coefficient of x^power in x^i g mod F: '0', '1', or '?' if it is still open. Modulo x^N + 1,
 * which F divides, multiplying by x rotates the N coefficients; it remains to add F if the top one
 * is 1. So no earlier row is needed. */
static char coefficient(const gw_working *w, const gw_partial_poly *g, size_t i, size_t power)
{
    const size_t size = gw_working_size(w);
    const size_t own = (power + size - i % size) % size;
    const size_t top = size - 1 - i % size;
    if (!gw_partial_fixed(g, own) || !gw_partial_fixed(g, top)) {
        return '?';
    }
    return gw_poly_coefficient(&g->values, own) != gw_poly_coefficient(&g->values, top) ? '1' : '0';
}

/* The coefficients of x^i g mod F from the top down to x^lowest, within `width` columns. */
static const char *row_bits(gw_working *w, const gw_partial_poly *g, size_t i, size_t lowest,
                            size_t width)
{
    const size_t count = gw_working_size(w) - 1 - lowest;
    const size_t head = count <= width ? count : (width - GAP + 1) / 2;
    const size_t tail = count <= width ? 0 : (width - GAP) / 2;
    gw_buffer *const text = gw_working_piece(w);
    for (size_t k = 0; k < head; k++) {
        gw_put_char(text, coefficient(w, g, i, lowest + count - 1 - k));
    }
    gw_put(text, tail > 0 ? "[...]" : "");
    for (size_t k = tail; k-- > 0;) {
        gw_put_char(text, coefficient(w, g, i, lowest + k));
    }
    w->shortened |= tail > 0;
    return gw_buffer_text(text);
}

/* The columns for the bits, when the rest of the table takes `others`. Even a narrow window gives
 * them 13. */
static size_t room_for_bits(const gw_working *w, size_t others)
{
    const size_t room = w->document->room;
    const size_t left = room > others + 13 ? room - others : 13;
    return gw_working_order(w) <= 5 ? ROW_BITS_MAX : GW_MIN(left, ROW_BITS_MAX);
}

static uint32_t row_vertex(const gw_working *w, const gw_partial_poly *g, size_t i)
{
    uint32_t vertex = 0;
    for (size_t power = gw_working_order(w); power-- > 0;) {
        vertex = 2 * vertex + (coefficient(w, g, i, power) == '1');
    }
    return vertex;
}

/* Row 0 is the vertex that the walk reaches after `first` arcs. */
static void tabulate_powers(gw_working *w, const gw_partial_poly *g, const char *name, size_t first)
{
    const gw_walk *const walk = gw_working_walk(w);
    const size_t size = gw_working_size(w);
    const size_t walked = GW_MIN(gw_walk_size(walk), size);
    const size_t rows = walked + (g == gw_facts_given_generator(w->facts)); /* where it stops */
    const size_t digits = gw_digits(size);
    const size_t width = room_for_bits(w, walk->order + 9 + digits + 2 * GW_MAX(digits, 6));
    gw_table table = {.columns = "rlrr"};
    gw_table_row(&table, "$i$\t$x^i %s mod F$\tvalue\twalk", name);
    for (size_t i = 0; i < rows; i = gw_working_next_row(w, &table, i, rows)) {
        const uint32_t vertex = row_vertex(w, g, i);
        gw_table_row(&table, "%zu\t#%s %s#\t%u\t%s", i, row_bits(w, g, i, walk->order, width),
                     gw_working_binary(w, vertex), vertex,
                     i < walked
                         ? gw_working_format(w, "%u", gw_walk_vertex(walk, (first + i) % size))
                         : "stops");
    }
    gw_document_table(w->document, &table);
}

static void work_open_walk(gw_working *w)
{
    const gw_partial_poly *const given = gw_facts_given_generator(w->facts);
    tabulate_powers(w, given != NULL ? given : gw_facts_g(w->facts), "g", 0);
    if (given == NULL) {
        gw_document_paragraph(
            w->document, "Here $g$ is any generator of this walk, from its own start, and ? is a "
                         "coefficient that the arcs so far leave open.");
        return;
    }
    const uint32_t row = gw_walk_size(gw_working_walk(w));
    const uint32_t stop = row_vertex(w, given, row);
    gw_document_paragraph(
        w->document,
        "This is your $g$, and $g mod F = %s$. Row %u has the value %u, which is %s, "
        "so $g$ generates no Hamiltonian cycle.",
        gw_working_poly(w, &given->values), row, stop, stop == 0 ? "no vertex" : "visited already");
}

bool gw_working_powers(gw_working *w)
{
    const uint32_t order = gw_working_order(w);
    const uint32_t size = gw_working_size(w);
    const bool closed = gw_working_is_closed(w);
    const char *const name = closed ? "c_H" : "g";
    gw_document_heading(w->document, 1, "From $%s$ to the walk (Definition 1)", name);
    gw_document_paragraph(
        w->document,
        "A generator's walk is $(x^i %s mod F) mod x^%u$ for $i = 0, 1, 2$ and so on. Each row "
        "holds the coefficients of $x^%u$ down to 1. For the next row, drop the first bit and "
        "append a 0; if the bit dropped was a 1, add $F$, which flips them all. The last %u bits "
        "are the remainder modulo $x^%u$, and their value is the vertex.",
        name, order, size - 2, order, order);
    if (!closed) {
        work_open_walk(w);
        gw_working_needs_cycle(w, "The table for $c_H$");
        return true;
    }
    const size_t first = (gw_facts_arcs_before_vertex_n(w->facts) + size - order) % size;
    tabulate_powers(w, gw_facts_canonical(w->facts), name, first);
    gw_document_paragraph(w->document,
                          "Row %u is vertex %u, and the rows follow the cycle (Corollary 15). "
                          "Row %u would be row 0 again, since $x^%u mod F = 1$. Every row "
                          "generates this cycle (Lemma 16), and $c_H$ has the least degree.",
                          order, size, size, size);
    return true;
}

static void tabulate_division(gw_working *w, const gw_partial_poly *c)
{
    const size_t size = gw_working_size(w);
    const size_t width = room_for_bits(w, gw_digits(size) + 8);
    gw_table table = {.columns = "rlr"};
    gw_table_row(&table, "$i$\tremainder\t$s$");
    for (size_t i = 0; i <= size; i = gw_working_next_row(w, &table, i, size + 1)) {
        gw_table_row(&table, "%zu\t#%s#\t%c", i, row_bits(w, c, size - i, 0, width),
                     coefficient(w, c, size - i, 0));
    }
    gw_document_table(w->document, &table);
}

bool gw_working_series(gw_working *w)
{
    gw_document *const document = w->document;
    const uint32_t size = gw_working_size(w);
    gw_document_heading(document, 1, "The series $c_H / F$ (Example 2)");
    gw_document_paragraph(
        document,
        "Divide from the lowest power up, to get $c_H / F = s[0] + s[1] x + s[2] x^2 + ...$ term "
        "by term. The first remainder is $c_H$, written from $x^%u$ down to 1. Its last bit is the "
        "next $s[i]$. "
        "If that is 1, add $F$: flip every bit and put a 1 in front; otherwise put a 0 in front. "
        "Then divide by $x$: drop the last bit. Row $i$ is the numerator of the series shifted by "
        "$i$ places (Lemma 4).",
        size - 2);
    if (!gw_facts_find_lost(w->facts, w->job, w->error)) {
        return false;
    }
    if (gw_shows_dead_end(w->facts, &w->display)) {
        gw_document_paragraph(document, "A dead end has no $c_H$, and so no series.");
        gw_working_needs_cycle(w, "The series");
        return true;
    }
    tabulate_division(w, gw_facts_canonical(w->facts));
    if (!gw_working_is_closed(w)) {
        gw_document_paragraph(document, "A ? depends on arcs that are not walked yet.");
        gw_working_needs_cycle(w, "The whole series");
        return true;
    }
    gw_bits series = {0};
    gw_bits backwards = {0};
    gw_cycle_series(&series, gw_working_walk(w));
    gw_bits_reverse(&backwards, &series);
    gw_document_paragraph(document, "Row %u is $c_H$ again, so the series repeats from there.",
                          size);
    gw_document_formula(document, "series $s$: #%s#", gw_working_bits(w, &series));
    gw_document_formula(document, "reversed: #%s#", gw_working_bits(w, &backwards));
    gw_document_paragraph(document,
                          "Reversed, it is the labels, read from $e[%u]$ round the cycle. The "
                          "paper calls both sequences $s$: Table 2 and Theorem 20 mean the series, "
                          "but Theorem 14 and Table 4 the labels.",
                          (gw_facts_arcs_before_vertex_n(w->facts) + size - gw_working_order(w)) %
                              size);
    gw_bits_clear(&series);
    gw_bits_clear(&backwards);
    return true;
}
