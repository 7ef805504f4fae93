#include "neighbours.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/parallel.h"

typedef struct {
    uint32_t first;
    uint32_t last;
} chord;

bool gw_chords_init(gw_chords *out, const gw_walk *cycle, const gw_job *job, gw_error *error)
{
    const uint32_t size = gw_gamma_size(cycle->order);
    *out = (gw_chords){cycle, gw_alloc((size_t)size + 1, sizeof *out->place)};
    uint32_t vertex = cycle->start;
    for (uint32_t i = 0; i < size; i++) {
        out->place[vertex] = i;
        vertex = gw_gamma_next(cycle->order, vertex, gw_bits_get(&cycle->labels, i));
        if (!gw_job_step(job, "placing the pairs", i, size, error)) {
            return false;
        }
    }
    return true;
}

void gw_chords_clear(gw_chords *chords)
{
    gw_free(chords->place);
    *chords = (gw_chords){0};
}

/* For any switch but 0, which the cycle passes only once. */
static chord chord_of(const gw_chords *chords, uint32_t at)
{
    const uint32_t a = chords->place[at];
    const uint32_t b = chords->place[at + gw_gamma_half(chords->cycle->order)];
    return (chord){GW_MIN(a, b), GW_MAX(a, b)};
}

/* A set of places that can tell how many lie below a given one: a Fenwick tree over its words. */
typedef struct {
    gw_bits members;
    uint32_t *sums;
} place_set;

static void toggle(place_set *set, uint32_t place)
{
    gw_bits_flip(&set->members, place);
    const uint32_t change = gw_bits_get(&set->members, place) ? 1 : UINT32_MAX;
    for (size_t i = place / 64 + 1; i <= gw_words_for(set->members.length); i += i & -i) {
        set->sums[i] += change;
    }
}

static uint32_t count_below(const place_set *set, uint32_t place)
{
    uint32_t count = (uint32_t)__builtin_popcountll(set->members.words[place / 64] &
                                                    ((UINT64_C(1) << place % 64) - 1));
    for (size_t i = place / 64; i > 0; i &= i - 1) {
        count += set->sums[i];
    }
    return count;
}

/* Where a chord ends, it crosses those that began after it and have not ended yet. */
bool gw_neighbours_count(uint64_t *count, const gw_chords *chords, const gw_job *job,
                         gw_error *error)
{
    const gw_walk *const cycle = chords->cycle;
    const uint32_t size = gw_gamma_size(cycle->order);
    place_set begun = {.sums = gw_alloc(gw_words_for(size) + 1, sizeof *begun.sums)};
    gw_bits_zeros(&begun.members, size);
    uint32_t vertex = cycle->start;
    bool ok = true;
    *count = 0;
    for (uint32_t i = 0; ok && i < size; i++) {
        const uint32_t at = gw_gamma_switch_after(cycle->order, vertex);
        if (at != 0) {
            const uint32_t first = chord_of(chords, at).first;
            toggle(&begun, first);
            *count += first < i ? count_below(&begun, i) - count_below(&begun, first) : 0;
        }
        vertex = gw_gamma_next(cycle->order, vertex, gw_bits_get(&cycle->labels, i));
        ok = gw_job_step(job, "counting the neighbours", i, size, error);
    }
    gw_bits_clear(&begun.members);
    gw_free(begun.sums);
    return ok;
}

/* Flips two switches if their chords cross and `s` begins first. The three stretches between the
 * chords' ends then come in the opposite order. */
static bool flip_both(gw_bits *out, const gw_chords *chords, uint32_t s, uint32_t t)
{
    const chord a = chord_of(chords, s);
    const chord b = chord_of(chords, t);
    if (a.first >= b.first || b.first >= a.last || a.last >= b.last) {
        return false;
    }
    const gw_bits *const labels = &chords->cycle->labels;
    gw_bits_slice(out, labels, 0, a.first);
    gw_bits_append(out, labels, a.last, b.last - a.last);
    gw_bits_append(out, labels, b.first, a.last - b.first);
    gw_bits_append(out, labels, a.first, b.first - a.first);
    gw_bits_append(out, labels, b.last, labels->length - b.last);
    return true;
}

typedef struct {
    const gw_chords *chords;
    gw_batch_visitor *visit;
    void *data;
} lister;

/* One part of the work: the neighbours whose first chord is that of one switch. */
static bool list_part(void *data, uint32_t thread, uint64_t part, const gw_job *job)
{
    const lister *const l = data;
    gw_bits labels = {0};
    bool going = true;
    for (uint32_t t = 1; going && t < gw_gamma_half(l->chords->cycle->order); t++) {
        if (flip_both(&labels, l->chords, (uint32_t)part + 1, t)) {
            const gw_batch batch = {
                .labels = labels.words, .count = 1, .thread = thread, .part = part, .job = job};
            going = l->visit(l->data, &batch) && gw_job_tick(job, "", 0, 0, NULL);
        }
    }
    gw_bits_clear(&labels);
    return going;
}

bool gw_neighbours_each(const gw_chords *chords, gw_batch_visitor *visit, void *data,
                        const gw_job *job, gw_error *error)
{
    lister l = {chords, visit, data};
    const gw_parallel_work work = {"going through the neighbours",
                                   gw_gamma_half(chords->cycle->order) - 1, gw_job_threads(job),
                                   list_part, &l};
    return gw_parallel_run(&work, job, error);
}

/* Nearly every chord crosses another, so the tries take no longer than writing the labels does. */
void gw_neighbours_draw(gw_bits *out, const gw_chords *chords, gw_rng *rng)
{
    const uint32_t count = gw_gamma_half(chords->cycle->order) - 1;
    for (bool crossed = false; !crossed;) {
        const uint32_t s = 1 + (uint32_t)gw_rng_below(rng, count);
        const uint32_t t = 1 + (uint32_t)gw_rng_below(rng, count);
        crossed = flip_both(out, chords, s, t);
    }
}
