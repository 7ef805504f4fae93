#include "gammawalk/core/registers/rule.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>

void gw_terms_push(gw_terms *sum, uint64_t term)
{
    sum->items = gw_reserve(sum->items, &sum->capacity, sum->count + 1, sizeof *sum->items);
    sum->items[sum->count++] = term;
}

/* Of two terms of one degree, the first is that with the lowest factor which the other lacks. */
static int compare_terms(const void *left, const void *right)
{
    const uint64_t a = *(const uint64_t *)left;
    const uint64_t b = *(const uint64_t *)right;
    const int by_degree = __builtin_popcountll(a) - __builtin_popcountll(b);
    if (by_degree != 0 || a == b) {
        return by_degree;
    }
    return (a >> __builtin_ctzll(a ^ b)) & 1U ? -1 : 1;
}

void gw_terms_tidy(gw_terms *sum)
{
    if (sum->count > 1) {
        qsort(sum->items, sum->count, sizeof *sum->items, compare_terms);
    }
    size_t kept = 0;
    for (size_t i = 0; i < sum->count; i++) {
        if (kept > 0 && sum->items[kept - 1] == sum->items[i]) {
            kept--;
        } else {
            sum->items[kept++] = sum->items[i];
        }
    }
    sum->count = kept;
}

void gw_terms_multiply(gw_terms *sum, const gw_terms *other)
{
    gw_terms product = {0};
    for (size_t i = 0; i < sum->count; i++) {
        for (size_t k = 0; k < other->count; k++) {
            gw_terms_push(&product, sum->items[i] | other->items[k]);
        }
    }
    gw_terms_tidy(&product);
    gw_terms_clear(sum);
    *sum = product;
}

uint64_t gw_terms_variables(const gw_terms *sum)
{
    uint64_t variables = 0;
    for (size_t i = 0; i < sum->count; i++) {
        variables |= sum->items[i];
    }
    return variables;
}

bool gw_terms_value(const gw_terms *sum, uint64_t state)
{
    size_t ones = 0;
    for (size_t i = 0; i < sum->count; i++) {
        ones += (sum->items[i] & ~state) == 0;
    }
    return ones % 2;
}

void gw_terms_copy(gw_terms *out, const gw_terms *sum)
{
    out->count = 0;
    for (size_t i = 0; i < sum->count; i++) {
        gw_terms_push(out, sum->items[i]);
    }
}

void gw_terms_clear(gw_terms *sum)
{
    gw_free(sum->items);
    *sum = (gw_terms){0};
}

void gw_rule_clear(gw_rule *rule)
{
    gw_terms_clear(&rule->terms);
    rule->stages = 0;
}

void gw_rule_from_poly(gw_rule *out, const gw_poly *p)
{
    out->stages = (uint32_t)gw_poly_degree(p);
    out->terms.count = 0;
    for (uint32_t k = 0; k < out->stages; k++) {
        if (gw_bits_get(p, k)) {
            gw_terms_push(&out->terms, UINT64_C(1) << k);
        }
    }
}

void gw_rule_poly(gw_poly *out, const gw_rule *rule)
{
    gw_poly_set_word(out, 0);
    gw_poly_add_term(out, rule->stages);
    for (size_t i = 0; i < rule->terms.count; i++) {
        if (__builtin_popcountll(rule->terms.items[i]) == 1) {
            gw_poly_add_term(out, (size_t)__builtin_ctzll(rule->terms.items[i]));
        }
    }
}

uint32_t gw_rule_degree(const gw_rule *rule)
{
    const gw_terms *const h = &rule->terms;
    return h->count == 0 ? 0 : (uint32_t)__builtin_popcountll(h->items[h->count - 1]);
}

bool gw_rule_is_singular(const gw_rule *rule)
{
    bool has_oldest = false;
    for (size_t i = 0; i < rule->terms.count; i++) {
        const uint64_t term = rule->terms.items[i];
        if (term != 1 && (term & 1U)) {
            return true;
        }
        has_oldest |= term == 1;
    }
    return !has_oldest;
}
