#include "gammawalk/core/gf2/berlekamp.h"

#include "divsteps.h"

/* Whether the recurrence mispredicts a bit: the parity of `connection` against the bits from
 * `from` on. `reversed` is padded with zeros, so reading a word past them is safe. */
static bool discrepancy(const gw_poly *connection, const gw_bits *reversed, size_t from)
{
    const uint64_t *const history = reversed->words + from / 64;
    const size_t down = from % 64;
    const size_t words = gw_words_for(connection->length);
    uint64_t sum = 0;
    for (size_t i = 0; i < words; i++) {
        sum ^=
            connection->words[i] & ((history[i] >> down) | ((history[i + 1] << 1) << (63 - down)));
    }
    return __builtin_parityll(sum);
}

static void set_minpoly(gw_poly *minpoly, gw_poly *connection, size_t span)
{
    gw_bits_resize(connection, span + 1);
    gw_bits_reverse(minpoly, connection);
}

/* The algorithm as Massey gives it, a bit at a time. */
static bool bit_by_bit(gw_poly *minpoly, uint32_t *profile, const gw_bits *bits, const gw_job *job,
                       gw_error *error)
{
    gw_bits reversed = {0};
    gw_poly connection = {0};
    gw_poly earlier = {0}; /* the connection polynomial before the span last grew */
    gw_poly spare = {0};
    gw_bits_reverse(&reversed, bits);
    gw_bits_resize(&reversed, bits->length + 128);
    gw_poly_set_word(&connection, 1);
    gw_poly_set_word(&earlier, 1);

    size_t span = 0;
    size_t since = 1; /* the bits read since then */
    bool ok = true;
    for (size_t i = 0; ok && i < bits->length; i++, since++) {
        if (discrepancy(&connection, &reversed, bits->length - 1 - i)) {
            const bool grows = 2 * span <= i;
            if (grows) {
                gw_bits_copy(&spare, &connection);
            }
            gw_poly_add_shifted(&connection, &earlier, since);
            if (grows) {
                gw_bits_swap(&earlier, &spare);
                span = i + 1 - span;
                since = 0;
            }
        }
        profile[i] = (uint32_t)span;
        ok = i % 1024 != 1023 ||
             gw_job_tick(job, "running Berlekamp-Massey", i, bits->length, error);
    }
    set_minpoly(minpoly, &connection, span);
    gw_bits_clear(&reversed);
    gw_bits_clear(&connection);
    gw_bits_clear(&earlier);
    gw_bits_clear(&spare);
    return ok;
}

static bool by_halves(gw_poly *minpoly, const gw_bits *bits, const gw_job *job, gw_error *error)
{
    gw_calculation calc = {.kernels = gw_kernels_best(), .job = job, .error = error};
    gw_poly connection = {0};
    const size_t span = gw_divsteps_prefix(&connection, bits, &calc);
    set_minpoly(minpoly, &connection, span);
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
