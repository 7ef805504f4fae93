/* The copies of their progress that a class has handed in, as one table. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_CLASS_PROGRESS_H
#define GAMMAWALK_EXPLORE_HOMEWORK_CLASS_PROGRESS_H

#include "gammawalk/explore/tasks/progress_copy.h"

/* A zeroed struct is empty. */
typedef struct {
    gw_progress_summary *items;
    size_t count;
    size_t capacity;
    gw_words problems; /* a sentence on each file that is left out */
} gw_class_progress;

/* Adds a file, or each file in a folder and in the folders within it. Fails only with GW_STOPPED.
 */
bool gw_class_progress_add(gw_class_progress *table, const char *path, const gw_job *job,
                           gw_error *error);
void gw_class_progress_clear(gw_class_progress *table);

/* A row for each copy, as text or JSON, and as CSV. */
void gw_report_class_progress(gw_report *report, const gw_class_progress *table);
void gw_class_progress_write_csv(gw_buffer *out, const gw_class_progress *table);

#endif
