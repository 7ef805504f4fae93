#include "product.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

/* Some words of a polynomial. */
typedef struct {
    const uint64_t *at;
    size_t count;
} piece;

static piece below(piece p, size_t cut)
{
    return (piece){p.at, cut};
}

static piece above(piece p, size_t cut)
{
    return (piece){p.at + cut, p.count - cut};
}

static void multiply(uint64_t *out, piece a, piece b, uint64_t *scratch, gw_calculation *calc);

/* For b no longer than `cut`: two products, which overlap in b.count words. */
static void multiply_lopsided(uint64_t *out, piece a, piece b, size_t cut, uint64_t *scratch,
                              gw_calculation *calc)
{
    multiply(out, below(a, cut), b, scratch, calc);
    memcpy(scratch, out + cut, b.count * sizeof *out);
    multiply(out + cut, above(a, cut), b, scratch + b.count, calc);
    calc->kernels->add(out + cut, out + cut, scratch, b.count);
}

static piece sum_of_halves(uint64_t *sum, piece p, size_t cut, const gw_kernels *kernels)
{
    const size_t both = p.count - cut;
    kernels->add(sum, p.at, p.at + cut, both);
    memcpy(sum + both, p.at + both, (cut - both) * sizeof *sum);
    return (piece){sum, cut};
}

/* Karatsuba: a0 b1 + a1 b0 = (a0 + a1)(b0 + b1) + a0 b0 + a1 b1. */
static void multiply_halves(uint64_t *out, piece a, piece b, size_t cut, uint64_t *scratch,
                            gw_calculation *calc)
{
    const gw_kernels *const kernels = calc->kernels;
    uint64_t *const middle = scratch;
    uint64_t *const rest = scratch + 2 * cut;
    multiply(middle, sum_of_halves(out, a, cut, kernels), sum_of_halves(out + cut, b, cut, kernels),
             rest, calc);
    multiply(out, below(a, cut), below(b, cut), rest, calc);
    multiply(out + 2 * cut, above(a, cut), above(b, cut), rest, calc);
    kernels->add(middle, middle, out, 2 * cut);
    kernels->add(middle, middle, out + 2 * cut, a.count + b.count - 2 * cut);
    kernels->add(out + cut, out + cut, middle, 2 * cut);
}

/* Writes a.count + b.count words. */
static void multiply(uint64_t *out, piece a, piece b, uint64_t *scratch, gw_calculation *calc)
{
    const size_t cut = (a.count + 1) / 2;
    if (a.count < b.count) {
        multiply(out, b, a, scratch, calc);
    } else if (calc->stopped) {
        memset(out, 0, (a.count + b.count) * sizeof *out);
    } else if (a.count <= GW_SCHOOLBOOK_WORDS) {
        enum { CALL_EFFORT = 256 };
        calc->kernels->schoolbook(out, b.at, b.count, a.at, a.count);
        gw_calculation_spend(calc, a.count * b.count + CALL_EFFORT);
    } else if (b.count <= cut) {
        multiply_lopsided(out, a, b, cut, scratch, calc);
    } else {
        multiply_halves(out, a, b, cut, scratch, calc);
    }
}

/* Each level of the recursion needs scratch of at most one word more than its longer operand.
 * The operands halve at each level, so twice the length and a margin are enough for all. */
static void multiply_with_scratch(uint64_t *out, piece a, piece b, gw_calculation *calc)
{
    const size_t needed = 2 * GW_MAX(a.count, b.count) + 128;
    uint64_t small[1024];
    uint64_t *const large = needed > GW_COUNT(small) ? gw_resize(NULL, needed, sizeof *out) : NULL;
    multiply(out, a, b, large != NULL ? large : small, calc);
    gw_free(large);
}

static piece without_zero_ends(const gw_bits *bits)
{
    piece p = {bits->words, gw_words_for(bits->length)};
    while (p.count > 0 && p.at[p.count - 1] == 0) {
        p.count--;
    }
    while (p.count > 0 && p.at[0] == 0) {
        p = above(p, 1);
    }
    return p;
}

void gw_product(gw_poly *out, const gw_bits *a, const gw_bits *b, gw_calculation *calc)
{
    const piece left = without_zero_ends(a);
    const piece right = without_zero_ends(b);
    if (left.count == 0 || right.count == 0) {
        gw_bits_zeros(out, 0);
        return;
    }
    const size_t skipped = (size_t)(left.at - a->words) + (size_t)(right.at - b->words);
    gw_poly product = {0};
    gw_bits_zeros(&product, 64 * (skipped + left.count + right.count));
    multiply_with_scratch(product.words + skipped, left, right, calc);
    gw_poly_trim(&product);
    gw_bits_swap(out, &product);
    gw_bits_clear(&product);
}

/* Moves bit i to bit 2i. */
static uint64_t spread(uint32_t half)
{
    uint64_t word = half;
    word = (word | word << 16) & 0x0000ffff0000ffff;
    word = (word | word << 8) & 0x00ff00ff00ff00ff;
    word = (word | word << 4) & 0x0f0f0f0f0f0f0f0f;
    word = (word | word << 2) & 0x3333333333333333;
    return (word | word << 1) & 0x5555555555555555;
}

/* Over GF(2), p(x)^2 = p(x^2). */
static void square(gw_bits *p)
{
    const size_t words = gw_words_for(p->length);
    gw_bits_resize(p, 128 * words);
    for (size_t i = words; i-- > 0;) {
        const uint64_t word = p->words[i];
        p->words[2 * i] = spread((uint32_t)word);
        p->words[2 * i + 1] = spread((uint32_t)(word >> 32));
    }
}

/* The first terms of the series 1 / p, by Newton's iteration: 1 / p = p (1 / p)^2. */
static void invert_series(gw_bits *out, const gw_poly *p, size_t terms, gw_calculation *calc)
{
    if (terms == 1) {
        gw_poly_set_word(out, 1);
        return;
    }
    invert_series(out, p, (terms + 1) / 2, calc);
    square(out);
    gw_bits start = {0};
    gw_bits_slice(&start, p, 0, GW_MIN(p->length, terms));
    gw_product(out, out, &start, calc);
    gw_bits_resize(out, terms);
    gw_bits_clear(&start);
}

/* The quotient agrees with the power series 1 / divisor below x^length. That covers all of it
 * unless the divisor is 1, so the leading term is set by hand. */
void gw_product_cofactor(gw_poly *out, const gw_poly *divisor, size_t length, gw_calculation *calc)
{
    if (calc->stopped) { /* a stopped calculation may have left a divisor of zero */
        return;
    }
    const size_t degree = length - (size_t)gw_poly_degree(divisor);
    gw_poly quotient = {0};
    invert_series(&quotient, divisor, degree + 1, calc);
    gw_bits_set(&quotient, degree, true);
    gw_bits_swap(out, &quotient);
    gw_bits_clear(&quotient);
}

void gw_product_of_all(gw_poly *out, const uint32_t *factors, size_t count, gw_calculation *calc)
{
    if (count <= 1 || calc->stopped) {
        gw_poly_set_word(out, count == 1 ? factors[0] : 1);
        return;
    }
    gw_poly other = {0};
    gw_product_of_all(out, factors, count / 2, calc);
    gw_product_of_all(&other, factors + count / 2, count - count / 2, calc);
    gw_product(out, out, &other, calc);
    gw_bits_clear(&other);
}
