/* What follows from Psi and from the pairs flipped so far, computed when first asked for and kept
 * until they change. A zeroed struct is ready for gw_psi_facts_update. The other functions need a
 * state that has a Psi. */
#ifndef GAMMAWALK_EXPLORE_STATE_PSI_FACTS_H
#define GAMMAWALK_EXPLORE_STATE_PSI_FACTS_H

#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/core/paper/trees.h"
#include "gammawalk/explore/state/state.h"
#include "gammawalk/explore/state/walk_facts.h"
#include "gammawalk/text/document/tree_table.h"

/* The extras are the cycles' minimal polynomials and the spans that pairs would give. Up to these
 * limits they are quick enough to be computed automatically. */
enum { GW_AUTOMATIC_CYCLE_LENGTH = 1024, GW_AUTOMATIC_PAIR_SPAN_ORDER = 12 };

/* Psi as it was set, or Psi as it is now. */
typedef enum { GW_AS_SET, GW_NOW } gw_stage;

typedef struct {
    gw_cycles cycles; /* `of` is NULL until computed */
    gw_matrix matrix; /* empty until computed */
    char *trees;      /* NULL until computed */
} gw_stage_facts;

/* Some cycles of now, and a run of pairs. There can be thousands of each, so the explorer asks for
 * the extras of those on its screen alone. */
typedef struct {
    gw_numbers cycles;
    uint32_t first_pair;
    uint32_t pair_count;
} gw_psi_part;

typedef struct {
    gw_psi_part part;
    gw_poly *minpolys; /* one for each of its cycles */
    gw_numbers spans;  /* one for each of its pairs; 0 if more than one cycle would be left */
} gw_psi_extras;

typedef struct {
    gw_psi psi;
    gw_cover cover;
    size_t flips;
    gw_pairs pairs;
    gw_stage_facts stages[2];
    gw_psi_extras extras;
    gw_cover previewed; /* the cycle that `preview` describes */
    gw_walk_facts preview;
} gw_psi_facts;

void gw_psi_facts_update(gw_psi_facts *facts, const gw_state *state);
void gw_psi_facts_clear(gw_psi_facts *facts);

/* The cycles. Those of now begin where the earliest C_i that they hold does. */
const gw_cycles *gw_facts_cycles(gw_psi_facts *facts, gw_stage stage);

/* Past the explorer's orders the cycles and the pairs take seconds. So a command first finds those
 * that it will ask for, with a job. These fail with GW_STOPPED. */
bool gw_facts_find_cycles(gw_psi_facts *facts, gw_stage stage, const gw_job *job, gw_error *error);
bool gw_facts_find_pairs(gw_psi_facts *facts, const gw_job *job, gw_error *error);
bool gw_facts_find_all(gw_psi_facts *facts, const gw_job *job, gw_error *error);

/* The matrix M and its cofactor; NULL past GW_TREE_COUNT_CYCLES_MAX cycles. */
const gw_matrix *gw_facts_matrix(gw_psi_facts *facts, gw_stage stage);
const char *gw_facts_trees(gw_psi_facts *facts, gw_stage stage);

/* Whether gw_facts_trees would return at once. */
bool gw_facts_trees_are_quick(gw_psi_facts *facts, gw_stage stage);

/* Whether every flip so far was a join, so that each cycle is made of whole C_i. */
bool gw_facts_only_joined(gw_psi_facts *facts);

/* The stage whose cycles are the nodes of G_Psi. */
static inline gw_stage gw_facts_graph_stage(gw_psi_facts *facts)
{
    return gw_facts_only_joined(facts) ? GW_AS_SET : GW_NOW;
}

/* The pairs of Psi as it was set: their letters stay fixed while joining. */
const gw_pairs *gw_facts_pairs(gw_psi_facts *facts);

/* Table 4 for Psi as it was set. It points into the facts. */
gw_tree_table gw_facts_tree_table(gw_psi_facts *facts, const gw_job *job);

typedef struct {
    gw_pair_name name;
    uint32_t r;
    uint32_t s;
    bool flipped;
    bool joins; /* r and s are on different cycles now */
} gw_pair;

gw_pair gw_facts_pair(gw_psi_facts *facts, uint32_t index);

/* A number for the cycle that a vertex is on now, which joins elsewhere leave alone: i - 1 for the
 * earliest C_i whose start it holds. The pieces that hold no start come after all those. */
uint32_t gw_facts_badge(gw_psi_facts *facts, uint32_t vertex);

/* The vertices of a cycle from `first` to `last`. */
typedef struct {
    uint32_t first;
    uint32_t last;
    uint32_t length;
} gw_stretch;

/* What is left of the pair's cycle or cycles without the arcs into r and s: a stretch from r, and
 * one from s. Flipping the pair leaves them as they are. Either each closes on itself, or each
 * leads into the other. */
void gw_facts_pair_stretches(gw_stretch *out, gw_psi_facts *facts, const gw_pair *pair);

/* Whether flipping the pair would leave a single cycle. */
bool gw_facts_pair_completes(gw_psi_facts *facts, const gw_pair *pair);

/* The span of that cycle. */
bool gw_facts_pair_span(size_t *span, gw_psi_facts *facts, const gw_pair *pair, const gw_job *job,
                        gw_error *error);

/* Cycle `index` of now, as from gw_cover_path. */
bool gw_facts_cycle_path(gw_walk *out, gw_psi_facts *facts, size_t index, const gw_job *job,
                         gw_error *error);

/* The Hamiltonian cycle that the cover is, or would be with `flipped` flipped, unless that is NULL.
 * The result lasts until the next call. */
gw_walk_facts *gw_facts_preview(gw_psi_facts *facts, const gw_state *state, const gw_pair *flipped);

/* Computes the extras of a part, and the numbers of trees. Fails with
 * GW_STOPPED, and then the earlier extras stay. */
bool gw_facts_compute_psi_extras(gw_psi_facts *facts, const gw_psi_part *part, const gw_job *job,
                                 gw_error *error);

/* What that found for a cycle or a pair; NULL or 0 if it was not in the part. */
const gw_poly *gw_facts_extra_minpoly(const gw_psi_facts *facts, size_t cycle);
size_t gw_facts_extra_span(const gw_psi_facts *facts, uint32_t pair);

#endif
