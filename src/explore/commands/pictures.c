/* The three pictures of the algebra: the row, the components and Berlekamp-Massey. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/call_values.h"
#include "gammawalk/explore/report/report_algebra.h"

static bool run_row(gw_call *call)
{
    if (!gw_call_expect(call, 0, 0)) {
        return false;
    }
    gw_report_row(call->report);
    return true;
}

const gw_command gw_command_row = {
    .name = "row",
    .arguments = "",
    .summary = "the row x^i g mod F at the last vertex",
    .details = "The row is the coefficients of x^i g mod F after i arcs, and its last n bits are "
               "the vertex. Each arc shifts it left: the bit that falls off is the label, and if "
               "that is a 1, adding F flips the rest. A ? is a bit that the route does not fix. "
               "'step', 'next' and 'back' move the row.",
    .example = "row",
    .options = "",
    .run = run_row,
    .shows = GW_SHOW_ROW,
};

/* Stages the rule, and returns it; NULL on failure. */
static const gw_poly *read_rule(gw_call *call)
{
    gw_trial *const trial = gw_alloc(1, sizeof *trial);
    gw_stage_attachment(&call->staged, &gw_trial_attachment, trial);
    trial->order = gw_call_order(call);
    const bool ok =
        gw_call_poly(call, &trial->rule, 0) &&
        (trial->rule.length > 0 ||
         GW_REFUSE(call->error, "the polynomial 0 is not a rule: '--apply 1' takes the rule away"));
    return ok ? &trial->rule : NULL;
}

static bool run_components(gw_call *call)
{
    const bool applies = gw_call_option(call, "--apply") != NULL;
    if (!applies && (call->words.count > 0 || gw_call_option(call, "--file") != NULL)) {
        return gw_call_usage(call, "a rule needs --apply before it");
    }
    const gw_poly *const rule =
        applies ? read_rule(call) : gw_trial_rule(call->session, gw_call_order(call));
    if ((applies && rule == NULL) || !gw_components_exist(call->state, call->error)) {
        return false;
    }
    gw_report_components(call->report, rule);
    return true;
}

const gw_command gw_command_components = {
    .name = "components",
    .arguments = "[--apply POLY]",
    .summary = "the labels as a sum of short registers",
    .details = "Each irreducible factor of F is a short register, and its output is called a "
               "component. The labels of a Hamiltonian cycle are the sum of the components. A "
               "component is silent, or all zeros, exactly when its factor divides c_H. A "
               "polynomial silences the components whose factors divide it, and the labels obey it "
               "when all are silent. The order may be up to 12."
               "\n  --apply POLY      apply POLY to each component, until you give '--apply "
               "1'" GW_HELP_POLY,
    .example = "components --apply x^4+x+1",
    .options = "--apply+ " GW_READS_POLY,
    .run = run_components,
    .shows = GW_SHOW_COMPONENTS,
};

static bool read_feed(gw_call *call, gw_feed *feed)
{
    gw_bits bits = {0};
    const bool ok = gw_call_sequence(call, &bits, 0) &&
                    (bits.length <= GW_MASSEY_BITS_MAX ||
                     GW_FAIL(call->error, GW_LIMIT,
                             "'massey' steps through at most %d bits, and these are %zu: "
                             "'sequence --prefix' gives the result for more",
                             GW_MASSEY_BITS_MAX, bits.length));
    if (ok) {
        gw_feed_of_bits(feed, &bits, false, &gw_call_walk_facts(call)->walk);
    }
    gw_bits_clear(&bits);
    return ok;
}

static bool choose_feed(gw_call *call, gw_feed *feed)
{
    const bool typed = call->words.count > 0 || gw_call_option(call, "--file") != NULL;
    const bool of_walk = gw_call_option(call, "--cycle") != NULL;
    if (typed) {
        return of_walk ? GW_FAIL(call->error, GW_USAGE, "give bits or --cycle, not both")
                       : read_feed(call, feed);
    }
    if (of_walk) {
        gw_feed_of_walk(feed, call->state, &gw_call_walk_facts(call)->walk);
    } else {
        gw_feed_current(feed, call->session, call->state, &gw_call_walk_facts(call)->walk);
    }
    return true;
}

static bool run_massey(gw_call *call)
{
    gw_feed *const feed = gw_alloc(1, sizeof *feed);
    gw_stage_attachment(&call->staged, &gw_feed_attachment, feed);
    const gw_display display = call->report->json != NULL ? (gw_display){0} : call->report->display;
    if (!choose_feed(call, feed) || !gw_feed_check(feed, &display, call->error)) {
        return false;
    }
    uint64_t at = feed->at;
    if (!gw_call_count(call, &at, "--at", 0, gw_feed_steps(feed))) {
        return false;
    }
    feed->at = (size_t)at;
    gw_report_massey(call->report, feed);
    return true;
}

const gw_command gw_command_massey = {
    .name = "massey",
    .arguments = "[BITS]",
    .summary = "Berlekamp-Massey, a bit at a time",
    .details =
        "It finds the shortest recurrence for up to 4096 bits. It predicts each bit with the "
        "recurrence so far, and corrects the recurrence when the prediction is wrong. Without BITS "
        "it goes on with the bits last given here or to 'sequence', or at first with the labels."
        "\n  --at K            stop after K bits"
        "\n  --cycle           take two periods of the labels" GW_HELP_BITS,
    .example = "massey 100111 --at 5",
    .options = "--at= --cycle " GW_READS_BITS,
    .run = run_massey,
    .shows = GW_SHOW_MASSEY,
};
