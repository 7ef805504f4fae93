/* The two minimal polynomials (Theorem 20), their recurrences, and the register. */
#include "parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/figure/sketch.h"

/* The terms of a recurrence that are written out, and the places at which it is checked. */
enum { TERMS_MAX = 30, ENDS_SHOWN = 3, SUMMANDS_MAX = 14, CHECKS = 4, FULL_CHECKS = 64 };

static void put_place(gw_buffer *out, char letter, size_t offset)
{
    gw_putf(out, offset == 0 ? "%c[i]" : "%c[i+%zu]", letter, offset);
}

static void state_recurrence(gw_working *w, const gw_poly *p, char letter)
{
    const size_t terms = gw_bits_weight(p) - 1;
    const bool whole = terms <= (w->full ? gw_working_value_width(w) / 9 : TERMS_MAX);
    gw_buffer *const text = gw_working_piece(w);
    put_place(text, letter, p->length - 1);
    gw_put(text, terms == 0 ? " = 0" : " = ");
    for (size_t power = p->length - 1, done = 0; power-- > 0 && (whole || done < ENDS_SHOWN);) {
        if (gw_bits_get(p, power)) {
            gw_put(text, done++ > 0 ? " + " : "");
            put_place(text, letter, power);
        }
    }
    if (!whole) {
        gw_put(text, " + [...] + ");
        put_place(text, letter, gw_bits_find(p, 0, true));
        w->shortened = true;
    }
    gw_document_formula(w->document, "$%s$", gw_buffer_text(text));
}

/* The right-hand side on `bits`, which begin at place i: the sum itself if it is short. */
static const char *right_hand_side(gw_working *w, const gw_poly *p, const gw_bits *bits)
{
    const size_t span = p->length - 1;
    const size_t terms = gw_bits_weight(p) - 1;
    size_t ones = 0;
    for (size_t k = 0; k < gw_words_for(p->length); k++) {
        ones += (size_t)__builtin_popcountll(p->words[k] & bits->words[k]);
    }
    ones -= gw_bits_get(bits, span);
    gw_buffer *const text = gw_working_piece(w);
    if (terms > SUMMANDS_MAX) {
        gw_putf(text, "%zu of %zu\t%zu", ones, terms, ones % 2);
        return gw_buffer_text(text);
    }
    for (size_t power = span; power-- > 0;) {
        if (gw_bits_get(p, power)) {
            gw_putf(text, "%s%d", text->length > 0 ? "+" : "#", gw_bits_get(bits, power));
        }
    }
    gw_putf(text, "#\t%zu", ones % 2);
    return gw_buffer_text(text);
}

static void check_recurrence(gw_working *w, const gw_poly *p, const gw_bits *period, char letter)
{
    const size_t span = p->length - 1;
    const size_t checks = GW_MIN(w->full ? FULL_CHECKS : CHECKS, period->length);
    gw_bits turned = {0};
    gw_table table = {.columns = "rlrr"};
    state_recurrence(w, p, letter);
    gw_document_formula(w->document, "$%c$: #%s#", letter, gw_working_bits(w, period));
    gw_table_row(&table, "$i$\t%s\tsum\t$%c[i+%zu]$",
                 gw_bits_weight(p) - 1 > SUMMANDS_MAX ? "terms that are 1" : "terms", letter, span);
    for (size_t i = 0; i < checks; i++) {
        gw_bits_rotate(&turned, period, i);
        gw_table_row(&table, "%zu\t%s\t%d", i, right_hand_side(w, p, &turned),
                     gw_bits_get(&turned, span));
    }
    gw_document_table(w->document, &table);
    gw_bits_clear(&turned);
}

static void work_so_far(gw_working *w)
{
    const gw_bits *const labels = &gw_working_walk(w)->labels;
    const gw_poly *const so_far = gw_facts_prefix_minpoly(w->facts);
    gw_working_needs_cycle(w, "Theorem 20");
    if (so_far == NULL || gw_poly_is_one(so_far)) {
        return;
    }
    gw_document_paragraph(w->document,
                          "Meanwhile, Berlekamp-Massey finds a shortest recurrence for the labels "
                          "so far, #%s#. Later labels may break it.",
                          gw_working_bits(w, labels));
    gw_document_formula(w->document, "labels so far: $%s$, span %zu", gw_working_poly(w, so_far),
                        so_far->length - 1);
    state_recurrence(w, so_far, 'e');
}

static void work_quotient(gw_working *w, const gw_minpolys *found)
{
    gw_document *const document = w->document;
    if (gw_poly_is_one(&found->d)) {
        gw_document_paragraph(document, "Here $d = 1$, so $f = F$: the greatest span there is.");
    } else {
        gw_document_paragraph(document,
                              "Divide $F$ by $d = %s$, with coefficients from the top. The powers "
                              "of $x$ used make up $f$.",
                              gw_working_poly(w, &found->d));
        gw_working_divide(w, &found->d, "d");
    }
    gw_document_formula(document, "labels: $f = %s$", gw_working_poly(w, &found->f));
    gw_document_formula(document, "series: $f* = %s$", gw_working_poly(w, &found->f_star));
    gw_document_formula(document, "span: $deg f = %zu$", found->f.length - 1);
    gw_document_paragraph(document, "%s",
                          gw_bits_equal(&found->f, &found->f_star)
                              ? "This $f$ reads the same backwards, so the two are one."
                              : "The two differ, so it matters which sequence is meant.");
}

bool gw_working_summary(gw_working *w)
{
    if (!gw_working_is_closed(w)) {
        return true;
    }
    const gw_minpolys *const found = gw_facts_minpolys(w->facts, w->job, w->error);
    if (found == NULL) {
        return false;
    }
    gw_document *const document = w->document;
    gw_document_heading(document, 1, "In short");
    gw_document_formula(document, "1. the labels: #%s#",
                        gw_working_bits(w, &gw_working_walk(w)->labels));
    gw_document_formula(document, "2. their generator: $c_H = %s$",
                        gw_working_poly(w, &gw_facts_canonical(w->facts)->values));
    gw_document_formula(document, "3. what cancels: $d = gcd(c_H, F) = %s$",
                        gw_working_poly(w, &found->d));
    gw_document_formula(document, "4. their minimal polynomial: $f = F / d = %s$",
                        gw_working_poly(w, &found->f));
    gw_document_formula(document, "5. their span: $deg f = %zu$", found->f.length - 1);
    gw_document_paragraph(document, "The sections below work through each step.");
    return true;
}

bool gw_working_minpoly(gw_working *w)
{
    gw_document *const document = w->document;
    gw_document_heading(document, 1, "The minimal polynomial (Theorem 20)");
    gw_working_theory(
        w, "With $d = gcd(c_H, F)$, the series $c_H / F$ in lowest terms has the "
           "denominator $f = F / d$. So its minimal polynomial is the reciprocal $f*$, which "
           "is $f$ with its coefficients reversed (Theorem 20). The labels are the series "
           "read backwards round its circle, from another start, so theirs is $f$ itself.");
    if (!gw_working_is_closed(w)) {
        work_so_far(w);
        return true;
    }
    const gw_minpolys *const found = gw_facts_minpolys(w->facts, w->job, w->error);
    if (found == NULL) {
        return false;
    }
    work_quotient(w, found);
    if (w->said != NULL) { /* a document of many workings has no room for the checks below */
        return true;
    }
    gw_document_heading(document, 2, "The labels obey $f$");
    gw_working_theory(w,
                      "Read each $x^k$ as $e[i+k]$ (Section 2), with places counted from 0 and "
                      "modulo %u. At every $i$ the terms on the right add up to the left; the "
                      "table checks the first few.",
                      gw_working_size(w));
    check_recurrence(w, &found->f, &gw_working_walk(w)->labels, 'e');
    gw_bits series = {0};
    gw_cycle_series(&series, gw_working_walk(w));
    gw_document_heading(document, 2, "The series obeys $f*$");
    check_recurrence(w, &found->f_star, &series, 's');
    gw_bits_clear(&series);
    return true;
}

bool gw_working_register(gw_working *w)
{
    gw_document *const document = w->document;
    gw_document_heading(document, 1, "The shift register (Section 2)");
    gw_document_paragraph(document,
                          "The labels' polynomial $f$ describes a register with $deg f$ cells, "
                          "numbered from 0 on the left. Cell $k$ is tapped if $x^k$ is in $f$. At "
                          "each tick the bits move left, cell 0 is put out, and the sum of the "
                          "tapped cells comes in on the right.");
    if (!gw_working_is_closed(w)) {
        gw_working_needs_cycle(w, "Finding $f$");
        return true;
    }
    const gw_minpolys *const found = gw_facts_minpolys(w->facts, w->job, w->error);
    if (found == NULL) {
        return false;
    }
    state_recurrence(w, &found->f, 'e');
    w->shortened |= !gw_sketch_register(document, &found->f, &gw_working_walk(w)->labels);
    gw_document_paragraph(document,
                          "Loaded with the first %zu labels, as here, it puts out all of them for "
                          "ever, and no shorter register does. With the taps of $f*$ and the first "
                          "bits of the series, it puts out the series.",
                          found->f.length - 1);
    return true;
}
