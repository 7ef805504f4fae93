#include "directed_pieces.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/order.h"

#include <string.h>

enum {
    SLIDE_MAX = 4,
    LOOP_DRAWS = 6,
    TEMPERATURE = 4 /* this much more cost halves the chance that a step is taken */
};

/* Quicker than gw_rng_below, and uniform enough. */
static uint32_t below(gw_rng *rng, uint32_t bound)
{
    return (uint32_t)((gw_rng_next(rng) >> 32) * bound >> 32);
}

static void find_places(gw_pieces *p)
{
    for (uint32_t i = 0; i < p->length; i++) {
        p->places[p->tokens[i]] = i;
    }
}

void gw_pieces_init(gw_pieces *out, uint32_t order, const gw_bits *labels, uint32_t count)
{
    const uint32_t size = gw_order_size(order);
    *out = (gw_pieces){.order = order,
                       .count = count,
                       .tokens = gw_alloc(size + count, sizeof *out->tokens),
                       .trial = gw_alloc(size + count, sizeof *out->trial),
                       .places = gw_alloc(size + 1, sizeof *out->places),
                       .owners = gw_alloc(size / 2 + 1, sizeof *out->owners)};
    uint32_t window = 0;
    for (uint32_t i = 0; i < size + order; i++) {
        window = (2 * window + gw_bits_get(labels, i % size)) & size;
        if (i >= order) {
            out->length += (i - order) % ((size + 1) / count) == 0;
            out->tokens[out->length++] = (uint16_t)window;
        }
    }
    find_places(out);
}

void gw_pieces_clear(gw_pieces *pieces)
{
    gw_free(pieces->tokens);
    gw_free(pieces->trial);
    gw_free(pieces->places);
    gw_free(pieces->owners);
    *pieces = (gw_pieces){0};
}

/* The sum of the squares of how many switches each piece lacks. */
static uint32_t shortfall(const gw_pieces *p, const uint16_t *tokens, uint32_t wanted)
{
    uint8_t *const owners = p->owners;
    const uint32_t length = p->length;
    memset(owners, 0, (size_t)1 << (p->order - 1));
    uint32_t sum = 0;
    uint32_t i = 0;
    for (uint8_t piece = 1; i++ < length; piece++) {
        uint32_t inside = 0;
        for (; i < length && tokens[i] != 0; i++) {
            inside += owners[tokens[i] / 2] == piece;
            owners[tokens[i] / 2] = piece;
        }
        const uint32_t lacking = wanted - GW_MIN(inside, wanted);
        sum += lacking * lacking;
    }
    return sum;
}

/* Makes the trial: the tokens from a to b change places with those from c to d. */
static void exchange(gw_pieces *p, uint32_t a, uint32_t b, uint32_t c, uint32_t d)
{
    const size_t size = sizeof *p->tokens;
    memcpy(p->trial, p->tokens, p->length * size);
    memcpy(&p->trial[a], &p->tokens[c], (d - c) * size);
    memcpy(&p->trial[a + d - c], &p->tokens[b], (c - b) * size);
    memcpy(&p->trial[a + d - b], &p->tokens[a], (b - a) * size);
}

/* Where the other way out of the switch at a place is; the place itself if there is none. */
static uint32_t partner(const gw_pieces *p, uint32_t place)
{
    return p->tokens[place] > 1 ? p->places[p->tokens[place] ^ 1U] : place;
}

/* The two places of a switch: the closest of a few drawn, since moving a short loop is the
 * likeliest step to be taken. */
static void draw_loop(uint32_t *low, uint32_t *high, const gw_pieces *p, gw_rng *rng)
{
    *low = 0;
    *high = p->length;
    for (uint32_t draw = 0; draw < LOOP_DRAWS || *low == 0; draw++) {
        const uint32_t one = below(rng, p->length);
        const uint32_t other = partner(p, one);
        const uint32_t length = GW_MAX(one, other) - GW_MIN(one, other);
        if (length > 1 && length < *high - *low) {
            *low = GW_MIN(one, other);
            *high = GW_MAX(one, other);
        }
    }
}

/* Splits the cycle at one switch and joins it at another (Lemma 11). The cuts move along with the
 * windows around them. */
static void try_split_and_join(gw_pieces *p, gw_rng *rng)
{
    for (;;) {
        uint32_t low = 0;
        uint32_t high = 0;
        draw_loop(&low, &high, p, rng);
        const uint32_t inside = low + 1 + below(rng, high - low - 1);
        const uint32_t outside = partner(p, inside);
        if (outside < low) {
            exchange(p, outside, low, inside, high);
            return;
        }
        if (outside > high) {
            exchange(p, low, inside, high, outside);
            return;
        }
    }
}

/* Moves the first cut a few places either way. */
static void try_slide(gw_pieces *p, gw_rng *rng)
{
    const uint32_t distance = 1 + below(rng, SLIDE_MAX);
    const uint32_t to = gw_rng_below(rng, 2) == 0 ? distance : p->length - 1 - distance;
    const size_t size = sizeof *p->tokens;
    memcpy(&p->trial[1], &p->tokens[1 + to], (p->length - 1 - to) * size);
    memcpy(&p->trial[p->length - to], &p->tokens[1], to * size);
    p->trial[0] = 0;
}

/* Lets the second piece be the first, so that every cut has its turn to slide. */
static void try_turn(gw_pieces *p)
{
    const uint32_t second = 1 + gw_pieces_get(p, 0).length;
    const size_t size = sizeof *p->tokens;
    memcpy(p->trial, &p->tokens[second], (p->length - second) * size);
    memcpy(&p->trial[p->length - second], p->tokens, second * size);
}

static bool is_taken(uint32_t cost, uint32_t trial_cost, gw_rng *rng)
{
    const uint32_t halvings = (uint32_t)__builtin_ctzll(gw_rng_next(rng) | UINT64_C(1) << 63);
    return trial_cost <= cost + halvings * TEMPERATURE + below(rng, TEMPERATURE);
}

void gw_pieces_anneal(gw_pieces *pieces, uint32_t wanted, uint32_t steps, gw_rng *rng,
                      gw_meter *meter)
{
    uint32_t cost = shortfall(pieces, pieces->tokens, wanted);
    for (uint32_t step = 0; step < steps && gw_meter_add(meter, 2 * pieces->length); step++) {
        if (step % 16 == 0) {
            try_turn(pieces);
        } else if (step % 4 == 0) {
            try_slide(pieces, rng);
        } else {
            try_split_and_join(pieces, rng);
        }
        const uint32_t trial_cost = shortfall(pieces, pieces->trial, wanted);
        if (is_taken(cost, trial_cost, rng)) {
            uint16_t *const old = pieces->tokens;
            pieces->tokens = pieces->trial;
            pieces->trial = old;
            cost = trial_cost;
            find_places(pieces);
        }
    }
}

gw_piece gw_pieces_get(const gw_pieces *pieces, uint32_t index)
{
    uint32_t begin = 0;
    uint32_t end = 0;
    for (uint32_t i = 0; i <= index; i++) {
        begin = ++end;
        while (end < pieces->length && pieces->tokens[end] != 0) {
            end++;
        }
    }
    return (gw_piece){&pieces->tokens[begin], end - begin, begin - index - 1};
}
