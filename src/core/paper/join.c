#include "gammawalk/core/paper/join.h"

#include "gammawalk/core/base/memory.h"

bool gw_join_is_possible(const gw_cover *cover, uint32_t r)
{
    return !gw_cover_together(cover, r, gw_gamma_size(cover->order) - r);
}

bool gw_join_pair(gw_cover *cover, uint32_t r)
{
    if (!gw_join_is_possible(cover, r)) {
        return false;
    }
    gw_cover_flip(cover, r);
    return true;
}

/* One pass is enough, since a later join never parts a pair that lies on one cycle. */
void gw_join_all(gw_vertices *tree, gw_cover *cover)
{
    tree->count = 0;
    for (uint32_t r = 1; r < gw_gamma_half(cover->order); r++) {
        if (gw_join_pair(cover, r)) {
            gw_numbers_push(tree, r);
        }
    }
}

static uint32_t first_of_group(uint32_t *leader, uint32_t cycle)
{
    while (leader[cycle] != cycle) {
        cycle = leader[cycle] = leader[leader[cycle]];
    }
    return cycle;
}

/* Points each cycle towards the first of those that it has been joined to. False if a flip
 * splits a cycle. */
static bool group_cycles(uint32_t *leader, const gw_cover *cover, const gw_cover *earlier,
                         const uint32_t *of)
{
    for (size_t word = 0; word < gw_words_for(cover->switches.length); word++) {
        uint64_t flips = cover->switches.words[word] ^ earlier->switches.words[word];
        for (; flips != 0; flips &= flips - 1) {
            const uint32_t r = 2 * (uint32_t)(64 * word + (size_t)__builtin_ctzll(flips));
            const uint32_t a = first_of_group(leader, of[r]);
            const uint32_t b = first_of_group(leader, of[gw_gamma_size(cover->order) - r]);
            if (a == b) {
                return false;
            }
            leader[GW_MAX(a, b)] = GW_MIN(a, b);
        }
    }
    return true;
}

bool gw_cycles_after_joins(gw_cycles *out, const gw_cover *cover, const gw_cover *earlier,
                           const gw_cycles *earlier_cycles)
{
    const uint32_t count = (uint32_t)earlier_cycles->starts.count;
    const uint32_t size = gw_gamma_size(cover->order);
    uint32_t *const number = gw_alloc(count, sizeof *number);
    for (uint32_t i = 0; i < count; i++) {
        number[i] = i;
    }
    const bool joined = group_cycles(number, cover, earlier, earlier_cycles->of);
    if (joined) {
        gw_cycles_clear(out);
        /* A cycle that points to itself takes the next number. Any other points to an earlier
         * cycle, whose number is known by now. */
        for (uint32_t i = 0; i < count; i++) {
            if (number[i] == i) {
                number[i] = (uint32_t)out->starts.count;
                gw_numbers_push(&out->starts, earlier_cycles->starts.items[i]);
                gw_numbers_push(&out->lengths, 0);
            } else {
                number[i] = number[number[i]];
            }
            out->lengths.items[number[i]] += earlier_cycles->lengths.items[i];
        }
        out->of = gw_resize(NULL, (size_t)size + 1, sizeof *out->of);
        out->of[0] = GW_NOWHERE;
        for (uint32_t vertex = 1; vertex <= size; vertex++) {
            out->of[vertex] = number[earlier_cycles->of[vertex]];
        }
    }
    gw_free(number);
    return joined;
}
