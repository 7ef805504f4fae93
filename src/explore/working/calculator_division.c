/* The division of one of the user's polynomials by another, and their gcd, with the working. */
#include "gammawalk/explore/working/calculator.h"

#include "parts.h"

#include "gammawalk/core/base/memory.h"

/* The most coefficients with which each of Euclid's divisions is laid out, without and with --full.
 */
enum { LAID_OUT_MAX = 17, FULL_LAID_OUT_MAX = 65 };

static void put_remainders(gw_json *json, const gw_poly *p, const gw_poly *other)
{
    if (!gw_poly_is_within_limit(p) || !gw_poly_is_within_limit(other)) {
        gw_json_text(json, NULL);
        return;
    }
    gw_euclid euclid = gw_euclid_begin(p, other);
    gw_json_open_array(json);
    while (gw_euclid_step(&euclid)) {
        gw_json_poly(json, &euclid.divisor);
    }
    gw_json_close_array(json);
    gw_euclid_clear(&euclid);
}

static void work_division(gw_working *w, gw_named_poly p, gw_named_poly divisor)
{
    if (p.value->length < divisor.value->length) {
        gw_document_paragraph(w->document, "$Q$ has a higher degree than $P$, so the quotient is 0 "
                                           "and the remainder is $P$.");
        return;
    }
    gw_document_paragraph(w->document,
                          "To divide, put $Q$ under the leading 1 and add, since modulo 2 to "
                          "subtract is to add. Repeat until what is left is shorter than $Q$: that "
                          "is the remainder. The powers of $x$ used make up the quotient.");
    gw_working_long_division(w, p, divisor);
}

static void work_gcd(gw_working *w, gw_named_poly p, gw_named_poly other)
{
    const size_t length = GW_MAX(p.value->length, other.value->length);
    if (other.value->length == 0) {
        gw_document_paragraph(w->document, "Every polynomial divides 0, so the gcd is $P$.");
        return;
    }
    if (!gw_poly_is_within_limit(p.value) || !gw_poly_is_within_limit(other.value)) {
        gw_document_paragraph(w->document, "Euclid's lines are shown only up to degree %d.",
                              GW_FACTORING_DEGREE_MAX);
        return;
    }
    gw_document_paragraph(w->document,
                          "Euclid's algorithm divides $P$ by $Q$, and then each divisor by its "
                          "remainder: $P = q_1 Q + r_1$, then $Q = q_2 r_1 + r_2$, and so on. The "
                          "divisor that leaves the remainder 0 is the gcd.");
    gw_working_euclid_table(w, p.value, other.value);
    if (length <= (w->full ? FULL_LAID_OUT_MAX : LAID_OUT_MAX)) {
        gw_working_euclid_divisions(w, p, other, 0);
    }
}

/* Writes the entries that hold an operation's results, and its working under them. */
static void write_operation(gw_report *report, gw_entries *results, const gw_poly *p,
                            const gw_poly *q,
                            void (*work)(gw_working *, gw_named_poly, gw_named_poly))
{
    gw_document document =
        gw_document_plain(report->out, gw_report_width(report), report->output.width);
    gw_working w = {.document = &document, .full = report->output.options.full};
    gw_put_char(report->out, '\n');
    gw_report_entries(report, results);
    gw_put_char(report->out, '\n');
    work(&w, (gw_named_poly){"P", p}, (gw_named_poly){"Q", q});
    if (w.shortened) {
        gw_document_paragraph(&document, "[...] marks the part of the working that is left out.");
    }
    gw_working_clear(&w);
}

void gw_report_division(gw_report *report, const gw_poly *p, const gw_poly *q)
{
    gw_poly quotient = {0};
    gw_poly remainder = {0};
    gw_poly_divrem(&quotient, &remainder, p, q);
    if (report->json != NULL) {
        gw_json_put_poly(report->json, "quotient", &quotient);
        gw_json_put_poly(report->json, "remainder", &remainder);
    } else if (report->text) {
        gw_entries results = gw_report_new_entries(report);
        gw_entries_add_poly(&results, "divisor, Q", GW_ENTRY_PLAIN, q);
        gw_entries_add_poly(&results, "quotient", GW_ENTRY_RESULT, &quotient);
        gw_entries_add_poly(&results, "remainder", GW_ENTRY_RESULT, &remainder);
        write_operation(report, &results, p, q, work_division);
    }
    gw_bits_clear(&quotient);
    gw_bits_clear(&remainder);
}

void gw_report_gcd(gw_report *report, const gw_poly *p, const gw_poly *q)
{
    gw_poly gcd = {0};
    gw_poly_gcd(&gcd, p, q);
    if (report->json != NULL) {
        gw_json_put_poly(report->json, "gcd", &gcd);
        if (gw_json_key(report->json, "remainders")) {
            put_remainders(report->json, p, q);
        }
    } else if (report->text) {
        gw_entries results = gw_report_new_entries(report);
        gw_entries_add_poly(&results, "divisor, Q", GW_ENTRY_PLAIN, q);
        gw_entries_add_poly(&results, "gcd", GW_ENTRY_RESULT, &gcd);
        write_operation(report, &results, p, q, work_gcd);
    }
    gw_bits_clear(&gcd);
}
