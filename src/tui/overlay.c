/* What opens on top of a view and takes its keys: a menu, the prompt, or a report. */
#include "keys.h"

#include "gammawalk/tui/term/editor.h"
#include "gammawalk/tui/widgets/prompt.h"

#include <stdlib.h>

static void write_label(gw_buffer *out, void *data, uint32_t number)
{
    const gw_ui *const ui = data;
    const gw_menu *const menu = ui->menu.offer;
    if (menu->items != NULL) {
        gw_put(out, menu->items[number - 1].label);
    } else {
        menu->label(out, ui->menu.view, number);
    }
}

void gw_host_open_menu(gw_view *view, const gw_menu *menu)
{
    gw_ui *const ui = gw_ui_of(view->host);
    const bool listed = menu->items != NULL;
    ui->mode = GW_MODE_MENU;
    ui->menu.offer = menu;
    ui->menu.view = view;
    ui->menu.box =
        (gw_menu_box){.title = menu->title,
                      .first = listed ? 1 : menu->first,
                      .count = listed ? menu->item_count : menu->count(view),
                      .label = write_label,
                      .data = ui,
                      .list.cursor = menu->current != NULL ? menu->current(view) - menu->first : 0};
}

void gw_host_take_item(gw_host *host, const gw_menu_item *item)
{
    if (item->hint == NULL) {
        gw_host_run(host, "%s", item->command);
    } else {
        gw_host_say(host, "%s", item->hint);
        gw_host_open_prompt(host, item->command);
    }
}

void gw_ui_menu_key(gw_ui *ui, uint32_t code)
{
    const gw_menu *const menu = ui->menu.offer;
    const gw_menu_outcome outcome = gw_menu_box_key(&ui->menu.box, code);
    ui->mode = outcome == GW_MENU_OPEN ? GW_MODE_MENU : GW_MODE_VIEW;
    if (outcome != GW_MENU_CHOSEN) {
        return;
    }
    uint32_t number = 0;
    gw_error error = {0};
    if (!gw_menu_box_choice(&number, &ui->menu.box, &error)) {
        gw_host_complain(&ui->host, &error);
    } else if (menu->opens_reports && menu->items[number - 1].hint == NULL) {
        gw_host_run_typed(&ui->host, menu->items[number - 1].command);
    } else if (menu->items != NULL) {
        gw_host_take_item(&ui->host, &menu->items[number - 1]);
    } else {
        menu->choose(ui->menu.view, number);
    }
}

void gw_host_open_prompt(gw_host *host, const char *text)
{
    gw_ui_of(host)->mode = GW_MODE_PROMPT;
    gw_ui_of(host)->field.view = NULL;
    gw_editor_open(text);
}

void gw_host_open_field(gw_view *view, const char *text,
                        void (*take)(gw_view *view, const char *text))
{
    gw_ui *const ui = gw_ui_of(view->host);
    gw_host_open_prompt(view->host, text);
    ui->field.view = view;
    ui->field.take = take;
}

static bool has_field(const gw_ui *ui)
{
    return ui->mode == GW_MODE_PROMPT && ui->field.view != NULL;
}

void gw_host_close_field(gw_host *host)
{
    if (has_field(gw_ui_of(host))) {
        gw_editor_close();
        gw_ui_of(host)->mode = GW_MODE_VIEW;
    }
}

bool gw_host_place_field(gw_host *host, gw_area row)
{
    gw_ui_of(host)->field.row = row;
    return has_field(gw_ui_of(host));
}

void gw_ui_prompt_key(gw_ui *ui, const gw_key *key)
{
    char *line = NULL;
    if (has_field(ui) && (key->code == GW_KEY_TAB || key->code == GW_KEY_BACK_TAB)) {
        gw_host_close_field(&ui->host);
        gw_keys_press(ui, key->code);
    } else if (has_field(ui) && key->code == '!') {
        gw_keys_press(ui, key->code);
    } else if (key->code == GW_KEY_PASTE && key->paste == NULL) {
        gw_host_say(&ui->host, "That is too much to paste: save it in a file, and use --file.");
    } else if (!gw_prompt_key(&line, key)) {
        ui->mode = GW_MODE_VIEW;
    }
    if (line != NULL && ui->field.view != NULL) {
        ui->field.take(ui->field.view, line);
    } else if (line != NULL) {
        ui->host.session->has_had_command = true;
        gw_host_run_typed(&ui->host, line);
    }
    free(line);
}

void gw_host_open_report(gw_host *host, const char *title, gw_buffer *text)
{
    gw_ui *const ui = gw_ui_of(host);
    gw_buffer_reset(&ui->report.title);
    gw_put(&ui->report.title, title);
    gw_pager_take(&ui->report.text, text);
    ui->report.text.top = 0;
    ui->mode = GW_MODE_PAGER;
}

void gw_ui_report_key(gw_ui *ui, uint32_t code)
{
    gw_motion motion;
    if (gw_motion_of_key(&motion, code)) {
        gw_pager_move(&ui->report.text, motion);
        return;
    }
    const bool passes = code == ':' || code == GW_KEY_INTERRUPT || gw_is_view_number(code);
    if (passes || code == GW_KEY_ESCAPE || code == GW_KEY_ENTER || code == 'q' || code == '?') {
        ui->mode = GW_MODE_VIEW;
        gw_pager_clear(&ui->report.text);
    }
    if (passes) {
        gw_keys_press(ui, code);
    }
}
