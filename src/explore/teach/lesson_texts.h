/* The files of src/lessons, which src/lessons/embed-lessons turns into C. */
#ifndef GAMMAWALK_EXPLORE_TEACH_LESSON_TEXTS_H
#define GAMMAWALK_EXPLORE_TEACH_LESSON_TEXTS_H

#include <stddef.h>

typedef struct {
    const char *name;
    const char *names; /* that and its aliases, separated by spaces */
    const char *text;
    size_t number; /* with which its file's name begins */
} gw_builtin_lesson;

extern const gw_builtin_lesson gw_builtin_lessons[];
extern const size_t gw_builtin_lesson_count;

#endif
