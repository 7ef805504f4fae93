#include "gammawalk/core/registers/lfsr.h"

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

/* The feedback taps, in the order of gw_walk_window: the oldest label highest. */
static uint32_t taps_of(const gw_poly *p)
{
    uint32_t taps = 0;
    for (size_t power = 0; power + 1 < p->length; power++) {
        taps = 2 * taps + gw_bits_get(p, power);
    }
    return taps;
}

static void make_cover(gw_cover *out, const gw_poly *p)
{
    const uint32_t order = (uint32_t)gw_poly_degree(p);
    const uint32_t taps = taps_of(p);
    gw_cover_begin(out, order);
    for (uint32_t vertex = 1; vertex < gw_gamma_half(order); vertex++) {
        gw_cover_set(out, vertex, __builtin_parity(gw_walk_window(order, vertex) & taps));
    }
}

/* Runs the register once round its cycle through vertex N. */
static void run_register(gw_walk *out, const gw_poly *p)
{
    const uint32_t order = (uint32_t)gw_poly_degree(p);
    const uint32_t taps = taps_of(p);
    const uint32_t first = gw_walk_window(order, gw_gamma_size(order));
    uint32_t window = first;
    gw_walk_begin(out, order, gw_gamma_size(order));
    do {
        uint64_t word = 0;
        uint32_t count = 0;
        do {
            window =
                (2 * window + (uint32_t)__builtin_parity(window & taps)) & gw_gamma_size(order);
            word |= (uint64_t)(window & 1U) << count++;
        } while (count < 64 && window != first);
        gw_bits_push_word(&out->labels, word, count);
    } while (window != first);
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
    gw_cycles cycles = {0};
    make_cover(&out->cover, p);
    const bool ok = gw_cover_cycles(&cycles, &out->cover, &(gw_vertices){0}, job, error);
    gw_numbers_clear(&out->starts);
    out->starts = cycles.starts;
    cycles.starts = (gw_vertices){0};
    gw_cycles_clear(&cycles);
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
        run_register(out, p);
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
