/* All is done in place. At each level the coefficients of one power of x, from all the problems,
 * lie together as a run, and splitting p into p0 and p1 doubles the run. The kernels take runs of
 * whole rows; shorter ones arise only with few lanes, and are gathered into rows here. */
#include "fft.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

enum {
    BATCH_BITS = 8,
    BATCH = 1 << BATCH_BITS,         /* runs, or pairs of them, taken at a time */
    GATHERED = BATCH * GW_LANES / 2, /* the most elements in so many short runs */
    CACHED = 8192                    /* elements that fit the first-level cache */
};

/* What one level of the recursion needs, with b as in fft.h. The tables hold the values for the
 * first batch of runs; later batches multiply or add a constant. */
struct gw_fft_level {
    uint32_t inverse;            /* 1 / b */
    uint32_t powers[BATCH];      /* of b */
    uint32_t leap;               /* b^BATCH */
    uint32_t rest[GW_ORDER_MAX]; /* the rest of the basis, divided by b */
    uint32_t steps[BATCH];       /* the first points that it spans */
};

static size_t whole_rows(size_t count)
{
    return GW_MAX(count, GW_LANES);
}

/* Lists the first `count` powers of the base, and returns the next one. `count` is a power of
 * two. */
static uint32_t list_powers(uint32_t *powers, size_t count, uint32_t base, const gw_field *field,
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
    return base;
}

static void list_subspace(uint32_t *points, const uint32_t *basis, uint32_t dimension)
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
    *fft = (gw_fft){field, dimension, gw_resize(NULL, dimension, sizeof *fft->levels)};
    for (uint32_t l = 0; l < dimension; l++) {
        gw_fft_level *const level = &fft->levels[l];
        const uint32_t others = dimension - l - 1;
        const size_t terms = (size_t)2 << others;
        level->inverse = gw_field_inverse(field, vectors[l]);
        level->leap = list_powers(level->powers, GW_MIN(terms, BATCH), vectors[l], field, kernels);
        descend(images, vectors, padded, fft, l, kernels);
        memcpy(level->rest, vectors + l + 1, others * sizeof *vectors);
        list_subspace(level->steps, level->rest, GW_MIN(others, BATCH_BITS));
        memcpy(vectors, images, padded * sizeof *images);
    }
}

void gw_fft_clear(gw_fft *fft)
{
    gw_free(fft->levels);
    *fft = (gw_fft){0};
}

/* From p(x) to p(bx). */
static void twist(uint32_t *values, size_t count, size_t run, const gw_fft_level *level,
                  const gw_field *field, gw_calculation *calc)
{
    const size_t batch = GW_MIN(count, BATCH * run);
    const int32_t repeats = run < GW_LANES ? __builtin_ctzll(run) : 0; /* as a power of two */
    const size_t listed = batch / run << repeats;
    uint32_t factors[GATHERED];
    for (size_t i = 0; i < whole_rows(listed); i++) {
        factors[i] = i < listed ? level->powers[i >> repeats] : 0;
    }
    for (size_t at = 0; at < count && gw_calculation_spend(calc, batch); at += batch) {
        if (at > 0) {
            calc->kernels->scale(field, factors, listed, listed, &level->leap);
        }
        if (run < GW_LANES) {
            calc->kernels->multiply(field, values + at, whole_rows(batch), factors);
        } else {
            calc->kernels->scale(field, values + at, batch, run, factors);
        }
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
static void expand(uint32_t *values, size_t count, size_t run, gw_calculation *calc)
{
    if (count <= CACHED) {
        for (size_t quarter = count / 4; quarter >= run; quarter /= 2) {
            fold(values, count, quarter, calc->kernels);
        }
    } else if (count >= 4 * run && gw_calculation_spend(calc, count / 4)) {
        fold(values, count, count / 4, calc->kernels);
        expand(values, count / 2, run, calc);
        expand(values + count / 2, count / 2, run, calc);
    }
}

/* The kernel `butterflies`, for one batch of runs that may be short. */
static void butterflies(uint32_t *values, size_t count, size_t run, const uint32_t *row,
                        const uint32_t *steps, const gw_field *field, const gw_kernels *kernels)
{
    if (run >= GW_LANES) {
        kernels->butterflies(field, values, count, run, row, steps);
        return;
    }
    const int32_t shift = __builtin_ctzll(run);
    uint32_t points[GATHERED];
    uint32_t products[GATHERED];
    memset(points, 0, GW_LANES * sizeof *points);
    memset(products, 0, GW_LANES * sizeof *products);
    for (size_t i = 0; i < count / 2; i++) {
        points[i] = row[i % GW_LANES] ^ steps[i >> shift];
        products[i] = values[i + (i & -run) + run];
    }
    kernels->multiply(field, products, whole_rows(count / 2), points);
    for (size_t i = 0; i < count / 2; i++) {
        uint32_t *const a = &values[i + (i & -run)];
        a[0] ^= products[i];
        a[run] ^= a[0];
    }
}

/* From the values of p0 and p1 at x^2 + x to those of p(bx) at x and at x + 1. */
static void merge(uint32_t *values, size_t count, size_t run, const uint32_t *offsets,
                  const gw_fft_level *level, const gw_field *field, gw_calculation *calc)
{
    const size_t batch = GW_MIN(count, 2 * run * BATCH);
    for (size_t k = 0; k * batch < count && gw_calculation_spend(calc, batch); k++) {
        const uint32_t start = gw_field_combination(level->rest + BATCH_BITS, (uint32_t)k);
        uint32_t row[GW_LANES];
        for (size_t i = 0; i < GW_LANES; i++) {
            row[i] = offsets[i] ^ start;
        }
        butterflies(values + k * batch, batch, run, row, level->steps, field, calc->kernels);
    }
}

void gw_fft_evaluate(uint32_t *values, size_t lanes, const uint32_t *offsets, const gw_fft *fft,
                     gw_calculation *calc)
{
    const size_t count = lanes << fft->dimension;
    uint32_t rows[GW_ORDER_MAX + 1][GW_LANES]; /* each level's offsets, divided by its b */
    for (size_t i = 0; i < GW_LANES; i++) {
        rows[0][i] = offsets[i & (lanes - 1)];
    }
    for (uint32_t l = 0; l < fft->dimension; l++) {
        descend(rows[l + 1], rows[l], GW_LANES, fft, l, calc->kernels);
        twist(values, count, lanes << l, &fft->levels[l], fft->field, calc);
        expand(values, count, lanes << l, calc);
    }
    for (uint32_t l = fft->dimension; l-- > 0;) {
        merge(values, count, lanes << l, rows[l], &fft->levels[l], fft->field, calc);
    }
}
