/* Opening the lesson or the pencil of an earlier run again, from the lines of its bookmark. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_REOPEN_H
#define GAMMAWALK_EXPLORE_LANGUAGE_REOPEN_H

#include "gammawalk/explore/language/resume.h"

/* What stands before each line of a bookmark in a file, with the newline before that. */
extern const char gw_reopen_mark[];

/* Obeys those lines of the text, up to the first that fails. The session has the saved work
 * already, and keeps it. What the user should know goes to `told`, a line each. */
void gw_reopen(gw_session *session, const char *text, gw_buffer *told);

#endif
