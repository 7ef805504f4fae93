/* The feedback rule of a shift register, linear or not.
 *
 * A register of n stages makes s[i+n] = h(x_0, ..., x_(n-1)), where x_k = s[i+k]. Its state is a
 * word whose bit k is x_k, so the oldest bit, which leaves next, is the lowest. A zeroed struct is
 * empty, and an output must be initialised.
 */
#ifndef GAMMAWALK_CORE_REGISTERS_RULE_H
#define GAMMAWALK_CORE_REGISTERS_RULE_H

#include "gammawalk/core/gf2/poly.h"

enum { GW_RULE_STAGES_MAX = 64 };

/* A sum of products. In each term, bit k stands for the factor x_k; the term 0 is the constant 1.
 * A sum is tidy when no term stands twice, and the terms go by degree, then by their factors. */
typedef struct {
    uint64_t *items;
    size_t count;
    size_t capacity;
} gw_terms;

/* Appends a term, which leaves the sum untidy. */
void gw_terms_push(gw_terms *sum, uint64_t term);

/* Sorts the terms, and cancels equal ones in pairs. */
void gw_terms_tidy(gw_terms *sum);

/* Leaves `sum` tidy; `other` must be another object. It lists every pair of terms before it cancels
 * any, so the caller keeps the two counts small. */
void gw_terms_multiply(gw_terms *sum, const gw_terms *other);

/* The variables that occur, as a word. */
uint64_t gw_terms_variables(const gw_terms *sum);

/* The sum's value where x_k is bit k of `state`. */
bool gw_terms_value(const gw_terms *sum, uint64_t state);

void gw_terms_copy(gw_terms *out, const gw_terms *sum);
void gw_terms_clear(gw_terms *sum);

typedef struct {
    uint32_t stages; /* from 1 to GW_RULE_STAGES_MAX, and above the index of every variable */
    gw_terms terms;  /* h, tidy */
} gw_rule;

void gw_rule_clear(gw_rule *rule);

/* The linear rule with this characteristic polynomial, of degree 1 to GW_RULE_STAGES_MAX. */
void gw_rule_from_poly(gw_rule *out, const gw_poly *p);

/* The characteristic polynomial of the rule's terms of degree 1. */
void gw_rule_poly(gw_poly *out, const gw_rule *rule);

/* The most factors in any term; 0 for a constant. */
uint32_t gw_rule_degree(const gw_rule *rule);

/* Whether h has the constant term 1, so that the zero state does not stay zero. */
static inline bool gw_rule_moves_zero(const gw_rule *rule)
{
    return rule->terms.count > 0 && rule->terms.items[0] == 0;
}

static inline bool gw_rule_is_linear(const gw_rule *rule)
{
    return gw_rule_degree(rule) <= 1 && !gw_rule_moves_zero(rule);
}

/* Whether two states have the same successor. That is so unless h is x_0 plus terms without x_0. */
bool gw_rule_is_singular(const gw_rule *rule);

/* The state one tick later. */
static inline uint64_t gw_rule_next(const gw_rule *rule, uint64_t state)
{
    return (state >> 1) | ((uint64_t)gw_terms_value(&rule->terms, state) << (rule->stages - 1));
}

#endif
