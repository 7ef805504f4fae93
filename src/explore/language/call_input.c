/* Reading a command's input, and remembering how it was understood. */
#include "gammawalk/explore/language/call.h"

#include "gammawalk/core/base/memory.h"

#include <inttypes.h>
#include <string.h>

enum { ECHO_WIDTH = 60, LONGEST_TO_TRY_AGAIN = 200 };

bool gw_call_source(gw_call *call, gw_source *out, size_t first)
{
    const char *const file = gw_call_option(call, "--file");
    if (!gw_call_expect(call, first + (file == NULL), file == NULL ? SIZE_MAX : first)) {
        return false;
    }
    if (file == NULL) {
        gw_buffer text = {0};
        gw_words_join(&text, &call->words, first);
        gw_source_from_text(out, gw_buffer_text(&text));
        gw_buffer_clear(&text);
        return true;
    }
    char *const path = gw_call_input_path(call, file);
    const bool ok = path != NULL && gw_source_from_file(out, path, call->job, call->error);
    gw_free(path);
    return ok;
}

gw_reading gw_call_reading(gw_call *call)
{
    gw_reading how = {.order = gw_call_order(call),
                      .direction = GW_DIRECTION_UNKNOWN,
                      .notes = &call->report->warnings,
                      .job = call->job};
    if (gw_call_option(call, "--ascending") != NULL) {
        how.direction = GW_ASCENDING;
    } else if (gw_call_option(call, "--descending") != NULL) {
        how.direction = GW_DESCENDING;
    }
    return how;
}

static bool check_direction(gw_call *call)
{
    static const char *const directions[] = {"--ascending", "--descending"};
    size_t chosen = 0;
    return gw_call_one_option(call, &chosen, directions, GW_COUNT(directions));
}

static void set_understood(gw_call *call, const char *what, const gw_poly *p, const char *advice)
{
    gw_buffer terms = {0};
    gw_write_poly_within(&terms, p, ECHO_WIDTH);
    const bool told =
        strstr(gw_buffer_text(&call->report->warnings), gw_buffer_text(&terms)) != NULL &&
        p->length > 2;
    if (told) {
        snprintf(call->understood, sizeof call->understood, "%s", advice);
    } else {
        snprintf(call->understood, sizeof call->understood, "The %s was read as %s.\n%s", what,
                 gw_buffer_text(&terms), advice);
    }
    gw_buffer_clear(&terms);
}

bool gw_call_poly(gw_call *call, gw_poly *out, size_t first)
{
    gw_source source = {0};
    const gw_reading how = gw_call_reading(call);
    const bool ok = check_direction(call) && gw_call_source(call, &source, first) &&
                    gw_read_poly(out, &source, &how, call->error);
    if (ok) {
        set_understood(call, "polynomial", out, "");
    }
    gw_source_clear(&source);
    return ok;
}

static bool choose_form(gw_call *call, gw_rule_form *form)
{
    static const char *const options[] = {"--taps", "--octal", "--koopman"};
    static const gw_rule_form forms[] = {GW_RULE_TAPS, GW_RULE_OCTAL, GW_RULE_KOOPMAN,
                                         GW_RULE_AS_WRITTEN};
    size_t chosen = 0;
    const bool ok = gw_call_one_option(call, &chosen, options, GW_COUNT(options));
    *form = forms[chosen];
    return ok && check_direction(call);
}

/* Names each option under which the same text is a register too, and the one that it would be. */
static void put_other_forms(gw_buffer *out, gw_call *call, const gw_source *source,
                            gw_rule_form tried)
{
    static const char *const ways[] = {[GW_RULE_TAPS] = "As taps or delays (--taps)",
                                       [GW_RULE_OCTAL] = "As octal (--octal)",
                                       [GW_RULE_KOOPMAN] = "As Koopman writes it (--koopman)"};
    gw_reading how = gw_call_reading(call);
    gw_rule rule = {0};
    gw_poly p = {0};
    how.notes = NULL;
    const bool short_text = source->length <= LONGEST_TO_TRY_AGAIN;
    for (gw_rule_form form = GW_RULE_TAPS; form <= GW_RULE_KOOPMAN && short_text; form++) {
        if (form != tried && gw_read_rule(&rule, source, form, &how, NULL) &&
            rule.stages >= GW_ORDER_MIN) {
            gw_rule_poly(&p, &rule);
            if (tried != GW_RULE_AS_WRITTEN || form != GW_RULE_TAPS ||
                strchr(source->text, '+') == NULL || strchr(source->text, '-') != NULL) {
                gw_putf(out, "%s it is the register of ", ways[form]);
                gw_write_poly_within(out, &p, ECHO_WIDTH);
                gw_put(out, ".\n");
            }
        }
    }
    gw_rule_clear(&rule);
    gw_bits_clear(&p);
}

/* Fills `rule`, or if that is NULL `p`. Only a polynomial may have any degree. */
static bool read_register(gw_call *call, gw_rule *rule, gw_poly *p, size_t first)
{
    gw_source source = {0};
    gw_rule linear = {0};
    gw_buffer others = {0};
    gw_rule_form form = GW_RULE_AS_WRITTEN;
    const gw_reading how = gw_call_reading(call);
    bool ok = choose_form(call, &form) && gw_call_source(call, &source, first);
    if (ok) {
        put_other_forms(&others, call, &source, form);
        snprintf(call->understood, sizeof call->understood, "%s", gw_buffer_text(&others));
    }
    if (ok && rule == NULL && form == GW_RULE_AS_WRITTEN) {
        ok = gw_read_poly(p, &source, &how, call->error);
    } else if (ok) {
        ok = gw_read_rule(rule != NULL ? rule : &linear, &source, form, &how, call->error);
    }
    if (ok && linear.stages > 0) {
        gw_rule_poly(p, &linear);
    }
    if (ok && rule == NULL) {
        set_understood(call, "characteristic polynomial", p, gw_buffer_text(&others));
    } else if (ok) {
        call->understood[0] = '\0';
    }
    if (ok && call->report->output.options.has_seed) {
        gw_putf(&call->report->warnings,
                "--seed %" PRIu64
                " has no effect here, since it only fixes random choices. To start a "
                "register from a state, write 'register RULE --state BITS'.\n",
                call->report->output.options.seed);
    }
    gw_source_clear(&source);
    gw_rule_clear(&linear);
    gw_buffer_clear(&others);
    return ok;
}

bool gw_call_rule(gw_call *call, gw_rule *out, size_t first)
{
    return read_register(call, out, NULL, first);
}

bool gw_call_lfsr(gw_call *call, gw_poly *out, size_t first)
{
    return read_register(call, NULL, out, first);
}

bool gw_call_vertices(gw_call *call, gw_vertices *out, size_t first)
{
    gw_source source = {0};
    const gw_reading how = gw_call_reading(call);
    const bool ok =
        gw_call_source(call, &source, first) && gw_read_vertices(out, &source, &how, call->error);
    gw_source_clear(&source);
    return ok;
}
