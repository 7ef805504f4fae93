#include "gammawalk/core/search/find.h"

#include "find_methods.h"
#include "gammawalk/core/lowspan/directed.h"
#include "gammawalk/core/search/enumerate.h"

#include <inttypes.h>

enum { LISTED_VERTICES_PER_TICK = 1 << 14 };

static bool rule_out(gw_finding *out, const gw_goal *goal, const gw_job *job, gw_error *error)
{
    gw_finding_clear(out);
    if (goal->minpoly != NULL) {
        return gw_obstacle_of_minpoly(&out->obstacle, goal->order, goal->minpoly, job, error);
    }
    if (!goal->any) {
        gw_obstacle_of_span(&out->obstacle, goal->order, goal->span);
    }
    return true;
}

typedef struct {
    gw_finding *finding;
    uint32_t order;
    bool all;
} counter;

static bool count_cycle(void *data, const gw_bits *labels)
{
    const counter *const c = data;
    if (c->finding->count++ == 0) {
        gw_cycle_from_n(&c->finding->cycle, c->order, labels);
    }
    return c->all;
}

static bool search_all_cycles(gw_finding *out, const gw_goal *goal, bool all, const gw_job *job,
                              gw_error *error)
{
    out->method = GW_FIND_EXHAUSTIVE;
    return gw_sieve(goal, count_cycle, &(counter){out, goal->order, all}, job, error);
}

static bool search_all_sequences(gw_finding *out, const gw_goal *goal, const gw_job *job,
                                 gw_error *error)
{
    out->method = goal->minpoly != NULL ? GW_FIND_PREFIXES : GW_FIND_DECIMATION;
    const bool ok = gw_exact_search(&out->cycles, &out->polynomials, goal, job, error);
    out->count = out->cycles.count;
    if (out->count > 0) {
        gw_walk_copy(&out->cycle, &out->cycles.cycles[0]);
    }
    return ok;
}

/* Replaces any cycle found so far by a random one that meets the goal. */
static bool sample(gw_finding *out, gw_sampler *sampler, uint64_t effort, const gw_job *job,
                   gw_error *error)
{
    const bool ok = gw_sampler_run(sampler, effort, job, error);
    out->tried = sampler->tried;
    if (sampler->met) {
        out->method = GW_FIND_RANDOM;
        out->count = 1;
        gw_cycle_from_n(&out->cycle, sampler->goal->order, &sampler->labels);
    }
    return ok;
}

/* Starts from the last random cycle. */
static bool search_by_direction(gw_finding *out, const gw_sampler *sampler, uint64_t seed,
                                uint64_t effort, const gw_job *job, gw_error *error)
{
    const gw_goal *const goal = sampler->goal;
    if (!gw_directed_is_worth_trying(goal, effort)) {
        return true;
    }
    gw_bits labels = {0};
    gw_bits_copy(&labels, &sampler->labels);
    const bool ok = gw_directed_search(&labels, goal, seed, effort, job, error);
    out->method = GW_FIND_DIRECTED;
    if (ok && labels.length > 0) {
        out->count = 1;
        gw_cycle_from_n(&out->cycle, goal->order, &labels);
    }
    gw_bits_clear(&labels);
    return ok;
}

/* More effort buys more random cycles only in the end, since they are the least likely to help. */
static bool search_beyond(gw_finding *out, const gw_goal *goal, uint64_t seed, uint64_t effort,
                          const gw_job *job, gw_error *error)
{
    out->method = GW_FIND_RANDOM;
    if (gw_exact_effort(goal) <= effort) {
        const bool ok = search_all_sequences(out, goal, job, error);
        if (!ok || out->count == 0) {
            return ok;
        }
    }
    gw_sampler sampler;
    gw_sampler_init(&sampler, goal, seed);
    const bool ok =
        sample(out, &sampler, 1, job, error) &&
        (out->count > 0 || search_by_direction(out, &sampler, seed, effort, job, error)) &&
        (out->count > 0 || sample(out, &sampler, effort, job, error));
    gw_sampler_clear(&sampler);
    return ok;
}

static bool check_first(const gw_finding *finding, const gw_goal *goal, const gw_job *job,
                        gw_error *error)
{
    gw_poly minpoly = {0};
    const bool ok =
        finding->count == 0 || gw_goal_check(&minpoly, goal, &finding->cycle, job, error);
    gw_bits_clear(&minpoly);
    return ok;
}

bool gw_find(gw_finding *out, const gw_goal *goal, uint64_t seed, uint64_t effort,
             const gw_job *job, gw_error *error)
{
    if (!rule_out(out, goal, job, error)) {
        return false;
    }
    const bool is_small = goal->order <= GW_ENUMERATE_ANY_ORDER_MAX;
    if (out->obstacle.kind != GW_OBSTACLE_NONE) {
        out->spent_seed = !is_small && out->obstacle.kind == GW_OBSTACLE_SPAN_GAP;
        return true;
    }
    bool ok = true;
    if (is_small) {
        ok = search_all_cycles(out, goal, false, job, error);
    } else if (gw_goal_span(goal) > goal->order) {
        out->spent_seed = true;
        ok = search_beyond(out, goal, seed, effort, job, error);
    } else {
        *out = (gw_finding){.method = GW_FIND_REGISTER, .count = 1};
        gw_m_sequence(&out->cycle, goal->order, goal->minpoly);
    }
    return ok && check_first(out, goal, job, error);
}

static bool check_listable(const gw_goal *goal, uint64_t effort, gw_error *error)
{
    if (goal->any) {
        return goal->order <= GW_FIND_ANY_ORDER_MAX ||
               GW_FAIL(error, GW_LIMIT,
                       "Gamma_%u has 2^%u cycles, and all are listed only up to n = %u: "
                       "choose some with --span or --minpoly",
                       goal->order, gw_gamma_cycles_exponent(goal->order), GW_FIND_ANY_ORDER_MAX);
    }
    const uint64_t needed = goal->order > GW_ENUMERATE_ANY_ORDER_MAX ? gw_exact_effort(goal) : 1;
    if (needed > GW_FIND_EFFORT_MAX) {
        return GW_FAIL(error, GW_LIMIT,
                       "above n = %u only low spans can be listed, and span %" PRIu64
                       " at n = %u is out of reach: leave --all out to look for one cycle",
                       GW_ENUMERATE_ANY_ORDER_MAX, gw_goal_span(goal), goal->order);
    }
    return needed <= effort ||
           GW_FAIL(
               error, GW_LIMIT,
               "listing these cycles takes more than the budget: add --effort %" PRIu64
               " (about %u seconds a unit, on two cores), or leave --all out to look for one cycle",
               needed, GW_FIND_EFFORT_SECONDS);
}

bool gw_find_all(gw_finding *out, const gw_goal *goal, uint64_t effort, const gw_job *job,
                 gw_error *error)
{
    if (!rule_out(out, goal, job, error)) {
        return false;
    }
    return out->obstacle.kind != GW_OBSTACLE_NONE ||
           (check_listable(goal, effort, error) &&
            (goal->order <= GW_ENUMERATE_ANY_ORDER_MAX
                 ? search_all_cycles(out, goal, true, job, error)
                 : search_all_sequences(out, goal, job, error)) &&
            check_first(out, goal, job, error));
}

typedef struct {
    const gw_goal *goal;
    gw_find_visitor *visit;
    void *data;
    const gw_job *job;
    gw_error *error;
    uint64_t done;
    uint64_t total;
    bool ok;
    gw_walk cycle;
    gw_poly minpoly;
} lister;

static bool list_cycle(void *data, const gw_bits *labels)
{
    lister *const l = data;
    gw_cycle_from_n(&l->cycle, l->goal->order, labels);
    l->ok = ((++l->done << l->goal->order) % LISTED_VERTICES_PER_TICK != 0 ||
             gw_job_tick(l->job, "listing cycles", l->done, l->total, l->error)) &&
            gw_goal_check(&l->minpoly, l->goal, &l->cycle, l->job, l->error);
    return l->ok && l->visit(l->data, &l->cycle, &l->minpoly);
}

bool gw_find_list(const gw_finding *finding, const gw_goal *goal, gw_find_visitor *visit,
                  void *data, const gw_job *job, gw_error *error)
{
    lister l = {goal, visit, data, job, error, .total = finding->count, .ok = true};
    if (finding->method == GW_FIND_EXHAUSTIVE && finding->count > 0) {
        gw_sieve(goal, list_cycle, &l, NULL, NULL);
    }
    for (size_t i = 0; i < finding->cycles.count; i++) {
        if (!list_cycle(&l, &finding->cycles.cycles[i].labels)) {
            break;
        }
    }
    gw_walk_clear(&l.cycle);
    gw_bits_clear(&l.minpoly);
    return l.ok;
}

void gw_finding_clear(gw_finding *finding)
{
    gw_walk_clear(&finding->cycle);
    gw_obstacle_clear(&finding->obstacle);
    gw_cycle_set_clear(&finding->cycles);
    *finding = (gw_finding){0};
}
