#include "find_methods.h"

#include "shuffle.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/gf2/primitive.h"
#include "gammawalk/core/registers/lfsr.h"

/* The random search gives up after cycles with this many vertices in all, but never before
 * TRIES_MIN cycles: the greatest span, which about one cycle in three has at n = 24 and more at
 * every other order, is then missed by fewer than one seed in 10^9. */
enum { VERTICES_MAX = 1 << 28, TRIES_MIN = 64, TRIES_PER_TICK = 64 };

static const char TRYING[] = "trying random cycles";

void gw_m_sequence(gw_walk *out, uint32_t order, const gw_poly *primitive)
{
    gw_poly least = {0};
    if (primitive == NULL) {
        gw_poly_set_word(&least, gw_poly_least_primitive(order));
    }
    gw_lfsr_cycle(out, primitive != NULL ? primitive : &least, NULL);
    gw_bits_clear(&least);
}

/* It begins with an m-sequence, which is the cheapest cycle to make; after a single split and join
 * its span is much like that of a random cycle. */
void gw_sampler_init(gw_sampler *out, const gw_goal *goal, uint64_t seed)
{
    *out = (gw_sampler){.goal = goal, .rng = gw_rng_seeded(seed)};
    gw_residues_init(&out->residues, goal->order);
    gw_walk source = {0};
    gw_m_sequence(&source, goal->order, NULL);
    out->labels = source.labels;
}

void gw_sampler_clear(gw_sampler *sampler)
{
    gw_residues_clear(&sampler->residues);
    gw_bits_clear(&sampler->labels);
}

static bool try_labels(gw_sampler *s, const gw_job *job, gw_error *error)
{
    size_t span = 0;
    bool ok = gw_residues_span(&span, &s->residues, &s->labels, job, error);
    s->met = ok && span == gw_goal_span(s->goal);
    if (s->met && s->goal->minpoly != NULL) {
        gw_poly minpoly = {0};
        ok = gw_period_minpoly(&minpoly, &s->labels, job, error);
        s->met = ok && gw_goal_is_met(s->goal, &minpoly);
        gw_bits_clear(&minpoly);
    }
    return ok;
}

typedef struct {
    const gw_job *job;
    const gw_sampler *sampler;
    uint64_t budget;
} progress;

/* A tick that reports the cycles tried so far, in place of the progress with one span. */
static bool report_tries(void *data, const char *what, uint64_t done, uint64_t total)
{
    const progress *const p = data;
    (void)what, (void)done, (void)total;
    return gw_job_tick(p->job, TRYING, p->sampler->tried, p->budget, NULL);
}

bool gw_sampler_run(gw_sampler *sampler, uint64_t effort, const gw_job *job, gw_error *error)
{
    const uint32_t order = sampler->goal->order;
    progress p = {job, sampler, effort * GW_MAX((uint64_t)VERTICES_MAX >> order, TRIES_MIN)};
    const gw_job inner = {report_tries, &p, 1};
    bool ok = true;
    for (; ok && !sampler->met && sampler->tried < p.budget; sampler->tried++) {
        gw_shuffle_labels(&sampler->labels, order, &sampler->rng);
        ok = (sampler->tried % TRIES_PER_TICK != 0 || gw_job_tick(&inner, TRYING, 0, 0, error)) &&
             try_labels(sampler, &inner, error);
    }
    return ok;
}
