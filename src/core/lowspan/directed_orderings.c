/* The piece is cut into legs at the switches inside it, and a depth-first search tries the two legs
 * that leave each switch. What can follow depends only on which legs have been walked. So when such
 * a set comes again, the records that followed it before are copied, with the difference added. */
#include "directed_orderings.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

enum { SWITCHES_MAX = 28, LEGS_MAX = 2 * SWITCHES_MAX + 1, FORK_BITS = 14, PLACES_KEPT = 2048 };

/* Legs 2s and 2s + 1 leave switch number s of the piece. The first leg comes after all of those. */
typedef struct {
    uint32_t from; /* in the piece */
    uint32_t length;
    uint64_t exits; /* the two legs that can follow, as a set; none for the last leg */
    /* Its records at some of the places where it has been walked, with those places plus one. */
    uint32_t places[PLACES_KEPT];
    gw_block records[PLACES_KEPT][GW_BLOCKS_MAX];
} leg;

/* A set of legs after which there is a choice. */
typedef struct {
    uint64_t walked;
    uint32_t first; /* the orderings that began with it the first time */
    uint32_t count;
    gw_block sum[GW_BLOCKS_MAX]; /* the record of its labels that time */
} fork_point;

struct gw_orderings {
    gw_piece piece;
    leg legs[LEGS_MAX];
    uint32_t first_leg;
    uint64_t all_legs;
    const gw_block *units;
    gw_records list;
    gw_meter *meter;
    /* The legs walked so far; in the end, those of the list's last ordering. */
    uint8_t path[LEGS_MAX];
    fork_point forks[1U << FORK_BITS]; /* the latest with each hash; few, to stay in the cache */
};

gw_orderings *gw_orderings_new(const gw_block *units)
{
    gw_orderings *const orderings = gw_alloc(1, sizeof *orderings);
    orderings->units = units;
    return orderings;
}

void gw_orderings_free(gw_orderings *orderings)
{
    gw_free(orderings);
}

/* Takes the first switches to be passed twice, and gives each of their places its leg plus one.
 * The loop at the window of all ones offers no choice, and is left out. */
static uint32_t number_switches(uint8_t *leg_at, gw_piece piece)
{
    uint32_t count = 0;
    for (uint32_t second = 2; second < piece.length && count < SWITCHES_MAX; second++) {
        for (uint32_t first = 0; first + 1 < second; first++) {
            if ((piece.windows[first] ^ piece.windows[second]) == 1) {
                leg_at[first] = (uint8_t)(2 * count + 1);
                leg_at[second] = (uint8_t)(2 * count++ + 2);
            }
        }
    }
    return count;
}

static leg *begin_leg(gw_orderings *o, uint32_t number, uint32_t from)
{
    leg *const l = &o->legs[number];
    l->from = from;
    l->length = 0;
    l->exits = 0;
    memset(l->places, 0, sizeof l->places);
    return l;
}

static void cut_legs(gw_orderings *o)
{
    uint8_t *const leg_at = gw_alloc(o->piece.length + 1, sizeof *leg_at);
    o->first_leg = 2 * number_switches(leg_at, o->piece);
    o->all_legs = (UINT64_C(2) << o->first_leg) - 1;
    leg *current = begin_leg(o, o->first_leg, 0);
    for (uint32_t i = 0; i < o->piece.length; i++) {
        if (leg_at[i] > 0) {
            current->exits = UINT64_C(3) << ((leg_at[i] - 1U) & ~1U);
            current = begin_leg(o, leg_at[i] - 1U, i);
        }
        current->length++;
    }
    gw_free(leg_at);
}

static bool is_single(uint64_t legs)
{
    return legs != 0 && (legs & (legs - 1)) == 0;
}

static inline const gw_block *record_of(gw_orderings *o, leg *l, uint32_t place)
{
    gw_block *const record = l->records[place % PLACES_KEPT];
    if (l->places[place % PLACES_KEPT] != place + 1) {
        l->places[place % PLACES_KEPT] = place + 1;
        memset(record, 0, sizeof l->records[0]);
        for (uint32_t i = 0; i < l->length; i++) {
            if (o->piece.windows[l->from + i] % 2 != 0) {
                gw_record_add(record, record, &o->units[(place + i) * o->list.blocks],
                              o->list.blocks);
            }
        }
        gw_meter_add(o->meter, 2 * l->length);
    }
    return record;
}

/* Copies the records that followed a fork before. */
static void repeat(gw_orderings *o, const fork_point *fork, const gw_block *sum)
{
    const gw_records list = o->list;
    const uint32_t count = fork->count;
    gw_block difference[GW_BLOCKS_MAX] = {0};
    gw_record_add(difference, fork->sum, sum, list.blocks);
    for (uint32_t i = 0; i < count; i++) {
        gw_record_add(gw_records_at(&list, list.count + i), gw_records_at(&list, fork->first + i),
                      difference, list.blocks);
    }
    o->list.count += count;
}

/* Whether the leg that is kept for later would lead back to itself by legs that are kept too. No
 * walk could then reach them. */
static bool strands(const gw_orderings *o, uint64_t walked, uint64_t kept)
{
    uint64_t exits = kept;
    do {
        exits = o->legs[__builtin_ctzll(exits)].exits & ~walked;
    } while (is_single(exits) && exits != kept);
    return exits == kept;
}

/* Lists the orderings that go on by the one leg in `exits`. The `depth` legs before it end at
 * `place`, and have the record `before`. */
static void go_on(gw_orderings *o, uint64_t walked, uint64_t exits, uint32_t depth, uint32_t place,
                  const gw_block *before)
{
    gw_block sum[GW_BLOCKS_MAX] = {before[0], before[1]};
    do {
        const uint32_t next = (uint32_t)__builtin_ctzll(exits);
        leg *const l = &o->legs[next];
        gw_record_add(sum, sum, record_of(o, l, place), GW_BLOCKS_MAX);
        o->path[depth++] = (uint8_t)next;
        place += l->length;
        walked |= exits;
        exits = l->exits & ~walked;
    } while (is_single(exits));
    if (exits == 0) {
        if (walked == o->all_legs) {
            gw_record_copy(gw_records_at(&o->list, o->list.count++), sum, o->list.blocks);
        }
        return;
    }
    fork_point *const fork = &o->forks[walked * UINT64_C(0x9e3779b97f4a7c15) >> (64 - FORK_BITS)];
    if (fork->walked == walked && o->list.count + fork->count < o->list.limit) {
        repeat(o, fork, sum);
        return;
    }
    if (!gw_meter_add(o->meter, 100)) {
        return;
    }
    const uint32_t first = o->list.count;
    for (uint64_t left = exits; left != 0 && o->list.count < o->list.limit; left &= left - 1) {
        const uint64_t taken = left & -left;
        if (!strands(o, walked | taken, exits - taken)) {
            go_on(o, walked, taken, depth, place, sum);
        }
    }
    *fork = (fork_point){walked, first, o->list.count - first, {sum[0], sum[1]}};
}

void gw_orderings_list(gw_records *out, gw_orderings *orderings, gw_piece piece, gw_meter *meter)
{
    gw_orderings *const o = orderings;
    o->piece = piece;
    o->meter = meter;
    o->list = *out;
    o->list.count = 0;
    memset(o->forks, 0, sizeof o->forks);
    cut_legs(o);
    go_on(o, 0, UINT64_C(1) << o->first_leg, 0, piece.place, (gw_block[GW_BLOCKS_MAX]){0});
    *out = o->list;
    gw_meter_add(meter, 2 * out->count);
}

/* A list's last record is never a copy, so `path` is left at its ordering. */
void gw_orderings_write(gw_bits *labels, gw_orderings *orderings, gw_piece piece, gw_records list,
                        uint32_t index, gw_meter *meter)
{
    list.limit = index + 1;
    gw_orderings_list(&list, orderings, piece, meter);
    uint32_t place = piece.place;
    for (uint32_t depth = 0; depth <= orderings->first_leg && !meter->stopped; depth++) {
        const leg *const l = &orderings->legs[orderings->path[depth]];
        for (uint32_t i = 0; i < l->length; i++) {
            gw_bits_set(labels, place++, piece.windows[l->from + i] % 2 != 0);
        }
    }
}
