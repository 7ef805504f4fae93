/* How any menu behaves. The menus themselves are in menus.c. */
#include "gammawalk/tui/widgets/menu.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/keys.h"

#include <inttypes.h>
#include <string.h>

void gw_menu_open(gw_ui *ui, const gw_menu *menu)
{
    ui->mode = GW_MODE_MENU;
    ui->menu.kind = menu;
    ui->menu.typed = 0;
    ui->menu.list =
        (gw_list){.cursor = menu->current != NULL ? menu->current(ui) - menu->first : 0};
}

static bool is_item(const gw_menu *menu, size_t count, uint64_t number)
{
    return number >= menu->first && number - menu->first < count;
}

static void choose(gw_ui *ui, size_t count)
{
    const gw_menu *const menu = ui->menu.kind;
    ui->mode = GW_MODE_VIEW;
    if (ui->menu.typed == 0 || is_item(menu, count, ui->menu.typed)) {
        menu->choose(ui, menu->first + (uint32_t)ui->menu.list.cursor);
        return;
    }
    gw_error error;
    gw_error_set(&error, GW_REFUSED, "%" PRIu64 " is out of range: choose from %u to %zu",
                 ui->menu.typed, menu->first, menu->first + count - 1);
    gw_ui_complain(ui, &error);
}

void gw_menu_key(gw_ui *ui, const gw_key *key)
{
    const gw_menu *const menu = ui->menu.kind;
    const size_t count = menu->count(ui);
    gw_motion motion;
    if (key->code == GW_KEY_ESCAPE || key->code == GW_KEY_INTERRUPT || key->code == 'q') {
        ui->mode = GW_MODE_VIEW;
    } else if (key->code == GW_KEY_ENTER) {
        choose(ui, count);
    } else if (gw_keys_motion(&motion, key->code)) {
        gw_list_move(&ui->menu.list, count, motion);
        ui->menu.typed = 0;
    } else if (key->code == GW_KEY_BACKSPACE) {
        ui->menu.typed /= 10;
    } else if (key->code >= '0' && key->code <= '9' && ui->menu.typed < UINT32_MAX) {
        ui->menu.typed = 10 * ui->menu.typed + (key->code - '0');
    }
    if (is_item(menu, count, ui->menu.typed)) {
        ui->menu.list.cursor = (size_t)ui->menu.typed - menu->first;
    }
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

static void write_item(gw_buffer *out, gw_ui *ui, size_t index, size_t count)
{
    const gw_menu *const menu = ui->menu.kind;
    gw_buffer_reset(out);
    gw_putf(out, "%c%*zu  ", index == ui->menu.list.cursor ? '>' : ' ',
            (int32_t)gw_digits(menu->first + count - 1), menu->first + index);
    menu->label(out, ui, menu->first + (uint32_t)index);
}

void gw_menu_draw(gw_ui *ui, gw_area area)
{
    const gw_menu *const menu = ui->menu.kind;
    gw_list *const list = &ui->menu.list;
    const size_t count = menu->count(ui);
    const int32_t rows = (int32_t)GW_MIN(count, (size_t)area.height - 4);
    const size_t end = gw_list_fit(list, count, rows);
    gw_buffer text = {0};
    size_t widest = GW_MAX(strlen(menu->title), 40);
    for (size_t i = list->top; i < end; i++) {
        write_item(&text, ui, i, count);
        widest = GW_MAX(widest, text.length);
    }
    const int32_t width = GW_MIN((int32_t)widest + 5, area.width);
    const gw_area box = {area.x + (area.width - width) / 2, area.y + (area.height - rows - 2) / 3,
                         width, rows + 2};
    const gw_area items = {box.x + 1, box.y + 1, box.width - 2, rows};
    draw_box(box, menu->title);
    for (size_t i = list->top; i < end; i++) {
        const gw_role role = i == list->cursor ? GW_ROLE_CURSOR : GW_ROLE_PLAIN;
        write_item(&text, ui, i, count);
        gw_draw_across(items, 0, (int32_t)(i - list->top), items.width, role, ' ');
        gw_draw_text(items, 0, (int32_t)(i - list->top), role, gw_buffer_text(&text));
    }
    gw_list_draw_marks(list, count, items);
    if (ui->menu.typed != 0) {
        gw_drawf(box, 2, box.height - 1, GW_ROLE_STRONG, " typed: %" PRIu64 " ", ui->menu.typed);
    }
    gw_buffer_clear(&text);
}
