#include "gammawalk/tui/frame.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/keys.h"
#include "gammawalk/tui/views/view.h"
#include "gammawalk/tui/widgets/menu.h"
#include "gammawalk/tui/widgets/prompt.h"

static void draw_header(gw_ui *ui, gw_area area)
{
    int32_t x = gw_drawf(area, 1, 0, GW_ROLE_STRONG, "n=%u", gw_ui_order(ui)) + 1;
    for (gw_view_id id = 0; id < GW_VIEWS; id++) {
        const bool named = id == ui->view || area.width >= 76; /* or the summary would not fit */
        x = gw_drawf(area, x, 0, id == ui->view ? GW_ROLE_CURSOR : GW_ROLE_PLAIN, " %u %s%s",
                     id + 1U, named ? gw_view_at(id)->name : "", named ? " " : "");
    }
    gw_buffer summary = {0};
    gw_view_at(ui->view)->summarise(&summary, ui);
    const int32_t at = area.width - 1 - (int32_t)summary.length;
    if (at >= x) {
        gw_draw_text(area, at, 0, GW_ROLE_STRONG, gw_buffer_text(&summary));
    }
    gw_buffer_clear(&summary);
}

static void draw_report(gw_ui *ui, gw_area area)
{
    gw_draw_rule(gw_area_cut_top(&area, 1), 0, gw_buffer_text(&ui->report.title));
    if (ui->status.length > 0) {
        gw_view_draw_status(ui, &area, "");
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
        gw_area_cut_top(&area,
                        screen.height >= 24 && (ui->view != GW_VIEW_LESSONS || screen.height > 24));
        gw_view_at(ui->view)->draw(ui, area);
    }
    if (ui->mode == GW_MODE_MENU) {
        gw_menu_draw(ui, area);
    }
    if (ui->mode == GW_MODE_PROMPT) {
        cursor = gw_prompt_draw(area, bar);
    } else {
        gw_keys_draw_bar(ui, bar);
    }
    gw_terminal_end_frame(cursor, bar.y);
}
