/* One step on (delta, f, g), where f is odd: if delta > 0 and g is odd, swap f with g and negate
 * delta. Then add f to g if g is odd, divide g by x, and add one to delta.
 *
 * So k steps depend on the low k bits alone, and they multiply (f, g) by a matrix over x^k. Once
 * g is zero the matrix's bottom row says q f + r g = 0 of the first f and g: r is the denominator.
 */
#include "divsteps.h"

#include "product.h"
#include "gammawalk/core/base/memory.h"

#include <string.h>

/* After so many steps each entry of the matrix still fits a word. */
enum { WORD_STEPS = 63 };

/* So few steps are quicker one word's worth after another, on the stack, than by halves. */
enum { BLOCK_STEPS = 16 * WORD_STEPS, BLOCK_WORDS = BLOCK_STEPS / 64 + 2 };

typedef struct {
    uint64_t at[2][2];
} word_matrix;

typedef struct {
    gw_poly at[2][2];
} matrix;

/* The matrix of at most WORD_STEPS steps. The loop uses masks, because the processor could not
 * predict its branches. */
static word_matrix word_steps(int64_t *delta, uint64_t f, uint64_t g, size_t steps)
{
    uint64_t u = 1;
    uint64_t v = 0;
    uint64_t q = 0;
    uint64_t r = 1;
    int64_t d = *delta;
    for (size_t i = 0; i < steps; i++) {
        const uint64_t odd = 0 - (g & 1U);
        const uint64_t swap = d > 0 ? odd : 0;
        d = (d ^ (int64_t)swap) - (int64_t)swap + 1;
        g ^= f & odd;
        q ^= u & odd;
        r ^= v & odd;
        f ^= g & swap;
        u = (u ^ (q & swap)) << 1;
        v = (v ^ (r & swap)) << 1;
        g >>= 1;
    }
    *delta = d;
    return (word_matrix){{{u, v}, {q, r}}};
}

uint32_t gw_divsteps_word(uint64_t bits, uint32_t span)
{
    int64_t delta = 1;
    return (uint32_t)word_steps(&delta, 1, bits, 2 * (size_t)span).at[1][1];
}

/* Multiplies a column of two polynomials by the matrix. They have `words` words, and gain one. */
static void multiply_column(uint64_t column[2][BLOCK_WORDS], size_t words, const word_matrix *m,
                            const gw_kernels *kernels)
{
    uint64_t products[2][2][BLOCK_WORDS];
    for (size_t i = 0; i < 4; i++) {
        kernels->schoolbook(products[i / 2][i % 2], &m->at[i / 2][i % 2], 1, column[i % 2], words);
    }
    kernels->add(column[0], products[0][0], products[0][1], words + 1);
    kernels->add(column[1], products[1][0], products[1][1], words + 1);
}

/* Divides by x^places, for 1 to 63 places. It reads one word past those that it writes. */
static void shift_down(uint64_t *p, size_t words, size_t places)
{
    for (size_t i = 0; i < words; i++) {
        p[i] = p[i] >> places | p[i + 1] << (64 - places);
    }
}

/* Fills the empty `out` with the matrix of at most BLOCK_STEPS steps. */
static void block_steps(matrix *out, int64_t *delta, const gw_bits pair[2], size_t steps,
                        gw_calculation *calc)
{
    uint64_t rest[2][BLOCK_WORDS] = {{0}}; /* f and g, as far as the remaining steps read them */
    uint64_t columns[2][2][BLOCK_WORDS] = {{{1}, {0}}, {{0}, {1}}};
    for (size_t k = 0; k < gw_words_for(steps); k++) {
        rest[0][k] = gw_bits_word_at(&pair[0], 64 * k);
        rest[1][k] = gw_bits_word_at(&pair[1], 64 * k);
    }
    for (size_t done = 0; done < steps; done += WORD_STEPS) {
        const size_t count = GW_MIN(steps - done, WORD_STEPS);
        const size_t words = gw_words_for(steps - done);
        const word_matrix m = word_steps(delta, rest[0][0], rest[1][0], count);
        multiply_column(columns[0], gw_words_for(done + 1), &m, calc->kernels);
        multiply_column(columns[1], gw_words_for(done + 1), &m, calc->kernels);
        multiply_column(rest, words, &m, calc->kernels);
        shift_down(rest[0], words, count);
        shift_down(rest[1], words, count);
    }
    for (size_t i = 0; i < 4; i++) {
        gw_poly *const entry = &out->at[i / 2][i % 2];
        gw_bits_zeros(entry, 64 * gw_words_for(steps + 1));
        memcpy(entry->words, columns[i % 2][i / 2], entry->length / 8);
        gw_poly_trim(entry);
    }
    calc->done += steps;
    gw_calculation_spend(calc, 64 * steps);
}

static void clear_matrix(matrix *m)
{
    for (size_t i = 0; i < 4; i++) {
        gw_bits_clear(&m->at[i / 2][i % 2]);
    }
}

/* row[0] a + row[1] b. */
static void combine(gw_poly *out, const gw_poly row[2], const gw_bits *a, const gw_bits *b,
                    gw_calculation *calc)
{
    gw_poly second = {0};
    gw_product(out, &row[0], a, calc);
    gw_product(&second, &row[1], b, calc);
    gw_poly_add_shifted(out, &second, 0);
    gw_bits_clear(&second);
}

/* The bits from `from` up to `to`, or up to the end of the string if that comes first. */
static void slice_within(gw_bits *out, const gw_bits *bits, size_t from, size_t to)
{
    const size_t end = GW_MIN(to, bits->length);
    gw_bits_slice(out, bits, from, end > from ? end - from : 0);
}

/* The pair (f, g) after the first `taken` steps, whose matrix is m. Only the bits that the
 * remaining steps read are computed. Input bits that lie further below those than the degree of m
 * cannot affect them, and are skipped. */
static void advance(gw_bits next[2], const matrix *m, const gw_bits pair[2], size_t taken,
                    size_t steps, gw_calculation *calc)
{
    gw_bits high[2] = {{0}};
    gw_poly sum = {0};
    size_t reach = 0;
    for (size_t i = 0; i < 4; i++) {
        reach = GW_MAX(reach, m->at[i / 2][i % 2].length);
    }
    const size_t from = taken - GW_MIN(reach, taken);
    slice_within(&high[0], &pair[0], from, steps);
    slice_within(&high[1], &pair[1], from, steps);
    for (size_t i = 0; i < 2; i++) {
        combine(&sum, m->at[i], &high[0], &high[1], calc);
        slice_within(&next[i], &sum, taken - from, steps - from);
    }
    gw_bits_clear(&high[0]);
    gw_bits_clear(&high[1]);
    gw_bits_clear(&sum);
}

/* Fills the empty `out` with the matrix of `steps` steps; `first_row` is 1 if the bottom row is
 * all that is wanted. */
static void matrix_of_steps(matrix *out, size_t first_row, int64_t *delta, const gw_bits pair[2],
                            size_t steps, gw_calculation *calc)
{
    if (calc->stopped) {
        return;
    }
    if (steps <= BLOCK_STEPS) {
        block_steps(out, delta, pair, steps, calc);
        return;
    }
    const size_t taken = (steps / BLOCK_STEPS + 1) / 2 * BLOCK_STEPS;
    matrix early = {0};
    matrix late = {0};
    gw_bits next[2] = {{0}};
    matrix_of_steps(&early, 0, delta, pair, taken, calc);
    advance(next, &early, pair, taken, steps, calc);
    matrix_of_steps(&late, first_row, delta, next, steps - taken, calc);
    for (size_t i = 2 * first_row; i < 4; i++) {
        combine(&out->at[i / 2][i % 2], late.at[i / 2], &early.at[0][i % 2], &early.at[1][i % 2],
                calc);
    }
    clear_matrix(&early);
    clear_matrix(&late);
    gw_bits_clear(&next[0]);
    gw_bits_clear(&next[1]);
}

void gw_divsteps_period(gw_poly *connection, const gw_bits *period, gw_calculation *calc)
{
    const size_t steps = 2 * period->length;
    gw_bits pair[2] = {{0}, *period};
    gw_poly_add_term(&pair[0], period->length);
    gw_poly_add_term(&pair[0], 0);
    matrix m = {0};
    int64_t delta = 1;
    gw_calculation_stage(calc, "taking the gcd", steps);
    matrix_of_steps(&m, 1, &delta, pair, steps, calc);
    gw_bits_swap(connection, &m.at[1][1]);
    clear_matrix(&m);
    gw_bits_clear(&pair[0]);
}

/* Berlekamp-Massey keeps two polynomials: the connection polynomial C, at first 1, and an earlier
 * one B times a power of x, at first x. Their errors on the bits S to come are g = C S and
 * f = B S, which it takes to begin with a 1. Each of its steps is then a division step, with
 * delta = 1 + (bits read) - 2 (span), and the matrix that acts on (f, g) acts on (B, C) too. */
size_t gw_divsteps_prefix(gw_poly *connection, const gw_bits *bits, gw_calculation *calc)
{
    gw_bits pair[2] = {{0}, *bits};
    gw_bits_push(&pair[0], true);
    gw_bits_append(&pair[0], bits, 0, bits->length);
    matrix m = {0};
    int64_t delta = 1;
    gw_calculation_stage(calc, "running Berlekamp-Massey", bits->length);
    matrix_of_steps(&m, 1, &delta, pair, bits->length, calc);
    gw_bits_swap(connection, &m.at[1][1]);
    gw_poly_add_shifted(connection, &m.at[1][0], 1);
    clear_matrix(&m);
    gw_bits_clear(&pair[0]);
    return (size_t)((int64_t)bits->length + 1 - delta) / 2;
}
