/* Telling the user about the keys: the bar, and the help. */
#include "keys.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/glossary.h"
#include "gammawalk/explore/teach/lesson.h"
#include "gammawalk/text/wrap.h"
#include "gammawalk/tui/term/outside.h"

#include <string.h>

/* Whether no row before this one takes its key, unless only to put it forward in the bar. */
static bool is_reachable(const gw_keys_in_force *keys, size_t index)
{
    const gw_key_in_force *const key = &keys->items[index];
    const gw_key_in_force *const first = gw_keys_find(keys, key->row->first);
    return first == key || (first->row->name == NULL && key->row->bar == NULL &&
                            first->view == key->view && first->everywhere == key->everywhere);
}

/* An item such as "Up/Down choose" names several keys. The meaning belongs to the cells of the
 * last. */
static void show_keys(gw_area item, const char *names, size_t length, const char *meaning)
{
    for (size_t at = 0; at < length;) {
        const size_t size = 1 + strcspn(names + at + 1, "/ ");
        const bool is_last = at + size >= length;
        char *const name = gw_duplicate(names + at, size);
        gw_outside_show_key(
            (gw_shown_key){.x = item.x + (int32_t)at,
                           .y = item.y,
                           .width = is_last ? item.width - (int32_t)at : (int32_t)size + 1,
                           .name = name,
                           .meaning = meaning});
        gw_free(name);
        at += size + 1;
    }
}

/* Items are separated by two spaces, and the first word of each is its key. */
static void draw_bar_text(gw_area bar, const char *text)
{
    gw_draw_across(bar, 0, 0, bar.width, GW_ROLE_BAR, ' ');
    for (int32_t x = 1; *text != '\0'; x += 2) {
        const char *const gap = strstr(text, "  ");
        const size_t length = gap != NULL ? (size_t)(gap - text) : strlen(text);
        const size_t key = strcspn(text, " ");
        const int32_t from = x;
        char *const meaning = gw_duplicate(text + key + 1, length - key - 1);
        x = gw_draw_bytes(bar, x, 0, GW_ROLE_BAR_KEY, text, key);
        x = gw_draw_text(bar, x + 1, 0, GW_ROLE_BAR, meaning);
        show_keys((gw_area){bar.x + from, bar.y, x - from, 1}, text, key, meaning);
        gw_free(meaning);
        text += length + strspn(text + length, " ");
    }
}

void gw_keys_draw_bar(gw_ui *ui, gw_area bar)
{
    static const char always[] = ": cmd  ? help  q quit";
    if (ui->host.busy || ui->mode != GW_MODE_VIEW || ui->play.view != NULL) {
        draw_bar_text(bar, ui->host.busy ? "Esc stop  1-5 view  q quit"
                           : ui->mode == GW_MODE_MENU
                               ? "Up/Down choose  0-9 type its number  Enter take  Esc cancel"
                           : ui->mode == GW_MODE_PROMPT ? "Enter check  ! hint  Esc leave the field"
                           : ui->mode == GW_MODE_PAGER ? "Up/Down scroll  PgUp/PgDn page  Esc close"
                                                       : "p pause");
        return;
    }
    const gw_keys_in_force keys = gw_keys_gather(ui);
    /* On a lesson's page the lesser keys would name things that it has not taught yet. */
    const bool on_page = gw_host_front_view(&ui->host)->kind == &gw_view_lessons &&
                         gw_lesson_is_in_front(ui->host.session);
    gw_buffer text = {0};
    if (ui->host.session->hides_answers) {
        bar.x += gw_draw_text(bar, 0, 0, GW_ROLE_MARKED, " answers hidden: H ");
        gw_outside_show_key((gw_shown_key){0, bar.y, bar.x, "H", "show answers"});
        bar.width -= bar.x;
    }
    for (size_t i = 0; i < keys.count; i++) {
        const gw_binding *const row = keys.items[i].row;
        if (row->bar != NULL && is_reachable(&keys, i) && (row->rank == GW_RANK_MAIN || !on_page)) {
            if (text.length + strlen(row->bar) + 2 + strlen(always) >= (size_t)bar.width) {
                break;
            }
            gw_putf(&text, "%s  ", row->bar);
        }
    }
    gw_put(&text, always);
    draw_bar_text(bar, gw_buffer_text(&text));
    gw_buffer_clear(&text);
    gw_free(keys.items);
}

static void put_heading(gw_buffer *out, const char *heading)
{
    gw_putf(out, "%s%s\n", out->length > 0 ? "\n" : "", heading);
    gw_put_repeated(out, "-", strlen(heading));
    gw_put_char(out, '\n');
}

static void put_keys(gw_buffer *out, const gw_keys_in_force *keys, bool everywhere)
{
    for (size_t i = 0; i < keys->count; i++) {
        const gw_binding *const row = keys->items[i].row;
        if (row->name != NULL && is_reachable(keys, i) && keys->items[i].everywhere == everywhere) {
            gw_putf(out, "%-14s%s\n", row->name, row->help);
        }
    }
}

/* The glossary's terms that the view has on the screen just now. */
static void put_words(gw_buffer *out, gw_view *view, size_t width)
{
    gw_buffer screen = {0};
    gw_draw_listen(&screen);
    gw_host_draw_frame(view->host);
    gw_draw_listen(NULL);
    gw_glossary_write(out, gw_buffer_text(&screen), width);
    gw_buffer_clear(&screen);
}

void gw_keys_show_help(gw_view *view)
{
    const gw_keys_in_force keys = gw_keys_gather(gw_ui_of(view->host));
    const size_t width = (size_t)GW_MIN(gw_terminal_width() - 2, 76);
    gw_buffer text = {0};
    gw_put_wrapped(&text, "Space pages on: to the words on this screen, and how to read it.", 0,
                   width);
    put_heading(&text, "Keys in this view");
    put_keys(&text, &keys, false);
    put_heading(&text, "Words on this screen");
    put_words(&text, view, width);
    put_heading(&text, "Keys everywhere");
    put_keys(&text, &keys, true);
    gw_put(&text, "Esc           cancel a menu, the prompt or long work\n"
                  "Ctrl-L        repaint\n");
    put_heading(&text, "How to read this view");
    gw_put_wrapped(&text, view->kind->guide, 0, width);
    gw_put_char(&text, '\n');
    gw_put_wrapped(
        &text,
        "New here? View 5 has lessons, and 'man 7 gammawalk' teaches the "
        "mathematics. Type :help for the commands, and :help glossary for all the words.",
        0, width);
    gw_host_clear_status(view->host);
    gw_host_open_report(view->host, "Help", &text);
    gw_free(keys.items);
}
