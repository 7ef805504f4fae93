#include "gammawalk/text/write_register.h"

#include "gammawalk/text/write.h"

#include <string.h>

typedef enum { AS_NAMES, AS_VALUES, AS_PLACES } spelling;

typedef struct {
    gw_buffer *out;
    const gw_register *r;
    spelling how;
    size_t ticks;
    size_t room; /* the columns left */
    size_t terms;
    bool cut;
    gw_buffer term;
} sum;

static void put_place(gw_buffer *out, size_t cell)
{
    gw_putf(out, cell == 0 ? "s[i]" : "s[i+%zu]", cell);
}

static void add_factor(sum *s, size_t cell)
{
    gw_put(&s->term, s->term.length > 0 ? "*" : "");
    if (s->how == AS_PLACES) {
        put_place(&s->term, cell);
    } else if (s->how == AS_VALUES) {
        gw_put_number(&s->term, gw_bits_get(&s->r->bits, s->ticks + cell));
    } else {
        gw_put_char(&s->term, 'x');
        gw_put_number(&s->term, cell);
    }
}

/* Writes the factors added so far as a term, or the gap if there is no room for both. */
static void end_term(sum *s, bool is_last)
{
    const char *const plus = s->terms++ > 0 ? " + " : "";
    const char *const term = s->term.length > 0 ? gw_buffer_text(&s->term) : "1";
    const size_t columns = strlen(plus) + strlen(term);
    s->cut = columns + (is_last ? 0 : strlen(" + " GW_GAP)) > s->room;
    s->room -= s->cut ? 0 : columns;
    gw_put(s->out, plus);
    gw_put(s->out, s->cut ? GW_GAP : term);
    gw_buffer_reset(&s->term);
}

/* A recurrence begins with the latest bit, as a polynomial does with its highest power. */
static bool write_sum(sum *s)
{
    const size_t cells = gw_register_cells(s->r);
    const gw_terms *const others = &s->r->others;
    const size_t count = gw_bits_weight(&s->r->taps) - 1 + others->count;
    gw_put(s->out, count == 0 ? "0" : "");
    for (size_t i = 0; i < cells && !s->cut; i++) {
        const size_t cell = s->how == AS_PLACES ? cells - 1 - i : i;
        if (gw_bits_get(&s->r->taps, cell)) {
            add_factor(s, cell);
            end_term(s, s->terms + 1 == count);
        }
    }
    for (size_t i = 0; i < others->count && !s->cut && s->out->failure == 0; i++) {
        for (uint64_t factors = others->items[i]; factors != 0; factors &= factors - 1) {
            add_factor(s, (size_t)__builtin_ctzll(factors));
        }
        end_term(s, s->terms + 1 == count);
    }
    gw_buffer_clear(&s->term);
    return !s->cut;
}

bool gw_write_feedback(gw_buffer *out, const gw_register *r, size_t width)
{
    return write_sum(&(sum){.out = out, .r = r, .how = AS_NAMES, .room = width});
}

bool gw_write_feedback_sum(gw_buffer *out, const gw_register *r, size_t ticks, size_t width)
{
    return write_sum(&(sum){.out = out, .r = r, .how = AS_VALUES, .ticks = ticks, .room = width});
}

bool gw_write_recurrence(gw_buffer *out, const gw_register *r, size_t width)
{
    put_place(out, gw_register_cells(r));
    gw_put(out, " = ");
    return write_sum(&(sum){.out = out, .r = r, .how = AS_PLACES, .room = width});
}
