/* The linear complexity profile: the span of the first k bits, against k. */
#include "parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/explore/state/algebra.h"
#include "gammawalk/text/figure/sketch.h"

/* Berlekamp-Massey takes quadratic time. This is two periods at n = 12. With --full the profile
 * has all that a feed keeps, which is two periods at n = 16. */
enum { BITS_MAX = 1 << 13 };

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

static void conclude(gw_working *w, const gw_feed *feed, const uint32_t *spans, size_t count)
{
    if (count < feed->length) {
        gw_document_paragraph(w->document, "That is the first %zu bits of %zu [...]", count,
                              feed->length);
        w->shortened = true;
    } else if (feed->period > 0) {
        gw_document_paragraph(w->document,
                              "One period has span %u, and two have span %u. Two periods always "
                              "settle it, so that is %s.",
                              spans[feed->period - 1], spans[count - 1],
                              feed->typed ? "the span of the sequence" : "$deg f$ (Theorem 20)");
    }
}

static bool plot(gw_working *w, const gw_feed *feed)
{
    const size_t count = GW_MIN(feed->bits.length, w->full ? GW_FEED_BITS_MAX : BITS_MAX);
    gw_bits bits = {0};
    gw_poly minpoly = {0};
    uint32_t *const spans = gw_alloc(count, sizeof *spans);
    gw_bits_slice(&bits, &feed->bits, 0, count);
    const bool ok = gw_berlekamp_massey(&minpoly, spans, &bits, w->job, w->error);
    if (ok) {
        gw_document_formula(w->document, "bits: #%s#", gw_working_bits(w, &bits));
        gw_sketch_profile(w->document, spans, count);
        if (spans[count - 1] > 0) {
            tabulate_jumps(w, spans, count);
        }
        conclude(w, feed, spans, count);
    }
    gw_free(spans);
    gw_bits_clear(&bits);
    gw_bits_clear(&minpoly);
    return ok;
}

/* The bits last given, or else the labels walked so far, twice over if they are a cycle. */
static void choose_bits(gw_feed *out, const gw_working *w)
{
    const gw_walk *const walk = gw_working_walk(w);
    if (w->session != NULL) {
        gw_feed_current(out, w->session, w->state, walk);
    }
    if (!out->typed) {
        gw_feed_of_bits(out, &walk->labels, gw_working_is_closed(w), walk);
        out->typed = false;
    }
}

bool gw_working_profile(gw_working *w)
{
    gw_feed feed = {0};
    choose_bits(&feed, w);
    gw_document_heading(w->document, 1, "The linear complexity profile");
    gw_document_paragraph(w->document,
                          "The span (Section 2) of the first $k$ %s is the length of the "
                          "shortest recurrence that they obey, which Berlekamp-Massey finds. For "
                          "bits that are hard to predict it keeps near $k/2$, the dotted line.",
                          feed.typed ? "of the bits last given" : "labels");
    if (feed.length == 0) {
        gw_put(&w->advice, "There are no bits to plot yet. Walk some arcs, or give any bits, as in "
                           "`massey 100111`.");
    }
    const bool ok = feed.length == 0 || plot(w, &feed);
    gw_feed_clear(&feed);
    return ok;
}
