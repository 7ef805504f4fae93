#include "gammawalk/core/period.h"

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

bool gw_period_minpoly(gw_poly *minpoly, const gw_bits *period, const gw_job *job, gw_error *error)
{
    if (!gw_job_tick(job, "finding the minimal polynomial", 0, 0, error)) {
        return false;
    }
    gw_period_minpoly_gcd(minpoly, period);
    return true;
}

bool gw_period_span(size_t *span, const gw_bits *period, const gw_job *job, gw_error *error)
{
    gw_poly minpoly = {0};
    const bool ok = gw_period_minpoly(&minpoly, period, job, error);
    *span = (size_t)gw_poly_degree(&minpoly);
    gw_bits_clear(&minpoly);
    return ok;
}

bool gw_period_split(gw_poly *d, gw_poly *f, const gw_bits *labels, const gw_job *job,
                     gw_error *error)
{
    if (!gw_period_minpoly(f, labels, job, error)) {
        return false;
    }
    gw_poly_all_ones(d, labels->length);
    gw_poly_divrem(d, NULL, d, f);
    return true;
}
