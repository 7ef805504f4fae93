/* The minimal polynomial of a Hamiltonian cycle's sequence (Theorem 20), and the test of Theorem 1.
 *
 * With d = gcd(c_H, F) and f = F / d, the labels have the minimal polynomial f. The series c_H / F
 * is the labels reversed, and has the reciprocal f*. The paper calls both sequences s.
 */
#ifndef GAMMAWALK_CORE_PAPER_MINPOLY_H
#define GAMMAWALK_CORE_PAPER_MINPOLY_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/paper/generator.h"

/* Theorem 20 as the paper states it. */
void gw_minpoly_by_gcd(gw_poly *d, gw_poly *f, const gw_walk *cycle);

/* Theorem 20, fast: the same d and f, from the roots that c_H shares with F (gf2/period.h). Fails
 * with GW_STOPPED. */
bool gw_minpoly_of_cycle(gw_poly *d, gw_poly *f, const gw_walk *cycle, const gw_job *job,
                         gw_error *error);

/* Theorem 1: an f with f(0) = 1 and period N is the minimal polynomial of a modified de Bruijn
 * sequence exactly when some g, a witness, passes this test. It is meant for small orders.
 * search/obstacle.h tests the conditions on f. */
bool gw_minpoly_is_witness(uint32_t order, const gw_poly *g, const gw_poly *f);

/* A witness for the f of a cycle's labels, given their d: the reciprocal of c_H / d. */
void gw_minpoly_witness(gw_poly *g, const gw_walk *cycle, const gw_poly *d);

#endif
