/* The students of a class, each with all that the class list says of who they are. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_CLASS_H
#define GAMMAWALK_EXPLORE_HOMEWORK_CLASS_H

#include "gammawalk/text/read/source.h"
#include "gammawalk/text/words.h"

enum { GW_CLASS_MAX = 1000, GW_NAME_COLUMNS_MAX = 100 };

/* The fields up to the name find a student, and are tried in this order. */
typedef enum {
    GW_FIELD_CANVAS_ID,
    GW_FIELD_ID, /* the school's own number for the student */
    GW_FIELD_EMAIL,
    GW_FIELD_LOGIN,
    GW_FIELD_NAME, /* no two students have the same; a namesake's ends in an ID, in brackets */
    GW_FIELD_SECTION,
    GW_FIELDS
} gw_field;

typedef struct {
    char *fields[GW_FIELDS]; /* NULL for each that is not known */
} gw_student;

/* A zeroed struct is empty. */
typedef struct {
    gw_student *items;
    size_t count;
    size_t capacity;
} gw_class;

/* Adds a student, and returns their place. */
size_t gw_class_add(gw_class *students, const char *name);

/* Sets a field, unless it is known already or the text is empty. */
void gw_class_fill(gw_class *students, size_t student, gw_field field, const char *text);

/* The text of a field, which is "" if it is not known. It is not yet safe to show. */
static inline const char *gw_class_field(const gw_class *students, size_t student, gw_field field)
{
    const char *const text = students->items[student].fields[field];
    return text != NULL ? text : "";
}

static inline const char *gw_class_name(const gw_class *students, size_t student)
{
    return gw_class_field(students, student, GW_FIELD_NAME);
}

/* The number of students who have this field. */
size_t gw_class_count_with(const gw_class *students, gw_field field);

/* Whether several students have this name, and are told apart by brackets after it. */
bool gw_class_has_namesakes(const gw_class *students, const char *name);

void gw_class_copy(gw_class *out, const gw_class *students);
void gw_class_clear(gw_class *students);

/* Reads a class list: a name a line, or a table with a header. What it had to assume it tells in
 * `notes`, a line each. */
bool gw_read_class(gw_class *students, const gw_source *source, gw_buffer *notes, gw_error *error);

#endif
