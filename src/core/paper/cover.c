#include "gammawalk/core/paper/cover.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

void gw_cover_begin(gw_cover *out, uint32_t order)
{
    out->order = order;
    gw_bits_zeros(&out->switches, gw_gamma_half(order));
}

void gw_cover_copy(gw_cover *out, const gw_cover *cover)
{
    out->order = cover->order;
    gw_bits_copy(&out->switches, &cover->switches);
}

bool gw_cover_equal(const gw_cover *a, const gw_cover *b)
{
    return gw_bits_equal(&a->switches, &b->switches);
}

void gw_cover_clear(gw_cover *cover)
{
    gw_bits_clear(&cover->switches);
    cover->order = 0;
}

uint32_t gw_cover_previous(const gw_cover *cover, uint32_t vertex)
{
    const uint32_t low = gw_gamma_switch_before(cover->order, vertex);
    return gw_cover_next(cover, low) == vertex ? low : low + gw_gamma_half(cover->order);
}

void gw_cover_flip(gw_cover *cover, uint32_t vertex)
{
    gw_bits_flip(&cover->switches, gw_gamma_switch_before(cover->order, vertex));
}

bool gw_cover_is_flipped(const gw_cover *cover, const gw_cover *earlier, uint32_t vertex)
{
    const uint32_t at = gw_gamma_switch_before(cover->order, vertex);
    return gw_bits_get(&cover->switches, at) != gw_bits_get(&earlier->switches, at);
}

static bool trace_labels(gw_bits *out, const gw_cover *cover, uint32_t start, const gw_job *job,
                         gw_error *error)
{
    const gw_cover local = *cover; /* a copy, which the compiler can keep in registers */
    uint32_t at = start;
    gw_bits_zeros(out, 0);
    do {
        uint64_t word = 0;
        uint32_t count = 0;
        do {
            at = gw_cover_next(&local, at);
            word |= (uint64_t)gw_gamma_label_into(at) << count++;
        } while (count < 64 && at != start);
        gw_bits_push_word(out, word, count);
        if (!gw_job_step(job, "following a cycle", out->length, 0, error)) {
            return false;
        }
    } while (at != start);
    return true;
}

void gw_cover_labels(gw_bits *out, const gw_cover *cover, uint32_t start)
{
    trace_labels(out, cover, start, NULL, NULL);
}

bool gw_cover_path(gw_walk *out, const gw_cover *cover, uint32_t start, const gw_job *job,
                   gw_error *error)
{
    gw_walk_begin(out, cover->order, start);
    return trace_labels(&out->labels, cover, start, job, error);
}

bool gw_cover_together(const gw_cover *cover, uint32_t a, uint32_t b)
{
    /* Walk from both vertices at once, until one reaches the other or returns to itself. */
    uint32_t from_a = a;
    uint32_t from_b = b;
    do {
        from_a = gw_cover_next(cover, from_a);
        from_b = gw_cover_next(cover, from_b);
        if (from_a == b || from_b == a) {
            return true;
        }
    } while (from_a != a && from_b != b);
    return false;
}

bool gw_cover_walk(gw_walk *out, const gw_cover *cover, uint32_t start)
{
    gw_walk cycle = {0};
    gw_cover_path(&cycle, cover, start, NULL, NULL);
    const bool whole = gw_walk_is_hamiltonian(&cycle);
    if (whole) {
        gw_walk_copy(out, &cycle);
    }
    gw_walk_clear(&cycle);
    return whole;
}

/* Numbers the cycle through `start` if it is new, and adds its length to `numbered`. */
static bool add_cycle(gw_cycles *out, uint32_t *numbered, gw_cover cover, uint32_t start,
                      const gw_job *job, gw_error *error)
{
    uint32_t *const of = out->of;
    if (of[start] != GW_NOWHERE) {
        return true;
    }
    const uint32_t number = (uint32_t)out->starts.count;
    uint32_t done = *numbered;
    uint32_t at = start;
    do {
        of[at] = number;
        at = gw_cover_next(&cover, at);
        if (!gw_job_step(job, "tracing cycles", ++done, gw_gamma_size(cover.order), error)) {
            return false;
        }
    } while (at != start);
    gw_numbers_push(&out->starts, start);
    gw_numbers_push(&out->lengths, done - *numbered);
    *numbered = done;
    return true;
}

bool gw_cover_cycles(gw_cycles *out, const gw_cover *cover, const gw_vertices *first,
                     const gw_job *job, gw_error *error)
{
    const uint32_t size = gw_gamma_size(cover->order);
    out->starts.count = 0;
    out->lengths.count = 0;
    out->of = gw_resize(out->of, (size_t)size + 1, sizeof *out->of);
    memset(out->of, 0xff, ((size_t)size + 1) * sizeof *out->of); /* GW_NOWHERE */
    uint32_t numbered = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < first->count; i++) {
        ok = add_cycle(out, &numbered, *cover, first->items[i], job, error);
    }
    for (uint32_t vertex = 1; ok && numbered < size; vertex++) {
        ok = add_cycle(out, &numbered, *cover, vertex, job, error);
    }
    if (!ok) {
        gw_cycles_clear(out);
    }
    return ok;
}

void gw_cycles_clear(gw_cycles *cycles)
{
    gw_numbers_clear(&cycles->starts);
    gw_numbers_clear(&cycles->lengths);
    gw_free(cycles->of);
    cycles->of = NULL;
}
