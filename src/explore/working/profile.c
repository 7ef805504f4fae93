/* The linear complexity profile: the span of the first k labels, against k. */
#include "parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/text/figure/sketch.h"

/* Berlekamp-Massey takes quadratic time. These are two periods at n = 12 and at n = 16. */
enum { BITS_MAX = 1 << 13, FULL_BITS_MAX = 1 << 17 };

static void tabulate_jumps(gw_working *w, const uint32_t *spans, size_t count)
{
    gw_numbers jumps = {0};
    gw_table table = {.columns = "rl"};
    for (uint32_t i = 0; i < count; i++) {
        if (spans[i] != (i == 0 ? 0 : spans[i - 1])) {
            gw_numbers_push(&jumps, i);
        }
    }
    gw_table_row(&table, "$k$\tnew span");
    for (size_t i = 0; i < jumps.count; i = gw_working_next_row(w, &table, i, jumps.count)) {
        const uint32_t at = jumps.items[i];
        gw_table_row(&table, "%u\t$%u - %u = %u$", at + 1, at + 1, at == 0 ? 0 : spans[at - 1],
                     spans[at]);
    }
    gw_document_paragraph(w->document,
                          "When bit number $k$ breaks every recurrence of the present span $L$, "
                          "the span jumps to $k - L$ (Massey's theorem). The jumps here:");
    gw_document_table(w->document, &table);
    gw_numbers_clear(&jumps);
}

static void conclude(gw_working *w, const uint32_t *spans, size_t count, size_t wanted)
{
    const size_t size = gw_working_size(w);
    if (count < wanted) {
        gw_document_paragraph(w->document, "That is the first %zu bits of %zu [...]", count,
                              wanted);
        w->shortened = true;
    } else if (gw_working_is_closed(w)) {
        gw_document_paragraph(w->document,
                              "One period has span %u, and two have span %u. Two periods always "
                              "settle it, so that is $deg f$ (Theorem 20).",
                              spans[size - 1], spans[count - 1]);
    }
}

bool gw_working_profile(gw_working *w)
{
    const gw_bits *const labels = &gw_working_walk(w)->labels;
    const size_t wanted = labels->length * (gw_working_is_closed(w) ? 2 : 1);
    const size_t count = GW_MIN(wanted, w->full ? FULL_BITS_MAX : BITS_MAX);
    gw_document_heading(w->document, 1, "The linear complexity profile");
    gw_document_paragraph(w->document,
                          "The span (Section 2) of the first $k$ labels is the length of the "
                          "shortest recurrence that they obey, which Berlekamp-Massey finds. For "
                          "bits that are hard to predict it keeps near $k/2$, the dotted line.");
    if (!gw_working_is_closed(w)) {
        gw_working_needs_cycle(w, "The whole profile");
    }
    if (count == 0) {
        return true;
    }
    gw_bits bits = {0};
    gw_poly minpoly = {0};
    uint32_t *const spans = gw_alloc(count, sizeof *spans);
    gw_bits_slice(&bits, labels, 0, GW_MIN(count, labels->length));
    gw_bits_append(&bits, labels, 0, count - bits.length);
    const bool ok = gw_berlekamp_massey(&minpoly, spans, &bits, w->job, w->error);
    if (ok) {
        gw_document_formula(w->document, "bits: #%s#", gw_working_bits(w, &bits));
        gw_sketch_profile(w->document, spans, count);
        if (spans[count - 1] > 0) {
            tabulate_jumps(w, spans, count);
        }
        conclude(w, spans, count, wanted);
    }
    gw_free(spans);
    gw_bits_clear(&bits);
    gw_bits_clear(&minpoly);
    return ok;
}
