#include "frame.h"

#include "keys.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/widgets/prompt.h"

static void draw_header(gw_ui *ui, gw_area area)
{
    int32_t x = gw_drawf(area, 1, 0, GW_ROLE_STRONG, "n=%u", gw_host_order(&ui->host)) + 1;
    for (size_t id = 0; id < GW_VIEWS; id++) {
        const bool named = id == ui->front || area.width >= 76; /* or the summary would not fit */
        x = gw_drawf(area, x, 0, id == ui->front ? GW_ROLE_CURSOR : GW_ROLE_PLAIN, " %zu %s%s",
                     id + 1, named ? gw_view_kind_at(id)->name : "", named ? " " : "");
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
    gw_terminal_begin_frame();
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
        gw_view_draw(view, area);
    }
    if (ui->mode == GW_MODE_MENU) {
        gw_menu_box_draw(&ui->menu.box, area);
    }
    if (ui->mode == GW_MODE_PROMPT) {
        cursor = gw_prompt_draw(area, bar);
    } else {
        gw_keys_draw_bar(ui, bar);
    }
    gw_terminal_end_frame(cursor, bar.y);
}
