/* A shift register at work, with all that it has put out so far.
 *
 * Its cells are numbered from 0, as in rule.h. At each tick cell 0 is put out, the others move down
 * one, and the feedback comes in at the top. A linear register may have any number of cells, even
 * none; any other has at most GW_RULE_STAGES_MAX. A zeroed struct is empty.
 *
 * That is the Fibonacci form. The Galois form of a linear rule holds a polynomial, highest power in
 * cell 0; a tick puts that bit out, and multiplies by x modulo the characteristic polynomial. Both
 * forms make the same sequences, so a Galois register is kept as the Fibonacci one with the same
 * output, and its cells are worked out from that.
 */
#ifndef GAMMAWALK_CORE_REGISTERS_REGISTER_H
#define GAMMAWALK_CORE_REGISTERS_REGISTER_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/registers/rule.h"

/* How a source lays a register out. Zero is this program's own way. */
typedef struct {
    bool galois;       /* only for a linear rule of at most GW_RULE_STAGES_MAX stages */
    bool output_right; /* a state is written with cell 0 last */
} gw_register_style;

typedef struct {
    gw_poly taps;    /* the characteristic polynomial of the feedback's terms of degree 1 */
    gw_terms others; /* its constant and its products, tidy */
    gw_bits bits;    /* the output, followed by what is in the cells of the Fibonacci form */
    gw_register_style style;
} gw_register;

/* Both fill the cells with the first of `bits`, of which there are enough. */
void gw_register_from_poly(gw_register *out, const gw_poly *p, const gw_bits *bits);
void gw_register_from_rule(gw_register *out, const gw_rule *rule, const gw_bits *bits);

/* Gives it a style, and starts it afresh from a state that is written in that style. */
void gw_register_load(gw_register *r, gw_register_style style, const gw_bits *state);

/* What its cells held once `ticks` bits were out, written in its style. It has run that far. */
void gw_register_state(gw_bits *out, const gw_register *r, size_t ticks);

void gw_register_copy(gw_register *out, const gw_register *r);
void gw_register_clear(gw_register *r);

static inline size_t gw_register_cells(const gw_register *r)
{
    return r->taps.length - 1;
}

static inline size_t gw_register_ticks(const gw_register *r)
{
    return r->bits.length - gw_register_cells(r);
}

static inline bool gw_register_is_linear(const gw_register *r)
{
    return r->others.count == 0;
}

/* The bit that the cells of the Fibonacci form made, or make, once `ticks` bits are out. It has run
 * that far. */
bool gw_register_feedback(const gw_register *r, size_t ticks);

/* Runs it on, or takes it back, until `ticks` bits are out. Fails with GW_STOPPED. */
bool gw_register_run(gw_register *r, size_t ticks, const gw_job *job, gw_error *error);

/* Runs a register that is at its start for `ticks`, and makes that its start. Fails likewise. */
bool gw_register_skip(gw_register *r, size_t ticks, const gw_job *job, gw_error *error);

#endif
