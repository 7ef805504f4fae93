#include "gammawalk/explore/state/walk_facts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/paper/minpoly.h"
#include "gammawalk/core/search/completion.h"

#include <stdlib.h>

enum {
    VISITED = 1 << 0,
    LOST = 1 << 1,
    ARCS_BEFORE_N = 1 << 2,
    G = 1 << 3,
    CANONICAL = 1 << 4,
    COMPLETIONS = 1 << 5,
    OFFERS = 1 << 6,
    MINPOLYS = 1 << 7,
    SPAN = 1 << 8,
    PREFIX_MINPOLY = 1 << 9,
    COMPLETION_SPANS = 1 << 10
};

/* True the first time only: the caller then computes the fact. */
static bool is_new(gw_walk_facts *facts, uint32_t fact)
{
    const bool fresh = (facts->known & fact) == 0;
    facts->known |= fact;
    return fresh;
}

void gw_walk_facts_clear(gw_walk_facts *facts)
{
    gw_bits *const strings[] = {
        &facts->walk.labels,      &facts->visited,     &facts->lost,       &facts->g.values,
        &facts->canonical.values, &facts->minpolys.d,  &facts->minpolys.f, &facts->minpolys.f_star,
        &facts->prefix_minpoly,   &facts->given.values};
    for (size_t i = 0; i < sizeof strings / sizeof(gw_bits *); i++) {
        gw_bits_clear(strings[i]);
    }
    gw_psi_clear(&facts->kept);
    gw_free(facts->kept_on);
    gw_free(facts->completions);
    gw_free(facts->offers[GW_BLUE].completions);
    gw_free(facts->offers[GW_RED].completions);
    gw_census_clear(&facts->completion_spans);
    *facts = (gw_walk_facts){0};
}

void gw_walk_facts_update(gw_walk_facts *facts, const gw_state *state)
{
    gw_walk walk = {0};
    gw_state_walk(&walk, state);
    if (gw_walk_equal(&walk, &facts->walk) && gw_psi_equal(&state->kept, &facts->kept)) {
        gw_walk_clear(&walk);
    } else {
        gw_walk_facts_clear(facts);
        facts->walk = walk;
        gw_psi_copy(&facts->kept, &state->kept);
        if (gw_state_has_kept(state)) {
            gw_state_kept_vertices(&facts->lost, state);
            gw_bits_set(&facts->lost, 0, false);
            facts->known |= LOST | COMPLETIONS;
        }
    }
    const gw_poly none = {0};
    const gw_poly *const given =
        state->route.position == state->route.length ? &state->given : &none;
    if (!gw_bits_equal(&facts->given.values, given)) {
        gw_bits_copy(&facts->given.values, given);
        facts->given.top = given->length;
    }
}

const gw_partial_poly *gw_facts_given_generator(const gw_walk_facts *facts)
{
    return facts->given.values.length > 0 ? &facts->given : NULL;
}

uint32_t gw_facts_kept_cycle(gw_walk_facts *facts, uint32_t vertex)
{
    const gw_psi *const kept = &facts->kept;
    if (kept->starts.count > 0 && facts->kept_on == NULL) {
        const size_t size = (size_t)gw_gamma_size(facts->walk.order) + 1;
        facts->kept_on = gw_alloc(size, sizeof(uint32_t));
        for (uint32_t i = 0; i < kept->starts.count; i++) {
            for (uint32_t at = kept->starts.items[i]; facts->kept_on[at] == 0;
                 at = gw_cover_next(&kept->cover, at)) {
                facts->kept_on[at] = i + 1;
            }
        }
    }
    return facts->kept_on != NULL ? facts->kept_on[vertex] : 0;
}

const gw_bits *gw_facts_visited(gw_walk_facts *facts)
{
    if (is_new(facts, VISITED)) {
        gw_walk_visited(&facts->visited, &facts->walk);
        gw_psi_mark(&facts->visited, &facts->kept);
    }
    return &facts->visited;
}

uint32_t gw_facts_arcs_before_vertex_n(gw_walk_facts *facts)
{
    if (is_new(facts, ARCS_BEFORE_N)) {
        facts->arcs_before_n = gw_walk_index(&facts->walk, gw_gamma_size(facts->walk.order));
    }
    return facts->arcs_before_n;
}

const gw_partial_poly *gw_facts_g(gw_walk_facts *facts)
{
    if (is_new(facts, G)) {
        gw_walk_generator(&facts->g, &facts->walk);
    }
    return &facts->g;
}

const gw_partial_poly *gw_facts_canonical(gw_walk_facts *facts)
{
    if (is_new(facts, CANONICAL)) {
        gw_walk_canonical(&facts->canonical, &facts->walk);
    }
    return &facts->canonical;
}

bool gw_facts_stuck(gw_walk_facts *facts)
{
    const gw_walk *const walk = &facts->walk;
    for (uint32_t label = 0; label < 2; label++) {
        const uint32_t to = gw_gamma_next(walk->order, gw_walk_end(walk), label);
        if (to != 0 && !gw_bits_get(gw_facts_visited(facts), to)) {
            return false;
        }
    }
    return !gw_walk_is_hamiltonian(walk);
}

/* Whether offers that are at hand show that the walk can still close, and so has lost nothing. */
static bool has_open_offer(const gw_walk_facts *facts)
{
    return (facts->known & OFFERS) && (facts->offers[GW_BLUE].status == GW_ARC_OPEN ||
                                       facts->offers[GW_RED].status == GW_ARC_OPEN);
}

bool gw_facts_find_lost(gw_walk_facts *facts, const gw_job *job, gw_error *error)
{
    bool dead = false;
    if (!(facts->known & LOST) && !gw_walk_is_hamiltonian(&facts->walk) && !has_open_offer(facts) &&
        !gw_completion_search(&dead, &facts->lost, facts->walk.order, gw_walk_end(&facts->walk),
                              gw_facts_visited(facts), job, error)) {
        return false;
    }
    facts->known |= LOST;
    return true;
}

const gw_bits *gw_facts_lost(gw_walk_facts *facts)
{
    gw_facts_find_lost(facts, NULL, NULL);
    return &facts->lost;
}

bool gw_facts_dead_end(gw_walk_facts *facts)
{
    if (facts->known & OFFERS) {
        return !has_open_offer(facts);
    }
    return gw_bits_weight(gw_facts_lost(facts)) > 0;
}

bool gw_facts_find_completions(gw_walk_facts *facts, const gw_job *job, gw_error *error)
{
    if (!(facts->known & COMPLETIONS) &&
        !gw_completion_find_count(&facts->completions, &facts->walk, job, error)) {
        return false;
    }
    facts->known |= COMPLETIONS;
    return facts->completions != NULL || gw_facts_find_lost(facts, job, error);
}

const char *gw_facts_completions(gw_walk_facts *facts)
{
    gw_facts_find_completions(facts, NULL, NULL);
    /* A dead end's count is known at any order. */
    return facts->completions == NULL && gw_facts_dead_end(facts) ? "0" : facts->completions;
}

static bool make_offer(gw_walk_facts *facts, bool label, const gw_job *job, gw_error *error)
{
    const uint32_t order = facts->walk.order;
    gw_offer *const offer = &facts->offers[label];
    gw_free(offer->completions); /* of a try that was stopped */
    *offer = (gw_offer){.to = gw_gamma_next(order, gw_walk_end(&facts->walk), label)};
    offer->kept = offer->to != 0 ? gw_facts_kept_cycle(facts, offer->to) : 0;
    gw_walk further = {0};
    gw_bits visited = {0};
    gw_walk_copy(&further, &facts->walk);
    gw_bits_copy(&visited, gw_facts_visited(facts));
    bool ok = true;
    if (gw_walk_step(&further, &visited, label, NULL)) {
        bool dead = facts->kept.starts.count > 0;
        ok = (dead || gw_completion_search(&dead, NULL, order, offer->to, &visited, job, error)) &&
             (dead || gw_completion_find_count(&offer->completions, &further, job, error));
        offer->status = dead ? GW_ARC_DEAD_END : GW_ARC_OPEN;
    } else {
        offer->status = offer->to == 0 ? GW_ARC_MISSING : GW_ARC_VISITED;
    }
    gw_walk_clear(&further);
    gw_bits_clear(&visited);
    return ok;
}

static bool make_offers(gw_walk_facts *facts, const gw_job *job, gw_error *error)
{
    if (!(facts->known & OFFERS) &&
        !(make_offer(facts, GW_BLUE, job, error) && make_offer(facts, GW_RED, job, error))) {
        return false;
    }
    facts->known |= OFFERS;
    return true;
}

bool gw_facts_find_offers(gw_walk_facts *facts, const gw_job *job, gw_error *error)
{
    return gw_walk_is_hamiltonian(&facts->walk) ||
           (make_offers(facts, job, error) && gw_facts_find_lost(facts, job, error));
}

const gw_offer *gw_facts_offer(gw_walk_facts *facts, bool label)
{
    make_offers(facts, NULL, NULL);
    return &facts->offers[label];
}

const gw_minpolys *gw_facts_minpolys(gw_walk_facts *facts, const gw_job *job, gw_error *error)
{
    gw_minpolys *const found = &facts->minpolys;
    if (!(facts->known & MINPOLYS)) {
        if (!gw_minpoly_of_cycle(&found->d, &found->f, &facts->walk, job, error)) {
            return NULL;
        }
        gw_poly_reciprocal(&found->f_star, &found->f);
        facts->span = (size_t)gw_poly_degree(&found->f);
        facts->known |= MINPOLYS | SPAN;
    }
    return found;
}

bool gw_facts_span(size_t *span, gw_walk_facts *facts, const gw_job *job, gw_error *error)
{
    if (!(facts->known & SPAN) && !gw_period_span(&facts->span, &facts->walk.labels, job, error)) {
        return false;
    }
    facts->known |= SPAN;
    *span = facts->span;
    return true;
}

const gw_poly *gw_facts_prefix_minpoly(gw_walk_facts *facts)
{
    if (facts->walk.labels.length <= GW_AUTOMATIC_PREFIX_LABELS && is_new(facts, PREFIX_MINPOLY)) {
        gw_berlekamp_massey(&facts->prefix_minpoly, NULL, &facts->walk.labels, NULL, NULL);
    }
    return facts->known & PREFIX_MINPOLY ? &facts->prefix_minpoly : NULL;
}

/* Adds up the offers' counts, which the same screen shows anyway. */
static bool has_few_completions(gw_walk_facts *facts)
{
    double total = 0;
    for (uint32_t label = 0; label < 2; label++) {
        const char *const count = gw_facts_offer(facts, label)->completions;
        total += count != NULL ? strtod(count, NULL) : 0;
    }
    return total <= GW_AUTOMATIC_SPANS_COMPLETIONS;
}

const gw_census *gw_facts_completion_spans(gw_walk_facts *facts)
{
    if (!(facts->known & COMPLETION_SPANS) && facts->walk.order <= GW_AUTOMATIC_SPANS_ORDER &&
        facts->kept.starts.count == 0 && has_few_completions(facts) &&
        gw_census_exact(&facts->completion_spans, &facts->walk, NULL, NULL)) {
        facts->known |= COMPLETION_SPANS;
    }
    return facts->known & COMPLETION_SPANS ? &facts->completion_spans : NULL;
}

static bool compute_completion_spans(gw_walk_facts *facts, uint64_t seed, const gw_job *job,
                                     gw_error *error)
{
    gw_error why = {0};
    if (gw_census_exact(&facts->completion_spans, &facts->walk, job, &why)) {
        return true;
    }
    if (why.fault != GW_LIMIT) {
        return GW_FAIL(error, why.fault, "%s", why.text);
    }
    /* About a second's work at any order that the explorer has. */
    const uint64_t affordable = (UINT64_C(1) << 25) >> facts->walk.order;
    const uint64_t sample = GW_MIN(GW_MAX(affordable, 4), 1000);
    return gw_census_sample(&facts->completion_spans, &facts->walk, sample, seed, job, error);
}

bool gw_facts_compute_extras(gw_walk_facts *facts, uint64_t seed, const gw_job *job,
                             gw_error *error)
{
    if (gw_walk_is_hamiltonian(&facts->walk)) {
        return true;
    }
    if (gw_facts_prefix_minpoly(facts) == NULL) {
        if (!gw_berlekamp_massey(&facts->prefix_minpoly, NULL, &facts->walk.labels, job, error)) {
            return false;
        }
        facts->known |= PREFIX_MINPOLY;
    }
    const gw_census *const known = gw_facts_completion_spans(facts);
    const bool at_hand = known != NULL && (known->exact || facts->seed == seed);
    if (!gw_facts_find_offers(facts, job, error)) {
        return false;
    }
    if (!at_hand && !gw_facts_dead_end(facts)) {
        if (!compute_completion_spans(facts, seed, job, error)) {
            return false;
        }
        facts->seed = seed;
        facts->known |= COMPLETION_SPANS;
    }
    return true;
}
