/* Why no Hamiltonian cycle can have a given span, or labels with a given minimal polynomial f: the
 * conditions of Theorems 1 and 3 that need no search, and a bound that the paper cites. */
#ifndef GAMMAWALK_CORE_SEARCH_OBSTACLE_H
#define GAMMAWALK_CORE_SEARCH_OBSTACLE_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/gf2/poly.h"

typedef enum {
    GW_OBSTACLE_NONE,
    GW_OBSTACLE_SPAN_LOW,   /* below n */
    GW_OBSTACLE_SPAN_HIGH,  /* above 2^n - 2 */
    GW_OBSTACLE_SPAN_SUM,   /* no sum of the degrees of F's factors (Theorem 3) */
    GW_OBSTACLE_SPAN_GAP,   /* above n, but not above 5n/4 (the bound cited in Section 2) */
    GW_OBSTACLE_FOREIGN,    /* f has an irreducible factor that F lacks */
    GW_OBSTACLE_REPEATED,   /* f has a repeated factor, and F has none */
    GW_OBSTACLE_NO_DIVISOR, /* one of those two, in an f too long to factor */
    GW_OBSTACLE_PERIOD      /* f divides F, but its period is not 2^n - 1 (Theorem 1) */
} gw_obstacle_kind;

/* A zeroed struct stands for no obstacle. */
typedef struct {
    gw_obstacle_kind kind;
    gw_poly factor;  /* the foreign or repeated one */
    uint32_t period; /* of f, where that is the obstacle */
} gw_obstacle;

/* A longer f is tested only for its degree and for the factors x and x + 1: dividing by it would
 * take longer than a search. */
enum { GW_OBSTACLE_DEGREE_MAX = 1 << 20 };

void gw_obstacle_of_span(gw_obstacle *out, uint32_t order, uint64_t span);

/* For f other than zero. Fails with GW_STOPPED. */
bool gw_obstacle_of_minpoly(gw_obstacle *out, uint32_t order, const gw_poly *f, const gw_job *job,
                            gw_error *error);

void gw_obstacle_clear(gw_obstacle *obstacle);

#endif
