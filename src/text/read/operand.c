#include "operand.h"

#include "gammawalk/core/base/memory.h"

/* Prices are in passes over one word, of which the budget is about two seconds' worth. The price of
 * a new word keeps all memory ever taken below 256 MiB. A product or quotient of two dense
 * polynomials goes to FLINT, whose time and memory follow the number of coefficients. */
#define BUDGET (UINT64_C(1) << 31)
enum {
    NEW_WORD = 96,
    ONE_SHIFT = 16,
    DENSE_PRODUCT_TERM = 256,
    DENSE_QUOTIENT_TERM = 1024,
    FEW_TERMS = 8192,
    WORTH_A_TICK = 1 << 22
};

static bool spend(gw_budget *budget, uint64_t price, const char *at)
{
    const uint64_t before = budget->spent;
    budget->spent += price;
    if (budget->spent > BUDGET) {
        return GW_LIMIT_AT(budget->parser, at,
                           "working this out would pass the limit of a few seconds; give the "
                           "polynomial multiplied out, as terms or bits");
    }
    return before / WORTH_A_TICK == budget->spent / WORTH_A_TICK || gw_parser_tick(budget->parser);
}

bool gw_check_degree(const gw_parser *parser, uint64_t degree, const char *at)
{
    return degree <= GW_DEGREE_MAX ||
           GW_LIMIT_AT(parser, at, "the degree goes past the limit, which is 2^%d = %zu",
                       GW_ORDER_MAX, GW_DEGREE_MAX);
}

static size_t degree_of(const gw_operand *a)
{
    return a->shift + (a->rest.length > 0 ? a->rest.length - 1 : 0);
}

int64_t gw_operand_power(const gw_operand *a)
{
    return a->nonzero && a->rest.length == 0 ? (int64_t)a->shift : -1;
}

/* Pays for growth, and for the search for a new top term when the old one cancels. */
static bool add_to(gw_poly *sum, const gw_operand *b, gw_budget *budget, const char *at)
{
    const size_t needed = gw_words_for(degree_of(b) + 1);
    const size_t before = gw_words_for(sum->length);
    const size_t growth = needed - GW_MIN(needed, sum->capacity);
    if (!spend(budget, NEW_WORD * growth + gw_words_for(b->rest.length), at)) {
        return false;
    }
    if (b->rest.length == 0) {
        gw_poly_add_term(sum, b->shift);
    } else {
        gw_poly_add_shifted(sum, &b->rest, b->shift);
    }
    return spend(budget, before - GW_MIN(before, gw_words_for(sum->length)), at);
}

bool gw_operand_expand(gw_operand *a, gw_budget *budget, const char *at)
{
    if (!a->nonzero || (a->shift == 0 && a->rest.length > 0)) {
        return true;
    }
    gw_poly whole = {0};
    const bool done = add_to(&whole, a, budget, at);
    gw_bits_clear(&a->rest);
    *a = (gw_operand){.nonzero = true, .rest = whole};
    return done;
}

bool gw_operand_add(gw_operand *a, const gw_operand *b, gw_budget *budget, const char *at)
{
    if (!b->nonzero) {
        return true;
    }
    if (!a->nonzero && a->rest.capacity == 0 && b->rest.length == 0) {
        *a = (gw_operand){.nonzero = true, .shift = b->shift, .rest = a->rest};
        return true;
    }
    const bool done = gw_operand_expand(a, budget, at) && add_to(&a->rest, b, budget, at);
    a->nonzero = a->rest.length > 0;
    return done;
}

bool gw_operand_add_run(gw_operand *a, size_t lowest, size_t step, size_t count, gw_budget *budget,
                        const char *at)
{
    if (count == 0) {
        return true;
    }
    const size_t length = (count - 1) * step + 1;
    if (!gw_check_degree(budget->parser, lowest + length - 1, at) ||
        !spend(budget, NEW_WORD * gw_words_for(length) + (step > 1 ? 2 * count : 0), at)) {
        return false;
    }
    gw_operand run = {.nonzero = true, .shift = lowest};
    if (step == 1) {
        gw_poly_all_ones(&run.rest, count);
    } else {
        gw_bits_zeros(&run.rest, length);
        for (size_t i = 0; i < length; i += step) {
            gw_bits_flip(&run.rest, i);
        }
    }
    const bool done = gw_operand_add(a, &run, budget, at);
    gw_bits_clear(&run.rest);
    return done;
}

static bool multiply(gw_poly *a, const gw_poly *b, gw_budget *budget, const char *at)
{
    const size_t length = a->length + b->length;
    const size_t weights[] = {gw_bits_weight(a), gw_bits_weight(b)};
    const size_t terms = GW_MIN(weights[0], weights[1]);
    const uint64_t price = terms <= FEW_TERMS ? (uint64_t)terms * (gw_words_for(length) + ONE_SHIFT)
                                              : (uint64_t)DENSE_PRODUCT_TERM * length;
    if (!spend(budget, price + NEW_WORD * gw_words_for(length), at)) {
        return false;
    }
    gw_poly_mul(a, a, b);
    return true;
}

bool gw_operand_multiply(gw_operand *a, const gw_operand *b, gw_budget *budget, const char *at)
{
    if (!a->nonzero || !b->nonzero) {
        gw_bits_clear(&a->rest);
        *a = (gw_operand){0};
        return true;
    }
    if (!gw_check_degree(budget->parser, degree_of(a) + degree_of(b), at)) {
        return false;
    }
    a->shift += b->shift;
    if (b->rest.length == 0) {
        return true;
    }
    if (a->rest.length == 0) {
        const gw_operand unshifted = {.nonzero = true, .rest = b->rest};
        return add_to(&a->rest, &unshifted, budget, at);
    }
    return multiply(&a->rest, &b->rest, budget, at);
}

bool gw_operand_divide(gw_operand *a, gw_operand *b, gw_budget *budget, const char *at)
{
    if (!b->nonzero) {
        return GW_REFUSE_AT(budget->parser, at, "this divides by zero, as 2 = 0 in GF(2)");
    }
    if (!gw_operand_expand(a, budget, at) || !gw_operand_expand(b, budget, at)) {
        return false;
    }
    const size_t length = a->rest.length;
    const size_t steps = length + 1 - GW_MIN(length + 1, b->rest.length);
    const uint64_t price = GW_MIN(steps, b->rest.length) <= FEW_TERMS + 1
                               ? (uint64_t)steps * (gw_words_for(b->rest.length) + ONE_SHIFT)
                               : (uint64_t)DENSE_QUOTIENT_TERM * length;
    if (!spend(budget, price + 2 * NEW_WORD * gw_words_for(length), at)) {
        return false;
    }
    gw_poly remainder = {0};
    gw_poly_divrem(&a->rest, &remainder, &a->rest, &b->rest);
    const bool exact = remainder.length == 0;
    gw_bits_clear(&remainder);
    return exact || GW_REFUSE_AT(budget->parser, at,
                                 "this division leaves a remainder, so it gives no polynomial");
}

/* Over GF(2) squaring doubles every power. */
static bool square(gw_poly *p, gw_budget *budget, const char *at)
{
    static const uint64_t masks[] = {0x5555555555555555, 0x3333333333333333, 0x0f0f0f0f0f0f0f0f,
                                     0x00ff00ff00ff00ff, 0x0000ffff0000ffff};
    if (!spend(budget, NEW_WORD * gw_words_for(2 * p->length), at)) {
        return false;
    }
    gw_bits_resize(p, 2 * p->length - 1);
    for (size_t i = gw_words_for(p->length); i-- > 0;) {
        uint64_t word = (p->words[i / 2] >> (32 * (i % 2))) & UINT32_MAX;
        for (size_t k = GW_COUNT(masks); k-- > 0;) {
            word = (word | word << (1U << k)) & masks[k];
        }
        p->words[i] = word;
    }
    return true;
}

bool gw_operand_raise(gw_operand *a, uint64_t exponent, gw_budget *budget, const char *at)
{
    if (exponent == 0) {
        gw_bits_clear(&a->rest);
        *a = (gw_operand){.nonzero = true};
        return true;
    }
    if (degree_of(a) == 0) {
        return true;
    }
    if (!gw_check_degree(budget->parser, GW_MIN(exponent, UINT32_MAX) * degree_of(a), at)) {
        return false;
    }
    a->shift *= (size_t)exponent;
    if (a->rest.length <= 1 || exponent == 1) {
        return true;
    }
    gw_poly base = {0};
    gw_bits_copy(&base, &a->rest);
    bool done = true;
    for (int32_t bit = 62 - __builtin_clzll(exponent); bit >= 0 && done; bit--) {
        done = square(&a->rest, budget, at) &&
               ((exponent >> bit & 1) == 0 || multiply(&a->rest, &base, budget, at));
    }
    gw_bits_clear(&base);
    return done;
}
