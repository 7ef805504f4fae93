/* Why Theorem 20 holds: a cycle's labels as a sum of the outputs of short registers, one for each
 * irreducible factor p of F.
 *
 * F has no repeated factor, so g / F is the sum of fractions a / p. The digits of a / p are the
 * component of p, which is all zeros, or silent, exactly when p divides c_H.
 *
 * Applying a polynomial q to a periodic sequence s gives u[i], the sum of s[i + k] over the terms
 * x^k of q. The sequence obeys q when u is all zeros. Applying q silences the components of the
 * factors that divide q and no others, so the labels obey q exactly when F / d divides q.
 */
#ifndef GAMMAWALK_CORE_PAPER_COMPONENTS_H
#define GAMMAWALK_CORE_PAPER_COMPONENTS_H

#include "gammawalk/core/gf2/factor_table.h"
#include "gammawalk/core/paper/walk.h"

enum { GW_COMPONENTS_ORDER_MAX = 12 };

/* The polynomials are words, as for gw_poly_set_word. */
typedef struct {
    gw_factor factor;
    uint32_t residue; /* c_H mod the factor */
    uint32_t load;    /* the numerator a, which the factor's register is loaded with */
    uint32_t applied; /* the load that makes the component with the rule applied */
    bool in_rule;     /* the factor divides the rule */
} gw_component;

/* A zeroed struct is empty. */
typedef struct {
    uint32_t order;
    gw_component *items; /* by increasing factor */
    size_t count;
    gw_bits labels;  /* from the cycle's start; the components sum to them */
    gw_poly rule;    /* at first 1, which changes nothing */
    gw_bits applied; /* the labels with the rule applied */
} gw_components;

/* For a Hamiltonian cycle of an order up to GW_COMPONENTS_ORDER_MAX. */
void gw_components_of(gw_components *out, const gw_walk *cycle);

/* Applies a rule in place of the last one. */
void gw_components_apply(gw_components *components, const gw_poly *rule);

/* Whether the labels obey the rule. */
bool gw_components_obey(const gw_components *components);

/* The span of the labels: the sum of the degrees of the factors that are not silent. */
size_t gw_components_span(const gw_components *components);

void gw_components_clear(gw_components *components);

/* The first `count` bits that a factor's register makes from a load. Bit i is the top coefficient
 * of x^i times the load, modulo the factor. */
void gw_component_bits(gw_bits *out, const gw_factor *factor, uint32_t load, size_t count);

/* The exponents j of the factor's roots alpha^j, in increasing order. Here alpha is a root of the
 * least primitive polynomial of degree n. */
void gw_component_roots(gw_numbers *out, const gw_factor *factor, uint32_t order);

#endif
