/* A copy of progress, as a lecturer's table reads it and as a student merges it in. */
#include "reader.h"

#include "gammawalk/explore/tasks/progress_copy.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial run = {0};
    gw_progress_summary summary = {0};
    gw_session session;
    gw_call call = {.session = &session, .error = &run.error};
    size_t changed = 0;
    if (!gw_source_from_bytes(&run.source, "f", size > 0 ? (const char *)data : "", size,
                              &run.error)) {
        return end_trial(&run, false);
    }
    gw_session_init(&session, 1);
    const bool has_summary = gw_progress_read_summary(&summary, &run.source, NULL);
    const bool merges = gw_progress_stage_merge(&call, &run.source, &changed);
    REQUIRE(merges || !has_summary);
    gw_staged_clear(&call.staged);
    gw_session_clear(&session);
    gw_progress_summary_clear(&summary);
    return end_trial(&run, merges);
}
