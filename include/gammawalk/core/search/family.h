/* A family of Hamiltonian cycles: to be counted, gone through, or drawn from uniformly. */
#ifndef GAMMAWALK_CORE_SEARCH_FAMILY_H
#define GAMMAWALK_CORE_SEARCH_FAMILY_H

#include "gammawalk/core/paper/cover.h"
#include "gammawalk/core/search/enumerate.h"

typedef enum {
    GW_FAMILY_COMPLETIONS, /* those that extend the walk */
    GW_FAMILY_TREES,       /* those that come from the cover by joins: one for each spanning tree */
    GW_FAMILY_NEIGHBOURS,  /* those one split and one join away from the walk, which is a cycle */
    GW_FAMILY_ALL
} gw_family_kind;

/* The names of all kinds but the last, separated by spaces. */
extern const char gw_family_names[];

/* A zeroed struct is ready for gw_family_copy. */
typedef struct {
    gw_family_kind kind;
    gw_walk walk;   /* gives the order and every cycle's start; for trees and all, it has no arcs */
    gw_cover cover; /* only for trees */
    const gw_cycles *cycles; /* of that cover. They are borrowed, and a copy lacks them. */
} gw_family;

void gw_family_copy(gw_family *out, const gw_family *family);
bool gw_family_equal(const gw_family *a, const gw_family *b);
void gw_family_clear(gw_family *family);

/* The most cycles that are gone through: 2^26 at n = 6, and half as many at each further order. */
static inline uint64_t gw_family_limit(uint32_t order)
{
    return UINT64_C(1) << (32 - order);
}

/* Fails with GW_LIMIT unless the family is known to be within that limit, or with GW_STOPPED. */
bool gw_family_check(const gw_family *family, const gw_job *job, gw_error *error);

/* Visits each cycle once, of a family that passes that check. Fails with GW_STOPPED. */
bool gw_family_each(const gw_family *family, gw_batch_visitor *visit, void *data, const gw_job *job,
                    gw_error *error);

/* Visits k cycles, drawn uniformly and independently; none if the family is empty. Each is a batch
 * of its own, whose part is the number of the draw. Fails with GW_STOPPED. */
bool gw_family_draw(const gw_family *family, uint64_t k, uint64_t seed, gw_batch_visitor *visit,
                    void *data, const gw_job *job, gw_error *error);

#endif
