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

static void clear_extras(gw_psi_extras *extras)
{
    for (size_t i = 0; i < extras->part.cycles.count; i++) {
        gw_bits_clear(&extras->minpolys[i]);
    }
    gw_free(extras->minpolys);
    gw_numbers_clear(&extras->part.cycles);
    gw_numbers_clear(&extras->spans);
    *extras = (gw_psi_extras){0};
}

void gw_psi_facts_update(gw_psi_facts *facts, const gw_state *state)
{
    if (!gw_psi_equal(&facts->psi, &state->psi)) {
        gw_psi_facts_clear(facts);
        gw_psi_copy(&facts->psi, &state->psi);
    }
    if (!gw_cover_equal(&facts->cover, &state->cover)) {
        clear_stage(&facts->stages[GW_NOW]);
        clear_extras(&facts->extras);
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
    clear_extras(&facts->extras);
    gw_cover_clear(&facts->previewed);
    gw_walk_facts_clear(&facts->preview);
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
        known->trees = gw_trees_count(&known->matrix);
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

uint32_t gw_facts_badge(gw_psi_facts *facts, uint32_t vertex)
{
    const uint32_t index = gw_facts_cycles(facts, GW_NOW)->of[vertex];
    const gw_vertices *const starts = &gw_facts_cycles(facts, GW_NOW)->starts;
    const uint32_t as_set = gw_facts_cycles(facts, GW_AS_SET)->of[starts->items[index]];
    return facts->psi.starts.items[as_set] == starts->items[index]
               ? as_set
               : (uint32_t)(facts->psi.starts.count + starts->count - 1 - index);
}

void gw_facts_pair_stretches(gw_stretch *out, gw_psi_facts *facts, const gw_pair *pair)
{
    const gw_cycles *const cycles = gw_facts_cycles(facts, GW_NOW);
    const uint32_t ends[] = {pair->r, pair->s};
    for (size_t i = 0; i < 2; i++) {
        out[i] =
            (gw_stretch){ends[i], gw_cover_previous(&facts->cover, ends[pair->joins ? i : 1 - i]),
                         cycles->lengths.items[cycles->of[ends[i]]]};
    }
    if (!pair->joins) {
        uint32_t length = 0;
        for (uint32_t at = pair->r; at != pair->s; at = gw_cover_next(&facts->cover, at)) {
            length++;
        }
        out[0].length = length;
        out[1].length -= length;
    }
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

gw_walk_facts *gw_facts_preview(gw_psi_facts *facts, const gw_state *state, const gw_pair *flipped)
{
    gw_state joined = {0};
    gw_state_copy(&joined, state);
    if (flipped != NULL) {
        gw_cover_flip(&joined.cover, flipped->r);
    }
    if (!gw_cover_equal(&joined.cover, &facts->previewed)) {
        bool whole = false;
        gw_state_follow_cover(&whole, &joined, NULL, NULL);
        gw_walk_facts_update(&facts->preview, &joined);
        gw_cover_copy(&facts->previewed, &joined.cover);
    }
    gw_state_clear(&joined);
    return &facts->preview;
}

static bool compute_minpolys(gw_psi_extras *out, gw_psi_facts *facts, const gw_psi_part *part,
                             const gw_job *job, gw_error *error)
{
    const gw_numbers *const cycles = &part->cycles;
    gw_walk path = {0};
    bool ok = true;
    out->minpolys = gw_alloc(cycles->count, sizeof *out->minpolys);
    for (size_t i = 0; ok && i < cycles->count; i++) {
        gw_numbers_push(&out->part.cycles, cycles->items[i]);
        ok = gw_facts_cycle_path(&path, facts, cycles->items[i], job, error) &&
             gw_period_minpoly(&out->minpolys[i], &path.labels, job, error);
    }
    gw_walk_clear(&path);
    return ok;
}

static bool compute_spans(gw_psi_extras *out, gw_psi_facts *facts, const gw_psi_part *part,
                          const gw_job *job, gw_error *error)
{
    const uint32_t first = part->first_pair;
    const uint32_t end = GW_MIN(first + part->pair_count, gw_facts_pairs(facts)->count);
    out->part.first_pair = first;
    for (uint32_t i = first; i < end; i++, out->part.pair_count++) {
        const gw_pair pair = gw_facts_pair(facts, i);
        size_t span = 0;
        if (!gw_job_tick(job, "finding spans", i - first, end - first, error) ||
            (gw_facts_pair_completes(facts, &pair) &&
             !gw_facts_pair_span(&span, facts, &pair, job, error))) {
            return false;
        }
        gw_numbers_push(&out->spans, (uint32_t)span);
    }
    return true;
}

bool gw_facts_compute_psi_extras(gw_psi_facts *facts, const gw_psi_part *part, const gw_job *job,
                                 gw_error *error)
{
    gw_psi_extras extras = {0};
    if (!compute_minpolys(&extras, facts, part, job, error) ||
        !compute_spans(&extras, facts, part, job, error)) {
        clear_extras(&extras);
        return false;
    }
    clear_extras(&facts->extras);
    facts->extras = extras;
    gw_facts_trees(facts, GW_AS_SET);
    gw_facts_trees(facts, GW_NOW);
    return true;
}

const gw_poly *gw_facts_extra_minpoly(const gw_psi_facts *facts, size_t cycle)
{
    const gw_psi_extras *const extras = &facts->extras;
    for (size_t i = 0; i < extras->part.cycles.count; i++) {
        if (extras->part.cycles.items[i] == cycle) {
            return &extras->minpolys[i];
        }
    }
    return NULL;
}

size_t gw_facts_extra_span(const gw_psi_facts *facts, uint32_t pair)
{
    const gw_psi_part *const part = &facts->extras.part;
    const bool computed = pair >= part->first_pair && pair - part->first_pair < part->pair_count;
    return computed ? facts->extras.spans.items[pair - part->first_pair] : 0;
}
