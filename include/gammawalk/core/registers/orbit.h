/* Where a rule takes its states: the period of one, and the cycles of them all in Gamma_n. */
#ifndef GAMMAWALK_CORE_REGISTERS_ORBIT_H
#define GAMMAWALK_CORE_REGISTERS_ORBIT_H

#include "gammawalk/core/paper/psi.h"
#include "gammawalk/core/registers/rule.h"

typedef struct {
    uint64_t period;
    uint64_t tail; /* the ticks before the state is on its cycle: 0 unless the rule is singular */
    bool maximal;  /* the rule has a cycle of 2^n - 1 states, be this state on it or not */
} gw_orbit;

/* For a rule without products, the period is the order of a polynomial, and needs only the factors
 * of 2^k - 1. Any other rule is run, and fails with GW_LIMIT past GW_ORDER_MAX stages, or with
 * GW_STOPPED. */
bool gw_orbit_find(gw_orbit *out, const gw_rule *rule, uint64_t state, const gw_job *job,
                   gw_error *error);

/* The minimal polynomial of the output, for a rule without products. */
void gw_orbit_minpoly(gw_poly *out, const gw_rule *rule, uint64_t state);

/* These two need a rule whose cycles cover Gamma_n: its stages are an order, it is not singular,
 * and it keeps the zero state. Both fail with GW_STOPPED. */

/* The cycles other than the zero state's, each from its least vertex and in that order. */
bool gw_orbit_psi(gw_psi *out, const gw_rule *rule, const gw_job *job, gw_error *error);

/* The labels once round the cycle through vertex N: a Hamiltonian one if the rule is maximal. */
bool gw_orbit_cycle(gw_walk *out, const gw_rule *rule, const gw_job *job, gw_error *error);

#endif
