/* The two things that scroll: a list with a cursor, and a text. Zeroed structs are at the top. */
#ifndef GAMMAWALK_TUI_WIDGETS_SCROLLER_H
#define GAMMAWALK_TUI_WIDGETS_SCROLLER_H

#include "gammawalk/tui/widgets/draw.h"

/* How far a key moves: by lines, by pages, or all the way. */
typedef enum { GW_MOVE_LINE, GW_MOVE_PAGE, GW_MOVE_ALL } gw_stride;

typedef struct {
    gw_stride stride;
    bool forward;
} gw_motion;

/* Whether the key moves a cursor, and how. Space turns a page. */
bool gw_motion_of_key(gw_motion *motion, uint32_t code);

typedef struct {
    size_t cursor;
    size_t top;  /* the first item in sight */
    size_t rows; /* as last fitted */
} gw_list;

void gw_list_move(gw_list *list, size_t count, gw_motion motion);

/* Keeps the cursor among `count` items, and in sight within `rows` rows. Returns the index after
 * the last item in sight. */
size_t gw_list_fit(gw_list *list, size_t count, int32_t rows);

/* Marks, in the area's last column, the directions in which there are more items. */
void gw_list_draw_marks(const gw_list *list, size_t count, gw_area area);

typedef struct {
    gw_buffer text;
    size_t *lines; /* where each wrapped line begins */
    size_t count;
    size_t capacity;
    int32_t wrapped_at; /* 0 until the lines are found */
    int32_t widest;
    size_t top;
    size_t page; /* the lines in sight when it was last drawn */
} gw_pager;

/* Takes over the text and leaves `text` empty. The place in it is kept. */
void gw_pager_take(gw_pager *pager, gw_buffer *text);
void gw_pager_move(gw_pager *pager, gw_motion motion);

/* The last row says where in the text the page is. In a wide area the text runs in columns. A line
 * underlined with - or = is a heading. */
void gw_pager_draw(gw_pager *pager, gw_area area);
void gw_pager_clear(gw_pager *pager);

#endif
