/* Running a typed register, or the shortest one for some bits. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/explore/language/call_values.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report_register.h"

#include <stdlib.h>
#include <strings.h>

enum { USUAL_LENGTH_MAX = 256 };

/* A hexadecimal number has no length of its own, so it is padded or trimmed on the left. */
static void fit_number(gw_bits *state, uint32_t stages)
{
    gw_bits reversed = {0};
    gw_bits_reverse(&reversed, state);
    if (gw_bits_find(&reversed, GW_MIN(stages, reversed.length), true) == reversed.length) {
        gw_bits_resize(&reversed, stages);
        gw_bits_reverse(state, &reversed);
    }
    gw_bits_clear(&reversed);
}

/* The digits of Verilog's 7'h5D or 7'b1, if its width is `stages`; or NULL. */
static const char *sized_digits(const char *word, uint32_t stages)
{
    char *mark = NULL;
    const bool sized = strtoul(word, &mark, 10) == stages && *mark == '\'';
    return sized && (mark[1] == 'h' || mark[1] == 'b') ? mark + 2 : NULL;
}

static bool read_state(gw_call *call, gw_bits *state, uint32_t stages)
{
    const char *const word = gw_call_option(call, "--state");
    if (word == NULL) {
        gw_bits_zeros(state, stages);
        gw_bits_set(state, stages - 1, true);
        return true;
    }
    gw_source source = {0};
    const gw_reading how = {.order = gw_call_order(call), .job = call->job};
    const char *const digits = sized_digits(word, stages);
    gw_buffer text = {0};
    gw_putf(&text, "%s%s", digits != NULL && digits[-1] == 'h' ? "0x" : "",
            digits != NULL ? digits : word);
    gw_source_from_text(&source, gw_buffer_text(&text));
    const bool ok = gw_read_bits(state, &source, &how, call->error);
    gw_buffer_clear(&text);
    gw_source_clear(&source);
    if (!ok) {
        gw_error_prefix(call->error, "--state takes the first %u bits: ", stages);
        return false;
    }
    if (digits != NULL || strncasecmp(word, "0x", 2) == 0) {
        fit_number(state, stages);
    }
    return state->length == stages ||
           GW_REFUSE(call->error,
                     "--state takes a bit for each of this register's %u stages, but has %zu; put "
                     "quotes round bits with spaces, and 0x before a number in hexadecimal",
                     stages, state->length);
}

/* Says why not, if the rule's cycles cannot be those of the session's Gamma_n. */
static bool can_load(gw_call *call, const gw_rule *rule, const gw_orbit *orbit)
{
    const uint32_t most = gw_session_greatest_order(call->session);
    gw_buffer *const why = &call->report->warnings;
    if (gw_rule_is_singular(rule)) {
        gw_put(why, "No cycle was loaded: the rule is singular. Some two states lead to the same "
                    "one, so not every state lies on a cycle. A rule avoids that by adding its "
                    "oldest bit, s[i], to terms without it.\n");
    } else if (gw_rule_moves_zero(rule)) {
        gw_putf(
            why,
            "No cycle was loaded: the constant 1 moves the zero state, so a cycle runs through "
            "it, and Gamma_n has no vertex for it.%s\n",
            rule->stages < 64 && orbit->period == UINT64_C(1) << rule->stages
                ? " One period is a de Bruijn sequence: 'sequence BITS' loads it, less one zero."
                : "");
    } else if (rule->stages < GW_ORDER_MIN || rule->stages > most) {
        gw_putf(why,
                "No cycle was loaded: it would lie in Gamma_%u, and n goes from %d to %u here.\n",
                rule->stages, GW_ORDER_MIN, most);
    } else {
        return true;
    }
    return false;
}

static bool load_cycles(gw_call *call, gw_register_found *found, const gw_rule *rule)
{
    gw_walk cycle = {0};
    gw_psi psi = {0};
    const bool maximal = found->orbit.maximal;
    const bool ok = gw_call_adopt_order(call, rule->stages, "this register") &&
                    (maximal ? gw_orbit_cycle(&cycle, rule, call->job, call->error)
                             : gw_orbit_psi(&psi, rule, call->job, call->error));
    if (ok && maximal) {
        gw_state_set_route(call->state, &cycle);
        gw_note_add(&call->report->note, "Its cycle is loaded as the route.");
    } else if (ok) {
        gw_state_set_psi(call->state, &psi);
        gw_note_add(&call->report->note, "Its %zu cycles are loaded as Psi, to be joined.",
                    psi.starts.count);
    }
    found->loaded = maximal ? GW_LOADED_ROUTE : GW_LOADED_PSI;
    gw_walk_clear(&cycle);
    gw_psi_clear(&psi);
    return ok;
}

static bool take_rule(gw_call *call, gw_running *running, gw_register_found *found)
{
    gw_rule rule = {0};
    gw_bits state = {0};
    bool ok =
        gw_call_rule(call, &rule, 0) && read_state(call, &state, rule.stages) &&
        gw_orbit_find(&found->orbit, &rule, gw_bits_word_at(&state, 0), call->job, call->error);
    if (ok) {
        running->kind = GW_RUNS_RULE;
        gw_register_from_rule(&running->reg, &rule, &state);
        if (gw_rule_degree(&rule) <= 1) {
            gw_orbit_minpoly(&found->minpoly, &rule, gw_bits_word_at(&state, 0));
        }
        ok = !can_load(call, &rule, &found->orbit) || load_cycles(call, found, &rule);
    }
    gw_rule_clear(&rule);
    gw_bits_clear(&state);
    return ok;
}

static bool fit_prefix(gw_call *call, gw_running *running, gw_poly *minpoly)
{
    gw_bits known = {0};
    uint64_t count = running->target.length;
    bool ok = gw_call_count(call, &count, "--known", 1, count);
    running->known = (size_t)count;
    gw_bits_slice(&known, &running->target, 0, ok ? running->known : 0);
    ok = ok && gw_berlekamp_massey(minpoly, NULL, &known, call->job, call->error);
    if (ok && 2 * (minpoly->length - 1) > known.length) {
        gw_putf(&call->report->warnings,
                "Others as short fit too: it takes %zu bits to fix a register of %zu cells.\n",
                2 * (minpoly->length - 1), minpoly->length - 1);
    }
    gw_bits_clear(&known);
    return ok;
}

/* The shortest linear register for some bits. It loads nothing: that is for `sequence`. */
static bool take_bits(gw_call *call, gw_running *running, gw_register_found *found)
{
    gw_poly *const p = &found->minpoly;
    if (!gw_call_sequence(call, &running->target, 0)) {
        return false;
    }
    running->known = running->target.length;
    if (running->kind == GW_RUNS_PREFIX
            ? !fit_prefix(call, running, p)
            : !gw_period_minpoly(p, &running->target, call->job, call->error)) {
        return false;
    }
    gw_register_from_poly(&running->reg, p, &running->target);
    if (gw_poly_degree(p) > 0 && gw_poly_degree(p) <= GW_RULE_STAGES_MAX) {
        gw_rule rule = {0};
        gw_rule_from_poly(&rule, p);
        gw_orbit_find(&found->orbit, &rule, gw_bits_word_at(&running->reg.bits, 0), NULL, NULL);
        gw_rule_clear(&rule);
    }
    return true;
}

static bool run_register(gw_call *call)
{
    static const char *const fits[] = {"--prefix", "--repeat"};
    static const gw_running_kind kinds[] = {GW_RUNS_PREFIX, GW_RUNS_PERIOD, GW_RUNS_RULE};
    gw_running *const running = gw_alloc(1, sizeof *running);
    gw_register_found found = {.running = running};
    size_t fit = 0;
    uint64_t length = 0;
    gw_stage_attachment(&call->staged, &gw_running_attachment, running);
    bool ok = gw_call_one_option(call, &fit, fits, GW_COUNT(fits)) &&
              gw_call_count(call, &length, "--length", 1, GW_BITS_MAX);
    running->kind = kinds[fit];
    running->typed = true;
    ok = ok && (running->kind == GW_RUNS_RULE ? take_rule : take_bits)(call, running, &found);
    if (ok) {
        const uint64_t period = found.orbit.period > 0 ? found.orbit.period : USUAL_LENGTH_MAX;
        const uint64_t usual =
            GW_MAX(GW_MIN(period, USUAL_LENGTH_MAX) + found.orbit.tail, running->known);
        found.length_is_asked = length > 0;
        found.length = (size_t)(length > 0 ? length : GW_MIN(usual, USUAL_LENGTH_MAX));
        gw_walk_copy(&running->walk, &gw_call_walk_facts(call)->walk);
        ok = gw_report_register(call->report, &found);
    }
    gw_bits_clear(&found.minpoly);
    return ok;
}

const gw_command gw_command_register = {
    .name = "register",
    .arguments = "RULE",
    .summary = "run a shift register, and load its cycles",
    .details =
        "RULE is a characteristic polynomial, delays (1 + z^-4 + z^-7), a recurrence (s[i+4] = "
        "s[i+1] + s[i]), or a feedback function at the current order (x0 + x1 + x2 + x1*x2, or "
        "0,1,2,(1,2)); or it follows --taps, --octal or --koopman. --state BITS gives the first "
        "bits, 0...01 by default, and --length K the number to print. --prefix BITS takes the "
        "shortest linear register that begins with BITS, or with the first K if --known K is "
        "given; --repeat BITS the one that repeats them. 'tick' runs it a step at a time.",
    .example = "register x^4+x+1",
    .options = GW_READS_RULE " --state= --length= --prefix+ --repeat+ --known=",
    .run = run_register,
    .shows = GW_SHOW_REGISTER,
};
