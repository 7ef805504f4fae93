/* What kind of polynomial the user has given: its factors and its period. */
#include "gammawalk/explore/working/calculator.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/poly_period.h"

/* The most coefficients with which a polynomial is repeated as a row of bits. */
enum { AS_BITS_MAX = 65 };

/* What the factors of a polynomial tell. It is worked out when it is first needed. */
typedef struct {
    const gw_poly *p;
    bool is_worked_out;
    bool has_factors; /* false for zero, and past the limit */
    gw_factors factors;
    gw_poly_period period;
} analysis;

static const analysis *analysed(analysis *a)
{
    if (!a->is_worked_out && a->p->length > 0 && gw_poly_is_within_limit(a->p)) {
        gw_poly_factor(&a->factors, a->p);
        a->period = gw_period_of_factors(&a->factors);
        a->has_factors = true;
    }
    a->is_worked_out = true;
    return a;
}

static bool is_irreducible(const analysis *a)
{
    return gw_factors_are_irreducible(&a->factors);
}

static void note_limits(gw_report *report, const analysis *a)
{
    if (a->is_worked_out && !gw_poly_is_within_limit(a->p)) {
        gw_putf(&report->warnings, "Factors and the period are found only up to degree %d.\n",
                GW_FACTORING_DEGREE_MAX);
    } else if (a->has_factors && a->period.digits == NULL && a->period.tail == 0) {
        gw_putf(&report->warnings,
                "The period is more than %d. A period that long is found only if the degree k of "
                "each factor is at most %d, or makes 2^k - 1 a prime.\n",
                GW_PERIOD_COUNTED_MAX, GW_PERIOD_DEGREE_MAX);
    }
}

static void put_verdict(gw_json *json, bool is_known, bool verdict)
{
    if (is_known) {
        gw_json_bool(json, verdict);
    } else {
        gw_json_text(json, NULL);
    }
}

static void put_factors(gw_json *json, const analysis *a)
{
    if (!a->has_factors) {
        gw_json_text(json, NULL);
        return;
    }
    gw_json_open_array(json);
    for (size_t i = 0; i < a->factors.count; i++) {
        gw_json_open_object(json);
        gw_json_put_poly(json, "factor", &a->factors.factors[i]);
        gw_json_put_number(json, "power", a->factors.powers[i]);
        gw_json_close_object(json);
    }
    gw_json_close_array(json);
}

static void put_poly_keys(gw_json *json, analysis *a, const gw_poly *reciprocal)
{
    gw_json_put_poly(json, "value", a->p);
    if (a->p->length > 0) {
        gw_json_put_number(json, "degree", a->p->length - 1);
    } else {
        gw_json_put_text(json, "degree", NULL);
    }
    gw_json_put_poly(json, "reciprocal", reciprocal);
    if (gw_json_key(json, "factors")) {
        put_factors(json, analysed(a));
    }
    if (gw_json_key(json, "irreducible")) {
        put_verdict(json, gw_poly_is_within_limit(a->p), is_irreducible(analysed(a)));
    }
    if (gw_json_key(json, "primitive")) {
        const bool needs_period = is_irreducible(analysed(a));
        put_verdict(json,
                    gw_poly_is_within_limit(a->p) && (!needs_period || a->period.digits != NULL),
                    a->period.is_primitive);
    }
    if (gw_json_key(json, "period")) {
        analysed(a);
        gw_json_count(json, a->period.tail == 0 ? a->period.digits : NULL);
    }
}

static void add_factors(gw_entries *entries, const gw_factors *factors)
{
    gw_buffer *const value = gw_entries_add(entries, "factors", GW_ENTRY_RESULT);
    for (size_t i = 0; i < factors->count; i++) {
        if (value->length >= entries->width) {
            gw_putf(value, " " GW_GAP " (%zu different factors in all)", factors->count);
            gw_entries_note_gap(entries, false);
            break;
        }
        const gw_poly *const factor = &factors->factors[i];
        const bool is_bare = gw_bits_weight(factor) == 1 && entries->poly == GW_POLY_TERMS;
        gw_putf(value, "%s%s", i > 0 ? " " : "", is_bare ? "" : "(");
        gw_entries_put_poly(entries, value, factor, 0);
        gw_put(value, is_bare ? "" : ")");
        if (factors->powers[i] > 1) {
            gw_putf(value, entries->poly == GW_POLY_LATEX ? "^{%u}" : "^%u", factors->powers[i]);
        }
    }
}

static void add_kind(gw_entries *entries, const analysis *a)
{
    const size_t degree = a->p->length - 1;
    gw_buffer *const value = gw_entries_add(entries, "kind", GW_ENTRY_RESULT);
    if (!is_irreducible(a)) {
        gw_put(value, "reducible, and so not primitive");
    } else if (a->period.digits == NULL) {
        gw_put(value, "irreducible; whether it is primitive is not known");
    } else if (a->period.tail > 0) {
        gw_put(value, "irreducible, but not primitive");
    } else if (a->period.is_primitive) {
        gw_putf(value, "primitive: it is irreducible, and its period is 2^%zu - 1", degree);
    } else {
        gw_putf(value, "irreducible, but not primitive: its period is less than 2^%zu - 1", degree);
    }
}

static void add_period(gw_entries *entries, const gw_poly_period *period)
{
    gw_buffer *const value = gw_entries_add(entries, "period", GW_ENTRY_RESULT);
    if (period->tail == 0 && period->digits == NULL) {
        gw_put(value, "not known");
    } else if (period->tail == 0) {
        gw_putf(value, "%s, the least e for which P divides x^e + 1", period->digits);
    } else {
        gw_put(value, "none, since x divides P");
        if (period->digits != NULL) {
            gw_put(value, "; that of P / ");
            gw_write_term(value, period->tail, GW_POLY_TERMS);
            gw_putf(value, " is %s", period->digits);
        }
    }
}

static void add_description(gw_entries *entries, const analysis *a, const gw_poly *reciprocal)
{
    const gw_poly *const p = a->p;
    gw_entries_add_poly(entries, "P", GW_ENTRY_RESULT, p);
    if (p->length <= 1) {
        gw_put(gw_entries_add(entries, "degree", GW_ENTRY_PLAIN), p->length > 0 ? "0" : "none");
        gw_put(gw_entries_add(entries, "kind", GW_ENTRY_RESULT),
               "a constant, which counts as neither irreducible nor reducible");
        return;
    }
    if (entries->poly != GW_POLY_BITS && p->length <= AS_BITS_MAX) {
        gw_buffer *const value = gw_entries_add(entries, "as bits", GW_ENTRY_PLAIN);
        gw_write_poly(value, p, GW_POLY_BITS);
        gw_put(value, ", with the highest power first");
    }
    gw_put_number(gw_entries_add(entries, "degree", GW_ENTRY_PLAIN), p->length - 1);
    gw_entries_add_poly(entries, "reciprocal", GW_ENTRY_PLAIN, reciprocal);
    if (a->has_factors) {
        if (!is_irreducible(a)) {
            add_factors(entries, &a->factors);
        }
        add_kind(entries, a);
        add_period(entries, &a->period);
    }
}

void gw_report_poly(gw_report *report, const gw_poly *p)
{
    analysis a = {.p = p};
    gw_poly reciprocal = {0};
    gw_poly_reciprocal(&reciprocal, p);
    if (report->json != NULL) {
        put_poly_keys(report->json, &a, &reciprocal);
    } else if (report->text) {
        gw_entries entries = gw_report_new_entries(report);
        add_description(&entries, analysed(&a), &reciprocal);
        gw_report_entries(report, &entries);
    }
    note_limits(report, &a);
    gw_factors_clear(&a.factors);
    gw_free(a.period.digits);
    gw_bits_clear(&reciprocal);
}
