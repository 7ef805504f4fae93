/* How a session stands at one moment, as far as the result of its next command depends on that: the
 * state, the source of chance, and the attachments that can be copied. A zeroed struct is ready for
 * gw_snapshot_take. */
#ifndef GAMMAWALK_EXPLORE_STATE_SNAPSHOT_H
#define GAMMAWALK_EXPLORE_STATE_SNAPSHOT_H

#include "gammawalk/explore/state/session.h"

typedef struct {
    gw_state state;
    gw_chance chance;
    gw_attachment *attachments;
    size_t attachment_count;
} gw_snapshot;

void gw_snapshot_take(gw_snapshot *out, const gw_session *session);

/* Makes the session stand so, without a trace in its history. */
void gw_snapshot_restore(gw_session *session, const gw_snapshot *snapshot);

/* The same for the attachments alone. */
void gw_snapshot_hand_on(gw_session *session, const gw_snapshot *snapshot);

void gw_snapshot_clear(gw_snapshot *snapshot);

#endif
