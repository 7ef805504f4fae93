/* What a command has prepared besides its draft of the state: files, and changes to the session.
 * None of it has any effect until the dispatcher applies it. A zeroed struct holds nothing. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_STAGED_H
#define GAMMAWALK_EXPLORE_LANGUAGE_STAGED_H

#include "gammawalk/explore/files/atomic_file.h"
#include "gammawalk/explore/state/session.h"

typedef struct gw_staged_change gw_staged_change;
typedef struct gw_staged_file gw_staged_file;

typedef struct {
    gw_staged_file *files;
    gw_staged_change *changes;
} gw_staged;

/* Exactly one of the two functions will get `data`. `apply` cannot fail, and `discard` may be NULL.
 * Changes are applied in the order in which they were staged. */
void gw_stage_change(gw_staged *staged, void (*apply)(gw_session *session, void *data),
                     void (*discard)(void *data), void *data);

/* Stages gw_session_attach, and takes over `data`. */
void gw_stage_attachment(gw_staged *staged, const gw_attachment_kind *kind, void *data);

/* Stages a copy of the census as the session's latest. */
void gw_stage_census(gw_staged *staged, const gw_census *census);

/* Opens a file, to be written now and put in place later. NULL on failure. */
gw_atomic_file *gw_stage_file(gw_staged *staged, const char *path, gw_error *error);

/* Puts the files in place. This is the last step of a command that can fail. */
bool gw_staged_apply_files(gw_staged *staged, gw_error *error);

void gw_staged_apply_changes(gw_staged *staged, gw_session *session);

/* Discards whatever has not been applied. */
void gw_staged_clear(gw_staged *staged);

#endif
