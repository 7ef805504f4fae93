/* The folder of a homework, whose four files are written together or not at all. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_FOLDER_H
#define GAMMAWALK_EXPLORE_HOMEWORK_FOLDER_H

#include "gammawalk/explore/homework/worksheet.h"
#include "gammawalk/explore/language/call.h"

enum { GW_FILE_SHEETS, GW_FILE_WORKING, GW_FILE_KEY, GW_FILE_ANSWERS, GW_HOMEWORK_FILES };

extern const char *const gw_homework_names[GW_HOMEWORK_FILES];

/* The path of one of them in `folder`, which is not "". Release it with gw_free. */
char *gw_homework_path(const char *folder, size_t file);

/* Fails if any of them is there already. */
bool gw_homework_check_unused(const char *folder, gw_error *error);

/* Stages the folder and its files. */
bool gw_homework_stage(gw_call *call, const char *folder, const gw_worksheet *worksheet);

#endif
