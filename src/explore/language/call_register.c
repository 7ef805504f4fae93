#include "gammawalk/explore/language/call_register.h"

#include "expect.h"
#include "gammawalk/explore/language/call_values.h"
#include "gammawalk/text/write_register.h"

#include <string.h>

enum { LONGEST_TO_TRY_AGAIN = 400 };

/* Whether the first or last of several arguments is bits, as after --state 1 0 1. */
static bool has_stray_bits(const gw_call *call)
{
    char *const *const words = call->words.items;
    const size_t count = call->words.count;
    return count > 1 && (strspn(words[0], "01,") == strlen(words[0]) ||
                         strspn(words[count - 1], "01,]") == strlen(words[count - 1]));
}

/* Adds the remedies for a rule that cannot be read, or that the state does not fit. --expect is
 * offered only if it would have a reading to try. */
static void advise(gw_call *call, const gw_input *in, const gw_typed_state *state)
{
    gw_rule_readings rules = {0};
    if (in->source.length <= LONGEST_TO_TRY_AGAIN) {
        gw_rule_readings_list(&rules, in, state);
    }
    if (rules.count > 0) {
        gw_put(&call->understood,
               "Your source may number the cells in another way, or leave out a leading 1: add "
               "--expect with the first bits of its output, and every such reading is tried.\n");
    }
    if (state->bits.length > 0 && has_stray_bits(call)) {
        gw_put(&call->understood, "--state takes one word: put quotes round bits with spaces.\n");
    }
    gw_rule_readings_clear(&rules);
}

static bool refuse_state(gw_call *call, const gw_typed_register *typed, size_t bits)
{
    gw_buffer rule = {0};
    gw_write_recurrence(&rule, &typed->reg, GW_ECHO_WIDTH);
    gw_error_set(
        call->error, GW_REFUSED,
        "the rule and the state do not agree: the rule was read as %s, which has %u "
        "stage%s, but --state has %zu bit%s. Give a bit for each stage, or 0x before a number "
        "in hexadecimal",
        rule.data, typed->rule.stages, typed->rule.stages == 1 ? "" : "s", bits,
        bits == 1 ? "" : "s");
    gw_buffer_clear(&rule);
    return false;
}

/* The rule as its options name it, started from the state. */
static bool take_as_given(gw_call *call, gw_typed_register *out, gw_input *in,
                          const gw_typed_state *state)
{
    const gw_register_style style = out->reg.style;
    gw_bits cells = {0};
    bool ok = gw_input_rule(in, call, &out->rule);
    if (ok) {
        gw_bits_zeros(&cells, out->rule.stages);
        gw_register_from_rule(&out->reg, &out->rule, &cells);
        ok = gw_typed_state_fit(&cells, state, out->rule.stages) ||
             refuse_state(call, out, cells.length);
    }
    if (!ok) {
        advise(call, in, state);
    } else if (style.galois && !gw_rule_is_linear(&out->rule)) {
        ok = GW_REFUSE(call->error,
                       "only a linear rule has a Galois form, and this one has a product "
                       "or the constant 1; leave --galois out");
    } else {
        gw_register_load(&out->reg, style, &cells);
        out->bare_polynomial =
            in->form == GW_RULE_AS_WRITTEN && in->notation == GW_WRITTEN_AS_TERMS;
    }
    gw_bits_clear(&cells);
    return ok;
}

/* A text with no reading at all is refused as it would be without --expect. */
static bool take_as_expected(gw_call *call, gw_typed_register *out, gw_input *in,
                             const gw_typed_state *state, const gw_bits *expected)
{
    gw_rule_readings rules = {0};
    gw_rule_readings_list(&rules, in, state);
    gw_rule_readings stateless = {0};
    if (rules.count == 0) {
        gw_rule_readings_list(&stateless, in, &(gw_typed_state){0});
    }
    if (stateless.count > 0) {
        gw_putf(&call->understood,
                "No reading has as many stages as --state has bits, which is %zu; put 0x before a "
                "number in hexadecimal, or leave --state out.\n",
                state->bits.length);
    }
    const bool ok = (rules.count + stateless.count > 0 || gw_input_rule(in, call, &out->rule)) &&
                    gw_find_expected(call, out, &rules, state, expected);
    gw_rule_readings_clear(&stateless);
    gw_rule_readings_clear(&rules);
    return ok;
}

bool gw_call_register(gw_call *call, gw_typed_register *out)
{
    gw_input in;
    gw_typed_state state = {0};
    gw_typed_state expected = {0};
    uint64_t skip = 0;
    bool ok = gw_input_open_rule(&in, call, 0) &&
              gw_call_count(call, &skip, "--skip", 0, GW_BITS_MAX) &&
              gw_call_typed_bits(call, &state, "--state", false) &&
              gw_call_typed_bits(call, &expected, "--expect", true);
    if (in.how.lsb_first && expected.bits.length == 0) {
        gw_put(&call->report->warnings, "--lsb-first has no effect on a rule or a state; "
                                        "--output-right turns a state round.\n");
    }
    out->skip = (size_t)skip;
    out->hex = state.hex;
    out->expected = expected.bits.length;
    out->reg.style =
        (gw_register_style){.galois = gw_call_option(call, "--galois") != NULL,
                            .output_right = gw_call_option(call, "--output-right") != NULL};
    ok = ok && (out->expected > 0 ? take_as_expected(call, out, &in, &state, &expected.bits)
                                  : take_as_given(call, out, &in, &state));
    gw_bits_clear(&state.bits);
    gw_bits_clear(&expected.bits);
    return gw_input_close(&in, call, ok);
}
