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

/* KEY is what --only KEY gives for the last commands, or failing that for `show`. KEY of COMMAND is
 * the same for that command. */
typedef struct {
    char key[128];       /* it may be a path, such as "modified.span" */
    const char *command; /* within the text that was read; or NULL */
} gw_query;

bool gw_query_read(gw_query *out, const char *text, gw_error *error);

/* What a query gives. A zeroed struct is empty. */
typedef struct {
    gw_value value;
    gw_buffer text; /* as --only prints it, and safe to print */
    gw_state state; /* the one that it is about */
} gw_found;

void gw_found_clear(gw_found *found);

/* `error` is not NULL. */
bool gw_query_run(gw_found *out, const gw_query *query, const gw_context *context, gw_error *error);

/* Writes a line of narration, safe to print, with a value for each query in braces. */
bool gw_lesson_fill(gw_buffer *out, const char *narration, const gw_context *context,
                    gw_error *error);

/* Refuses a text that is not a condition: QUERY = VALUE, or the same with != < <= > >=. */
bool gw_lesson_check_condition(const char *text, gw_error *error);

/* Reads the value of a condition "KEY = VALUE" on this key. False for any other condition. */
bool gw_lesson_value_wanted(gw_value *out, const char *text, const gw_asked *asked);

/* Whether a condition holds of the state itself, whatever commands led there. If not, the error
 * says why; its fault is GW_OK if the condition could be asked, and is merely false. */
bool gw_lesson_holds(const char *text, const gw_context *where, gw_error *error);

#endif
