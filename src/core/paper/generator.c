/* Section 5 as the paper states it. generator_fast.c gets the same results in linear time. */
#include "gammawalk/core/paper/generator.h"

#include "fraction.h"

/* Definition 1. */
uint32_t gw_generator_vertex(uint32_t order, const gw_poly *g, size_t i)
{
    gw_poly all_ones = {0};
    gw_poly_all_ones(&all_ones, gw_gamma_size(order));
    const uint32_t vertex = gw_fraction_vertex(order, g, i, &all_ones);
    gw_bits_clear(&all_ones);
    return vertex;
}

/* Lemma 16. */
void gw_generator_shift(gw_poly *h, uint32_t order, const gw_poly *g, size_t k)
{
    gw_poly all_ones = {0};
    gw_poly_all_ones(&all_ones, gw_gamma_size(order));
    gw_fraction_times_x(h, g, k, &all_ones);
    gw_bits_clear(&all_ones);
}

/* Definition 3. */
void gw_generator_least(gw_poly *out, uint32_t order, const gw_poly *g)
{
    gw_poly h = {0};
    gw_generator_shift(out, order, g, 0);
    for (uint32_t k = 1; k < gw_gamma_size(order); k++) {
        gw_generator_shift(&h, order, g, k);
        if (gw_poly_degree(&h) < gw_poly_degree(out)) {
            gw_bits_swap(out, &h);
        }
    }
    gw_bits_clear(&h);
}

/* Theorem 19. Vertex n + k of the walk depends on c_i, for i = degree - k, and on no coefficient
 * between c_i and the constant term. So c_i is 1 exactly when 0 would give the wrong vertex. */
void gw_generator_by_congruences(gw_poly *out, const gw_walk *cycle)
{
    const uint32_t order = cycle->order;
    const uint32_t size = gw_gamma_size(order);
    const uint32_t degree = gw_generator_degree(order);
    const uint32_t place_of_n = gw_walk_index(cycle, size); /* h_n is vertex N */
    gw_poly_set_word(out, 1);
    gw_poly_add_term(out, degree);
    for (uint32_t k = 1; k < degree; k++) {
        const uint32_t h = gw_walk_vertex(cycle, (place_of_n + k) % size);
        if (gw_generator_vertex(order, out, order + k) != h) {
            gw_poly_add_term(out, degree - k);
        }
    }
}
