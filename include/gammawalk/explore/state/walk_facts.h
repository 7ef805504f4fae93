/* What follows from the walk up to the position, computed when first asked for and kept until that
 * walk changes. A zeroed struct is ready for gw_walk_facts_update. Pointers that these functions
 * return stay valid until the next update that changes the walk. */
#ifndef GAMMAWALK_EXPLORE_STATE_WALK_FACTS_H
#define GAMMAWALK_EXPLORE_STATE_WALK_FACTS_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/paper/generator.h"
#include "gammawalk/core/search/census.h"
#include "gammawalk/explore/state/state.h"

/* The limits up to which the extras are computed automatically. */
enum {
    GW_AUTOMATIC_PREFIX_LABELS = 4096,
    GW_AUTOMATIC_SPANS_ORDER = 8,
    GW_AUTOMATIC_SPANS_COMPLETIONS = 4096
};

typedef enum { GW_ARC_MISSING, GW_ARC_VISITED, GW_ARC_DEAD_END, GW_ARC_OPEN } gw_arc_status;

/* An arc out of the vertex where an open walk stands. */
typedef struct {
    uint32_t to;
    gw_arc_status status;
    uint32_t kept;     /* as gw_facts_kept_cycle, of `to` */
    char *completions; /* beyond an open arc; NULL past the limit of exact counts */
} gw_offer;

/* Theorem 20 for a Hamiltonian cycle. */
typedef struct {
    gw_poly d;      /* gcd(c_H, F) */
    gw_poly f;      /* F / d, the minimal polynomial of the labels */
    gw_poly f_star; /* its reciprocal, that of the series */
} gw_minpolys;

typedef struct {
    gw_walk walk;
    gw_psi kept;           /* the cycles that it goes round */
    gw_partial_poly given; /* see gw_facts_given_generator */
    uint32_t known;        /* which of the others have been computed */
    gw_bits visited;
    gw_bits lost;
    uint32_t *kept_on; /* see gw_facts_kept_cycle */
    uint32_t arcs_before_n;
    gw_partial_poly g;
    gw_partial_poly canonical;
    char *completions;
    gw_offer offers[2];
    gw_minpolys minpolys;
    size_t span;
    gw_poly prefix_minpoly;
    gw_census completion_spans;
    uint64_t seed; /* of `completion_spans`, if that is a sample */
} gw_walk_facts;

void gw_walk_facts_update(gw_walk_facts *facts, const gw_state *state);
void gw_walk_facts_clear(gw_walk_facts *facts);

/* The number, from 1, of the kept cycle that a vertex lies on, or 0. While any is kept the walk is
 * a dead end, and they are what it has lost. */
uint32_t gw_facts_kept_cycle(gw_walk_facts *facts, uint32_t vertex);

/* As gw_walk_visited, with the vertices of the kept cycles. */
const gw_bits *gw_facts_visited(gw_walk_facts *facts);

/* The number of arcs before vertex N, or GW_NOWHERE. */
uint32_t gw_facts_arcs_before_vertex_n(gw_walk_facts *facts);

/* The g that the user gave (see gw_state), if the walk is the whole of its W_g; otherwise NULL. */
const gw_partial_poly *gw_facts_given_generator(const gw_walk_facts *facts);

const gw_partial_poly *gw_facts_g(gw_walk_facts *facts);
const gw_partial_poly *gw_facts_canonical(gw_walk_facts *facts);

/* Whether the walk is open, and has no arc left to take. */
bool gw_facts_stuck(gw_walk_facts *facts);

/* For an open walk. */
bool gw_facts_dead_end(gw_walk_facts *facts);
const gw_bits *gw_facts_lost(gw_walk_facts *facts); /* for a dead end: as gw_completion_search */
const char *gw_facts_completions(gw_walk_facts *facts); /* NULL past the limit */
const gw_offer *gw_facts_offer(gw_walk_facts *facts, bool label);

/* Past the explorer's orders those take seconds. So a command first finds what it will ask for,
 * with a job: whether the walk is a dead end and what that has lost; that and the offers; or the
 * completions. The first two do nothing for a closed walk. All fail with GW_STOPPED. */
bool gw_facts_find_lost(gw_walk_facts *facts, const gw_job *job, gw_error *error);
bool gw_facts_find_offers(gw_walk_facts *facts, const gw_job *job, gw_error *error);
bool gw_facts_find_completions(gw_walk_facts *facts, const gw_job *job, gw_error *error);

/* For a Hamiltonian cycle. They fail, with NULL or false, only when stopped. */
const gw_minpolys *gw_facts_minpolys(gw_walk_facts *facts, const gw_job *job, gw_error *error);
bool gw_facts_span(size_t *span, gw_walk_facts *facts, const gw_job *job, gw_error *error);

/* The extras of an open walk: Berlekamp-Massey on its labels, and the spans of its completions.
 * They are NULL past the live limits, until gw_facts_compute_extras has been called. That counts
 * the completions where it can, and otherwise samples them. */
const gw_poly *gw_facts_prefix_minpoly(gw_walk_facts *facts);
const gw_census *gw_facts_completion_spans(gw_walk_facts *facts);
bool gw_facts_compute_extras(gw_walk_facts *facts, uint64_t seed, const gw_job *job,
                             gw_error *error);

#endif
