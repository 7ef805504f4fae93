/* Computing the values that narration asks for, as {span} or {span of sequence 110}. */
#ifndef GAMMAWALK_EXPLORE_TEACH_LESSON_FILL_H
#define GAMMAWALK_EXPLORE_TEACH_LESSON_FILL_H

#include "gammawalk/explore/state/session.h"

/* A line of commands, with all that running it again takes. */
typedef struct {
    const char *line; /* NULL before the lesson's first command */
    gw_state state;
    gw_chance chance;
} gw_rerun;

/* Writes a line of narration, safe to print. {KEY} is what --only KEY prints for `last`, or failing
 * that for `show`; {KEY of COMMAND} is the same for that command. `session` is the lesson's own, as
 * `last` left it, and does not change. */
bool gw_lesson_fill(gw_buffer *out, const char *narration, const gw_rerun *last,
                    const gw_session *session, gw_error *error);

#endif
