#include "gammawalk/core/registers/capture.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/berlekamp.h"

enum { SPARE_BITS = 10, BITS_PER_TICK = 1 << 16 };

/* Whether the recurrence of p holds all along the bits. It is tried at 64 places at once. */
static bool obeys(bool *holds, const gw_bits *bits, const gw_poly *p, const gw_job *job,
                  gw_error *error)
{
    const size_t places = bits->length + 1 - p->length;
    *holds = true;
    for (size_t at = 0; at < places && *holds; at += 64) {
        uint64_t sums = 0;
        for (size_t k = gw_bits_find(p, 0, true); k < p->length; k = gw_bits_find(p, k + 1, true)) {
            sums ^= gw_bits_word_at(bits, at + k);
        }
        *holds = sums << (64 - GW_MIN(places - at, 64)) == 0;
        if (at > 0 && at % BITS_PER_TICK == 0 &&
            !gw_job_tick(job, "trying a short register", at, places, error)) {
            return false;
        }
    }
    return true;
}

/* Whether it also holds from the last bits on to the first. */
static bool wraps_round(const gw_bits *bits, const gw_poly *p)
{
    const size_t span = p->length - 1;
    gw_bits seam = {0};
    bool holds = false;
    gw_bits_slice(&seam, bits, bits->length - span, span);
    gw_bits_append(&seam, bits, 0, span);
    obeys(&holds, &seam, p, NULL, NULL);
    gw_bits_clear(&seam);
    return holds;
}

bool gw_capture_span(size_t *span, const gw_bits *bits, const gw_job *job, gw_error *error)
{
    gw_bits sample = {0};
    gw_poly p = {0};
    bool fits = false;
    gw_bits_slice(&sample, bits, 0, GW_MIN(bits->length, GW_CAPTURE_SAMPLE));
    bool done = gw_berlekamp_massey(&p, NULL, &sample, job, error);
    if (done && 2 * (p.length - 1) + SPARE_BITS <= sample.length &&
        gw_bits_find(&p, 0, true) + 2 < p.length && !wraps_round(bits, &p)) {
        done = obeys(&fits, bits, &p, job, error);
    }
    *span = fits ? p.length - 1 : 0;
    gw_bits_clear(&sample);
    gw_bits_clear(&p);
    return done;
}
