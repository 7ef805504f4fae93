/* Several lines of text, pasted after a command that could have read them from a file. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_PASTE_H
#define GAMMAWALK_EXPLORE_LANGUAGE_PASTE_H

#include "gammawalk/explore/state/session.h"

/* If the line is such a command, writes it with the pasted text as one word, so that its line ends,
 * comments, quotes and semicolons reach the reader as they would from a file. Options may stand
 * before and after the text. False for any other line, such as several commands. */
bool gw_put_with_paste_quoted(gw_buffer *out, const char *line, gw_session *session);

#endif
