/* Tab completion of commands, their options and their arguments. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_COMPLETE_H
#define GAMMAWALK_EXPLORE_LANGUAGE_COMPLETE_H

#include "gammawalk/explore/state/session.h"
#include "gammawalk/text/words.h"

/* Adds the words that begin with `partial` and can follow the text `before`. Returns whether a
 * file's name can stand there too. */
bool gw_complete(gw_words *out, gw_session *session, const char *before, const char *partial);

/* Adds those of `choices`, which are separated by spaces, that begin with `partial`. */
void gw_complete_from(gw_words *out, const char *choices, const char *partial);

#endif
