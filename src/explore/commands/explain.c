#include "gammawalk/explore/language/command.h"

#include "gammawalk/explore/working/working.h"

void gw_suggest_topics(gw_buffer *out, gw_session *session)
{
    (void)session;
    gw_put(out, gw_topic_names);
}

bool gw_cmd_explain(gw_call *call)
{
    size_t topic = GW_TOPIC_CHAIN;
    if (!gw_call_expect(call, 0, 1) ||
        (call->words.count > 0 &&
         !gw_word_choose(&topic, call->words.items[0], gw_topic_names, "topic", call->error))) {
        return false;
    }
    if (call->json != NULL) {
        gw_json_put_number(call->json, "order", gw_call_order(call));
    }
    return call->output.out == NULL || gw_working_report(call, (gw_topic)topic);
}
