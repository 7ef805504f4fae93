#include "expect.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/text/write_register.h"

/* Registers that agree for this many bits past the expected ones count as making the same sequence.
 * For linear ones that is certain. */
enum { FURTHER_BITS = 1024 };

/* With fewer bits than this beyond a state that was taken from them, a rule may fit by chance. */
enum { SURE_BITS = 8 };

typedef struct {
    gw_call *call;
    gw_typed_register *out;
    const gw_typed_state *state;
    const gw_bits *bits;
    bool finds_state; /* none was given, so it is taken from the bits */
    size_t own_skip;  /* the user's */

    gw_bits sequence; /* that the first reading to fit makes */
    size_t parting;   /* the number of bits that tell it from all others; 0 if they never differ */
} search;

/* A line that gives the bits, and that a shell passes on as it is. */
static void put_command(gw_buffer *out, const gw_register *r, size_t skip, size_t length)
{
    const size_t cells = gw_register_cells(r);
    gw_bits state = {0};
    gw_put(out, "register '");
    if (gw_register_is_linear(r)) {
        gw_write_poly(out, &r->taps, GW_POLY_TERMS);
    } else {
        gw_putf(out, "f(x0, ..., x%zu) = ", cells - 1);
        gw_write_feedback(out, r, GW_WHOLE);
    }
    gw_register_state(&state, r, 0);
    gw_put(out, "' --state ");
    gw_write_bits(out, &state);
    gw_putf(out, "%s%s", r->style.galois ? " --galois" : "",
            r->style.output_right ? " --output-right" : "");
    if (skip > 0) {
        gw_putf(out, " --skip %zu", skip);
    }
    gw_putf(out, " --length %zu", length);
    gw_bits_clear(&state);
}

static void put_meaning(gw_buffer *out, const search *all, const gw_rule_reading *rule,
                        const gw_register *r, size_t skip)
{
    const size_t cells = gw_register_cells(r);
    const size_t extra = skip - all->own_skip;
    gw_putf(out, "%s%s, so ", rule->meaning, rule->xnor ? ", and the gates are XNOR" : "");
    gw_write_recurrence(out, r, GW_ECHO_WIDTH);
    gw_put(out,
           r->style.galois
               ? ". The register is in Galois form, with the XOR gates between the cells. "
               : ". The register is in Fibonacci form, where the tapped cells make the new bit. ");
    gw_put(out, all->finds_state        ? "No state was given, so it is taken from the first bits."
                : r->style.output_right ? "The right end of the state goes out first."
                                        : "The left end of the state goes out first.");
    if (extra == cells) {
        gw_putf(out, " The state does not count as output, so the first %zu bits are left out.",
                cells);
    } else if (extra == 1) {
        gw_put(out, " The output is read after each shift, so the first bit is left out.");
    } else if (extra > 0) {
        gw_put(out, " The output is read at the cell where the new bit enters.");
    }
}

static void push_text(gw_words *list, gw_buffer *text)
{
    gw_words_push(list, gw_buffer_text(text), text->length);
    gw_buffer_clear(text);
}

/* The number of bits in which two strings agree before they first differ, or one of them ends. */
static size_t agreement(const gw_bits *a, const gw_bits *b)
{
    size_t count = 0;
    while (count < GW_MIN(a->length, b->length) && gw_bits_get(a, count) == gw_bits_get(b, count)) {
        count++;
    }
    return count;
}

/* Lists a register that fits. The first is the result. `made` has its output, from the skip on. */
static void accept(search *all, const gw_rule_reading *rule, const gw_register *r, size_t skip,
                   gw_bits *made)
{
    gw_typed_register *const out = all->out;
    gw_buffer text = {0};
    put_command(&text, r, skip, all->bits->length);
    push_text(&out->commands, &text);
    put_meaning(&text, all, rule, r, skip);
    push_text(&out->meanings, &text);
    if (out->commands.count == 1) {
        out->rule.stages = rule->rule.stages;
        gw_terms_copy(&out->rule.terms, &rule->rule.terms);
        gw_register_copy(&out->reg, r);
        out->skip = skip;
        gw_bits_swap(&all->sequence, made);
        gw_put(&all->call->report->warnings, gw_buffer_text(&rule->notes));
    } else if (agreement(&all->sequence, made) < GW_MIN(all->sequence.length, made->length)) {
        all->parting = GW_MAX(all->parting, agreement(&all->sequence, made) + 1);
    }
}

/* Fails only when stopped. */
static bool try_register(search *all, const gw_rule_reading *rule, const gw_register *start,
                         size_t skip)
{
    gw_call *const call = all->call;
    gw_register r = {0};
    gw_register_copy(&r, start);
    const bool ok = gw_register_skip(&r, skip, call->job, call->error) &&
                    gw_register_run(&r, all->bits->length + FURTHER_BITS, call->job, call->error);
    if (ok && agreement(&r.bits, all->bits) == all->bits->length) {
        accept(all, rule, start, skip, &r.bits);
    }
    gw_register_clear(&r);
    return ok;
}

/* Tries a rule in one style. A state that reads the same both ways is tried in only one of them. */
static bool try_rule(search *all, const gw_rule_reading *rule, gw_register_style style, bool turned,
                     size_t extra)
{
    gw_register r = {0};
    gw_bits cells = {0};
    gw_bits reversed = {0};
    gw_typed_state_fit(&cells, all->state, rule->rule.stages);
    gw_bits_reverse(&reversed, &cells);
    gw_register_from_rule(&r, &rule->rule, &cells);
    gw_register_load(&r, style, &cells);
    if (all->finds_state) {
        gw_bits_copy(&r.bits, all->bits);
        gw_bits_resize(&r.bits, cells.length);
    }
    const bool ok = (turned && gw_bits_equal(&cells, &reversed)) ||
                    try_register(all, rule, &r, all->own_skip + extra);
    gw_register_clear(&r);
    gw_bits_clear(&cells);
    gw_bits_clear(&reversed);
    return ok;
}

/* Where a source may take its output, commonest first. */
typedef enum {
    WITH_STATE,
    AFTER_STATE,
    AFTER_ONE_SHIFT,
    AT_INPUT_CELL,
    OUTPUT_POINTS
} output_point;

/* The bits that are left out for an output point. False if it is not a new one for this register.
 */
static bool extra_skip(size_t *extra, output_point point, size_t stages, bool galois)
{
    const size_t skips[] = {
        [AFTER_STATE] = stages, [AFTER_ONE_SHIFT] = 1, [AT_INPUT_CELL] = stages - 1};
    *extra = skips[point];
    return point == WITH_STATE || point == AFTER_STATE ||
           (point == AFTER_ONE_SHIFT && stages > 1) ||
           (point == AT_INPUT_CELL && stages > 2 && !galois);
}

/* The readings go from the user's own to the furthest from it. */
static bool try_all(search *all, const gw_rule_readings *rules, gw_register_style own)
{
    const uint32_t ways = all->finds_state ? 1 : 2 * OUTPUT_POINTS;
    for (uint32_t way = 0; way < ways; way++) {
        const bool galois = own.galois != (way % 2 == 1);
        for (size_t i = 0; i < rules->count; i++) {
            const gw_rule *const rule = &rules->items[i].rule;
            size_t extra = 0;
            /* Any rule makes bits that only fill its state, so then the far-fetched are left out.
             */
            const bool untested = (rules->items[i].xnor || (all->finds_state && i >= 2)) &&
                                  rule->stages >= all->bits->length;
            if (untested || (galois && !gw_rule_is_linear(rule)) ||
                !extra_skip(&extra, way / 2, rule->stages, galois)) {
                continue;
            }
            if (!try_rule(all, &rules->items[i], (gw_register_style){galois, own.output_right},
                          false, extra) ||
                (!all->finds_state &&
                 !try_rule(all, &rules->items[i], (gw_register_style){galois, !own.output_right},
                           true, extra))) {
                return false;
            }
        }
    }
    return true;
}

static bool refuse_all(const search *all, const gw_rule_readings *rules)
{
    gw_call *const call = all->call;
    const size_t length = all->bits->length;
    gw_poly p = {0};
    gw_register r = {0};
    gw_buffer shortest = {0};
    if (!gw_berlekamp_massey(&p, NULL, all->bits, call->job, call->error)) {
        gw_bits_clear(&p);
        return false;
    }
    const size_t span = p.length - 1;
    gw_putf(&shortest, "has %zu stage%s, and the characteristic polynomial ", span,
            span == 1 ? "" : "s");
    gw_write_poly_within(&shortest, &p, GW_ECHO_WIDTH);
    gw_put(&shortest, 2 * span > length ? ", though others as short fit too" : "");
    bool known = false;
    for (size_t i = 0; i < rules->count; i++) {
        gw_rule_poly(&r.taps, &rules->items[i].rule);
        known |= gw_rule_is_linear(&rules->items[i].rule) && gw_bits_equal(&r.taps, &p);
    }
    gw_put(&shortest, known ? ". That is a reading of your rule, so only the state differs" : "");
    if (span >= 1 && span <= GW_RULE_STAGES_MAX && shortest.length + 8 * gw_bits_weight(&p) < 300) {
        gw_register_from_poly(&r, &p, all->bits);
        gw_put(&shortest, ". Run it with: ");
        put_command(&shortest, &r, 0, length);
    } else {
        gw_put(&shortest, ". 'register --prefix BITS' runs it");
    }
    gw_error_set(
        call->error, GW_REFUSED,
        "no reading of the rule%s begins with these %zu bits. The shortest linear register "
        "that does %s",
        all->finds_state ? "" : " and the state", length, shortest.data);
    gw_bits_clear(&p);
    gw_register_clear(&r);
    gw_buffer_clear(&shortest);
    return false;
}

/* The reading comes before the report, and so does any doubt about it. */
static void announce(const search *all)
{
    const gw_typed_register *const out = all->out;
    const size_t length = all->bits->length;
    const size_t sure = out->rule.stages + GW_MIN(out->rule.stages, SURE_BITS);
    gw_buffer text = {0};
    if (all->parting > 0) {
        gw_putf(&text,
                "The bits of --expect are too few to tell the readings apart: %zu fit, and they "
                "differ later on. Give at least %zu bits. This is the first of them.\n",
                out->commands.count, all->parting);
    } else if (all->finds_state && length < sure) {
        gw_putf(
            &text,
            "The bits of --expect are too few to be sure of the reading, since the first %u only "
            "fill the state. Give at least %zu bits, or give --state.\n",
            out->rule.stages, sure);
    }
    gw_putf(&text, "This reading of the rule gives the expected bits. %s\n",
            out->meanings.items[0]);
    gw_call_caution(all->call, text.data);
    gw_buffer_clear(&text);
}

bool gw_find_expected(gw_call *call, gw_typed_register *out, const gw_rule_readings *rules,
                      const gw_typed_state *state, const gw_bits *bits)
{
    search all = {.call = call,
                  .out = out,
                  .state = state,
                  .bits = bits,
                  .finds_state = state->bits.length == 0 && out->skip == 0,
                  .own_skip = out->skip};
    const bool ok = try_all(&all, rules, out->reg.style) &&
                    (out->commands.count > 0 || refuse_all(&all, rules));
    if (ok) {
        announce(&all);
    }
    gw_bits_clear(&all.sequence);
    return ok;
}
