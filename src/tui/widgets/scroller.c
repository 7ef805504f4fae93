#include "gammawalk/tui/widgets/scroller.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/wrap.h"
#include "gammawalk/tui/term/input.h"

#include <string.h>

enum { GUTTER = 3, NARROWEST_COLUMN = 60 };

bool gw_motion_of_key(gw_motion *motion, uint32_t code)
{
    code = code == ' ' ? GW_KEY_PAGE_DOWN : code;
    static const uint32_t codes[][2] = {[GW_MOVE_LINE] = {GW_KEY_UP, GW_KEY_DOWN},
                                        [GW_MOVE_PAGE] = {GW_KEY_PAGE_UP, GW_KEY_PAGE_DOWN},
                                        [GW_MOVE_ALL] = {GW_KEY_HOME, GW_KEY_END}};
    for (gw_stride stride = GW_MOVE_LINE; stride <= GW_MOVE_ALL; stride++) {
        if (code == codes[stride][0] || code == codes[stride][1]) {
            *motion = (gw_motion){stride, code == codes[stride][1]};
            return true;
        }
    }
    return false;
}

static size_t moved(size_t at, size_t last, size_t page, gw_motion motion)
{
    const size_t step = motion.stride == GW_MOVE_LINE   ? 1
                        : motion.stride == GW_MOVE_PAGE ? GW_MAX(page, 2) - 1
                                                        : GW_MAX(at, last);
    return motion.forward ? GW_MIN(at + step, last) : at - GW_MIN(at, step);
}

void gw_list_move(gw_list *list, size_t count, gw_motion motion)
{
    list->cursor = moved(list->cursor, GW_MAX(count, 1) - 1, list->rows, motion);
}

size_t gw_list_fit(gw_list *list, size_t count, int32_t rows)
{
    list->rows = (size_t)GW_MAX(rows, 1);
    list->cursor = GW_MIN(list->cursor, GW_MAX(count, 1) - 1);
    if (list->cursor + 1 < list->top || list->cursor > list->top + list->rows) {
        list->top = list->cursor - GW_MIN(list->cursor, list->rows / 2); /* after a jump */
    }
    list->top = GW_MIN(list->top, list->cursor);
    list->top = GW_MAX(list->top + list->rows, list->cursor + 1) - list->rows;
    list->top = GW_MIN(list->top, count - GW_MIN(count, list->rows));
    return GW_MIN(list->top + list->rows, count);
}

void gw_list_draw_marks(const gw_list *list, size_t count, gw_area area)
{
    if (list->top > 0) {
        gw_draw_glyph(area, area.width - 1, 0, GW_ROLE_MUTED, '^');
    }
    if (list->top + list->rows < count) {
        gw_draw_glyph(area, area.width - 1, (int32_t)list->rows - 1, GW_ROLE_MUTED, 'v');
    }
}

void gw_pager_take(gw_pager *pager, gw_buffer *text)
{
    gw_buffer_clear(&pager->text);
    pager->text = *text;
    pager->wrapped_at = 0;
    *text = (gw_buffer){0};
}

void gw_pager_move(gw_pager *pager, gw_motion motion)
{
    pager->top =
        moved(pager->top, pager->count - GW_MIN(pager->count, pager->page), pager->page, motion);
}

static void find_lines(gw_pager *pager, int32_t width)
{
    const char *const text = gw_buffer_text(&pager->text);
    pager->count = 0;
    pager->widest = 0;
    pager->wrapped_at = width;
    for (const char *at = text; *at != '\0';) {
        pager->lines = gw_reserve(pager->lines, &pager->capacity, pager->count + 1, sizeof(size_t));
        pager->lines[pager->count++] = (size_t)(at - text);
        const int32_t length = (int32_t)gw_wrap_line(at, (size_t)width, &at);
        pager->widest = GW_MAX(pager->widest, length);
    }
}

static const char *line_at(const gw_pager *pager, size_t index, size_t *length)
{
    const char *const line = gw_buffer_text(&pager->text) + pager->lines[index];
    const char *rest = NULL;
    *length = gw_wrap_line(line, (size_t)pager->wrapped_at, &rest);
    return line;
}

static bool is_underline(const gw_pager *pager, size_t index)
{
    if (index == 0 || index >= pager->count) {
        return false;
    }
    size_t length = 0;
    size_t above = 0;
    const char *const line = line_at(pager, index, &length);
    const char *const heading = line_at(pager, index - 1, &above);
    return length >= 3 && length == above && *heading != ' ' && strspn(line, "-=") >= length;
}

static void draw_line(const gw_pager *pager, size_t index, gw_area area, int32_t x, int32_t y)
{
    size_t length = 0;
    const char *const line = line_at(pager, index, &length);
    if (is_underline(pager, index)) {
        const char *const heading = line_at(pager, index - 1, &length);
        gw_draw_across(area, x, y, gw_drawn_columns(heading, length), GW_ROLE_MUTED,
                       *line == '=' ? L'═' : L'─');
    } else if (pager->text.verbatim) {
        gw_draw_verbatim(area, x, y, GW_ROLE_PLAIN, line, length);
    } else {
        gw_draw_bytes(area, x, y, is_underline(pager, index + 1) ? GW_ROLE_STRONG : GW_ROLE_PLAIN,
                      line, length);
    }
}

void gw_pager_draw(gw_pager *pager, gw_area area)
{
    if (pager->wrapped_at != GW_MAX(area.width, 1)) {
        find_lines(pager, GW_MAX(area.width, 1));
    }
    const int32_t pitch = GW_MAX(pager->widest, NARROWEST_COLUMN) + GUTTER;
    const size_t columns = (size_t)GW_MAX((area.width + GUTTER) / pitch, 1);
    const bool fits = pager->count <= columns * (size_t)area.height;
    const size_t rows = (size_t)GW_MAX(area.height - !fits, 1);
    pager->page = columns * rows;
    pager->top = GW_MIN(pager->top, pager->count - GW_MIN(pager->count, pager->page));
    const size_t end = GW_MIN(pager->top + pager->page, pager->count);
    for (size_t i = 0; pager->top + i < end; i++) {
        draw_line(pager, pager->top + i, area, (int32_t)(i / rows) * pitch, (int32_t)(i % rows));
    }
    if (!fits) {
        gw_drawf(area, 0, area.height - 1, GW_ROLE_MUTED, "-- lines %zu to %zu of %zu; %s --",
                 pager->top + 1, end, pager->count,
                 end < pager->count ? "Down for more" : "the end");
    }
}

void gw_pager_clear(gw_pager *pager)
{
    gw_buffer_clear(&pager->text);
    gw_free(pager->lines);
    *pager = (gw_pager){0};
}
