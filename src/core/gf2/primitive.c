#include "gammawalk/core/gf2/primitive.h"

#include "gammawalk/core/base/order.h"
#include "gammawalk/core/base/primes.h"

/* Whether f divides x^exponent + 1. Squaring a polynomial over GF(2) doubles each of its powers. */
static bool repeats_after(bool *repeats, const gw_poly *f, uint64_t exponent, const gw_job *job,
                          gw_error *error)
{
    gw_poly power = {0};
    gw_poly square = {0};
    gw_poly_set_word(&power, 1);
    bool ok = true;
    for (int32_t bit = 63 - __builtin_clzll(exponent); ok && bit >= 0; bit--) {
        gw_bits_zeros(&square, 2 * power.length);
        for (size_t i = 0; i < power.length; i++) {
            gw_bits_set(&square, 2 * i + (exponent >> bit & 1U), gw_bits_get(&power, i));
        }
        gw_poly_trim(&square);
        gw_poly_divrem(NULL, &power, &square, f);
        ok = gw_job_tick(job, "testing the polynomial", 0, 0, error);
    }
    *repeats = gw_poly_is_one(&power);
    gw_bits_clear(&power);
    gw_bits_clear(&square);
    return ok;
}

/* Given that f repeats after `*period` steps, takes out every prime that is not needed. */
static bool shorten_period(uint64_t *period, const gw_poly *f, const gw_job *job, gw_error *error)
{
    for (uint64_t untried = *period; untried > 1;) {
        const uint64_t prime = gw_prime_factor(untried);
        bool repeats = false;
        if (!repeats_after(&repeats, f, *period / prime, job, error)) {
            return false;
        }
        *period /= repeats ? prime : 1;
        untried /= prime;
    }
    return true;
}

bool gw_poly_order(uint64_t *order, const gw_poly *f, uint64_t multiple, const gw_job *job,
                   gw_error *error)
{
    bool repeats = false;
    const bool ok = repeats_after(&repeats, f, multiple, job, error);
    *order = repeats ? multiple : 0;
    return ok && (*order <= 1 || shorten_period(order, f, job, error));
}

uint32_t gw_poly_least_primitive(uint32_t degree)
{
    const uint32_t size = gw_order_size(degree);
    gw_poly f = {0};
    uint32_t word = size;
    for (uint64_t order = 0; order != size;) {
        word += 2; /* x^degree + 1 comes first, and the constant term stays */
        gw_poly_set_word(&f, word);
        gw_poly_order(&order, &f, size, NULL, NULL);
    }
    gw_bits_clear(&f);
    return word;
}
