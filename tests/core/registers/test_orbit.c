#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/registers/orbit.h"
#include "gammawalk/core/registers/register.h"

/* With `regular` it is x_0 plus terms without x_0, and keeps the zero state. */
static gw_rule random_rule(gw_rng *rng, uint32_t stages, size_t products, bool regular)
{
    gw_rule rule = {.stages = stages};
    const uint64_t all = UINT64_MAX >> (64 - stages);
    for (uint32_t k = 0; k < stages; k++) {
        if ((regular && k == 0) || gw_rng_below(rng, 2) == 1) {
            gw_terms_push(&rule.terms, UINT64_C(1) << k);
        }
    }
    for (size_t i = 0; i < products; i++) {
        const uint64_t term = gw_rng_next(rng) & (all - regular);
        if (term != 0) {
            gw_terms_push(&rule.terms, term);
        }
    }
    if (!regular && gw_rng_below(rng, 2) == 1) {
        gw_terms_push(&rule.terms, 0);
    }
    gw_terms_tidy(&rule.terms);
    return rule;
}

/* Notes the time of every state until one comes again. */
static gw_orbit plain_orbit(const gw_rule *rule, uint64_t state)
{
    uint64_t *const met_at = gw_alloc((size_t)1 << rule->stages, sizeof *met_at);
    uint64_t time = 1;
    for (; met_at[state] == 0; state = gw_rule_next(rule, state)) {
        met_at[state] = time++;
    }
    const gw_orbit orbit = {.period = time - met_at[state], .tail = met_at[state] - 1};
    gw_free(met_at);
    return orbit;
}

static gw_orbit orbit_of(const size_t *powers, size_t count, uint64_t state)
{
    gw_poly p = {0};
    gw_rule rule = {0};
    gw_orbit orbit = {0};
    for (size_t i = 0; i < count; i++) {
        gw_poly_add_term(&p, powers[i]);
    }
    gw_rule_from_poly(&rule, &p);
    assert_true(gw_orbit_find(&orbit, &rule, state, NULL, NULL));
    gw_rule_clear(&rule);
    gw_bits_clear(&p);
    return orbit;
}

TEST(periods_and_tails_are_those_of_running_the_rule)
{
    static const size_t products[] = {0, 0, 2, 40};
    gw_rng rng = gw_rng_seeded(1);
    for (uint32_t round = 0; round < 1200; round++) {
        const uint32_t stages = 1 + (uint32_t)gw_rng_below(&rng, 11);
        gw_rule rule = random_rule(&rng, stages, products[round % 4], round % 3 == 0);
        const uint64_t state = gw_rng_below(&rng, UINT64_C(1) << stages);
        const gw_orbit plain = plain_orbit(&rule, state);
        gw_orbit orbit = {0};
        assert_true(gw_orbit_find(&orbit, &rule, state, NULL, NULL));
        assert_int_equal(orbit.period, plain.period);
        assert_int_equal(orbit.tail, plain.tail);
        const uint64_t most = (UINT64_C(1) << stages) - 1;
        assert_int_equal(orbit.maximal, plain_orbit(&rule, 0).period == most ||
                                            plain_orbit(&rule, 1).period == most);
        gw_rule_clear(&rule);
    }
}

TEST(a_rule_is_singular_when_two_states_meet)
{
    gw_rng rng = gw_rng_seeded(2);
    for (uint32_t round = 0; round < 300; round++) {
        gw_rule rule = random_rule(&rng, 4, round % 3, false);
        uint32_t reached = 0;
        for (uint64_t state = 0; state < 16; state++) {
            reached |= 1U << gw_rule_next(&rule, state);
        }
        assert_int_equal(gw_rule_is_singular(&rule), reached != 0xffff);
        gw_rule_clear(&rule);
    }
}

/* There are phi(2^n - 1) / n primitive polynomials. */
TEST(the_maximal_linear_rules_are_as_many_as_the_primitive_polynomials)
{
    static const size_t expected[] = {0, 0, 1, 2, 2, 6, 6, 18, 16, 48, 60};
    gw_poly p = {0};
    gw_rule rule = {0};
    for (uint32_t stages = 2; stages < GW_COUNT(expected); stages++) {
        size_t count = 0;
        for (uint64_t word = UINT64_C(1) << stages; word < UINT64_C(2) << stages; word++) {
            gw_orbit orbit = {0};
            gw_poly_set_word(&p, word);
            gw_rule_from_poly(&rule, &p);
            assert_true(gw_orbit_find(&orbit, &rule, 1, NULL, NULL));
            count += orbit.maximal;
        }
        assert_int_equal(count, expected[stages]);
    }
    gw_rule_clear(&rule);
    gw_bits_clear(&p);
}

TEST(long_linear_rules_have_exact_periods)
{
    assert_int_equal(orbit_of((size_t[]){64, 4, 3, 1, 0}, 5, 1).period, UINT64_MAX);
    assert_int_equal(orbit_of((size_t[]){63, 1, 0}, 3, 77).period, UINT64_MAX / 2);
    assert_int_equal(orbit_of((size_t[]){62, 6, 0}, 3, 1).period, 2 * (uint64_t)INT32_MAX);
    assert_int_equal(orbit_of((size_t[]){64, 0}, 2, 1).period, 64);
    assert_int_equal(orbit_of((size_t[]){64, 0}, 2, 0x0101010101010101).period, 8);
    assert_int_equal(orbit_of((size_t[]){54, 27, 0}, 3, 1).period, 81);
    assert_int_equal(orbit_of((size_t[]){64}, 1, UINT64_MAX).tail, 64);
    const gw_orbit at_rest = orbit_of((size_t[]){64, 4, 3, 1, 0}, 5, 0);
    assert_int_equal(at_rest.period, 1);
    assert_true(at_rest.maximal);
}

static uint64_t state_of(uint32_t order, uint32_t vertex)
{
    uint64_t state = 0;
    for (uint32_t k = 0; k < order; k++) {
        state = 2 * state + ((gw_walk_window(order, vertex) >> k) & 1U);
    }
    return state;
}

TEST(the_cycles_in_gamma_follow_the_rule)
{
    gw_rng rng = gw_rng_seeded(3);
    gw_psi psi = {0};
    gw_cycles cycles = {0};
    gw_walk path = {0};
    gw_bits labels = {0};
    for (uint32_t round = 0; round < 60; round++) {
        const uint32_t order = 3 + round % 7;
        gw_rule rule = random_rule(&rng, order, round % 40, true);
        assert_true(gw_orbit_psi(&psi, &rule, NULL, NULL));
        for (uint32_t v = 1; v <= gw_gamma_size(order); v++) {
            assert_int_equal(state_of(order, gw_cover_next(&psi.cover, v)),
                             gw_rule_next(&rule, state_of(order, v)));
        }
        assert_true(gw_cover_cycles(&cycles, &psi.cover, &(gw_vertices){0}, NULL, NULL));
        assert_true(gw_psi_equal(&psi, &(gw_psi){psi.cover, cycles.starts}));
        assert_true(gw_orbit_cycle(&path, &rule, NULL, NULL));
        gw_cover_labels(&labels, &psi.cover, gw_gamma_size(order));
        assert_true(gw_bits_equal(&path.labels, &labels));
        gw_rule_clear(&rule);
    }
    gw_psi_clear(&psi);
    gw_cycles_clear(&cycles);
    gw_walk_clear(&path);
    gw_bits_clear(&labels);
}

TEST(a_register_makes_the_bits_of_its_rule_and_can_go_back)
{
    gw_rng rng = gw_rng_seeded(4);
    gw_register r = {0};
    for (uint32_t stages = 1; stages <= GW_RULE_STAGES_MAX; stages++) {
        gw_rule rule = random_rule(&rng, stages, stages % 3, false);
        gw_bits first = random_bits(&rng, stages);
        uint64_t state = first.words[0];
        gw_register_from_rule(&r, &rule, &first);
        assert_true(gw_register_run(&r, 200, NULL, NULL));
        for (size_t i = 0; i < 200; i++, state = gw_rule_next(&rule, state)) {
            assert_int_equal(gw_bits_get(&r.bits, i), state & 1U);
        }
        assert_true(gw_register_run(&r, 0, NULL, NULL));
        assert_true(gw_bits_equal(&r.bits, &first));
        gw_rule_clear(&rule);
        gw_bits_clear(&first);
    }
    gw_register_clear(&r);
}

TEST(long_runs_stop_when_asked_and_too_many_stages_are_refused)
{
    const gw_job job = {.tick = stop_at_once};
    uint64_t terms[] = {1, 2, (1U << 3) | (1U << 7)};
    gw_rule rule = {26, {terms, GW_COUNT(terms), GW_COUNT(terms)}};
    gw_orbit orbit = {0};
    gw_psi psi = {0};
    gw_error error = {0};
    assert_false(gw_orbit_find(&orbit, &rule, 1U << 25, &job, &error));
    assert_int_equal(error.fault, GW_STOPPED);
    assert_false(gw_orbit_psi(&psi, &rule, &job, NULL));
    rule.stages++;
    assert_false(gw_orbit_find(&orbit, &rule, 1, NULL, &error));
    assert_int_equal(error.fault, GW_LIMIT);
    gw_psi_clear(&psi);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(periods_and_tails_are_those_of_running_the_rule),
        cmocka_unit_test(a_rule_is_singular_when_two_states_meet),
        cmocka_unit_test(the_maximal_linear_rules_are_as_many_as_the_primitive_polynomials),
        cmocka_unit_test(long_linear_rules_have_exact_periods),
        cmocka_unit_test(the_cycles_in_gamma_follow_the_rule),
        cmocka_unit_test(a_register_makes_the_bits_of_its_rule_and_can_go_back),
        cmocka_unit_test(long_runs_stop_when_asked_and_too_many_stages_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
