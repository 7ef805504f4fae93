#include "gammawalk/core/registers/register.h"

#include "gammawalk/core/base/memory.h"

void gw_register_from_poly(gw_register *out, const gw_poly *p, const gw_bits *bits)
{
    gw_bits_copy(&out->taps, p);
    out->others.count = 0;
    gw_bits_slice(&out->bits, bits, 0, gw_register_cells(out));
}

void gw_register_from_rule(gw_register *out, const gw_rule *rule, const gw_bits *bits)
{
    gw_rule_poly(&out->taps, rule);
    out->others.count = 0;
    for (size_t i = 0; i < rule->terms.count; i++) {
        if (__builtin_popcountll(rule->terms.items[i]) != 1) {
            gw_terms_push(&out->others, rule->terms.items[i]);
        }
    }
    gw_bits_slice(&out->bits, bits, 0, rule->stages);
}

void gw_register_copy(gw_register *out, const gw_register *r)
{
    gw_bits_copy(&out->taps, &r->taps);
    gw_terms_copy(&out->others, &r->others);
    gw_bits_copy(&out->bits, &r->bits);
}

void gw_register_clear(gw_register *r)
{
    gw_bits_clear(&r->taps);
    gw_terms_clear(&r->others);
    gw_bits_clear(&r->bits);
}

bool gw_register_feedback(const gw_register *r, size_t ticks)
{
    const size_t cells = gw_register_cells(r);
    uint64_t tapped = 0;
    for (size_t k = 0; k < gw_words_for(cells); k++) {
        const uint64_t within = UINT64_MAX >> (64 - GW_MIN(cells - 64 * k, 64));
        tapped ^= r->taps.words[k] & gw_bits_word_at(&r->bits, ticks + 64 * k) & within;
    }
    return __builtin_parityll(tapped) !=
           gw_terms_value(&r->others, gw_bits_word_at(&r->bits, ticks));
}

bool gw_register_run(gw_register *r, size_t ticks, const gw_job *job, gw_error *error)
{
    const size_t cost = gw_words_for(r->taps.length) + r->others.count;
    const size_t stride = GW_JOB_STRIDE / cost + 1;
    for (size_t done = gw_register_ticks(r); done < ticks; done++) {
        if (done % stride == stride - 1 &&
            !gw_job_tick(job, "running the register", done, ticks, error)) {
            return false;
        }
        gw_bits_push(&r->bits, gw_register_feedback(r, done));
    }
    gw_bits_resize(&r->bits, gw_register_cells(r) + ticks);
    return true;
}
