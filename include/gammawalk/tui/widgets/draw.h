/* Drawing within a rectangle of the screen. Coordinates count from its top left corner, and
 * whatever falls outside it is dropped. */
#ifndef GAMMAWALK_TUI_WIDGETS_DRAW_H
#define GAMMAWALK_TUI_WIDGETS_DRAW_H

#include "gammawalk/explore/report/phrases.h"
#include "gammawalk/tui/term/terminal.h"

typedef struct {
    int32_t x, y, width, height;
} gw_area;

/* Each cuts a strip off one side of `area`, as far as there is room, and returns the strip. */
gw_area gw_area_cut_top(gw_area *area, int32_t rows);
gw_area gw_area_cut_bottom(gw_area *area, int32_t rows);
gw_area gw_area_cut_left(gw_area *area, int32_t columns);
gw_area gw_area_cut_right(gw_area *area, int32_t columns);

/* Without a margin of one column at either side. */
gw_area gw_area_inside(gw_area area);

void gw_draw_glyph(gw_area area, int32_t x, int32_t y, gw_role role, uint32_t code);

/* `count` glyphs to the right, or downwards. */
void gw_draw_across(gw_area area, int32_t x, int32_t y, int32_t count, gw_role role, uint32_t code);
void gw_draw_down(gw_area area, int32_t x, int32_t y, int32_t count, gw_role role, uint32_t code);

/* Each returns the column after the text. Text that does not fit ends in "...". Where the terminal
 * has them, Gamma and Psi become letters, as text/greek.h describes. */
int32_t gw_draw_bytes(gw_area area, int32_t x, int32_t y, gw_role role, const char *text,
                      size_t length);
int32_t gw_draw_text(gw_area area, int32_t x, int32_t y, gw_role role, const char *text);
int32_t gw_drawf(gw_area area, int32_t x, int32_t y, gw_role role, const char *format, ...)
    GW_PRINTF(5, 6);

/* The same for the user's own text, which stays as it is. */
int32_t gw_draw_verbatim(gw_area area, int32_t x, int32_t y, gw_role role, const char *text,
                         size_t length);

/* The columns that gw_draw_bytes would take. */
int32_t gw_drawn_columns(const char *text, size_t length);

/* The user's latest command, whose words stay as they are wherever they are drawn. It is not
 * copied; NULL for none. Returns the one before. */
const gw_buffer *gw_draw_spare(const gw_buffer *typed);

/* From now on all text that is drawn is added to `heard`, with spaces between; NULL ends that. */
void gw_draw_listen(gw_buffer *heard);

/* Labels: each 0 in blue and each 1 in red. */
int32_t gw_draw_labels(gw_area area, int32_t x, int32_t y, const char *text, size_t length);

/* The rows that the text takes when it is wrapped. */
int32_t gw_rows_for(const char *text, int32_t width);

/* Wraps text from row y on, and returns the row after it. */
int32_t gw_draw_wrapped(gw_area area, int32_t y, gw_role role, const char *text);
int32_t gw_draw_wrapped_labels(gw_area area, int32_t y, const char *text);

/* A line across the area at row y, with a title in it unless that is empty. */
void gw_draw_rule(gw_area area, int32_t y, const char *title);

/* The role, unless one of these parts is marked. */
static inline gw_role gw_unless_marked(gw_role role, const gw_display *display, uint32_t parts)
{
    return (display->marked_parts & parts) != 0 ? GW_ROLE_MARKED : role;
}

static inline gw_role gw_arc_role(bool label, bool bright)
{
    if (label == GW_RED) {
        return bright ? GW_ROLE_RED : GW_ROLE_RED_MUTED;
    }
    return bright ? GW_ROLE_BLUE : GW_ROLE_BLUE_MUTED;
}

static inline gw_role gw_filled_arc_role(bool label)
{
    return label == GW_RED ? GW_ROLE_RED_FILLED : GW_ROLE_BLUE_FILLED;
}

#endif
