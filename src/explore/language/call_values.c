#include "gammawalk/explore/language/call_values.h"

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
