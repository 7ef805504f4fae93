/* A part of GF(2^n) that holds a conjugate of every element, and that an additive FFT can cover.
 *
 * A polynomial over GF(2) that vanishes at a point vanishes at its conjugates, so only one of them
 * need be tried. Name each element by its coordinates in the normal basis, read as a polynomial in
 * t modulo t^n + 1: squaring the element multiplies the name by t. Split t^n + 1 = g(t) h(t). The
 * multiples of h are a subspace V that squaring preserves, so squaring permutes the cosets of V,
 * and one coset from each orbit is enough. That is about 1/n of the field, but more where t^n + 1
 * has no factor of a handy degree: at n = 11, 13 and 19 it is all of it.
 *
 * V is the set of roots of v(x), the sum of x^(2^i) over the terms t^i of g. This polynomial is
 * linear, so it is constant on each coset.
 */
#ifndef GAMMAWALK_CORE_GF2_COSETS_H
#define GAMMAWALK_CORE_GF2_COSETS_H

#include "field.h"
#include "gammawalk/core/base/order.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    uint32_t name;  /* its one element of lower degree than h */
    uint32_t orbit; /* the number of cosets that it stands for */
} gw_coset;

typedef struct {
    const gw_field *field;
    uint32_t g;
    uint32_t h;
    uint32_t dimension;                /* of V: the degree of g */
    uint32_t conjugates[GW_ORDER_MAX]; /* the normal basis */
    gw_coset *chosen;                  /* V itself comes first */
    size_t count;
} gw_cosets;

void gw_cosets_init(gw_cosets *cosets, uint32_t order);
void gw_cosets_clear(gw_cosets *cosets);

/* The chosen cosets' points are numbered from 0, which is zero. Point c * 2^dimension + j has the
 * name of coset c plus j(t) h(t). */
uint32_t gw_cosets_name(const gw_cosets *cosets, size_t point);

/* Whether a point is the one that stands for its conjugates: exactly one of them is. */
bool gw_cosets_is_leader(const gw_cosets *cosets, size_t point);

/* The element with this name, and the value of v there. */
uint32_t gw_cosets_element(const gw_cosets *cosets, uint32_t name);
uint32_t gw_cosets_v(const gw_cosets *cosets, uint32_t name);

#endif
