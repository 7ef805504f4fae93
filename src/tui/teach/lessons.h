/* The parts of the Lessons view: lessons.c chooses what it shows, lessons_keys.c has its keys,
 * lessons_list.c draws the list, and lessons_page.c a lesson's page or any task under its picture.
 */
#ifndef GAMMAWALK_TUI_TEACH_LESSONS_H
#define GAMMAWALK_TUI_TEACH_LESSONS_H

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

enum { GW_OWN_PICTURES = 2 };

typedef struct {
    gw_contents contents;
    gw_page_screen screen;
    gw_view *pictures[GW_OWN_PICTURES]; /* made when first needed */
    uint32_t census_order;              /* of the one that was drawn last */
    uint64_t census_total;
} gw_lessons_state;

static inline gw_lessons_state *gw_lessons_state_of(const gw_view *view)
{
    return view->state;
}

extern const gw_binding gw_lessons_keys[];

/* Whether the tasks in front are those of this kind of attachment; for NULL, whether there are
 * none. */
bool gw_lessons_serve(const gw_view *view, const gw_attachment_kind *kind);

/* Opens the answer field, for any view. A key other than Enter is its first character. */
void gw_lessons_open_field(gw_view *view, uint32_t code);

bool gw_lessons_on_list(gw_view *view);
bool gw_lessons_on_page(gw_view *view);
bool gw_lessons_show_working(gw_view *view);

/* Only while the view is on a page. */
gw_lesson_page gw_lessons_page(const gw_view *view);

/* The kind of view that stands above the text, or NULL. */
const gw_view_kind *gw_lessons_picture(gw_view *view);

/* The list, made if it is not current. */
gw_contents *gw_lessons_contents(gw_view *view);

extern const gw_menu gw_menu_progress;

#endif
