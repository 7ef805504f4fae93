/* Evaluates S, the period as a polynomial, on the cosets that cosets.h chooses. First write S in
 * base v: S = sum of R_k(x) v(x)^k, each digit R_k of lower degree than v. As v has binary
 * coefficients, this takes only shifts and xors of packed words. On a coset v is a constant y, so S
 * agrees there with the short polynomial sum of y^k R_k(x), and the additive FFT evaluates that. It
 * takes several cosets side by side, one in each lane of a vector. */
#include "roots.h"

#include "fft.h"
#include "gammawalk/core/base/memory.h"

#include <string.h>

/* The `count` bits at `from`, or the first 64 of them. `count` is a power of two that divides
 * `from`, so they lie in one word. */
static uint64_t block_start(const uint64_t *words, size_t from, size_t count)
{
    return (words[from / 64] >> from % 64) & (UINT64_MAX >> (64 - GW_MIN(count, 64)));
}

/* Adds such a block to the bits at `to`, which end at or before `from`. */
static void add_block(uint64_t *words, size_t to, size_t from, size_t count,
                      const gw_kernels *kernels)
{
    uint64_t *const target = words + to / 64;
    const size_t up = to % 64;
    if (up == 0 && count >= 64) {
        kernels->add(target, target, words + from / 64, count / 64);
        return;
    }
    uint64_t carry = 0;
    for (size_t i = 0; i < gw_words_for(count); i++) {
        const uint64_t word = block_start(words, from + 64 * i, count);
        target[i] ^= word << up | carry;
        carry = word >> 1 >> (63 - up);
    }
    if (carry != 0) {
        target[gw_words_for(count)] ^= carry;
    }
}

/* Rewrites the `size` bits at `at` in base v, in place. It divides them by the power v^m of half
 * their degree, which is as sparse as v since m is a power of two. All but its leading term lie in
 * its lower half, so the quotient comes in two blocks. */
static void to_base_v(uint64_t *words, size_t at, size_t size, const gw_cosets *cosets,
                      gw_calculation *calc)
{
    const size_t m = size / 2 >> cosets->dimension;
    if (m == 0 || !gw_calculation_spend(calc, size / 64)) {
        return;
    }
    for (size_t block = at + size - size / 4; block >= at + size / 2; block -= size / 4) {
        for (uint32_t terms = cosets->g ^ 1U << cosets->dimension; terms != 0; terms &= terms - 1) {
            const size_t power = m << __builtin_ctz(terms);
            add_block(words, block - size / 2 + power, block, size / 4, calc->kernels);
        }
    }
    to_base_v(words, at, size / 2, cosets, calc);
    to_base_v(words, at + size / 2, size / 2, cosets, calc);
}

/* Swaps bit j of word k with bit k of word j. */
static void transpose(uint64_t square[64])
{
    uint64_t mask = UINT32_MAX;
#pragma GCC unroll 6
    for (size_t step = 32; step > 0; step /= 2) {
        for (uint64_t *group = square; group < square + 64; group += 2 * step) {
            for (size_t k = 0; k < step; k++) {
                const uint64_t change = (group[k] >> step ^ group[k + step]) & mask;
                group[k] ^= change << step;
                group[k + step] ^= change;
            }
        }
        mask ^= mask << step / 2;
    }
}

typedef struct {
    size_t digits; /* how many R_k there are */
    size_t terms;  /* in each */
    size_t lanes;
    /* Bit k % 64 of columns[k / 64 * terms + j] is the coefficient of x^j in R_k. */
    uint64_t *columns;
    uint32_t *values; /* as in fft.h, with a row to spare */
} workspace;

/* The columns and the values share one allocation, which begins at `columns`, because malloc is
 * likelier to reuse one large block on the next call than two. The values start on a cache line: a
 * row that straddles two lines takes twice as long. */
static workspace workspace_for(const gw_cosets *cosets)
{
    workspace w = {.digits = (size_t)1 << (cosets->field->order - cosets->dimension),
                   .terms = (size_t)1 << cosets->dimension,
                   .lanes = GW_LANES};
    while (w.lanes > 2 && w.lanes / 2 >= cosets->count) {
        w.lanes /= 2;
    }
    const size_t words = gw_words_for(w.digits) * w.terms;
    w.columns = gw_resize(NULL, words + w.lanes * w.terms / 2 + GW_LANES, sizeof *w.columns);
    w.values = (uint32_t *)(w.columns + words);
    w.values += -((uintptr_t)w.values / sizeof *w.values) % GW_LANES;
    return w;
}

/* Turns up to 64 digits, which lie one after another in `rows`, into their columns. */
static void to_columns(uint64_t *columns, const uint64_t *rows, size_t count, size_t terms,
                       gw_calculation *calc)
{
    for (size_t j = 0; j < terms && gw_calculation_spend(calc, 1024); j += 64) {
        uint64_t square[64] = {0};
        for (size_t k = 0; k < count; k++) {
            square[k] = block_start(rows, k * terms + j, terms);
        }
        transpose(square);
        memcpy(columns + j, square, GW_MIN(terms, 64) * sizeof *square);
    }
}

static void find_digits(const workspace *w, const gw_bits *period, const gw_cosets *cosets,
                        gw_calculation *calc)
{
    memcpy(w->columns, period->words, gw_words_for(period->length) * sizeof *w->columns);
    to_base_v(w->columns, 0, period->length + 1, cosets, calc);

    const size_t batch = GW_MIN(w->digits, 64);
    /* The values are not needed yet, so borrow their room. */
    uint64_t *const rows = (void *)w->values;
    for (size_t k = 0; k < gw_words_for(w->digits); k++) {
        uint64_t *const columns = w->columns + k * w->terms;
        memcpy(rows, columns, gw_words_for(batch * w->terms) * sizeof *rows);
        to_columns(columns, rows, batch, w->terms, calc);
    }
}

/* Works in pieces so that the job is ticked: the first write to newly allocated memory can be
 * slow. */
static void set_to_zero(uint32_t *values, size_t count, gw_calculation *calc)
{
    enum { PIECE = 1 << 16 };
    for (size_t at = 0; at < count && gw_calculation_spend(calc, GW_MIN(count, PIECE));
         at += PIECE) {
        memset(values + at, 0, GW_MIN(count - at, PIECE) * sizeof *values);
    }
}

/* Sets the values to the coefficients of the sum of y^k R_k(x), for each lane's y. The kernel
 * always adds GW_LANES elements, even where a row has fewer lanes. The surplus ones are zero, so
 * they change neither the next row nor the spare one. */
static void sum_digits(const workspace *w, const uint32_t y[GW_LANES], const gw_field *field,
                       gw_calculation *calc)
{
    const size_t batch = GW_MAX(GW_MIN(w->digits, 64), 4);
    uint32_t powers[64 + 1][GW_LANES];
    for (size_t i = 0; i < GW_LANES; i++) {
        powers[batch][i] = i < w->lanes;
    }
    set_to_zero(w->values, w->lanes * w->terms + GW_LANES, calc);
    for (size_t first = 0; first < w->digits && gw_calculation_spend(calc, 8 * w->terms);
         first += 64) {
        memcpy(powers[0], powers[batch], sizeof *powers);
        for (size_t k = 1; k <= batch; k++) {
            memcpy(powers[k], powers[k - 1], sizeof *powers);
            calc->kernels->multiply(field, powers[k], GW_LANES, y);
        }
        calc->kernels->add_chosen(w->values, w->lanes, w->columns + first / 64 * w->terms, w->terms,
                                  powers[0], batch);
    }
}

/* Notes the zeros among the values on the cosets from `first` on. */
static void note_roots(gw_roots *roots, size_t first, const workspace *w, gw_calculation *calc)
{
    const gw_cosets *const cosets = &roots->cosets;
    const size_t used = GW_MIN(w->lanes, cosets->count - first);
    for (size_t j = 0; j < w->terms && gw_calculation_spend(calc, w->lanes); j++) {
        for (size_t i = 0; i < used; i++) {
            if (w->values[j * w->lanes + i] == 0) {
                gw_bits_flip(&roots->is_root, ((first + i) << cosets->dimension) + j);
                roots->count += cosets->chosen[first + i].orbit;
            }
        }
    }
}

static void evaluate_on_cosets(gw_roots *roots, const workspace *w, const gw_fft *fft,
                               gw_calculation *calc)
{
    const gw_cosets *const cosets = &roots->cosets;
    for (size_t first = 0; first < cosets->count && !calc->stopped; first += w->lanes) {
        uint32_t offsets[GW_LANES] = {0};
        uint32_t y[GW_LANES] = {0};
        for (size_t i = 0; i < GW_MIN(w->lanes, cosets->count - first); i++) {
            offsets[i] = gw_cosets_element(cosets, cosets->chosen[first + i].name);
            y[i] = gw_cosets_v(cosets, cosets->chosen[first + i].name);
        }
        calc->done = first;
        sum_digits(w, y, cosets->field, calc);
        gw_fft_evaluate(w->values, w->lanes, offsets, fft, calc);
        note_roots(roots, first, w, calc);
    }
}

void gw_roots_find(gw_roots *roots, const gw_bits *period, gw_calculation *calc)
{
    *roots = (gw_roots){0};
    gw_cosets *const cosets = &roots->cosets;
    gw_cosets_init(cosets, gw_order_of_size(period->length));
    gw_bits_zeros(&roots->is_root, cosets->count << cosets->dimension);
    gw_calculation_stage(calc, "finding the roots", cosets->count);

    uint32_t basis[GW_ORDER_MAX];
    for (uint32_t i = 0; i < cosets->dimension; i++) {
        basis[i] = gw_cosets_element(cosets, cosets->h << i);
    }
    gw_fft fft;
    gw_fft_init(&fft, cosets->field, basis, cosets->dimension, calc->kernels);
    const workspace w = workspace_for(cosets);
    find_digits(&w, period, cosets, calc);
    evaluate_on_cosets(roots, &w, &fft, calc);
    roots->count -= gw_bits_get(&roots->is_root, 0); /* zero is not a root of x^N + 1 */
    gw_free(w.columns);
    gw_fft_clear(&fft);
}

void gw_roots_clear(gw_roots *roots)
{
    gw_cosets_clear(&roots->cosets);
    gw_bits_clear(&roots->is_root);
    roots->count = 0;
}
