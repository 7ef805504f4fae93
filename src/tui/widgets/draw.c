#include "gammawalk/tui/widgets/draw.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/greek.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

static const gw_buffer *spared;
static gw_buffer *listener;

static int32_t within(int32_t wanted, int32_t most)
{
    return GW_MAX(0, GW_MIN(wanted, most));
}

gw_area gw_area_cut_top(gw_area *area, int32_t rows)
{
    const gw_area strip = {area->x, area->y, area->width, within(rows, area->height)};
    area->y += strip.height;
    area->height -= strip.height;
    return strip;
}

gw_area gw_area_cut_bottom(gw_area *area, int32_t rows)
{
    const int32_t cut = within(rows, area->height);
    area->height -= cut;
    return (gw_area){area->x, area->y + area->height, area->width, cut};
}

gw_area gw_area_cut_left(gw_area *area, int32_t columns)
{
    const gw_area strip = {area->x, area->y, within(columns, area->width), area->height};
    area->x += strip.width;
    area->width -= strip.width;
    return strip;
}

gw_area gw_area_cut_right(gw_area *area, int32_t columns)
{
    const int32_t cut = within(columns, area->width);
    area->width -= cut;
    return (gw_area){area->x + area->width, area->y, cut, area->height};
}

gw_area gw_area_inside(gw_area area)
{
    gw_area_cut_left(&area, 1);
    gw_area_cut_right(&area, 1);
    return area;
}

void gw_draw_glyph(gw_area area, int32_t x, int32_t y, gw_role role, uint32_t code)
{
    if (x >= 0 && y >= 0 && y < area.height && x + (int32_t)gw_columns_of(code) <= area.width) {
        gw_terminal_put(area.x + x, area.y + y, role, code);
    }
}

void gw_draw_across(gw_area area, int32_t x, int32_t y, int32_t count, gw_role role, uint32_t code)
{
    for (int32_t i = 0; i < count; i++) {
        gw_draw_glyph(area, x + i, y, role, code);
    }
}

void gw_draw_down(gw_area area, int32_t x, int32_t y, int32_t count, gw_role role, uint32_t code)
{
    for (int32_t i = 0; i < count; i++) {
        gw_draw_glyph(area, x, y + i, role, code);
    }
}

int32_t gw_draw_verbatim(gw_area area, int32_t x, int32_t y, gw_role role, const char *text,
                         size_t length)
{
    for (size_t at = 0; at < length;) {
        uint32_t code = '?';
        const size_t size = gw_utf8_decode(&code, text + at, length - at);
        code = size > 0 ? code : '?';
        if (x + (int32_t)gw_columns_of(code) > area.width) {
            gw_draw_across(area, area.width - 3, y, 3, role, '.');
            return area.width;
        }
        gw_draw_glyph(area, x, y, role, code);
        x += (int32_t)gw_columns_of(code);
        at += GW_MAX(size, 1);
    }
    return x;
}

const gw_buffer *gw_draw_spare(const gw_buffer *typed)
{
    const gw_buffer *const before = spared;
    spared = typed;
    return before;
}

void gw_draw_listen(gw_buffer *heard)
{
    listener = heard;
}

static gw_buffer as_shown(const char *text, size_t length)
{
    gw_buffer shown = {0};
    if (gw_terminal_is_ascii()) {
        gw_put_bytes(&shown, text, length);
    } else {
        gw_put_greek(&shown, text, length, spared != NULL ? gw_buffer_text(spared) : "");
    }
    return shown;
}

int32_t gw_drawn_columns(const char *text, size_t length)
{
    gw_buffer shown = as_shown(text, length);
    const size_t columns = gw_text_columns(gw_buffer_text(&shown), shown.length);
    gw_buffer_clear(&shown);
    return (int32_t)columns;
}

int32_t gw_draw_bytes(gw_area area, int32_t x, int32_t y, gw_role role, const char *text,
                      size_t length)
{
    if (listener != NULL && y >= 0 && y < area.height) {
        gw_put_bytes(listener, text, length);
        gw_put_char(listener, ' ');
    }
    gw_buffer shown = as_shown(text, length);
    x = gw_draw_verbatim(area, x, y, role, gw_buffer_text(&shown), shown.length);
    gw_buffer_clear(&shown);
    return x;
}

int32_t gw_draw_text(gw_area area, int32_t x, int32_t y, gw_role role, const char *text)
{
    return gw_draw_bytes(area, x, y, role, text, strlen(text));
}

int32_t gw_drawf(gw_area area, int32_t x, int32_t y, gw_role role, const char *format, ...)
{
    gw_buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&text, format, arguments);
    va_end(arguments);
    x = gw_draw_text(area, x, y, role, gw_buffer_text(&text));
    gw_buffer_clear(&text);
    return x;
}

int32_t gw_draw_labels(gw_area area, int32_t x, int32_t y, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        const bool bit = text[i] == '0' || text[i] == '1';
        x = gw_draw_verbatim(area, x, y, bit ? gw_arc_role(text[i] == '1', true) : GW_ROLE_PLAIN,
                             text + i, 1);
    }
    return x;
}

int32_t gw_rows_for(const char *text, int32_t width)
{
    int32_t rows = 0;
    for (; *text != '\0'; rows++) {
        gw_wrap_line(text, (size_t)GW_MAX(width, 1), &text);
    }
    return rows;
}

static int32_t draw_lines(gw_area area, int32_t y, gw_role role, bool labels, const char *text)
{
    for (; *text != '\0' && y < area.height; y++) {
        const char *const line = text;
        const size_t length = gw_wrap_line(line, (size_t)GW_MAX(area.width, 1), &text);
        const int32_t end = labels ? gw_draw_labels(area, 0, y, line, length)
                                   : gw_draw_bytes(area, 0, y, role, line, length);
        if (*text != '\0' && y + 1 == area.height) {
            gw_draw_text(area, end, y, role, "...");
        }
    }
    return y;
}

int32_t gw_draw_wrapped(gw_area area, int32_t y, gw_role role, const char *text)
{
    return draw_lines(area, y, role, false, text);
}

int32_t gw_draw_wrapped_labels(gw_area area, int32_t y, const char *text)
{
    return draw_lines(area, y, GW_ROLE_PLAIN, true, text);
}

void gw_draw_rule(gw_area area, int32_t y, const char *title)
{
    gw_draw_across(area, 0, y, area.width, GW_ROLE_MUTED, L'─');
    if (*title != '\0') {
        gw_drawf(area, 1, y, GW_ROLE_STRONG, " %s ", title);
    }
}
