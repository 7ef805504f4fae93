/* All is done in place. At each level the coefficients of one power of x, from all the problems,
 * lie together as a run, and splitting p into p0 and p1 doubles the run. The kernels take runs of
 * whole rows; shorter ones arise only with few lanes, and are gathered into rows here. */
#include "gammawalk/core/fft.h"

#include "gammawalk/core/memory.h"

#include <string.h>

enum {
    GATHERED = 16 * GW_LANES, /* elements gathered at a time */
    CACHED = 8192             /* elements that fit the first-level cache */
};

static size_t whole_rows(size_t count)
{
    return GW_MAX(count, GW_LANES);
}

static void list_powers(uint32_t *powers, size_t count, uint32_t base, const gw_field *field,
                        const gw_kernels *kernels)
{
    powers[0] = 1;
    for (size_t known = 1; known < count; known *= 2) {
        if (known < GW_LANES) {
            for (size_t i = 0; i < known; i++) {
                powers[known + i] = gw_field_mul(field, base, powers[i]);
            }
        } else {
            memcpy(powers + known, powers, known * sizeof *powers);
            kernels->scale(field, powers + known, known, known, &base);
        }
        base = gw_field_mul(field, base, base);
    }
}

static void list_span(uint32_t *points, const uint32_t *basis, uint32_t dimension)
{
    points[0] = 0;
    for (uint32_t k = 0; k < dimension; k++) {
        const size_t known = (size_t)1 << k;
        for (size_t i = 0; i < known; i++) {
            points[known + i] = points[i] ^ basis[k];
        }
    }
}

/* Takes `count` points, a multiple of GW_LANES, down a level: divides them by its b, and gives the
 * images of those quotients under x^2 + x. */
static void descend(uint32_t *images, uint32_t *points, size_t count, const gw_fft *fft,
                    uint32_t level, const gw_kernels *kernels)
{
    kernels->scale(fft->field, points, count, count, &fft->levels[level].inverse);
    for (size_t i = 0; i < count; i++) {
        images[i] = points[i] ^ 1U;
    }
    kernels->multiply(fft->field, images, count, points);
}

void gw_fft_init(gw_fft *fft, const gw_field *field, const uint32_t *basis, uint32_t dimension,
                 const gw_kernels *kernels)
{
    uint32_t vectors[2 * GW_LANES] = {0};
    uint32_t images[2 * GW_LANES];
    const size_t padded = dimension <= GW_LANES ? GW_LANES : 2 * GW_LANES;
    memcpy(vectors, basis, dimension * sizeof *basis);
    fft->field = field;
    fft->dimension = dimension;
    fft->tables = gw_resize(NULL, (size_t)3 << dimension, sizeof *fft->tables);
    uint32_t *room = fft->tables;
    for (uint32_t l = 0; l < dimension; l++) {
        const size_t terms = (size_t)1 << (dimension - l);
        fft->levels[l] = (gw_fft_level){gw_field_inverse(field, vectors[l]), room, room + terms};
        room += terms + terms / 2;
        list_powers(fft->levels[l].powers, terms, vectors[l], field, kernels);
        descend(images, vectors, padded, fft, l, kernels);
        list_span(fft->levels[l].steps, vectors + l + 1, dimension - l - 1);
        memcpy(vectors, images, padded * sizeof *images);
    }
}

void gw_fft_clear(gw_fft *fft)
{
    gw_free(fft->tables);
    *fft = (gw_fft){0};
}

/* From p(x) to p(bx). */
static void twist(uint32_t *values, size_t count, size_t run, const uint32_t *powers,
                  const gw_field *field, const gw_kernels *kernels)
{
    if (run >= GW_LANES) {
        kernels->scale(field, values, count, run, powers);
        return;
    }
    const int32_t shift = __builtin_ctzll(run);
    const size_t batch = GW_MIN(count, GATHERED);
    uint32_t factors[GATHERED] = {0};
    for (size_t from = 0; from < count; from += batch) {
        for (size_t i = 0; i < batch; i++) {
            factors[i] = powers[(from + i) >> shift];
        }
        kernels->multiply(field, values + from, whole_rows(batch), factors);
    }
}

/* Divides each polynomial of four quarters by (x^2 + x)^q = x^2q + x^q, q terms being a quarter. */
static void fold(uint32_t *values, size_t count, size_t quarter, const gw_kernels *kernels)
{
    if (quarter >= GW_LANES) {
        kernels->fold(values, count, quarter);
        return;
    }
    for (uint32_t *a = values; a < values + count; a += 4 * quarter) {
        for (uint32_t *b = a + quarter; b < a + 2 * quarter; b++) {
            b[quarter] ^= b[2 * quarter];
            b[0] ^= b[quarter];
        }
    }
}

/* The Taylor expansion at x^2 + x, which leaves the coefficients of p0 and p1 alternating. */
static void expand(uint32_t *values, size_t count, size_t run, const gw_kernels *kernels)
{
    if (count > CACHED && count >= 4 * run) {
        fold(values, count, count / 4, kernels);
        expand(values, count / 2, run, kernels);
        expand(values + count / 2, count / 2, run, kernels);
        return;
    }
    for (size_t quarter = count / 4; quarter >= run; quarter /= 2) {
        fold(values, count, quarter, kernels);
    }
}

/* From the values of p0 and p1 at x^2 + x to those of p(bx) at x and at x + 1. */
static void merge(uint32_t *values, size_t count, size_t run, const uint32_t *offsets,
                  const uint32_t *steps, const gw_field *field, const gw_kernels *kernels)
{
    if (run >= GW_LANES) {
        kernels->butterflies(field, values, count, run, offsets, steps);
        return;
    }
    const int32_t shift = __builtin_ctzll(run);
    const size_t batch = GW_MIN(count / 2, GATHERED);
    uint32_t points[GATHERED] = {0};
    uint32_t products[GATHERED] = {0};
    for (size_t from = 0; from < count / 2; from += batch) {
        uint32_t *const pairs = values + 2 * from;
        for (size_t i = 0; i < batch; i++) {
            points[i] = offsets[i % GW_LANES] ^ steps[(from + i) >> shift];
            products[i] = pairs[i + (i & -run) + run];
        }
        kernels->multiply(field, products, whole_rows(batch), points);
        for (size_t i = 0; i < batch; i++) {
            uint32_t *const a = &pairs[i + (i & -run)];
            a[0] ^= products[i];
            a[run] ^= a[0];
        }
    }
}

void gw_fft_evaluate(uint32_t *values, size_t lanes, const uint32_t *offsets, const gw_fft *fft,
                     gw_work *work)
{
    const gw_kernels *const kernels = work->kernels;
    const size_t count = lanes << fft->dimension;
    uint32_t rows[GW_ORDER_MAX + 1][GW_LANES]; /* each level's offsets, over its b */
    for (size_t i = 0; i < GW_LANES; i++) {
        rows[0][i] = offsets[i & (lanes - 1)];
    }
    for (uint32_t l = 0; l < fft->dimension && gw_work_spend(work, 2 * count); l++) {
        descend(rows[l + 1], rows[l], GW_LANES, fft, l, kernels);
        twist(values, count, lanes << l, fft->levels[l].powers, fft->field, kernels);
        expand(values, count, lanes << l, kernels);
    }
    for (uint32_t l = fft->dimension; l-- > 0 && gw_work_spend(work, count);) {
        merge(values, count, lanes << l, rows[l], fft->levels[l].steps, fft->field, kernels);
    }
}
