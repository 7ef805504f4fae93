/* The commands that show a working: that of the state, or that of a calculation of the user's. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/explore/working/calculator.h"
#include "gammawalk/explore/working/working.h"

static void suggest_topics(gw_buffer *out, gw_session *session)
{
    (void)session;
    gw_put(out, gw_topic_names);
}

static bool run_explain(gw_call *call)
{
    size_t topic = GW_TOPIC_CHAIN;
    if (!gw_call_expect(call, 0, 1) ||
        (call->words.count > 0 &&
         !gw_word_choose(&topic, call->words.items[0], gw_topic_names, "topic", call->error))) {
        return false;
    }
    if (call->report->json != NULL) {
        gw_json_put_number(call->report->json, "order", gw_call_order(call));
    }
    return call->report->output.out == NULL || gw_working_report(call->report, (gw_topic)topic);
}

const gw_command gw_command_explain = {
    .name = "explain",
    .arguments = "[TOPIC]",
    .summary = "show the working, as by hand",
    .details = "It works through the current state step by step. The topics are:",
    .example = "explain gcd",
    .options = "",
    .run = run_explain,
    .suggest = suggest_topics,
};

static bool run_xor(gw_call *call)
{
    if (call->words.count > 2) {
        return gw_call_usage(call, "xor adds two sequences, and one with spaces needs quotes");
    }
    gw_bits first = {0};
    gw_bits second = {0};
    const bool ok =
        gw_call_expect(call, 2, 2) &&
        gw_call_operand(call, &first, gw_read_bits, call->words.items[0], "the first sequence") &&
        gw_call_operand(call, &second, gw_read_bits, call->words.items[1], "the second sequence");
    if (ok) {
        gw_report_xor(call->report, &first, &second);
    }
    gw_bits_clear(&first);
    gw_bits_clear(&second);
    return ok;
}

const gw_command gw_command_xor = {
    .name = "xor",
    .arguments = "BITS BITS",
    .summary = "add two sequences, bit by bit",
    .details =
        "The sum has a 1 where the two sequences differ, and a 0 where they agree. It begins "
        "at the left, and is as long as the shorter sequence. Put quotes around a sequence "
        "that has spaces. --lsb-first and --signs are as for 'sequence'.",
    .example = "xor 0010011000 1011001110",
    .options = "--lsb-first --signs",
    .run = run_xor,
};
