/* The components, against a worked example and against their definition. */
#include "gammawalk/core/paper/components.h"
#include "gammawalk/core/paper/minpoly.h"
#include "gammawalk/core/search/sample.h"
#include "support/plain.h"

TEST(the_components_of_a_worked_example)
{
    static const struct {
        uint32_t factor;
        uint32_t residue;
        const char *bits;
        uint32_t roots[4];
    } expected[] = {
        {0x7, 0x0, "000000000000000", {5, 10}},
        {0x13, 0x9, "010111100010011", {1, 2, 4, 8}},
        {0x19, 0x5, "010001111010110", {7, 11, 13, 14}},
        {0x1f, 0x7, "101001010010100", {3, 6, 9, 12}},
    };
    gw_bits bits = bits_of("101111001010001");
    gw_walk cycle = {0};
    gw_components components = {0};
    gw_numbers roots = {0};
    gw_cycle_from_labels(&cycle, 4, &bits);
    gw_components_of(&components, &cycle);
    assert_int_equal(components.count, 4);
    for (size_t i = 0; i < 4; i++) {
        const gw_component *const component = &components.items[i];
        assert_int_equal(component->factor.poly, expected[i].factor);
        assert_int_equal(component->residue, expected[i].residue);
        gw_component_bits(&bits, &component->factor, component->load, 15);
        assert_bits(&bits, expected[i].bits);
        gw_component_roots(&roots, &component->factor, 4);
        assert_int_equal(roots.count, component->factor.degree);
        assert_memory_equal(roots.items, expected[i].roots, roots.count * sizeof *roots.items);
    }
    assert_int_equal(gw_components_span(&components), 12);
    gw_numbers_clear(&roots);
    gw_components_clear(&components);
    gw_walk_clear(&cycle);
    gw_bits_clear(&bits);
}

/* Whether u[i] is the sum of s[i + k] over the terms x^k of the rule. */
static bool is_applied(const gw_bits *u, const gw_bits *s, const gw_poly *rule)
{
    bool same = u->length == s->length;
    for (size_t i = 0; same && i < s->length; i++) {
        bool sum = false;
        for (size_t k = 0; k < rule->length; k++) {
            sum ^= gw_bits_get(rule, k) && gw_bits_get(s, (i + k) % s->length);
        }
        same = sum == gw_bits_get(u, i);
    }
    return same;
}

/* The components sum to the labels and each obeys its own factor, which determines them. */
static void check_components(gw_components *components, const gw_walk *cycle, const gw_poly *rule)
{
    const size_t size = cycle->labels.length;
    gw_bits rest = {0};
    gw_bits zeros = {0};
    gw_bits bits = {0};
    gw_bits applied = {0};
    gw_poly factor = {0};
    gw_poly generator = {0};
    gw_bits_copy(&rest, &cycle->labels);
    gw_bits_zeros(&zeros, size);
    gw_generator_by_congruences(&generator, cycle);
    gw_components_apply(components, rule);
    for (size_t i = 0; i < components->count; i++) {
        const gw_component *const component = &components->items[i];
        gw_poly_set_word(&factor, component->factor.poly);
        gw_poly_divrem(NULL, &bits, &generator, &factor);
        assert_int_equal(gw_bits_word_at(&bits, 0), component->residue);
        assert_int_equal(component->residue == 0, component->load == 0);
        gw_poly_divrem(NULL, &bits, rule, &factor);
        assert_int_equal(component->in_rule, bits.length == 0);
        gw_component_bits(&bits, &component->factor, component->load, size);
        gw_component_bits(&applied, &component->factor, component->applied, size);
        assert_true(is_applied(&zeros, &bits, &factor));
        assert_true(is_applied(&applied, &bits, rule));
        for (size_t k = 0; k < gw_words_for(size); k++) {
            rest.words[k] ^= bits.words[k];
        }
    }
    assert_true(gw_bits_equal(&rest, &zeros));
    assert_true(is_applied(&components->applied, &cycle->labels, rule));
    gw_bits_clear(&rest);
    gw_bits_clear(&zeros);
    gw_bits_clear(&bits);
    gw_bits_clear(&applied);
    gw_bits_clear(&factor);
    gw_bits_clear(&generator);
}

TEST(random_cycles_and_rules_meet_the_definition)
{
    gw_rng rng = gw_rng_seeded(20);
    gw_components components = {0};
    gw_walk cycle = {0};
    gw_poly d = {0};
    gw_poly f = {0};
    for (uint32_t round = 0; round < 48; round++) {
        const uint32_t order = 3 + round % 6;
        gw_poly rule = random_bits(&rng, gw_rng_below(&rng, 150));
        gw_poly_trim(&rule);
        gw_walk_begin(&cycle, order, 1 + (uint32_t)gw_rng_below(&rng, gw_gamma_size(order)));
        assert_true(gw_sample_finish(&cycle, &rng, NULL, NULL));
        gw_components_of(&components, &cycle);
        check_components(&components, &cycle, &rule);

        gw_minpoly_by_gcd(&d, &f, &cycle);
        assert_int_equal(gw_components_span(&components), gw_poly_degree(&f));
        gw_poly_divrem(NULL, &d, &rule, &f);
        assert_int_equal(gw_components_obey(&components), d.length == 0);
        gw_components_apply(&components, &f);
        assert_true(gw_components_obey(&components));
        gw_bits_clear(&rule);
    }
    gw_components_clear(&components);
    gw_walk_clear(&cycle);
    gw_bits_clear(&d);
    gw_bits_clear(&f);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_components_of_a_worked_example),
        cmocka_unit_test(random_cycles_and_rules_meet_the_definition),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
