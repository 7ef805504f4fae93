/* Computing the values that a lesson asks for, as {span} or {span of sequence 110}, and testing
 * its conditions on them. */
#ifndef GAMMAWALK_EXPLORE_TEACH_LESSON_FILL_H
#define GAMMAWALK_EXPLORE_TEACH_LESSON_FILL_H

#include "gammawalk/explore/state/snapshot.h"
#include "gammawalk/explore/tasks/answer.h"
#include "gammawalk/text/write.h"

/* A line of commands, with what it gave and all that running it again takes. */
typedef struct {
    const char *line;
    gw_snapshot before;
    uint32_t hidden; /* from the report */
    gw_buffer report;
    gw_shown shown;
    gw_census census; /* its order is 0 unless the line took one */
} gw_rerun;

void gw_rerun_clear(gw_rerun *rerun);

/* Where a value is to be found. Finding it changes none of this. */
typedef struct {
    const gw_session *parent; /* the lesson's own session, for its folder, job and limits */
    const gw_snapshot *now;
    const gw_rerun *last; /* the commands that led there, or NULL */
    uint32_t hidden;
    gw_poly_style style;
    bool refuses_null;
} gw_context;

/* Hides these parts, and no others, from the reports of a scratch session. */
void gw_lesson_hide(gw_session *scratch, uint32_t hidden);

/* A scratch session that stands as the context says. It must be cleared, even on failure. */
bool gw_lesson_scratch(gw_session *out, const gw_context *context, gw_error *error);

/* The length of the key or path with which the text begins. */
size_t gw_lesson_key_length(const char *text);

/* Writes a value, safe to print. KEY is what --only KEY prints for the last commands, or failing
 * that for `show`; KEY of COMMAND is the same for that command. `state`, unless it is NULL, becomes
 * the one that the value is about. `error` is not NULL. */
bool gw_lesson_value(gw_buffer *out, gw_state *state, const char *query, const gw_context *context,
                     gw_error *error);

/* Writes a line of narration, safe to print, with a value for each query in braces. */
bool gw_lesson_fill(gw_buffer *out, const char *narration, const gw_context *context,
                    gw_error *error);

/* gw_mark_value, for the key with which a query begins. */
bool gw_lesson_mark(gw_mark *mark, const char *query, const char *expected, const gw_state *state,
                    const char *text, const gw_reading *how, gw_error *error);

/* Refuses a text that is no condition: QUERY = VALUE, or the same with != < <= > >=. */
bool gw_lesson_check_condition(const char *text, gw_error *error);

/* Whether a condition holds of the state itself, whatever commands led there. If not, the error
 * says why; its fault is GW_OK if the condition could be asked, and is merely false. */
bool gw_lesson_holds(const char *text, const gw_context *where, gw_error *error);

#endif
