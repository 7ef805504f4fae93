/* Place p lies before label p. The n - 1 labels from there on name a switch, and the same labels
 * stand at one other place, its partner. Two switches can be flipped together exactly when their
 * places alternate round the cycle. */
#include "shuffle.h"

#include "gammawalk/core/base/memory.h"

/* The partner of `place`, looked for 64 places at a time. Gives `place` itself for switch 0, which
 * has none, and where the partner's labels run over the end. */
static size_t partner(const gw_bits *labels, uint32_t order, size_t place)
{
    const uint64_t name = gw_bits_word_at(labels, place);
    const size_t words = gw_words_for(labels->length);
    for (size_t i = 0; i < words; i++) {
        const uint64_t next = i + 1 < words ? labels->words[i + 1] : 0;
        uint64_t matches = i == place / 64 ? ~(UINT64_C(1) << place % 64) : UINT64_MAX;
        for (uint32_t k = 0; k + 1 < order && matches != 0; k++) {
            const uint64_t shifted = labels->words[i] >> k | next << 1 << (63 - k);
            matches &= shifted ^ ((name >> k & 1U) - 1);
        }
        if (matches != 0) {
            const size_t found = 64 * i + (size_t)__builtin_ctzll(matches);
            return found + order - 1 <= labels->length ? found : place;
        }
    }
    return place;
}

/* Draws four places in increasing order: the first and third are partners, as are the others. */
static bool draw_places(size_t places[4], const gw_bits *labels, uint32_t order, gw_rng *rng)
{
    const size_t one = (size_t)gw_rng_below(rng, labels->length - order + 2);
    const size_t other = partner(labels, order, one);
    const size_t low = GW_MIN(one, other);
    const size_t high = GW_MAX(one, other);
    if (high - low < 2) {
        return false;
    }
    const size_t inside = low + 1 + (size_t)gw_rng_below(rng, high - low - 1);
    const size_t outside = partner(labels, order, inside);
    const bool before = outside < low;
    places[0] = before ? outside : low;
    places[1] = before ? low : inside;
    places[2] = before ? inside : high;
    places[3] = before ? high : outside;
    return before || outside > high;
}

void gw_shuffle_labels(gw_bits *labels, uint32_t order, gw_rng *rng)
{
    size_t places[4];
    while (!draw_places(places, labels, order, rng)) {
    }
    /* The result begins with the stretches that move. So the labels are rotated each time, and
     * no switch stays for good at the end, where `partner` cannot find it. */
    gw_bits moved = {0};
    for (size_t i = 3; i > 0; i--) {
        gw_bits_append(&moved, labels, places[i - 1], places[i] - places[i - 1]);
    }
    gw_bits_append(&moved, labels, places[3], labels->length - places[3]);
    gw_bits_append(&moved, labels, 0, places[0]);
    gw_bits_swap(labels, &moved);
    gw_bits_clear(&moved);
}
