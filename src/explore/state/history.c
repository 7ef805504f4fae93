#include "gammawalk/explore/state/history.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

/* The xor of two bit strings, without its zero words. It turns either into the other. */
typedef struct {
    size_t lengths[2];
    size_t count;
    uint32_t *places;
    uint64_t *words;
} patch;

enum { ARCS, GIVEN, PSI, COVER, STARTS, KEPT, KEPT_STARTS, PARTS };
enum { BEFORE, AFTER };

struct gw_change {
    gw_route routes[2];
    patch patches[PARTS];
};

static uint64_t difference(const gw_bits *a, const gw_bits *b, size_t word)
{
    return gw_bits_word_at(a, 64 * word) ^ gw_bits_word_at(b, 64 * word);
}

static patch make_patch(const gw_bits *before, const gw_bits *after)
{
    patch made = {.lengths = {before->length, after->length}};
    if (gw_bits_equal(before, after)) {
        return made;
    }
    const size_t words = gw_words_for(GW_MAX(before->length, after->length));
    size_t count = 0;
    for (size_t i = 0; i < words; i++) {
        count += difference(before, after, i) != 0;
    }
    made.places = gw_alloc(count, sizeof *made.places);
    made.words = gw_alloc(count, sizeof *made.words);
    for (size_t i = 0; made.count < count; i++) {
        made.places[made.count] = (uint32_t)i;
        made.words[made.count] = difference(before, after, i);
        made.count += made.words[made.count] != 0;
    }
    return made;
}

static void apply_patch(gw_bits *bits, const patch *p, size_t side)
{
    gw_bits_resize(bits, GW_MAX(p->lengths[BEFORE], p->lengths[AFTER]));
    for (size_t i = 0; i < p->count; i++) {
        bits->words[p->places[i]] ^= p->words[i];
    }
    gw_bits_resize(bits, p->lengths[side]);
}

static gw_bits packed_starts(const gw_psi *psi)
{
    gw_bits bits = {0};
    for (size_t i = 0; i < psi->starts.count; i++) {
        gw_bits_push_word(&bits, psi->starts.items[i], 32);
    }
    return bits;
}

static patch make_starts_patch(const gw_psi *before, const gw_psi *after)
{
    gw_bits starts[] = {packed_starts(before), packed_starts(after)};
    const patch made = make_patch(&starts[BEFORE], &starts[AFTER]);
    gw_bits_clear(&starts[BEFORE]);
    gw_bits_clear(&starts[AFTER]);
    return made;
}

static void apply_starts_patch(gw_psi *psi, const patch *p, size_t side)
{
    gw_bits starts = packed_starts(psi);
    apply_patch(&starts, p, side);
    psi->starts.count = 0;
    for (size_t at = 0; at < starts.length; at += 32) {
        gw_numbers_push(&psi->starts, (uint32_t)gw_bits_word_at(&starts, at));
    }
    gw_bits_clear(&starts);
}

static size_t bytes_of(const gw_change *change)
{
    size_t bytes = sizeof *change;
    for (size_t part = 0; part < PARTS; part++) {
        bytes += change->patches[part].count * (sizeof(uint32_t) + sizeof(uint64_t));
    }
    return bytes;
}

static void forget(gw_history *history, size_t index)
{
    gw_change *const change = &history->changes[index];
    history->bytes -= bytes_of(change);
    for (size_t part = 0; part < PARTS; part++) {
        gw_free(change->patches[part].places);
        gw_free(change->patches[part].words);
    }
}

/* Frees an eighth of the budget at once, so that entries are seldom moved. */
static void keep_to_budget(gw_history *history)
{
    if (history->bytes <= GW_HISTORY_BUDGET) {
        return;
    }
    size_t dropped = 0;
    while (history->bytes > GW_HISTORY_BUDGET / 8 * 7 && dropped + 1 < history->count) {
        forget(history, dropped++);
    }
    history->count -= dropped;
    memmove(history->changes, history->changes + dropped, history->count * sizeof(gw_change));
}

void gw_history_record(gw_history *history, const gw_state *before, const gw_state *after)
{
    const gw_change change = {
        .routes = {before->route, after->route},
        .patches = {[ARCS] = make_patch(&before->arcs, &after->arcs),
                    [GIVEN] = make_patch(&before->given, &after->given),
                    [PSI] = make_patch(&before->psi.cover.switches, &after->psi.cover.switches),
                    [COVER] = make_patch(&before->cover.switches, &after->cover.switches),
                    [STARTS] = make_starts_patch(&before->psi, &after->psi),
                    [KEPT] = make_patch(&before->kept.cover.switches, &after->kept.cover.switches),
                    [KEPT_STARTS] = make_starts_patch(&before->kept, &after->kept)}};

    while (history->count > history->done) {
        forget(history, --history->count);
    }
    history->changes =
        gw_reserve(history->changes, &history->capacity, history->count + 1, sizeof change);
    history->changes[history->count++] = change;
    history->bytes += bytes_of(&change);
    keep_to_budget(history);
    history->done = history->count;
}

static void apply_change(gw_state *state, const gw_change *change, size_t side)
{
    state->route = change->routes[side];
    apply_patch(&state->arcs, &change->patches[ARCS], side);
    apply_patch(&state->given, &change->patches[GIVEN], side);
    apply_patch(&state->psi.cover.switches, &change->patches[PSI], side);
    apply_patch(&state->cover.switches, &change->patches[COVER], side);
    apply_starts_patch(&state->psi, &change->patches[STARTS], side);
    apply_patch(&state->kept.cover.switches, &change->patches[KEPT], side);
    apply_starts_patch(&state->kept, &change->patches[KEPT_STARTS], side);
    state->psi.cover.order = state->cover.order = state->kept.cover.order = state->route.order;
}

bool gw_history_earlier(gw_state *state, const gw_history *history)
{
    if (history->done > 0) {
        apply_change(state, &history->changes[history->done - 1], BEFORE);
    }
    return history->done > 0;
}

bool gw_history_later(gw_state *state, const gw_history *history)
{
    if (history->done < history->count) {
        apply_change(state, &history->changes[history->done], AFTER);
    }
    return history->done < history->count;
}

void gw_history_clear(gw_history *history)
{
    for (size_t i = 0; i < history->count; i++) {
        forget(history, i);
    }
    gw_free(history->changes);
    *history = (gw_history){0};
}
