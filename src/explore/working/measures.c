/* A cycle beside an m-sequence: its relatives' spans, runs, autocorrelation, discrepancy and
 * feedback. */
#include "parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/registers/feedback.h"
#include "gammawalk/core/registers/measure.h"
#include "gammawalk/core/registers/sequence.h"
#include "gammawalk/text/figure/sketch.h"
#include "gammawalk/text/write_register.h"

#include <stdlib.h>

/* Past this order the feedback is counted, but its terms are not listed. */
enum { LISTED_ORDER_MAX = 20 };

typedef struct {
    size_t span, reverse_span, complement_span, de_bruijn_span;
    int32_t *autocorrelation; /* NULL past its limit */
    int32_t worst;            /* its value farthest from 0, at any shift but 0 */
    uint32_t discrepancy;
    uint32_t degree;
    size_t terms;
} measures;

/* Reversing changes f into f*, which has the same degree. */
static bool take_spans(gw_working *w, measures *m, const gw_walk *cycle)
{
    gw_walk complement = {0};
    gw_cycle_complement(&complement, cycle);
    const bool ok = gw_period_span(&m->span, &cycle->labels, w->job, w->error) &&
                    gw_period_span(&m->complement_span, &complement.labels, w->job, w->error) &&
                    gw_measure_de_bruijn_span(&m->de_bruijn_span, cycle, w->job, w->error);
    m->reverse_span = m->span;
    gw_walk_clear(&complement);
    return ok;
}

static bool take_measures(gw_working *w, measures *m, const gw_walk *cycle)
{
    if (cycle->order <= GW_AUTOCORRELATION_ORDER_MAX) {
        m->autocorrelation = gw_measure_autocorrelation(cycle);
        for (size_t t = 1; t < cycle->labels.length; t++) {
            m->worst =
                abs(m->autocorrelation[t]) > abs(m->worst) ? m->autocorrelation[t] : m->worst;
        }
    }
    m->discrepancy = gw_measure_discrepancy(cycle);
    gw_feedback_size(&m->degree, &m->terms, cycle);
    return !gw_working_shows(w, GW_PART_SPANS) || take_spans(w, m, cycle);
}

static void compare(gw_working *w, const measures *own, const measures *other)
{
    gw_table table = {.columns = "lrr"};
    gw_table_row(&table, "measure\tthis cycle\tm-sequence");
    if (gw_working_shows(w, GW_PART_SPANS)) {
        gw_table_row(&table, "span\t%zu\t%zu", own->span, other->span);
        gw_table_row(&table, "span of the reverse\t%zu\t%zu", own->reverse_span,
                     other->reverse_span);
        gw_table_row(&table, "span of the complement\t%zu\t%zu", own->complement_span,
                     other->complement_span);
        gw_table_row(&table, "span with the zero put back\t%zu\t%zu", own->de_bruijn_span,
                     other->de_bruijn_span);
    }
    if (own->autocorrelation != NULL) {
        gw_table_row(&table, "worst autocorrelation\t$%d$\t$%d$", own->worst, other->worst);
    }
    gw_table_row(&table, "discrepancy\t%u\t%u", own->discrepancy, other->discrepancy);
    gw_table_row(&table, "degree of the feedback\t%u\t%u", own->degree, other->degree);
    gw_table_row(&table, "terms of the feedback\t%zu\t%zu", own->terms, other->terms);
    gw_document_table(w->document, &table);
}

/* A relative's labels, from their run of zeros like the others. */
static void show_relative(gw_working *w, const char *name, gw_relative *make)
{
    gw_walk relative = {0};
    gw_bits de_bruijn = {0};
    make(&relative, gw_working_walk(w));
    gw_sequence_de_bruijn(&de_bruijn, &relative);
    gw_bits_slice(&relative.labels, &de_bruijn, 1, gw_working_size(w));
    gw_document_formula(w->document, "%s: #%s#", name, gw_working_bits(w, &relative.labels));
    gw_walk_clear(&relative);
    gw_bits_clear(&de_bruijn);
}

static void work_relatives(gw_working *w)
{
    gw_bits de_bruijn = {0};
    gw_document_heading(w->document, 2, "Relatives");
    gw_document_paragraph(
        w->document, "Begin the labels at their longest run of zeros. One more zero there makes "
                     "the de Bruijn sequence. The reverse reads the labels backwards. The "
                     "complement flips every bit of the de Bruijn sequence, and gives up a "
                     "zero again. Both are Hamiltonian cycles, shown here from the same run.");
    gw_sequence_de_bruijn(&de_bruijn, gw_working_walk(w));
    gw_document_formula(w->document, "de Bruijn:  #%s#", gw_working_bits(w, &de_bruijn));
    show_relative(w, "the labels", gw_walk_copy);
    show_relative(w, "in reverse", gw_cycle_reverse);
    show_relative(w, "complement", gw_cycle_complement);
    if (gw_working_shows(w, GW_PART_SPANS)) {
        gw_document_paragraph(
            w->document, "Reversing turns the recurrence round, $f$ into $f*$, so it keeps the "
                         "span. Moving a zero shifts part of the sequence against the rest, so "
                         "no recurrence need survive it.");
    }
    gw_bits_clear(&de_bruijn);
}

static void work_runs(gw_working *w)
{
    const gw_runs runs = gw_measure_runs(gw_working_walk(w));
    gw_table table = {.columns = "lr"};
    gw_document_heading(w->document, 2, "Runs");
    gw_document_paragraph(
        w->document,
        "A run is a whole block of equal labels. Every window but that of %u zeros "
        "comes once, and that fixes their numbers: each cycle has the same runs as "
        "an m-sequence.",
        gw_working_order(w));
    for (size_t row = 0; row < 3; row++) {
        gw_buffer *const cells = gw_working_piece(w);
        for (uint32_t length = 1; length <= gw_working_order(w); length++) {
            gw_putf(cells, "\t%u", row == 0 ? length : runs.count[row - 1][length]);
        }
        gw_table_row(&table, "%s%s",
                     row == 0   ? "length"
                     : row == 1 ? "of zeros"
                                : "of ones",
                     gw_buffer_text(cells));
    }
    gw_document_table(w->document, &table);
}

static void work_autocorrelation(gw_working *w, const measures *m)
{
    const uint32_t size = gw_working_size(w);
    gw_document_heading(w->document, 2, "Autocorrelation");
    gw_document_paragraph(w->document,
                          "Lay the labels over their own shift by $t$, and count agreements less "
                          "disagreements. That is %u at $t = 0$. An m-sequence has $-1$ at every "
                          "other shift, the dotted line: it resembles none of its shifts.",
                          size);
    if (m->autocorrelation == NULL) {
        gw_document_paragraph(w->document, "It is computed up to $n = %d$.",
                              GW_AUTOCORRELATION_ORDER_MAX);
        return;
    }
    size_t at = 1;
    while (m->autocorrelation[at] != m->worst) {
        at++;
    }
    gw_sketch_autocorrelation(w->document, m->autocorrelation, size);
    if (m->worst == -1) {
        gw_document_paragraph(w->document, "These labels have $-1$ throughout as well.");
    } else {
        gw_document_paragraph(w->document,
                              "These labels stray farthest at $t = %zu$, with %d agreements and %d "
                              "disagreements: $%d$.",
                              at, ((int32_t)size + m->worst) / 2, ((int32_t)size - m->worst) / 2,
                              m->worst);
    }
}

static void work_discrepancy(gw_working *w, const measures *m)
{
    gw_document_heading(w->document, 2, "Discrepancy");
    gw_document_paragraph(
        w->document,
        "This is the greatest difference between the numbers of ones and of zeros "
        "in any stretch of the de Bruijn sequence: here %u. The run of zeros alone "
        "gives %u, so it is never less.",
        m->discrepancy, gw_working_order(w));
}

static void work_feedback(gw_working *w, const measures *m)
{
    const gw_walk *const cycle = gw_working_walk(w);
    gw_document_heading(w->document, 2, "Feedback");
    gw_document_paragraph(
        w->document,
        "A register of only %u cells makes the labels, with x0 the oldest bit. Its "
        "feedback %s.",
        cycle->order,
        m->degree == 1 ? "is linear, so they are an m-sequence"
                       : "multiplies cells, where that of an m-sequence only adds them");
    if (cycle->order > LISTED_ORDER_MAX) {
        gw_document_paragraph(w->document, "`measure --only feedback` lists its %zu terms.",
                              m->terms);
        return;
    }
    gw_rule rule = {0};
    gw_register r = {0};
    gw_buffer *const text = gw_working_piece(w);
    gw_feedback_rule(&rule, cycle);
    gw_register_from_rule(&r, &rule, &cycle->labels);
    w->shortened |= !gw_write_feedback(text, &r, gw_working_value_width(w));
    gw_document_formula(w->document, "%s", gw_buffer_text(text));
    gw_register_clear(&r);
    gw_rule_clear(&rule);
}

static bool work_measures(gw_working *w, const measures *own, const measures *other,
                          const gw_poly *primitive)
{
    gw_document_paragraph(
        w->document,
        "An m-sequence is the labels of a cycle that a linear register of only $n$ "
        "cells makes. It looks random, but its span is the least there is. This "
        "one is that of $%s$, whichever cycle it is compared with.",
        gw_working_poly(w, primitive));
    compare(w, own, other);
    work_autocorrelation(w, own);
    work_runs(w);
    work_discrepancy(w, own);
    if (gw_working_shows(w, GW_PART_LABELS)) {
        work_relatives(w);
    }
    if (own->degree > 1 || gw_working_shows(w, GW_PART_MINPOLY)) {
        work_feedback(w, own);
    }
    gw_put(&w->advice, "`reverse` and `complement` load the relatives, and `register` reads the "
                       "feedback back.");
    return true;
}

bool gw_working_measures(gw_working *w)
{
    gw_document_heading(w->document, 1, "Beside an m-sequence");
    if (!gw_working_is_closed(w)) {
        gw_document_paragraph(w->document,
                              "How random do a cycle's labels look, and what becomes of their span "
                              "when they are reversed or complemented?");
        gw_working_needs_cycle(w, "Measuring");
        return true;
    }
    measures own = {0};
    measures other = {0};
    gw_walk yardstick = {0};
    gw_poly primitive = {0};
    const bool ok =
        take_measures(w, &own, gw_working_walk(w)) &&
        gw_measure_yardstick(&yardstick, &primitive, gw_working_order(w), w->job, w->error) &&
        take_measures(w, &other, &yardstick) && work_measures(w, &own, &other, &primitive);
    gw_free(own.autocorrelation);
    gw_free(other.autocorrelation);
    gw_walk_clear(&yardstick);
    gw_bits_clear(&primitive);
    return ok;
}
