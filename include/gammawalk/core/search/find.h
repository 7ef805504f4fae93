/* The inverse problem (Theorem 1): a Hamiltonian cycle with a given span, or whose labels have a
 * given minimal polynomial. Every cycle found starts at vertex N. */
#ifndef GAMMAWALK_CORE_SEARCH_FIND_H
#define GAMMAWALK_CORE_SEARCH_FIND_H

#include "gammawalk/core/paper/walk.h"
#include "gammawalk/core/search/obstacle.h"

typedef struct {
    uint32_t order;
    uint64_t span;          /* not used if there is a polynomial */
    const gw_poly *minpoly; /* of the labels, and not zero; or NULL */
} gw_goal;

typedef enum {
    GW_FIND_RULED_OUT,  /* by the obstacle, with no search */
    GW_FIND_EXHAUSTIVE, /* among all cycles, up to GW_ENUMERATE_ANY_ORDER_MAX */
    GW_FIND_REGISTER,   /* above that, for span n: an m-sequence */
    GW_FIND_RANDOM      /* among random cycles, so that failing proves nothing */
} gw_find_method;

/* A zeroed struct is empty. */
typedef struct {
    gw_find_method method;
    uint64_t count; /* of the cycles found */
    gw_walk cycle;  /* the first of them */
    uint64_t tried; /* random cycles */
    gw_obstacle obstacle;
} gw_finding;

/* Looks for one cycle. Only GW_FIND_RANDOM uses the seed, and its budget is a number of cycles,
 * so the result depends on neither the machine nor the threads. Fails with GW_STOPPED. */
bool gw_find(gw_finding *out, const gw_goal *goal, uint64_t seed, const gw_job *job,
             gw_error *error);

/* Gets a cycle and the minimal polynomial of its labels. Returns false to end the listing. */
typedef bool gw_find_visitor(void *data, const gw_walk *cycle, const gw_poly *minpoly);

/* Counts every such cycle and, unless `visit` is NULL, visits them from the calling thread, always
 * in the same order. Fails with GW_STOPPED, or with GW_LIMIT if it would have to search above
 * GW_ENUMERATE_ANY_ORDER_MAX. */
bool gw_find_all(gw_finding *out, const gw_goal *goal, gw_find_visitor *visit, void *data,
                 const gw_job *job, gw_error *error);

void gw_finding_clear(gw_finding *finding);

#endif
