#include "gammawalk/core/paper/components.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/generator.h"

#include <stdlib.h>

/* The numerator of p in g / F is g / (F / p) mod p. No inverse is needed to find it. Differentiate
 * (x + 1) p (F / p) = x^N + 1, and reduce modulo p: that gives (x + 1) p' (F / p) = 1 / x. So the
 * numerator is x p' (x + 1) g, and (x + 1) g is the labels read as a polynomial. */
static uint32_t load_of(const gw_factor *factor, const gw_poly *labels)
{
    const uint32_t derivative = (factor->poly >> 1) & UINT32_C(0x55555555);
    return gw_factor_mul(factor, gw_factor_residue(factor, labels),
                         gw_factor_times_x(factor, derivative));
}

static int by_factor(const void *a, const void *b)
{
    const uint32_t first = ((const gw_component *)a)->factor.poly;
    const uint32_t second = ((const gw_component *)b)->factor.poly;
    return (first > second) - (first < second);
}

void gw_components_of(gw_components *out, const gw_walk *cycle)
{
    gw_factor_table table = {0};
    gw_poly generator = {0};
    gw_poly labels = {0};
    gw_factor_table_init(&table, cycle->order);
    gw_cycle_generator(&generator, cycle);
    gw_bits_reverse(&labels, &cycle->labels);
    gw_poly_trim(&labels);

    gw_components_clear(out);
    out->order = cycle->order;
    out->count = table.count;
    out->items = gw_alloc(table.count, sizeof *out->items);
    for (size_t i = 0; i < table.count; i++) {
        const gw_factor *const factor = &table.items[i];
        const uint32_t load = load_of(factor, &labels);
        out->items[i] = (gw_component){.factor = *factor,
                                       .residue = gw_factor_residue(factor, &generator),
                                       .load = load,
                                       .applied = load};
    }
    qsort(out->items, out->count, sizeof *out->items, by_factor);
    gw_bits_copy(&out->labels, &cycle->labels);
    gw_bits_copy(&out->applied, &cycle->labels);
    gw_poly_set_word(&out->rule, 1);

    gw_factor_table_clear(&table);
    gw_bits_clear(&generator);
    gw_bits_clear(&labels);
}

/* Adds up the rotations of the labels that the terms of `rule` call for. */
static void apply_to_labels(gw_bits *out, const gw_bits *labels, const gw_poly *rule)
{
    gw_bits rotated = {0};
    gw_bits_zeros(out, labels->length);
    for (size_t k = 0; k < rule->length; k++) {
        if (gw_bits_get(rule, k)) {
            gw_bits_rotate(&rotated, labels, k);
            for (size_t i = 0; i < gw_words_for(labels->length); i++) {
                out->words[i] ^= rotated.words[i];
            }
        }
    }
    gw_bits_clear(&rotated);
}

void gw_components_apply(gw_components *components, const gw_poly *rule)
{
    gw_poly reduced = {0}; /* the labels obey F, so only the rule modulo F matters */
    gw_generator_reduce(&reduced, components->order, rule);
    for (size_t i = 0; i < components->count; i++) {
        gw_component *const component = &components->items[i];
        const uint32_t residue = gw_factor_residue(&component->factor, &reduced);
        component->applied = gw_factor_mul(&component->factor, component->load, residue);
        component->in_rule = residue == 0;
    }
    apply_to_labels(&components->applied, &components->labels, &reduced);
    gw_bits_copy(&components->rule, rule);
    gw_bits_clear(&reduced);
}

bool gw_components_obey(const gw_components *components)
{
    return gw_bits_weight(&components->applied) == 0;
}

size_t gw_components_span(const gw_components *components)
{
    size_t span = 0;
    for (size_t i = 0; i < components->count; i++) {
        span += components->items[i].load != 0 ? components->items[i].factor.degree : 0;
    }
    return span;
}

void gw_components_clear(gw_components *components)
{
    gw_free(components->items);
    gw_bits_clear(&components->labels);
    gw_bits_clear(&components->rule);
    gw_bits_clear(&components->applied);
    *components = (gw_components){0};
}

void gw_component_bits(gw_bits *out, const gw_factor *factor, uint32_t load, size_t count)
{
    gw_bits_zeros(out, count);
    for (size_t i = 0; i < count; i++, load = gw_factor_times_x(factor, load)) {
        gw_bits_set(out, i, load >> (factor->degree - 1));
    }
}

void gw_component_roots(gw_numbers *out, const gw_factor *factor, uint32_t order)
{
    out->count = 0;
    for (uint32_t i = 0; i < factor->degree; i++) {
        gw_numbers_push(out, (factor->exponent << i) % gw_order_size(order));
    }
    gw_numbers_sort(out);
}
