#include "gammawalk/core/registers/register.h"

#include "gammawalk/core/base/memory.h"

void gw_register_from_poly(gw_register *out, const gw_poly *p, const gw_bits *bits)
{
    gw_bits_copy(&out->taps, p);
    out->others.count = 0;
    out->style = (gw_register_style){0};
    gw_bits_slice(&out->bits, bits, 0, gw_register_cells(out));
}

void gw_register_from_rule(gw_register *out, const gw_rule *rule, const gw_bits *bits)
{
    gw_rule_poly(&out->taps, rule);
    out->others.count = 0;
    out->style = (gw_register_style){0};
    for (size_t i = 0; i < rule->terms.count; i++) {
        if (__builtin_popcountll(rule->terms.items[i]) != 1) {
            gw_terms_push(&out->others, rule->terms.items[i]);
        }
    }
    gw_bits_slice(&out->bits, bits, 0, rule->stages);
}

/* What the feedback of a Galois register adds to the bit in `cell` on its way out: each tap that it
 * passes adds the bit that goes out at that tick. `first` is the place in `output` of the bit that
 * is in cell 0. */
static bool added_on_the_way(const gw_register *r, const gw_bits *output, size_t first, size_t cell)
{
    bool sum = false;
    for (size_t tap = 1; tap <= cell; tap++) {
        sum ^= gw_bits_get(&r->taps, gw_register_cells(r) - tap) &&
               gw_bits_get(output, first + cell - tap);
    }
    return sum;
}

void gw_register_load(gw_register *r, gw_register_style style, const gw_bits *state)
{
    r->style = style;
    (style.output_right ? gw_bits_reverse : gw_bits_copy)(&r->bits, state);
    for (size_t cell = 0; style.galois && cell < state->length; cell++) {
        gw_bits_set(&r->bits, cell,
                    gw_bits_get(&r->bits, cell) != added_on_the_way(r, &r->bits, 0, cell));
    }
}

void gw_register_state(gw_bits *out, const gw_register *r, size_t ticks)
{
    gw_bits cells = {0};
    gw_bits_slice(&cells, &r->bits, ticks, gw_register_cells(r));
    for (size_t cell = 0; r->style.galois && cell < cells.length; cell++) {
        gw_bits_set(&cells, cell,
                    gw_bits_get(&cells, cell) != added_on_the_way(r, &r->bits, ticks, cell));
    }
    (r->style.output_right ? gw_bits_reverse : gw_bits_copy)(out, &cells);
    gw_bits_clear(&cells);
}

void gw_register_copy(gw_register *out, const gw_register *r)
{
    gw_bits_copy(&out->taps, &r->taps);
    gw_terms_copy(&out->others, &r->others);
    gw_bits_copy(&out->bits, &r->bits);
    out->style = r->style;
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

bool gw_register_skip(gw_register *r, size_t ticks, const gw_job *job, gw_error *error)
{
    if (!gw_register_run(r, ticks, job, error)) {
        return false;
    }
    gw_bits cells = {0};
    gw_bits_slice(&cells, &r->bits, ticks, gw_register_cells(r));
    gw_bits_swap(&r->bits, &cells);
    gw_bits_clear(&cells);
    return true;
}
