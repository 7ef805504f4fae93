/* The inverse problem (Theorem 1): a Hamiltonian cycle with a given span, or whose labels have a
 * given minimal polynomial. Every cycle found starts at vertex N. */
#ifndef GAMMAWALK_CORE_SEARCH_FIND_H
#define GAMMAWALK_CORE_SEARCH_FIND_H

#include "gammawalk/core/lowspan/exact.h"
#include "gammawalk/core/search/obstacle.h"

enum {
    GW_FIND_EFFORT_MAX = 1000000,
    GW_FIND_EFFORT_SECONDS = 10, /* roughly what the usual budget takes on two cores */
    GW_FIND_ANY_ORDER_MAX = 5
};

typedef enum {
    GW_FIND_RULED_OUT,  /* by the obstacle, with no search */
    GW_FIND_EXHAUSTIVE, /* among all cycles, up to GW_ENUMERATE_ANY_ORDER_MAX */
    GW_FIND_PREFIXES,   /* above that, among all sequences of a polynomial (lowspan/exact.h), */
    GW_FIND_DECIMATION, /* or of a span */
    GW_FIND_REGISTER,   /* for span n: an m-sequence */
    GW_FIND_RANDOM,     /* among random cycles, so that failing proves nothing */
    GW_FIND_DIRECTED    /* by lowspan/directed.h, which proves nothing either */
} gw_find_method;

/* Whether the method misses no cycle. */
static inline bool gw_find_is_exhaustive(gw_find_method method)
{
    return method <= GW_FIND_DECIMATION;
}

/* A zeroed struct is empty. */
typedef struct {
    gw_find_method method;
    uint64_t count; /* of the cycles found */
    gw_walk cycle;  /* the first of them */
    gw_obstacle obstacle;
    gw_cycle_set cycles;  /* all of them, after an exact search of lowspan/exact.h */
    uint64_t polynomials; /* that such a search covered */
    uint64_t tried;       /* random cycles */
    bool spent_seed;      /* whether gw_find counts as a draw from the seed (see there) */
} gw_finding;

/* Looks for one cycle, with `effort` times the usual budget. Budgets count work, so the result
 * depends on neither the machine nor the threads. The cycle has passed gw_goal_check.
 *
 * A seed's meaning is fixed: a cycle that the usual budget of random cycles meets is preferred to
 * any other. And wherever Theorems 1 and 3 leave a span above n open, past the orders that can be
 * enumerated, the seed counts as spent, so that later draws do not depend on the method.
 *
 * Fails with GW_STOPPED. */
bool gw_find(gw_finding *out, const gw_goal *goal, uint64_t seed, uint64_t effort,
             const gw_job *job, gw_error *error);

/* Counts every such cycle. Fails with GW_STOPPED, or with GW_LIMIT if no exact search is within the
 * budget, or if the goal is any cycle above GW_FIND_ANY_ORDER_MAX. */
bool gw_find_all(gw_finding *out, const gw_goal *goal, uint64_t effort, const gw_job *job,
                 gw_error *error);

/* Gets a cycle and the minimal polynomial of its labels. Returns false to end the listing. */
typedef bool gw_find_visitor(void *data, const gw_walk *cycle, const gw_poly *minpoly);

/* Checks and visits the cycles that gw_find_all counted, always in the same order. Up to
 * GW_ENUMERATE_ANY_ORDER_MAX this searches again, since there can be 33 million. Fails with
 * GW_STOPPED. */
bool gw_find_list(const gw_finding *finding, const gw_goal *goal, gw_find_visitor *visit,
                  void *data, const gw_job *job, gw_error *error);

void gw_finding_clear(gw_finding *finding);

#endif
