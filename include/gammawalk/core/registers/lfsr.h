/* Linear feedback shift registers, seen in Gamma_n. The polynomial is the characteristic one, and
 * its degree is the order: with x^4 + x + 1 the labels obey e[i+4] = e[i+1] + e[i]. */
#ifndef GAMMAWALK_CORE_REGISTERS_LFSR_H
#define GAMMAWALK_CORE_REGISTERS_LFSR_H

#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/core/paper/psi.h"

/* The register's cycles other than the zero cycle, each from its least vertex and in that order.
 * Fails unless the degree is an order and the constant term is 1, or with GW_STOPPED. */
bool gw_lfsr_psi(gw_psi *out, const gw_poly *p, const gw_job *job, gw_error *error);

/* The m-sequence's cycle, from vertex N. Fails, saying why, unless p is primitive. */
bool gw_lfsr_cycle(gw_walk *out, const gw_poly *p, gw_error *error);

#endif
