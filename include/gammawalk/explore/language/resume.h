/* --resume: the state in which the explorer or the shell last ended. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_RESUME_H
#define GAMMAWALK_EXPLORE_LANGUAGE_RESUME_H

#include "gammawalk/explore/state/session.h"

/* Keeps the state for --resume. A session in which nothing was done keeps the earlier one. */
bool gw_resume_store(const gw_session *session, gw_error *error);

/* Loads it again. */
bool gw_resume_load(gw_session *session, gw_error *error);

#endif
