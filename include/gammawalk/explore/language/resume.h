/* --resume: the work with which the explorer or the shell last ended, and the lesson or the pencil
 * that was open.
 *
 * No run destroys the work of another. A run of a single key, or a shell that was fed by a pipe,
 * takes the place only of work as slight as its own, and is otherwise kept in a file beside it.
 * Work that is replaced is kept too, for the next few times. gammawalk(1) names the files. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_RESUME_H
#define GAMMAWALK_EXPLORE_LANGUAGE_RESUME_H

#include "gammawalk/explore/state/session.h"

/* Begins to count what the user does in the session. */
void gw_resume_watch(gw_session *session);

/* Keeps the work for --resume. A session in which nothing was done keeps nothing. */
bool gw_resume_store(const gw_session *session, gw_error *error);

/* Loads it again, and with `reopens` its lesson too. The session's note says so, and where any
 * later work is. A lesson that no longer opens is only a warning. */
bool gw_resume_load(gw_session *session, bool reopens, gw_error *error);

/* Whether nothing has been done in this run, and the kept work was left on this page of this
 * lesson. */
bool gw_resume_is_at(const gw_session *session, const char *lesson, size_t page);

#endif
