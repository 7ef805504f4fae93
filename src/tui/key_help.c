/* Telling the user about the keys: the bar, and the help. */
#include "gammawalk/tui/keys.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/wrap.h"
#include "gammawalk/tui/views/view.h"

#include <string.h>

/* Whether the row applies, and no row before it takes its key. */
static bool is_live(const gw_binding *row, uint32_t contexts)
{
    return gw_binding_for(contexts, row->first) == row;
}

/* Entries are separated by two spaces, and the first word of each is its key. */
static void draw_entries(gw_area bar, const char *text)
{
    gw_draw_across(bar, 0, 0, bar.width, GW_ROLE_BAR, ' ');
    bool key = true;
    for (int32_t i = 0; text[i] != '\0'; i++) {
        key = text[i] != ' ' ? key : i > 0 && text[i - 1] == ' ';
        gw_draw_glyph(bar, i + 1, 0, key ? GW_ROLE_BAR_KEY : GW_ROLE_BAR, (uint8_t)text[i]);
    }
}

void gw_keys_draw_bar(gw_ui *ui, gw_area bar)
{
    static const char always[] = ": cmd  ? help  q quit";
    if (ui->busy.active || ui->mode != GW_MODE_VIEW || ui->playing) {
        draw_entries(bar, ui->busy.active ? "Esc stop  1-5 view  q quit"
                          : ui->mode == GW_MODE_MENU
                              ? "Up/Down choose  0-9 type its number  Enter take  Esc cancel"
                          : ui->mode == GW_MODE_PAGER ? "Up/Down scroll  PgUp/PgDn page  Esc close"
                                                      : "p pause");
        return;
    }
    const uint32_t contexts = gw_view_at(ui->view)->contexts(ui);
    gw_buffer text = {0};
    for (size_t i = 0; i < gw_binding_count(); i++) {
        const gw_binding *const row = gw_binding_at(i);
        if (row->bar != NULL && is_live(row, contexts)) {
            if (text.length + strlen(row->bar) + 2 + strlen(always) >= (size_t)bar.width) {
                break;
            }
            gw_putf(&text, "%s  ", row->bar);
        }
    }
    gw_put(&text, always);
    draw_entries(bar, gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

static void put_heading(gw_buffer *out, const char *heading)
{
    gw_putf(out, "%s%s\n", out->length > 0 ? "\n" : "", heading);
    gw_put_repeated(out, "-", strlen(heading));
    gw_put_char(out, '\n');
}

static void put_keys(gw_buffer *out, uint32_t contexts, bool everywhere)
{
    for (size_t i = 0; i < gw_binding_count(); i++) {
        const gw_binding *const row = gw_binding_at(i);
        if (row->name != NULL && is_live(row, contexts) &&
            (row->contexts == GW_IN_ALL) == everywhere) {
            gw_putf(out, "%-14s%s\n", row->name, row->help);
        }
    }
}

void gw_keys_show_help(gw_ui *ui)
{
    const gw_view *const view = gw_view_at(ui->view);
    const size_t width = (size_t)GW_MIN(gw_terminal_width() - 2, 76);
    gw_buffer text = {0};
    put_heading(&text, "Keys in this view");
    put_keys(&text, view->contexts(ui), false);
    put_heading(&text, "Keys everywhere");
    put_keys(&text, view->contexts(ui), true);
    gw_put(&text, "Esc           cancel a menu, the prompt or long work\n"
                  "Ctrl-L        repaint\n");
    put_heading(&text, "How to read this view");
    gw_put_wrapped(&text, view->guide, 0, width);
    gw_put_char(&text, '\n');
    gw_put_wrapped(&text,
                   "New here? View 5 has lessons, and 'man 7 gammawalk' teaches the "
                   "mathematics. Type :help for the commands.",
                   0, width);
    gw_ui_say(ui, "%s", "");
    gw_ui_show_report(ui, "Help", &text);
}
