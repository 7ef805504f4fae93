#include "gammawalk/core/registers/sequence.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/generator.h"

/* The shortest period divides the length, so take out one prime factor at a time. */
static size_t shortest_period(const gw_bits *bits)
{
    size_t period = bits->length;
    size_t rest = bits->length;
    for (size_t trial = 2; rest > 1; trial++) {
        const size_t prime = trial * trial > rest ? rest : trial;
        for (; rest % prime == 0; rest /= prime) {
            if (gw_bits_same_run(bits, 0, period / prime, period - period / prime)) {
                period /= prime;
            }
        }
    }
    return period;
}

/* The n bits at `at`, the first lowest. */
static uint32_t window_at(const gw_bits *line, size_t at, uint32_t order)
{
    return (uint32_t)gw_bits_word_at(line, at) & gw_gamma_size(order);
}

static size_t find_window(const gw_bits *line, uint32_t order, uint32_t window)
{
    size_t at = 0;
    while (window_at(line, at, order) != window) {
        at++;
    }
    return at;
}

/* Whether the first `count` windows differ from each other and from those already in `seen`.
 * Marking them all and counting afterwards is faster than testing each, which would wait for memory
 * every time. */
static bool all_new(gw_bits *seen, const gw_bits *line, size_t count, uint32_t order)
{
    const size_t before = gw_bits_weight(seen);
    const uint64_t mask = gw_gamma_size(order);
    uint64_t *const marks = seen->words;
    for (size_t done = 0; done < count; done += 32) {
        uint64_t word = gw_bits_word_at(line, done);
        for (size_t left = GW_MIN(count - done, 32); left > 0; left--, word >>= 1) {
            marks[(word & mask) / 64] |= UINT64_C(1) << (word & mask & 63);
        }
    }
    return gw_bits_weight(seen) == before + count;
}

static void note_first_repeat(gw_sequence *out, gw_bits *seen, const gw_bits *line)
{
    size_t at = 0;
    for (; !gw_bits_get(seen, window_at(line, at, out->order)); at++) {
        gw_bits_set(seen, window_at(line, at, out->order), true);
    }
    out->first = find_window(line, out->order, window_at(line, at, out->order));
    out->second = at;
    for (uint32_t i = 0; i < out->order; i++) {
        out->window = 2 * out->window + gw_bits_get(line, at + i);
    }
}

/* Whether `line` has `count` different windows, without the zero window if there are only N. */
static bool check_windows(gw_sequence *out, const gw_bits *line, size_t count)
{
    const size_t windows = (size_t)gw_gamma_size(out->order) + 1;
    gw_bits seen = {0};
    gw_bits_zeros(&seen, windows);
    gw_bits_set(&seen, 0, count < windows);
    const bool good = all_new(&seen, line, count, out->order);
    if (!good) {
        gw_bits_zeros(&seen, windows);
        gw_bits_set(&seen, 0, count < windows);
        note_first_repeat(out, &seen, line);
    }
    gw_bits_clear(&seen);
    return good;
}

static uint32_t order_that_fits(size_t length)
{
    for (uint32_t order = GW_ORDER_MIN; order <= GW_ORDER_MAX; order++) {
        const size_t size = gw_gamma_size(order);
        if (length == size || length == size + 1 || length == size + order) {
            return order;
        }
    }
    return 0;
}

/* `line` is the period followed by its first n - 1 bits, and passed check_windows. */
static void take_cycle(gw_sequence *out, const gw_bits *line, size_t count)
{
    gw_bits labels = {0};
    out->kind = count > gw_gamma_size(out->order) ? GW_KIND_DE_BRUIJN : GW_KIND_MODIFIED;
    const size_t dropped = out->kind == GW_KIND_MODIFIED ? count : find_window(line, out->order, 0);
    gw_bits_slice(&out->period, line, 0, count);
    gw_bits_slice(&labels, line, 0, dropped);
    gw_bits_append(&labels, line, dropped + 1, gw_gamma_size(out->order) - dropped);
    gw_cycle_from_labels(&out->cycle, out->order, &labels);
    gw_bits_clear(&labels);
}

void gw_sequence_recognise(gw_sequence *out, const gw_bits *bits)
{
    gw_sequence_clear(out);
    out->order = order_that_fits(bits->length);
    if (out->order != 0) {
        const size_t count = GW_MIN(bits->length, (size_t)gw_gamma_size(out->order) + 1);
        gw_bits line = {0};
        gw_bits_copy(&line, bits);
        gw_bits_append(&line, bits, 0, count == bits->length ? out->order - 1 : 0);
        if (check_windows(out, &line, count)) {
            out->unwrapped = count < bits->length;
            take_cycle(out, &line, count);
        }
        gw_bits_clear(&line);
    }
    if (out->kind == GW_KIND_OTHER) {
        gw_bits_slice(&out->period, bits, 0, shortest_period(bits));
    }
}

void gw_sequence_clear(gw_sequence *sequence)
{
    gw_bits_clear(&sequence->period);
    gw_walk_clear(&sequence->cycle);
    *sequence = (gw_sequence){0};
}

void gw_sequence_de_bruijn(gw_bits *out, const gw_walk *cycle)
{
    /* The series ends in the run of zeros, and is the labels reversed. */
    gw_bits series = {0};
    gw_cycle_series(&series, cycle);
    gw_bits_push(&series, false);
    gw_bits_reverse(out, &series);
    gw_bits_clear(&series);
}
