#include "exact_divisors.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/primes.h"
#include "gammawalk/core/paper/spans.h"

typedef struct {
    gw_divisor_classes *out;
    const gw_factor_table *table;
    uint32_t size;
    gw_divisor divisor;
    uint64_t steps;
    const gw_job *job;
    gw_error *error;
} lister;

/* Whether decimating by k gives a divisor that comes earlier in the listing. */
static bool has_earlier_image(const lister *l, uint32_t k)
{
    const gw_divisor *const divisor = &l->divisor;
    uint32_t image[GW_DIVISOR_FACTORS_MAX];
    for (uint32_t i = 0; i < divisor->count; i++) {
        const uint32_t exponent = l->table->items[divisor->factors[i]].exponent;
        const uint32_t factor = l->table->of_exponent[exponent * k % l->size];
        uint32_t at = i;
        for (; at > 0 && image[at - 1] > factor; at--) {
            image[at] = image[at - 1];
        }
        image[at] = factor;
    }
    for (uint32_t i = 0; i < divisor->count; i++) {
        if (image[i] != divisor->factors[i]) {
            return image[i] < divisor->factors[i];
        }
    }
    return false;
}

/* Doubling k changes no polynomial, so the factors' own exponents are enough. */
static bool leads_its_class(const lister *l)
{
    for (uint32_t i = 0; i < l->table->count; i++) {
        const uint32_t k = l->table->items[i].exponent;
        if (gw_gcd(l->size, k) == 1 && has_earlier_image(l, k)) {
            return false;
        }
    }
    return true;
}

static void take_divisor(lister *l)
{
    uint32_t common = l->size;
    for (uint32_t i = 0; i < l->divisor.count; i++) {
        common = (uint32_t)gw_gcd(common, l->table->items[l->divisor.factors[i]].exponent);
    }
    if (common != 1) {
        return; /* the period is N / common */
    }
    gw_divisor_classes *const out = l->out;
    out->divisors++;
    if (leads_its_class(l)) {
        out->items = gw_reserve(out->items, &out->capacity, out->count + 1, sizeof *out->items);
        out->items[out->count++] = l->divisor;
    }
}

/* Adds factors from index `from` on, whose degrees sum to `missing`, in every way. */
static bool add_factors(lister *l, uint32_t from, uint32_t missing)
{
    if (missing == 0) {
        take_divisor(l);
        return true;
    }
    bool ok = true;
    for (uint32_t i = from; ok && i < l->table->count; i++) {
        ok = gw_job_step(l->job, "listing the polynomials", l->steps++, 0, l->error);
        if (ok && l->table->items[i].degree <= missing) {
            l->divisor.factors[l->divisor.count++] = (uint16_t)i;
            ok = add_factors(l, i + 1, missing - l->table->items[i].degree);
            l->divisor.count--;
        }
    }
    return ok;
}

bool gw_divisor_classes_init(gw_divisor_classes *out, const gw_factor_table *table, uint32_t degree,
                             const gw_job *job, gw_error *error)
{
    *out = (gw_divisor_classes){0};
    lister l = {out, table, gw_order_size(table->order), {0}, 0, job, error};
    return add_factors(&l, 0, degree);
}

void gw_divisor_classes_clear(gw_divisor_classes *classes)
{
    gw_free(classes->items);
    *classes = (gw_divisor_classes){0};
}

double gw_divisor_count(uint32_t order, uint32_t degree)
{
    double ways[GW_DIVISOR_DEGREE_MAX + 1] = {1};
    for (uint32_t part = 2; part <= order; part++) {
        for (uint32_t left = gw_span_factor_count(order, part); left > 0; left--) {
            for (uint32_t sum = degree; sum >= part; sum--) {
                ways[sum] += ways[sum - part];
            }
        }
    }
    return ways[degree];
}
