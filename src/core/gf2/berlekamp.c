#include "gammawalk/core/gf2/berlekamp.h"

#include "divsteps.h"
#include "gammawalk/core/gf2/massey.h"

static bool bit_by_bit(gw_poly *minpoly, uint32_t *profile, const gw_bits *bits, const gw_job *job,
                       gw_error *error)
{
    gw_massey massey = {0};
    gw_massey_begin(&massey, bits);
    bool ok = true;
    for (size_t i = 0; ok && i < bits->length; i++) {
        gw_massey_step(&massey, NULL);
        profile[i] = (uint32_t)gw_massey_span(&massey);
        ok = i % 1024 != 1023 ||
             gw_job_tick(job, "running Berlekamp-Massey", i, bits->length, error);
    }
    gw_massey_minpoly(minpoly, &massey);
    gw_massey_clear(&massey);
    return ok;
}

static bool by_halves(gw_poly *minpoly, const gw_bits *bits, const gw_job *job, gw_error *error)
{
    gw_calculation calc = {.kernels = gw_kernels_best(), .job = job, .error = error};
    gw_poly connection = {0};
    const size_t span = gw_divsteps_prefix(&connection, bits, &calc);
    gw_bits_resize(&connection, span + 1);
    gw_bits_reverse(minpoly, &connection);
    gw_bits_clear(&connection);
    return !calc.stopped;
}

bool gw_berlekamp_massey(gw_poly *minpoly, uint32_t *profile, const gw_bits *bits,
                         const gw_job *job, gw_error *error)
{
    if (bits->length > GW_PREFIX_MAX) {
        return GW_FAIL(error, GW_LIMIT,
                       "a prefix may have at most 2^%d = %zu bits, and this has %zu",
                       __builtin_ctzll(GW_PREFIX_MAX), GW_PREFIX_MAX, bits->length);
    }
    return profile != NULL ? bit_by_bit(minpoly, profile, bits, job, error)
                           : by_halves(minpoly, bits, job, error);
}
