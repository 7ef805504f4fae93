/* A named and dated copy of a reader's progress, to hand in or to carry to another machine. */
#ifndef GAMMAWALK_EXPLORE_TASKS_PROGRESS_COPY_H
#define GAMMAWALK_EXPLORE_TASKS_PROGRESS_COPY_H

#include "gammawalk/explore/language/call.h"

/* What a copy says of its reader, as their own program counted it. Its texts are not yet safe to
 * show. */
typedef struct {
    char *student;
    char *date; /* as in 2026-03-12 */
    uint32_t lessons_done;
    uint32_t tasks_done;
    uint32_t exercises;       /* that were answered in practice */
    uint32_t exercises_right; /* at the first try, and without help */
} gw_progress_summary;

void gw_progress_summary_clear(gw_progress_summary *summary);

/* Writes the summary and all the session's records. The student's name must be UTF-8. */
void gw_progress_write_copy(gw_buffer *out, const gw_session *session,
                            const gw_progress_summary *summary);

bool gw_progress_read_summary(gw_progress_summary *out, const gw_source *source, gw_error *error);

/* Stages the merging of a copy, or of another machine's progress.json, into the session's progress.
 * A page that either has done is done. For each kind of exercise the score with more answers stays,
 * since the two may count the same answers. So to merge a copy twice changes nothing. `changed`
 * gets the number of lessons and scores that the copy adds to. */
bool gw_progress_stage_merge(gw_call *call, const gw_source *source, size_t *changed);

#endif
