#include "gammawalk/core/gf2/period.h"

#include "divsteps.h"
#include "roots_poly.h"

void gw_period_minpoly_gcd(gw_poly *minpoly, const gw_bits *period)
{
    gw_poly whole = {0};
    gw_poly common = {0};
    gw_poly_add_term(&whole, period->length);
    gw_poly_add_term(&whole, 0);
    gw_bits_reverse(&common, period);
    gw_poly_trim(&common);
    gw_poly_gcd(&common, &whole, &common);
    gw_poly_divrem(minpoly, NULL, &whole, &common);
    gw_bits_clear(&whole);
    gw_bits_clear(&common);
}

typedef enum { BY_ROOTS, BY_HALVING, BY_GCD } method;

static method method_for(size_t length)
{
    if (gw_order_of_size(length) != 0) {
        return BY_ROOTS;
    }
    const bool power_of_two = __builtin_popcountll(length) == 1;
    return power_of_two && length <= (size_t)1 << GW_ORDER_MAX ? BY_HALVING : BY_GCD;
}

static bool begin(gw_calculation *calc, size_t length, const gw_job *job, gw_error *error)
{
    if (method_for(length) == BY_GCD && length > GW_PERIOD_GENERAL_MAX) {
        return GW_FAIL(error, GW_LIMIT,
                       "a period of %zu bits is too long: the limit is %zu bits, or a length of "
                       "2^n or 2^n - 1 with n up to %d",
                       length, GW_PERIOD_GENERAL_MAX, GW_ORDER_MAX);
    }
    *calc = gw_calculation_begin("finding the minimal polynomial", job, error);
    return !calc->stopped;
}

/* Games and Chan (1983), for a length 2^n. If the period's halves are equal, either will do.
 * Otherwise the span is half the length more than that of their sum. */
static size_t span_by_halving(const gw_bits *period)
{
    gw_bits rest = {0};
    gw_bits upper = {0};
    size_t span = 0;
    gw_bits_copy(&rest, period);
    for (size_t half = period->length / 2; half > 0; half /= 2) {
        gw_bits_slice(&upper, &rest, half, half);
        gw_bits_resize(&rest, half);
        if (!gw_bits_equal(&rest, &upper)) {
            span += half;
            for (size_t i = 0; i < gw_words_for(half); i++) {
                rest.words[i] ^= upper.words[i];
            }
        }
    }
    span += gw_bits_get(&rest, 0);
    gw_bits_clear(&rest);
    gw_bits_clear(&upper);
    return span;
}

/* The product of x^k + 1 over the powers of two k that sum to the exponent. */
static void power_of_x_plus_one(gw_poly *out, size_t exponent)
{
    gw_poly so_far = {0};
    gw_poly_set_word(out, 1);
    for (; exponent != 0; exponent &= exponent - 1) {
        gw_bits_copy(&so_far, out);
        gw_poly_add_shifted(out, &so_far, exponent & -exponent);
    }
    gw_bits_clear(&so_far);
}

static size_t span_by_roots(const gw_bits *period, gw_calculation *calc)
{
    gw_roots roots;
    gw_roots_find(&roots, period, calc);
    const size_t span = period->length - roots.count;
    gw_roots_clear(&roots);
    return span;
}

static void split_by_roots(gw_poly *common, gw_poly *minpoly, const gw_bits *period,
                           gw_calculation *calc)
{
    gw_roots roots;
    gw_roots_find(&roots, period, calc);
    gw_roots_split(common, minpoly, &roots, calc);
    gw_roots_clear(&roots);
}

static size_t span_by_gcd(const gw_bits *period, gw_calculation *calc)
{
    gw_poly connection = {0};
    gw_divsteps_period(&connection, period, calc);
    const size_t span = (size_t)gw_poly_degree(&connection);
    gw_bits_clear(&connection);
    return span;
}

bool gw_period_span(size_t *span, const gw_bits *period, const gw_job *job, gw_error *error)
{
    gw_calculation calc;
    if (!begin(&calc, period->length, job, error)) {
        return false;
    }
    switch (method_for(period->length)) {
    case BY_ROOTS:
        *span = span_by_roots(period, &calc);
        break;
    case BY_HALVING:
        *span = span_by_halving(period);
        break;
    case BY_GCD:
        *span = span_by_gcd(period, &calc);
        break;
    }
    return !calc.stopped;
}

bool gw_period_minpoly(gw_poly *minpoly, const gw_bits *period, const gw_job *job, gw_error *error)
{
    gw_calculation calc;
    if (!begin(&calc, period->length, job, error)) {
        return false;
    }
    switch (method_for(period->length)) {
    case BY_ROOTS:
        split_by_roots(NULL, minpoly, period, &calc);
        break;
    case BY_HALVING:
        power_of_x_plus_one(minpoly, span_by_halving(period));
        break;
    case BY_GCD:
        gw_divsteps_period(minpoly, period, &calc);
        gw_poly_reciprocal(minpoly, minpoly);
        break;
    }
    return !calc.stopped;
}

bool gw_period_split(gw_poly *d, gw_poly *f, const gw_bits *labels, const gw_job *job,
                     gw_error *error)
{
    if (method_for(labels->length) != BY_ROOTS) {
        return GW_REFUSE(error, "a cycle has 2^n - 1 labels, with n from %d to %d, not %zu",
                         GW_ORDER_MIN, GW_ORDER_MAX, labels->length);
    }
    gw_calculation calc;
    if (!begin(&calc, labels->length, job, error)) {
        return false;
    }
    split_by_roots(d, f, labels, &calc);
    /* That is the gcd with x^N + 1 = (x + 1) F. A running xor divides it by x + 1. */
    gw_bits_running_xor(d);
    gw_poly_trim(d);
    return !calc.stopped;
}
