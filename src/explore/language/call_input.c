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
                      .job = call->job,
                      .column = gw_call_option(call, "--column"),
                      .prefix = gw_call_option(call, "--prefix") != NULL,
                      .lsb_first = gw_call_option(call, "--lsb-first") != NULL,
                      .signs = gw_call_option(call, "--signs") != NULL};
    if (gw_call_option(call, "--ascending") != NULL) {
        how.direction = GW_ASCENDING;
    } else if (gw_call_option(call, "--descending") != NULL) {
        how.direction = GW_DESCENDING;
    }
    return how;
}

void gw_call_caution(gw_call *call, const char *sentences)
{
    gw_report *const report = call->report;
    if (*sentences == '\0') {
        return;
    }
    gw_put(&call->cautions, sentences);
    if (gw_report_wants_state(report)) {
        gw_report_line(report, "%s", sentences);
        return;
    }
    const char *const notes = gw_buffer_text(&report->warnings);
    const size_t earlier =
        GW_MIN(call->cautions.length - strlen(sentences), report->warnings.length);
    gw_buffer all = {0};
    gw_putf(&all, "%s%s", gw_buffer_text(&call->cautions), notes + earlier);
    gw_buffer_clear(&report->warnings);
    report->warnings = all;
}

/* The input of a command while it is being read. */
typedef struct {
    gw_source source;
    gw_reading how;
    gw_buffer cautions;
} input;

static bool open_input(input *in, gw_call *call, size_t first)
{
    static const char *const directions[] = {"--ascending", "--descending"};
    size_t chosen = 0;
    *in = (input){.how = gw_call_reading(call)};
    in->how.cautions = &in->cautions;
    return gw_call_one_option(call, &chosen, directions, GW_COUNT(directions)) &&
           gw_call_source(call, &in->source, first);
}

/* Returns `ok`. */
static bool close_input(input *in, gw_call *call, bool ok)
{
    gw_call_caution(call, gw_buffer_text(&in->cautions));
    gw_source_clear(&in->source);
    gw_buffer_clear(&in->cautions);
    return ok;
}

bool gw_call_sequence(gw_call *call, gw_bits *out, size_t first)
{
    input in;
    const bool ok =
        open_input(&in, call, first) && gw_read_bits(out, &in.source, &in.how, call->error);
    return close_input(&in, call, ok);
}

bool gw_call_vertices(gw_call *call, gw_vertices *out, size_t first)
{
    input in;
    const bool ok =
        open_input(&in, call, first) && gw_read_vertices(out, &in.source, &in.how, call->error);
    return close_input(&in, call, ok);
}

/* Keeps the polynomial for a refusal to show, unless a note shows it already. */
static void remember(gw_call *call, const char *what, const gw_poly *p)
{
    gw_buffer terms = {0};
    gw_write_poly_within(&terms, p, ECHO_WIDTH);
    if (p->length <= 2 || strstr(gw_buffer_text(&call->report->warnings), terms.data) == NULL) {
        gw_putf(&call->understood, "The %s was read as %s.\n", what, terms.data);
    }
    gw_buffer_clear(&terms);
}

bool gw_call_poly(gw_call *call, gw_poly *out, size_t first)
{
    input in;
    const bool ok =
        open_input(&in, call, first) && gw_read_poly(out, &in.source, &in.how, call->error);
    if (ok) {
        remember(call, "polynomial", out);
    }
    return close_input(&in, call, ok);
}

static bool choose_form(gw_call *call, gw_rule_form *form)
{
    static const char *const options[] = {"--taps", "--octal", "--koopman"};
    static const gw_rule_form forms[] = {GW_RULE_TAPS, GW_RULE_OCTAL, GW_RULE_KOOPMAN,
                                         GW_RULE_AS_WRITTEN};
    size_t chosen = 0;
    const bool ok = gw_call_one_option(call, &chosen, options, GW_COUNT(options));
    *form = forms[chosen];
    return ok;
}

/* Whether a short text is a register in this form too, and one that somebody might mean. */
static bool reads_as(gw_rule *rule, const input *in, gw_rule_form form)
{
    const gw_reading quietly = {.order = in->how.order, .direction = in->how.direction};
    return in->source.length <= LONGEST_TO_TRY_AGAIN &&
           gw_read_rule(rule, &in->source, form, &quietly, NULL) && rule->stages >= GW_ORDER_MIN &&
           rule->terms.count > 1 && !gw_rule_is_singular(rule);
}

/* Names each other option under which the text is a register, and the one that it would be. A
 * polynomial is left out: as taps it is only the reciprocal, which fares no better. */
static void put_other_forms(gw_buffer *out, const input *in, gw_rule_form tried)
{
    static const char *const ways[] = {[GW_RULE_TAPS] = "As taps or delays (--taps)",
                                       [GW_RULE_OCTAL] = "As octal (--octal)",
                                       [GW_RULE_KOOPMAN] = "In Koopman's notation (--koopman)"};
    const char *const text = in->source.text;
    const bool polynomial = strchr(text, '^') != NULL && strchr(text, '-') == NULL;
    gw_rule rule = {0};
    gw_poly p = {0};
    for (gw_rule_form form = GW_RULE_TAPS; form <= GW_RULE_KOOPMAN && !polynomial; form++) {
        if (form != tried && reads_as(&rule, in, form)) {
            gw_rule_poly(&p, &rule);
            gw_putf(out, "%s it is the register of ", ways[form]);
            gw_write_poly_within(out, &p, ECHO_WIDTH);
            gw_put(out, ".\n");
        }
    }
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

/* Whether the first or last of several arguments is bits, as after --state 1 0 1. */
static bool has_stray_bits(const gw_call *call, size_t first)
{
    char *const *const words = call->words.items;
    const size_t count = call->words.count;
    return count > first + 1 && (strspn(words[first], "01,") == strlen(words[first]) ||
                                 strspn(words[count - 1], "01,]") == strlen(words[count - 1]));
}

bool gw_call_rule(gw_call *call, gw_rule *out, size_t first)
{
    input in;
    gw_rule_form form = GW_RULE_AS_WRITTEN;
    if (!open_input(&in, call, first) || !choose_form(call, &form)) {
        return close_input(&in, call, false);
    }
    const bool ok = gw_read_rule(out, &in.source, form, &in.how, call->error);
    if (!ok) {
        put_other_forms(&call->understood, &in, form);
        if (gw_call_option(call, "--state") != NULL && has_stray_bits(call, first)) {
            gw_put(&call->understood,
                   "--state takes one word: put quotes round bits with spaces.\n");
        }
    } else if (gw_rule_is_singular(out)) {
        gw_buffer others = {0};
        put_other_forms(&others, &in, form);
        if (others.length > 0) {
            gw_putf(&in.cautions,
                    "Read like this the rule is singular, so another notation may be meant.\n%s",
                    others.data);
        }
        gw_buffer_clear(&others);
    }
    note_idle_seed(call);
    return close_input(&in, call, ok);
}

bool gw_call_lfsr(gw_call *call, gw_poly *out, size_t first)
{
    input in;
    gw_rule_form form = GW_RULE_AS_WRITTEN;
    if (!open_input(&in, call, first) || !choose_form(call, &form)) {
        return close_input(&in, call, false);
    }
    gw_rule rule = {0};
    const bool ok = form == GW_RULE_AS_WRITTEN
                        ? gw_read_poly(out, &in.source, &in.how, call->error)
                        : gw_read_rule(&rule, &in.source, form, &in.how, call->error);
    if (ok && form != GW_RULE_AS_WRITTEN) {
        gw_rule_poly(out, &rule);
    }
    if (ok) {
        remember(call, "characteristic polynomial", out);
    } else if (reads_as(&rule, &in, GW_RULE_AS_WRITTEN) &&
               strstr(call->error->text, "'register'") == NULL) {
        gw_put(&call->understood, "The command 'register' reads it as it stands.\n");
    }
    put_other_forms(&call->understood, &in, form);
    note_idle_seed(call);
    gw_rule_clear(&rule);
    return close_input(&in, call, ok);
}
