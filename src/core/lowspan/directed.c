/* A round (directed_round.h) takes a cycle in pieces (directed_pieces.h), lists the residues
 * (directed_residues.h) of each piece's orderings (directed_orderings.h), merges the lists down to
 * two (directed_lists.h), and matches those (directed_match.h). A run is a series of rounds.
 *
 * The budget is a number of runs, each of a fixed number of steps and with a random generator of
 * its own. The result is that of the first run to succeed, whichever thread gets there first. */
#include "gammawalk/core/lowspan/directed.h"

#include "directed_round.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/parallel.h"
#include "gammawalk/core/paper/spans.h"

#include <math.h>
#include <stdatomic.h>

enum {
    RUNS = 32,              /* in the usual budget */
    STEPS_MAX = 1000000000, /* of a run, even within a round */
    THREADS_MAX = 8,        /* each takes up to 90 MiB */
    SHAKES = 64             /* free steps, which set a run apart from the others */
};

static const char SEARCHING[] = "searching by direction";

/* How to search, from some order up. The figures were found by trial. */
typedef struct {
    uint32_t order;
    uint32_t pieces;
    uint32_t inside; /* the switches wanted in each piece */
    uint32_t list_bits;
    uint32_t first_anneal_bits; /* a run begins with 2 to this power, over N, steps of annealing */
    uint32_t key_bits;          /* that are zero in the sums that matching looks at */
    uint32_t steps; /* after which a run begins no round; a step is slower with longer lists */
} recipe;

static const recipe RECIPES[] = {
    {7, 2, 27, 20, 21, 21, 500000000},  {8, 4, 24, 17, 25, 30, 500000000},
    {9, 4, 24, 17, 24, 34, 250000000},  {10, 8, 24, 17, 25, 48, 350000000},
    {11, 8, 24, 17, 24, 48, 200000000}, {14, 8, 24, 17, 21, 48, 100000000},
};

/* The steps of annealing before each later round, in the same measure. */
enum { ANNEAL_BITS = 21 };

static const recipe *recipe_for(uint32_t order)
{
    const recipe *r = &RECIPES[GW_COUNT(RECIPES) - 1];
    while (r->order > order) {
        r--;
    }
    return r;
}

/* Roughly how many cycles the usual budget finds, if each residue is as likely as any other. It
 * looks at some 2^27 sums, or fewer if there are no lanes to choose among. */
static double expected_finds(const gw_goal *goal)
{
    gw_target target;
    if (goal->order < GW_DIRECTED_ORDER_MIN || goal->order > GW_DIRECTED_ORDER_MAX ||
        !gw_target_init(&target, goal)) {
        return 0;
    }
    const uint32_t key_bits = GW_MIN(recipe_for(goal->order)->key_bits, target.zeros);
    const uint32_t open = target.zeros - GW_MAX(key_bits, target.fixed);
    const uint32_t lanes = target.lanes - (target.zeros - open - target.fixed) / goal->order;
    double choices = 1;
    for (uint32_t i = 0; i < open / goal->order; i++) {
        choices *= (double)(lanes - i) / (i + 1);
    }
    return ldexp(choices, (target.lanes > 0 ? 27 : 25) - (int32_t)(target.zeros - key_bits));
}

bool gw_directed_is_worth_trying(const gw_goal *goal, uint64_t effort)
{
    return expected_finds(goal) * (double)effort > 1e-4;
}

uint64_t gw_directed_reach(uint32_t order)
{
    gw_goal goal = {.order = order, .span = gw_span_greatest(order)};
    for (goal.span -= GW_MIN(goal.span, GW_BLOCKS_MAX * GW_BLOCK_BITS);
         goal.span < gw_span_greatest(order); goal.span++) {
        if (expected_finds(&goal) > 8) {
            return goal.span;
        }
    }
    return 0;
}

typedef struct {
    gw_round_plan plan;
    const gw_bits *start;
    uint64_t seed;
    const gw_job *job;
    uint64_t done; /* runs, before those in hand */
    uint64_t total;
    _Atomic uint64_t winner; /* the first run in hand to have succeeded, or RUNS */
    gw_bits found[RUNS];
    gw_round rounds[THREADS_MAX];
} search;

typedef struct {
    const search *search;
    uint64_t run;
    const gw_job *job;
} runner;

/* A tick that also ends a run once an earlier one has succeeded. */
static bool is_needed(void *data, const char *what, uint64_t done, uint64_t total)
{
    const runner *const r = data;
    return r->run < r->search->winner && gw_job_tick(r->job, what, done, total, NULL);
}

static void run_rounds(gw_bits *found, const search *s, gw_round *round, gw_rng rng,
                       const gw_job *job)
{
    const uint32_t order = s->plan.target.order;
    const recipe *const how = recipe_for(order);
    gw_meter meter = {.job = job, .limit = STEPS_MAX};
    gw_pieces pieces;
    gw_pieces_init(&pieces, order, s->start, how->pieces);
    gw_pieces_anneal(&pieces, 0, SHAKES, &rng, &meter);
    for (uint32_t bits = how->first_anneal_bits;
         found->length == 0 && meter.steps < how->steps && !meter.stopped; bits = ANNEAL_BITS) {
        gw_pieces_anneal(&pieces, how->inside, 1U << (bits - order), &rng, &meter);
        gw_round_run(found, round, &pieces, &rng, &meter);
    }
    gw_pieces_clear(&pieces);
}

static bool do_run(void *data, uint32_t thread, uint64_t run, const gw_job *job)
{
    search *const s = data;
    if (run > s->winner) {
        return true;
    }
    if (s->rounds[thread].plan == NULL) {
        gw_round_init(&s->rounds[thread], &s->plan);
    }
    run_rounds(&s->found[run], s, &s->rounds[thread], gw_rng_stream(s->seed, s->done + run),
               &(gw_job){is_needed, &(runner){s, run, job}, 1});
    uint64_t known = s->winner;
    while (s->found[run].length > 0 && run < known &&
           !atomic_compare_exchange_weak(&s->winner, &known, run)) {
    }
    return true;
}

/* A tick that reports the progress through the whole budget. */
static bool report_runs(void *data, const char *what, uint64_t done, uint64_t total)
{
    const search *const s = data;
    (void)total;
    return gw_job_tick(s->job, what, s->done + done, s->total, NULL);
}

bool gw_directed_search(gw_bits *labels, const gw_goal *goal, uint64_t seed, uint64_t effort,
                        const gw_job *job, gw_error *error)
{
    search s = {.plan.goal = goal,
                .start = labels,
                .seed = seed,
                .job = job,
                .total = effort * RUNS,
                .winner = RUNS};
    gw_target_init(&s.plan.target, goal);
    gw_target_factors_init(&s.plan.factors, &s.plan.target, goal);
    s.plan.pieces = recipe_for(goal->order)->pieces;
    s.plan.list_bits = recipe_for(goal->order)->list_bits;
    const gw_parallel_work work = {SEARCHING, RUNS, GW_MIN(gw_job_threads(job), THREADS_MAX),
                                   do_run, &s};
    bool ok = true;
    for (; ok && s.winner == RUNS && s.done < s.total; s.done += RUNS) {
        ok = gw_parallel_run(&work, &(gw_job){report_runs, &s, 0}, error);
    }
    gw_bits_zeros(labels, 0);
    if (s.winner < RUNS) {
        gw_bits_swap(labels, &s.found[s.winner]);
    }
    for (uint32_t run = 0; run < RUNS; run++) {
        gw_bits_clear(&s.found[run]);
    }
    for (uint32_t thread = 0; thread < THREADS_MAX; thread++) {
        if (s.rounds[thread].plan != NULL) {
            gw_round_clear(&s.rounds[thread]);
        }
    }
    gw_target_factors_clear(&s.plan.factors);
    return ok;
}
