#include "gammawalk/core/paper/minpoly.h"

#include "fraction.h"
#include "gammawalk/core/gf2/period.h"

/* Theorem 20. */
void gw_minpoly_by_gcd(gw_poly *d, gw_poly *f, const gw_walk *cycle)
{
    gw_poly c_h = {0};
    gw_poly all_ones = {0}; /* F */
    gw_cycle_generator(&c_h, cycle);
    gw_poly_all_ones(&all_ones, gw_gamma_size(cycle->order));
    gw_poly_gcd(d, &c_h, &all_ones);
    gw_poly_divrem(f, NULL, &all_ones, d);
    gw_bits_clear(&c_h);
    gw_bits_clear(&all_ones);
}

/* As a polynomial the labels are (x + 1) x^k c_H modulo x^N + 1. Neither x + 1 nor x divides F, so
 * the labels have the same gcd with F as c_H has, and c_H need not be found. */
bool gw_minpoly_of_cycle(gw_poly *d, gw_poly *f, const gw_walk *cycle, const gw_job *job,
                         gw_error *error)
{
    return gw_period_split(d, f, &cycle->labels, job, error);
}

/* Theorem 1, its second condition. */
bool gw_minpoly_is_witness(uint32_t order, const gw_poly *g, const gw_poly *f)
{
    gw_poly f_star = {0};
    gw_poly common = {0};
    gw_poly_reciprocal(&f_star, f);
    gw_poly_gcd(&common, g, &f_star);
    const bool passes = gw_poly_degree(g) == gw_poly_degree(f) - order &&
                        gw_poly_coefficient(g, 0) && gw_poly_is_one(&common) &&
                        gw_fraction_is_modified(order, g, &f_star);
    gw_bits_clear(&f_star);
    gw_bits_clear(&common);
    return passes;
}

void gw_minpoly_witness(gw_poly *g, const gw_walk *cycle, const gw_poly *d)
{
    gw_cycle_generator(g, cycle);
    if (!gw_poly_is_one(d)) {
        gw_poly_divrem(g, NULL, g, d);
    }
    gw_poly_reciprocal(g, g);
}
