/* Running a typed register, or the shortest one for some bits. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/explore/language/call_register.h"
#include "gammawalk/explore/language/call_values.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report_register.h"

enum { USUAL_LENGTH_MAX = 256 };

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

static bool find_period(gw_call *call, gw_register_found *found, uint64_t state)
{
    const gw_rule *const rule = &found->typed.rule;
    if (gw_rule_degree(rule) <= 1) {
        gw_orbit_minpoly(&found->minpoly, rule, state);
    } else if (rule->stages > GW_ORDER_MAX) {
        gw_putf(
            &call->report->warnings,
            "The period is not known: a rule with products must be run through its cycle, which "
            "is done for at most %d stages.\n",
            GW_ORDER_MAX);
        return true;
    }
    return gw_orbit_find(&found->orbit, rule, state, call->job, call->error);
}

static bool take_rule(gw_call *call, gw_running *running, gw_register_found *found)
{
    const gw_typed_register *const typed = &found->typed;
    if (!gw_call_register(call, &found->typed)) {
        return false;
    }
    gw_register_copy(&running->reg, &typed->reg);
    return gw_register_skip(&running->reg, typed->skip, call->job, call->error) &&
           find_period(call, found, gw_bits_word_at(&running->reg.bits, 0)) &&
           (!can_load(call, &typed->rule, &found->orbit) || load_cycles(call, found, &typed->rule));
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
    gw_call_feed(call, &running->target, running->kind == GW_RUNS_PERIOD);
    running->known = running->target.length;
    if (running->kind == GW_RUNS_PREFIX
            ? !fit_prefix(call, running, p)
            : !gw_period_minpoly(p, &running->target, call->job, call->error)) {
        return false;
    }
    gw_register_from_poly(&running->reg, p, &running->target);
    running->reg.style.output_right = gw_call_option(call, "--output-right") != NULL;
    gw_register_copy(&found->typed.reg, &running->reg);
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
    gw_register_found found = {.running = running,
                               .lists_states = gw_call_option(call, "--states") != NULL,
                               .brief = gw_call_option(call, "--brief") != NULL};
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
        found.length =
            (size_t)(length > 0 ? length
                                : GW_MAX(GW_MIN(usual, USUAL_LENGTH_MAX), found.typed.expected));
        gw_walk_copy(&running->walk, &gw_call_walk_facts(call)->walk);
        ok = gw_report_register(call->report, &found);
    }
    gw_typed_register_clear(&found.typed);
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
        "0,1,2,(1,2)). 'tick' then runs it a step at a time."
        "\n  --state BITS      the state, output cell first; 0...01 by default"
        "\n  --expect BITS     find the reading that gives your book's output"
        "\n  --galois          run the Galois form of a linear rule"
        "\n  --output-right    read and write states with the output cell on the right"
        "\n  --skip K          leave out the first K bits"
        "\n  --length K        the number of bits to print"
        "\n  --states          list that many successive states"
        "\n  --brief           leave the loaded cycle out of the text"
        "\n  --prefix BITS     take the shortest linear register that begins with BITS"
        "\n  --known K         with --prefix, fit only the first K bits"
        "\n  --repeat BITS     take the shortest linear register that repeats BITS" GW_HELP_RULE
            GW_HELP_COLUMN GW_HELP_BIT_FORMS,
    .example = "register x^4+x+1",
    .options =
        GW_READS_RULE " --state= --expect= --galois --output-right --skip= --length= --states "
                      "--brief --prefix+ --repeat+ --known= --column= --lsb-first --signs",
    .run = run_register,
    .shows = GW_SHOW_REGISTER,
};
