/* The lessons that are built into the program. */
#include "gammawalk/explore/teach/lesson.h"

#include "lesson_plan.h"
#include "lesson_texts.h"

size_t gw_lesson_count(void)
{
    return gw_builtin_lesson_count;
}

const char *gw_lesson_name(size_t index)
{
    return gw_builtin_lessons[index].name;
}

const char *gw_lesson_names(size_t index)
{
    return gw_builtin_lessons[index].names;
}

const char *gw_lesson_text(size_t index)
{
    return gw_builtin_lessons[index].text;
}

void gw_lesson_write_title(gw_buffer *out, size_t index)
{
    gw_lesson_plan plan = {0};
    gw_lesson_plan_read(&plan, gw_lesson_text(index), gw_lesson_name(index), NULL);
    gw_put(out, gw_buffer_text(&plan.title));
    gw_lesson_plan_clear(&plan);
}
