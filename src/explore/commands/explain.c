#include "gammawalk/explore/language/command.h"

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
