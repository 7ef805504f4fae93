#include "gammawalk/core/registers/measure.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/gf2/primitive.h"
#include "gammawalk/core/registers/orbit.h"
#include "gammawalk/core/registers/sequence.h"

#include <flint/nmod_poly.h>

void gw_cycle_reverse(gw_walk *out, const gw_walk *cycle)
{
    gw_bits labels = {0};
    gw_bits_reverse(&labels, &cycle->labels);
    gw_cycle_from_n(out, cycle->order, &labels);
    gw_bits_clear(&labels);
}

/* The run of n ones becomes the longest run of zeros. It ends at the vertex whose window is all
 * ones, ...0101, and the run of n - 1 zeros ends at vertex 2^(n-1). */
void gw_cycle_complement(gw_walk *out, const gw_walk *cycle)
{
    const uint32_t size = gw_gamma_size(cycle->order);
    gw_walk turned = {0};
    gw_bits labels = {0};
    gw_walk_copy(&turned, cycle);
    gw_cycle_restart(&turned, 0x55555555 & size);
    const size_t zeros_end = gw_walk_index(&turned, gw_gamma_half(cycle->order));
    gw_bits_slice(&labels, &turned.labels, 0, zeros_end);
    gw_bits_push(&labels, false);
    gw_bits_append(&labels, &turned.labels, zeros_end, size - 1 - zeros_end);
    for (size_t i = 0; i < gw_words_for(size); i++) {
        labels.words[i] ^= UINT64_MAX >> (64 - GW_MIN(size - 64 * i, 64));
    }
    gw_cycle_from_n(out, cycle->order, &labels);
    gw_walk_clear(&turned);
    gw_bits_clear(&labels);
}

bool gw_measure_yardstick(gw_walk *out, gw_poly *primitive, uint32_t order, const gw_job *job,
                          gw_error *error)
{
    gw_rule rule = {0};
    gw_poly_set_word(primitive, gw_poly_least_primitive(order));
    gw_rule_from_poly(&rule, primitive);
    const bool ok = gw_orbit_cycle(out, &rule, job, error);
    gw_rule_clear(&rule);
    return ok;
}

/* The de Bruijn sequence begins with a run and ends with one. Its first zero is not a label. */
gw_runs gw_measure_runs(const gw_walk *cycle)
{
    gw_runs runs = {0};
    gw_bits bits = {0};
    size_t begin = 1;
    bool bit = false;
    gw_sequence_de_bruijn(&bits, cycle);
    for (size_t i = 0; i < gw_words_for(bits.length); i++) {
        uint64_t ends = bits.words[i] ^ gw_bits_word_at(&bits, 64 * i + 1);
        for (; ends != 0; ends &= ends - 1, bit = !bit) {
            const size_t end = 64 * i + (size_t)__builtin_ctzll(ends) + 1;
            runs.count[bit][end - begin]++;
            begin = end;
        }
    }
    gw_bits_clear(&bits);
    return runs;
}

/* The product of the labels and their reverse counts, for each shift, the places where two ones
 * meet. Each of the other ones makes two disagreements. No count reaches the modulus. */
int32_t *gw_measure_autocorrelation(const gw_walk *cycle)
{
    const slong size = (slong)cycle->labels.length;
    const slong ones = (size + 1) / 2;
    int32_t *const values = gw_alloc((size_t)size, sizeof *values);
    nmod_poly_t labels;
    nmod_poly_t product;
    nmod_poly_init2(labels, (ulong)size, size);
    nmod_poly_init(product, (ulong)size);
    for (slong i = 0; i < size; i++) {
        nmod_poly_set_coeff_ui(labels, i, gw_bits_get(&cycle->labels, (size_t)i));
    }
    nmod_poly_reverse(product, labels, size);
    nmod_poly_mul(product, product, labels);
    for (slong t = 0; t < size; t++) {
        const ulong meet = nmod_poly_get_coeff_ui(product, size - 1 + t) +
                           (t > 0 ? nmod_poly_get_coeff_ui(product, t - 1) : 0);
        values[t] = (int32_t)(size - 4 * (ones - (slong)meet));
    }
    nmod_poly_clear(labels);
    nmod_poly_clear(product);
    return values;
}

/* Ones and zeros balance over the whole circle, so a stretch round its end differs by as much as
 * the rest does. */
uint32_t gw_measure_discrepancy(const gw_walk *cycle)
{
    gw_bits bits = {0};
    int32_t lead = 0;
    int32_t least = 0;
    int32_t most = 0;
    gw_sequence_de_bruijn(&bits, cycle);
    for (size_t i = 0; i < bits.length; i++) {
        lead += 2 * (int32_t)gw_bits_get(&bits, i) - 1;
        least = GW_MIN(least, lead);
        most = GW_MAX(most, lead);
    }
    gw_bits_clear(&bits);
    return (uint32_t)(most - least);
}

bool gw_measure_de_bruijn_span(size_t *span, const gw_walk *cycle, const gw_job *job,
                               gw_error *error)
{
    gw_bits bits = {0};
    gw_sequence_de_bruijn(&bits, cycle);
    const bool ok = gw_period_span(span, &bits, job, error);
    gw_bits_clear(&bits);
    return ok;
}
