/* Reading a command's input as a feedback rule, and naming the other notations that it could be in.
 */
#include "call_input.h"

#include "gammawalk/core/base/memory.h"

#include <inttypes.h>
#include <string.h>

enum { LONGEST_TO_TRY_AGAIN = 200 };

/* Whether a short text is a register in this form too, and one that somebody might mean. */
static bool reads_as(gw_rule *rule, gw_input *in, gw_rule_form form)
{
    const gw_reading quietly = {
        .order = in->how.order, .direction = in->how.direction, .notation = &in->notation};
    return in->source.length <= LONGEST_TO_TRY_AGAIN &&
           gw_read_rule(rule, &in->source, form, &quietly, NULL) && rule->stages >= GW_ORDER_MIN &&
           rule->terms.count > 1 && !gw_rule_is_singular(rule);
}

/* Names each other option under which the text is a register, and the one that it would be. A
 * polynomial is left out: as taps it is only the reciprocal, which fares no better. */
static void put_other_forms(gw_buffer *out, gw_input *in)
{
    static const char *const ways[] = {[GW_RULE_TAPS] = "As taps or delays (--taps)",
                                       [GW_RULE_OCTAL] = "As octal (--octal)",
                                       [GW_RULE_KOOPMAN] = "In Koopman's notation (--koopman)"};
    const char *const text = in->source.text;
    const gw_notation notation = in->notation;
    const bool polynomial = strchr(text, '^') != NULL && strchr(text, '-') == NULL;
    gw_rule rule = {0};
    gw_poly p = {0};
    for (gw_rule_form form = GW_RULE_TAPS; form <= GW_RULE_KOOPMAN && !polynomial; form++) {
        if (form != in->form && reads_as(&rule, in, form)) {
            gw_rule_poly(&p, &rule);
            gw_putf(out, "%s it is the register of ", ways[form]);
            gw_write_poly_within(out, &p, GW_ECHO_WIDTH);
            gw_put(out, ".\n");
        }
    }
    in->notation = notation;
    gw_rule_clear(&rule);
    gw_bits_clear(&p);
}

void gw_put_idle_seed(gw_buffer *out, uint64_t seed)
{
    gw_putf(out,
            "--seed %" PRIu64 " has no effect here, since it only fixes random choices. To start a "
            "register from a state, write 'register RULE --state BITS'.\n",
            seed);
}

static void note_idle_seed(gw_call *call)
{
    const gw_options *const options = &call->report->output.options;
    if (options->has_seed) {
        gw_put_idle_seed(&call->report->warnings, options->seed);
    }
    call->chance.idle = !options->has_seed;
}

bool gw_input_open_rule(gw_input *in, gw_call *call, size_t first)
{
    static const char *const options[] = {"--taps", "--octal", "--koopman"};
    static const gw_rule_form forms[] = {GW_RULE_TAPS, GW_RULE_OCTAL, GW_RULE_KOOPMAN,
                                         GW_RULE_AS_WRITTEN};
    size_t chosen = 0;
    const bool ok = gw_input_open(in, call, first) &&
                    gw_call_one_option(call, &chosen, options, GW_COUNT(options));
    in->form = forms[chosen];
    note_idle_seed(call);
    return ok;
}

bool gw_input_rule(gw_input *in, gw_call *call, gw_rule *out)
{
    const bool ok = gw_read_rule(out, &in->source, in->form, &in->how, call->error);
    if (!ok) {
        put_other_forms(&call->understood, in);
    } else if (gw_rule_is_singular(out)) {
        gw_buffer others = {0};
        put_other_forms(&others, in);
        if (others.length > 0) {
            gw_putf(&in->cautions,
                    "Read like this the rule is singular, so another notation may be meant.\n%s",
                    others.data);
        }
        gw_buffer_clear(&others);
    }
    return ok;
}

bool gw_call_lfsr(gw_call *call, gw_poly *out, size_t first)
{
    gw_input in;
    if (!gw_input_open_rule(&in, call, first)) {
        return gw_input_close(&in, call, false);
    }
    gw_rule rule = {0};
    const bool ok = in.form == GW_RULE_AS_WRITTEN
                        ? gw_read_poly(out, &in.source, &in.how, call->error)
                        : gw_read_rule(&rule, &in.source, in.form, &in.how, call->error);
    if (ok && in.form != GW_RULE_AS_WRITTEN) {
        gw_rule_poly(out, &rule);
    }
    if (ok && (in.notation != GW_WRITTEN_AS_CODE || in.form == GW_RULE_KOOPMAN)) {
        gw_call_remember(call, "characteristic polynomial", out);
    }
    /* Of a formula in bits, the reader of polynomials says this itself. */
    if (!ok && reads_as(&rule, &in, GW_RULE_AS_WRITTEN) &&
        (in.notation == GW_WRITTEN_AS_INDICES || in.form != GW_RULE_AS_WRITTEN)) {
        gw_put(&call->understood, "The command 'register' reads it as it stands.\n");
    }
    put_other_forms(&call->understood, &in);
    gw_rule_clear(&rule);
    return gw_input_close(&in, call, ok);
}
