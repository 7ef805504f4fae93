#include "directed_round.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/period.h"

enum {
    MERGE_BITS_MAX = 18,
    STEPS_OF_MERGING = 100000000,
    MISSES_MAX = 8 /* matches spoilt by a factor that the records leave out, before a round ends */
};

void gw_round_init(gw_round *out, const gw_round_plan *plan)
{
    const uint32_t blocks = plan->target.blocks;
    *out = (gw_round){
        .plan = plan,
        .units = gw_alloc((size_t)gw_gamma_size(plan->target.order) * blocks, sizeof *out->units)};
    out->orderings = gw_orderings_new(out->units);
    for (uint32_t i = 2; i < 2 * plan->pieces; i++) {
        gw_records_init(&out->lists[i], blocks, 1U << plan->list_bits);
    }
    gw_matcher_init(&out->matcher, blocks, 1U << plan->list_bits);
}

void gw_round_clear(gw_round *round)
{
    gw_free(round->units);
    gw_orderings_free(round->orderings);
    for (size_t i = 0; i < GW_COUNT(round->lists); i++) {
        gw_records_clear(&round->lists[i]);
    }
    for (size_t i = 0; i < GW_COUNT(round->parents); i++) {
        gw_numbers_clear(&round->parents[i]);
    }
    gw_matcher_clear(&round->matcher);
    *round = (gw_round){0};
}

typedef struct {
    gw_round *round;
    const gw_pieces *pieces;
    gw_bits *labels;
    gw_meter *meter;
    uint32_t misses;
} attempt;

/* Makes the lists from `first` to 2 * first - 1, by a key that follows the `done` bits and is as
 * wide as leaves them about as long as their parents. All take one value there, so that it cancels
 * at the next level. Returns the bits that are done then. */
static uint32_t merge_level(attempt *a, uint32_t first, uint32_t done, gw_rng *rng)
{
    gw_round *const r = a->round;
    uint32_t width = GW_MIN(MERGE_BITS_MAX, r->plan->target.zeros - done);
    for (uint32_t i = first; i < 2 * first; i++) {
        const uint64_t pairs = (uint64_t)r->lists[2 * i].count * r->lists[2 * i + 1].count;
        while (width > 0 && pairs >> 2 * width == 0) {
            width--;
        }
    }
    const uint64_t value = gw_rng_below(rng, UINT64_C(1) << width);
    for (uint32_t i = first; i < 2 * first; i++) {
        const gw_records *const parents = &r->lists[2 * i];
        gw_records_merge(&r->lists[i], &r->parents[i], parents, (gw_bit_range){done, width}, value);
        gw_meter_add(a->meter, 12 * (r->lists[i].count + parents[0].count + parents[1].count));
    }
    return done + width;
}

/* Writes the labels of the pieces behind a record of a list. */
static void write_labels(attempt *a, uint32_t list, uint32_t index)
{
    gw_round *const r = a->round;
    if (list >= r->plan->pieces) {
        gw_orderings_write(a->labels, r->orderings,
                           gw_pieces_get(a->pieces, list - r->plan->pieces), r->lists[list], index,
                           a->meter);
        return;
    }
    write_labels(a, 2 * list, r->parents[list].items[2 * index]);
    write_labels(a, 2 * list + 1, r->parents[list].items[2 * index + 1]);
}

static bool goes_on(const attempt *a)
{
    return a->labels->length == 0 && a->misses < MISSES_MAX && !a->meter->stopped;
}

static bool try_match(void *data, uint32_t first, uint32_t second)
{
    attempt *const a = data;
    const gw_goal *const goal = a->round->plan->goal;
    gw_bits_zeros(a->labels, gw_gamma_size(goal->order));
    write_labels(a, 2, first);
    write_labels(a, 3, second);
    gw_poly minpoly = {0};
    gw_period_minpoly(&minpoly, a->labels, NULL, NULL);
    if (a->meter->stopped || !gw_goal_is_met(goal, &minpoly)) {
        gw_bits_zeros(a->labels, 0);
        a->misses++;
    }
    gw_bits_clear(&minpoly);
    return goes_on(a);
}

void gw_round_run(gw_bits *labels, gw_round *round, const gw_pieces *pieces, gw_rng *rng,
                  gw_meter *meter)
{
    const gw_round_plan *const plan = round->plan;
    attempt a = {round, pieces, labels, meter, 0};
    gw_bits_zeros(labels, 0);
    gw_target_draw_units(round->units, &plan->target, &plan->factors, rng);
    for (uint32_t piece = 0; piece < plan->pieces; piece++) {
        gw_orderings_list(&round->lists[plan->pieces + piece], round->orderings,
                          gw_pieces_get(pieces, piece), meter);
    }
    /* Merges with other values give other sums, for less work than new lists take. */
    const uint64_t until = meter->steps + (plan->pieces > 2 ? STEPS_OF_MERGING : 0);
    while (goes_on(&a) && meter->steps <= until) {
        uint32_t done = 0;
        for (uint32_t first = plan->pieces / 2; first > 1; first /= 2) {
            done = merge_level(&a, first, done, rng);
        }
        gw_records_match(&round->matcher, &round->lists[2], &plan->target, done, try_match, &a,
                         meter);
    }
}
