/* The list of lessons, in its groups, with what the user has done of each; and finding one by name.
 */
#ifndef GAMMAWALK_EXPLORE_TEACH_LESSON_LIST_H
#define GAMMAWALK_EXPLORE_TEACH_LESSON_LIST_H

#include "gammawalk/explore/state/session.h"

typedef enum {
    GW_GROUP_COURSE,
    GW_GROUP_PAPER, /* every name such as theorem9, in the paper's order */
    GW_GROUP_REST,
    GW_GROUP_FILES, /* those that the user has opened, and that are still there */
    GW_GROUPS
} gw_lesson_group;

const char *gw_lesson_group_title(gw_lesson_group group);

/* A lesson, or the part of one that a `name` line begins. */
typedef struct {
    gw_lesson_group group;
    char *name;  /* for the command `lesson`; that of a file is its path, and not safe to print */
    char *label; /* safe to print, like the title */
    char *title;
    size_t first_page;
    size_t last_page;
    size_t page_count; /* of the whole lesson */
    size_t page_left;  /* where the user left off, if that is within it; or 0 */
    size_t task_left;  /* the first page with a task that was passed over, or that is new; or 0 */
    size_t tasks;
    size_t tasks_done;
    size_t new_pages;  /* those not done, if the reader has finished an earlier edition */
    bool is_done;      /* in some edition every task is done, and every other page seen */
    bool is_lesson;    /* it is a whole lesson under its first name, and so is listed just once */
    bool is_latest;    /* it is the lesson that was open last, under its first name */
    bool is_of_latest; /* it is that lesson or a part of it, under any name */
    size_t rank;       /* within its group */
} gw_lesson_entry;

/* A zeroed struct is empty. */
typedef struct {
    gw_lesson_entry *entries;
    size_t count;
    size_t capacity;
} gw_lesson_list;

void gw_lesson_list_make(gw_lesson_list *out, const gw_session *session);
void gw_lesson_list_clear(gw_lesson_list *list);

/* The entry of the lesson that was open last, or NULL. */
const gw_lesson_entry *gw_lesson_list_latest(const gw_lesson_list *list);

/* The entry to go on with: the latest if it is under way, or else the one after it in its group.
 * NULL if there is none. */
const gw_lesson_entry *gw_lesson_list_next(const gw_lesson_list *list);

/* Writes the words for how far the user has got, such as "page 3 of 9, 1 of 4 tasks". */
void gw_lesson_write_progress(gw_buffer *out, const gw_lesson_entry *entry);

/* Writes all the names of a built-in lesson, with those of its pages, separated by spaces. */
void gw_lesson_write_names(gw_buffer *out, size_t index);
void gw_lesson_write_title(gw_buffer *out, size_t index);

/* Finds the built-in lesson that has this name, in any case. */
bool gw_lesson_find(size_t *index, const char *name);

/* Writes the name that this is most likely a slip for; never one with another number. */
bool gw_lesson_write_nearest(gw_buffer *out, const char *name);

#endif
