#include "gammawalk/explore/homework/class.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

size_t gw_class_add(gw_class *students, const char *name)
{
    students->items = gw_reserve(students->items, &students->capacity, students->count + 1,
                                 sizeof *students->items);
    students->items[students->count] = (gw_student){{NULL}};
    gw_class_fill(students, students->count, GW_FIELD_NAME, name);
    return students->count++;
}

void gw_class_fill(gw_class *students, size_t student, gw_field field, const char *text)
{
    char **const place = &students->items[student].fields[field];
    if (*place == NULL && *text != '\0') {
        *place = gw_duplicate(text, strlen(text));
    }
}

size_t gw_class_count_with(const gw_class *students, gw_field field)
{
    size_t count = 0;
    for (size_t i = 0; i < students->count; i++) {
        count += students->items[i].fields[field] != NULL;
    }
    return count;
}

bool gw_class_has_namesakes(const gw_class *students, const char *name)
{
    size_t count = 0;
    for (size_t i = 0; i < students->count; i++) {
        const char *const listed = gw_class_name(students, i);
        const char *const rest = listed + gw_begins(listed, name);
        count += rest > listed && rest[strspn(rest, " ")] == '(';
    }
    return count > 1;
}

void gw_class_copy(gw_class *out, const gw_class *students)
{
    gw_class_clear(out);
    for (size_t i = 0; i < students->count; i++) {
        gw_class_add(out, "");
        for (gw_field field = 0; field < GW_FIELDS; field++) {
            gw_class_fill(out, i, field, gw_class_field(students, i, field));
        }
    }
}

void gw_class_clear(gw_class *students)
{
    for (size_t i = 0; i < students->count; i++) {
        for (gw_field field = 0; field < GW_FIELDS; field++) {
            gw_free(students->items[i].fields[field]);
        }
    }
    gw_free(students->items);
    *students = (gw_class){0};
}
