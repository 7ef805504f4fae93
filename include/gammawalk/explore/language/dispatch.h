/* The one dispatcher. A command either succeeds, or leaves the session as it was. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_DISPATCH_H
#define GAMMAWALK_EXPLORE_LANGUAGE_DISPATCH_H

#include "gammawalk/explore/language/call.h"

/* Runs the command that these words spell, and uses them up. Without words it does nothing. */
bool gw_dispatch_words(gw_session *session, gw_words *words, const gw_output *output,
                       gw_error *error);

/* Runs commands separated by semicolons, up to the first that fails or quits. Only the last one
 * reports, but the session's warnings are those of all. */
bool gw_dispatch_line(gw_session *session, const char *line, const gw_output *output,
                      gw_error *error);

#endif
