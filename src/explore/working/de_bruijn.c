/* Gamma_n as the de Bruijn graph (Theorem 14), and the span of a de Bruijn sequence by repeated
 * differences (Theorem 2). */
#include "parts.h"

#include "gammawalk/core/registers/sequence.h"

/* The last n labels before a vertex. */
static const char *window_of(gw_working *w, uint32_t vertex)
{
    return gw_working_binary(w, gw_walk_window(gw_working_order(w), vertex));
}

static const char *arc_cell(gw_working *w, uint32_t from, bool label)
{
    const uint32_t to = gw_gamma_next(gw_working_order(w), from, label);
    return to == 0 ? "none" : gw_working_format(w, "#%s# (%u)", window_of(w, to), to);
}

bool gw_working_windows(gw_working *w)
{
    const uint32_t order = gw_working_order(w);
    const uint32_t size = gw_working_size(w);
    gw_document_heading(w->document, 1, "The de Bruijn graph (Theorem 14)");
    gw_document_paragraph(w->document,
                          "The de Bruijn graph has a vertex for each window of %u bits. An arc "
                          "drops the window's first bit and appends its own label. Give the vertex "
                          "$A$ of $Gamma_%u$ a window: add the bits of $A$ and of $2A mod 2^%u$, "
                          "without carry.",
                          order, order, order);
    gw_table table = {.columns = "rl"};
    gw_table_row(&table, "$A$\tbits\t$2A$\twindow\tblue, 0\tred, 1");
    for (size_t i = 0; i < size; i = gw_working_next_row(w, &table, i, size)) {
        const uint32_t vertex = (uint32_t)i + 1;
        gw_table_row(&table, "%u\t#%s#\t#%s#\t#%s#\t%s\t%s", vertex, gw_working_binary(w, vertex),
                     gw_working_binary(w, gw_gamma_next(order, vertex, GW_BLUE)),
                     window_of(w, vertex), arc_cell(w, vertex, GW_BLUE),
                     arc_cell(w, vertex, GW_RED));
    }
    gw_document_table(w->document, &table);
    gw_document_paragraph(w->document,
                          "Every arc does just that to the windows, so $Gamma_%u$ is the de Bruijn "
                          "graph without its window of zeros. A vertex's window is the last %u "
                          "labels before it, and a Hamiltonian cycle shows each window once.",
                          order, order);
    return true;
}

/* Adds to each bit the next one round the circle. Returns whether any 1 is left. */
static bool take_differences(gw_bits *row)
{
    const bool first = gw_bits_get(row, 0);
    bool any = false;
    for (size_t i = 0; i < row->length; i++) {
        const bool bit =
            gw_bits_get(row, i) != (i + 1 < row->length ? gw_bits_get(row, i + 1) : first);
        gw_bits_set(row, i, bit);
        any |= bit;
    }
    return any;
}

/* The number of rounds after which only zeros are left. */
static size_t count_rounds(const gw_bits *sequence)
{
    gw_bits row = {0};
    size_t rounds = 1;
    gw_bits_copy(&row, sequence);
    while (take_differences(&row)) {
        rounds++;
    }
    gw_bits_clear(&row);
    return rounds;
}

bool gw_working_differences(gw_working *w)
{
    const uint32_t half = gw_gamma_half(gw_working_order(w));
    gw_document_heading(w->document, 1, "With the zero put back (Theorem 2)");
    gw_document_paragraph(w->document,
                          "The de Bruijn sequence has the period %u, so it obeys $x^%u + 1$, which "
                          "is $(x + 1)^%u$. Its minimal polynomial is therefore some $(x + 1)^z$. "
                          "To apply $x + 1$, add to each bit the next one, round the circle.",
                          2 * half, 2 * half, 2 * half);
    if (!gw_working_can_tabulate(w, "The table of differences")) {
        return true;
    }
    gw_bits row = {0};
    gw_sequence_de_bruijn(&row, gw_working_walk(w));
    const size_t span = count_rounds(&row);
    gw_table table = {.columns = "rl"};
    gw_table_row(&table, "$k$\t$(x + 1)^k$ applied");
    for (size_t k = 0, shown = 0; k <= span; k++, take_differences(&row)) {
        if (k == shown) {
            gw_table_row(&table, "%zu\t#%s#", k, gw_working_row(w, &row, 0));
            shown = gw_working_next_row(w, &table, k, span + 1);
        }
    }
    gw_document_table(w->document, &table);
    gw_document_paragraph(w->document,
                          "Row %zu is the first of zeros, so the span is $z = %zu$. It must pass "
                          "%u, since row %u adds the two halves of the sequence, and those differ.",
                          span, span, half, half);
    gw_bits_clear(&row);
    return true;
}
