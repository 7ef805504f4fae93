/* The folder of a homework, whose files are written together or not at all. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_FOLDER_H
#define GAMMAWALK_EXPLORE_HOMEWORK_FOLDER_H

#include "gammawalk/explore/homework/worksheet.h"
#include "gammawalk/explore/language/call.h"

enum {
    GW_FILE_SHEETS,
    GW_FILE_SHORT_KEY,
    GW_FILE_WORKING,
    GW_FILE_KEY,
    GW_FILE_ANSWERS,
    GW_HOMEWORK_FILES
};

extern const char *const gw_homework_names[GW_HOMEWORK_FILES];

/* The folder that a command's first argument names. Fails, with NULL; or release it with gw_free.
 */
char *gw_homework_folder(gw_call *call);

/* Reads the file that a word of the command names, such as the class list. */
bool gw_homework_read_file(gw_source *out, gw_call *call, const char *word);

/* Where a table in CSV goes: to the new file that --to names, or else to the report. Fails with
 * NULL. */
gw_buffer *gw_homework_table_output(gw_call *call);

/* The path of one of the files in `folder`, which is not "". Release it with gw_free. */
char *gw_homework_path(const char *folder, size_t file);

/* Fails if any of them is there already, or with `is_split` the folder of single sheets. */
bool gw_homework_check_unused(const char *folder, bool is_split, gw_error *error);

/* Stages the folder and its files, and with `is_split` also a file for each student. */
bool gw_homework_stage(gw_call *call, const char *folder, const gw_worksheet *worksheet,
                       bool is_split);

#endif
