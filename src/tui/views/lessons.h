/* The parts of the Lessons view: lessons.c has its keys, lessons_list.c draws the list, and
 * lessons_page.c a lesson's page or any task under its picture. */
#ifndef GAMMAWALK_TUI_VIEWS_LESSONS_H
#define GAMMAWALK_TUI_VIEWS_LESSONS_H

#include "gammawalk/explore/teach/lesson.h"
#include "gammawalk/explore/teach/lesson_list.h"
#include "gammawalk/tui/views/host.h"

/* The lessons, and after them practice and the pencil. A zeroed struct has not been made yet. */
typedef struct {
    gw_lesson_list lessons;
    bool is_current;
    size_t cursor;
    size_t top;  /* the first row in sight */
    size_t rows; /* in a column, as last drawn */
} gw_contents;

enum { GW_ITEM_PRACTICE, GW_ITEM_PENCIL, GW_OTHER_ITEMS };

/* Makes the list unless it is current. The first time, the cursor goes to the lesson to go on with.
 */
void gw_contents_update(gw_contents *contents, const gw_session *session);

/* The lesson under the cursor, or NULL. */
const gw_lesson_entry *gw_contents_chosen(const gw_contents *contents);

void gw_contents_move(gw_contents *contents, gw_motion motion);
void gw_contents_draw(gw_contents *contents, gw_host *host, gw_area area);

typedef struct {
    gw_pager pager;     /* of a page's report, or of the working */
    bool seeks_marks;   /* the report has yet to be scrolled to them */
    bool shows_working; /* in the picture's place, until Enter */
    bool is_cut;        /* the last frame left some of the text out */
} gw_page_screen;

/* `page` is NULL for practice and the pencil, and `picture` for a report or no picture. */
void gw_page_screen_draw(gw_page_screen *screen, gw_host *host, gw_area area,
                         const gw_lesson_page *page, gw_view *picture);

/* All the text that stands under the picture, for a window that cannot hold it. */
void gw_page_screen_write(gw_buffer *out, const gw_host *host, const gw_lesson_page *page);

#endif
