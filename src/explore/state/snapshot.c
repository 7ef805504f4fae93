#include "gammawalk/explore/state/snapshot.h"

#include "gammawalk/core/base/memory.h"

void gw_snapshot_take(gw_snapshot *out, const gw_session *session)
{
    gw_snapshot_clear(out);
    gw_state_copy(&out->state, &session->state);
    out->chance = session->chance;
    out->attachments = gw_alloc(session->attachment_count, sizeof *out->attachments);
    for (size_t i = 0; i < session->attachment_count; i++) {
        const gw_attachment held = session->attachments[i];
        if (held.kind->copy != NULL) {
            out->attachments[out->attachment_count++] =
                (gw_attachment){held.kind, held.kind->copy(held.data)};
        }
    }
}

void gw_snapshot_hand_on(gw_session *session, const gw_snapshot *snapshot)
{
    for (size_t i = session->attachment_count; i > 0; i--) {
        if (session->attachments[i - 1].kind->copy != NULL) {
            gw_session_attach(session, session->attachments[i - 1].kind, NULL);
        }
    }
    for (size_t i = 0; i < snapshot->attachment_count; i++) {
        const gw_attachment held = snapshot->attachments[i];
        gw_session_attach(session, held.kind, held.kind->copy(held.data));
    }
}

void gw_snapshot_restore(gw_session *session, const gw_snapshot *snapshot)
{
    gw_state_copy(&session->state, &snapshot->state);
    session->chance = snapshot->chance;
    gw_snapshot_hand_on(session, snapshot);
}

void gw_snapshot_clear(gw_snapshot *snapshot)
{
    for (size_t i = 0; i < snapshot->attachment_count; i++) {
        snapshot->attachments[i].kind->release(snapshot->attachments[i].data);
    }
    gw_free(snapshot->attachments);
    gw_state_clear(&snapshot->state);
    *snapshot = (gw_snapshot){0};
}
