#include "gammawalk/core/paper/pairs.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

/* One vertex r of each pair, the first that the cycles meet, in the order in which they meet it. */
static bool list_in_walking_order(uint32_t *out, const gw_cover *cover, const gw_cycles *cycles,
                                  const gw_job *job, gw_error *error)
{
    gw_bits listed = {0};
    gw_bits_zeros(&listed, gw_gamma_half(cover->order));
    gw_bits_set(&listed, 0, true); /* N has no complement */
    size_t count = 0;
    uint32_t done = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < cycles->starts.count; i++) {
        uint32_t at = cycles->starts.items[i];
        for (uint32_t k = 0; ok && k < cycles->lengths.items[i];
             k++, at = gw_cover_next(cover, at)) {
            const uint32_t pair = gw_gamma_switch_before(cover->order, at);
            out[count] = at;
            count += !gw_bits_get(&listed, pair);
            gw_bits_set(&listed, pair, true);
            ok = gw_job_step(job, "listing pairs", ++done, gw_gamma_size(cover->order), error);
        }
    }
    gw_bits_clear(&listed);
    return ok;
}

/* The group in which the pair is listed: k - i - 1 for an edge from C_i to C_k, and the last
 * group for a pair within one cycle. */
static size_t group_of(const gw_cycles *cycles, uint32_t size, uint32_t r)
{
    const uint32_t distance = cycles->of[size - r] - cycles->of[r];
    return (distance == 0 ? cycles->starts.count : distance) - 1;
}

bool gw_pairs_list(gw_pairs *out, const gw_cover *cover, const gw_cycles *cycles, const gw_job *job,
                   gw_error *error)
{
    const uint32_t size = gw_gamma_size(cover->order);
    const uint32_t count = size / 2;
    uint32_t *const walked = gw_alloc((size_t)count + 1, sizeof *walked);
    bool ok = list_in_walking_order(walked, cover, cycles, job, error);

    /* A counting sort keeps the walking order within each group. */
    uint32_t *const place = gw_alloc(cycles->starts.count + 1, sizeof *place);
    for (uint32_t i = 0; ok && i < count; i++) {
        place[group_of(cycles, size, walked[i]) + 1]++;
        ok = gw_job_step(job, "sorting pairs", i, size, error);
    }
    for (size_t group = 1; group < cycles->starts.count; group++) {
        place[group] += place[group - 1];
    }
    out->r = gw_resize(out->r, count, sizeof *out->r);
    out->count = count;
    out->edges = place[cycles->starts.count - 1];
    for (uint32_t i = 0; ok && i < count; i++) {
        out->r[place[group_of(cycles, size, walked[i])]++] = walked[i];
        ok = gw_job_step(job, "sorting pairs", count + 1 + i, size, error);
    }
    if (!ok) {
        gw_pairs_clear(out);
    }
    gw_free(place);
    gw_free(walked);
    return ok;
}

void gw_pairs_clear(gw_pairs *pairs)
{
    gw_free(pairs->r);
    *pairs = (gw_pairs){0};
}

uint32_t gw_pairs_find(const gw_pairs *pairs, uint32_t vertex)
{
    const uint32_t complement = 2 * pairs->count + 1 - vertex;
    uint32_t i = 0;
    while (pairs->r[i] != vertex && pairs->r[i] != complement) {
        i++;
    }
    return i;
}

gw_pair_name gw_pair_name_of(uint32_t index)
{
    gw_pair_name name = {{0}};
    for (uint64_t left = (uint64_t)index + 1; left > 0; left = (left - 1) / 26) {
        memmove(name.text + 1, name.text, sizeof name.text - 2);
        name.text[0] = (char)('a' + (left - 1) % 26);
    }
    return name;
}

uint32_t gw_pair_index_of(const char *name)
{
    const size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz");
    if (length == 0 || length > 6 || name[length] != '\0') {
        return GW_NOWHERE;
    }
    uint32_t number = 0;
    for (size_t i = 0; i < length; i++) {
        number = 26 * number + (uint32_t)(name[i] - 'a') + 1;
    }
    return number - 1;
}
