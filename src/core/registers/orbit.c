#include "gammawalk/core/registers/orbit.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/core/gf2/poly_period.h"
#include "gammawalk/core/registers/feedback.h"

static const char running[] = "running the register";

/* 2^n - 1, for n from 1 to 64. */
static uint64_t ones(uint32_t count)
{
    return UINT64_MAX >> (64 - count);
}

/* A rule made ready for millions of ticks. */
typedef struct {
    uint32_t top;    /* the number of the last cell */
    uint64_t taps;   /* the terms of degree 1 */
    gw_terms others; /* the rest, if they are few, */
    gw_bits table;   /* or else the value of their sum at every state */
} engine;

static engine engine_of(const gw_rule *rule)
{
    enum { FEW_TERMS = 16 };
    engine e = {.top = rule->stages - 1};
    for (size_t i = 0; i < rule->terms.count; i++) {
        const uint64_t term = rule->terms.items[i];
        if (__builtin_popcountll(term) == 1) {
            e.taps |= term;
        } else {
            gw_terms_push(&e.others, term);
        }
    }
    if (e.others.count > FEW_TERMS) {
        gw_bits_zeros(&e.table, (size_t)1 << rule->stages);
        for (size_t i = 0; i < e.others.count; i++) {
            gw_bits_set(&e.table, (size_t)e.others.items[i], true);
        }
        gw_feedback_normal_form(&e.table);
        gw_terms_clear(&e.others);
    }
    return e;
}

static void engine_clear(engine *e)
{
    gw_terms_clear(&e->others);
    gw_bits_clear(&e->table);
}

static inline uint64_t next_state(const engine *e, uint64_t state)
{
    uint64_t bit = (uint64_t)__builtin_parityll(state & e->taps);
    for (size_t i = 0; i < e->others.count; i++) {
        bit ^= (e->others.items[i] & ~state) == 0;
    }
    if (e->table.length > 0) {
        bit ^= gw_bits_get(&e->table, (size_t)state);
    }
    return (state >> 1) | (bit << e->top);
}

/* Brent's method: a mark is left at each power of two, until the state comes back to it. The first
 * state is watched too, since most rules come back to that. */
static bool run_period(uint64_t *period, const engine *e, uint64_t first, const gw_job *job,
                       gw_error *error)
{
    uint64_t state = first;
    uint64_t mark = first;
    uint64_t marked_at = 0;
    for (uint64_t ticks = 1;; ticks++) {
        state = next_state(e, state);
        if (state == first || state == mark) {
            *period = ticks - (state == first ? 0 : marked_at);
            return true;
        }
        if ((ticks & (ticks - 1)) == 0) {
            mark = state;
            marked_at = ticks;
        }
        if (!gw_job_step(job, running, ticks, ticks >> e->top > 1 ? 0 : UINT64_C(2) << e->top,
                         error)) {
            return false;
        }
    }
}

/* Two states a period apart meet where the cycle begins. */
static bool run_tail(gw_orbit *orbit, const engine *e, uint64_t state, const gw_job *job,
                     gw_error *error)
{
    uint64_t ahead = state;
    for (uint64_t ticks = 0; ticks < orbit->period || ahead != state; ticks++) {
        ahead = next_state(e, ahead);
        if (ticks >= orbit->period) {
            state = next_state(e, state);
            orbit->tail++;
        }
        if (!gw_job_step(job, running, ticks, 0, error)) {
            return false;
        }
    }
    return true;
}

/* A constant term adds at most the factor x + 1, so the span is at most n + 1. */
void gw_orbit_minpoly(gw_poly *out, const gw_rule *rule, uint64_t state)
{
    gw_bits bits = {0};
    for (uint32_t i = 0; i < 2 * (rule->stages + 1); i++) {
        gw_bits_push(&bits, state & 1U);
        state = gw_rule_next(rule, state);
    }
    gw_berlekamp_massey(out, NULL, &bits, NULL, NULL);
    gw_bits_clear(&bits);
}

/* The bits have the period of their minimal polynomial, and its power of x is their tail. */
static void solve(gw_orbit *orbit, const gw_rule *rule, uint64_t state)
{
    gw_poly minpoly = {0};
    gw_factors factors = {0};
    gw_orbit_minpoly(&minpoly, rule, state);
    gw_poly_factor(&factors, &minpoly);
    const gw_poly_period period = gw_period_of_factors(&factors);
    orbit->period = period.number;
    orbit->tail = period.tail;
    gw_free(period.digits);
    gw_factors_clear(&factors);
    gw_bits_clear(&minpoly);
}

static bool follow(gw_orbit *orbit, const gw_rule *rule, uint64_t state, const gw_job *job,
                   gw_error *error)
{
    *orbit = (gw_orbit){0};
    if (gw_rule_degree(rule) <= 1) {
        solve(orbit, rule, state);
        return true;
    }
    engine e = engine_of(rule);
    const bool ok = run_period(&orbit->period, &e, state, job, error) &&
                    (!gw_rule_is_singular(rule) || run_tail(orbit, &e, state, job, error));
    engine_clear(&e);
    return ok;
}

bool gw_orbit_find(gw_orbit *out, const gw_rule *rule, uint64_t state, const gw_job *job,
                   gw_error *error)
{
    if (gw_rule_degree(rule) > 1 && rule->stages > GW_ORDER_MAX) {
        return GW_FAIL(error, GW_LIMIT,
                       "this rule has %u stages, but one with products has to be run through its "
                       "whole period, and may have at most %d",
                       rule->stages, GW_ORDER_MAX);
    }
    if (!follow(out, rule, state, job, error)) {
        return false;
    }
    /* A state that never changes may be the one that a maximal rule leaves out. */
    gw_orbit other = *out;
    if (out->period == 1 && out->tail == 0 && !follow(&other, rule, state ^ 1U, job, error)) {
        return false;
    }
    out->maximal = other.period == ones(rule->stages);
    return true;
}

/* From one vertex to the next the low bits flip, and so two bits of the state. */
static bool make_cover(gw_cover *out, const engine *e, const gw_job *job, gw_error *error)
{
    const uint32_t half = gw_gamma_half(e->top + 1);
    uint64_t state = 0;
    bool ok = true;
    gw_cover_begin(out, e->top + 1);
    for (uint32_t vertex = 1; ok && vertex < half; vertex++) {
        state ^= half | (half >> (__builtin_ctz(vertex) + 1));
        gw_cover_set(out, vertex, next_state(e, state) >> e->top);
        ok = gw_job_step(job, running, vertex, half, error);
    }
    return ok;
}

/* Following the rule is many times faster than following the cover, where every step would wait
 * for memory. */
static bool list_starts(gw_vertices *out, const engine *e, const gw_job *job, gw_error *error)
{
    const uint32_t order = e->top + 1;
    gw_bits visited = {0};
    uint64_t done = 0;
    bool ok = true;
    gw_none_visited(&visited, order);
    gw_numbers_clear(out);
    for (size_t start = 1; ok && start < visited.length;
         start = gw_bits_find(&visited, start, false)) {
        uint32_t vertex = (uint32_t)start;
        uint64_t state = gw_feedback_state(order, vertex);
        gw_numbers_push(out, vertex);
        do {
            gw_bits_flip(&visited, vertex);
            state = next_state(e, state);
            vertex = gw_gamma_next(order, vertex, state >> e->top);
            ok = gw_job_step(job, "listing the cycles", ++done, visited.length, error);
        } while (ok && vertex != start);
    }
    gw_bits_clear(&visited);
    return ok;
}

bool gw_orbit_psi(gw_psi *out, const gw_rule *rule, const gw_job *job, gw_error *error)
{
    engine e = engine_of(rule);
    const bool ok =
        make_cover(&out->cover, &e, job, error) && list_starts(&out->starts, &e, job, error);
    engine_clear(&e);
    return ok;
}

/* The state of vertex N is 0...01. */
bool gw_orbit_cycle(gw_walk *out, const gw_rule *rule, const gw_job *job, gw_error *error)
{
    const uint32_t size = gw_gamma_size(rule->stages);
    const uint64_t first = gw_gamma_half(rule->stages);
    engine e = engine_of(rule);
    uint64_t state = first;
    bool ok = true;
    gw_walk_begin(out, rule->stages, size);
    do {
        uint64_t word = 0;
        uint32_t count = 0;
        do {
            state = next_state(&e, state);
            word |= (state >> e.top) << count++;
        } while (count < 64 && state != first);
        gw_bits_push_word(&out->labels, word, count);
        ok = gw_job_step(job, running, out->labels.length, size, error);
    } while (ok && state != first);
    engine_clear(&e);
    return ok;
}
