/* The file progress.json: two lists of records, "lessons" and "scores", each record with a name.
 * progress.c says what the records hold. */
#ifndef GAMMAWALK_EXPLORE_TASKS_PROGRESS_FILE_H
#define GAMMAWALK_EXPLORE_TASKS_PROGRESS_FILE_H

#include "gammawalk/explore/tasks/progress.h"

#include <jansson.h>

/* A list, and a record in it, as the file was last read. NULL if there is none. */
const json_t *gw_progress_list(const gw_session *session, const char *list);
const json_t *gw_progress_record(const gw_session *session, const char *list, const char *name);

/* Edits a record in the file as it is now, making it if need be, and moves it to the list's end. */
void gw_progress_change(gw_session *session, const char *list, const char *name,
                        void (*edit)(json_t *record, const void *value), const void *value);

#endif
