#include "gammawalk/explore/language/call_values.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/state/algebra.h"

#include <inttypes.h>

bool gw_call_count(gw_call *call, uint64_t *count, const char *name, uint64_t least, uint64_t most)
{
    const char *const word = gw_call_option(call, name);
    return word == NULL ||
           (gw_word_number(count, word, name, call->error) &&
            ((*count >= least && *count <= most) ||
             GW_REFUSE(call->error, "%s goes from %" PRIu64 " to %" PRIu64 " here, not %" PRIu64,
                       name, least, most, *count)));
}

void gw_call_feed(gw_call *call, const gw_bits *bits, bool is_period)
{
    gw_feed *feed = NULL;
    if (bits != NULL) {
        feed = gw_alloc(1, sizeof *feed);
        gw_feed_of_bits(feed, bits, is_period, &gw_call_walk_facts(call)->walk);
    }
    gw_stage_attachment(&call->staged, &gw_feed_attachment, feed);
}
