#include "gammawalk/tui/widgets/menu.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/term/input.h"

#include <inttypes.h>
#include <string.h>

static bool typed_is_item(const gw_menu_box *menu)
{
    return menu->typed >= menu->first && menu->typed - menu->first < menu->count;
}

gw_menu_outcome gw_menu_box_key(gw_menu_box *menu, uint32_t code)
{
    gw_motion motion;
    if (code == GW_KEY_ESCAPE || code == GW_KEY_INTERRUPT || code == 'q') {
        return GW_MENU_CANCELLED;
    }
    if (gw_motion_of_key(&motion, code)) {
        gw_list_move(&menu->list, menu->count, motion);
        menu->typed = 0;
    } else if (code == GW_KEY_BACKSPACE) {
        menu->typed /= 10;
    } else if (code >= '0' && code <= '9' && menu->typed < UINT32_MAX) {
        menu->typed = 10 * menu->typed + (code - '0');
    }
    if (typed_is_item(menu)) {
        menu->list.cursor = (size_t)menu->typed - menu->first;
    }
    return code == GW_KEY_ENTER ? GW_MENU_CHOSEN : GW_MENU_OPEN;
}

bool gw_menu_box_choice(uint32_t *number, const gw_menu_box *menu, gw_error *error)
{
    *number = menu->first + (uint32_t)menu->list.cursor;
    if (menu->typed != 0 && !typed_is_item(menu)) {
        return GW_REFUSE(error, "%" PRIu64 " is out of range: choose from %u to %zu", menu->typed,
                         menu->first, menu->first + menu->count - 1);
    }
    return true;
}

static void draw_box(gw_area box, const char *title)
{
    for (int32_t y = 1; y < box.height - 1; y++) {
        gw_draw_across(box, 0, y, box.width, GW_ROLE_PLAIN, ' ');
    }
    gw_draw_rule(box, 0, title);
    gw_draw_rule(box, box.height - 1, "");
    for (int32_t side = 0; side < 2; side++) {
        const int32_t x = side * (box.width - 1);
        gw_draw_down(box, x, 0, box.height, GW_ROLE_MUTED, L'│');
        gw_draw_glyph(box, x, 0, GW_ROLE_MUTED, side == 0 ? L'┌' : L'┐');
        gw_draw_glyph(box, x, box.height - 1, GW_ROLE_MUTED, side == 0 ? L'└' : L'┘');
    }
}

static void write_item(gw_buffer *out, const gw_menu_box *menu, size_t index)
{
    gw_buffer_reset(out);
    gw_putf(out, "%c%*zu  ", index == menu->list.cursor ? '>' : ' ',
            (int32_t)gw_digits(menu->first + menu->count - 1), menu->first + index);
    menu->label(out, menu->data, menu->first + (uint32_t)index);
}

void gw_menu_box_draw(gw_menu_box *menu, gw_area area)
{
    gw_list *const list = &menu->list;
    const size_t count = menu->count;
    const int32_t rows = (int32_t)GW_MIN(count, (size_t)area.height - 4);
    const size_t end = gw_list_fit(list, count, rows);
    gw_buffer text = {0};
    size_t widest = GW_MAX(strlen(menu->title), 40);
    for (size_t i = list->top; i < end; i++) {
        write_item(&text, menu, i);
        widest = GW_MAX(widest, text.length);
    }
    const int32_t width = GW_MIN((int32_t)widest + 5, area.width);
    const gw_area box = {area.x + (area.width - width) / 2, area.y + (area.height - rows - 2) / 3,
                         width, rows + 2};
    const gw_area items = {box.x + 1, box.y + 1, box.width - 2, rows};
    draw_box(box, menu->title);
    for (size_t i = list->top; i < end; i++) {
        const gw_role role = i == list->cursor ? GW_ROLE_CURSOR : GW_ROLE_PLAIN;
        write_item(&text, menu, i);
        gw_draw_across(items, 0, (int32_t)(i - list->top), items.width, role, ' ');
        gw_draw_text(items, 0, (int32_t)(i - list->top), role, gw_buffer_text(&text));
    }
    gw_list_draw_marks(list, count, items);
    if (menu->typed != 0) {
        gw_drawf(box, 2, box.height - 1, GW_ROLE_STRONG, " typed: %" PRIu64 " ", menu->typed);
    }
    gw_buffer_clear(&text);
}
