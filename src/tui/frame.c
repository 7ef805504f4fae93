#include "frame.h"

#include "keys.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/teach/lesson.h"
#include "gammawalk/tui/term/outside.h"
#include "gammawalk/tui/widgets/prompt.h"

static void draw_header(gw_ui *ui, gw_area area)
{
    int32_t x = gw_drawf(area, 1, 0, GW_ROLE_STRONG, "n=%u", gw_host_order(&ui->host)) + 1;
    for (size_t id = 0; id < GW_VIEWS; id++) {
        const bool named = id == ui->front || area.width >= 76; /* or the summary would not fit */
        const int32_t from = x;
        x = gw_drawf(area, x, 0, id == ui->front ? GW_ROLE_CURSOR : GW_ROLE_PLAIN, " %zu %s%s",
                     id + 1, named ? gw_view_kind_at(id)->name : "", named ? " " : "");
        gw_outside_show_key(
            (gw_shown_key){from, area.y, x - from, (char[]){(char)('1' + id), '\0'}, NULL});
    }
    gw_buffer summary = {0};
    gw_view *const view = gw_host_front_view(&ui->host);
    view->kind->summarise(&summary, view);
    const int32_t at = area.width - 1 - gw_drawn_columns(gw_buffer_text(&summary), summary.length);
    if (at >= x) {
        gw_draw_text(area, at, 0, GW_ROLE_STRONG, gw_buffer_text(&summary));
    }
    gw_buffer_clear(&summary);
}

static void draw_report(gw_ui *ui, gw_area area)
{
    gw_draw_rule(gw_area_cut_top(&area, 1), 0, gw_buffer_text(&ui->report.title));
    if (ui->host.status.length > 0) {
        gw_status_draw(&ui->host, &area, "");
    }
    gw_pager_draw(&ui->report.text, gw_area_inside(area));
}

/* In another view the question stays in sight, and so does the reason why values are missing. */
static void draw_question(const gw_session *session, gw_area *area)
{
    enum { MOST_ROWS = 2, KEY = GW_VIEW_INDEX_lessons + 1 };
    const gw_task *const task = gw_task_of(session);
    const uint32_t by_choice = session->hides_answers ? GW_PARTS_ANSWERS : 0;
    const bool hides = (gw_session_display(session).hidden & ~by_choice) != 0;
    gw_buffer text = {0};
    if (gw_task_is_open(task)) {
        gw_putf(&text, "Task (%s%d goes back to it): %s", hides ? "it hides some values; " : "",
                KEY, gw_buffer_text(task->brief.length > 0 ? &task->brief : &task->question));
    } else if (gw_lesson_is_in_front(session) && hides) {
        gw_putf(&text,
                "A lesson hides what it has not taught yet. %d goes back; Esc there ends it.", KEY);
    } else {
        return;
    }
    const int32_t rows = GW_MIN(gw_rows_for(text.data, area->width - 2), MOST_ROWS);
    gw_draw_wrapped(gw_area_inside(gw_area_cut_bottom(area, rows)), 0, GW_ROLE_STRONG, text.data);
    gw_buffer_clear(&text);
}

static void draw_notice(const gw_ui *ui, gw_area screen)
{
    gw_buffer text = {0};
    gw_putf(&text, "Too small: this window is %dx%d, and gammawalk needs %dx%d.%s", screen.width,
            screen.height, GW_LEAST_WIDTH, GW_LEAST_HEIGHT,
            ui->mode == GW_MODE_VIEW ? " q quits." : "");
    gw_draw_wrapped(screen, 0, GW_ROLE_PLAIN, gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

void gw_frame_draw(gw_ui *ui)
{
    const gw_area screen = {0, 0, gw_terminal_width(), gw_terminal_height()};
    gw_area area = screen;
    int32_t cursor = -1;
    ui->field.row = (gw_area){0};
    gw_terminal_begin_frame();
    gw_outside_forget_keys();
    if (screen.width < GW_LEAST_WIDTH || screen.height < GW_LEAST_HEIGHT) {
        draw_notice(ui, screen);
        gw_terminal_end_frame(cursor, 0);
        return;
    }
    draw_header(ui, gw_area_cut_top(&area, 1));
    const gw_area bar = gw_area_cut_bottom(&area, 1);
    if (ui->mode == GW_MODE_PAGER) {
        draw_report(ui, area);
    } else {
        gw_view *const view = gw_host_front_view(&ui->host);
        gw_area_cut_top(&area, screen.height >= 24 + view->kind->needs_every_row);
        if (view->kind != &gw_view_lessons && screen.height >= 20) {
            draw_question(ui->host.session, &area);
        }
        gw_view_draw(view, area);
    }
    if (ui->mode == GW_MODE_MENU) {
        gw_menu_box_draw(&ui->menu.box, area);
    }
    const gw_area field = ui->field.row;
    if (ui->mode == GW_MODE_PROMPT && ui->field.view != NULL && field.height > 0) {
        gw_keys_draw_bar(ui, bar);
        gw_terminal_end_frame(field.x + gw_prompt_draw_line(field, 0), field.y);
        return;
    }
    if (ui->mode == GW_MODE_PROMPT) {
        cursor = gw_prompt_draw(area, bar);
    } else {
        gw_keys_draw_bar(ui, bar);
    }
    gw_terminal_end_frame(cursor, bar.y);
}
