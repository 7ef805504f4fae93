#include "gammawalk/explore/state/psi_facts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"

/* A determinant of this size takes about a millisecond. */
enum { QUICK_CYCLES = 48 };

static void clear_stage(gw_stage_facts *stage)
{
    gw_cycles_clear(&stage->cycles);
    gw_matrix_clear(&stage->matrix);
    gw_free(stage->trees);
    stage->trees = NULL;
}

void gw_psi_facts_update(gw_psi_facts *facts, const gw_state *state)
{
    if (!gw_psi_equal(&facts->psi, &state->psi)) {
        gw_psi_facts_clear(facts);
        gw_psi_copy(&facts->psi, &state->psi);
    }
    if (!gw_cover_equal(&facts->cover, &state->cover)) {
        clear_stage(&facts->stages[GW_NOW]);
        gw_cover_copy(&facts->cover, &state->cover);
        facts->flips = 0;
        for (size_t i = 0; i < gw_words_for(state->cover.switches.length); i++) {
            facts->flips += (size_t)__builtin_popcountll(state->cover.switches.words[i] ^
                                                         state->psi.cover.switches.words[i]);
        }
    }
}

void gw_psi_facts_clear(gw_psi_facts *facts)
{
    gw_psi_clear(&facts->psi);
    gw_cover_clear(&facts->cover);
    gw_pairs_clear(&facts->pairs);
    clear_stage(&facts->stages[GW_AS_SET]);
    clear_stage(&facts->stages[GW_NOW]);
    facts->flips = 0;
}

/* Before the first flip the two stages are one. */
static gw_stage_facts *stage_of(gw_psi_facts *facts, gw_stage stage)
{
    return &facts->stages[facts->flips == 0 ? GW_AS_SET : stage];
}

bool gw_facts_find_cycles(gw_psi_facts *facts, gw_stage stage, const gw_job *job, gw_error *error)
{
    gw_cycles *const cycles = &stage_of(facts, stage)->cycles;
    const gw_cycles *const as_set = &facts->stages[GW_AS_SET].cycles;
    return cycles->of != NULL ||
           (as_set->of != NULL &&
            gw_cycles_after_joins(cycles, &facts->cover, &facts->psi.cover, as_set)) ||
           gw_cover_cycles(cycles, stage == GW_NOW ? &facts->cover : &facts->psi.cover,
                           &facts->psi.starts, job, error);
}

bool gw_facts_find_pairs(gw_psi_facts *facts, const gw_job *job, gw_error *error)
{
    return facts->pairs.r != NULL || (gw_facts_find_cycles(facts, GW_AS_SET, job, error) &&
                                      gw_pairs_list(&facts->pairs, &facts->psi.cover,
                                                    &facts->stages[GW_AS_SET].cycles, job, error));
}

bool gw_facts_find_all(gw_psi_facts *facts, const gw_job *job, gw_error *error)
{
    return gw_facts_find_pairs(facts, job, error) &&
           gw_facts_find_cycles(facts, GW_NOW, job, error);
}

const gw_cycles *gw_facts_cycles(gw_psi_facts *facts, gw_stage stage)
{
    gw_facts_find_cycles(facts, stage, NULL, NULL);
    return &stage_of(facts, stage)->cycles;
}

const gw_matrix *gw_facts_matrix(gw_psi_facts *facts, gw_stage stage)
{
    const gw_cycles *const cycles = gw_facts_cycles(facts, stage);
    gw_matrix *const matrix = &stage_of(facts, stage)->matrix;
    if (cycles->starts.count > GW_TREE_COUNT_CYCLES_MAX) {
        return NULL;
    }
    if (matrix->size == 0) {
        gw_trees_matrix(matrix, facts->cover.order, cycles);
    }
    return matrix;
}

const char *gw_facts_trees(gw_psi_facts *facts, gw_stage stage)
{
    gw_stage_facts *const known = stage_of(facts, stage);
    if (known->trees == NULL && gw_facts_matrix(facts, stage) != NULL) {
        known->trees = gw_matrix_cofactor(&known->matrix);
    }
    return known->trees;
}

bool gw_facts_trees_are_quick(gw_psi_facts *facts, gw_stage stage)
{
    const size_t count = gw_facts_cycles(facts, stage)->starts.count;
    return stage_of(facts, stage)->trees != NULL || count <= QUICK_CYCLES ||
           count > GW_TREE_COUNT_CYCLES_MAX;
}

bool gw_facts_only_joined(gw_psi_facts *facts)
{
    /* A flip takes one cycle away or adds one. */
    return gw_facts_cycles(facts, GW_NOW)->starts.count + facts->flips == facts->psi.starts.count;
}

const gw_pairs *gw_facts_pairs(gw_psi_facts *facts)
{
    gw_facts_find_pairs(facts, NULL, NULL);
    return &facts->pairs;
}

gw_tree_table gw_facts_tree_table(gw_psi_facts *facts, const gw_job *job)
{
    return (gw_tree_table){.psi = &facts->psi.cover,
                           .cycles = gw_facts_cycles(facts, GW_AS_SET),
                           .pairs = gw_facts_pairs(facts),
                           .count = gw_facts_trees(facts, GW_AS_SET),
                           .style = GW_POLY_TERMS,
                           .job = job};
}

gw_pair gw_facts_pair(gw_psi_facts *facts, uint32_t index)
{
    const uint32_t r = gw_facts_pairs(facts)->r[index];
    const uint32_t s = gw_gamma_size(facts->cover.order) - r;
    const uint32_t *const of = gw_facts_cycles(facts, GW_NOW)->of;
    return (gw_pair){.name = gw_pair_name_of(index),
                     .r = r,
                     .s = s,
                     .flipped = gw_cover_is_flipped(&facts->cover, &facts->psi.cover, r),
                     .joins = of[r] != of[s]};
}

bool gw_facts_pair_completes(gw_psi_facts *facts, const gw_pair *pair)
{
    return pair->joins && gw_facts_cycles(facts, GW_NOW)->starts.count == 2;
}

bool gw_facts_pair_span(size_t *span, gw_psi_facts *facts, const gw_pair *pair, const gw_job *job,
                        gw_error *error)
{
    gw_cover joined = {0};
    gw_bits labels = {0};
    gw_cover_copy(&joined, &facts->cover);
    gw_cover_flip(&joined, pair->r);
    gw_cover_labels(&labels, &joined, pair->r);
    const bool ok = gw_period_span(span, &labels, job, error);
    gw_cover_clear(&joined);
    gw_bits_clear(&labels);
    return ok;
}

bool gw_facts_cycle_path(gw_walk *out, gw_psi_facts *facts, size_t index, const gw_job *job,
                         gw_error *error)
{
    return gw_cover_path(out, &facts->cover, gw_facts_cycles(facts, GW_NOW)->starts.items[index],
                         job, error);
}
