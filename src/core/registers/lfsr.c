#include "gammawalk/core/registers/lfsr.h"

#include "gammawalk/core/registers/orbit.h"

#include <inttypes.h>
#include <stdio.h>

static bool check_degree(const gw_poly *p, gw_error *error)
{
    if (p->length == 0) {
        return GW_REFUSE(error, "the zero polynomial describes no register: try x^4 + x + 1");
    }
    const int64_t degree = gw_poly_degree(p);
    return (degree >= GW_ORDER_MIN && degree <= GW_ORDER_MAX) ||
           GW_REFUSE(error, "the degree, %" PRId64 ", is the order, and n goes from %d to %d",
                     degree, GW_ORDER_MIN, GW_ORDER_MAX);
}

bool gw_lfsr_psi(gw_psi *out, const gw_poly *p, const gw_job *job, gw_error *error)
{
    if (!check_degree(p, error)) {
        return false;
    }
    if (!gw_bits_get(p, 0)) {
        return GW_REFUSE(error, "the register is singular, so its states do not fall into cycles: "
                                "the polynomial needs the constant term 1");
    }
    gw_rule rule = {0};
    gw_rule_from_poly(&rule, p);
    const bool ok = gw_orbit_psi(out, &rule, job, error);
    gw_rule_clear(&rule);
    return ok;
}

/* `factor` has degree at most 13, being the least factor of a reducible polynomial. */
static void refuse_reducible(const gw_poly *factor, gw_error *error)
{
    char terms[128] = "";
    size_t used = 0;
    for (size_t power = factor->length; power-- > 0;) {
        if (gw_bits_get(factor, power)) {
            char term[24] = "1";
            if (power > 0) {
                snprintf(term, sizeof term, power == 1 ? "x" : "x^%zu", power);
            }
            used += (size_t)snprintf(terms + used, sizeof terms - used, "%s%s",
                                     used > 0 ? " + " : "", term);
        }
    }
    gw_error_set(error, GW_REFUSED,
                 "the polynomial is not primitive: it is reducible, with the "
                 "factor %s%s",
                 terms, gw_bits_get(factor, 0) ? " ('psi --lfsr' gives its cycles to join)" : "");
}

bool gw_lfsr_cycle(gw_walk *out, const gw_poly *p, gw_error *error)
{
    if (!check_degree(p, error)) {
        return false;
    }
    gw_factors factors = {0};
    gw_poly_factor(&factors, p);
    const bool irreducible = factors.factors[0].length == p->length;
    if (irreducible) {
        gw_rule rule = {0};
        gw_rule_from_poly(&rule, p);
        gw_orbit_cycle(out, &rule, NULL, NULL);
        gw_rule_clear(&rule);
    } else {
        refuse_reducible(&factors.factors[0], error);
    }
    gw_factors_clear(&factors);
    return irreducible &&
           (gw_walk_is_hamiltonian(out) ||
            GW_REFUSE(error,
                      "the polynomial is irreducible but not primitive: its order, the period of "
                      "its register, is %zu and not %u ('psi --lfsr' gives its cycles to join)",
                      out->labels.length, gw_gamma_size(out->order)));
}
